//! Discrepancies as a work queue: what happened, the evidence, and what settles it.

use maud::{Markup, html};

use super::credit_forms::{add_form, credit_fields, write_off};
use super::order;
use crate::access::actions::{ActionRow, Actions};
use crate::accounting::discrepancies::{Discrepancies, DiscrepancyRow, GetDiscrepancy};
use crate::accounting::order::{GetOrder, OrderDetail};
use crate::accounting::resolve::{Assign, Resolve, ResolveMany};
use crate::app::{Listing, Query, Slice, View};
use crate::console::parts::{Control, Page, audit, beside, card, card_with, facts, listings, sentence};
use crate::console::{links, visit::Visit};
use crate::credit::{Balance, Balances, CreateLine, EntryRow, History};
use crate::error::{ErrorKind, Result};
use crate::input::{Day, Id};
use crate::intake::Reprocess;
use crate::ledger::DiscrepancyKind;
use crate::store::Role;

const EVIDENCE_ROWS: i64 = 10;
const FILTERS: [&str; 5] = ["provider", "kind", "currency", "orderId", "upstreamId"];

pub fn queue(visit: &Visit<'_>) -> Result<Page> {
    let asked: Discrepancies = visit.asked()?;
    let (rows, sums) = (visit.rows(&asked)?, visit.sums(&asked)?);
    let none = match (FILTERS.iter().any(|name| visit.param(name).is_some()), asked.resolved) {
        (true, _) => "None fits these filters.",
        (false, true) => "None was resolved with a note.",
        (false, false) => "Nothing is open. The books and the events agree.",
    };
    let kinds = <DiscrepancyKind as clap::ValueEnum>::value_variants().iter();
    let kinds = kinds.map(|kind| (kind.as_str().to_owned(), listings::discrepancy_name(*kind)));
    let filter = visit
        .filter("Show")
        .keeping(&["resolved", "provider"])
        .optional("kind", "Kind", Control::any_or("Any", kinds))
        .optional("currency", "Currency", Control::Text)
        .optional("orderId", "Order", Control::Text)
        .optional("upstreamId", "Line", Control::Text);
    let may_resolve = !asked.resolved && !rows.data.is_empty() && visit.may(Role::Process);
    let mut resolve = visit
        .form::<ResolveMany>("Resolve")
        .note("For the ones that are ticked above. This changes no balance.")
        .hidden("_count", sums.count())
        .then(&visit.here_with(&[("_cursor", "")]))
        .required("note", "Note", Control::Lines);
    if sums.count() <= ResolveMany::MOST as i64 {
        resolve =
            resolve.optional("_all", &format!("All {} in this list, ticked or not", sums.count()), Control::Check);
    }
    let form = may_resolve.then(|| resolve.element_id());
    let body = html! {
        (visit.tabs("resolved", &[("", "Open"), ("true", "Resolved with a note")]))
        (super::period::providers(visit)?)
        div.bar { (filter.open()) }
        section.card {
            (listings::summary(&sums, "discrepancy", "discrepancies"))
            (listings::discrepancies(visit, &rows.data, none, form.as_deref()))
        }
        (visit.pager(&rows))
        @if may_resolve { div.narrow { (card("Resolve many with one note", resolve.open())) } }
    };
    let lead = "Each closes by itself when its cause is gone, or can be resolved with a note.";
    Ok(Page::new("Discrepancies", lead, body))
}

#[derive(Default)]
struct Evidence {
    order: Option<OrderDetail>,
    /// The lines of the order's customer.
    candidates: Vec<Balance>,
    /// An overdrawn line's latest.
    entries: Vec<EntryRow>,
    /// Those that may have caused it, or the one that resolved it.
    actions: Vec<ActionRow>,
}

fn evidence(view: &mut View<'_>, row: &DiscrepancyRow) -> Result<Evidence> {
    let id = |text: &Option<String>| text.as_deref()?.parse::<Id>().ok();
    let mut evidence = Evidence::default();
    if let Some(order_id) = id(&row.order_id) {
        evidence.order = match (GetOrder { order_id }).fetch(view) {
            // A statement can name an order that the ledger never saw.
            Err(error) if error.kind == ErrorKind::NotFound => None,
            found => Some(found?),
        };
    }
    let customer_id = evidence.order.as_ref().and_then(|order| id(&order.order.customer_id));
    if row.kind.is_unmatched() && customer_id.is_some() {
        evidence.candidates =
            Balances { customer_id, ..Balances::default() }.rows(view, Slice::first(EVIDENCE_ROWS))?;
    }
    if row.kind == DiscrepancyKind::Overdrawn {
        let history = History { upstream_id: id(&row.upstream_id), newest_first: true, ..History::default() };
        evidence.entries = history.rows(view, Slice::first(EVIDENCE_ROWS))?;
    }
    if let Some(at) = row.resolved_at {
        let (day, author) = (Some(Day(at.day(view.zone))), id(&row.resolved_by));
        let action = "resolve".parse().ok();
        evidence.actions = Actions { author, action, from: day, to: day, ..Actions::default() }.all(view)?;
        evidence.actions.retain(|record| record.at == at);
    } else if matches!(row.kind, DiscrepancyKind::Overdrawn | DiscrepancyKind::NearCutOver) {
        evidence.actions = view.actions_on(row.upstream_id.as_slice(), EVIDENCE_ROWS)?;
    }
    Ok(evidence)
}

pub fn one(visit: &Visit<'_>) -> Result<Page> {
    let row = visit.app.ask(visit.asked::<GetDiscrepancy>()?)?;
    let evidence = visit.app.view(|view| evidence(view, &row))?;
    let main = html! {
        (card(if row.resolved_at.is_some() { "Resolved" } else { "What to do" }, html! {
            p.prose { (row.resolution.as_deref().unwrap_or(&row.what_to_do)) }
            @if let Some(detail) = &row.detail { p.banner.plain { (sentence(detail)) } }
            (facts!(visit, {
                "Amount" => row.amount,
                "Order" => row.order_id.as_deref().map(links::order),
                "Line" => listings::discrepancy_line(&row),
                "Customer" => evidence.order.as_ref().and_then(|order| order.order.customer_id.clone()),
                "E-mail" => evidence.order.as_ref().and_then(|order| order.order.email.clone()),
                "Event" => row.event.map(links::event),
                "Resolved by" => row.resolved_by,
                "Resolved" => row.resolved_at,
            }))
        }))
        @if !evidence.candidates.is_empty() { (card("The customer's lines", listings::lines(visit, &evidence.candidates, &[], ""))) }
        @if let Some(order) = &evidence.order { (order::credit_used(visit, order)) (order::timeline(visit, order)) }
        @if let Some(latest) = evidence.entries.first() {
            @let all = html! { a href=(links::to("entries", &[("upstreamId", &latest.upstream_id)])) { "All entries" } };
            (card_with("The line's latest entries", all, listings::entries(visit, &evidence.entries, true)))
        }
        @if !evidence.actions.is_empty() { (card("Staff actions", audit::list(visit, &evidence.actions, true, ""))) }
    };
    let side = html! { @if row.resolved_at.is_none() { (remedies(visit, &row, &evidence)) } };
    Ok(Page::new(listings::discrepancy_name(row.kind), row.what_happened, beside(main, "Settle it", side)))
}

fn remedies(visit: &Visit<'_>, row: &DiscrepancyRow, evidence: &Evidence) -> Markup {
    let [order_id, line_id, source_id] =
        [&row.order_id, &row.upstream_id, &row.reference].map(|id| id.as_deref().unwrap_or_default());
    let customer = evidence.order.as_ref().and_then(|order| order.order.customer_id.as_deref());
    let fitting = evidence.candidates.iter().find(|line| Some(line.currency) == row.currency);
    let is_overdrawn = row.kind == DiscrepancyKind::Overdrawn;
    let resolve = visit.form::<Resolve>("Resolve with a note").note("This changes no balance.").hidden("id", &row.id);
    let forms = [
        visit
            .form::<Assign>("Assign to a line")
            .only_if(row.kind.is_unmatched() || row.kind == DiscrepancyKind::ReservationMismatch)
            .hidden("orderId", order_id)
            .hidden("sourceId", if row.kind.is_unmatched() { source_id } else { "" })
            .required("upstreamId", "Line", Control::Text)
            .value(fitting.map_or("", |line| &line.upstream_id))
            .with_reason(),
        visit
            .form::<CreateLine>("Create the line")
            .only_if(row.kind == DiscrepancyKind::UnknownLine)
            .note("The order is posted to it at once, so it is overdrawn until it has credit.")
            .hidden("upstreamId", line_id)
            .hidden("currency", row.currency.map_or("", |currency| currency.code()))
            .optional("customerId", "Customer", Control::Text)
            .value(customer.unwrap_or_default())
            .optional("reason", "Reason", Control::Text),
        credit_fields(visit, add_form(visit).only_if(is_overdrawn).hidden("upstreamId", line_id)),
        write_off(visit).only_if(is_overdrawn).hidden("upstreamId", line_id).with_reason(),
        visit
            .form::<Reprocess>("Reprocess the event")
            .only_if(row.kind == DiscrepancyKind::UnreadableEvent)
            .note("Reads the stored event again.")
            .hidden("number", row.event.unwrap_or_default()),
        resolve.required("note", "Note", Control::Lines),
    ];
    // Once its cause is gone, so is this page.
    html! { @for form in forms { (form.then(&links::to("discrepancies", &[])).folded()) } }
}
