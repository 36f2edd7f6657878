//! One record's cells as ids, money and dates.

use std::fmt::Display;

use rust_decimal::Decimal;

use super::shape::Shape;
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::{Cell, Kind, Record};
use crate::files::options::{Column, DecimalMark, Signs};
use crate::files::values::amount::{self, Side, Written};
use crate::files::values::{date, narrow};
use crate::files::vocabulary::{Meaning, cells};
use crate::input::Note;
use crate::ledger::id::check_id;
use crate::ledger::money::{excerpt, parse_decimal, without_noise};
use crate::ledger::{Currency, Minor, MoneyError, When};

/// A spreadsheet keeps this many digits of a number, and turns the rest into zeros.
const EXACT_DIGITS: usize = 15;

/// An amount as its cell has it.
pub type Figure = (Decimal, Option<Side>);

pub struct Fields<'a> {
    pub(super) shape: &'a Shape,
    pub(super) record: &'a Record,
    /// That of the last title above it.
    pub(super) group_currency: Option<Currency>,
}

/// A cell's text without full-width figures, or the apostrophe that keeps a spreadsheet off it.
pub fn plain(cell: &Cell) -> String {
    cell.shown().trim_start_matches('\'').chars().map(narrow).collect()
}

pub fn is_blank(cell: &Cell) -> bool {
    match cell {
        Cell::Text(text) => cells::is_null(text) || amount::is_dash(text),
        _ => *cell == Cell::Empty,
    }
}

/// The cell's likely amount, to look a file over with. No money is posted from this.
pub fn roughly(cell: &Cell, mark: DecimalMark) -> Option<Figure> {
    match cell {
        Cell::Number(number, _) => Some((without_noise(*number), None)),
        Cell::Text(_) => Written::of(&plain(cell)).and_then(|written| Some((written.roughly(mark)?, written.side))),
        _ => None,
    }
}

impl Fields<'_> {
    pub fn number(&self) -> u64 {
        self.record.number
    }

    pub fn has(&self, column: Column) -> bool {
        self.shape.columns.index(column).is_some()
    }

    pub fn fault(&self, problem: impl Display) -> ImportError {
        ImportError::row(&self.shape.file, self.number(), problem)
    }

    fn at(&self, index: usize, fault: ImportError) -> ImportError {
        fault.in_file(&self.shape.file).in_row(self.number()).in_column(self.shape.columns.name(index))
    }

    fn fault_at(&self, index: usize, problem: impl Display) -> ImportError {
        self.at(index, ImportError::new(problem))
    }

    /// The field's place and cell, unless the table lacks it or the cell is empty.
    pub(super) fn filled(&self, column: Column) -> Option<(usize, &Cell)> {
        let index = self.shape.columns.index(column)?;
        Some((index, self.record.cell(index))).filter(|(_, cell)| **cell != Cell::Empty)
    }

    fn text(&self, index: usize) -> Result<String, ImportError> {
        let cell = self.record.cell(index);
        let problem = match cell {
            Cell::Text(text) if text.contains('\0') => "has a NUL character",
            Cell::Unusable(_) => "is not a usable value",
            _ => return Ok(cell.shown().into_owned()),
        };
        Err(self.fault_at(index, format!("{:?} {problem}", excerpt(&cell.shown()))))
    }

    pub fn note(&self) -> Result<Option<String>, ImportError> {
        let Some((index, _)) = self.filled(Column::Note) else { return Ok(None) };
        let checked = |text: String| text.parse::<Note>().map(|_| text).map_err(|why| self.fault_at(index, why));
        Some(self.text(index)?).filter(|text| !text.trim().is_empty()).map(checked).transpose()
    }

    /// A guest is no customer.
    pub fn id(&self, column: Column) -> Result<Option<String>, ImportError> {
        let Some((index, cell)) = self.filled(column) else { return Ok(None) };
        let text = self.text(index)?;
        let marked = text.strip_prefix('\'').filter(|_| !matches!(self.shape.kind, Kind::List(_)));
        let id = marked.map_or(text.as_str(), |id| id.strip_suffix('\'').unwrap_or(id));
        if (column == Column::CustomerId && cells::is_guest(id)) || ["NULL", "\\N"].contains(&id) {
            return Ok(None);
        }
        let is_rounded = match cell {
            Cell::Number(number, _) if matches!(self.shape.kind, Kind::Sheet(_)) => {
                number.mantissa().unsigned_abs().to_string().len() > EXACT_DIGITS
            }
            _ => (id.contains("E+") || id.contains("e+")) && parse_decimal(&id.replace(',', ".")).is_ok(),
        };
        let problem = if is_rounded {
            "has lost digits to a spreadsheet; format the column as text and fill it again"
        } else if matches!(cell, Cell::Date(_)) {
            "was turned into a date by a spreadsheet; format the column as text and fill it again"
        } else if id.strip_suffix(".0").is_some_and(|whole| whole.bytes().all(|byte| byte.is_ascii_digit())) {
            "was saved as a decimal number; format the column as text and fill it again"
        } else if id.contains(char::REPLACEMENT_CHARACTER) {
            "has bytes that are not text in the file's encoding; see --encoding"
        } else if ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#NV"].contains(&id) {
            "is a spreadsheet's error"
        } else {
            return check_id(id).map(|()| Some(id.to_owned())).map_err(|problem| self.fault_at(index, problem));
        };
        Err(self.fault_at(index, format!("{:?} {problem}", excerpt(id))))
    }

    pub fn marked_id(&self) -> Option<String> {
        self.shape.key(self.record).filter(|id| id.starts_with('\'')).map(String::from)
    }

    pub fn required_id(&self, column: Column) -> Result<String, ImportError> {
        let index = self.shape.columns.index(column).ok_or_else(|| self.fault(format!("there is no {column}")))?;
        self.id(column)?.ok_or_else(|| {
            let name = self.shape.columns.name(index);
            let choices = [
                Choice::new("such a row belongs to the one above it", "fill", name),
                Choice::new("leave such rows out", "where", format!("{name}!=")),
            ];
            self.at(index, ImportError::new("it is empty").offering(choices))
        })
    }

    /// Whether only `--currency` says what its currency is.
    pub fn has_default_currency(&self) -> bool {
        self.filled(Column::Currency).is_none() && self.headed_currency().is_none() && !self.shape.has_currency_groups
    }

    fn headed_currency(&self) -> Option<(usize, Currency)> {
        self.shape.columns.money().find_map(|index| Some((index, self.shape.columns.headings[index].currency?)))
    }

    pub fn currency(&self) -> Result<Currency, ImportError> {
        let Shape { options, columns, .. } = self.shape;
        let (given, headed) = (options.currency, self.headed_currency());
        let own = match self.filled(Column::Currency).filter(|(_, cell)| !cells::is_null(&cell.shown())) {
            Some((index, cell)) => {
                let unit = plain(cell);
                let known = amount::currency_of(&unit).or(given.filter(|given| amount::stands_for(&unit, *given)));
                Some(known.ok_or_else(|| self.fault_at(index, MoneyError::UnknownCurrency(excerpt(&unit))))?)
            }
            None => self.group_currency.filter(|_| self.shape.has_currency_groups).or(given),
        };
        if let Some(((index, headed), own)) = headed.zip(own).filter(|((_, headed), own)| headed != own) {
            return Err(self.fault_at(index, format!("the column is in {headed}, but the row is in {own}")));
        }
        let written = || columns.money().find_map(|index| Written::of(&plain(self.record.cell(index)))?.currency());
        own.or(headed.map(|(_, headed)| headed)).or_else(written).or(self.group_currency).ok_or_else(|| {
            let choices = ["USD", "EUR", "GBP", "JPY", "BRL"]
                .map(|code| Choice::new(format!("they are in {code}"), "currency", code));
            match columns.index(Column::Currency) {
                Some(index) => self.fault_at(index, "it is empty; give such rows one with --currency"),
                None => self
                    .fault("there is no currency column; name it with --column currency=HEADING, or give --currency"),
            }
            .offering(choices)
        })
    }

    /// The row's amount with its sign, in the file's own unit, from a way to read one cell.
    fn net<E>(&self, read: impl Fn(usize) -> Result<Figure, E>) -> Result<Decimal, E> {
        let Shape { columns, options, minus, .. } = self.shape;
        let figure = |index: Option<usize>| match index.filter(|index| !is_blank(self.record.cell(*index))) {
            Some(index) => read(index),
            None => Ok((Decimal::ZERO, None)),
        };
        let (amount, side) = figure(columns.amount())?;
        let (credit, debit) = (figure(columns.index(Column::Credit))?.0, figure(columns.index(Column::Debit))?.0);
        let moved = credit.saturating_sub(if self.shape.has_signed_debits { -debit } else { debit });
        let net = amount.saturating_add(if self.shape.is_statement() { -moved } else { moved });
        Ok(match side {
            Some(side) if (side == Side::Debit) == self.shape.is_debit_negative => -net,
            Some(_) => net,
            None if minus.iter().any(|test| test.holds(self.record)) => -net.abs(),
            None if self.shape.is_unsigned => net.abs(),
            None if options.signs == Some(Signs::Reverse) => -net,
            None => net,
        })
    }

    pub(super) fn roughly(&self, mark: DecimalMark) -> Option<Decimal> {
        self.net(|index| roughly(self.record.cell(index), mark).ok_or(())).ok()
    }

    pub(super) fn exactly(&self, currency: Currency) -> Result<Decimal, ImportError> {
        self.net(|index| {
            if let Cell::Number(number, _) = self.record.cell(index) {
                return Ok((without_noise(*number), None));
            }
            let text = self.text(index).map(|_| plain(self.record.cell(index)))?;
            let written =
                Written::of(&text).ok_or_else(|| self.fault_at(index, MoneyError::NotANumber(excerpt(&text))))?;
            // Between commas, `1.250` in a currency of three decimals is that currency's plain form.
            let is_plain = currency.decimals() == 3 && self.shape.kind == Kind::Delimited(b',') && !text.contains(',');
            let mark = self.shape.decimal.or(written.clue()).or(is_plain.then_some(DecimalMark::Point));
            Ok((written.exactly(currency, mark).map_err(|fault| self.at(index, fault))?, written.side))
        })
    }

    pub fn is_blank(&self) -> bool {
        self.shape.columns.money().all(|index| is_blank(self.record.cell(index)))
    }

    pub fn amount(&self, currency: Currency) -> Result<Minor, ImportError> {
        let (amount, columns) = (self.exactly(currency)?, &self.shape.columns);
        let index = columns.money().find(|index| !is_blank(self.record.cell(*index))).unwrap_or_default();
        if !self.shape.is_in_cents() {
            return currency.signed(amount).map_err(|error| self.fault_at(index, error));
        }
        let major =
            amount.fract().is_zero().then(|| amount * Decimal::new(1, currency.decimals())).ok_or_else(|| {
                let fault = ImportError::new(format!("{amount} is not a whole number of cents"));
                self.at(index, fault.offering([Choice::new("the amounts are not in cents", "unit", "major")]))
            })?;
        currency.signed(major).map_err(|error| self.fault_at(index, error))
    }

    /// The currency that the amount was converted from, and what one of it was worth.
    pub fn conversion(&self) -> Option<(Currency, Decimal)> {
        let columns = &self.shape.columns;
        let place = |meaning| columns.headings.iter().position(|heading| heading.meaning == meaning);
        let cell = |meaning| columns.system.and(place(meaning)).map(|index| self.record.cell(index));
        let (rate, _) = match cell(Meaning::Rate)? {
            Cell::Number(rate, _) => (*rate, None),
            written => roughly(written, self.shape.decimal.unwrap_or(DecimalMark::Point))?,
        };
        Some((cell(Meaning::FromCurrency)?.shown().parse().ok()?, rate)).filter(|_| rate > Decimal::ZERO)
    }

    pub fn when(&self, column: Column) -> Result<Option<When>, ImportError> {
        let Some((index, cell)) = self.filled(column).filter(|(_, cell)| !date::is_none(&cell.shown())) else {
            return Ok(None);
        };
        let when = self
            .text(index)
            .and_then(|_| date::parse(&plain(cell), self.shape.dates).map_err(|fault| self.at(index, fault)));
        let columns = &self.shape.columns;
        let is_guess = !columns.is_core(column) && date::roughly(&plain(cell)).is_none();
        let when = when
            .map_err(|fault| fault.offering(is_guess.then(|| columns.ignoring(index, "it is not a date to read"))))?;
        Ok(Some(when).filter(|when| column != Column::Expires || !date::is_epoch(*when)))
    }
}
