//! Reports that are shown as the command line prints them, and their files.

use maud::{Markup, html};

use super::{ageing, downloads, period};
use crate::accounting::delayed::GetDelayedPayments;
use crate::accounting::liability::GetLiability;
use crate::accounting::statement::GetStatement;
use crate::app::Query;
use crate::console::parts::{Control, Page, day, document};
use crate::console::{reply::Reply, visit::Visit};
use crate::error::Result;
use crate::http::input::Request;
use crate::render::{self, Present};

pub fn liability(visit: &Visit<'_>) -> Result<Reply> {
    let as_of = visit.filter("Show").optional("asOf", "At the end of", Control::Date);
    shown::<GetLiability>(visit, |liability| {
        let body = html! { (period::reports(visit)) div.bar { (as_of.open()) } (ageing::grids(visit, liability)) };
        Page::new("Store credit liability", format!("As of {}", day(liability.as_of)), body)
    })
}

pub fn delayed_payments(visit: &Visit<'_>) -> Result<Reply> {
    let providers = period::providers(visit)?;
    shown::<GetDelayedPayments>(visit, |report| {
        let controls = html! { (period::reports(visit)) (period::picker(visit, visit.filter("Show"))) (providers) };
        printed(visit, report, period::name(report.from, report.to), controls)
    })
}

pub fn statement(visit: &Visit<'_>) -> Result<Reply> {
    shown::<GetStatement>(visit, |statement| {
        let controls = period::picker(visit, visit.filter("Show").keeping(&["customerId", "upstreamId"]));
        printed(visit, statement, period::name(statement.from, statement.to), controls)
    })
}

fn printed(visit: &Visit<'_>, report: &impl Present, lead: String, controls: Markup) -> Page {
    let whole = report.document();
    Page::new(&whole.title, lead, html! { (controls) (document(&whole, visit.zone())) })
}

fn shown<R: Query<Output: Present> + Request + Clone>(
    visit: &Visit<'_>,
    page: impl FnOnce(&R::Output) -> Page,
) -> Result<Reply> {
    visit.actor.require(R::ROLE)?;
    let query: R = visit.asked()?;
    let file = downloads::asked_for(visit, &|view, format, out| {
        render::present(&query.clone().fetch(view)?, format, view.zone, out)
    })?;
    if let Some(file) = file {
        return Ok(file);
    }
    Ok(page(&visit.app.ask(query)?).with_tools(downloads::buttons(visit)).reply(visit))
}
