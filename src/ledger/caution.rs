//! When credit needs a second look, or a second person.

use std::time::Duration;

use super::grant::{Grant, GrantStatus};
use super::journal::Origin;
use super::money::Minor;
use super::time::Time;

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
/// A grant of this many times the usual one gets a warning: a slipped decimal point is at least that.
const UNUSUAL: Minor = 10;
/// Stands in where a currency has no grant yet: 100.00 USD, or 10,000 JPY.
const USUAL_AT_FIRST: Minor = 10_000;

/// What one person put on a line in the last 24 hours with nobody's approval, so that a limit cannot be met in parts.
pub fn given_alone(grants: &[Grant], by: &str, now: Time) -> Minor {
    let standing = || grants.iter().filter(|grant| grant.status == GrantStatus::Active);
    let own = standing().filter(|grant| grant.requested_by == by && grant.decided_by.is_none());
    let added = own.filter(|grant| is_fresh(grant, now)).map(|grant| grant.amount);
    let edits = standing().flat_map(Grant::active_edits).filter(|edit| edit.author == by && edit.at > now.before(DAY));
    added.chain(edits.map(|edit| edit.change.max(0))).fold(0, Minor::saturating_add)
}

/// Whether staff added or requested it in the last 24 hours, and it stands.
pub fn is_fresh(grant: &Grant, now: Time) -> bool {
    let stands = matches!(grant.status, GrantStatus::Active | GrantStatus::Pending);
    stands && grant.origin == Origin::Grant && grant.issued_at > now.before(DAY)
}

/// The middle one of some grants' amounts.
pub fn usual(mut amounts: Vec<Minor>) -> Option<Minor> {
    amounts.retain(|amount| *amount > 0);
    amounts.sort_unstable();
    amounts.get(amounts.len().saturating_sub(1) / 2).copied()
}

pub fn is_unusual(amount: Minor, usual: Option<Minor>) -> bool {
    amount >= usual.unwrap_or(USUAL_AT_FIRST).saturating_mul(UNUSUAL)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_huge_grant_does_not_make_the_next_usual() {
        let usual = usual(vec![2000, 150_000_000, 0, 2500, 150_000_000]);
        assert_eq!(usual, Some(2500));
        assert_eq!([24_999, 25_000].map(|amount| is_unusual(amount, usual)), [false, true]);
        assert_eq!([99_999, 100_000].map(|amount| is_unusual(amount, None)), [false, true]);
    }
}
