//! Forms that run one action directly, with no review.

use serde_json::{Map, Value, json};

use super::form::{Flash, Sent, forms};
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
use crate::http::input::{self, Request};
use crate::intake::Reprocess;

macro_rules! actions {
    ($($type:ident => $flash:expr,)+) => {
        forms! { $($type: <$type as Action>::ROLE => |visit| submit::<$type, _>(visit, $flash),)+ }
    };
}

actions! {
    ApproveGrant => |grant| format!("Approved {} for {}.", grant.amount, grant.upstream_id),
    CancelGrant => |grant| format!("Declined {} for {}.", grant.amount, grant.upstream_id),
    FreezeLine => |line| format!("Line {} is frozen.", line.upstream_id),
    UnfreezeLine => |line| format!("Line {} can be spent again.", line.upstream_id),
    NameAccounts => |_| "The accounts are remembered.",
    SetLimit => |limit| {
        format!("Credit above {} now needs a second person.", limit.amount.map(|amount| amount.to_string()).unwrap_or_default())
    },
    LiftLimit => |limit| format!("Credit in {} has no limit now.", limit.currency),
    CreateLine => |line| {
        let (id, balance) = (&line.upstream_id, line.balance);
        Flash::on_line(id, format!("Created line {id}. Its balance is {balance}."))
    },
    Reserve => |_| "The credit is reserved until you say how each charge ended.",
    EndReservation => |charge| format!("Charge {} is {}.", charge.charge_id, charge.status),
    Assign => |line| format!("Posted to {}. Its balance is now {}.", line.upstream_id, line.balance),
    Resolve => |_| "The discrepancy is resolved.",
    Reprocess => |event| format!("Event {} was read again, and is {}.", event.number, event.status),
    MarkOrder => |notice| format!("Order {} is marked {}.", notice.order_id, notice.status),
    NoteOrder => |record| format!("The {} is recorded.", record.action),
    SendMessage => |_| "The message is queued for sending.",
    RetryMessage => |_| "The message is queued again.",
    SetRole => |user| format!("{} now has the {} role.", user.name, user.role),
    LinkUser => |user| format!("The company account of {} is saved.", user.name),
    RevokeToken => |token| format!("The token of {} no longer works.", token.name),
    EditCustomer => |_| "The customer's details are saved.",
    NoteCustomer => |_| "The note is recorded.",
    DisableUser => |user| format!("{} is disabled and signed out.", user.name),
    EnableUser => |user| format!("{} can sign in again.", user.name),
}

fn submit<A: Action + Request, F: Into<Flash>>(visit: &Visit<'_>, flash: fn(A::Output) -> F) -> Result<Sent> {
    let action: A = input::read(filled(&visit.posted.fields), charges(visit)?)?;
    visit.act(|cx| cx.act(action).map(flash))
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
