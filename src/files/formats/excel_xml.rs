//! Excel 2003's XML, which Magento and many reports write.

use std::collections::HashMap;
use std::io::{self, Read};

use super::book::{self, Book};
use super::grid::Cell;
use super::markup::{Node, walk};
use crate::ledger::money::parse_decimal;

pub fn read(input: impl Read, book: &mut Book) -> io::Result<()> {
    let (mut formats, mut style) = (HashMap::new(), String::new());
    // Each counts from 1, and is that of the row or cell being read.
    let (mut row, mut column, mut merged) = (0_usize, 0_usize, 0);
    let (mut kind, mut text) = (String::new(), String::new());
    walk(input, false, &["comment"], |node| {
        match node {
            Node::Open("style", tag) => style = tag.get("id").unwrap_or_default(),
            Node::Open("numberformat", tag) => {
                let format = tag.get("format").unwrap_or_default();
                formats.insert(style.clone(), if format == "Percent" { "0%".to_owned() } else { format });
            }
            Node::Open("worksheet", tag) => {
                book.begin(&tag.get("name").unwrap_or_default(), true)?;
                row = 0;
            }
            Node::Open("row", tag) => {
                let next = row.saturating_add(1);
                (row, column, merged) = (tag.count("index").unwrap_or(next).max(next), 0, 0);
            }
            Node::Open("cell", tag) => {
                let next = column.saturating_add(merged).saturating_add(1);
                (column, merged) =
                    (tag.count("index").unwrap_or(next).max(next), tag.count("mergeacross").unwrap_or(0));
                style = tag.get("styleid").unwrap_or_default();
            }
            Node::Open("data" | "visible", tag) => (kind, text) = (tag.get("type").unwrap_or_default(), String::new()),
            Node::Text(more) => text.push_str(more),
            Node::Close("data") => {
                let cell = cell(&kind, &text, formats.get(&style).map_or("", String::as_str));
                book.put(row.saturating_sub(1), column.saturating_sub(1), cell)?;
            }
            Node::Close("visible") if text.contains("Hidden") => book.hide(),
            _ => {}
        }
        Ok(())
    })
}

fn cell(kind: &str, text: &str, format: &str) -> Cell {
    // Magento types `007` as a number too, and writes it in full.
    let is_digits = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_digit());
    let typed = match kind {
        "Number" if is_digits && (text.starts_with('0') || text.len() > 15) => None,
        "Number" => parse_decimal(text).ok().and(text.trim().parse().ok()).map(|number| book::number(number, format)),
        "DateTime" => text.trim().parse().ok().map(|time| book::date(time, format)),
        "Boolean" => Some(Cell::text(if text.trim() == "1" { "TRUE" } else { "FALSE" })),
        "Error" => Some(Cell::Unusable(text.to_owned())),
        _ => None,
    };
    typed.unwrap_or_else(|| Cell::text(text))
}
