//! Every file of a month end, for one period.

use maud::{Markup, html};

use super::period;
use crate::accounting::export::{ExportJournal, GetAccounts, JournalFormat, NameAccounts};
use crate::console::parts::{Control, Page, beside, card, sentence, table, without_flags, words};
use crate::console::{links, reply::Reply, visit::Visit};
use crate::error::{ErrorKind, Result};
use crate::http::download::Download;
use crate::input::Day;
use crate::intake::export::ExportEvents;
use crate::store::totals::currency_codes;

/// `journal` or `events`.
const FILE: &str = "_file";

const PACKAGES: [(&str, &str); 5] =
    [("xero", "Xero"), ("quickbooks", "QuickBooks"), ("datev", "DATEV"), ("hledger", "hledger"), ("csv", "Plain CSV")];

const ACCOUNTS: [(&str, &str, &str); 6] = [
    ("liabilityAccount", "Liability", "What is owed to customers."),
    ("issuedAccount", "Issued", "The cost of new credit."),
    ("clearingAccount", "Clearing", "Redemptions and returns."),
    ("expiredAccount", "Expired", "Income from credit that lapses."),
    ("adjustmentsAccount", "Adjustments", "Edits, debits and write-offs."),
    ("openingAccount", "Opening", "Balances brought over. Left empty, they count as issued."),
];

pub fn page(visit: &Visit<'_>) -> Result<Reply> {
    let asked: ExportJournal = visit.asked()?;
    let (package, from, to) = (asked.format.unwrap_or(JournalFormat::Xero), asked.from, asked.to);
    let file = match visit.param(FILE).filter(|_| visit.posted.fields.is_empty()) {
        Some("events") => Some(Download::of(visit.app, &ExportEvents { from, to })),
        Some(_) => Some(Download::of(visit.app, &ExportJournal { format: Some(package), ..asked })),
        None => None,
    };
    let flash = match file {
        None => html! {},
        Some(Ok(file)) => return Ok(Reply::File(file)),
        Some(Err(error)) if error.kind == ErrorKind::BadRequest => {
            html! { p.banner.bad role="alert" { (sentence(&without_flags(&error.message))) } }
        }
        Some(Err(error)) => return Err(error),
    };
    // So that no link on the page asks for the file again.
    let visit = &visit.without(&[FILE]);
    let title = PACKAGES.iter().find(|(word, _)| *word == package.as_str()).map_or("", |(_, title)| title);
    let main = html! { (card("The journal, for your accounts", journal(visit, package, title)?)) (card("Reports and lists", files(visit))) };
    let body = html! {
        (flash)
        (period::picker(visit, visit.filter("Show").keeping(&["format"])))
        (beside(main, &format!("Accounts in {title}"), accounts(visit, package)?))
    };
    Ok(Page::new("Exports", period::name(from, to), body).reply(visit))
}

fn journal(visit: &Visit<'_>, package: JournalFormat, title: &str) -> Result<Markup> {
    let codes = visit.app.view(|view| currency_codes(view.conn))?.into_iter().map(|code| (code.clone(), code));
    let takes_one = !matches!(package, JournalFormat::Hledger | JournalFormat::Csv);
    let currencies = if takes_one { Control::Choice(codes.collect()) } else { Control::any_or("All", codes) };
    let summaries = [("month", "Each month"), ("day", "Each day"), ("", "Each entry")];
    let default = visit.app.settings.default_currency;
    let form = visit
        .filter(&format!("Download for {title}"))
        .optional("currency", "Currency", currencies)
        .value(visit.param("currency").unwrap_or(if takes_one { default.code() } else { "" }))
        .optional("summary", "One journal for", Control::choice(&summaries))
        .value(visit.param("summary").unwrap_or(if takes_one { "month" } else { "" }))
        .keeping_the_rest()
        .hidden(FILE, "journal");
    Ok(html! { div.stack.padded { (visit.tabs("format", &PACKAGES)) div.bar { (form.open()) } } })
}

fn accounts(visit: &Visit<'_>, package: JournalFormat) -> Result<Markup> {
    let known = visit.app.ask(GetAccounts { package })?;
    let value = |name: &str| known.iter().find(|row| row.option == name).map_or("", |row| &row.value);
    let text = |(name, label, hint)| (name, label, hint, Control::Text);
    let dates = Control::choice(&[("", "03/31/2026"), ("dmy", "31/03/2026")]);
    let (note, more) = match package {
        JournalFormat::Xero => (
            "Xero takes each account's code.",
            vec![text(("taxRate", "Tax rate", "The one for no tax. Left empty, Tax Exempt."))],
        ),
        JournalFormat::Quickbooks => (
            "QuickBooks takes each account's name.",
            vec![("dates", "Dates", "As your company file writes them.", dates)],
        ),
        JournalFormat::Datev => (
            "DATEV takes each account's number.",
            vec![
                text(("consultant", "Consultant", "The Beraternummer.")),
                text(("client", "Client", "The Mandantennummer.")),
                text(("fiscalYearStart", "Fiscal year's first month", "From 1 to 12.")),
            ],
        ),
        JournalFormat::Hledger | JournalFormat::Csv => ("One that is left empty has its usual name.", Vec::new()),
    };
    let form = visit.form::<NameAccounts>("Remember these").note(note).hidden("package", package).hidden("clear", true);
    let mut form = form.then(&visit.here());
    for (name, label, hint, control) in ACCOUNTS.map(text).into_iter().chain(more) {
        form = form.optional(name, label, control).hint(hint).value(value(name));
    }
    let form = form.open();
    let none = "None is remembered yet. Someone with the process role can name them.";
    Ok(if form.0.is_empty() {
        table!(visit, known, none, |row| { "Option" => words(&row.option), "Value" => row.value })
    } else {
        form
    })
}

fn files(visit: &Visit<'_>) -> Markup {
    let [from, to] = ["from", "to"].map(|name| (name, visit.param(name).unwrap_or_default()));
    // A period that is not over yet ends now.
    let last = if to.1.parse::<Day>().is_ok_and(|last| last < visit.today()) { to.1 } else { "" };
    let (within, at_end) = (&[from, to][..], &[("asOf", last)][..]);
    let saved = |what: &'static str, page: &str, parameter: &str, filters: &[(&str, &str)]| {
        let link = |(format, label): (&str, &str)| {
            let address = links::to(page, &[filters, &[(parameter, format)]].concat());
            html! { a href=(address) aria-label={ (what) " as " (label) } { (label) } }
        };
        (what, html! { span.files { (link(("xlsx", "Excel"))) (link(("csv", "CSV"))) } })
    };
    let files = [
        saved("Reconciliation report", "report-file", "format", within),
        saved("Journal entries", "entries", "_format", within),
        saved("What providers reported", "reported", "_format", within),
        saved("Balances at the period's end", "lines", "_format", at_end),
        saved("Liability by age and expiry", "liability", "_format", at_end),
        saved("Delayed payments", "delayed-payments", "_format", within),
        saved("Discrepancies that are open now", "discrepancies", "_format", &[]),
        saved("Staff activity", "activity", "_format", within),
        ("Events, without their secrets", html! { a href=(visit.here_with(&[(FILE, "events")])) { "JSON Lines" } }),
    ];
    table!(visit, files, "", |(what, links)| { "File" => *what, "Download" => *links })
}
