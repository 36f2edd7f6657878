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

struct Lot {
    grant: String,
    left: i64,
    expires: Option<Time>,
    expired: bool,
}

impl Pool {
    pub fn of(mut steps: Vec<(Time, Step)>, now: Time) -> Self {
        steps.sort_by_key(|(at, step)| (*at, matches!(step, Step::Return(..))));
        let mut pool = Self::default();
        for (at, step) in steps {
            pool.expire_before(at);
            pool.take(at, step);
            pool.pay_what_is_owed();
        }
        pool.expire_before(now);
        pool
    }

    pub fn balance(&self) -> i64 {
        self.entries.iter().map(|(_, _, amount)| amount).sum()
    }

    pub fn available(&self) -> i64 {
        (self.balance() - self.reserved).max(0)
    }

    pub fn left_of(&self, grant: &str) -> i64 {
        self.lots.iter().find(|lot| lot.grant == grant).unwrap().left
    }

    fn take(&mut self, at: Time, step: Step) {
        match step {
            Step::Issue { grant, amount, expires } => {
                self.entries.push((at, "issue", amount));
                self.lots.push(Lot { grant, left: amount, expires, expired: false });
            }
            Step::Edit { grant, change, expires } => {
                self.entries.push((at, "adjustment", change));
                let lot = self.lots.iter_mut().find(|lot| lot.grant == grant).unwrap();
                // Late news can show that the grant had less left than the edit took.
                let short = (-change - lot.left).max(0);
                (lot.left, lot.expires) = (lot.left + change + short, expires);
                self.owed.push((grant, short));
            }
            Step::Redeem(source, amount) => {
                self.entries.push((at, "redemption", -amount));
                self.owed.push((source, amount));
            }
            Step::Debit(debit, amount) => {
                self.entries.push((at, "adjustment", -amount));
                self.owed.push((debit, amount));
            }
            Step::Return(source, amount) => {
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

    fn expire_before(&mut self, time: Time) {
        for lot in &mut self.lots {
            if let Some(at) = lot.expires.filter(|at| *at < time) {
                self.entries.push((at, "expiry", -lot.left));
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
                self.entries.push((at, "expiry", -back));
            } else {
                self.lots[*lot].left += back;
            }
        }
        // What was spent before the cut-over drew on no grant that we know.
        self.lots.push(Lot { grant: String::new(), left: amount, expires: None, expired: false });
    }
}
