//! Lines in a transaction: posting to them, and working out what their grants call for.

use std::collections::BTreeMap;

use diesel::prelude::*;

use super::write_tx::{CachedLine, WriteTx, missing};
use crate::error::{Error, Result};
use crate::ledger::{CLOCK, Cause, Currency, Entry, Line, Minor, Money, Subject, Time, difference, overdrawn, walk};
use crate::store::connection::Connection;
use crate::store::load::{self, Depth};
use crate::store::prefetch::prefetched;
use crate::store::record::{Record, Writes};
use crate::store::rows::{Closing, FormerLine};
use crate::store::schema::{former_lines, lines};
use crate::store::totals;

impl WriteTx<'_> {
    /// A line that is due is recomputed with this transaction.
    pub fn preload_lines<'k>(&mut self, ids: impl IntoIterator<Item = &'k String>) -> Result<()> {
        let ids = missing(&self.lines, ids);
        let found: Vec<Line> = prefetched!(self.prefetch, self.conn, lines::id, &ids);
        self.lines.extend(ids.into_iter().map(|id| (id, None)));
        for line in found {
            if line.needs_recompute(self.now) {
                self.mark_due(&line.id);
            }
            let (stored, repost_key, overdrawn) = (Some(line.clone()), Some(line.repost_key()), overdrawn(&line));
            self.lines.insert(line.id.clone(), Some(CachedLine { line, stored, repost_key, overdrawn }));
        }
        Ok(())
    }

    /// The line, with everything so far posted to it.
    pub fn line(&mut self, id: &str) -> Result<Line> {
        let now = self.now;
        if self.line_mut(id)?.needs_recompute(now) {
            self.mark_due(id);
        }
        self.recompute()?;
        self.line_mut(id).cloned()
    }

    /// For its owner, its cut-over and its flags. It does not recompute, so use `Self::line` for a balance.
    pub fn find_line_mut(&mut self, id: &str) -> Result<Option<&mut Line>> {
        if !self.lines.contains_key(id) {
            self.preload_lines([&id.to_owned()])?;
        }
        Ok(self.lines.get_mut(id).and_then(Option::as_mut).map(|cached| &mut cached.line))
    }

    pub fn line_mut(&mut self, id: &str) -> Result<&mut Line> {
        self.find_line_mut(id)?.ok_or_else(|| load::no_line(id))
    }

    pub fn has_line(&mut self, id: &str) -> Result<bool> {
        Ok(self.find_line_mut(id)?.is_some())
    }

    pub fn create_line(&mut self, id: &str, currency: Currency) -> Result<&mut Line> {
        let mut line = Line::new(id.to_owned(), self.next_in(Line::TABLE, "number")?, currency);
        // Most ledgers have no former line, and an import makes many lines.
        if *self.last_in(FormerLine::TABLE, "number")? > 0
            && let Some(former) = former_lines::table.find(id).first::<FormerLine>(self.conn).optional()?
        {
            diesel::delete(former_lines::table.find(id)).execute(self.conn)?;
            line.head = former.head;
        }
        self.lines.insert(id.to_owned(), Some(CachedLine { line, stored: None, repost_key: None, overdrawn: None }));
        self.line_mut(id)
    }

    /// The balance of each line that changed, before this transaction and now. A line that does not exist has none.
    pub fn moved_lines(&mut self) -> Result<BTreeMap<String, [Option<Money>; 2]>> {
        self.flush()?;
        Ok(self.moved.clone())
    }

    /// Saving a grant, a debit or a reservation does this by itself. An upgrade needs it when a rule has changed.
    pub fn mark_dirty(&mut self, line_id: &str) {
        self.dirty.insert(line_id.to_owned(), self.cause(None));
    }

    fn mark_due(&mut self, line_id: &str) {
        self.dirty.entry(line_id.to_owned()).or_insert(Cause { event: None, author: Some(CLOCK.to_owned()) });
    }

    /// Posts what has fallen due on these lines by `time`, even if the clock has stepped back since.
    pub fn post_due(&mut self, line_ids: &[String], time: Time) -> Result<()> {
        self.now = self.now.max(time);
        self.preload_lines(line_ids)
    }

    /// Stores a closing. First it posts all that is due or was deferred, which would be late news a moment from now.
    /// `closing` is given the books as they are then.
    pub fn close_period(
        &mut self,
        first_open: Time,
        timezone: &str,
        closing: impl FnOnce(&mut Connection, Time) -> Result<Closing>,
    ) -> Result<Closing> {
        // Another instance's clock may be ahead, so a deferred line need not be due by ours.
        let is_due =
            lines::next_due.le(self.now.max(first_open).0).or(lines::next_due.le(lines::computed_at.nullable()));
        // Only a job that failed, and that staff chose to close without, can still have a line.
        let due: Vec<String> =
            lines::table.filter(is_due.and(lines::is_reposting.eq(0))).select(lines::id).load(self.db()?)?;
        self.post_due(&due, first_open)?;
        let now = self.now;
        let closing = closing(self.flush()?, now)?;
        self.buffer.insert([&closing])?;
        self.edit_header(|header| (header.first_open, header.timezone) = (first_open, Some(timezone.to_owned())))?;
        Ok(closing)
    }

    /// Marks the dirty lines as due, and leaves their walk to whatever next needs them. A walk can read a
    /// line's whole history, so this pays when more changes to the same lines are about to come.
    pub fn defer_recompute(&mut self) -> Result<()> {
        let now = self.now;
        self.take_dirty()?.keys().try_for_each(|id| self.line_mut(id).map(|line| line.defer_recompute(now)))
    }

    /// Grants go first, so that a new line's history opens with its credit. Its orders can then change what expired.
    pub(super) fn recompute(&mut self) -> Result<()> {
        self.walk_dirty_lines()?;
        self.repost_changed_lines()?;
        self.walk_dirty_lines()
    }

    /// Those that exist, loaded. A declined request can outlive its line.
    fn take_dirty(&mut self) -> Result<BTreeMap<String, Cause>> {
        self.update_named_reservations()?;
        self.preload_lines(&Vec::from_iter(self.dirty.keys().cloned()))?;
        let mut dirty = std::mem::take(&mut self.dirty);
        dirty.retain(|id, _| self.lines.get(id).is_some_and(Option::is_some));
        Ok(dirty)
    }

    /// Posts the difference between what each dirty line's facts call for and what the journal has.
    fn walk_dirty_lines(&mut self) -> Result<()> {
        let (causes, now) = (self.take_dirty()?, self.now);
        if causes.is_empty() {
            return Ok(());
        }
        let ids: Vec<String> = causes.keys().cloned().collect();
        let computed = ids.iter().filter_map(|id| Some(self.lines.get(id)?.as_ref()?.line.computed_at));
        let latest = computed.fold(now, Time::max);
        let mut facts = load::line_facts(self.db()?, &ids, Depth::Postings(latest))?;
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
        let (id, moment) = (self.next_id::<Entry>()?, self.moment());
        let entry = self.line_mut(&posting.0.line_id)?.post(id, posting, cause, moment)?;
        self.new_entries.push(entry);
        Ok(())
    }

    pub(super) fn update_overdrawn(&mut self) -> Result<()> {
        let (mut before, mut now) = (Vec::new(), Vec::new());
        for cached in self.lines.values_mut().flatten() {
            let wanted = overdrawn(&cached.line);
            if wanted != cached.overdrawn {
                before.extend(std::mem::replace(&mut cached.overdrawn, wanted.clone()).map(|stored| stored.id));
                now.extend(wanted);
            }
        }
        let before = if before.is_empty() { Vec::new() } else { load::discrepancies(self.db()?, &before)? };
        self.replace_discrepancies(&before, now);
        Ok(())
    }

    pub(super) fn stage_journal(&mut self, writes: &mut Writes) -> Result<()> {
        let (entries, memos) = (std::mem::take(&mut self.new_entries), std::mem::take(&mut self.new_memos));
        writes.insert(&entries)?;
        writes.insert(&memos)?;
        totals::add(writes, entries.iter().flat_map(totals::of_entry).chain(memos.iter().flat_map(totals::of_memo)))
    }

    pub(super) fn stage_lines(&mut self, writes: &mut Writes) -> Result<()> {
        let (mut posted_to, mut changed) = (Vec::new(), Vec::new());
        for CachedLine { line, stored, .. } in self.lines.values_mut().flatten() {
            if stored.as_ref() == Some(line) {
                continue;
            }
            let before = stored.replace(line.clone());
            let [_, after] = self.moved.entry(line.id.clone()).or_insert([before.as_ref().map(Line::money), None]);
            *after = Some(line.money()).filter(|_| !line.pending_delete);
            let only_posted =
                before.is_some_and(|old| Line { balance: line.balance, head: line.head.clone(), ..old } == *line);
            if only_posted { &mut posted_to } else { &mut changed }.push(&*line);
        }
        // Setting an indexed column rewrites its index even if the value is the same.
        writes.upsert(posted_to, "balance = excluded.balance, head = excluded.head")?;
        writes.save(changed)
    }
}
