//! Pages that take a file: it is uploaded, then previewed with its options in the query, then confirmed.

use std::collections::HashSet;

use maud::{Markup, html};

use super::reading;
use crate::access::actions::Actions;
use crate::accounting::Compare;
use crate::app::{Listing, Slice, View};
use crate::console::parts::{
    Control, Figure, Form, Page, Show, amount, audit, badge, beside, card, document, facts, table, without_flags,
};
use crate::console::submit::{KeepFile, RecordDifferences};
use crate::console::{links, reply::Reply, visit::Visit};
use crate::credit::import::Imported;
use crate::credit::{Import, cautions};
use crate::error::{ErrorKind, Result};
use crate::files::{self, Layout, Source, TableOptions};
use crate::input::Day;
use crate::ledger::caution;
use crate::render::{Document, Section, counted};
use crate::store::{ActionKind, load};

const DIFFERENCES_SHOWN: usize = 500;
const IMPORTS_SHOWN: i64 = 10;

pub fn import(visit: &Visit<'_>) -> Result<Reply> {
    // An option that is mistyped is refused beside the form that has it.
    let asked = visit.asked::<Import>().unwrap_or_default();
    let about = "A table of balances, grants or movements: CSV, a workbook or JSON, as your system exports it.";
    let modes = [("", "As the file shows"), ("add", "Are added to the lines"), ("set", "Are the lines' balances")];
    let options = |form| {
        Form::optional(form, "asOf", "Balances as of", Control::Date)
            .hint("The amounts already reflect every order before this day, so those are not deducted again.")
            .optional("mode", "The amounts", Control::choice(&modes))
    };
    let steps = steps(visit, about, (Layout::Credits, &asked.table), &options, |id, source| {
        preview(visit, id, &visit.app.perform(&visit.actor, Import { dry_run: true, ..visit.asked()? }, source)?)
    })?;
    let earlier =
        Actions { action: ActionKind::Import.as_str().parse().ok(), newest_first: true, ..Actions::default() };
    let earlier = visit.app.view(|view| earlier.rows(view, Slice::first(IMPORTS_SHOWN)))?;
    let body = html! {
        (steps)
        @if visit.param("_file").is_none() && !earlier.is_empty() { (card("Latest imports", audit::list(visit, &earlier, false, ""))) }
    };
    Ok(Page::new("Import credits", "You see a preview first. Then all rows are added, or none.", body).reply(visit))
}

/// The customers among the shown rows who have had credit, and the rows whose amount may be a typo.
fn known_customers_and_warnings(view: &mut View<'_>, imported: &Imported) -> Result<(HashSet<String>, Vec<String>)> {
    let named: Vec<String> = imported.rows.iter().filter_map(|row| row.customer_id.clone()).collect();
    let known = load::lines_of_customers(view.conn, &named)?.into_iter().filter_map(|line| line.customer_id).collect();
    let mut warnings = Vec::new();
    for (currency, (row, size)) in &imported.largest {
        let others = imported.rows.iter().filter(|other| other.currency == *currency && other.row != *row);
        let usual = view.usual_grant(*currency)?.or(caution::usual(others.map(|other| other.amount.minor).collect()));
        warnings.extend(cautions::unusual(currency.of(*size), usual).map(|warning| format!("Row {row}: {warning}")));
    }
    Ok((known, warnings))
}

fn preview(visit: &Visit<'_>, file_id: &str, imported: &Imported) -> Result<Markup> {
    let (known, unusual) = visit.app.view(|view| known_customers_and_warnings(view, imported))?;
    let confirm = visit.form::<Import>(&format!("Import {}", counted(imported.added, "row", "rows")));
    let rows = table!(visit, imported.rows, "The file changes nothing.", |row| {
        "Line" => html! { span.id { (row.upstream_id) } @if row.new_line { " " (badge("plain", "New")) } },
        "Customer" => row.customer_id.as_ref().map(|id| html! {
            (id) @if !known.contains(id) { " " (badge("warn", "New customer")) }
        }),
        "Expires" => row.expires_at.map(|at| Day(at.day(visit.zone()))),
        "Amount" => row.amount,
        "Before" => Figure(amount(row.before)),
        "After" => Figure(amount(row.after)),
    });
    let (is_all, some) = (imported.rows.len() as u64 == imported.added, |count: u64| (count > 0).then_some(count));
    let expires = |at| imported.rows.iter().any(|row| row.expires_at.is_some_and(|expiry| expiry <= at));
    Ok(html! {
        @for warning in imported.warnings.iter().chain(&unusual) { p.banner.warn { (without_flags(warning)) } }
        @if imported.new_lines > 0 {
            p.banner.warn { "This makes " (counted(imported.new_lines, "new line", "new lines")) ". If you expected none, check the ids." }
        }
        (card("Nothing is posted yet", html! {
            (facts!(visit, {
                "Rows to post" => imported.added,
                "Taking credit away" => some(imported.debits),
                "Already at that balance" => some(imported.unchanged),
                "Imported before" => some(imported.skipped),
                "Waiting orders to post" => some(imported.waiting_orders),
                "Cut-over" => imported.cut_over,
                "Change in credit" => html! { @for total in &imported.totals { div { (total.amount.show(visit.zone())) } } },
            }))
            (reading::remarks(&imported.reading))
            (confirm.only_if(imported.added > 0).hidden("_file", file_id).then(&links::to("import", &[])).open())
        }))
        (card(&if is_all { "Rows".to_owned() } else { format!("The first {} rows", imported.rows.len()) }, html! {
            @if imported.waiting_orders > 0 || expires(crate::store::now()) {
                p.note { "Waiting orders, and credit that has expired already, then come off these balances." }
            }
            (rows)
        }))
    })
}

pub fn compare(visit: &Visit<'_>) -> Result<Reply> {
    let asked = visit.asked::<Compare>().unwrap_or_default();
    let layout = if asked.balances || asked.as_of.is_some() { Layout::Balances } else { Layout::Statement };
    let about = "A table of the net credit that each order used, or a table of balances: CSV, a workbook or JSON.";
    let options = |form| {
        Form::optional(form, "from", "The statement's first day", Control::Date)
            .optional("to", "Its last day", Control::Date)
            .optional("balances", "The file holds balances, not orders", Control::Check)
            .optional("asOf", "Balances at the end of", Control::Date)
    };
    let body = steps(visit, about, (layout, &asked.table), &options, |id, source| {
        let compared = visit.app.perform(&visit.actor, Compare { record: false, ..visit.asked()? }, source)?;
        let count = compared.differences.len() as u64;
        let first = &compared.differences[..compared.differences.len().min(DIFFERENCES_SHOWN)];
        let sections = vec![Section::of("Differences", first).first_of(count), compared.totals_section()];
        let record = visit.form::<RecordDifferences>("Record as discrepancies").hidden("_file", id);
        Ok(html! {
            @if count == 0 { p.banner.good { (compared.scope) ": the file and the ledger agree." } }
            @else { p.banner.warn { (compared.scope) ": " (counted(count, "difference", "differences")) "." } }
            (reading::remarks(&compared.reading))
            (document(&Document { sections, ..Document::default() }, visit.zone()))
            (record.note("Recording also closes differences from an earlier comparison that are gone.")
                .then(&links::to("discrepancies", &[])).open())
        })
    })?;
    let lead = "Holds a file from elsewhere against the ledger. Comparing changes nothing.";
    Ok(Page::new("Compare a statement", lead, body).reply(visit))
}

fn steps<'a>(
    visit: &'a Visit<'_>,
    about: &str,
    (layout, table): (Layout, &TableOptions),
    options: &dyn Fn(Form<'a>) -> Form<'a>,
    preview: impl FnOnce(&str, Source) -> Result<Markup>,
) -> Result<Markup> {
    let Some(id) = visit.param("_file") else {
        let upload = visit.form::<KeepFile>("Upload and preview").note(about).required("file", "File", Control::File);
        return Ok(html! { div.narrow { (card("Choose a file", options(upload.hint("Up to 16 MB.")).open())) } });
    };
    let source = visit.app.stored_upload(&visit.actor, id);
    let name = source.as_ref().map_or("The file", Source::name).to_owned();
    // An error here is ignored, because `preview` reports the same one below.
    let grid = source.as_ref().ok().and_then(|source| files::preview(source, table, layout).ok());
    let grid = grid.map(|shown| reading::grid(visit, &shown)).unwrap_or_default();
    let previewed = source.and_then(|source| preview(id, source));
    let is_plain_fault = previewed.as_ref().is_err_and(|error| error.questions.is_empty());
    let (above, main, below) = match previewed {
        Err(error) if matches!(error.kind, ErrorKind::BadRequest | ErrorKind::Conflict) => {
            (html! {}, reading::refusal(visit, &error), grid)
        }
        shown => (grid, shown?, html! {}),
    };
    let either = |one, other| Control::choice(&[("", "As the file shows"), one, other]);
    let again = options(visit.filter("Read it again"))
        .optional("decimal", "Decimal mark", either(("point", "1,240.50"), ("comma", "1.240,50")))
        .optional("dates", "Dates", either(("dmy", "31/03/2026"), ("mdy", "03/31/2026")))
        .optional("unit", "Unit", either(("major", "12.50"), ("minor", "1250, in cents")))
        .optional("signs", "Signs", either(("keep", "As they are written"), ("reverse", "The other way round")))
        .optional("currency", "Currency", Control::Text)
        .hint("Of rows that have none.")
        .optional("sheet", "Sheet", Control::Text)
        .optional("encoding", "Encoding", Control::Text)
        .keeping_the_rest();
    let side = html! {
        p.note { a href=(links::to(&visit.page, &[])) { "Choose another file" } }
        (reading::answers(visit))
        details.fold open[is_plain_fault] { summary { "How to read it" } (again.open()) }
    };
    Ok(html! { (above) (beside(main, &name, side)) (below) })
}
