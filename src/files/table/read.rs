//! A table's rows, one at a time, once no question about it is open.

use rust_decimal::Decimal;

use super::classify::{Classifier, RowKind};
use super::fields::Fields;
use super::reading::Reading;
use super::shape::{Shape, title};
use super::totals::{Stated, Sums, Totals};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::{Cell, Record, Records};
use crate::files::options::{Column, DecimalMark, Signs};
use crate::files::vocabulary::labels;
use crate::ledger::money::excerpt;

const MOST_TOTALS_AHEAD: usize = 20;
const TOTAL: &str = "a total, which its rows add up to";

pub type Typed<Row> = fn(&Fields<'_>) -> Result<Row, ImportError>;

pub struct Rows<Row> {
    shape: Shape,
    records: Records,
    typed: Typed<Row>,
    classifier: Classifier,
    totals: Totals,
    /// In a report that begins with a total, those whose rows are still to come.
    ahead: Vec<(Stated, Sums, ImportError)>,
    has_totals_on_top: bool,
    /// A row could not be read, so no total can be expected to add up.
    has_failed: bool,
    /// Also gives the rows that have an id and no amount.
    pub gives_blanks: bool,
    /// Whole once the rows have all been taken.
    pub reading: Reading,
}

impl<Row> Rows<Row> {
    pub(super) fn new(shape: Shape, records: Records, reading: Reading, typed: Typed<Row>) -> Self {
        let (classifier, totals, ahead) = (Classifier::new(&shape), Totals::default(), Vec::new());
        Self {
            shape,
            records,
            typed,
            classifier,
            totals,
            ahead,
            has_totals_on_top: false,
            has_failed: false,
            gives_blanks: false,
            reading,
        }
    }

    /// Each amount is all that its line has.
    pub fn holds_balances(&self) -> bool {
        self.shape.holds_balances()
    }

    /// Whose orders they all are, if the file's layout says so.
    pub fn provider(&self) -> Option<&'static str> {
        self.shape.columns.system?.provider
    }

    pub fn has_debits(&self) -> bool {
        self.shape.has_debits
    }

    pub fn may_overdraw(&self) -> bool {
        self.shape.may_overdraw()
    }

    pub fn heading(&self, column: Column) -> Option<&str> {
        self.shape.columns.index(column).map(|index| self.shape.columns.name(index))
    }

    /// Whether a field is read from a column that an earlier import of the same file may have passed over.
    pub fn is_guessed(&self, column: Column) -> bool {
        self.heading(column).is_some() && !self.shape.columns.has_core_heading(column)
    }

    fn take(&mut self, mut record: Record) -> Result<Option<Row>, ImportError> {
        let (row_kind, row) = (self.classifier.classify(&self.shape, &mut record), record.number);
        let is_refused = self.shape.only.iter().any(|test| test.is_negated && !test.holds(&record));
        let reason = match row_kind {
            RowKind::Broken(problem) => return Err(ImportError::row(&self.shape.file, row, problem)),
            RowKind::Title => "a title or a footer",
            RowKind::Rule => "a ruled line",
            RowKind::Header => "the header again",
            RowKind::Blank
                if self.gives_blanks && self.shape.fills.is_empty() && self.shape.objection(&record).is_none() =>
            {
                match (self.typed)(&self.classifier.fields(&self.shape, &record)) {
                    Ok(blank) => return Ok(Some(blank)),
                    Err(_) => "no amount",
                }
            }
            RowKind::Blank => "no amount",
            RowKind::Total { .. } | RowKind::Bare | RowKind::Doubtful
                if is_refused
                    && (matches!(row_kind, RowKind::Total { .. })
                        || self.is_total(&record, &row_kind) != Ok(false)) =>
            {
                self.totals.mark(false);
                "a total that --where leaves unchecked"
            }
            RowKind::Total { .. } | RowKind::Bare | RowKind::Doubtful if self.is_total(&record, &row_kind)? => {
                self.totals.mark(row_kind == RowKind::Total { is_grand: true });
                TOTAL
            }
            _ => return self.data(&record),
        };
        self.reading.leave_out(row, reason);
        Ok(None)
    }

    fn data(&mut self, record: &Record) -> Result<Option<Row>, ImportError> {
        let (shape, fields) = (&self.shape, self.classifier.fields(&self.shape, record));
        let currency = fields.currency().ok();
        let exact = currency.and_then(|currency| fields.exactly(currency).ok());
        let amount = exact.or_else(|| fields.roughly(shape.decimal.unwrap_or(DecimalMark::Point))).unwrap_or_default();
        let is_owed = amount < Decimal::ZERO && shape.holds_balances() && shape.options.signs == Some(Signs::Reverse);
        let objection = shape.objection(record).or_else(|| is_owed.then(|| "the customer owes it".to_owned()));
        let id = shape.key(record).unwrap_or_default();
        self.totals.add(&id, currency, amount, objection.is_none());
        match objection {
            Some(reason) => self.reading.leave_out(record.number, &reason),
            None => return (self.typed)(&fields).map(Some),
        }
        Ok(None)
    }

    fn is_total(&mut self, record: &Record, row_kind: &RowKind) -> Result<bool, ImportError> {
        let (shape, fields) = (&self.shape, self.classifier.fields(&self.shape, record));
        let currency = fields.filled(Column::Currency).and(fields.currency().ok());
        let [first, second] =
            [DecimalMark::Point, DecimalMark::Comma].map(|mark| fields.roughly(shape.decimal.unwrap_or(mark)));
        let is_labelled = matches!(row_kind, RowKind::Total { .. });
        let Some(amounts) = first.zip(second).map(<[Decimal; 2]>::from) else { return Ok(false) };
        let stated = Stated { currency, amounts, is_grand: *row_kind == RowKind::Total { is_grand: true } };
        self.ahead.retain(|(stated, then, _)| !self.totals.matches_since(stated, then));
        let is_of_one_id = is_labelled && !stated.is_grand && self.totals.may_be_of_run(&title(record));
        let adds_up = self.totals.matches_above(&stated, is_of_one_id);
        // One amount that repeats the one above it is no sign of a total.
        let is_sum = adds_up
            && !amounts[0].is_zero()
            && (self.totals.rows_since_mark != 1
                || self.classifier.is_after_rule
                || (currency.is_none() && fields.currency().is_err()));
        let problem = match row_kind {
            RowKind::Bare => return Ok(is_sum),
            RowKind::Doubtful if !is_sum => return Ok(false),
            RowKind::Doubtful => "is what the rows above add up to, so it may be a row of totals".to_owned(),
            _ if adds_up || self.has_failed => return Ok(true),
            _ => format!(
                "marks a row of totals, but it has {} and its rows add up to {}",
                amounts[0].normalize(),
                self.totals.expected(&stated)
            ),
        };
        let fault = total_question(shape, record, &problem);
        self.has_totals_on_top |= is_labelled && self.totals.rows == 0;
        if !(is_labelled && self.has_totals_on_top) || self.ahead.len() == MOST_TOTALS_AHEAD {
            return Err(fault);
        }
        let fault = total_question(shape, record, "marks a row of totals, but the rows below it do not add up to it");
        self.ahead.push((stated, self.totals.snapshot(), fault));
        Ok(true)
    }
}

fn total_question(shape: &Shape, record: &Record, problem: &str) -> ImportError {
    let is_label = |(_, cell): &(usize, &Cell)| labels::total(&cell.shown()).is_some();
    let (index, label) = record.filled().find(is_label).map(|(index, cell)| (index, cell.shown())).unwrap_or_default();
    let name = shape.columns.headings.get(index).map_or("", |heading| heading.text.as_str());
    let leaving = Choice::new("it is a total; leave it out unchecked", "where", format!("{name}!={label}"));
    let keeping = shape.key(record).map(|id| Choice::new("it is no total; read it", "notTotal", id));
    let fault = ImportError::row(&shape.file, record.number, format!("{:?} {problem}", excerpt(&label)));
    fault.in_column(name).offering([leaving].into_iter().chain(keeping))
}

impl<Row> Iterator for Rows<Row> {
    type Item = Result<Row, ImportError>;

    fn next(&mut self) -> Option<Self::Item> {
        while let Some(record) = self.records.next() {
            let taken = record.and_then(|record| self.take(record)).inspect_err(|_| self.has_failed = true);
            if let Some(row) = taken.transpose() {
                return Some(row);
            }
        }
        self.ahead.retain(|(stated, then, _)| !self.has_failed && !self.totals.matches_since(stated, then));
        self.ahead.pop().map(|(.., fault)| Err(fault))
    }
}
