//! What the business owes, and what needs attention today.

use jiff::ToSpan;
use maud::{Markup, html};

use super::set_up;
use crate::app::Query;
use crate::console::parts::chart::chart;
use crate::console::parts::{Page, Show, amount, card_with, empty, span};
use crate::console::{links, visit::Visit};
use crate::error::{Error, Result};
use crate::input::Day;
use crate::ledger::{Money, Time, money};
use crate::upkeep::refusals::{RefusalRow, Refusals};

/// The days that a chart covers, their label, its steps, and the days in a step.
const RANGES: [(&str, &str, i64, i64); 3] =
    [("90", "90 days", 45, 2), ("30", "30 days", 30, 1), ("364", "12 months", 52, 7)];

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let range = RANGES.into_iter().find(|(days, ..)| visit.param("days").is_none_or(|wanted| wanted == *days));
    let (_, range, points, step) = range.ok_or_else(|| Error::invalid("days", "it must be 30, 90 or 364"))?;
    let Day(today) = visit.today();
    let days: Vec<Day> = (0..=points).rev().map(|back| Day(today.saturating_sub((back * step).days()))).collect();
    let (attention, liability, last_event, now) =
        visit.app.view(|view| Ok((view.attention()?, view.liability_on(&days)?, view.last_event_at()?, view.now)))?;
    let (health, refused) = visit.app.view(|view| {
        Ok((view.health()?, if visit.may(Refusals::ROLE) { Refusals {}.fetch(view)? } else { Vec::new() }))
    })?;

    let lead = html! {
        @if let Some(at) = last_event {
            "The " a href=(links::to("events", &[])) { "last event" } " arrived " (span(at, now)) " ago, on " (at.show(visit.zone())) "."
        } @else { "No event has arrived yet." }
    };
    let body = html! {
        @if let Some(latest) = refused.iter().find(|row| is_still_failing(row, last_event)) {
            p.banner.warn {
                "Deliveries are being refused, most recently on " (latest.last_at.show(visit.zone())) ". "
                a href=(links::to("set-up", &[])) { "See why" }
            }
        }
        div.tiles {
            (tile("Open discrepancies", attention.discrepancies, true, links::to("discrepancies", &[])))
            (tile("Waiting for approval", attention.approvals, false, links::to("approvals", &[])))
            (tile("Payments overdue", attention.overdue, true, links::to("follow-up", &[("show", "overdue")])))
            (tile("Due within two days", attention.due_soon, false, links::to("follow-up", &[])))
        }
        (set_up::next_step(visit, &health))
        @if liability.is_empty() {
            section.card { (empty("There is no credit on the books yet. The liability shows here once there is.")) }
        } @else {
            div.heading { h2 { "Liability by currency" } (visit.tabs("days", &RANGES.map(|(days, label, ..)| (days, label)))) }
            div.charts { @for levels in liability.values() { (currency(&days, levels, range)?) } }
        }
    };
    Ok(Page::new("Overview", lead, body))
}

/// A delivery that failed its endpoint's authentication, with no event since.
fn is_still_failing(row: &RefusalRow, last_event: Option<Time>) -> bool {
    ["wrong_secret", "stale_signature", "bad_credentials"].contains(&row.cause.as_str())
        && Some(row.last_at) > last_event
}

fn tile(label: &str, count: i64, is_urgent: bool, to: String) -> Markup {
    html! {
        a.card.tile.urgent[is_urgent && count > 0].idle[count == 0] href=(to) { span.label { (label) } span.big { (count) } }
    }
}

fn currency(days: &[Day], levels: &[Money], range: &str) -> Result<Markup> {
    let (Some(first), Some(last)) = (levels.first(), levels.last()) else { return Ok(html! {}) };
    let change = money::add(last.minor, -first.minor)?;
    let entries = html! { a href=(links::to("entries", &[("currency", last.currency.code())])) { "Entries" } };
    let body = html! {
        p.big { (amount(*last)) }
        small {
            @if change == 0 { "No change" } @else {
                (if change > 0 { "Up " } else { "Down " }) (amount(last.currency.of(change.abs())))
            }
            " in " (range)
        }
        (chart(days, levels))
    };
    Ok(card_with(last.currency.code(), entries, body))
}
