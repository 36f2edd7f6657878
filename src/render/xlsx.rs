//! A workbook with a sheet for each section. Rows go to temporary files, so its size costs no memory.

use std::io::{Seek, Write};

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatAlign, Worksheet, XlsxError};

use super::table::{Cell, Document, Section, Table, heading, readable};
use crate::error::{Error, Result};
use crate::ledger::{Money, Time};

/// Under the format's 1,048,576, with room for a title and notes. More rows go on to another sheet.
const ROWS_OF_A_SHEET: u32 = 1_000_000;
/// A cell holds 32,767 UTF-16 units, and a character takes up to two.
const LONGEST_TEXT: usize = 16_000;
const LONGEST_NAME: usize = 26;
const WIDEST_COLUMN: usize = 48;
/// A spreadsheet's number keeps 15 digits.
const BEYOND_A_NUMBER: u64 = 1_000_000_000_000_000;

impl From<XlsxError> for Error {
    fn from(error: XlsxError) -> Self {
        Self::internal(format!("cannot make the workbook: {error}"))
    }
}

pub struct Workbook<'a> {
    book: rust_xlsxwriter::Workbook,
    zone: &'a TimeZone,
    /// What stands above each table.
    caption: String,
    rows_of_a_sheet: u32,
    /// The title of the last sheet's table, the row of its header, and the row to write next.
    title: String,
    header_row: u32,
    next_row: u32,
}

impl<'a> Workbook<'a> {
    /// The same document and time give the same bytes.
    pub fn of(document: &Document, zone: &'a TimeZone, made_at: Time) -> Result<Self> {
        let mut book = rust_xlsxwriter::Workbook::new();
        let made_at = ExcelDateTime::from_timestamp(made_at.0 / 1_000_000)?;
        book.set_properties(&DocProperties::new().set_creation_datetime(&made_at));
        let caption = [&document.title].into_iter().chain(&document.subtitle).cloned().collect::<Vec<_>>().join(". ");
        let mut workbook = Self {
            book,
            zone,
            caption,
            rows_of_a_sheet: ROWS_OF_A_SHEET,
            title: String::new(),
            header_row: 0,
            next_row: 0,
        };
        document.sections.iter().try_for_each(|section| workbook.section(section))?;
        Ok(workbook)
    }

    fn section(&mut self, Section { title, notes, table }: &Section) -> Result<()> {
        self.append(title, &table.clone().keeping(|index, _| table.is_record || index < table.shown), true)?;
        let first = self.next_row + 1;
        for (row, note) in (first..).zip(notes) {
            self.sheet()?.write_string_with_format(row, 0, shortened(note), &quiet())?;
        }
        Ok(())
    }

    /// Adds rows to the last sheet, or begins a sheet with them.
    pub fn append(&mut self, title: &str, table: &Table, begins: bool) -> Result<()> {
        if begins {
            self.begin(title, table)?;
        }
        let zone = self.zone;
        for cells in &table.rows {
            if self.next_row - self.header_row > self.rows_of_a_sheet {
                self.begin(&self.title.clone(), table)?;
            }
            let (header_row, row) = (self.header_row, self.next_row);
            let sheet = self.sheet()?;
            // Not every spreadsheet makes room for wrapped text by itself.
            if let Some(lines @ 2..) = cells.iter().map(lines_of).max() {
                sheet.set_row_height(row, 15 * lines.min(20) as u32)?;
            }
            (0..).zip(cells).try_for_each(|(column, cell)| write(sheet, row, column, cell, zone))?;
            sheet.autofilter(header_row, 0, row, cells.len().saturating_sub(1) as u16)?;
            self.next_row += 1;
        }
        Ok(())
    }

    fn begin(&mut self, title: &str, table: &Table) -> Result<()> {
        let name = self.free_name(title);
        let sheet = self.book.add_worksheet_with_constant_memory()?;
        sheet.set_name(name)?.set_landscape().set_print_fit_to_pages(1, 0).set_footer("&L&A&RPage &P of &N");
        let header_row = if self.caption.is_empty() { 0 } else { 3 };
        if header_row > 0 {
            sheet.write_string_with_format(0, 0, title, &Format::new().set_bold().set_font_size(14))?;
            sheet.write_string_with_format(1, 0, shortened(&self.caption), &quiet())?;
        }
        let header = Format::new().set_bold().set_font_color("#FFFFFF").set_background_color("#1F3A5F");
        for (index, name) in table.columns.iter().map(|column| heading(column)).enumerate() {
            let cells = table.rows.iter().filter_map(|row| row.get(index));
            // Room for a currency's code or a time's seconds, and in the header for the filter's button.
            let widest = cells.map(|cell| readable(cell, self.zone).chars().count() + 6).max().unwrap_or(0);
            let (least, align, indent) =
                if table.is_numeric(index) { (16, FormatAlign::Right, 1) } else { (0, FormatAlign::Left, 0) };
            sheet.set_column_width(index as u16, widest.max(name.len() + 6).clamp(least, WIDEST_COLUMN) as u32)?;
            let format = header.clone().set_align(align).set_indent(indent);
            sheet.write_string_with_format(header_row, index as u16, name, &format)?;
        }
        sheet.set_freeze_panes(header_row + 1, 0)?.set_repeat_rows(header_row, header_row)?;
        (self.title, self.header_row, self.next_row) = (title.to_owned(), header_row, header_row + 1);
        Ok(())
    }

    /// Names are short, unlike each other, and without the characters that formulas use.
    fn free_name(&mut self, title: &str) -> String {
        let plain: String = title.chars().filter(|c| !r"[]:*?/\'".contains(*c)).take(LONGEST_NAME).collect();
        let plain = if plain.is_empty() { "Sheet" } else { plain.trim_end() };
        let taken: Vec<String> = self.book.worksheets().iter().map(|sheet| sheet.name().to_lowercase()).collect();
        let mut names = std::iter::once(plain.to_owned()).chain((2..).map(|number| format!("{plain} {number}")));
        names.find(|name| !taken.contains(&name.to_lowercase())).unwrap_or_default()
    }

    fn sheet(&mut self) -> Result<&mut Worksheet> {
        self.book.worksheets_mut().last_mut().ok_or_else(|| Error::internal("the workbook has no sheet"))
    }

    pub fn finish(mut self, out: &mut dyn Write) -> Result<()> {
        let mut file = tempfile::tempfile()?;
        self.book.save_to_writer(&mut file)?;
        file.rewind()?;
        std::io::copy(&mut file, out)?;
        Ok(())
    }
}

/// What a spreadsheet cannot hold exactly as a number or a date is written as text.
fn write(sheet: &mut Worksheet, row: u32, column: u16, cell: &Cell, zone: &TimeZone) -> Result<()> {
    let plain = Format::new().set_align(FormatAlign::Top);
    let date = |time: DateTime, pattern: &str| {
        Some((excel_time(time)?.to_excel(), plain.clone().set_num_format(pattern).set_align(FormatAlign::Left)))
    };
    // The one place where money becomes a float, because xlsx has no other number. The nearest float to a decimal
    // of up to 15 digits prints as those same digits, and no arithmetic is done on it.
    let number = |digits: i64, text: String, pattern: &str| {
        let value: f64 = text.parse().ok().filter(|_| digits.unsigned_abs() < BEYOND_A_NUMBER)?;
        Some((value, plain.clone().set_num_format(pattern)))
    };
    let as_number = match cell {
        Cell::Empty => return Ok(()),
        Cell::Text(_) => None,
        Cell::Money(money) => number(money.minor, money.decimal().to_string(), &pattern(*money)),
        Cell::Count(count) => number(*count, count.to_string(), "0_W"),
        Cell::Time(time) => date(time.in_zone(zone).datetime(), "yyyy-mm-dd hh:mm:ss"),
        Cell::Day(day) => date(day.0.into(), "yyyy-mm-dd"),
    };
    if let Some((value, format)) = as_number {
        sheet.write_number_with_format(row, column, value, &format)?;
    } else {
        let text = shortened(&readable(cell, zone));
        let format = if lines_of(cell) > 1 { plain.set_text_wrap() } else { plain };
        // A string is never run as a formula, and `@` keeps it text if someone edits the cell.
        sheet.write_string_with_format(row, column, text, &format.set_num_format("@"))?;
    }
    Ok(())
}

/// An estimate, which allows for lines that break between words.
fn lines_of(cell: &Cell) -> usize {
    if let Cell::Text(text) = cell { text.chars().count().div_ceil(WIDEST_COLUMN - 8) } else { 1 }
}

fn pattern(Money { currency, .. }: Money) -> String {
    let point = if currency.decimals() > 0 { "." } else { "" };
    format!("#,##0{point}{} \"{currency}\"_W", "0".repeat(currency.decimals() as usize))
}

fn excel_time(time: DateTime) -> Option<ExcelDateTime> {
    let day = ExcelDateTime::from_ymd(time.year().try_into().ok()?, time.month() as u8, time.day() as u8).ok()?;
    day.and_hms(time.hour() as u16, time.minute() as u8, time.second()).ok()
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(LONGEST_TEXT).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

fn quiet() -> Format {
    Format::new().set_font_color("#566173")
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx};

    use super::*;
    use crate::ledger::Currency;

    /// Each sheet's name and cells, with two rows to a sheet.
    fn read_back(cells: Vec<Cell>) -> Vec<(String, Vec<Data>)> {
        let rows = cells.into_iter().map(|cell| vec![cell]).collect();
        let (zone, mut bytes) = (TimeZone::UTC, Vec::new());
        let mut workbook = Workbook::of(&Document::default(), &zone, Time(0)).unwrap();
        workbook.rows_of_a_sheet = 2;
        workbook.append("Entries", &Table { columns: vec!["value"], shown: 1, rows, is_record: false }, true).unwrap();
        workbook.finish(&mut bytes).unwrap();
        let sheets = Xlsx::new(std::io::Cursor::new(bytes)).unwrap().worksheets().into_iter();
        sheets.map(|(name, range)| (name, range.rows().flatten().cloned().collect())).collect()
    }

    #[test]
    fn rows_beyond_a_sheet_go_on_to_the_next_under_the_same_header() {
        let (header, number) = (Data::String("Value".into()), Data::Float);
        let wanted = [
            ("Entries".to_owned(), vec![header.clone(), number(1.0), number(2.0)]),
            ("Entries 2".to_owned(), vec![header, number(3.0)]),
        ];
        assert_eq!(read_back((1..=3).map(Cell::Count).collect()), wanted);
    }

    #[test]
    fn what_a_number_or_a_date_cannot_hold_is_text() {
        let usd: Currency = "USD".parse().unwrap();
        let amounts = [999_999_999_999_999, 1_000_000_000_000_001].map(|minor| Cell::Money(usd.of(minor)));
        let sheets = read_back([&amounts[..], &[Cell::Time(Time::DAWN)]].concat());
        assert_eq!(sheets[0].1[1..], [Data::Float(9_999_999_999_999.99), Data::String("10,000,000,000,000.01".into())]);
        assert_eq!(sheets[1].1[1], Data::String("0001-01-01 00:00".into()));
    }
}
