//! From an order's facts to the credit that it used and gave back.

use std::collections::BTreeSet;

use super::journal::Origin;
use super::money::{Currency, Minor};
use super::order::{ChargeFacts, Dated, OrderFacts, Reversal, SourceFacts};
use super::time::Time;

/// One `customerCredit` source.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Redemption {
    pub source_id: String,
    pub line_id: Option<String>,
    pub currency: Currency,
    pub amount: Minor,
    pub at: Time,
    /// The later of the times that the source and its order were made. `at` is usually the earlier.
    pub completed_at: Time,
    /// Oldest first; together never more than `amount`.
    pub returns: Vec<Return>,
    /// By how much cancels and refunds exceed `amount`.
    pub excess: Minor,
    /// Snapshots disagree on its amount, line or currency.
    pub disputed: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Return {
    pub at: Time,
    pub amount: Minor,
    pub origin: Origin,
}

impl Redemption {
    /// What has not come back.
    pub fn net(&self) -> Minor {
        self.amount - self.returns.iter().map(|given| given.amount).sum::<Minor>()
    }
}

impl OrderFacts {
    pub fn redemptions(&self) -> impl Iterator<Item = Redemption> {
        self.sources.keys().filter_map(|source_id| self.redemption(source_id))
    }

    pub fn redemption(&self, source_id: &str) -> Option<Redemption> {
        let source = self.sources.get(source_id)?;
        let largest_first = || source.claims.iter().rev();
        let stated_currency = largest_first().find_map(|claim| claim.currency);
        let currency = stated_currency.or(self.currencies.first().copied())?;
        let amount = currency.floor(largest_first().next()?.amount);
        let at = source.created.into_iter().chain(self.placed).min()?.time();
        let claimed_line = largest_first().find_map(|claim| claim.line_id.clone());

        let charge = self.charge_of(source_id, source);
        let in_part = |list: &[Reversal], origin: Origin| -> Vec<Return> {
            list.iter().map(|part| Return { at: part.at.time(), amount: currency.floor(part.amount), origin }).collect()
        };
        let [cancels, refunds] = charge.reversals();
        let mut returns = [in_part(&cancels, Origin::Cancel), in_part(&refunds, Origin::Refund)].concat();
        let excess = returns.iter().fold(-amount, |total, part| total.saturating_add(part.amount)).max(0);
        let whole = [source.failed, charge.failed].into_iter().flatten().map(Dated::time).chain(self.cancelled_at());
        returns.extend(whole.chain(self.lapsed_unpaid()).min().map(|at| Return { at, amount, origin: Origin::Cancel }));

        Some(Redemption {
            source_id: source_id.to_owned(),
            line_id: source.assigned.clone().map(|(_, line_id)| line_id).or(claimed_line),
            currency,
            amount,
            at,
            completed_at: source
                .created
                .into_iter()
                .chain(self.placed)
                .filter(|at| matches!(at, Dated::Stated(_)))
                .map(Dated::time)
                .fold(at, Time::max),
            returns: capped(returns, amount, at),
            excess,
            disputed: differ(largest_first().map(|claim| claim.amount))
                || differ(largest_first().filter_map(|claim| claim.line_id.as_ref()))
                || differ(largest_first().filter_map(|claim| claim.currency))
                || (stated_currency.is_none() && self.currencies.len() > 1),
        })
    }

    fn charge_of(&self, source_id: &str, source: &SourceFacts) -> ChargeFacts {
        let keys = std::iter::once(source_id).chain(source.charge_ids.iter().map(String::as_str));
        let mut charge = ChargeFacts::default();
        keys.filter_map(|key| self.charges.get(key)).for_each(|known| charge.merge(known.clone()));
        charge
    }

    /// When the delayed payment expired, unless the order is paid.
    fn lapsed_unpaid(&self) -> Option<Time> {
        let expired = self.expired_at().filter(|_| !self.is_paid())?;
        // An expiry with no date of its own takes the deadline that a reminder gave.
        let deadline = self.deadline().filter(|_| !matches!(expired, Dated::Stated(_)));
        Some(deadline.map_or(expired.time(), |deadline| deadline.min(expired.time())))
    }
}

fn differ<T: Ord>(values: impl Iterator<Item = T>) -> bool {
    values.collect::<BTreeSet<T>>().len() > 1
}

/// Returns never come before their redemption, and never exceed it.
fn capped(mut returns: Vec<Return>, mut left: Minor, redeemed_at: Time) -> Vec<Return> {
    returns.sort_by_key(|given| given.at);
    returns.retain_mut(|given| {
        given.at = given.at.max(redeemed_at);
        given.amount = given.amount.min(left);
        left -= given.amount;
        given.amount > 0
    });
    returns
}
