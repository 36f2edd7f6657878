//! Everything known about one order.

use maud::{Markup, html};

use crate::accounting::order::{GetOrder, OrderDetail};
use crate::console::parts::{Control, Page, Show, audit, badge, beside, card, empty, facts, listings, table};
use crate::console::{links, visit::Visit};
use crate::customers::Contact;
use crate::error::Result;
use crate::follow_up::NoteOrder;
use crate::ledger::Time;
use crate::store::load;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let detail = visit.app.ask(visit.asked::<GetOrder>()?)?;
    let order = &detail.order;
    let stored = visit.app.view(|view| load::orders(view.conn, std::slice::from_ref(&order.order_id)))?;
    let state = match (order.cancelled_at, order.paid, order.expired_at) {
        (Some(_), ..) => Some(badge("plain", "Cancelled")),
        (_, true, _) => Some(badge("good", "Paid")),
        (.., Some(_)) => Some(badge("plain", "Expired")),
        _ if detail.events.is_empty() => None,
        _ => Some(badge("warn", "Not seen paid")),
    };
    let main = html! {
        @if state.is_some() {
            section.card { (facts!(visit, {
                "State" => state,
                "Placed" => order.placed_at,
                "Cancelled" => order.cancelled_at,
                "Expired" => order.expired_at,
                "Name" => stored.first().and_then(|order| Contact::of(order).name),
                "Customer" => order.customer_id.as_deref().map(links::search),
                "E-mail" => order.email.as_deref().map(links::search),
            })) }
        }
        @if !detail.discrepancies.is_empty() {
            (card("Open discrepancies", listings::discrepancies(visit, &detail.discrepancies, "", None)))
        }
        (credit_used(visit, &detail))
        @if !detail.reservations.is_empty() { (card("Reservations", listings::reservations(visit, &detail.reservations))) }
        (timeline(visit, &detail))
    };
    let note = visit
        .form::<NoteOrder>("Add a note")
        .only_if(!detail.events.is_empty())
        .hidden("orderId", &order.order_id)
        .required("note", "Note", Control::Lines);
    let tools = html! {
        @if detail.notice.is_some() { a.button href=(links::to("payment", &[("orderId", &order.order_id)])) { "Delayed payment" } }
    };
    Ok(Page::new(format!("Order {}", order.order_id), "", beside(main, "Actions", note.folded())).with_tools(tools))
}

pub fn credit_used(visit: &Visit<'_>, order: &OrderDetail) -> Markup {
    let exists = |id: &str| order.entries.iter().any(|entry| entry.upstream_id == id);
    let sources = table!(visit, order.sources, "Its events show no store credit.", |source| {
        "Line named" => html! {
            @match source.upstream_id.as_deref() {
                Some(id) if exists(id) => (links::line(id)),
                Some(id) => (links::search(id)),
                None => span.muted { "None" },
            }
            @if order.sources.len() > 1 { small { "Source " (source.source_id) } }
        },
        "Redeemed" => source.redeemed,
        "Returned" => source.returned,
        "Net" => source.net,
    });
    card("Credit used", sources)
}

/// In the order that the ledger learned of things, so that each entry follows its cause.
pub fn timeline(visit: &Visit<'_>, order: &OrderDetail) -> Markup {
    let zone = visit.zone();
    let mut steps: Vec<((Time, i64, bool), Markup)> = Vec::new();
    steps.extend(order.events.iter().map(|event| {
        let step = html! { li {
            a href=(links::to("event", &[("number", &event.number.to_string())])) { (listings::event_name(event.event_type.as_deref())) }
            small { "Received " (event.received_at.show(zone)) " by " (event.via) }
        } };
        ((event.received_at, event.number, false), step)
    }));
    steps.extend(order.actions.iter().map(|record| {
        let step = html! { li {
            div { span { (audit::name(record.action)) ": " (audit::detail(record.action, &record.detail)) } (audit::undo_link(visit, record)) }
            @if let Some(note) = &record.note { q { (note) } }
            small { (record.author) ", " (record.at.show(zone)) }
        } };
        ((record.at, i64::MAX, false), step)
    }));
    steps.extend(order.entries.iter().map(|entry| {
        let step = html! { li.entry {
            div { span { strong { (listings::entry_name(entry)) } " on " (links::line(&entry.upstream_id)) } (entry.amount.show(zone)) }
            small { "Entry " (entry.entry) ", effective " (entry.effective_at.show(zone)) @if entry.late { ", as late news" } }
        } };
        let cause = order.events.iter().find(|event| Some(event.number) == entry.event && entry.author.is_none());
        (cause.map_or((entry.recorded_at, i64::MAX, true), |event| (event.received_at, event.number, true)), step)
    }));
    steps.sort_by_key(|(place, _)| *place);
    if steps.is_empty() {
        return card("Timeline", empty("No event has named this order."));
    }
    card("Timeline", html! { ol.timeline { @for (_, step) in steps { (step) } } })
}
