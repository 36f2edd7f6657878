//! What staff did, in words, with links to undo it.

use maud::{Markup, html};

use super::blocks::capitalized;
use super::listings::discrepancy_name;
use super::show::badge;
use super::table::table;
use crate::access::actions::ActionRow;
use crate::console::{links, visit::Visit};
use crate::store::{ActionKind, Role};

pub fn name(action: ActionKind) -> &'static str {
    use ActionKind::*;
    match action {
        AddCredit => "Added credit",
        AddUser => "Added a user",
        ApproveGrant => "Approved a request",
        Assign => "Assigned an order to a line",
        CancelGrant => "Declined a request",
        Close => "Closed the books",
        Compare => "Recorded a comparison",
        Contact => "Contacted the customer",
        CreateLine => "Made a line",
        CreateToken => "Made a token",
        Debit => "Took credit off",
        DisableUser => "Disabled a user",
        EditCustomer => "Changed a customer's details",
        EditGrant => "Changed a grant",
        EditLine => "Changed a line's owner",
        EnableUser => "Enabled a user",
        EndReservation => "Ended a reservation",
        Erase => "Erased personal data",
        Freeze => "Froze a line",
        Import => "Imported credit",
        LiftLimit => "Lifted a limit",
        LinkUser => "Linked a company account",
        Mark => "Marked an order",
        NameAccounts => "Named accounts",
        Note => "Wrote a note on an order",
        NoteCustomer => "Wrote a note on a customer",
        Prune => "Pruned old events",
        Recover => "Recorded a shortfall as paid",
        Reprocess => "Read an event again",
        RequestCredit => "Requested credit",
        Reserve => "Reserved credit",
        Resolve => "Resolved with a note",
        RetryMessage => "Retried a message",
        RevokeToken => "Revoked a token",
        SendMessage => "Sent a message",
        SetLimit => "Set a limit",
        SetPassword => "Set a password",
        SetRole => "Changed a role",
        SetTimezone => "Set the time zone",
        Transfer => "Transferred credit",
        Undo => "Undid an action",
        Unfreeze => "Unfroze a line",
        WriteOff => "Wrote off a shortfall",
    }
}

/// Without the kinds, hashes and sources' ids that the record keeps for programs.
pub fn detail(action: ActionKind, recorded: &str) -> String {
    let plain = || match action {
        ActionKind::Resolve => Some(discrepancy_name(recorded.split_once(' ')?.0.parse().ok()?)),
        ActionKind::Close => Some(recorded.split_once(':')?.0.to_owned()),
        ActionKind::Assign => Some(recorded.rsplit_once(": ")?.1.to_owned()),
        ActionKind::Undo => {
            let (number, undone) = recorded.split_once(", ")?;
            let (action, recorded) = undone.split_once(": ")?;
            let action = action.parse().ok()?;
            Some(format!("{number}: {}. {}", name(action), detail(action, recorded)))
        }
        _ => None,
    };
    capitalized(&plain().unwrap_or_else(|| recorded.to_owned()))
}

/// A link to the undo's preview, or a badge if it was undone.
pub fn undo_link(visit: &Visit<'_>, row: &ActionRow) -> Markup {
    html! {
        @if row.undone_by.is_some() { (badge("plain", "Undone")) }
        @else if row.undoable && visit.may(Role::Process) {
            a.undo href=(links::to("undo", &[("id", &row.id.to_string()), ("_from", &visit.here())]))
                aria-label={ "Undo action " (row.id) } { "Undo" }
        }
    }
}

/// `one_owner` is for the page of the line or the order that they are about.
pub fn list(visit: &Visit<'_>, rows: &[ActionRow], one_owner: bool, none: &str) -> Markup {
    table!(visit, rows, none, |row| {
        "What" => html! {
            (name(row.action)) small { (detail(row.action, &row.detail)) }
            @if let Some(note) = &row.note { small { q { (note) } } }
        },
        "No." => (!one_owner).then(|| html! { span.muted { (row.id) } }),
        "When" => row.at,
        "Who" => row.author,
        "Line" => row.upstream_id.as_deref().filter(|_| !one_owner).map(links::line),
        "Order" => row.order_id.as_deref().map(links::order),
        "Put right" => undo_link(visit, row),
    })
}
