//! One pass over a table, to learn what its headings do not say. Bad records are reported when the rows are read.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};

use rust_decimal::Decimal;

use super::classify::{Classifier, RowKind};
use super::fields::{Fields, plain, roughly};
use super::shape::{Shape, title, title_currency};
use crate::files::formats::{Cell, Records};
use crate::files::options::{Column, DateOrder, DecimalMark};
use crate::files::values::amount::{Side, Written};
use crate::files::values::date;
use crate::files::vocabulary::Meaning;
use crate::files::vocabulary::cells::{self, Verdict};
use crate::ledger::{Time, When};

/// A column with more different values is free text, unless its heading says otherwise.
const MOST_VALUES: usize = 40;

#[derive(Default)]
pub struct Survey {
    pub marks: BTreeSet<DecimalMark>,
    pub orders: BTreeSet<DateOrder>,
    /// Of the rows that are wanted.
    pub all: Tally,
    pub has_fractions: bool,
    pub wanted: u64,
    pub unwanted: u64,
    /// Rows whose amount is an empty cell.
    pub blanks: u64,
    /// `None` is an amount with no `DR` or `CR`.
    pub sides: BTreeSet<Option<Side>>,
    pub has_positive_debit: bool,
    pub repeats_an_id: bool,
    /// Under the date of issue stands a figure that is no date so far.
    pub has_issued_amounts: bool,
    /// Whether an id and an amount ever share a row, and whether each ever has one without the other.
    pub has_whole_rows: bool,
    pub has_lone_ids: bool,
    pub has_lone_amounts: bool,
    /// How the file writes a customer who is none, where such a row has credit.
    pub guests: BTreeSet<String>,
    pub has_currency_titles: bool,
    pub has_title_in_cents: bool,
    /// By column, for those that feed no field, and for notes and directions.
    pub profiles: BTreeMap<usize, Profile>,
}

/// The rows that have an amount.
#[derive(Debug, Default, Clone)]
pub struct Tally {
    pub positive: u64,
    pub negative: u64,
    pub first_negative: u64,
    pub net: Decimal,
}

#[derive(Default)]
pub struct Profile {
    pub values: BTreeMap<String, Tally>,
    is_free_text: bool,
    pub has_dates: bool,
    pub has_future_dates: bool,
    pub has_other_than_dates: bool,
}

impl Tally {
    pub fn rows(&self) -> u64 {
        self.positive + self.negative
    }

    fn add(&mut self, row: u64, amount: Decimal) {
        let is_negative = amount < Decimal::ZERO;
        if is_negative && self.negative == 0 {
            self.first_negative = row;
        }
        *(if is_negative { &mut self.negative } else { &mut self.positive }) += 1;
        self.net = self.net.saturating_add(amount);
    }
}

impl Survey {
    pub fn of(shape: &Shape, records: Records, now: Time) -> Self {
        let columns = &shape.columns;
        let is_profiled = |index: &usize| match columns.field_at(*index) {
            Some(field) => matches!(field, Column::Note | Column::Direction),
            None => columns.headings[*index].meaning != Meaning::Harmless,
        };
        let profiles =
            (0..columns.headings.len()).filter(is_profiled).map(|index| (index, Profile::default())).collect();
        let has_title_in_cents = shape.above.iter().any(|record| cells::mentions_cents(&title(record)));
        let mut survey = Self { profiles, has_title_in_cents, ..Self::default() };
        let (mut classifier, mut ids, hasher) = (Classifier::new(shape), HashSet::new(), RandomState::new());
        for mut record in records.flatten() {
            let row_kind = classifier.classify(shape, &mut record);
            let key = shape.key(&record);
            match row_kind {
                RowKind::Title | RowKind::Blank => {
                    let is_empty = columns.money().all(|index| *record.cell(index) == Cell::Empty);
                    survey.blanks += u64::from(row_kind == RowKind::Blank && is_empty);
                    survey.has_lone_ids |= key.is_some() && !survey.has_lone_amounts;
                    if row_kind == RowKind::Title {
                        survey.has_currency_titles |= title_currency(&record).is_some();
                        survey.has_title_in_cents |= cells::mentions_cents(&title(&record));
                    }
                }
                RowKind::Bare => survey.has_lone_amounts = true,
                RowKind::Data | RowKind::Doubtful => {
                    let fields = classifier.fields(shape, &record);
                    survey.note_spelling(&fields);
                    *(if key.is_some() { &mut survey.has_whole_rows } else { &mut survey.has_lone_amounts }) = true;
                    if shape.objection(&record).is_some() {
                        survey.unwanted += 1;
                        continue;
                    }
                    let currency = columns.index(Column::Currency).map(|index| record.cell(index).shown());
                    survey.repeats_an_id = survey.repeats_an_id || !ids.insert(hasher.hash_one((&key, currency)));
                    survey.wanted += 1;
                    survey.note_row(&fields, now);
                }
                _ => {}
            }
        }
        survey
    }

    fn note_spelling(&mut self, Fields { shape, record, .. }: &Fields<'_>) {
        let texts = |index: &usize| matches!(record.cell(*index), Cell::Text(_));
        for index in shape.columns.money().filter(texts) {
            self.marks.extend(Written::of(&plain(record.cell(index))).and_then(|written| written.clue()));
        }
        let dates = [Column::Issued, Column::Expires].into_iter().filter_map(|column| shape.columns.index(column));
        self.orders.extend(dates.filter(texts).filter_map(|index| date::clue(&plain(record.cell(index)))));
    }

    fn note_row(&mut self, fields: &Fields<'_>, now: Time) {
        let Fields { shape, record, .. } = *fields;
        let figure =
            |index: Option<usize>| roughly(record.cell(index?), DecimalMark::Point).filter(|(size, _)| !size.is_zero());
        self.has_positive_debit |=
            figure(shape.columns.index(Column::Debit)).is_some_and(|(size, _)| size > Decimal::ZERO);
        let issued = shape.columns.index(Column::Issued);
        let is_past = |index| date::roughly(&plain(record.cell(index))).is_some_and(|when| !is_future(when, now));
        self.has_issued_amounts |= figure(issued).is_some() && !issued.is_some_and(is_past);
        let Some(amount) = fields.roughly(DecimalMark::Point).filter(|amount| !amount.is_zero()) else { return };
        self.all.add(record.number, amount);
        self.has_fractions |= !amount.fract().is_zero();
        self.sides.extend(figure(shape.columns.amount()).map(|(_, side)| side));
        if let (None, Some(index)) = (shape.columns.index(Column::UpstreamId), shape.columns.index(Column::CustomerId))
        {
            let customer = record.cell(index).shown();
            self.guests.extend(cells::is_guest(customer.trim_start_matches('\'')).then(|| customer.into_owned()));
        }
        let has_expired = || {
            let expiry =
                shape.columns.index(Column::Expires).and_then(|index| date::roughly(&plain(record.cell(index))));
            expiry.is_some_and(|when| !date::is_epoch(when) && !is_future(when, now))
        };
        for (index, profile) in &mut self.profiles {
            let (value, heading) = (record.cell(*index).shown(), &shape.columns.headings[*index]);
            profile.note_date(&value, heading.meaning, now);
            // Its date will say so.
            let is_flag = matches!(heading.meaning, Meaning::Status | Meaning::State | Meaning::Off | Meaning::On);
            if profile.is_free_text || (is_flag && cells::is_expired(&heading.text, &value) && has_expired()) {
                continue;
            }
            if let Some(tally) = profile.tally(shape, *index, &value) {
                tally.add(record.number, amount);
            }
        }
    }
}

fn is_future(when: When, now: Time) -> bool {
    when.start(&jiff::tz::TimeZone::UTC) > now.after(std::time::Duration::from_secs(86_400))
}

impl Profile {
    fn note_date(&mut self, value: &str, meaning: Meaning, now: Time) {
        if self.has_other_than_dates || value.is_empty() || date::is_none(value) {
            return;
        }
        // Under an unknown heading, a number is more likely an id or a count.
        let is_number = meaning == Meaning::Unknown
            && value.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
            && value.matches('.').count() < 2;
        match date::roughly(value).filter(|_| !is_number) {
            Some(when) => {
                (self.has_dates, self.has_future_dates) = (true, self.has_future_dates || is_future(when, now))
            }
            None => self.has_other_than_dates = true,
        }
    }

    /// Beyond the limit, a value is counted with another that means the same.
    fn tally(&mut self, shape: &Shape, index: usize, value: &str) -> Option<&mut Tally> {
        if self.values.contains_key(value) {
            return self.values.get_mut(value);
        }
        let meaning = shape.columns.headings[index].meaning;
        let is_telling = matches!(
            meaning,
            Meaning::On | Meaning::Off | Meaning::Used | Meaning::Status | Meaning::State | Meaning::Kind
        ) || shape.columns.field_at(index) == Some(Column::Direction)
            || meaning == Meaning::Is(Column::Direction);
        if self.values.len() < MOST_VALUES {
            return Some(self.values.entry(value.to_owned()).or_default());
        }
        if !is_telling {
            self.is_free_text = true;
            return None;
        }
        let sense = |value: &str| -> (Verdict, _) { (shape.verdict(index, value), cells::movement(value, true)) };
        let wanted = sense(value);
        let alike = self.values.keys().rev().find(|other| sense(other) == wanted).cloned();
        Some(self.values.entry(alike.unwrap_or_else(|| value.to_owned())).or_default())
    }

    /// Whether `values` has every value, and not only examples.
    pub fn is_whole(&self) -> bool {
        self.values.len() < MOST_VALUES
    }
}
