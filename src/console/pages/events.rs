//! The events that arrived.

use maud::html;
use serde_json::Value;

use super::period;
use crate::console::parts::{Page, card, empty, facts, listings, sentence, table, words};
use crate::console::{links, visit::Visit};
use crate::error::Result;
use crate::intake::{EventDetail, Events, GetEvent, Reprocess};
use crate::ledger::EventStatus;
use crate::providers;

pub fn log(visit: &Visit<'_>) -> Result<Page> {
    let events = visit.rows(&Events { newest_first: true, ..visit.asked()? })?;
    let none = "There are no events here.";
    let body = html! {
        (visit.tabs("status", &[("", "All"), ("applied", "Applied"), ("ignored", "Ignored"), ("unreadable", "Unreadable")]))
        (period::providers(visit)?)
        (visit.paged(&events, table!(visit, events.data, none, |event| {
            "Event" => links::event(event.number),
            "Received" => event.received_at,
            "Type" => html! {
                (listings::event_name(event.event_type.as_deref()))
                @if let Some(problem) = &event.problem { small { (sentence(problem)) } }
            },
            "Order" => event.order_id.as_deref().map(links::order),
            "Status" => event.status,
        })))
    };
    Ok(Page::new("Event log", "Every event that was stored, newest first. A repeat is stored once.", body))
}

pub fn one(visit: &Visit<'_>) -> Result<Page> {
    let EventDetail { event, body } = visit.app.ask(visit.asked::<GetEvent>()?)?;
    let again = visit.form::<Reprocess>("Reprocess").only_if(!body.is_null()).hidden("number", event.number);
    let content = match body {
        Value::Null => empty("It was erased."),
        Value::String(text) => html! { pre { (text) } },
        json => html! { pre { (serde_json::to_string_pretty(&json)?) } },
    };
    let tone = if event.status == EventStatus::Unreadable { "bad" } else { "plain" };
    let page = html! {
        @if let Some(problem) = &event.problem { p class={ "banner " (tone) } { (sentence(problem)) } }
        section.card { (facts!(visit, {
            "Status" => event.status,
            "Received" => event.received_at,
            "By" => words(event.via.as_str()),
            "Order" => event.order_id.as_deref().map(links::order),
            "Provider" => providers::title(&event.provider).to_owned(),
            "Provider's type" => event.event_type,
            "Provider's id" => event.event_id,
        })) }
        (card("Body, without secrets", content))
    };
    let tools = again.only_if(event.status != EventStatus::Applied).open();
    Ok(Page::new(format!("Event {}", event.number), listings::event_name(event.event_type.as_deref()), page)
        .with_tools(tools))
}
