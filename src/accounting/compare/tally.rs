//! Judging each pair of amounts, and adding up what matched and what did not.

use std::collections::{BTreeMap, BTreeSet};

use crate::error::{Error, Result};
use crate::ledger::{Currency, DiscrepancyKind, Minor, Money, money};
use crate::render::row;

/// They are all held in memory.
const MOST_DIFFERENCES: usize = 100_000;

row! {
    Difference {
        /// `missing_in_ledger`, `missing_in_statement` or `amount_differs`.
        kind: DiscrepancyKind,
        order_id: Option<String>,
        upstream_id: Option<String>,
        statement: Option<Money>,
        ledger: Option<Money>,
        /// The statement less the ledger.
        difference: Money,
        currency: Currency,
        /// What else the ledger knows that may explain it.
        detail: Option<String>;
        /// Where a balance is a customer's, and not one line's.
        customer_id: Option<String>,
    }
}

row! {
    /// Each side's total is `matched` plus its own unmatched amount.
    ComparedTotal {
        currency: Currency,
        matches: u64,
        matched: Money,
        differences: u64,
        unmatched_in_statement: Money,
        unmatched_in_ledger: Money,
        statement: Money,
        ledger: Money,
    }
}

/// What each side has, if anything.
#[derive(Debug, Clone, Copy, Default)]
pub struct Sides {
    pub statement: Option<Minor>,
    pub ledger: Option<Minor>,
}

/// Adds to one side.
pub fn add(side: &mut Option<Minor>, amount: Minor) -> Result<()> {
    *side = Some(money::add(side.unwrap_or(0), amount)?);
    Ok(())
}

pub struct Tally {
    /// `None` is every currency.
    only: Option<BTreeSet<Currency>>,
    totals: BTreeMap<Currency, ComparedTotal>,
    differences: Vec<Difference>,
}

impl Tally {
    pub fn new(only: Option<BTreeSet<Currency>>) -> Self {
        Self { only, totals: BTreeMap::new(), differences: Vec::new() }
    }

    /// Gives the difference, if there is one, for the caller to say what it is about. A missing side counts as 0.
    pub fn weigh(&mut self, currency: Currency, sides: Sides) -> Result<Option<&mut Difference>> {
        if self.only.as_ref().is_some_and(|only| !only.contains(&currency)) {
            return Ok(None);
        }
        let (statement, ledger) = (sides.statement.unwrap_or(0), sides.ledger.unwrap_or(0));
        let zero = currency.of(0);
        let total = self.totals.entry(currency).or_insert(ComparedTotal {
            currency,
            matches: 0,
            matched: zero,
            differences: 0,
            unmatched_in_statement: zero,
            unmatched_in_ledger: zero,
            statement: zero,
            ledger: zero,
        });
        let grow = |sum: &mut Money, amount| money::add(sum.minor, amount).map(|minor| sum.minor = minor);
        grow(&mut total.statement, statement)?;
        grow(&mut total.ledger, ledger)?;
        if statement == ledger {
            total.matches += 1;
            grow(&mut total.matched, ledger)?;
            return Ok(None);
        }
        total.differences += 1;
        grow(&mut total.unmatched_in_statement, statement)?;
        grow(&mut total.unmatched_in_ledger, ledger)?;
        if self.differences.len() == MOST_DIFFERENCES {
            let advice = "check that the file covers the days that are compared, or compare fewer days";
            return Err(Error::conflict(format!("there are over {MOST_DIFFERENCES} differences; {advice}")));
        }
        Ok(Some(self.differences.push_mut(Difference {
            kind: match sides {
                Sides { ledger: None, .. } => DiscrepancyKind::MissingInLedger,
                Sides { statement: None, .. } => DiscrepancyKind::MissingInStatement,
                _ => DiscrepancyKind::AmountDiffers,
            },
            order_id: None,
            upstream_id: None,
            statement: sides.statement.map(|minor| currency.of(minor)),
            ledger: sides.ledger.map(|minor| currency.of(minor)),
            difference: currency.of(statement - ledger),
            currency,
            detail: None,
            customer_id: None,
        })))
    }

    pub fn finish(mut self) -> (Vec<ComparedTotal>, Vec<Difference>) {
        self.differences.sort_by(|a, b| (&a.order_id, &a.upstream_id).cmp(&(&b.order_id, &b.upstream_id)));
        (self.totals.into_values().collect(), self.differences)
    }
}
