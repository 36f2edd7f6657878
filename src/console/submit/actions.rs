//! Forms that are one of the operations as it stands.

use serde_json::{Map, Value, json};

use super::form::{Entry, Sent, Submit, done, entry, key};
use crate::access::tokens::RevokeToken;
use crate::access::users::{DisableUser, EnableUser, LinkUser, SetRole};
use crate::accounting::export::NameAccounts;
use crate::accounting::resolve::{Assign, Resolve};
use crate::app::Action;
use crate::console::visit::{Visit, filled};
use crate::credit::limits::{LiftLimit, SetLimit};
use crate::credit::{ApproveGrant, CancelGrant, CreateLine, EndReservation, FreezeLine, Reserve, UnfreezeLine};
use crate::customers::{EditCustomer, NoteCustomer};
use crate::error::{Error, Result};
use crate::follow_up::{MarkOrder, NoteOrder, RetryMessage, SendMessage};
use crate::http::input;
use crate::intake::Reprocess;
use crate::store::Role;

macro_rules! actions {
    ($($type:ident => $flash:expr,)+) => {
        pub const ALL: &[Entry] = &[$(entry::<$type>()),+];

        $(impl Submit for $type {
            const NAME: &'static str = stringify!($type);
            const ROLE: Role = <Self as Action>::ROLE;

            fn submit(visit: &Visit<'_>) -> Result<Sent> {
                let action: Self = input::read(filled(&visit.posted.fields), charges(visit)?)?;
                done(visit, &visit.app.act_once(&visit.actor, action, key(visit)?)?, $flash)
            }
        })+
    };
}

actions! {
    ApproveGrant => |grant| format!("Approved {} for {}.", grant.money("amount"), grant.get("upstreamId")),
    CancelGrant => |grant| format!("Declined {} for {}.", grant.money("amount"), grant.get("upstreamId")),
    FreezeLine => |line| format!("Line {} is frozen.", line.get("upstreamId")),
    UnfreezeLine => |line| format!("Line {} can be spent again.", line.get("upstreamId")),
    NameAccounts => |_| "The accounts are remembered.".to_owned(),
    SetLimit => |limit| format!("Credit above {} now needs a second person.", limit.money("amount")),
    LiftLimit => |limit| format!("Credit in {} has no limit now.", limit.get("currency")),
    CreateLine => |line| format!("Created line {}. Its balance is {}.", line.get("upstreamId"), line.money("balance")),
    Reserve => |_| "The credit is reserved until you say how each charge ended.".to_owned(),
    EndReservation => |charge| format!("Charge {} is {}.", charge.get("chargeId"), charge.get("status")),
    Assign => |line| format!("Posted to {}. Its balance is now {}.", line.get("upstreamId"), line.money("balance")),
    Resolve => |_| "The discrepancy is resolved.".to_owned(),
    Reprocess => |event| format!("Event {} was read again, and is {}.", event.get("number"), event.get("status")),
    MarkOrder => |notice| format!("Order {} is marked {}.", notice.get("orderId"), notice.get("status")),
    NoteOrder => |record| format!("The {} is recorded.", record.get("action")),
    SendMessage => |_| "The message is queued for sending.".to_owned(),
    RetryMessage => |_| "The message is queued again.".to_owned(),
    SetRole => |user| format!("{} now has the {} role.", user.get("name"), user.get("role")),
    LinkUser => |user| format!("The company account of {} is saved.", user.get("name")),
    RevokeToken => |token| format!("The token of {} no longer works.", token.get("name")),
    EditCustomer => |_| "The customer's details are saved.".to_owned(),
    NoteCustomer => |_| "The note is recorded.".to_owned(),
    DisableUser => |user| format!("{} is disabled and signed out.", user.get("name")),
    EnableUser => |user| format!("{} can sign in again.", user.get("name")),
}

/// A form has no lists, so charges are typed one to a line: an id, then a total.
fn charges(visit: &Visit<'_>) -> Result<Map<String, Value>> {
    let charge = |line: &str| {
        let unclear =
            || Error::invalid("_charges", format!("{line:?} is not an id and a total, such as INV-204 59.90"));
        let (id, total) = line.rsplit_once(char::is_whitespace).ok_or_else(unclear)?;
        Ok(json!({ "id": id.trim(), "total": total }))
    };
    let lines = visit.posted.get("_charges").lines().map(str::trim).filter(|line| !line.is_empty());
    let charges: Vec<Value> = lines.map(charge).collect::<Result<_>>()?;
    Ok(Map::from_iter((!charges.is_empty()).then(|| ("charges".to_owned(), charges.into()))))
}
