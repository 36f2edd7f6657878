//! Which grants a line's spending draws on, and which a return refills.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::ledger::journal::tally;
use crate::ledger::money::Minor;
use crate::ledger::time::Time;

/// The credit of one grant, or of a return whose redemption was before the cut-over.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lot {
    pub grant: Option<i64>,
    pub issued_at: Time,
    pub expires_at: Option<Time>,
    pub left: Minor,
    /// Expired so far; `None` while the lot is valid.
    pub expired: Option<Minor>,
    /// Of a reduction that was already spent: what is still to deduct when a return refills the lot, and what has been.
    pub withheld: Minor,
    pub taken_off: Minor,
}

impl Lot {
    pub fn new(grant: Option<i64>, issued_at: Time, expires_at: Option<Time>, left: Minor) -> Self {
        Self { grant, issued_at, expires_at, left, expired: None, withheld: 0, taken_off: 0 }
    }

    /// Spending draws on the lowest first: the soonest expiry, with undated credit last. Of equals it takes the oldest.
    pub fn draw_order(&self) -> Time {
        self.expires_at.unwrap_or(Time::NEVER)
    }
}

/// How much a new spending would take from these lots, by their expiry. What they lack counts as undated.
pub fn draw_by_expiry(lots: Vec<Lot>, amount: Minor) -> Vec<(Option<Time>, Minor)> {
    let mut pool = Pool::default();
    lots.into_iter().for_each(|lot| _ = pool.open(lot));
    pool.spend(0, amount);
    pool.pay_debts();
    let Spending { draws, shortfall } = pool.spendings.remove(&0).unwrap_or_default();
    let drawn = draws.into_iter().map(|(index, part)| (pool.lots[index].draw_order(), part));
    let parts = tally(drawn.chain([(Time::NEVER, shortfall)])).into_iter().filter(|(_, part)| *part > 0);
    parts.map(|(expiry, part)| (Some(expiry).filter(|at| *at != Time::NEVER), part)).collect()
}

/// What one redemption, debit or reservation took.
#[derive(Debug, Default)]
struct Spending {
    draws: Vec<(usize, Minor)>,
    shortfall: Minor,
}

/// Lots are numbered oldest first.
#[derive(Debug, Default)]
pub struct Pool {
    pub lots: Vec<Lot>,
    /// The lots with something left, in draw order.
    drawable: BTreeSet<(Time, usize)>,
    spendings: BTreeMap<usize, Spending>,
    /// The spendings with a shortfall, oldest first.
    owing: VecDeque<usize>,
}

impl Pool {
    pub fn open(&mut self, lot: Lot) -> usize {
        self.lots.push(lot);
        let index = self.lots.len() - 1;
        self.change(index, |_| {});
        index
    }

    /// Every change to a lot goes through here, which keeps `drawable` true.
    pub fn change<T>(&mut self, index: usize, change: impl FnOnce(&mut Lot) -> T) -> T {
        let key = |lot: &Lot| (lot.draw_order(), index);
        let lot = &mut self.lots[index];
        self.drawable.remove(&key(lot));
        let result = change(lot);
        if lot.left > 0 {
            self.drawable.insert(key(lot));
        }
        result
    }

    /// The amount is owed until `pay_debts` draws it.
    pub fn spend(&mut self, spender: usize, amount: Minor) {
        self.spendings.entry(spender).or_default().shortfall += amount;
        self.owing.push_back(spender);
    }

    /// Draws what is owed, oldest first, as far as there is credit.
    pub fn pay_debts(&mut self) {
        while let (Some(&spender), Some(&(_, index))) = (self.owing.front(), self.drawable.first()) {
            let spending = self.spendings.entry(spender).or_default();
            let drawn = spending.shortfall.min(self.lots[index].left);
            spending.shortfall -= drawn;
            spending.draws.push((index, drawn));
            if spending.shortfall == 0 {
                self.owing.pop_front();
            }
            self.change(index, |lot| lot.left -= drawn);
        }
    }

    /// Undoes a spending, last drawn first, and names the lots that were refilled.
    pub fn give_back(&mut self, spender: usize, mut amount: Minor, at: Time) -> Vec<usize> {
        let mut spending = self.spendings.remove(&spender).unwrap_or_default();
        let forgiven = amount.min(spending.shortfall);
        spending.shortfall -= forgiven;
        amount -= forgiven;
        let mut refilled = Vec::new();
        while amount > 0
            && let Some((index, drawn)) = spending.draws.pop()
        {
            let refill = amount.min(drawn);
            amount -= refill;
            self.change(index, |lot| lot.left += refill);
            refilled.push(index);
            spending.draws.extend((drawn > refill).then_some((index, drawn - refill)));
        }
        self.spendings.insert(spender, spending);
        if amount > 0 {
            self.open(Lot::new(None, at, None, amount));
        }
        refilled
    }
}
