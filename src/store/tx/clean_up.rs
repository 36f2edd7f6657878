//! After an undo or a declined request: removing the cut-overs and lines that nothing needs any more.

use diesel::prelude::*;

use super::write_tx::{CachedLine, WriteTx};
use crate::error::{Error, Result};
use crate::ledger::{Grant, GrantStatus, Line};
use crate::store::load::{self, Depth, among};
use crate::store::planner::unindexed;
use crate::store::rows::FormerLine;
use crate::store::schema::{approvals, entries, holds, lines};

impl WriteTx<'_> {
    /// Drops each cut-over that no grant or debit came with, and each auto-created line that nothing is left on. It
    /// names the lines that must stay all the same, because a closed period has entries on them.
    pub fn clean_up_lines(&mut self, ids: &[String]) -> Result<Vec<String>> {
        self.preload_lines(ids)?;
        self.flush()?;
        let is_closed = unindexed(entries::effective_at).lt(self.header.first_open.0);
        let closed: Vec<String> =
            among!(self.conn, entries::line_id, ids, filter(is_closed), select(entries::line_id), distinct());
        let mut staying = Vec::new();
        for (id, facts) in load::line_facts(self.conn, ids, Depth::Own)? {
            let Some(Some(CachedLine { line, .. })) = self.lines.get_mut(&id) else { continue };
            let holds_cut_over = |grant: &Grant| grant.status == GrantStatus::Active && grant.cut_over.is_some();
            let is_held = facts.active_debits().any(|debit| debit.cut_over.is_some());
            if !is_held && !facts.grants.iter().any(holds_cut_over) {
                (line.cut_over, line.cut_over_day_end) = (None, None);
            }
            let is_spare = line.auto_created && facts.is_empty();
            line.pending_delete = is_spare && !closed.contains(&id);
            staying.extend((is_spare && !line.pending_delete).then(|| id.clone()));
        }
        self.flush()?;
        staying.sort();
        Ok(staying)
    }

    /// Deletes the lines marked `pending_delete` whose orders have all been reversed.
    pub(super) fn delete_pending_lines(&mut self) -> Result<()> {
        let is_ready = |cached: &mut CachedLine| cached.line.pending_delete && !cached.line.is_reposting;
        let deleted: Vec<CachedLine> = self.lines.values_mut().filter_map(|cached| cached.take_if(is_ready)).collect();
        if deleted.is_empty() {
            return Ok(());
        }
        let mut former = Vec::new();
        for CachedLine { line, stored, overdrawn, .. } in deleted {
            if line.balance != 0 {
                return Err(Error::internal(format!("line {:?} would be removed with {}", line.id, line.money())));
            }
            self.moved.entry(line.id.clone()).or_insert([stored.as_ref().map(Line::money), None])[1] = None;
            self.replace_discrepancies(overdrawn.as_slice(), Vec::new());
            former.push(FormerLine { id: line.id, number: line.number, head: line.head });
        }
        let (conn, ids) = (self.db()?, || former.iter().map(|line| &line.id));
        diesel::delete(lines::table.filter(conn.one_of(lines::id, ids()))).execute(conn)?;
        diesel::delete(holds::table.filter(conn.one_of(holds::line_id, ids()))).execute(conn)?;
        diesel::delete(approvals::table.filter(conn.one_of(approvals::line_id, ids()))).execute(conn)?;
        self.buffer.insert(former.iter().filter(|line| !line.head.is_empty()))
    }
}
