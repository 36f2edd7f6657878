//! What staff did, in words, with the way to take it back.

use maud::{Markup, html};

use super::blocks::{capitalized, words};
use super::listings::discrepancy_name;
use super::show::badge;
use super::table::table;
use crate::access::actions::ActionRow;
use crate::console::{links, visit::Visit};
use crate::store::Role;

const NAMES: &[(&str, &str)] = &[
    ("add_credit", "Added credit"),
    ("add_user", "Added a user"),
    ("approve_grant", "Approved a request"),
    ("assign", "Assigned an order to a line"),
    ("cancel_grant", "Declined a request"),
    ("close", "Closed the books"),
    ("compare", "Recorded a comparison"),
    ("contact", "Contacted the customer"),
    ("create_line", "Made a line"),
    ("create_token", "Made a token"),
    ("debit", "Took credit off"),
    ("disable_user", "Disabled a user"),
    ("edit_customer", "Changed a customer's details"),
    ("edit_grant", "Changed a grant"),
    ("edit_line", "Changed a line's owner"),
    ("enable_user", "Enabled a user"),
    ("end_reservation", "Ended a reservation"),
    ("erase", "Erased personal data"),
    ("freeze", "Froze a line"),
    ("import", "Imported credit"),
    ("lift_limit", "Lifted a limit"),
    ("link_user", "Linked a company account"),
    ("mark", "Marked an order"),
    ("name_accounts", "Named accounts"),
    ("note", "Wrote a note on an order"),
    ("note_customer", "Wrote a note on a customer"),
    ("prune", "Pruned old events"),
    ("recover", "Recorded a shortfall as paid"),
    ("reprocess", "Read an event again"),
    ("request_credit", "Requested credit"),
    ("reserve", "Reserved credit"),
    ("resolve", "Resolved with a note"),
    ("retry_message", "Retried a message"),
    ("revoke_token", "Revoked a token"),
    ("send_message", "Sent a message"),
    ("set_limit", "Set a limit"),
    ("set_password", "Set a password"),
    ("set_role", "Changed a role"),
    ("set_timezone", "Set the time zone"),
    ("transfer", "Transferred credit"),
    ("undo", "Undid an action"),
    ("unfreeze", "Unfroze a line"),
    ("write_off", "Wrote off a shortfall"),
];

pub fn name(action: &str) -> String {
    NAMES.iter().find(|(own, _)| *own == action).map_or_else(|| words(action), |(_, name)| (*name).to_owned())
}

/// Without the kinds, hashes and sources' ids that the record keeps for programs.
pub fn detail(action: &str, recorded: &str) -> String {
    let plain = || match action {
        "resolve" => Some(discrepancy_name(recorded.split_once(' ')?.0.parse().ok()?)),
        "close" => Some(recorded.split_once(':')?.0.to_owned()),
        "assign" => Some(recorded.rsplit_once(": ")?.1.to_owned()),
        "undo" => {
            let (number, undone) = recorded.split_once(", ")?;
            let (action, recorded) = undone.split_once(": ")?;
            Some(format!("{number}: {}. {}", name(action), detail(action, recorded)))
        }
        _ => None,
    };
    capitalized(&plain().unwrap_or_else(|| recorded.to_owned()))
}

/// A link to the undo's preview, or word that it was undone.
pub fn way_back(visit: &Visit<'_>, row: &ActionRow) -> Markup {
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
            (name(&row.action)) small { (detail(&row.action, &row.detail)) }
            @if let Some(note) = &row.note { small { q { (note) } } }
        },
        "No." => (!one_owner).then(|| html! { span.muted { (row.id) } }),
        "When" => row.at,
        "Who" => row.author,
        "Line" => row.upstream_id.as_deref().filter(|_| !one_owner).map(links::line),
        "Order" => row.order_id.as_deref().map(links::order),
        "Put right" => way_back(visit, row),
    })
}
