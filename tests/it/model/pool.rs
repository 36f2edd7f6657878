//! The model of one line: its steps in the order that they happened, taken from the start every time.

use std::collections::BTreeMap;

use super::facts::{Step, Time};

#[derive(Default)]
pub struct Pool {
    /// When, which kind, and how much, signed as it moves the line.
    pub entries: Vec<(Time, &'static str, i64)>,
    pub reserved: i64,
    /// Oldest first.
    lots: Vec<Lot>,
    /// For each spender, the lots that it drew on, in turn.
    draws: BTreeMap<String, Vec<(usize, i64)>>,
    /// What spenders still have to draw, oldest first.
    owed: Vec<(String, i64)>,
}

#[derive(Default)]
struct Lot {
    grant: String,
    left: i64,
    expires: Option<Time>,
    expired: bool,
    posted_from: Time,
    withheld: i64,
    taken_off: i64,
}

impl Pool {
    pub fn of(mut steps: Vec<(Time, Step)>, now: Time) -> Self {
        steps.sort_by_key(|(at, step)| (*at, matches!(step, Step::Refund(..)), matches!(step, Step::Return(..))));
        let mut pool = Self::default();
        let mut steps = steps.into_iter().peekable();
        while let Some((at, step)) = steps.next() {
            pool.expire_before(at);
            pool.take(at, step);
            // Credit that comes at one instant pays together.
            let is_credit = |step: &Step| matches!(step, Step::Issue { .. } | Step::Receive { .. });
            if !steps.peek().is_some_and(|(next, step)| *next == at && is_credit(step)) {
                pool.pay_what_is_owed();
            }
        }
        pool.expire_before(now);
        pool
    }

    pub fn balance(&self) -> i64 {
        self.entries.iter().map(|(_, _, amount)| amount).sum()
    }

    /// What is left of a grant, and what came off it after its last edit.
    pub fn unspent(&self, grant: &str) -> (i64, i64) {
        self.lots.iter().find(|lot| lot.grant == grant).map(|lot| (lot.left, lot.taken_off)).unwrap()
    }

    /// Soonest first.
    pub fn by_expiry(&self) -> Vec<(Option<Time>, i64)> {
        let mut sums = BTreeMap::new();
        self.lots.iter().for_each(|lot| *sums.entry(lot.expires.unwrap_or(Time::MAX)).or_default() += lot.left);
        sums.into_iter().map(|(at, left)| (Some(at).filter(|at| *at < Time::MAX), left)).collect()
    }

    fn take(&mut self, at: Time, step: Step) {
        match step {
            Step::Issue { grant, amount, expires } => {
                self.entries.push((at, "issue", amount));
                self.lots.push(Lot { grant, left: amount, expires, ..Lot::default() });
            }
            Step::Lapsed { grant, amount, expires, imported } => {
                self.entries.push((imported, "issue", amount));
                self.lots.push(Lot {
                    grant,
                    left: amount,
                    expires: Some(expires),
                    posted_from: imported,
                    ..Lot::default()
                });
            }
            Step::Receive { grant, amount, expires } => {
                self.entries.push((at, "adjustment", amount));
                self.lots.push(Lot { grant, left: amount, expires, ..Lot::default() });
            }
            Step::WriteOff { grant, amount } => {
                self.entries.push((at, "adjustment", amount));
                self.lots.push(Lot { grant, left: amount, withheld: amount, ..Lot::default() });
                self.pay_what_is_owed();
                self.withhold(at);
            }
            Step::Edit { grant, change, expires, withheld } => {
                let lot = self.lots.iter_mut().find(|lot| lot.grant == grant).unwrap();
                let change = change + std::mem::take(&mut lot.taken_off);
                self.entries.push((at, "adjustment", change));
                // Late news can show that the grant had less left than the edit took.
                let short = (-change - lot.left).max(0);
                (lot.left, lot.expires, lot.withheld) = (lot.left + change + short, expires, withheld);
                self.owed.push((grant, short));
                self.withhold(at);
            }
            Step::Redeem(source, amount) => {
                self.entries.push((at, "redemption", -amount));
                self.owed.push((source, amount));
            }
            Step::Debit(debit, amount) => {
                self.entries.push((at, "adjustment", -amount));
                self.owed.push((debit, amount));
            }
            Step::Return(source, amount) | Step::Refund(source, amount) => {
                self.entries.push((at, "return", amount));
                self.give_back(at, &source, amount);
            }
            Step::Reserve(reservation, amount) => {
                self.reserved += amount;
                self.owed.push((reservation, amount));
            }
            Step::Collect(amount) => {
                self.reserved -= amount;
                self.entries.push((at, "redemption", -amount));
            }
            Step::Release(reservation, amount) => {
                self.reserved -= amount;
                self.give_back(at, &reservation, amount);
            }
        }
    }

    fn withhold(&mut self, at: Time) {
        for lot in &mut self.lots {
            let taken = lot.withheld.min(lot.left);
            (lot.left, lot.withheld, lot.taken_off) = (lot.left - taken, lot.withheld - taken, lot.taken_off + taken);
            self.entries.extend((taken > 0).then_some((at, "adjustment", -taken)));
        }
    }

    fn expire_before(&mut self, time: Time) {
        for lot in &mut self.lots {
            if let Some(at) = lot.expires.filter(|at| *at < time) {
                self.entries.push((at.max(lot.posted_from), "expiry", -lot.left));
                (lot.left, lot.expired) = (0, true);
            }
        }
    }

    fn pay_what_is_owed(&mut self) {
        let mut in_turn: Vec<usize> = (0..self.lots.len()).collect();
        in_turn.sort_by_key(|lot| self.lots[*lot].expires.unwrap_or(Time::MAX));
        for (spender, owed) in &mut self.owed {
            for lot in &in_turn {
                let drawn = self.lots[*lot].left.min(*owed);
                if drawn > 0 {
                    (self.lots[*lot].left, *owed) = (self.lots[*lot].left - drawn, *owed - drawn);
                    self.draws.entry(spender.clone()).or_default().push((*lot, drawn));
                }
            }
        }
    }

    fn give_back(&mut self, at: Time, spender: &str, mut amount: i64) {
        for (_, owed) in self.owed.iter_mut().filter(|(name, _)| name == spender) {
            let forgiven = amount.min(*owed);
            (*owed, amount) = (*owed - forgiven, amount - forgiven);
        }
        for (lot, drawn) in self.draws.entry(spender.to_owned()).or_default().iter_mut().rev() {
            let back = amount.min(*drawn);
            (*drawn, amount) = (*drawn - back, amount - back);
            if self.lots[*lot].expired {
                self.entries.push((at.max(self.lots[*lot].posted_from), "expiry", -back));
            } else {
                self.lots[*lot].left += back;
            }
        }
        // What was spent before the cut-over drew on no grant that we know.
        self.lots.push(Lot { left: amount, ..Lot::default() });
        self.withhold(at);
    }
}
