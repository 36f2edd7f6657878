//! Reservations in a transaction: following the orders that name them.

use diesel::prelude::*;

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::ledger::{OrderFacts, Reservation};
use crate::store::load;
use crate::store::record::Writes;
use crate::store::schema::{mentions, reservations};

/// Within the number of values that one statement may bind.
const AT_ONCE: usize = 500;

impl WriteTx<'_> {
    pub(super) fn load_reservations(&mut self, mut ids: Vec<i64>) -> Result<()> {
        ids.retain(|id| !self.reservations.lines.contains_key(id));
        for ids in ids.chunks(AT_ONCE) {
            let wanted = reservations::table.filter(reservations::id.eq_any(ids));
            let found = wanted.select((reservations::id, reservations::line_id.nullable())).load(self.db()?)?;
            self.reservations.lines.extend(ids.iter().map(|id| (*id, None)).chain(found));
        }
        Ok(())
    }

    /// The orders that name each of these reservations, with their facts.
    pub fn orders_naming(&mut self, ids: &[i64]) -> Result<Vec<(i64, String, OrderFacts)>> {
        let pairs: Vec<(i64, String)> = mentions::table.filter(mentions::reservation.eq_any(ids)).load(self.db()?)?;
        let order_ids = Vec::from_iter(pairs.iter().map(|(_, id)| id.clone()));
        let orders = load::grouped(load::orders(self.conn, &order_ids)?, |order| &order.id);
        let with_facts = |(reservation, id)| Some((reservation, orders.get(&id)?.first()?.facts.clone(), id));
        Ok(pairs.into_iter().filter_map(with_facts).map(|(reservation, facts, id)| (reservation, id, facts)).collect())
    }

    /// Each reservation as it is stored, and as it should be given the orders that name it.
    pub(super) fn follow_orders(&mut self, stored: Vec<Reservation>) -> Result<Vec<[Reservation; 2]>> {
        let named = self.orders_naming(&stored.iter().map(|one| one.id).collect::<Vec<_>>())?;
        let follow = |one: Reservation| {
            let own = named.iter().filter(|(id, ..)| *id == one.id).map(|(_, id, facts)| (id.as_str(), facts));
            let wanted = one.following(&own.collect::<Vec<_>>(), self.moment());
            [one, wanted]
        };
        Ok(stored.into_iter().map(follow).collect())
    }

    pub(super) fn update_named_reservations(&mut self) -> Result<()> {
        let causes = std::mem::take(&mut self.reservations.changed);
        for ids in Vec::from_iter(causes.keys().copied()).chunks(AT_ONCE) {
            let stored = reservations::table.filter(reservations::id.eq_any(ids)).load(self.db()?)?;
            let (mut changed, mut writes) = (Vec::new(), Writes::default());
            for [before, after] in self.follow_orders(stored)? {
                // The order's returns refill what the reservation drew on, which may have expired long before it.
                if after != before || after.replaced_by.is_some() {
                    self.dirty.insert(after.line_id.clone(), causes[&after.id].clone());
                }
                changed.extend((after != before).then_some(after));
            }
            writes.save(&changed)?;
            self.append(writes)?;
        }
        Ok(())
    }
}
