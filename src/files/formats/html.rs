//! The tables of a web page, which many shops' "Export to Excel" really gives. Each is a sheet, named by its number.

use std::io::{self, Read};

use super::book::Book;
use super::grid::Cell;
use super::markup::{Node, walk};

pub fn read(input: impl Read, book: &mut Book) -> io::Result<()> {
    let (mut tables, mut depth, mut row, mut column) = (0, 0_usize, 0_usize, 0_usize);
    // The text and the width of the cell being read.
    let mut open: Option<(String, usize)> = None;
    walk(input, true, &["script", "style"], |node| {
        if let Node::Open("table" | "tr" | "td" | "th", _) | Node::Close("table" | "tr" | "td" | "th") = node
            && let Some((text, width)) = open.take()
        {
            let words: Vec<&str> = text.split_ascii_whitespace().collect();
            book.put(row.saturating_sub(1), column, Cell::text(&words.join(" ")))?;
            column = column.saturating_add(width);
        }
        match (node, &mut open) {
            (Node::Open("table", _), _) => {
                (tables, depth, row) = (tables + 1, depth + 1, 0);
                book.begin(&tables.to_string(), true)?;
            }
            (Node::Close("table"), _) => depth = depth.saturating_sub(1),
            (Node::Open("tr", _), _) => (row, column) = (row + 1, 0),
            (Node::Open("td" | "th", tag), _) if tag.count("rowspan") > Some(1) && row > 1 => {
                let why = "the table has a cell that spans rows; open it in a spreadsheet and save it as .xlsx";
                return Err(io::Error::other(why));
            }
            (Node::Open("td" | "th", tag), _) => open = Some((String::new(), tag.count("colspan").unwrap_or(1).max(1))),
            (Node::Open("br", _), Some((text, _))) => text.push(' '),
            (Node::Text(more), Some((text, _))) => text.push_str(more),
            _ => {}
        }
        Ok(())
    })?;
    if depth > 0 { Err(io::Error::other("the file ends before its table does")) } else { Ok(()) }
}
