//! Storing rows in a transaction, with their ids, their discrepancies and the record of who did it.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::ledger::{Discrepancy, DiscrepancyKind, Effect};
use crate::store::prefetch::Prefetch;
use crate::store::record::{Record, Storable, Writes};
use crate::store::rows::{AuditRecord, EffectRow, Header, RefusalCount};
use crate::store::schema::discrepancies;

impl WriteTx<'_> {
    /// Fails on a key that is taken.
    pub fn insert<'r, R: Storable + 'r>(&mut self, rows: impl IntoIterator<Item = &'r R>) -> Result<()> {
        self.store(rows, "")
    }

    /// Inserts each row, or replaces the one with its key.
    pub fn save<'r, R: Storable + 'r>(&mut self, rows: impl IntoIterator<Item = &'r R>) -> Result<()> {
        self.store(rows, &R::overwrite())
    }

    pub fn add_refusals(&mut self, counts: &[RefusalCount]) -> Result<()> {
        self.store(counts, "requests = refusals.requests + excluded.requests, last_at = excluded.last_at")
    }

    fn store<'r, R: Storable + 'r>(&mut self, rows: impl IntoIterator<Item = &'r R>, on_conflict: &str) -> Result<()> {
        let (rows, mut writes) = (Vec::from_iter(rows), Writes::default());
        rows.iter().filter_map(|row| row.fact_of_line()).for_each(|line_id| self.mark_dirty(line_id));
        writes.upsert(rows, on_conflict)?;
        self.append(writes)
    }

    pub fn edit_header(&mut self, edit: impl FnOnce(&mut Header)) -> Result<()> {
        edit(&mut self.header);
        let mut writes = Writes::default();
        writes.save([&self.header])?;
        self.append(writes)
    }

    /// There is one writer at a time, so ids need no sequence and have no gaps.
    pub fn next_id<R: Record>(&mut self) -> Result<i64> {
        self.next_in(R::TABLE, "id")
    }

    /// What `next_id` will give.
    pub fn peek_id<R: Record>(&mut self) -> Result<i64> {
        Ok(*self.last_in(R::TABLE, "id")? + 1)
    }

    pub(super) fn next_in(&mut self, table: &'static str, column: &'static str) -> Result<i64> {
        let last = self.last_in(table, column)?;
        *last += 1;
        Ok(*last)
    }

    pub(super) fn last_in(&mut self, table: &'static str, column: &'static str) -> Result<&mut i64> {
        Ok(match self.last_ids.entry(table) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => slot.insert(self.conn.largest(table, column)?),
        })
    }

    /// Notes what `undo` would have to reverse. The commit fails unless an action takes it. The line may be empty.
    pub fn add_effect(&mut self, line_id: &str, effect: Effect) {
        self.effects.push((line_id.to_owned(), effect));
    }

    /// Stores an action, with the effects that were noted since the last one.
    pub fn record(&mut self, record: &AuditRecord) -> Result<()> {
        self.last_action = Some(record.id);
        self.insert([record])?;
        self.attach_effects(record.id)
    }

    /// For an action that an earlier transaction recorded.
    pub fn attach_effects(&mut self, action: i64) -> Result<()> {
        let mut rows = Vec::new();
        for (line_id, effect) in std::mem::take(&mut self.effects) {
            rows.push(EffectRow { id: self.next_id::<EffectRow>()?, action, line_id, effect });
        }
        self.insert(&rows)
    }

    pub fn last_action(&self) -> Option<i64> {
        self.last_action
    }

    pub fn has_queued_jobs(&self) -> bool {
        self.has_queued_jobs
    }

    /// Replaces the discrepancies that a cause had with those it has now, keeping staff's resolutions.
    pub fn replace_discrepancies(&mut self, before: &[Discrepancy], after: Vec<Discrepancy>) -> Vec<Discrepancy> {
        if before.iter().chain(&after).any(|one| one.kind == DiscrepancyKind::CurrencyMismatch) {
            (self.holds.contested, self.prefetch) = (HashMap::new(), Prefetch::default());
        }
        let before: HashMap<&str, &Discrepancy> = before.iter().map(|one| (one.id.as_str(), one)).collect();
        self.discrepancies.extend(before.keys().map(|id| ((*id).to_owned(), None)));
        let kept = |one: Discrepancy| match before.get(one.id.as_str()) {
            Some(earlier) => one.keeping_resolution(earlier),
            None => one,
        };
        let after: Vec<Discrepancy> = after.into_iter().map(kept).collect();
        self.discrepancies.extend(after.iter().map(|one| (one.id.clone(), Some(one.clone()))));
        after
    }

    pub(super) fn stage_discrepancies(&mut self, writes: &mut Writes) -> Result<()> {
        let changes = std::mem::take(&mut self.discrepancies);
        let gone = changes.iter().filter(|(_, after)| after.is_none()).map(|(id, _)| id.clone());
        writes.delete::<Discrepancy, _>(discrepancies::id, gone.collect());
        writes.save(changes.values().flatten())
    }
}
