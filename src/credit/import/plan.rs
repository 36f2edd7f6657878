//! Checking every row of a table against the file and the ledger, without writing.

use std::collections::HashSet;

use super::post::{CHUNK, Planned, credited, imported_keys};
use super::projection::{FAULTS_SHOWN, Projection};
use super::request::{Import, ImportMode, Imported};
use super::seen::{Earlier, Keys};
use super::set::{self, Has, Targets};
use crate::app::View;
use crate::credit::lines::LineSelector;
use crate::error::{self, Error, Result};
use crate::files::{self, Column, CreditRow, ImportError, Rows, Source};
use crate::ledger::{Line, Time, When};
use crate::store::{grouped, load};

struct Plan {
    cut_over: Option<Time>,
    cut_over_day_end: Option<Time>,
    /// It is a list of balances, and nobody has said whether they add to what a line has.
    needs_mode: bool,
    keys: Keys,
    former_keys: Keys,
    earlier: Earlier,
    projection: Projection,
}

/// Gives the new rows as compressed chunks, or every fault that was found.
pub fn plan(view: &mut View, source: &Source, import: &Import, last_import: i64) -> Result<(Vec<Vec<u8>>, Imported)> {
    let cut_over = import.as_of.map(|when| when.start(view.zone));
    if let Some(when) = import.as_of.filter(|_| cut_over > Some(view.now)) {
        return Err(Error::invalid("asOf", format!("{when} is in the future, so no balance can reflect it")));
    }
    let mut rows = files::credits(source, &import.table).map_err(refused)?;
    let is_set = import.mode == Some(ImportMode::Set);
    let mut targets = is_set.then(|| Targets::new(cut_over.unwrap_or(view.now), rows.holds_balances()));
    rows.gives_blanks = is_set;
    let mut plan = Plan {
        cut_over,
        cut_over_day_end: import.as_of.filter(|when| matches!(when, When::Day(_))).map(|day| day.end(view.zone)),
        needs_mode: import.mode.is_none() && rows.holds_balances(),
        keys: Keys::default(),
        former_keys: Keys::default(),
        earlier: Earlier::default(),
        projection: Projection::new(view, source.name(), is_set || rows.has_debits())?,
    };
    while plan.projection.faults.len() < FAULTS_SHOWN {
        let chunk: Vec<_> = rows.by_ref().take(CHUNK).collect();
        if chunk.is_empty() {
            break;
        }
        let readable = chunk.into_iter().filter_map(|row| row.map_err(|fault| plan.projection.faults.push(fault)).ok());
        let readable: Vec<CreditRow> = readable.collect();
        match &mut targets {
            Some(targets) => plan.gather(view, readable, targets, &mut rows)?,
            None => plan.add(view, readable, &rows)?,
        }
    }
    if let Some(mut targets) = targets {
        for chunk in std::mem::take(&mut targets.rows).chunks(CHUNK) {
            plan.set(view, chunk, &targets, last_import)?;
        }
    }
    let (chunks, imported) = plan.projection.finish(view, &plan.earlier, rows.may_overdraw()).map_err(refused)?;
    Ok((chunks, Imported { dry_run: import.dry_run, mode: import.mode, cut_over, reading: rows.reading, ..imported }))
}

fn refused(error: Error) -> Error {
    match error.code {
        "invalid_file" => Error { message: format!("nothing was imported:\n{}", error.message), ..error },
        _ => error,
    }
}

impl Plan {
    fn add(&mut self, view: &mut View<'_>, rows: Vec<CreditRow>, table: &Rows<CreditRow>) -> Result<()> {
        let keys: Vec<[Option<String>; 2]> = rows
            .iter()
            .map(|row| [Some(self.keys.of(row)), as_read_by_0_1(row, table).map(|row| self.former_keys.of(&row))])
            .collect();
        let stored = imported_keys(view.conn, &keys.iter().flatten().flatten().cloned().collect::<Vec<_>>())?;
        let mut resolved = Vec::new();
        for ((number, row), keys) in self.resolve(view, rows)?.into_iter().zip(keys) {
            let [is_stored, was_stored] =
                keys.each_ref().map(|key| key.as_ref().is_some_and(|key| stored.contains(key)));
            let [key, _] = keys;
            match row {
                _ if was_stored && !is_stored => self.projection.skip_read_otherwise(number),
                Ok(row) => resolved.push((Planned { key: key.unwrap_or_default(), ..row }, is_stored)),
                Err(_) if is_stored => self.projection.imported.skipped += 1,
                Err(error) => self.projection.fault(number, ImportError::new(error)),
            }
        }
        let (known, _) = self.load_lines(view, resolved.iter().map(|(row, _)| row))?;
        self.earlier.load(view.conn, &known, view.zone)?;
        let mut new = Vec::new();
        for (mut row, is_stored) in resolved {
            if self.earlier.has(&mut row, is_stored, &mut self.keys, view.zone) {
                self.projection.skip(&row);
                continue;
            }
            if let Some(question) = self.mode_question(&row) {
                self.projection.fault(row.row, question.in_column(table.heading(Column::Balance).unwrap_or_default()));
                self.needs_mode = false;
            }
            self.projection.count(&row, &self.earlier);
            new.push(row);
        }
        self.projection.add_chunks(&new)
    }

    fn mode_question(&self, row: &Planned) -> Option<ImportError> {
        let line = self.projection.lines.get(&row.line_id).filter(|line| self.needs_mode && line.balance != 0)?;
        let choices = [
            error::Choice::new("each line is to have the file's latest balance", "mode", "set"),
            error::Choice::new("the balances are added to what the lines have", "mode", "add"),
        ];
        let (id, has, given) = (&line.id, line.money(), row.currency.of(row.amount));
        let problem = format!("its balance is {given}, and line {id:?} has {has} by then; say which with --mode");
        (line.balance > 0 || self.projection.credited.contains(id)).then(|| ImportError::new(problem).offering(choices))
    }

    fn gather(
        &mut self,
        view: &mut View<'_>,
        rows: Vec<CreditRow>,
        targets: &mut Targets,
        table: &mut Rows<CreditRow>,
    ) -> Result<()> {
        for (number, row) in self.resolve(view, rows)? {
            match row.and_then(|row| targets.add(row)) {
                Ok(older) => {
                    older.into_iter().for_each(|row| table.reading.leave_out(row, "its line has a later balance"))
                }
                Err(error) => self.projection.fault(number, ImportError::new(error)),
            }
        }
        Ok(())
    }

    fn set(&mut self, view: &mut View<'_>, rows: &[Planned], targets: &Targets, last_import: i64) -> Result<()> {
        let (known, waiting) = self.load_lines(view, rows.iter())?;
        if let Some(line) = known.iter().find(|line| line.is_deferred() || line.is_reposting) {
            return Err(Error::unavailable(format!("the balance of line {:?} is not final yet; try again", line.id)));
        }
        let had = match self.cut_over {
            // The cut-over goes on the others, and takes their earlier orders off them.
            Some(at) => {
                let has_had_credit =
                    |line: &&Line| line.cut_over.is_some() || self.projection.credited.contains(&line.id);
                set::had_at(view, &known.iter().filter(has_had_credit).collect::<Vec<_>>(), at)?
            }
            None => {
                let waited_for = waiting.into_iter().map(|id| (id, Has::WaitingOrders));
                known.iter().map(|line| (line.id.clone(), Has::Balance(line.balance))).chain(waited_for).collect()
            }
        };
        let mut new = Vec::new();
        for row in rows {
            let has = had.get(&row.line_id).copied().unwrap_or(Has::Nothing);
            match targets.difference(row.clone(), has, last_import) {
                Ok(row) if row.amount == 0 && (row.is_blank || has != Has::Nothing) => {
                    self.projection.leave_as_it_is(&row)
                }
                Ok(row) => {
                    self.projection.count(&row, &self.earlier);
                    new.push(row);
                }
                Err(error) => self.projection.fault(row.row, ImportError::new(error)),
            }
        }
        self.projection.add_chunks(&new)
    }

    /// Gives the stored lines that no earlier row named, and the new ones that orders wait for.
    fn load_lines<'r>(
        &mut self,
        view: &mut View<'_>,
        rows: impl Iterator<Item = &'r Planned>,
    ) -> Result<(Vec<Line>, HashSet<String>)> {
        let Projection { lines, credited: with_credit, imported, .. } = &mut self.projection;
        let ids: Vec<String> = rows.map(|row| row.line_id.clone()).filter(|id| !lines.contains_key(id)).collect();
        let known = load::lines(view.conn, &ids)?;
        lines.extend(known.iter().map(|line| (line.id.clone(), line.clone())));
        let (old, new): (Vec<String>, Vec<String>) = ids.into_iter().partition(|id| lines.contains_key(id));
        with_credit.extend(credited(view.conn, &old)?);
        let waiting = load::orders_waiting_for(view.conn, &new, i64::MAX)?;
        imported.waiting_orders += waiting.iter().map(|(_, order)| order).collect::<HashSet<_>>().len() as u64;
        Ok((known, waiting.into_iter().map(|(line_id, _)| line_id).collect()))
    }

    /// Each row's number, and the row with its line and its times.
    fn resolve(&self, view: &mut View<'_>, rows: Vec<CreditRow>) -> Result<Vec<(u64, Result<Planned>)>> {
        let unnamed: Vec<String> =
            rows.iter().filter(|row| row.upstream_id.is_none()).filter_map(|row| row.customer_id.clone()).collect();
        let owned = grouped(load::lines_of_customers(view.conn, &unnamed)?, |line| {
            line.customer_id.as_deref().unwrap_or_default()
        });
        let resolve = |row: CreditRow| {
            let CreditRow { upstream_id, customer_id, website_id, currency, amount, is_blank, note, .. } = row;
            let selector = LineSelector {
                line_id: None,
                customer_id: customer_id.as_deref(),
                currency: Some(currency),
                website_id: website_id.as_deref(),
            };
            let own_lines = customer_id.as_ref().and_then(|id| owned.get(id)).map_or(&[][..], Vec::as_slice);
            let line_id = match upstream_id {
                Some(id) => id,
                None => {
                    selector.among(own_lines)?.map_or_else(|| selector.made_up_id(currency), |it| Ok(it.id.clone()))?
                }
            };
            let issued_at = row.issued.map(|when| when.start(view.zone));
            let expires_at = row.expires.map(|when| when.end(view.zone));
            if issued_at.zip(expires_at).is_some_and(|(issued, expires)| issued > expires) {
                return Err(Error::bad_request("it expires before it is issued"));
            }
            Ok(Planned {
                row: row.row,
                key: String::new(),
                line_id,
                customer_id,
                website_id,
                currency,
                amount,
                issued_at: issued_at.or(self.cut_over).unwrap_or(view.now),
                expires_at,
                note,
                cut_over: self.cut_over,
                cut_over_day_end: self.cut_over_day_end,
                spares_holds: false,
                is_dated: issued_at.is_some(),
                is_blank,
            })
        };
        Ok(rows.into_iter().map(|row| (row.row, resolve(row))).collect())
    }
}

/// The row as 0.1.0 read it, if that differs: with an apostrophe in its id, or without a date under a rarer heading.
fn as_read_by_0_1(row: &CreditRow, table: &Rows<CreditRow>) -> Option<CreditRow> {
    let mut first = CreditRow {
        issued: row.issued.filter(|_| !table.is_guessed(Column::Issued)),
        expires: row.expires.filter(|_| !table.is_guessed(Column::Expires)),
        ..row.clone()
    };
    if let Some(marked) = &row.marked_id {
        first.upstream_id.as_mut().or(first.customer_id.as_mut())?.clone_from(marked);
    }
    Some(first).filter(|first| first != row)
}
