//! Checking a report's totals against its rows.

use std::collections::{BTreeMap, HashSet};

use rust_decimal::Decimal;

use crate::ledger::Currency;

/// The ways that a report may have added up its rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Way {
    Net,
    /// Without the rows that are left out.
    Kept,
    Unsigned,
}

/// With no currency, it is over all of them.
type Key = (Way, Option<Currency>);
pub type Sums = BTreeMap<Key, Decimal>;

/// What a row of totals says. Where its spelling has two meanings, either may be right.
pub struct Stated {
    pub currency: Option<Currency>,
    pub amounts: [Decimal; 2],
    pub is_grand: bool,
}

#[derive(Default)]
pub struct Totals {
    sums: Sums,
    /// The sums at each total so far, and at each grand total. A later total may count from any of them.
    marks: HashSet<(Key, Decimal)>,
    grand_marks: HashSet<(Key, Decimal)>,
    /// The last id, and the net and the length of its unbroken run of rows.
    run: (String, Decimal, u64),
    since_mark: Decimal,
    pub rows: u64,
    pub rows_since_mark: u64,
}

impl Totals {
    pub fn add(&mut self, id: &str, currency: Option<Currency>, amount: Decimal, is_kept: bool) {
        let kept = if is_kept { amount } else { Decimal::ZERO };
        for (way, amount) in [(Way::Net, amount), (Way::Kept, kept), (Way::Unsigned, amount.abs())] {
            for currency in currency.map(Some).into_iter().chain([None]) {
                let sum = self.sums.entry((way, currency)).or_default();
                *sum = sum.saturating_add(amount);
            }
        }
        if self.run.0 != id {
            self.run = (id.to_owned(), Decimal::ZERO, 0);
        }
        self.run.2 += 1;
        (self.run.1, self.since_mark) = (self.run.1.saturating_add(amount), self.since_mark.saturating_add(amount));
        (self.rows, self.rows_since_mark) = (self.rows + 1, self.rows_since_mark + 1);
    }

    /// A total that repeats the one row above it must name that row's id, or rows may be missing from the file.
    pub fn may_be_of_run(&self, text: &str) -> bool {
        self.run.2 > 1
            || text.split([' ', ':', '(', ')']).any(|word| word == self.run.0)
            || (self.run.0.contains(' ') && text.contains(&self.run.0))
    }

    pub fn matches_above(&self, stated: &Stated, is_of_one_id: bool) -> bool {
        let marks = if stated.is_grand { &self.grand_marks } else { &self.marks };
        let is_run = is_of_one_id && stated.amounts.iter().any(|amount| amount.abs() == self.run.1.abs());
        is_run || self.matches(stated, |key, start| start.is_zero() || marks.contains(&(key, start)))
    }

    /// For a total that stands above its rows, given the sums where it stood.
    pub fn matches_since(&self, stated: &Stated, then: &Sums) -> bool {
        self.matches(stated, |key, start| start == then.get(&key).copied().unwrap_or_default())
    }

    fn matches(&self, stated: &Stated, starts_at: impl Fn(Key, Decimal) -> bool) -> bool {
        let mut sums = self
            .sums
            .iter()
            .filter(|((_, currency), _)| stated.currency.is_none() || *currency == stated.currency)
            .peekable();
        let amounts = stated.amounts.map(|amount| [amount, -amount]).concat();
        (sums.peek().is_none() && stated.amounts[0].is_zero())
            || sums.any(|(key, sum)| amounts.iter().any(|amount| starts_at(*key, sum.saturating_sub(*amount))))
    }

    pub fn mark(&mut self, is_grand: bool) {
        self.marks.extend(self.sums.clone());
        self.grand_marks.extend(self.sums.clone().into_iter().filter(|_| is_grand));
        (self.rows_since_mark, self.since_mark) = (0, Decimal::ZERO);
    }

    pub fn snapshot(&self) -> Sums {
        self.sums.clone()
    }

    /// What the total would most likely be, for a message.
    pub fn expected(&self, stated: &Stated) -> Decimal {
        let all = |currency| self.sums.get(&(Way::Net, currency)).copied().unwrap_or_default();
        let is_of_all = stated.is_grand || self.rows_since_mark == 0 || self.rows_since_mark == self.rows;
        if is_of_all { all(stated.currency) } else { self.since_mark }.normalize()
    }
}
