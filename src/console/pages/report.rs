//! The reconciliation report, with each figure linked to the rows that it adds up.

use maud::{Markup, html};

use super::period;
use crate::accounting::export::report::ExportReport;
use crate::accounting::report::{GetReport, Report};
use crate::accounting::tie_out::{self, TieOut};
use crate::app::Export;
use crate::console::parts::{Figure, Page, amount, badge, card, card_with, day, listings, table};
use crate::console::{links, reply::Reply, visit::Visit};
use crate::error::Result;
use crate::http::download::Download;
use crate::input::Day;
use crate::ledger::Money;
use crate::render::counted;

const DISCREPANCIES_SHOWN: usize = 20;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let report = visit.app.ask(visit.asked::<GetReport>()?)?;
    let (from, to) = (text(report.from), text(report.to));
    let only = report.provider.as_deref().unwrap_or_default();
    let within = [("from", from.as_str()), ("to", to.as_str()), ("provider", only)];
    let shown = &report.discrepancies[..report.discrepancies.len().min(DISCREPANCIES_SHOWN)];
    let body = html! {
        (period::reports(visit))
        (period::picker(visit, visit.filter("Show")))
        (period::providers(visit)?)
        @if let Some(closing) = &report.closing {
            p.banner.plain {
                "This period is closed, by " (closing.closed_by) " through " (day(closing.through))
                ". Discrepancies and delayed payments are as they stood then."
            }
        }
        @if let Some(late) = &report.late_news {
            p.banner.warn {
                "The period has "
                a href=(links::to("entries", &[within[0], within[1], ("late", "true")])) { (counted(late.count, "entry", "entries")) }
                " of late news from a closed one."
            }
        }
        (card("Liability", html! {
            @if report.provider.is_some() { p.note { "This is the whole ledger's: providers share the lines." } }
            (liability(visit, &report))
        }))
        (card(&tie_out::title(report.tied_to.as_deref()), html! {
            p.note { "Credit that orders used, less what came back, and where it went. Unexplained should be 0." }
            (tie_out(visit, &report))
        }))
        @for part in report.parts() {
            (card(&tie_out::title(Some(&part.provider)), tied_out(visit, &report, &part.tie_out, &part.provider)))
        }
        (card_with("Open discrepancies", html! { a href=(links::to("discrepancies", &within[2..])) { "Open the queue" } }, html! {
            @if (shown.len() as u64) < report.open_discrepancies {
                p.note { "These are the first " (shown.len()) " of " (report.open_discrepancies) "." }
            }
            (listings::discrepancies(visit, shown, "None.", None))
        }))
        (card("Delayed payments", table!(visit, report.delayed_payments, "No order of this period had one.", |row| {
            "Status" => row.status,
            "Orders" => Figure(html! {
                @let currency = row.currency.map_or("", |currency| currency.code());
                a href=(links::to("follow-up", &[("show", row.status.as_str()), ("currency", currency), within[0], within[1], within[2]])) { (row.orders) }
            }),
            "Amount" => row.amount,
        })))
    };
    let tools = html! {
        @for (format, label) in [("xlsx", "Download Excel"), ("csv", "Download CSV")] {
            a.button href=(links::to("report-file", &[within[0], within[1], within[2], ("format", format)])) { (label) }
        }
    };
    Ok(Page::new("Reconciliation report", period::name(report.from, report.to), body).with_tools(tools))
}

pub fn file(visit: &Visit<'_>) -> Result<Reply> {
    visit.actor.require(ExportReport::ROLE)?;
    Download::of(visit.app, &visit.asked::<ExportReport>()?).map(Reply::File)
}

fn text(day: Option<Day>) -> String {
    day.map(|day| day.to_string()).unwrap_or_default()
}

/// A figure that opens the rows behind it.
fn traced(money: Money, page: &str, filters: &[(&str, &str)], from: Option<Day>, to: Option<Day>) -> Markup {
    let within = [("currency", money.currency.code()), ("from", &text(from)), ("to", &text(to))];
    let address = links::to(page, &[&within[..1], filters, &within[1..]].concat());
    html! { a href=(address) { (amount(money)) } }
}

pub fn liability(visit: &Visit<'_>, report: &Report) -> Markup {
    let moved = |money, kind| Figure(traced(money, "entries", &[("kind", kind)], report.from, report.to));
    let through = |money, last| traced(money, "entries", &[], None, last);
    let eve = report.from.and_then(|Day(first)| first.yesterday().ok()).map(Day);
    table!(visit, report.currencies, "There was no credit on the books in this period.", |row| {
        "Currency" => html! { strong { (row.currency) } },
        "Opening" => Figure(if eve.is_some() { through(row.opening, eve) } else { amount(row.opening) }),
        "+ Issued" => moved(row.issued, "issue"),
        "− Redeemed" => moved(row.redeemed, "redemption"),
        "+ Returned" => moved(row.returned, "return"),
        "− Expired" => moved(row.expired, "expiry"),
        "+ Adjusted" => moved(row.adjusted, "adjustment"),
        "Closing" => Figure(html! { strong { (through(row.closing, report.to)) } }),
    })
}

pub fn tie_out(visit: &Visit<'_>, report: &Report) -> Markup {
    tied_out(visit, report, &report.tie_out, report.provider.as_deref().unwrap_or_default())
}

fn tied_out(visit: &Visit<'_>, report: &Report, rows: &[TieOut], provider: &str) -> Markup {
    let placed = |money, placement| {
        Figure(traced(money, "reported", &[("placement", placement), ("provider", provider)], report.from, report.to))
    };
    let has_reservations = rows.iter().any(|row| row.reservations.minor != 0);
    table!(visit, rows, "No order used credit in this period.", |row| {
        "Currency" => html! { strong { (row.currency) } },
        "Reported" => placed(row.reported, ""),
        "Posted" => placed(row.posted, "posted"),
        "Unmatched" => placed(row.unmatched, "unmatched"),
        "Before cut-over" => placed(row.before_cut_over, "before_cut_over"),
        "Unexplained" => Figure(html! {
            @if row.unexplained.minor != 0 { (badge("bad", "Run verify")) " " }
            (amount(row.unexplained))
        }),
        "Billed elsewhere" => has_reservations.then(|| {
            Figure(traced(row.reservations, "entries", &[("origin", "reservation")], report.from, report.to))
        }),
    })
}
