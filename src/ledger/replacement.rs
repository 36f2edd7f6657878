//! An order that names a reservation takes its place, so that the credit counts once.

use std::collections::BTreeSet;

use super::discrepancy::{Discrepancy, DiscrepancyKind};
use super::line::Moment;
use super::order::{Mention, OrderFacts};
use super::redemption::Redemption;
use super::reservation::Reservation;
use super::time::Time;

impl OrderFacts {
    pub fn reservation_ids(&self) -> BTreeSet<i64> {
        self.reservations.iter().map(|mention| mention.reservation).collect()
    }

    /// The line that its credit is on or, if it spent none, that the event gave.
    fn line_for(&self, mention: &Mention) -> Option<String> {
        self.redemption(&mention.source_id).map_or_else(|| mention.line_id.clone(), |spent| spent.line_id)
    }

    fn naming(&self, id: i64) -> impl Iterator<Item = &Mention> {
        self.reservations.iter().filter(move |mention| mention.reservation == id)
    }

    /// A wrong number must not free someone else's credit, so the line has to agree too.
    pub fn replacing(&self, reservation: &Reservation) -> Option<Redemption> {
        let mut spent = self.naming(reservation.id).filter_map(|mention| self.redemption(&mention.source_id));
        spent.find(|it| it.line_id.as_ref() == Some(&reservation.line_id) && it.currency == reservation.currency)
    }

    fn dropping(&self, reservation: &Reservation) -> Option<Time> {
        let fits = |mention| self.line_for(mention).is_none_or(|line_id| line_id == reservation.line_id);
        self.cancelled_at().filter(|_| self.naming(reservation.id).any(fits))
    }

    pub(super) fn mismatches<'a>(
        &self,
        order_id: &str,
        reserved_on: impl Fn(i64) -> Option<&'a str>,
    ) -> impl Iterator<Item = Discrepancy> {
        self.reservation_ids().into_iter().filter_map(move |id| {
            let own = reserved_on(id)?;
            let other = self.naming(id).filter_map(|mention| self.line_for(mention)).find(|line_id| line_id != own)?;
            let kind = DiscrepancyKind::ReservationMismatch;
            let about = Discrepancy::new(kind, Some(order_id), Some(&other), Some(&id.to_string()));
            Some(Discrepancy { detail: Some(format!("reservation {id} is on line {own}")), ..about })
        })
    }
}

impl Reservation {
    /// The reservation after all the orders that name it. If several spent it, the earliest replaces it.
    pub fn following(&self, orders: &[(&str, &OrderFacts)], moment: Moment) -> Self {
        let spent = orders.iter().filter_map(|(id, facts)| facts.replacing(self).map(|it| (it.at, *id, it.source_id)));
        let (first, dropped) = (spent.min(), orders.iter().filter_map(|(_, facts)| facts.dropping(self)).min());
        // A time in a closed period stays, and none moves into one.
        let dated = |known: Option<Time>, at: Time| known.into_iter().fold(moment.effective(at), Time::min);
        Self {
            replaced_at: first.as_ref().map(|(at, ..)| dated(self.replaced_at, *at)),
            replaced_by: first.as_ref().map(|(_, id, _)| (*id).to_owned()),
            replaced_source: first.map(|(.., source_id)| source_id),
            dropped_at: dropped.map(|at| dated(self.dropped_at, at)),
            ..self.clone()
        }
    }
}
