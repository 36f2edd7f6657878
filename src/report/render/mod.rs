//! Tables and documents as bytes.

pub mod csv;
pub mod text;

use std::io::Write;

use jiff::tz::TimeZone;

use super::table::{Cell, Present, Table};
use super::{Listing, View};
use crate::error::Result;
use crate::ledger::words;

words! {
    Format { Text, Json, Csv }
}

pub fn present(result: &impl Present, format: Format, zone: &TimeZone, out: &mut dyn Write) -> Result<()> {
    match format {
        Format::Text => text::document(&result.document(), zone, out),
        Format::Csv => csv::document(&result.document(), out),
        Format::Json => json(result, out),
    }
}

pub fn json(result: &impl serde::Serialize, out: &mut dyn Write) -> Result<()> {
    serde_json::to_writer_pretty(&mut *out, result)?;
    Ok(writeln!(out)?)
}

/// Writes every row of a listing, in flat memory.
pub fn listing(listing: &impl Listing, view: &mut View<'_>, format: Format, out: &mut dyn Write) -> Result<()> {
    let (zone, mut is_first) = (view.zone, true);
    listing.each(view, |rows| {
        match format {
            Format::Text => text::table(&Table::of(&rows), zone, out)?,
            Format::Csv => csv::table(&Table::of(&rows), std::mem::take(&mut is_first), out)?,
            Format::Json => rows.iter().try_for_each(|row| -> Result<()> {
                out.write_all(if std::mem::take(&mut is_first) { b"[\n  " } else { b",\n  " })?;
                Ok(serde_json::to_writer(&mut *out, row)?)
            })?,
        }
        Ok(())
    })?;
    if format == Format::Json {
        writeln!(out, "{}]", if is_first { "[" } else { "\n" })?;
    }
    Ok(())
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

fn grouped(number: &str) -> String {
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
