//! The formats that a result can take.

use std::io::Write;

use jiff::tz::TimeZone;

use super::table::Present;
use super::xlsx::Workbook;
use super::{csv, html, text};
use crate::error::Result;
use crate::ledger::string_enum;
use crate::store;

string_enum! {
    Format { Text, Json, Csv, Xlsx, Html }
}

impl Format {
    pub const fn kind(self) -> FileKind {
        let (extension, media_type) = match self {
            Self::Text => ("txt", "text/plain; charset=utf-8"),
            Self::Json => ("json", "application/json"),
            Self::Csv => ("csv", "text/csv; charset=utf-8"),
            Self::Xlsx => ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            Self::Html => ("html", "text/html; charset=utf-8"),
        };
        FileKind { extension, media_type }
    }
}

pub fn present(result: &impl Present, format: Format, zone: &TimeZone, out: &mut dyn Write) -> Result<()> {
    match format {
        Format::Text => text::document(&result.document(), zone, out),
        Format::Csv => csv::document(&result.document(), out),
        Format::Json => json(result, out),
        Format::Xlsx => Workbook::of(&result.document(), zone, store::now())?.finish(out),
        Format::Html => html::document(&result.document(), zone, out),
    }
}

pub fn json(result: &impl serde::Serialize, out: &mut dyn Write) -> Result<()> {
    serde_json::to_writer_pretty(&mut *out, result)?;
    Ok(writeln!(out)?)
}

#[derive(Debug, Clone, Copy)]
pub struct FileKind {
    pub extension: &'static str,
    pub media_type: &'static str,
}
