//! Closing a period, and the closings so far.

use jiff::ToSpan;
use maud::html;

use super::{period, report, review};
use crate::accounting::Close;
use crate::accounting::closings::Closings;
use crate::accounting::report::GetReport;
use crate::app::{Listing, Query, Slice, name_of};
use crate::console::parts::{Control, Page, beside, card, day, table};
use crate::console::{links, visit::Visit};
use crate::error::Result;
use crate::input::Day;
use crate::render::counted;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let closings = visit.rows(&Closings { newest_first: true })?;
    let open = visit.app.view(|view| view.attention())?.discrepancies;
    let report = |through: Day| {
        let earlier = closings.data.iter().map(|closing| closing.through).find(|day| *day < through);
        let from = earlier.map(|Day(day)| day.saturating_add(1.day()).to_string()).unwrap_or_default();
        links::to("report", &[("from", &from), ("to", &through.to_string())])
    };
    let main = html! {
        @if open > 0 {
            p.banner.warn {
                a href=(links::to("discrepancies", &[])) { (counted(open, "discrepancy is", "discrepancies are")) " open" }
                ". A closed period's report keeps them as they stand."
            }
        }
        (visit.paged(&closings, table!(visit, closings.data, "No period is closed yet.", |closing| {
            "Through" => html! { a.id href=(report(closing.through)) { (day(closing.through)) } },
            "Closed" => html! { (closing.closed_by) small { (day(Day(closing.closed_at.day(visit.zone())))) } },
            "Digest of the journal" => html! { code.digest { (closing.digest) } },
        })))
    };
    let last_month = Day(visit.today().0.first_of_month().saturating_sub(1.day()));
    let is_closed = closings.data.first().is_some_and(|latest| latest.through >= last_month);
    let close = visit
        .form::<Close>("Close a period")
        .reviewed()
        .required("through", "Last day to close", Control::Date)
        .value(if is_closed { String::new() } else { last_month.to_string() });
    let lead = "A closed period's report never changes. Late news posts on the first open day.";
    Ok(Page::new("Closings", lead, beside(main, "Close a period", close.open())))
}

/// The figures that a closing would fix, and what is still open.
pub fn review(visit: &Visit<'_>, through: Day) -> Result<Page> {
    let (figures, attention) = visit.app.view(|view| {
        let last = Closings { newest_first: true }.rows(view, Slice::first(1))?.pop();
        let from = last.map(|closing| Day(closing.through.0.saturating_add(1.day())));
        Ok((GetReport { from, to: Some(through), ..GetReport::default() }.fetch(view)?, view.attention()?))
    })?;
    let sure = html! {
        label.check {
            input type="checkbox" name="_sure" value="true" required;
            span { "I know that a closed period cannot be opened again" }
        }
    };
    let body = html! {
        @if figures.from.is_none() {
            p.banner.warn { "Days are in " (name_of(visit.zone())) ". The first closing fixes that time zone for good." }
        }
        @if through.0 != through.0.last_of_month() { p.banner.warn { (day(through)) " is not the last day of a month." } }
        @if attention.discrepancies > 0 {
            p.banner.warn {
                (counted(attention.discrepancies, "discrepancy is", "discrepancies are"))
                " open. What settles one later posts in the next period."
            }
        }
        @if attention.approvals > 0 {
            p.banner.plain {
                (counted(attention.approvals, "request waits", "requests wait"))
                " for approval. Credit counts from the day that it is approved."
            }
        }
        (card("Liability", report::liability(visit, &figures)))
        (card("Tie-out", report::tie_out(visit, &figures)))
        (card(&format!("Close through {}", day(through)), html! {
            p.note { "The books are verified first, which takes a while in a large ledger." }
            (review::confirmation(visit, "true", "Verify and close", sure))
        }))
    };
    Ok(Page::new("Review", format!("{}. Nothing is closed yet.", period::name(figures.from, figures.to)), body))
}
