//! From a line's steps to its postings.

use std::collections::{BTreeMap, BTreeSet};

use super::facts::LineFacts;
use super::pool::{Lot, Pool};
use super::steps::{self, Step};
use crate::ledger::grant::{Edit, Grant};
use crate::ledger::journal::{CLOCK, Kind, Origin, Postings, Subject};
use crate::ledger::money::Minor;
use crate::ledger::reservation::{Reservation, ReservationStatus};
use crate::ledger::time::Time;

#[derive(Debug, Default)]
pub struct LineBooks {
    pub postings: Postings,
    /// Who each posting traces to, where the facts say.
    pub authors: BTreeMap<Subject, String>,
    pub lots: Vec<Lot>,
    pub reserved: Minor,
    pub next_due: Option<Time>,
    pub last_expiry: Option<Time>,
    /// When something was last given back or edited, which can put credit on any lot.
    last_refill: Option<Time>,
}

impl LineBooks {
    /// Spreads `balance` over lots that were walked without the line's orders, newest first, which saves reading those.
    /// None unless spending drew on the lots oldest first and no return can have refilled an older one.
    pub fn at_balance(mut self, balance: Minor, last_return: Option<Time>) -> Option<Self> {
        let mut left = balance.saturating_sub(self.reserved).max(0);
        let mut valid: Vec<&mut Lot> = self.lots.iter_mut().filter(|lot| lot.expired.is_none()).collect();
        let is_refilled = |second: &&mut Lot| self.last_refill.max(last_return) >= Some(second.issued_at);
        if !valid.is_sorted_by_key(|lot| lot.draw_order()) || valid.get(1).is_some_and(is_refilled) {
            return None;
        }
        for (index, lot) in valid.iter_mut().enumerate().rev() {
            lot.left = if index == 0 { left } else { lot.left.min(left) };
            left -= lot.left;
        }
        Some(self)
    }
}

/// Walks the facts up to `now`.
pub fn walk(line_id: &str, facts: &LineFacts, now: Time) -> LineBooks {
    let mut walk = Walk {
        line_id,
        books: LineBooks::default(),
        pool: Pool::default(),
        lot_of: BTreeMap::new(),
        forgiven: BTreeSet::new(),
    };
    let mut steps = steps::in_order(facts, now).into_iter().peekable();
    while let Some((at, step)) = steps.next() {
        // An order dated ahead of our clock is posted at once, so it does not wait here either.
        if at > now && matches!(step, Step::Issue(_) | Step::Edit(..) | Step::Expire(_)) {
            walk.books.next_due.get_or_insert(at);
        } else {
            walk.take(at, step);
            // Grants of one instant pay a shortfall together, so the order of a table's rows does not matter.
            if !matches!(steps.peek(), Some((next, Step::Issue(_))) if *next == at) {
                walk.pool.pay_debts();
            }
        }
    }
    for debit in facts.active_debits() {
        let subject = walk.subject(debit.at, Kind::Adjustment, debit.origin, debit.id);
        walk.want(subject, -debit.amount, Some(&debit.author));
    }
    facts.reservations.iter().for_each(|reservation| walk.reservation(reservation, now));
    LineBooks { lots: walk.pool.lots, ..walk.books }
}

struct Walk<'a> {
    line_id: &'a str,
    books: LineBooks,
    pool: Pool,
    lot_of: BTreeMap<i64, usize>,
    /// The lots of write-offs.
    forgiven: BTreeSet<usize>,
}

impl Walk<'_> {
    fn take(&mut self, at: Time, step: Step<'_>) {
        if matches!(step, Step::Edit(..) | Step::GiveBack(..)) {
            self.books.last_refill = Some(at);
        }
        match step {
            Step::Issue(grant) => self.issue(grant),
            Step::Edit(grant, edit) => self.edit(grant, edit),
            Step::Spend(spender, amount) => self.pool.spend(spender, amount),
            Step::GiveBack(spender, amount) => {
                for index in self.pool.give_back(spender, amount, at) {
                    self.take_withheld(index, at);
                    if self.pool.lots[index].expired.is_some() {
                        self.expire(index, at);
                    }
                }
            }
            Step::Expire(grant) => {
                if let Some(&index) = self.lot_of.get(&grant.id)
                    && self.pool.lots[index].expires_at.is_some_and(|expiry| expiry <= at)
                {
                    self.expire(index, at);
                    self.books.last_expiry = self.books.last_expiry.max(Some(at.max(grant.issued_at)));
                }
            }
        }
    }

    fn issue(&mut self, grant: &Grant) {
        let at = grant.issued_at;
        let index = self.pool.open(Lot::new(Some(grant.id), at, grant.expires_at, grant.amount));
        self.lot_of.insert(grant.id, index);
        if grant.amount > 0 {
            let kind =
                if matches!(grant.origin, Origin::Grant | Origin::Import) { Kind::Issue } else { Kind::Adjustment };
            let author = grant.decided_by.as_ref().unwrap_or(&grant.requested_by);
            self.want(self.subject(at, kind, grant.origin, grant.id), grant.amount, Some(author));
        }
        // A write-off only forgives a shortfall. It never becomes credit, even if the order is cancelled later.
        if grant.origin == Origin::WriteOff {
            self.pool.pay_debts();
            self.forgiven.insert(index);
            self.withhold(index, grant.amount, at);
        }
    }

    /// An edit of an expired grant gives it a new life, and brings back what expired.
    fn edit(&mut self, grant: &Grant, edit: &Edit) {
        let Some(&index) = self.lot_of.get(&grant.id) else { return };
        let (adjustment, short) = self.pool.change(index, |lot| {
            let adjustment = edit.change + lot.expired.take().unwrap_or(0) + std::mem::take(&mut lot.taken_off);
            let left = lot.left + adjustment;
            (lot.left, lot.expires_at) = (left.max(0), edit.expires_at);
            (adjustment, (-left).max(0))
        });
        // A late order can have spent what the edit took off. No return refers to this spending.
        self.pool.spend(usize::MAX, short);
        self.want(self.subject(edit.at, Kind::Adjustment, Origin::Edit, grant.id), adjustment, Some(&edit.author));
        self.withhold(index, edit.withheld, edit.at);
    }

    fn withhold(&mut self, index: usize, amount: Minor, at: Time) {
        self.pool.lots[index].withheld = amount;
        self.books.last_expiry = self.books.last_expiry.max((amount > 0).then_some(at));
        self.take_withheld(index, at);
    }

    fn take_withheld(&mut self, index: usize, at: Time) {
        let (grant, taken) = self.pool.change(index, |lot| {
            let taken = lot.withheld.min(lot.left);
            (lot.left, lot.withheld, lot.taken_off) = (lot.left - taken, lot.withheld - taken, lot.taken_off + taken);
            (lot.grant, taken)
        });
        if let Some(grant) = grant.filter(|_| taken > 0) {
            let origin = if self.forgiven.contains(&index) { Origin::WriteOff } else { Origin::Edit };
            self.want(self.subject(at, Kind::Adjustment, origin, grant), -taken, None);
        }
    }

    fn expire(&mut self, index: usize, at: Time) {
        let at = at.max(self.pool.lots[index].issued_at);
        let (grant, left) = self.pool.change(index, |lot| {
            *lot.expired.get_or_insert(0) += lot.left;
            (lot.grant, std::mem::take(&mut lot.left))
        });
        if let Some(grant) = grant.filter(|_| left > 0) {
            self.want(self.subject(at, Kind::Expiry, Origin::Expiry, grant), -left, Some(CLOCK));
        }
    }

    fn reservation(&mut self, reservation: &Reservation, now: Time) {
        let state = reservation.state(now);
        self.books.reserved += reservation.reserved(now);
        if state.status == ReservationStatus::Reserved {
            self.books.next_due = self.books.next_due.into_iter().chain(reservation.expires_at).min();
        }
        let Some(collected_at) = state.collected_at.filter(|_| reservation.amount > 0) else { return };
        let returned = state.released_at.map(|at| (at, Kind::Return, reservation.amount));
        for (at, kind, amount) in std::iter::once((collected_at, Kind::Redemption, -reservation.amount)).chain(returned)
        {
            let subject = self.subject(at, kind, Origin::Reservation, reservation.id);
            self.want(Subject { order_id: reservation.order_id.clone(), ..subject }, amount, None);
        }
    }

    fn subject(&self, happened_at: Time, kind: Kind, origin: Origin, id: i64) -> Subject {
        let (line_id, reference) = (self.line_id.to_owned(), id.to_string());
        Subject { happened_at, kind, origin, line_id, order_id: None, reference }
    }

    fn want(&mut self, subject: Subject, amount: Minor, author: Option<&str>) {
        self.books.authors.extend(author.map(|author| (subject.clone(), author.to_owned())));
        *self.books.postings.entry(subject).or_default() += amount;
    }
}
