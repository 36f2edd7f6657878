//! A first look at the records of an `.xls` workbook, for two things that calamine does not give: the number formats,
//! which hold an id's leading zeros, and how much text it would copy, before it does.

use std::collections::HashMap;
use std::io::{self, Cursor};

use super::book::{LARGEST_FILE, LARGEST_UNPACKED, MIB, within};
use crate::files::source::head;

const FORMULA: usize = 0x06;
const CONTINUE: usize = 0x3C;
const SHEET: usize = 0x85;
const NUMBERS: usize = 0xBD;
const STYLE: usize = 0xE0;
const STRINGS: usize = 0xFC;
const STRING_CELL: usize = 0xFD;
const NUMBER: usize = 0x203;
const ARRAY_FORMULA: usize = 0x221;
const SHORT_NUMBER: usize = 0x27E;
const FORMAT: usize = 0x41E;
const SHARED_FORMULA: usize = 0x4BC;

#[derive(Default)]
pub struct Formats {
    codes: HashMap<usize, String>,
    /// The format of each style.
    styles: Vec<usize>,
    /// The style of each number, by sheet, row and column.
    cells: HashMap<(usize, u16, u16), u16>,
}

impl Formats {
    pub fn of(file: &[u8]) -> io::Result<Self> {
        let stream = workbook_stream(file)?;
        let built_in = [(9, "0%"), (10, "0.00%"), (22, "m/d/yy h:mm")].map(|(id, code)| (id, code.to_owned()));
        let mut formats = Self { codes: built_in.into(), ..Self::default() };
        let (mut sheets, mut sheet, mut lengths) = (HashMap::new(), 0, Vec::new());
        let (mut copied, mut shared) = (0_usize, 0);
        let mut records = Records { stream: &stream, at: 0 }.peekable();
        while let Some((start, kind, data)) = records.next() {
            sheet = sheets.get(&start).copied().unwrap_or(sheet);
            let word = |at: usize| number(data, at, 2).unwrap_or(0);
            let mut styled = |column: usize, style: usize| {
                formats.cells.insert((sheet, word(0) as u16, column as u16), style as u16);
            };
            match kind {
                NUMBER | SHORT_NUMBER => styled(word(2), word(4)),
                NUMBERS => (0..data.len().saturating_sub(6) / 6).for_each(|at| styled(word(2) + at, word(4 + 6 * at))),
                FORMULA => {
                    styled(word(2), word(4));
                    copied = copied.saturating_add(shared);
                }
                SHARED_FORMULA | ARRAY_FORMULA => shared = shared.max(data.len()),
                SHEET => {
                    let place = sheets.len();
                    if sheets.insert(number(data, 0, 4).unwrap_or(0), place).is_some() {
                        return Err(io::Error::other("this is not a readable .xls workbook: two sheets are one"));
                    }
                }
                STYLE => formats.styles.push(word(2)),
                // The marks that matter are ASCII, in one byte or two.
                FORMAT => {
                    let code = data.iter().skip(5).filter(|byte| **byte != 0).map(|byte| char::from(*byte));
                    formats.codes.insert(word(0), code.collect());
                }
                STRINGS => {
                    let more = std::iter::from_fn(|| records.next_if(|record| record.1 == CONTINUE));
                    lengths = string_lengths(data.get(8..).unwrap_or_default(), more.map(|record| record.2));
                }
                STRING_CELL => {
                    let length = number(data, 6, 4).and_then(|index| lengths.get(index).copied());
                    copied = copied.saturating_add(length.unwrap_or(u16::MAX).into());
                }
                _ => {}
            }
        }
        within(copied.div_ceil(MIB), LARGEST_UNPACKED / MIB, "MiB of text").map(|()| formats)
    }

    pub fn at(&self, sheet: usize, row: usize, column: usize) -> &str {
        let style = self.cells.get(&(sheet, row as u16, column as u16));
        style.and_then(|style| self.codes.get(self.styles.get(usize::from(*style))?)).map_or("", String::as_str)
    }
}

fn workbook_stream(file: &[u8]) -> io::Result<Vec<u8>> {
    let damaged = |error| io::Error::other(format!("this is not a readable .xls workbook: {error}"));
    let mut compound = cfb::CompoundFile::open(Cursor::new(file)).map_err(damaged)?;
    let name = ["Workbook", "Book"].into_iter().find(|name| compound.is_stream(name)).ok_or_else(|| {
        io::Error::other("this is a workbook with a password, or another Office file; save it as plain .xlsx or CSV")
    })?;
    compound.open_stream(name).and_then(|part| head(part, LARGEST_FILE)).map_err(damaged)
}

struct Records<'a> {
    stream: &'a [u8],
    at: usize,
}

impl<'a> Iterator for Records<'a> {
    /// Where it starts, its kind and its data.
    type Item = (usize, usize, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        self.at += 4 + number(self.stream, start + 2, 2)?;
        Some((start, number(self.stream, start, 2)?, self.stream.get(start + 4..self.at)?))
    }
}

/// In characters. A string that runs on into the next record says again there how wide its characters are.
fn string_lengths<'a>(mut rest: &'a [u8], mut more: impl Iterator<Item = &'a [u8]>) -> Vec<u16> {
    let mut next = || {
        while rest.is_empty() {
            rest = more.next()?;
        }
        let (length, mut flags) = (number(rest, 0, 2)?, number(rest, 2, 1)?);
        let [runs, extra] = [(8, 2), (4, 4)].map(|(flag, size)| if flags & flag == 0 { 0 } else { size });
        let (mut left, mut trailing) = (length, 4 * number(rest, 3, runs)? + number(rest, 3 + runs, extra)?);
        rest = &rest[3 + runs + extra..];
        loop {
            let width = 1 + (flags & 1);
            let here = left.min(rest.len() / width);
            (left, rest) = (left - here, &rest[here * width..]);
            if left == 0 {
                break;
            }
            let (wide, text) = more.next()?.split_first()?;
            (flags, rest) = (usize::from(*wide), text);
        }
        while trailing > rest.len() {
            (trailing, rest) = (trailing - rest.len(), more.next()?);
        }
        rest = &rest[trailing..];
        Some(length as u16)
    };
    std::iter::from_fn(&mut next).collect()
}

pub fn number(bytes: &[u8], at: usize, size: usize) -> Option<usize> {
    let little_endian = bytes.get(at..at + size)?.iter().rev();
    Some(little_endian.fold(0_usize, |sum, byte| sum.saturating_mul(256).saturating_add(usize::from(*byte))))
}
