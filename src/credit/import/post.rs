//! Posting one chunk of checked rows.

use std::collections::HashSet;

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use crate::credit::lines::LineSelector;
use crate::error::{Error, Result};
use crate::ledger::{Currency, Debit, Discrepancy, DiscrepancyKind, Effect, Grant, Line, Minor, Origin, Time};
use crate::store::jobs::Job;
use crate::store::load::among;
use crate::store::planner::is_active;
use crate::store::schema::{debits, grants};
use crate::store::{Connection, WriteTx, compress, decompress};

/// The most rows that are posted in one write.
pub const CHUNK: usize = 100;

/// The prefix of the import keys that `--mode set` writes. Later imports skip these when they look for repeated rows.
pub const SET_KEY: &str = "set";

/// A row with its line and its times resolved. The JSON of this type is a stored format.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Planned {
    pub row: u64,
    pub key: String,
    pub line_id: String,
    pub customer_id: Option<String>,
    pub website_id: Option<String>,
    pub currency: Currency,
    /// Below zero for a debit.
    pub amount: Minor,
    pub issued_at: Time,
    pub expires_at: Option<Time>,
    pub note: Option<String>,
    pub cut_over: Option<Time>,
    #[serde(default, rename = "doubt_until")]
    pub cut_over_day_end: Option<Time>,
    /// A debit by `--mode set`, which must not take credit that is held when it is posted.
    #[serde(default)]
    pub spares_holds: bool,
    /// The file gave `issued_at`.
    #[serde(skip)]
    pub is_dated: bool,
    #[serde(skip)]
    pub is_blank: bool,
}

impl Planned {
    /// Refuses a line in another currency, or another customer's.
    pub fn check(&self, line: &Line) -> Result<()> {
        let (customer_id, currency) = (self.customer_id.as_deref(), Some(self.currency));
        LineSelector { customer_id, currency, ..LineSelector::default() }.check(line.clone()).map(drop)
    }

    fn check_holds(&self, tx: &mut WriteTx<'_>) -> Result<()> {
        if !self.spares_holds || self.amount >= 0 {
            return Ok(());
        }
        let holds = tx.holds(&self.line_id)?;
        let held = tx.find_line_mut(&self.line_id)?.filter(|line| line.held(&holds) > 0);
        held.map_or(Ok(()), |line| Ok(line.check_available(-self.amount, &holds)?))
    }

    /// Fills in what the row knows of its line, unless the two disagree. A line's first credit sets its cut-over.
    pub fn fit(&self, line: &mut Line, is_new: bool, is_first_credit: bool) -> Result<()> {
        if is_new {
            line.website_id.clone_from(&self.website_id);
        }
        self.check(line)?;
        if is_first_credit && line.cut_over.is_none() {
            (line.cut_over, line.cut_over_day_end) = (self.cut_over, self.cut_over_day_end);
        }
        if self.cut_over.is_some() && self.cut_over != line.cut_over {
            let has = line.cut_over.map_or("no cut-over".to_owned(), |at| format!("the cut-over {at}"));
            return Err(Error::conflict(format!(
                "line {:?} already exists with {has} and with credit; without --as-of, this amount is added to its balance, and with --mode set it replaces it",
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
    let debited: Vec<Option<String>> = among!(conn, debits::import_key, keys, select(debits::import_key));
    Ok(found.into_iter().chain(debited).flatten().collect())
}

/// Those of these lines that have a grant that counts.
pub fn credited(conn: &mut Connection, line_ids: &[String]) -> Result<HashSet<String>> {
    let found: Vec<String> = among!(conn, grants::line_id, line_ids, filter(is_active()), select(grants::line_id));
    Ok(found.into_iter().collect())
}

pub fn packed(rows: &[Planned]) -> Result<Vec<u8>> {
    compress(&serde_json::to_vec(rows)?)
}

fn rows_of(chunk: &[u8]) -> Result<Vec<Planned>> {
    Ok(serde_json::from_slice(&decompress(chunk)?)?)
}

fn leave_out(tx: &mut WriteTx<'_>, row: &Planned, why: &str) {
    let conflict = Discrepancy::new(DiscrepancyKind::ImportConflict, None, Some(&row.line_id), Some(&row.key));
    let detail = Some(format!("row {}: {why}", row.row));
    tx.add_effect(&row.line_id, Effect::LeftOut(conflict.id.clone()));
    tx.replace_discrepancies(&[], vec![Discrepancy { detail, ..conflict.of(row.currency.of(row.amount)) }]);
}

/// The one step of an import's job. A chunk that the books refused, as for an overflow, is left out row by row.
pub fn step(tx: &mut WriteTx<'_>, job: &Job) -> Result<()> {
    match &job.refusal {
        Some(why) => rows_of(&job.payload)?.iter().for_each(|row| leave_out(tx, row, why)),
        None => post(tx, &job.payload, &job.author, OnConflict::Record)?,
    }
    tx.attach_effects(job.action.unwrap_or_default())
}

/// For an erasure: gives a job's payload with each row's note changed. `edit` is also given the row's line.
pub fn edit_notes(job: &Job, mut edit: impl FnMut(&str, &mut Option<String>)) -> Result<Vec<u8>> {
    let mut rows = rows_of(&job.payload)?;
    rows.iter_mut().for_each(|row| edit(&row.line_id, &mut row.note));
    packed(&rows)
}

pub fn post(tx: &mut WriteTx<'_>, chunk: &[u8], author: &str, on_conflict: OnConflict) -> Result<()> {
    let rows = rows_of(chunk)?;
    let done = imported_keys(tx.db()?, &rows.iter().map(|row| row.key.clone()).collect::<Vec<_>>())?;
    tx.preload_lines(rows.iter().map(|row| &row.line_id))?;
    let dated: Vec<String> = rows.iter().filter(|row| row.cut_over.is_some()).map(|row| row.line_id.clone()).collect();
    let mut credited = credited(tx.db()?, &dated)?;
    tx.preload_holds(rows.iter().filter(|row| row.spares_holds && row.amount < 0).map(|row| &row.line_id))?;
    let (mut grants, mut debits) = (Vec::new(), Vec::new());
    for row in rows.into_iter().filter(|row| !done.contains(&row.key)) {
        let (spared, is_first_credit) = (row.check_holds(tx), credited.insert(row.line_id.clone()));
        let (line, is_new) = match tx.find_line_mut(&row.line_id)? {
            Some(line) => (line, false),
            None => (tx.create_line(&row.line_id, row.currency)?, true),
        };
        let had_owner = is_new || line.customer_id.is_some();
        match spared.and_then(|()| row.fit(line, is_new, is_first_credit)) {
            Ok(()) => {}
            Err(error) if on_conflict == OnConflict::Refuse => return Err(error.context(format!("row {}", row.row))),
            Err(error) => {
                leave_out(tx, &row, &error.to_string());
                continue;
            }
        }
        let line = line.clone();
        let Planned { amount, issued_at: at, expires_at, note, cut_over, .. } = row;
        let import_key = Some(row.key);
        if amount < 0 {
            let debit = Debit::new(tx.next_id::<Debit>()?, &line, -amount, at, Origin::ImportDebit, author);
            tx.add_effect(&line.id, Effect::Debited(debit.id));
            debits.push(Debit { note, import_key, cut_over, ..debit });
        } else {
            let grant = Grant::new(tx.next_id::<Grant>()?, &line, amount, at, author);
            tx.add_effect(&line.id, Effect::Granted(grant.id));
            grants.push(Grant { expires_at, note, import_key, origin: Origin::Import, cut_over, ..grant });
        }
        if let Some(after) = line.customer_id.filter(|_| !had_owner) {
            tx.add_effect(&line.id, Effect::Owned { before: None, after });
        }
    }
    tx.insert(&grants)?;
    tx.insert(&debits)
}
