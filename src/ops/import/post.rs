//! Posting one chunk of checked rows.

use std::collections::HashSet;

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::ledger::discrepancy::{Discrepancy, DiscrepancyKind};
use crate::ledger::grant::{Grant, GrantStatus};
use crate::ledger::journal::Cause;
use crate::ledger::line::Line;
use crate::ledger::money::{Currency, Minor};
use crate::ledger::time::Time;
use crate::ops::lines::Choice;
use crate::store::Connection;
use crate::store::books::Books;
use crate::store::load::among;
use crate::store::rows::decompress;
use crate::store::schema::grants;

/// A row with its line and its times settled. The JSON of this type is a stored format.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Planned {
    pub row: u64,
    pub key: String,
    pub line_id: String,
    pub customer_id: Option<String>,
    pub website_id: Option<String>,
    pub currency: Currency,
    pub amount: Minor,
    pub issued_at: Time,
    pub expires_at: Option<Time>,
    pub note: Option<String>,
    pub cut_over: Option<Time>,
}

impl Planned {
    /// Fills in what the row knows of its line, unless the two disagree.
    pub fn fit(&self, line: &mut Line, is_new: bool) -> Result<()> {
        if is_new {
            (line.cut_over, line.website_id) = (self.cut_over, self.website_id.clone());
        }
        let choice =
            Choice { customer_id: self.customer_id.as_deref(), currency: Some(self.currency), ..Choice::default() };
        choice.check(line.clone())?;
        if self.cut_over.is_some() && self.cut_over != line.cut_over {
            let has = line.cut_over.map_or("no cut-over".to_owned(), |at| format!("the cut-over {at}"));
            return Err(Error::conflict(format!(
                "line {:?} already exists with {has}; add to it without --as-of",
                line.id
            )));
        }
        line.customer_id = line.customer_id.take().or_else(|| self.customer_id.clone());
        Ok(())
    }
}

/// What to do if a line changed since its row was checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OnConflict {
    Refuse,
    /// Other chunks are posted already, so the row becomes a discrepancy.
    Record,
}

pub fn imported_keys(conn: &mut Connection, keys: &[String]) -> Result<HashSet<String>> {
    let found: Vec<Option<String>> = among!(conn, grants::import_key, keys, select(grants::import_key));
    Ok(found.into_iter().flatten().collect())
}

pub fn post(books: &mut Books<'_>, chunk: &[u8], author: &str, on_conflict: OnConflict) -> Result<()> {
    let rows: Vec<Planned> = serde_json::from_slice(&decompress(chunk)?)?;
    let done = imported_keys(books.conn, &rows.iter().map(|row| row.key.clone()).collect::<Vec<_>>())?;
    books.open_lines(rows.iter().map(|row| &row.line_id))?;
    let cause = Cause { event: None, author: Some(author.to_owned()) };
    let (mut grants, mut new_lines) = (Vec::new(), Vec::new());
    for row in rows.into_iter().filter(|row| !done.contains(&row.key)) {
        let fitted = match books.find_line(&row.line_id)? {
            Some(line) => row.fit(line, false),
            None => {
                new_lines.push(row.line_id.clone());
                row.fit(books.create_line(&row.line_id, row.currency)?, true)
            }
        };
        if let Err(error) = fitted.map_err(|error| error.context(format!("row {}", row.row))) {
            if on_conflict == OnConflict::Refuse {
                return Err(error);
            }
            let conflict = Discrepancy::new(DiscrepancyKind::ImportConflict, None, Some(&row.line_id), Some(&row.key));
            let conflict = Discrepancy { detail: Some(error.message), ..conflict.of(row.currency.of(row.amount)) };
            books.replace_discrepancies(&[], vec![conflict]);
            continue;
        }
        books.unsettle(&row.line_id, cause.clone());
        let Planned { key, line_id, currency, amount, issued_at, expires_at, note, .. } = row;
        grants.push(Grant {
            id: books.next_id::<Grant>()?,
            line_id,
            currency,
            status: GrantStatus::Active,
            amount,
            issued_at,
            expires_at,
            edits: Vec::new(),
            note,
            requested_by: author.to_owned(),
            decided_by: None,
            import_key: Some(key),
        });
    }
    books.conn.insert(&grants)?;
    // Grants first, so that a line's history opens with its credit.
    books.settle()?;
    books.post_waiting_orders(&new_lines, &cause)
}
