//! Reservations in a write: following the orders that name them.

use diesel::prelude::*;

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::ledger::{OrderFacts, Reservation};
use crate::store::load;
use crate::store::schema::{mentions, reservations};

/// Within the number of values that one statement may bind.
const AT_ONCE: usize = 500;

impl WriteTx<'_> {
    pub(super) fn load_reservations(&mut self, mut ids: Vec<i64>) -> Result<()> {
        ids.retain(|id| !self.named.lines.contains_key(id));
        for ids in ids.chunks(AT_ONCE) {
            let found = reservations::table.filter(reservations::id.eq_any(ids));
            self.named
                .lines
                .extend(found.select((reservations::id, reservations::line_id)).load::<(i64, String)>(self.conn)?);
        }
        Ok(())
    }

    /// The orders that name each of these reservations, with their facts as this write has them.
    pub fn orders_naming(&mut self, ids: &[i64]) -> Result<Vec<(i64, String, OrderFacts)>> {
        self.conn.insert(&std::mem::take(&mut self.named.new))?;
        let pairs: Vec<(i64, String)> = mentions::table.filter(mentions::reservation.eq_any(ids)).load(self.conn)?;
        let others = pairs.iter().map(|(_, id)| id.clone()).filter(|id| self.facts(id).is_none()).collect::<Vec<_>>();
        let stored = load::grouped(load::orders(self.conn, &others)?, |order| &order.id);
        let with_facts = |(reservation, id): (i64, String)| {
            let facts = self.facts(&id).or_else(|| Some(&stored.get(&id)?.first()?.facts))?.clone();
            Some((reservation, id, facts))
        };
        Ok(pairs.into_iter().filter_map(with_facts).collect())
    }

    /// Each reservation, as it is stored and as its orders leave it.
    pub fn followed(&mut self, stored: Vec<Reservation>) -> Result<Vec<[Reservation; 2]>> {
        let named = self.orders_naming(&stored.iter().map(|one| one.id).collect::<Vec<_>>())?;
        let follow = |one: Reservation| {
            let own = named.iter().filter(|(id, ..)| *id == one.id).map(|(_, id, facts)| (id.as_str(), facts));
            let wanted = one.following(&own.collect::<Vec<_>>(), self.moment);
            [one, wanted]
        };
        Ok(stored.into_iter().map(follow).collect())
    }

    pub(super) fn follow_orders(&mut self) -> Result<()> {
        let causes = std::mem::take(&mut self.named.changed);
        for ids in Vec::from_iter(causes.keys().copied()).chunks(AT_ONCE) {
            let stored = reservations::table.filter(reservations::id.eq_any(ids)).load(self.conn)?;
            let mut changed = Vec::new();
            for [before, after] in self.followed(stored)? {
                // The order's returns refill what the reservation drew on, which may have expired long before it.
                if after != before || after.replaced_by.is_some() {
                    self.mark_dirty(&after.line_id, causes[&after.id].clone());
                }
                changed.extend((after != before).then_some(after));
            }
            self.conn.save(&changed)?;
        }
        Ok(())
    }
}
