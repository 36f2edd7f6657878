//! What the demo's staff did today.

use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::accounting::export::NameAccounts;
use crate::app::{Action, Actor, App};
use crate::credit::limits::SetLimit;
use crate::credit::{AddCredit, DebitLine, FreezeLine, Reserve, Transfer};
use crate::customers::NoteCustomer;
use crate::error::Result;
use crate::follow_up::NoteOrder;
use crate::store::Role;
use crate::undo::Undo;
use crate::upkeep::refusals::RefusalCounter;

/// A table to try the import with. Its headings are a shop's own, and one row is not like the others.
pub const GIFT_CARDS: &str = "Card no.,Customer ID,Currency,Initial value,Balance,Status
GC-7001,C-101,USD,50.00,32.50,active
GC-7002,C-106,USD,25.00,21.40,active
GC-7003,C-110,USD,100.00,100.00,disabled
GC-7004,C-150,USD,40.00,12.00,active
";

pub fn work(app: &App, overdue_order: u64) -> Result<()> {
    let [sam, kim, ada] = [("sam", Role::Request), ("kim", Role::Process), ("ada", Role::Admin)]
        .map(|(name, role)| Actor { name: name.to_owned(), role });
    let credit =
        |line: &str, amount: u32, reason: &str| json!({ "upstreamId": line, "amount": amount, "reason": reason });

    act::<AddCredit>(app, &kim, credit("SC-1006", 450, "Returned goods"))?;
    if let Some(id) = app.store.take_last_action() {
        let undo: Undo = serde_json::from_value(json!({ "id": id, "reason": "It was meant to be 45.00" }))?;
        app.perform(&kim, undo, ())?;
    }
    act::<AddCredit>(app, &kim, credit("SC-1006", 45, "Returned goods"))?;
    act::<DebitLine>(app, &kim, credit("SC-1001", 5, "A referral that was counted twice"))?;
    let gift = json!({ "from": "SC-1001", "to": "SC-1018", "amount": 10, "reason": "A gift to her sister" });
    act::<Transfer>(app, &kim, gift)?;
    act::<FreezeLine>(app, &kim, json!({ "upstreamId": "SC-1040", "reason": "One gift card, two checkouts" }))?;
    let charges = json!([{ "id": "tea-club-1", "total": 29 }, { "id": "tea-club-2", "total": 29 }]);
    let tea_club = json!({ "upstreamId": "SC-1001", "amount": 20, "charges": charges, "reason": "Tea club" });
    act::<Reserve>(app, &kim, tea_club)?;

    act::<AddCredit>(app, &sam, credit("SC-1005", 35, "The teapot arrived chipped"))?;
    act::<AddCredit>(app, &sam, credit("SC-1007", 15, "The parcel came late"))?;
    let call = json!({ "orderId": overdue_order, "contact": "phone", "note": "Will ask the bank today" });
    act::<NoteOrder>(app, &sam, call)?;
    act::<NoteCustomer>(app, &sam, json!({ "customerId": "C-101", "note": "Prefers a call to an e-mail" }))?;

    act::<SetLimit>(app, &ada, json!({ "currency": "USD", "amount": 500 }))?;
    act::<AddCredit>(app, &kim, credit("SC-1010", 1200, "A wholesale order that we could not fill"))?;
    for package in ["xero", "datev"] {
        let accounts = json!({
            "package": package, "liabilityAccount": "3500", "issuedAccount": "6600", "clearingAccount": "1460",
            "expiredAccount": "4830", "adjustmentsAccount": "6300",
        });
        act::<NameAccounts>(app, &kim, accounts)?;
    }

    // Someone pointed Stripe at this shop before giving it the secret.
    let refusals = RefusalCounter::default();
    (0..3).for_each(|_| refusals.note("stripe", "no_secret"));
    refusals.store(app)
}

fn act<A: Action + DeserializeOwned>(app: &App, actor: &Actor, request: Value) -> Result<()> {
    app.act(actor, serde_json::from_value::<A>(request)?).map(drop)
}
