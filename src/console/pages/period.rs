//! Choosing a report and its period.

use jiff::ToSpan;
use maud::{Markup, html};

use crate::app::{App, Listing, Slice};
use crate::console::parts::{Control, Form, day};
use crate::console::{links, visit::Visit};
use crate::credit::History;
use crate::error::Result;
use crate::http::input::Pairs;
use crate::input::{Day, period_in_words};
use crate::providers;
use crate::store::provider_filter;

pub fn name(from: Option<Day>, to: Option<Day>) -> String {
    period_in_words(from.map(day), to.map(day))
}

/// Says that no dates means all time, and not the default.
const ALL_TIME: &str = "_all";

/// Without a period, a report shows the month of the latest entry.
pub fn or_latest_month(app: &App, mut query: Pairs) -> Result<Pairs> {
    if query.iter().all(|(name, _)| !["from", "to", ALL_TIME].contains(&name.as_str())) {
        let day = app.view(|view| {
            let latest = History { newest_first: true, ..History::default() }.rows(view, Slice::first(1))?.pop();
            Ok(latest.map_or(view.now, |entry| entry.effective_at.min(view.now)).day(view.zone))
        })?;
        query.push(("from".to_owned(), day.first_of_month().to_string()));
        query.push(("to".to_owned(), day.last_of_month().to_string()));
    }
    Ok(query)
}

pub fn reports(visit: &Visit<'_>) -> Markup {
    let reports =
        [("report", "Reconciliation"), ("liability", "Age and expiry"), ("delayed-payments", "Delayed payments")];
    html! {
        nav.subnav aria-label="Reports" {
            @for (page, label) in reports {
                a href=(links::to(page, &[])) aria-current=[(visit.page == page).then_some("page")] { (label) }
            }
        }
    }
}

pub fn dates(form: Form<'_>) -> Form<'_> {
    form.keeping(&["provider"]).optional("from", "From", Control::Date).optional("to", "To", Control::Date)
}

/// The usual periods as links, beside a form for any other.
pub fn picker(visit: &Visit<'_>, form: Form<'_>) -> Markup {
    let Day(today) = visit.today();
    let last_month = today.first_of_month().saturating_sub(1.day());
    let usual = [
        ("This month", Some((today.first_of_month(), today.last_of_month()))),
        ("Last month", Some((last_month.first_of_month(), last_month))),
        ("This year", Some((today.first_of_year(), today.last_of_year()))),
        ("All time", None),
    ];
    let chosen = ["from", "to"].map(|name| visit.param(name).unwrap_or_default());
    html! {
        div.bar {
            nav.tabs aria-label="Period" {
                @for (label, days) in usual {
                    @let (from, to) = days.map(|(from, to)| (from.to_string(), to.to_string())).unwrap_or_default();
                    a href=(visit.here_with(&[("from", &from), ("to", &to), (ALL_TIME, if days.is_none() { "true" } else { "" })]))
                        aria-current=[(chosen == [&from, &to]).then_some("true")] { (label) }
                }
            }
            (dates(form).open())
        }
    }
}

/// A tab for each provider, once events have come from more than one.
pub fn providers(visit: &Visit<'_>) -> Result<Markup> {
    let names = visit.app.view(|view| provider_filter::providers(view.conn))?;
    let each = names.iter().map(|name| (name.as_str(), providers::title(name)));
    let choices: Vec<_> = [("", "All providers")].into_iter().chain(each).collect();
    Ok(html! { @if names.len() > 1 { (visit.labelled_tabs("Provider", "provider", &choices)) } })
}
