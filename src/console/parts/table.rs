//! Tables and lists of facts. On a phone, each row becomes a list of its cells with their headings.

use jiff::tz::TimeZone;
use maud::{Markup, html};

use super::blocks::{card, empty, method_name, words};
use super::show::{Show, amount};
use crate::console::links;
use crate::render::{Cell, Document, Table, heading};

pub struct Labelled {
    label: String,
    is_figure: bool,
    value: Markup,
}

impl Labelled {
    pub fn new<T: Show>(label: &str, value: &T, zone: &TimeZone) -> Self {
        Self { label: label.to_owned(), is_figure: T::IS_FIGURE, value: value.show(zone) }
    }

    fn is_blank(&self) -> bool {
        self.value.0.is_empty()
    }
}

/// `table!(visit, rows, "what to say if there are none", |row| { "Heading" => value, ... })`
macro_rules! table {
    ($visit:expr, $rows:expr, $none:expr, |$row:pat_param| { $($label:expr => $value:expr),+ $(,)? }) => {{
        use $crate::console::parts::table::{Labelled, grid};
        grid($rows.iter().map(|$row| vec![$(Labelled::new($label, &$value, $visit.zone())),+]).collect(), $none)
    }};
}
pub(crate) use table;

/// `facts!(visit, { "Label" => value, ... })`
macro_rules! facts {
    ($visit:expr, { $($label:expr => $value:expr),+ $(,)? }) => {{
        use $crate::console::parts::table::{Labelled, list};
        list(&[$(Labelled::new($label, &$value, $visit.zone())),+])
    }};
}
pub(crate) use facts;

/// A column with nothing in it is left out.
pub fn grid(rows: Vec<Vec<Labelled>>, none: &str) -> Markup {
    let Some(first) = rows.first() else { return empty(none) };
    let used: Vec<usize> = (0..first.len()).filter(|at| rows.iter().any(|row| !row[*at].is_blank())).collect();
    html! {
        div.scroll {
            table {
                thead { tr { @for cell in used.iter().map(|at| &first[*at]) {
                    th.figure[cell.is_figure] scope="col" { (cell.label) }
                } } }
                tbody { @for row in &rows {
                    tr { @for cell in used.iter().map(|at| &row[*at]) {
                        td.figure[cell.is_figure] data-label=(cell.label) { @if !cell.is_blank() { div { (cell.value) } } }
                    } }
                } }
            }
        }
    }
}

/// A fact with no value is left out.
pub fn list(facts: &[Labelled]) -> Markup {
    html! {
        dl.facts { @for fact in facts.iter().filter(|fact| !fact.is_blank()) {
            // An e-mail address would break in the middle of one column.
            div.wide[fact.value.0.contains('@')] { dt { (fact.label) } dd { (fact.value) } }
        } }
    }
}

/// Any result, as the command line would print it.
pub fn document(document: &Document, zone: &TimeZone) -> Markup {
    html! {
        @for section in &document.sections {
            (card(&section.title, html! {
                @for note in &section.notes { p.note { (note) } }
                (typed(&section.table, zone))
            }))
        }
    }
}

fn typed(table: &Table, zone: &TimeZone) -> Markup {
    let figures: Vec<bool> = (0..table.shown).map(|at| table.is_numeric(at)).collect();
    // A comparison names lines and orders that the ledger may not have.
    let is_outside = table.columns.contains(&"statement");
    let labelled = |((column, is_figure), cell): ((&&str, &bool), &Cell)| {
        let value = match (*column, cell) {
            (_, Cell::Empty) => html! {},
            ("upstream_id" | "order_id", Cell::Text(id)) if is_outside => links::search(id),
            ("upstream_id", Cell::Text(id)) => links::line(id),
            ("order_id", Cell::Text(id)) => links::order(id),
            ("method", Cell::Text(name)) => method_name(name).show(zone),
            ("kind" | "status", Cell::Text(word)) => words(word).show(zone),
            (_, Cell::Text(text)) => text.show(zone),
            (_, Cell::Money(money)) => amount(*money),
            (_, Cell::Count(count)) => count.show(zone),
            (_, Cell::Time(time)) => time.show(zone),
            (_, Cell::Day(day)) => day.show(zone),
        };
        Labelled { label: heading(column), is_figure: *is_figure, value }
    };
    let rows = table.rows.iter().map(|row| table.columns.iter().zip(&figures).zip(row).map(labelled).collect());
    grid(rows.collect(), "None.")
}
