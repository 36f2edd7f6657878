//! Checking every row of a table against the file and the ledger, without writing.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::post::{Planned, imported_keys};
use super::{Import, ImportTotal, Imported, ImportedRow};
use crate::error::{Error, Result};
use crate::import::{self, CreditRow, Source};
use crate::ledger::journal::hash_of;
use crate::ledger::line::Line;
use crate::ledger::money::{self, Currency, Minor};
use crate::ledger::time::Time;
use crate::ops::lines::Choice;
use crate::report::View;
use crate::store::load::{self, grouped};
use crate::store::rows::compress;

/// Rows posted in one write.
const CHUNK: usize = 250;
const ROWS_SHOWN: usize = 200;
const FAULTS_SHOWN: usize = 20;

#[derive(Default)]
struct Plan {
    cut_over: Option<Time>,
    chunks: Vec<Vec<u8>>,
    imported: Imported,
    totals: BTreeMap<Currency, Minor>,
    /// The lines as the rows so far would leave them.
    lines: HashMap<String, Line>,
    /// Equal rows in one file are separate grants.
    occurrences: HashMap<Vec<u8>, u64>,
    faults: Vec<String>,
}

/// Gives the new rows as compressed chunks, or every fault that was found.
pub fn plan(
    view: &mut View<'_>,
    source: &Source,
    import: &Import,
    progress: &dyn Fn(),
) -> Result<(Vec<Vec<u8>>, Imported)> {
    let mut plan = Plan { cut_over: import.as_of.map(|when| when.start(view.zone)), ..Plan::default() };
    if let Some(when) = import.as_of.filter(|_| plan.cut_over > Some(view.now)) {
        return Err(Error::invalid("asOf", format!("{when} is in the future, so no balance can reflect it")));
    }
    let mut rows = import::credits(source, &import.table)?.peekable();
    while rows.peek().is_some() && plan.faults.len() < FAULTS_SHOWN {
        let mut readable = Vec::new();
        for row in rows.by_ref().take(CHUNK) {
            match row {
                Ok(row) => readable.push(row),
                Err(error) => plan.faults.push(error.to_string()),
            }
        }
        plan.add_chunk(view, source.name(), readable)?;
        progress();
    }
    if !plan.faults.is_empty() {
        plan.faults.truncate(FAULTS_SHOWN);
        return Err(
            Error::bad_request(format!("nothing was imported:\n{}", plan.faults.join("\n"))).coded("invalid_file")
        );
    }
    let totals = plan.totals.into_iter().map(|(currency, total)| ImportTotal { currency, amount: currency.of(total) });
    Ok((plan.chunks, Imported { dry_run: import.dry_run, totals: totals.collect(), ..plan.imported }))
}

impl Plan {
    fn add_chunk(&mut self, view: &mut View<'_>, file: &str, rows: Vec<CreditRow>) -> Result<()> {
        let keys: Vec<String> = rows.iter().map(|row| self.key(row)).collect();
        let done: HashSet<String> = imported_keys(view.conn, &keys)?;
        let unnamed: Vec<String> =
            rows.iter().filter(|row| row.upstream_id.is_none()).filter_map(|row| row.customer_id.clone()).collect();
        let owned = grouped(load::lines_of_customers(view.conn, &unnamed)?, |line| {
            line.customer_id.as_deref().unwrap_or_default()
        });
        let mut planned = Vec::new();
        for (row, key) in rows.into_iter().zip(keys) {
            let number = row.row;
            if done.contains(&key) {
                self.imported.skipped += 1;
                continue;
            }
            match self.resolve(view, row, key, &owned) {
                Ok(row) => planned.push(row),
                Err(error) => self.faults.push(format!("{file}, row {number}: {error}")),
            }
        }

        let ids: Vec<String> =
            planned.iter().map(|row| row.line_id.clone()).filter(|id| !self.lines.contains_key(id)).collect();
        self.lines.extend(load::lines(view.conn, &ids)?.into_iter().map(|line| (line.id.clone(), line)));
        let new: Vec<String> = ids.into_iter().filter(|id| !self.lines.contains_key(id)).collect();
        self.imported.waiting_orders += load::orders_waiting_for(view.conn, &new)?.len() as u64;
        for row in &planned {
            if let Err(error) = self.count(row) {
                self.faults.push(format!("{file}, row {}: {error}", row.row));
            }
        }
        if !planned.is_empty() {
            self.chunks.push(compress(&serde_json::to_vec(&planned)?)?);
        }
        Ok(())
    }

    /// What the row says, and how many equal rows came before it. This is a stored format.
    fn key(&mut self, row: &CreditRow) -> String {
        let line = match &row.upstream_id {
            Some(id) => [Some(id.clone()), None, None],
            None => [None, row.customer_id.clone(), row.website_id.clone()],
        };
        let [issued, expires] = [row.issued, row.expires].map(|when| when.map(|when| when.to_string()));
        let said = [Some(row.currency.of(row.amount).to_string()), issued, expires, row.note.clone()];
        let content = hash_of(line.iter().chain(&said).map(|part| part.as_deref().unwrap_or_default().as_bytes()));
        let prefix = hex::encode(&content[..16]);
        let occurrence = self.occurrences.entry(content).or_default();
        *occurrence += 1;
        format!("{prefix}-{occurrence}")
    }

    fn resolve(
        &self,
        view: &View<'_>,
        row: CreditRow,
        key: String,
        owned: &HashMap<String, Vec<Line>>,
    ) -> Result<Planned> {
        let choice = Choice {
            line_id: None,
            customer_id: row.customer_id.as_deref(),
            currency: Some(row.currency),
            website_id: row.website_id.as_deref(),
        };
        let own_lines = row.customer_id.as_ref().and_then(|id| owned.get(id)).map_or(&[][..], Vec::as_slice);
        let line_id = match row.upstream_id {
            Some(id) => id,
            None => {
                choice.among(own_lines)?.map_or_else(|| choice.made_up_id(row.currency), |line| Ok(line.id.clone()))?
            }
        };
        let issued_at = row.issued.map(|when| when.start(view.zone));
        let expires_at = row.expires.map(|when| when.end(view.zone));
        if issued_at.zip(expires_at).is_some_and(|(issued, expires)| issued > expires) {
            return Err(Error::bad_request("it expires before it is issued"));
        }
        let CreditRow { row, customer_id, website_id, currency, amount, note, .. } = row;
        let (issued_at, cut_over) = (issued_at.or(self.cut_over).unwrap_or(view.now), self.cut_over);
        Ok(Planned {
            row,
            key,
            line_id,
            customer_id,
            website_id,
            currency,
            amount,
            issued_at,
            expires_at,
            note,
            cut_over,
        })
    }

    fn count(&mut self, row: &Planned) -> Result<()> {
        let new_line = !self.lines.contains_key(&row.line_id);
        let line =
            self.lines.entry(row.line_id.clone()).or_insert_with(|| Line::new(row.line_id.clone(), 0, row.currency));
        row.fit(line, new_line)?;
        line.balance = money::add(line.balance, row.amount)?;
        let total = self.totals.entry(row.currency).or_default();
        *total = money::add(*total, row.amount)?;
        self.imported.added += 1;
        self.imported.new_lines += u64::from(new_line);
        if self.imported.rows.len() < ROWS_SHOWN {
            let Planned { row, line_id, customer_id, currency, amount, issued_at, expires_at, .. } = row.clone();
            let amount = currency.of(amount);
            self.imported.rows.push(ImportedRow {
                row,
                upstream_id: line_id,
                new_line,
                customer_id,
                amount,
                currency,
                issued_at,
                expires_at,
            });
        }
        Ok(())
    }
}
