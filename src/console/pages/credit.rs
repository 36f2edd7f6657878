//! One line's or one customer's credit.

use maud::{Markup, html};

use super::credit_forms;
use crate::access::actions::ActionRow;
use crate::app::{Query, View};
use crate::console::parts::{Page, Show, audit, beside, card, card_with, listings, table};
use crate::console::{links, visit::Visit};
use crate::credit::{Credit, EntryRow, GetLine};
use crate::customers::{Contact, GetCustomer, profile::Profile};
use crate::error::Result;
use crate::ledger::{Kind, Money};
use crate::store::ActionKind;

const ENTRIES_SHOWN: i64 = 25;
const ACTIONS_SHOWN: i64 = 10;

struct Past {
    /// Each with the balance after it.
    entries: Vec<(EntryRow, Money)>,
    actions: Vec<ActionRow>,
}

fn read(visit: &Visit<'_>, profile: impl FnOnce(&mut View<'_>) -> Result<Profile>) -> Result<(Profile, Past)> {
    visit.app.view(|view| {
        let profile = profile(view)?;
        let ids: Vec<String> = profile.credit.lines.iter().map(|line| line.upstream_id.clone()).collect();
        let entries = view.running_history(&profile.credit.lines, ENTRIES_SHOWN)?;
        Ok((profile, Past { entries, actions: view.actions_on(&ids, ACTIONS_SHOWN)? }))
    })
}

pub fn line(visit: &Visit<'_>) -> Result<Page> {
    let asked: GetLine = visit.asked()?;
    let (profile, history) =
        read(visit, |view| asked.clone().fetch(view).and_then(|credit| Profile::of(view, credit)))?;
    let Profile { contact: Contact { name, email }, credit, .. } = &profile;
    let lead = html! {
        @match (&credit.customer_id, name) {
            (Some(id), Some(name)) => { "Belongs to " (name) ", customer " (links::customer(id)) }
            (Some(id), None) => { "Belongs to customer " (links::customer(id)) }
            (None, Some(name)) => { "Belongs to no customer, and was last used by " (name) }
            (None, None) => "Belongs to no customer",
        }
        @if let Some(email) = email { " (" (email) ")" } "."
        @if let Some(at) = credit.lines.first().and_then(|line| line.cut_over) {
            " Its imported balance covers everything before " (at.show(visit.zone())) "."
        }
    };
    Ok(page(visit, format!("Line {}", asked.upstream_id), lead, &profile, &history, ("upstreamId", &asked.upstream_id)))
}

pub fn customer(visit: &Visit<'_>) -> Result<Page> {
    let asked: GetCustomer = visit.asked()?;
    let (profile, history) = read(visit, |view| asked.clone().fetch(view))?;
    let (Contact { name, email }, id) = (&profile.contact, format!("Customer {}", asked.customer_id));
    let lead =
        [email.clone(), name.is_some().then(|| id.clone())].into_iter().flatten().collect::<Vec<_>>().join(" · ");
    let title = name.clone().unwrap_or(id);
    Ok(page(visit, title, html! { (lead) }, &profile, &history, ("customerId", &asked.customer_id)))
}

/// `owner` is the parameter that names the line or the customer.
fn page(visit: &Visit<'_>, title: String, lead: Markup, profile: &Profile, past: &Past, owner: (&str, &str)) -> Page {
    let (credit, one_line) = (&profile.credit, profile.credit.lines.len() == 1);
    // An action and its entries are written together, so they have the same time.
    let undo_link = |entry: &EntryRow| {
        let is_own = !entry.origin.is_reported() && entry.kind != Kind::Expiry;
        let record = past.actions.iter().find(|record| is_own && record.undoable && record.at == entry.recorded_at);
        html! { @if let Some(record) = record.filter(|record| record.action != ActionKind::Import) { " " (audit::undo_link(visit, record)) } }
    };
    let entries = past.entries.iter().map(|(entry, after)| (entry, Some(*after))).collect();
    let history = listings::history(visit, entries, one_line, undo_link);
    let main = html! {
        @for line in credit.lines.iter().filter(|line| line.frozen) {
            p.banner.warn { "Line " (line.upstream_id) " is frozen, so its credit cannot be spent." }
        }
        @for pool in &credit.pools {
            div.tiles { @for (label, money) in [("Balance", pool.balance), ("Held", pool.held), ("Available", pool.available)] {
                div.card.tile.urgent[money.minor < 0] { span.label { (label) } span.big { (money.show(visit.zone())) } }
            } }
        }
        @if !profile.notes.is_empty() {
            (card("Notes", html! { ol.timeline { @for note in &profile.notes {
                li { q { (note.note) } small { (note.author) ", " (note.at.show(visit.zone())) } }
            } } }))
        }
        (card_with("History", html! { a href=(links::to("entries", &[owner])) { "All entries" } }, history))
        @if owner.0 == "customerId" { (card("Lines", listings::lines(visit, &credit.lines, &[], ""))) }
        (holdings(visit, credit))
        @if !past.actions.is_empty() { (card("Latest staff actions", audit::list(visit, &past.actions, one_line, ""))) }
    };
    let statement = html! { a.button href=(links::to("statement", &[owner])) { "Statement" } };
    let side = html! { (credit_forms::on_lines(visit, &credit.lines)) (credit_forms::on_customer(visit, profile)) (credit_forms::corrections(visit, &credit.lines)) };
    Page::new(title, lead, beside(main, "Actions", side)).with_tools(statement)
}

/// What the balance is made of, and what has a claim on it.
fn holdings(visit: &Visit<'_>, credit: &Credit) -> Markup {
    let (zone, one_line) = (visit.zone(), credit.lines.len() == 1);
    let of_line = |page: &str, id: &str| links::to(page, &[("upstreamId", id)]);
    let unspent = table!(visit, credit.unspent, "No credit is left to spend.", |lot| {
        "Grant" => html! {
            @if let Some(id) = lot.grant {
                a href={ (of_line("grants", &lot.upstream_id)) "#grant-" (id) } { "Grant " (id) }
            } @else { "Returned credit" }
        },
        "Line" => (!one_line).then(|| links::line(&lot.upstream_id)),
        "Issued" => lot.issued_at,
        "Expires" => lot.expires_at.map_or_else(|| html! { span.muted { "Never" } }, |at| at.show(zone)),
        "Left" => lot.left,
    });
    let all_of_line = |page: &str, label: &str| {
        html! { @if let [line] = credit.lines.as_slice() { a href=(of_line(page, &line.upstream_id)) { (label) } } }
    };
    html! {
        @if !credit.pending.is_empty() {
            (card("Waiting for approval", table!(visit, credit.pending, "", |grant| {
                "Request" => html! {
                    a href={ (of_line("grants", &grant.upstream_id)) "#grant-" (grant.id) } { "Grant " (grant.id) }
                    small { (grant.reason.as_deref().unwrap_or_default()) }
                },
                "By" => grant.requested_by,
                "Amount" => grant.amount,
            })))
        }
        (card_with("Unspent grants", all_of_line("grants", "All grants"), unspent))
        @if !credit.holds.is_empty() {
            (card("Held by checkouts", table!(visit, credit.holds, "", |hold| {
                "Checkout session" => hold.session_id.as_deref().unwrap_or("Not known"),
                "Line" => (!one_line).then(|| links::line(&hold.upstream_id)),
                "Lapses" => hold.lapses_at,
                "Amount" => hold.amount,
            })))
        }
        @if !credit.reservations.is_empty() {
            (card_with("Reserved for charges", all_of_line("reservations", "All reservations"), listings::reservations(visit, &credit.reservations)))
        }
    }
}
