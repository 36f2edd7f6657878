//! What the rows so far would do: the lines as they would leave them, the chunks to post, and the faults.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::debits::Movements;
use super::post::{CHUNK, Planned, packed};
use super::request::{ImportTotal, Imported, ImportedRow};
use super::seen::Earlier;
use crate::app::{Listing, View};
use crate::credit::limits::{self, Limits};
use crate::error::Result;
use crate::files::{ImportError, refusal};
use crate::ledger::{Currency, Line, Minor, Money, money};
use crate::render::counted;

const ROWS_SHOWN: usize = 200;
pub const FAULTS_SHOWN: usize = 20;

#[derive(Default)]
pub struct Projection {
    file: String,
    pub lines: HashMap<String, Line>,
    /// The lines that have a grant.
    pub credited: HashSet<String>,
    pub imported: Imported,
    pub faults: Vec<ImportError>,
    chunks: Vec<Vec<u8>>,
    totals: BTreeMap<Currency, Minor>,
    /// Only for a table that may take credit away.
    movements: Option<Movements>,
    /// The rows that may be an earlier import's, edited.
    look_alikes: Vec<(u64, (String, Minor))>,
    /// The skipped rows that this cut-over comes too late for.
    too_late: Vec<u64>,
    read_otherwise: Vec<u64>,
    limits: BTreeMap<Currency, Money>,
    /// For each line under a limit: its first row, what the file gives it, and that limit.
    given: HashMap<String, (u64, Minor, Money)>,
}

impl Projection {
    pub fn new(view: &mut View<'_>, file: &str, may_debit: bool) -> Result<Self> {
        let limits =
            Limits {}.all(view)?.into_iter().filter_map(|limit| Some((limit.currency, limit.amount?))).collect();
        Ok(Self { file: file.to_owned(), movements: may_debit.then(Movements::default), limits, ..Self::default() })
    }

    /// An import is all or nothing, so none of it can wait for approval.
    fn check_limits(&mut self) {
        let mut passed: Vec<_> = self.given.drain().filter(|(_, (_, given, limit))| *given > limit.minor).collect();
        passed.sort_by_key(|(_, (row, ..))| *row);
        for (line_id, (row, given, limit)) in passed.into_iter().take(FAULTS_SHOWN) {
            let what = format!("{} for line {line_id:?}", limit.currency.of(given));
            let refusal =
                limits::above(limit, &what, "take it out of the file, and add it for someone else to approve");
            self.fault(row, ImportError::new(refusal));
        }
    }

    pub fn fault(&mut self, row: u64, fault: ImportError) {
        self.faults.push(fault.in_file(&self.file).in_row(row));
    }

    pub fn skip(&mut self, row: &Planned) {
        let has_other = self.lines.get(&row.line_id).is_some_and(|line| line.cut_over != row.cut_over);
        self.too_late.extend((row.cut_over.is_some() && has_other).then_some(row.row));
        self.imported.skipped += 1;
    }

    pub fn skip_read_otherwise(&mut self, row: u64) {
        self.read_otherwise.push(row);
        self.imported.skipped += 1;
    }

    /// For a row whose line has the balance already. Its currency and customer must still match the line's.
    pub fn leave_as_it_is(&mut self, row: &Planned) {
        match self.lines.get(&row.line_id).map(|line| row.check(line)) {
            Some(Err(error)) => self.fault(row.row, ImportError::new(error)),
            _ => self.imported.unchanged += 1,
        }
    }

    pub fn count(&mut self, row: &Planned, earlier: &Earlier) {
        let like = (row.line_id.clone(), row.amount);
        self.look_alikes.extend(earlier.misses(&like).then_some((row.row, like)));
        if let Err(error) = self.apply(row) {
            self.fault(row.row, ImportError::new(error));
        }
    }

    fn apply(&mut self, row: &Planned) -> Result<()> {
        let new_line = !self.lines.contains_key(&row.line_id);
        let line =
            self.lines.entry(row.line_id.clone()).or_insert_with(|| Line::new(row.line_id.clone(), 0, row.currency));
        row.fit(line, new_line, self.credited.insert(row.line_id.clone()))?;
        let before = line.money();
        line.balance = money::add(line.balance, row.amount)?;
        let (after, largest) = (line.money(), self.imported.largest.entry(row.currency).or_default());
        if row.amount.saturating_abs() > largest.1 {
            *largest = (row.row, row.amount.saturating_abs());
        }
        if let Some(limit) = self.limits.get(&row.currency) {
            let given = self.given.entry(row.line_id.clone()).or_insert((row.row, 0, *limit));
            given.1 = money::add(given.1, row.amount)?;
        }
        let total = self.totals.entry(row.currency).or_default();
        *total = money::add(*total, row.amount)?;
        self.movements.iter_mut().for_each(|movements| movements.add(row));
        self.imported.added += 1;
        self.imported.debits += u64::from(row.amount < 0);
        self.imported.new_lines += u64::from(new_line);
        if self.imported.rows.len() < ROWS_SHOWN {
            let Planned { row, line_id, customer_id, currency, amount, issued_at, expires_at, .. } = row.clone();
            self.imported.rows.push(ImportedRow {
                row,
                upstream_id: line_id,
                new_line,
                customer_id,
                amount: currency.of(amount),
                currency,
                issued_at,
                expires_at,
                before,
                after,
            });
        }
        Ok(())
    }

    /// Cuts counted rows into chunks.
    pub fn add_chunks(&mut self, rows: &[Planned]) -> Result<()> {
        rows.chunks(CHUNK).try_for_each(|rows| packed(rows).map(|chunk| self.chunks.push(chunk)))
    }

    pub fn finish(
        mut self,
        view: &mut View<'_>,
        earlier: &Earlier,
        may_overdraw: bool,
    ) -> Result<(Vec<Vec<u8>>, Imported)> {
        // A line cannot be judged while some of its rows may be missing.
        if self.faults.is_empty() {
            self.check_limits();
        }
        if let Some(movements) = self.movements.filter(|_| self.faults.is_empty()) {
            let faults = movements.check(view, may_overdraw, FAULTS_SHOWN)?;
            self.faults.extend(faults.into_iter().map(|fault| fault.in_file(&self.file)));
        }
        if !self.faults.is_empty() {
            return Err(refusal(self.faults.into_iter().take(FAULTS_SHOWN)));
        }
        let look_alikes = self.look_alikes.iter().filter(|(_, like)| earlier.misses(like)).map(|(row, _)| *row);
        let warnings = [
            (
                look_alikes.collect(),
                "the line and amount are those of a row imported before. If this corrects that row, \
                the credit counts twice: undo this import and the earlier one, then import this file again.",
            ),
            (
                self.too_late,
                "imported before, with another cut-over or none, which --as-of does not change. Undo that import first.",
            ),
            (
                self.read_otherwise,
                "imported before, with an apostrophe in the id or without a date that is read now. \
                To read them anew, undo that import first.",
            ),
        ];
        for (rows, warning) in warnings.into_iter().filter(|(rows, _)| !rows.is_empty()) {
            let numbers: Vec<String> = rows.iter().take(FAULTS_SHOWN).map(u64::to_string).collect();
            let all = counted(rows.len() as u64, "row", "rows");
            self.imported.warnings.push(format!("{all} ({}): {warning}", numbers.join(", ")));
        }
        let totals = self.totals.into_iter().map(|(currency, sum)| ImportTotal { currency, amount: currency.of(sum) });
        Ok((self.chunks, Imported { totals: totals.collect(), ..self.imported }))
    }
}
