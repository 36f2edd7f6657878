//! Posting a line's orders again, when the line is made, gets or loses a cut-over, or is to be deleted.

use std::collections::BTreeSet;

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::ledger::{Entry, Origin};
use crate::store::jobs::{Job, JobKind};
use crate::store::load::{self, among};
use crate::store::planner::is_unposted;
use crate::store::rows::Memo;
use crate::store::schema::{entries, jobs, memos};

/// Few enough that webhooks never wait long behind one write.
const ORDERS_AT_ONCE: i64 = 200;

/// The payload of a repost job: the ranges of its line's memos and entries whose orders are still to be posted. Its
/// JSON is a stored format.
#[derive(Default, Serialize, Deserialize)]
struct Cursor {
    after_memo: i64,
    last_memo: i64,
    after_entry: i64,
    last_entry: i64,
}

impl WriteTx<'_> {
    /// A few orders are posted in this transaction. More become a job for each of their lines.
    pub(super) fn repost_changed_lines(&mut self) -> Result<()> {
        let (mut line_ids, mut with_jobs) = (Vec::new(), BTreeSet::new());
        for cached in self.lines.values_mut().flatten() {
            let terms = cached.line.repost_key();
            if cached.repost_key.replace(terms) != Some(terms) {
                line_ids.push(cached.line.id.clone());
                with_jobs.extend(cached.line.is_reposting.then(|| cached.line.id.clone()));
            }
        }
        if line_ids.is_empty() {
            return Ok(());
        }
        let (conn, is_order) = (self.db()?, entries::origin.eq(Origin::Order.as_str()));
        let order = entries::order_id.assume_not_null();
        let mut order_ids: Vec<String> =
            among!(conn, entries::line_id, &line_ids, filter(is_order), select(order), limit(ORDERS_AT_ONCE));
        order_ids.extend(load::orders_waiting_for(conn, &line_ids, ORDERS_AT_ONCE)?.into_iter().map(|(_, id)| id));
        if (order_ids.len() as i64) < ORDERS_AT_ONCE {
            self.post_orders(&Vec::from_iter(BTreeSet::from_iter(order_ids)))?;
        } else {
            let (of_entry, of_memo) = (entries::line_id, memos::line_id.assume_not_null());
            let posted: Vec<String> =
                among!(conn, entries::line_id, &line_ids, filter(is_order), select(of_entry), distinct());
            let waiting: Vec<String> =
                among!(conn, memos::line_id, &line_ids, filter(is_unposted()), select(of_memo), distinct());
            with_jobs.extend(posted.into_iter().chain(waiting));
        }
        let (last_memo, last_entry) = (self.peek_id::<Memo>()? - 1, self.peek_id::<Entry>()? - 1);
        with_jobs
            .iter()
            .try_for_each(|id| self.queue_repost(id, &Cursor { last_memo, last_entry, ..Cursor::default() }))
    }

    /// Leaves the walk of these lines to jobs, so that one whose walk always fails can be set aside.
    pub fn queue_recompute(&mut self, line_ids: &[String]) -> Result<()> {
        for id in line_ids {
            if self.find_line_mut(id)?.is_some_and(|line| !line.is_reposting) {
                self.queue_repost(id, &Cursor::default())?;
            }
        }
        self.defer_recompute()
    }

    /// It replaces any earlier job of the line.
    fn queue_repost(&mut self, line_id: &str, cursor: &Cursor) -> Result<()> {
        if std::mem::replace(&mut self.line_mut(line_id)?.is_reposting, true) {
            let earlier: Vec<Job> = jobs::table.filter(jobs::line_id.eq(line_id)).load(self.db()?)?;
            earlier.into_iter().try_for_each(|job| self.advance_job(job, None))?;
        }
        self.queue_jobs(JobKind::Repost, None, Some(line_id), &[serde_json::to_vec(cursor)?])
    }

    /// One step of a repost job. It gives the payload for the next, if there is one.
    pub fn repost_step(&mut self, job: &Job) -> Result<Option<Vec<u8>>> {
        let (line_id, mut cursor) = (job.line_id.as_deref().unwrap_or_default(), serde_json::from_slice(&job.payload)?);
        let order_ids = self.next_orders(line_id, &mut cursor)?;
        self.post_orders(&order_ids)?;
        if order_ids.len() as i64 == ORDERS_AT_ONCE {
            self.defer_recompute()?;
            return Ok(Some(serde_json::to_vec(&cursor)?));
        }
        self.line_mut(line_id)?.is_reposting = false;
        Ok(None)
    }

    fn next_orders(&mut self, line_id: &str, cursor: &mut Cursor) -> Result<Vec<String>> {
        let waiting: Vec<(i64, String)> = memos::table
            .filter(memos::line_id.eq(line_id).and(is_unposted()))
            .filter(memos::id.gt(cursor.after_memo).and(memos::id.le(cursor.last_memo)))
            .select((memos::id, memos::order_id))
            .order(memos::id)
            .limit(ORDERS_AT_ONCE)
            .load(self.conn)?;
        let posted: Vec<(i64, String)> = entries::table
            .filter(entries::line_id.eq(line_id).and(entries::origin.eq(Origin::Order.as_str())))
            .filter(entries::id.gt(cursor.after_entry).and(entries::id.le(cursor.last_entry)))
            .select((entries::id, entries::order_id.assume_not_null()))
            .order(entries::id)
            .limit(ORDERS_AT_ONCE - waiting.len() as i64)
            .load(self.conn)?;
        cursor.after_memo = waiting.last().map_or(cursor.after_memo, |(id, _)| *id);
        cursor.after_entry = posted.last().map_or(cursor.after_entry, |(id, _)| *id);
        Ok(waiting.into_iter().chain(posted).map(|(_, order_id)| order_id).collect())
    }
}
