//! A line's own facts, now or as the books had them at an earlier time.

use std::collections::{BTreeMap, HashSet};

use crate::ledger::grant::{Debit, Grant, GrantStatus};
use crate::ledger::journal::{Entry, Kind, Origin, Postings, tally};
use crate::ledger::money::Minor;
use crate::ledger::reservation::Reservation;
use crate::ledger::time::Time;

impl LineFacts {
    pub fn active_debits(&self) -> impl Iterator<Item = &Debit> {
        self.debits.iter().filter(|debit| debit.void_from.is_none())
    }

    /// Whether nothing that staff or a caller did on the line still stands.
    pub fn is_empty(&self) -> bool {
        let stands = |grant: &Grant| matches!(grant.status, GrantStatus::Active | GrantStatus::Pending);
        !self.grants.iter().any(stands) && self.active_debits().next().is_none() && self.reservations.is_empty()
    }

    /// The facts behind the line's entries that took effect before `end`. Late news counts from its first open day.
    pub fn before(mut self, end: Time, entries: &[Entry]) -> Self {
        let (earlier, later): (Vec<&Entry>, Vec<&Entry>) = entries.iter().partition(|entry| entry.effective_at < end);
        let issues = |entries: &[&Entry]| -> HashSet<String> {
            entries.iter().filter(|entry| entry.kind == Kind::Issue).map(|entry| entry.reference.clone()).collect()
        };
        let issued_later = &issues(&later) - &issues(&earlier);
        self.grants.retain(|grant| !issued_later.contains(&grant.id.to_string()));
        // What was undone after `end` was closed still counts before it.
        let revive = |void_from: &mut Option<Time>| void_from.take_if(|from| *from >= end).is_some();
        for grant in &mut self.grants {
            grant.edits.iter_mut().for_each(|edit| _ = revive(&mut edit.void_from));
            if revive(&mut grant.void_from) {
                grant.status = GrantStatus::Active;
            }
        }
        self.debits.iter_mut().for_each(|debit| _ = revive(&mut debit.void_from));
        self.debits.retain(|debit| debit.at < end);
        for reservation in self.reservations.iter_mut().filter(|one| one.replaced_at >= Some(end)) {
            // An order of a later day takes a collection back, unless its period was closed by then.
            let id = reservation.id.to_string();
            let own = earlier.iter().filter(|entry| entry.origin == Origin::Reservation && entry.reference == id);
            let redeemed: Minor = own.filter(|entry| entry.kind == Kind::Redemption).map(|entry| entry.amount).sum();
            reservation.collected_at.take_if(|_| redeemed == 0);
        }
        self.reservations = self.reservations.into_iter().filter_map(|reservation| reservation.before(end)).collect();
        self.reported = tally(earlier.into_iter().filter(|entry| entry.origin.is_reported()).map(Entry::posting));
        self
    }
}

/// Each list is in the order of its ids.
#[derive(Debug, Clone, Default)]
pub struct LineFacts {
    pub grants: Vec<Grant>,
    pub debits: Vec<Debit>,
    pub reservations: Vec<Reservation>,
    /// The redemptions and returns posted for orders. They matter only to what is left of each grant.
    pub reported: Postings,
    /// By order: when a callout approved its credit, and how much.
    pub approved: BTreeMap<String, (Time, Minor)>,
}
