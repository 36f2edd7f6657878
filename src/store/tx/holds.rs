//! Checkout holds in a transaction.

use diesel::prelude::*;

use super::write_tx::{CachedHolds, WriteTx, missing};
use crate::error::Result;
use crate::ledger::{Discrepancy, Hold, Holds, OrderFacts};
use crate::store::load;
use crate::store::planner::is_contested;
use crate::store::prefetch::prefetched;
use crate::store::record::Writes;
use crate::store::schema::{discrepancies, holds};

impl CachedHolds {
    /// An order ends the holds of its checkout.
    pub fn end(&mut self, order: &OrderFacts) {
        for (line_id, holds) in &mut self.by_line {
            for session in &order.sessions {
                if holds.end(session, order.line_ids().any(|spent_from| spent_from == line_id)) {
                    self.changed.insert(line_id.clone());
                }
            }
        }
    }
}

impl WriteTx<'_> {
    pub fn preload_holds<'k>(&mut self, line_ids: impl IntoIterator<Item = &'k String>) -> Result<()> {
        let ids = missing(&self.holds.contested, line_ids);
        let found: Vec<Discrepancy> =
            prefetched!(self.prefetch, self.db()?, discrepancies::line_id, &ids, filter(is_contested()));
        let found = load::grouped(found, |one| one.line_id.as_deref().unwrap_or_default());
        self.holds.contested.extend(ids.iter().map(|id| (id.clone(), Vec::new())).chain(found));
        self.load_checkout_holds(&ids)
    }

    fn load_checkout_holds(&mut self, line_ids: &[String]) -> Result<()> {
        let ids = missing(&self.holds.by_line, line_ids);
        let found = load::checkout_holds(prefetched!(self.prefetch, self.conn, holds::line_id, &ids), self.now);
        self.holds.by_line.extend(ids.into_iter().map(|id| (id, Holds::default())).chain(found));
        Ok(())
    }

    pub(super) fn load_holds_of_sessions(&mut self, mut sessions: Vec<String>) -> Result<()> {
        sessions.retain(|session| self.holds.sessions.insert(session.clone()));
        let found: Vec<Hold> = prefetched!(self.prefetch, self.conn, holds::session, &sessions);
        self.load_checkout_holds(&Vec::from_iter(found.into_iter().map(|hold| hold.line_id)))
    }

    pub fn holds(&mut self, line_id: &str) -> Result<Holds> {
        self.preload_holds([&line_id.to_owned()])?;
        let Some(currency) = self.find_line_mut(line_id)?.map(|line| line.currency) else {
            return Ok(Holds::default());
        };
        let holds = self.holds.by_line.get(line_id).cloned().unwrap_or_default();
        Ok(holds.contesting(currency, self.holds.contested.get(line_id).into_iter().flatten()))
    }

    pub fn set_holds(&mut self, line_id: &str, holds: Holds) {
        self.holds.changed.insert(line_id.to_owned());
        self.holds.by_line.insert(line_id.to_owned(), holds);
    }

    pub(super) fn stage_holds(&mut self, writes: &mut Writes) -> Result<()> {
        let changed = std::mem::take(&mut self.holds.changed);
        writes.delete::<Hold, _>(holds::line_id, changed.iter().cloned().collect());
        writes.insert(changed.iter().filter_map(|id| self.holds.by_line.get(id)).flat_map(Holds::remembered))
    }
}
