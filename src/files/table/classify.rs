//! Telling a table's own rows from what a report puts among them: titles, ruled lines, totals and footers.

use std::borrow::Cow;

use super::fields::{Fields, is_blank, plain, roughly};
use super::shape::{Shape, title, title_currency};
use crate::files::formats::{Cell, Kind, Record};
use crate::files::options::{Column, DecimalMark, each};
use crate::files::values::amount::currency_of;
use crate::files::values::fold;
use crate::files::vocabulary::labels::{self, Label};
use crate::ledger::Currency;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum RowKind {
    Data,
    /// It has an id and no amount.
    Blank,
    Title,
    Rule,
    Header,
    Total {
        is_grand: bool,
    },
    /// It has an amount and nothing else. If it adds up, it is a total.
    Bare,
    /// Its id has the word `Total` in it, as a name may.
    Doubtful,
    Broken(String),
}

/// What the rows so far say about the next.
pub struct Classifier {
    currency: Option<Currency>,
    /// The cells to fill with, by their column.
    above: Vec<Cell>,
    last_data: Option<Record>,
    last_title: String,
    pub is_after_rule: bool,
    was_rule: bool,
}

impl Classifier {
    pub fn new(shape: &Shape) -> Self {
        let above = vec![Cell::Empty; shape.fills.len()];
        let last_title = shape.above.last().map(title).unwrap_or_default();
        let currency = shape.titled_currency;
        Self { currency, above, last_data: None, last_title, is_after_rule: false, was_rule: false }
    }

    pub fn fields<'a>(&self, shape: &'a Shape, record: &'a Record) -> Fields<'a> {
        Fields { shape, record, group_currency: self.currency }
    }

    /// Fills the record's cells where the table asks for that.
    pub fn classify(&mut self, shape: &Shape, record: &mut Record) -> RowKind {
        self.is_after_rule = self.was_rule;
        let row_kind = self.judge(shape, record);
        self.was_rule = row_kind == RowKind::Rule;
        if matches!(row_kind, RowKind::Title | RowKind::Blank) {
            self.currency = title_currency(record).filter(|_| row_kind == RowKind::Title).or(self.currency);
            self.last_title = title(record);
        }
        if matches!(row_kind, RowKind::Data | RowKind::Blank | RowKind::Title | RowKind::Doubtful) {
            self.fill(shape, record, matches!(row_kind, RowKind::Data | RowKind::Doubtful));
        }
        if row_kind == RowKind::Data {
            self.last_data = Some(record.clone());
        }
        row_kind
    }

    fn fill(&mut self, shape: &Shape, record: &mut Record, is_data: bool) {
        for (index, above) in shape.fills.iter().zip(&mut self.above) {
            match record.cell(*index) {
                Cell::Empty if is_data => {
                    record.cells.resize(record.cells.len().max(index + 1), Cell::Empty);
                    record.cells[*index] = above.clone();
                }
                Cell::Empty => {}
                // A group's title may say what it is: `Customer: C-7`.
                Cell::Text(text) if !is_data => {
                    *above = Cell::text(text.split_once(": ").map_or(text.as_str(), |(_, id)| id))
                }
                cell => *above = cell.clone(),
            }
        }
    }

    fn judge(&self, shape: &Shape, record: &Record) -> RowKind {
        let money = || shape.columns.money().map(|index| record.cell(index)).filter(|cell| !is_blank(cell));
        let is_blank = money().next().is_none();
        let key = shape.key(record);
        if matches!(shape.kind, Kind::List(_))
            && !key.as_deref().is_some_and(|key| matches!(labels::total(key), Some(Label::Total { .. })))
        {
            return if is_blank { RowKind::Blank } else { RowKind::Data };
        }
        let is_figure = !is_blank && money().all(|cell| roughly(cell, DecimalMark::Point).is_some());
        let currency = shape.columns.index(Column::Currency).map(|index| record.cell(index));
        let has_currency = currency.is_some_and(|cell| currency_of(&plain(cell)).is_some());
        let first = record.filled().next().map(|(_, cell)| cell.shown()).unwrap_or_default();
        if !is_figure {
            if record.filled().all(|(_, cell)| labels::is_rule(&cell.shown())) {
                return RowKind::Rule;
            }
            match shape.repeated_headings(record) {
                (2.., true) => return RowKind::Header,
                (2.., false) if !is_blank && !has_currency => {
                    let problem = "it is the header of another table; put each table in a file of its own";
                    return RowKind::Broken(problem.to_owned());
                }
                _ => {}
            }
        }
        if !has_currency
            && (is_blank || !first.bytes().any(|byte| byte.is_ascii_digit()) || first.contains(' '))
            && labels::is_footer(&first, is_figure)
        {
            return RowKind::Title;
        }
        if let Some(problem) = misalignment(shape, record) {
            return RowKind::Broken(problem);
        }
        let total = self.total(shape, record, key.as_deref());
        let is_wordy = || !money().any(|cell| cell.shown().contains(char::is_numeric));
        match (total, &key) {
            (Some(RowKind::Total { .. }), _) if is_blank => RowKind::Title,
            (_, Some(key))
                if is_blank && (record.filled().count() > 1 || !key.contains(' ') && currency_of(key).is_none()) =>
            {
                RowKind::Blank
            }
            _ if is_blank => RowKind::Title,
            // A row of units, such as `(USD)`.
            (_, None) if is_wordy() && !has_currency => RowKind::Title,
            (Some(RowKind::Doubtful), _) if currency == Some(&Cell::Empty) && shape.options.currency.is_none() => {
                RowKind::Total { is_grand: false }
            }
            (Some(total), _) => total,
            (None, None) if self.stands_out(shape, record) => RowKind::Bare,
            (None, _) => RowKind::Data,
        }
    }

    fn total(&self, shape: &Shape, record: &Record, key: Option<&str>) -> Option<RowKind> {
        if key.is_some_and(|key| each(&shape.options.not_total).any(|id| id == key)) {
            return None;
        }
        let in_any_cell = |record: &Record| {
            record.filled().find_map(|(_, cell)| if let Cell::Text(text) = cell { labels::total(text) } else { None })
        };
        let (label, is_in_key) = match key.map(|key| (key, labels::total(key))) {
            Some((_, Some(label))) => (label, true),
            // An id's own total follows that id's rows, which are not so labelled themselves.
            Some((key, None)) => {
                let last = self.last_data.as_ref().filter(|last| shape.key(last).is_some_and(|id| id == key))?;
                let is_own_total = |label: &Label| matches!(label, Label::Total { .. }) && in_any_cell(last).is_none();
                (in_any_cell(record).filter(is_own_total)?, false)
            }
            None => (in_any_cell(record)?, false),
        };
        Some(match label {
            Label::Total { is_grand } => RowKind::Total { is_grand },
            Label::TotalOf(name) if self.is_group(&name) => RowKind::Total { is_grand: false },
            Label::TotalOf(_) if is_in_key => RowKind::Doubtful,
            Label::TotalOf(_) if shape.fills.is_empty() => RowKind::Bare,
            Label::TotalOf(_) => return None,
        })
    }

    fn is_group(&self, name: &str) -> bool {
        let cells = self.last_data.iter().flat_map(Record::filled).map(|(_, cell)| cell.shown());
        let titles = [self.last_title.as_str(), self.last_title.rsplit(':').next().unwrap_or_default()];
        cells
            .chain(titles.map(Cow::from))
            .any(|text| fold(&text) == name || name.strip_prefix("customer") == Some(&fold(&text)))
    }

    /// Whether a row with no id is unlike the rows that take theirs from above.
    fn stands_out(&self, shape: &Shape, record: &Record) -> bool {
        let is_bare = |record: &Record| {
            let is_figure = |cell| roughly(cell, DecimalMark::Point).is_some();
            let is_passed =
                |index| shape.fills.contains(&index) || shape.columns.field_at(index) == Some(Column::Currency);
            record.filled().all(|(index, cell)| is_passed(index) || is_figure(cell) || is_blank(cell))
        };
        let is_sparser =
            |last: &Record| !is_bare(last) || last.filled().count() > record.filled().count() + shape.fills.len() + 1;
        is_bare(record)
            && (shape.fills.is_empty() || self.is_after_rule || self.last_data.as_ref().is_some_and(is_sparser))
    }
}

/// An unquoted `12,50` pushes the later cells along, and would be read as 12. A row with another delimiter is one cell.
fn misalignment(shape: &Shape, record: &Record) -> Option<String> {
    let Kind::Delimited(delimiter) = shape.kind else { return None };
    let (cells, headings) = (&record.cells, shape.header.cells.len());
    if cells.len() < headings {
        let first = record.cell(0).shown();
        let parts = |other: &u8| first.split(char::from(*other)).count();
        let is_split = |other: &&u8| {
            **other != delimiter
                && parts(other) > 1
                && (parts(other) == headings || parts(other) > 2 && **other != b',')
        };
        let other = b",;\t|".iter().find(is_split).filter(|_| first.contains(char::is_numeric) || cells.len() > 1)?;
        let [own, of_header] = [*other, delimiter].map(char::from);
        return Some(format!("its delimiter is {own:?}, but the header's is {of_header:?}"));
    }
    let extra = cells.get(headings..).filter(|extra| !extra.is_empty())?;
    let is_rest_of_amount = |index: usize| {
        let Cell::Text(text) = record.cell(index + 1) else { return false };
        let whole = text.split_once('.').map_or(text.as_str(), |(whole, _)| whole);
        whole.len() <= 3 && whole.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_shifted = extra.iter().any(|cell| *cell != Cell::Empty)
        || (delimiter == b',' && shape.columns.money().any(is_rest_of_amount));
    let advice = "put quotes around a value that holds the delimiter";
    is_shifted.then(|| format!("it has {} cells but the header has {headings}; {advice}", cells.len()))
}
