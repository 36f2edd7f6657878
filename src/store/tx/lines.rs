//! Lines in a write: posting to them, and working out their grants and expiry.

use diesel::prelude::*;

use super::write_tx::{CachedLine, WriteTx, missing};
use crate::error::{Error, Result};
use crate::ledger::{CLOCK, Cause, Currency, Entry, Line, Minor, Subject, Time, difference, overdrawn, walk};
use crate::store::load::{self, Depth};
use crate::store::prefetch::prefetched;
use crate::store::record::Record;
use crate::store::rows::FormerLine;
use crate::store::schema::{former_lines, lines};

fn clock() -> Cause {
    Cause { event: None, author: Some(CLOCK.to_owned()) }
}

impl WriteTx<'_> {
    /// Loading several at once saves a query for each. A line with a grant that is due is settled with this write.
    pub fn load_lines<'k>(&mut self, ids: impl IntoIterator<Item = &'k String>) -> Result<()> {
        let ids = missing(&self.lines, ids);
        let found: Vec<Line> = prefetched!(self.prefetch, self.conn, lines::id, &ids);
        self.lines.extend(ids.into_iter().map(|id| (id, None)));
        for line in found {
            if line.is_due(self.moment.now) {
                self.mark_dirty(&line.id, clock());
            }
            self.lines.insert(line.id.clone(), Some(CachedLine { stored: Some(line.clone()), line }));
        }
        Ok(())
    }

    /// Its balance may be out of date until `recompute` is called.
    pub fn find_line(&mut self, id: &str) -> Result<Option<&mut Line>> {
        if !self.lines.contains_key(id) {
            self.load_lines([&id.to_owned()])?;
        }
        Ok(self.lines.get_mut(id).and_then(Option::as_mut).map(|open| &mut open.line))
    }

    pub fn line_mut(&mut self, id: &str) -> Result<&mut Line> {
        self.find_line(id)?.ok_or_else(|| load::no_line(id))
    }

    /// The line with everything in this write posted.
    pub fn line(&mut self, id: &str) -> Result<Line> {
        let now = self.moment.now;
        if self.line_mut(id)?.is_due(now) {
            self.dirty.entry(id.to_owned()).or_insert_with(clock);
        }
        self.recompute()?;
        self.line_mut(id).cloned()
    }

    /// Once its cut-over is set, call `repost_orders_of`.
    pub fn create_line(&mut self, id: &str, currency: Currency) -> Result<&mut Line> {
        let mut line = Line::new(id.to_owned(), self.next_in(Line::TABLE, "number")?, currency);
        // Most ledgers have no former line, and an import makes many.
        if *self.last_in(FormerLine::TABLE, "number")? > 0
            && let Some(former) = former_lines::table.find(id).first::<FormerLine>(self.conn).optional()?
        {
            diesel::delete(former_lines::table.find(id)).execute(self.conn)?;
            line.head = former.head;
        }
        self.lines.insert(id.to_owned(), Some(CachedLine { line, stored: None }));
        self.line_mut(id)
    }

    /// Call this after storing a change to one of the line's grants, debits or reservations.
    pub fn mark_dirty(&mut self, line_id: &str, cause: Cause) {
        self.dirty.insert(line_id.to_owned(), cause);
    }

    /// In place of `recompute`, when more is about to come: each walk reads a line's whole history.
    pub fn defer_recompute(&mut self) -> Result<()> {
        self.follow_orders()?;
        let (ids, now) = (Vec::from_iter(self.dirty.keys().cloned()), self.moment.now);
        self.load_lines(&ids)?;
        self.dirty.clear();
        ids.iter().try_for_each(|id| self.line_mut(id).map(|line| line.defer_recompute(now)))
    }

    /// Posts the difference between what each unsettled line's facts call for and what the journal has.
    pub fn recompute(&mut self) -> Result<()> {
        self.follow_orders()?;
        if self.dirty.is_empty() {
            return Ok(());
        }
        let causes = std::mem::take(&mut self.dirty);
        let ids: Vec<String> = causes.keys().cloned().collect();
        self.load_lines(&ids)?;
        self.dirty.clear();
        // An order's facts say which checkout it came of.
        self.stage_orders()?;
        self.save_journal()?;
        let now = self.moment.now;
        let latest =
            ids.iter().filter_map(|id| Some(self.lines.get(id)?.as_ref()?.line.computed_at)).fold(now, Time::max);
        let mut facts = load::line_facts(self.conn, &ids, Depth::Postings(latest))?;
        let mut posted = load::own_postings(self.conn, &ids)?;
        for (id, cause) in causes {
            let line = self.line_mut(&id)?;
            line.computed_at = line.computed_at.max(now);
            let facts = facts.remove(&id).unwrap_or_default();
            if line.pending_delete && !facts.is_empty() {
                return Err(Error::unavailable(format!("line {id:?} is being taken back; try again")));
            }
            let mut wanted = walk(&id, &facts, line.computed_at);
            (line.reserved, line.next_due, line.last_expiry) = (wanted.reserved, wanted.next_due, wanted.last_expiry);
            for posting in difference(wanted.postings, posted.remove(&id).unwrap_or_default()) {
                let author = wanted.authors.remove(&posting.0).or_else(|| cause.author.clone());
                self.post(posting, &Cause { event: cause.event, author })?;
            }
        }
        Ok(())
    }

    pub(super) fn post(&mut self, posting: (Subject, Minor), cause: &Cause) -> Result<()> {
        let (id, moment) = (self.next_id::<Entry>()?, self.moment);
        let entry = self.line_mut(&posting.0.line_id)?.post(id, posting, cause, moment)?;
        self.new_entries.push(entry);
        Ok(())
    }

    pub(super) fn stage_lines(&mut self) -> Result<()> {
        self.delete_pending_lines()?;
        let (mut posted_to, mut changed) = (Vec::new(), Vec::new());
        let (mut were_overdrawn, mut are_overdrawn) = (Vec::new(), Vec::new());
        for CachedLine { line, stored, .. } in self.lines.values_mut().flatten() {
            if stored.as_ref() == Some(line) {
                continue;
            }
            let before = stored.replace(line.clone());
            if let Some(moved) = &mut self.moved {
                moved.entry(line.id.clone()).or_insert([before.as_ref().map(Line::money), None])[1] =
                    Some(line.money()).filter(|_| !line.pending_delete);
            }
            were_overdrawn.extend(before.as_ref().and_then(overdrawn).map(|discrepancy| discrepancy.id));
            are_overdrawn.extend(overdrawn(line));
            let only_posted =
                before.is_some_and(|old| Line { balance: line.balance, head: line.head.clone(), ..old } == *line);
            if only_posted { &mut posted_to } else { &mut changed }.push(&*line);
        }
        // Setting an indexed column rewrites its index even if the value is the same.
        self.writes.upsert(posted_to, "balance = excluded.balance, head = excluded.head")?;
        self.writes.save(changed)?;
        let before = load::discrepancies(self.conn, &were_overdrawn)?;
        self.replace_discrepancies(&before, are_overdrawn);
        Ok(())
    }
}
