//! Posting a line's orders anew, when it is made, gets or loses a cut-over, or goes. Many take several writes.

use std::collections::BTreeSet;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::ledger::{CLOCK, Cause, Entry, Origin};
use crate::store::load::{self, UNPOSTED, among};
use crate::store::rows::{Memo, Repost};
use crate::store::schema::{backlog, entries, memos};

/// Few enough that webhooks never wait long behind one write.
const AT_ONCE: i64 = 200;
const LINES_AT_ONCE: i64 = 20;

impl WriteTx<'_> {
    /// Posts these lines' orders anew. If they are many, the lines fall behind, and catch up after the commit.
    pub fn repost_orders_of(&mut self, line_ids: &[String], cause: &Cause) -> Result<()> {
        self.save_journal()?;
        let is_order = entries::origin.eq(Origin::Order.as_str());
        let posted: Vec<Option<String>> =
            among!(self.conn, entries::line_id, line_ids, filter(is_order), select(entries::order_id), limit(AT_ONCE));
        let waiting = load::orders_waiting_for(self.conn, line_ids, AT_ONCE)?.into_iter().map(|(_, order_id)| order_id);
        let found: Vec<String> = waiting.chain(posted.into_iter().flatten()).collect();
        if (found.len() as i64) < AT_ONCE {
            return self.post_orders(&Vec::from_iter(BTreeSet::from_iter(found)), cause);
        }
        let (last_memo, last_entry) = (self.upcoming_id::<Memo>()? - 1, self.upcoming_id::<Entry>()? - 1);
        for line_id in BTreeSet::from_iter(line_ids.iter().cloned()) {
            self.line_mut(&line_id)?.is_reposting = true;
            let author = cause.author.as_deref().unwrap_or(CLOCK).to_owned();
            self.conn.save([&Repost { line_id, after_memo: 0, last_memo, after_entry: 0, last_entry, author }])?;
        }
        self.is_reposting = true;
        Ok(())
    }

    /// Takes the next few orders of the backlog. `is_reposting` then says whether to go on.
    pub fn catch_up(&mut self) -> Result<()> {
        let waiting: Vec<Repost> = backlog::table.order(backlog::line_id).limit(LINES_AT_ONCE).load(self.conn)?;
        self.is_reposting = !waiting.is_empty();
        let mut room = AT_ONCE;
        for mut behind in waiting {
            let order_ids = self.next_orders(&mut behind, room)?;
            room -= order_ids.len() as i64;
            self.post_orders(&order_ids, &Cause { event: None, author: Some(behind.author.clone()) })?;
            if room == 0 {
                self.conn.save([&behind])?;
                return self.defer_recompute();
            }
            diesel::delete(backlog::table.find(&behind.line_id)).execute(self.conn)?;
            self.line_mut(&behind.line_id)?.is_reposting = false;
            self.recompute()?;
        }
        Ok(())
    }

    fn next_orders(&mut self, behind: &mut Repost, most: i64) -> Result<Vec<String>> {
        let waiting: Vec<(i64, String)> = memos::table
            .filter(memos::line_id.eq(&behind.line_id).and(sql::<Bool>(UNPOSTED)))
            .filter(memos::id.gt(behind.after_memo).and(memos::id.le(behind.last_memo)))
            .select((memos::id, memos::order_id))
            .order(memos::id)
            .limit(most)
            .load(self.conn)?;
        let posted: Vec<(i64, String)> = entries::table
            .filter(entries::line_id.eq(&behind.line_id).and(entries::origin.eq(Origin::Order.as_str())))
            .filter(entries::id.gt(behind.after_entry).and(entries::id.le(behind.last_entry)))
            .select((entries::id, entries::order_id.assume_not_null()))
            .order(entries::id)
            .limit(most - waiting.len() as i64)
            .load(self.conn)?;
        behind.after_memo = waiting.last().map_or(behind.after_memo, |(id, _)| *id);
        behind.after_entry = posted.last().map_or(behind.after_entry, |(id, _)| *id);
        Ok(waiting.into_iter().chain(posted).map(|(_, order_id)| order_id).collect())
    }
}
