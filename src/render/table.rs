//! Results as typed tables, which each format renders in its own way.

use jiff::tz::TimeZone;
use serde::Serialize;

use crate::input::Day;
use crate::ledger::{
    Account, Currency, Digest, DiscrepancyKind, EventStatus, GrantStatus, Kind, Money, NoticeStatus, Origin, Placement,
    ReservationStatus, Time, Topic,
};
use crate::store::{ActionKind, MessageStatus, Role, Via};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cell {
    Empty,
    /// It may come from outside, so every format must keep it as text.
    Text(String),
    Money(Money),
    Count(i64),
    Time(Time),
    Day(Day),
}

impl Cell {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Money(_) | Self::Count(_))
    }
}

pub trait ToCell {
    fn cell(&self) -> Cell;
}

macro_rules! cells {
    ($($($type:ty),+ => $convert:expr;)+) => {$($(
        impl ToCell for $type {
            fn cell(&self) -> Cell {
                let convert: fn(&Self) -> Cell = $convert;
                convert(self)
            }
        }
    )+)+};
}

cells! {
    String, &'static str, Currency, Kind, Origin, Account, DiscrepancyKind, EventStatus, GrantStatus, NoticeStatus,
    ReservationStatus, Role, Via, Topic, MessageStatus, Digest, Placement, ActionKind => |value| Cell::Text(value.to_string());
    bool => |yes| Cell::Text(if *yes { "yes" } else { "no" }.to_owned());
    Vec<String> => |all| Cell::Text(all.join("; "));
    serde_json::Value => |json| Cell::Text(json.to_string());
    Money => |money| Cell::Money(*money);
    i64 => |count| Cell::Count(*count);
    u64 => |count| Cell::Count(i64::try_from(*count).unwrap_or(i64::MAX));
    Time => |time| Cell::Time(*time);
    Day => |day| Cell::Day(*day);
}

impl<T: ToCell> ToCell for Option<T> {
    fn cell(&self) -> Cell {
        self.as_ref().map_or(Cell::Empty, T::cell)
    }
}

pub trait Row: Serialize {
    /// The fields' names, which head a CSV file.
    const COLUMNS: &'static [&'static str];
    /// How many of them a screen has room for.
    const SHOWN: usize;

    fn cells(&self) -> Vec<Cell>;
}

/// Declares a row once for JSON, OpenAPI and tables. The fields after `;` are left off narrow tables.
macro_rules! row {
    ($(#[$meta:meta])* $name:ident {
        $($(#[$doc:meta])* $field:ident: $type:ty),+ $(,)?
        $(; $($(#[$more_doc:meta])* $more:ident: $more_type:ty),+ $(,)?)?
    }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, PartialEq, serde::Serialize, schemars::JsonSchema)]
        #[serde(rename_all = "camelCase")]
        pub struct $name {
            $($(#[$doc])* pub $field: $type,)+
            $($($(#[$more_doc])* pub $more: $more_type,)+)?
        }

        impl $crate::render::table::Row for $name {
            const COLUMNS: &'static [&'static str] = &[$(stringify!($field),)+ $($(stringify!($more),)+)?];
            const SHOWN: usize = [$(stringify!($field)),+].len();

            fn cells(&self) -> Vec<$crate::render::table::Cell> {
                use $crate::render::table::ToCell;
                vec![$(self.$field.cell(),)+ $($(self.$more.cell(),)+)?]
            }
        }
    };
}
pub(crate) use row;

#[derive(Debug, Clone)]
pub struct Table {
    pub columns: Vec<&'static str>,
    pub shown: usize,
    pub rows: Vec<Vec<Cell>>,
    /// One thing, best shown as a field to a line.
    pub is_record: bool,
}

impl Table {
    fn new(columns: Vec<&'static str>, shown: usize, rows: Vec<Vec<Cell>>) -> Self {
        Self { columns, shown, rows, is_record: false }
    }

    pub fn of<R: Row>(rows: &[R]) -> Self {
        Self::new(R::COLUMNS.to_vec(), R::SHOWN, rows.iter().map(R::cells).collect())
    }

    pub fn record<R: Row>(row: &R) -> Self {
        Self { is_record: true, ..Self::of(std::slice::from_ref(row)) }
    }

    pub fn list(column: &'static str, items: &[String]) -> Self {
        Self::new(vec![column], 1, items.iter().map(|item| vec![item.cell()]).collect())
    }

    /// Only the columns for which `keep`, given the index and the name, is true.
    pub fn keeping(mut self, keep: impl Fn(usize, &str) -> bool) -> Self {
        for index in (0..self.columns.len()).rev() {
            if !keep(index, self.columns[index]) {
                self.columns.remove(index);
                self.rows.iter_mut().for_each(|row| drop(row.remove(index)));
                self.shown -= usize::from(index < self.shown);
            }
        }
        self
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).is_some_and(Cell::is_number))
    }
}

/// A column's name in plain words: `expires_at` is "Expires", and `upstream_id` is "Line".
pub fn heading(column: &str) -> String {
    let words = match column {
        "upstream_id" => "line",
        "event_type" => "type",
        "before_cut_over" => "before cut-over",
        _ => column.strip_suffix("_id").or(column.strip_suffix("_at")).unwrap_or(column),
    };
    let (first, rest) = words.split_at_checked(1).unwrap_or((words, ""));
    first.to_uppercase() + &rest.replace('_', " ")
}

pub fn counted(count: impl Into<i128>, one: &str, many: &str) -> String {
    let count = count.into();
    format!("{count} {}", if count == 1 { one } else { many })
}

#[derive(Debug, Clone)]
pub struct Section {
    pub title: String,
    /// Sentences to read with the table.
    pub notes: Vec<String>,
    pub table: Table,
}

impl Section {
    pub fn new(title: &str, table: Table) -> Self {
        Self { title: title.to_owned(), notes: Vec::new(), table }
    }

    pub fn of<R: Row>(title: &str, rows: &[R]) -> Self {
        Self::new(title, Table::of(rows))
    }

    pub fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Says so if the table has fewer rows than there are.
    pub fn first_of(self, all: u64) -> Self {
        let shown = self.table.rows.len() as u64;
        if shown < all { self.noting(format!("These are the first {shown} of {all}.")) } else { self }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Document {
    pub title: String,
    pub subtitle: Option<String>,
    pub sections: Vec<Section>,
}

/// A result that people read, as well as programs.
pub trait Present: Serialize {
    fn document(&self) -> Document;
}

impl<R: Row> Present for R {
    fn document(&self) -> Document {
        Document { sections: vec![Section::new("", Table::record(self))], ..Document::default() }
    }
}

impl<R: Row> Present for Vec<R> {
    fn document(&self) -> Document {
        Document { sections: vec![Section::of("", self)], ..Document::default() }
    }
}

/// A cell for people: thousands grouped, and times to the minute in the ledger's zone.
pub fn readable(cell: &Cell, zone: &TimeZone) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) => text.clone(),
        Cell::Money(money) => grouped(&money.decimal().to_string()),
        Cell::Count(count) => count.to_string(),
        Cell::Time(time) => time.in_zone(zone).strftime("%Y-%m-%d %H:%M").to_string(),
        Cell::Day(day) => day.to_string(),
    }
}

pub fn grouped(number: &str) -> String {
    let mut text = number.to_owned();
    let (first_digit, mut at) = (usize::from(number.starts_with('-')), number.find('.').unwrap_or(number.len()));
    while at > first_digit + 3 {
        at -= 3;
        text.insert(at, ',');
    }
    text
}

#[cfg(test)]
mod tests {
    #[test]
    fn thousands_are_grouped() {
        let grouped = ["0.50", "-999.999", "-1000", "1234567.89"].map(super::grouped);
        assert_eq!(grouped, ["0.50", "-999.999", "-1,000", "1,234,567.89"]);
    }
}
