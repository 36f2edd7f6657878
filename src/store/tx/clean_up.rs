//! Lines after something was taken back: what only that held up goes with it.

use diesel::prelude::*;

use super::write_tx::{CachedLine, WriteTx};
use crate::error::{Error, Result};
use crate::ledger::{Cause, Grant, GrantStatus, overdrawn};
use crate::store::load::{self, Depth, among};
use crate::store::rows::FormerLine;
use crate::store::schema::{approvals, entries, holds, lines};

impl WriteTx<'_> {
    /// Drops each cut-over that no grant came with, and each implied line that nothing is left on. Their orders are
    /// posted anew. It names the lines that must stay all the same, because a closed period has entries on them.
    pub fn clean_up_lines(&mut self, ids: &[String], cause: &Cause) -> Result<Vec<String>> {
        self.load_lines(ids)?;
        self.save()?;
        // The sum keeps the planner on the index by line.
        let is_closed = (entries::effective_at + 0).lt(self.moment.first_open.0);
        let closed: Vec<String> =
            among!(self.conn, entries::line_id, ids, filter(is_closed), select(entries::line_id), distinct());
        let (mut changed, mut staying) = (Vec::new(), Vec::new());
        for (id, facts) in load::line_facts(self.conn, ids, Depth::Own)? {
            let Some(Some(CachedLine { line, .. })) = self.lines.get_mut(&id) else { continue };
            let holds_cut_over = |grant: &Grant| grant.status == GrantStatus::Active && grant.cut_over.is_some();
            let is_held = facts.active_debits().any(|debit| debit.cut_over.is_some());
            let loses_cut_over = line.cut_over.is_some() && !is_held && !facts.grants.iter().any(holds_cut_over);
            if loses_cut_over {
                (line.cut_over, line.cut_over_day_end) = (None, None);
            }
            let is_spare = line.auto_created && facts.is_empty();
            line.pending_delete = is_spare && !closed.contains(&id);
            staying.extend((is_spare && !line.pending_delete).then(|| id.clone()));
            changed.extend((loses_cut_over || line.pending_delete).then_some(id));
        }
        self.repost_orders_of(&changed, cause)?;
        self.save()?;
        staying.sort();
        Ok(staying)
    }

    pub(super) fn delete_pending_lines(&mut self) -> Result<()> {
        let leaving: Vec<CachedLine> = self
            .lines
            .values_mut()
            .filter_map(|open| open.take_if(|open| open.line.pending_delete && !open.line.is_reposting))
            .collect();
        if leaving.is_empty() {
            return Ok(());
        }
        let (mut former, mut were_overdrawn) = (Vec::new(), Vec::new());
        for CachedLine { line, stored, .. } in leaving {
            if line.balance != 0 {
                return Err(Error::internal(format!("line {:?} would be removed with {}", line.id, line.money())));
            }
            if let Some(moved) = &mut self.moved {
                moved.entry(line.id.clone()).or_insert([stored.as_ref().map(|line| line.money()), None])[1] = None;
            }
            were_overdrawn.extend(stored.as_ref().and_then(overdrawn));
            former.push(FormerLine { id: line.id, number: line.number, head: line.head });
        }
        self.replace_discrepancies(&were_overdrawn, Vec::new());
        let ids = || former.iter().map(|line| &line.id);
        diesel::delete(lines::table.filter(self.conn.one_of(lines::id, ids()))).execute(self.conn)?;
        diesel::delete(holds::table.filter(self.conn.one_of(holds::line_id, ids()))).execute(self.conn)?;
        diesel::delete(approvals::table.filter(self.conn.one_of(approvals::line_id, ids()))).execute(self.conn)?;
        self.writes.insert(former.iter().filter(|line| !line.head.is_empty()))
    }
}
