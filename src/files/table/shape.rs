//! All that it takes to read one record: the columns, the options, and what the file showed of itself.

use std::borrow::Cow;

use super::columns::{Columns, Layout};
use super::header::Header;
use crate::files::fault::ImportError;
use crate::files::formats::{Cell, Kind, Record};
use crate::files::options::{Column, DateOrder, DecimalMark, Signs, TableOptions, Unit, each};
use crate::files::values::{date, fold};
use crate::files::vocabulary::cells::{self, Verdict};
use crate::files::vocabulary::{Meaning, labels};
use crate::ledger::Currency;
use crate::ledger::money::excerpt;

pub struct Shape {
    pub file: String,
    pub kind: Kind,
    pub header: Record,
    pub above: Vec<Record>,
    pub columns: Columns,
    pub options: TableOptions,
    pub only: Vec<Test>,
    pub minus: Vec<Test>,
    pub fills: Vec<usize>,
    /// In a known system's export, the columns by which a row is plainly no credit.
    pub switches: Vec<usize>,
    pub decimal: Option<DecimalMark>,
    pub dates: Option<DateOrder>,
    /// The last that a title above the header names.
    pub titled_currency: Option<Currency>,
    /// Titles among the rows name currencies, each for the rows below it.
    pub has_currency_groups: bool,
    /// Only `minus` gives a row its sign.
    pub is_unsigned: bool,
    pub is_debit_negative: bool,
    /// The debit column writes its amounts below zero.
    pub has_signed_debits: bool,
    /// Some rows take credit away.
    pub has_debits: bool,
}

/// `COLUMN=VALUE` or `COLUMN!=VALUE`.
pub struct Test {
    pub index: usize,
    pub value: String,
    pub is_negated: bool,
}

impl Test {
    fn parse(columns: &Columns, flag: &str, given: &str) -> Result<Self, ImportError> {
        let shapeless = || ImportError::new(format!("{flag} {:?} is not COLUMN=VALUE", excerpt(given)));
        let (name, value) = given.split_once('=').ok_or_else(shapeless)?;
        let index = columns.require(flag, name.strip_suffix('!').unwrap_or(name).trim())?;
        Ok(Self { index, value: value.trim().to_owned(), is_negated: name.ends_with('!') })
    }

    /// Case does not matter, and neither does how a file writes that a cell is empty.
    pub fn holds(&self, record: &Record) -> bool {
        let shown = record.cell(self.index).shown();
        let is_empty = || {
            cells::is_null(&shown) || (shown.len() > 1 && !shown.contains(char::is_alphabetic) && date::is_none(&shown))
        };
        let is_equal = shown == self.value || shown.to_lowercase() == self.value.to_lowercase();
        (is_equal || (self.value.is_empty() && is_empty())) != self.is_negated
    }
}

impl Shape {
    pub fn new(file: &str, kind: Kind, header: Header, options: &TableOptions) -> Self {
        let Header { record, above, columns, .. } = header;
        let titled_currency = above.iter().rev().find_map(title_currency);
        Self {
            file: file.to_owned(),
            kind,
            header: record,
            above,
            options: options.clone(),
            only: Vec::new(),
            minus: Vec::new(),
            fills: Vec::new(),
            switches: Vec::new(),
            decimal: options.decimal,
            dates: options.dates,
            titled_currency,
            has_currency_groups: false,
            is_unsigned: false,
            is_debit_negative: columns.layout != Layout::Statement,
            has_signed_debits: false,
            has_debits: false,
            columns,
        }
    }

    /// Finds the columns that the options name.
    pub fn apply_options(&mut self) -> Result<(), ImportError> {
        let Self { columns, options, .. } = &*self;
        let tests = |flag, given| each(given).map(|one| Test::parse(columns, flag, one)).collect::<Result<Vec<_>, _>>();
        let (only, minus) = (tests("--where", &options.only)?, tests("--minus", &options.minus)?);
        let fills = each(&options.fill).map(|name| columns.require("--fill", name)).collect::<Result<_, _>>()?;
        each(&options.ignore).filter(|name| columns.find(name).is_none()).try_for_each(|name| {
            let index = columns.require("--ignore", name)?;
            Err(ImportError::new(format!("--ignore takes a heading; that of {name} is {:?}", columns.name(index))))
        })?;
        let switches = [Meaning::On, Meaning::Off, Meaning::Status].map(|meaning| columns.free(meaning)).concat();
        let is_left_to_us = |index: &usize| {
            columns.system.is_some() && !only.iter().any(|test| test.index == *index && !test.is_negated)
        };
        self.switches = switches.into_iter().filter(is_left_to_us).collect();
        (self.only, self.minus, self.fills) = (only, minus, fills);
        Ok(())
    }

    /// Why the row is not wanted, if it is not. A column's `=` tests are alternatives.
    pub fn objection(&self, record: &Record) -> Option<String> {
        let passes = |test: &Test| {
            let others = self.only.iter().filter(|other| other.index == test.index && !other.is_negated);
            test.holds(record) || (!test.is_negated && others.into_iter().any(|other| other.holds(record)))
        };
        if let Some(test) = self.only.iter().find(|test| !passes(test)) {
            return Some(format!("not chosen by --where, for its {:?}", self.columns.name(test.index)));
        }
        let is_set_apart = |index: &&usize| self.verdict(**index, &record.cell(**index).shown()) == Verdict::SetApart;
        let index = self.switches.iter().find(is_set_apart)?;
        Some(format!("not usable credit, by its {:?}", self.columns.name(*index)))
    }

    pub fn verdict(&self, index: usize, value: &str) -> Verdict {
        let heading = &self.columns.headings[index];
        // A roll-forward has the amount that expired.
        let is_amount =
            || heading.folded == "expired" && cells::flag(value).is_none() && date::roughly(value).is_none();
        match heading.meaning {
            Meaning::Off if self.holds_balances() && is_amount() => Verdict::Counts,
            Meaning::Used | Meaning::Spent if self.holds_balances() || self.is_statement() => Verdict::Counts,
            meaning => cells::verdict(meaning, value, self.is_statement()),
        }
    }

    pub fn is_statement(&self) -> bool {
        self.columns.layout == Layout::Statement
    }

    pub fn holds_balances(&self) -> bool {
        self.columns.index(Column::Balance).is_some()
    }

    pub fn may_overdraw(&self) -> bool {
        self.options.signs == Some(Signs::Keep) || self.columns.system.is_some_and(|system| system.overdraws)
    }

    pub fn is_in_cents(&self) -> bool {
        let by_heading = || self.columns.money().any(|index| self.columns.headings[index].is_in_cents);
        self.options.unit.map_or_else(by_heading, |unit| unit == Unit::Minor)
    }

    /// The first of the row's ids that is there.
    pub fn key<'r>(&self, record: &'r Record) -> Option<Cow<'r, str>> {
        self.columns.keys().map(|index| record.cell(index)).find(|cell| **cell != Cell::Empty).map(Cell::shown)
    }

    /// How many of the row's cells are headings, and whether each is in its own column.
    pub fn repeated_headings(&self, record: &Record) -> (usize, bool) {
        let (mut count, mut is_in_place) = (0, true);
        for (index, cell) in record.filled() {
            let folded = fold(&cell.shown());
            let is_own = self.columns.headings.get(index).is_some_and(|heading| heading.folded == folded);
            let is_any = || !folded.is_empty() && self.columns.headings.iter().any(|heading| heading.folded == folded);
            count += usize::from(is_own || is_any());
            is_in_place &= is_own;
        }
        (count, is_in_place)
    }
}

pub fn title(record: &Record) -> String {
    record.filled().map(|(_, cell)| cell.shown()).collect::<Vec<_>>().join(" ")
}

pub fn title_currency(record: &Record) -> Option<Currency> {
    labels::currency(&title(record))
}
