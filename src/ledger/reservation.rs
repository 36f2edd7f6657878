//! Credit applied to a charge that is billed outside a checkout.

use std::cmp::Reverse;

use super::money::{self, Currency, Minor, Money};
use super::refusal::Refusal;
use super::string_enum::string_enum;
use super::time::Time;

string_enum! {
    /// `replaced` and `lapsed` come about by themselves: an order took its place, or its time to live ran out.
    ReservationStatus { Reserved, Collected, Skipped, Cancelled, Declined, Voided, Replaced, Lapsed }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reservation {
    pub id: i64,
    pub line_id: String,
    pub currency: Currency,
    pub order_id: Option<String>,
    pub charge_id: String,
    /// The charge's total after tax, before credit.
    pub total: Minor,
    pub amount: Minor,
    /// This and the three times below are what its caller did. `state` adds what orders and the clock did.
    pub status: ReservationStatus,
    pub reserved_at: Time,
    pub collected_at: Option<Time>,
    /// When its credit went back to the line.
    pub released_at: Option<Time>,
    pub note: Option<String>,
    pub author: String,
    pub expires_at: Option<Time>,
    /// The order that took its place, with which of its sources, and when that took effect.
    pub replaced_by: Option<String>,
    pub replaced_source: Option<String>,
    pub replaced_at: Option<Time>,
    /// An order named it, never spent it, and was cancelled. This is when that took effect.
    pub dropped_at: Option<Time>,
}

/// What has become of a reservation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ReservationState {
    pub status: ReservationStatus,
    /// When it was redeemed, unless an order replaced it and is the redemption.
    pub collected_at: Option<Time>,
    pub released_at: Option<Time>,
}

impl ReservationStatus {
    /// The stored statuses that `Reservation::state` can turn into this one, unless an order replaced it.
    pub fn stored_as(self) -> [Self; 2] {
        match self {
            Self::Lapsed | Self::Cancelled => [self, Self::Reserved],
            Self::Voided => [self, Self::Collected],
            _ => [self; 2],
        }
    }

    pub fn can_become(self, outcome: Self) -> bool {
        use ReservationStatus::{Cancelled, Collected, Declined, Reserved, Skipped, Voided};
        matches!(
            (self, outcome),
            (Reserved, Collected | Skipped | Cancelled) | (Reserved | Collected, Declined | Voided)
        )
    }
}

impl Reservation {
    pub fn state(&self, now: Time) -> ReservationState {
        use ReservationStatus::{Cancelled, Collected, Lapsed, Replaced, Reserved, Voided};
        let Self { status, collected_at, released_at, .. } = *self;
        let ended = |status, at: Time| ReservationState { status, collected_at, released_at: Some(at) };
        let lapse = self.expires_at.filter(|at| *at <= self.replaced_at.unwrap_or(now));
        let own = match (status, self.dropped_at, lapse) {
            (Reserved, dropped, Some(at)) if dropped.is_none_or(|dropped| at < dropped) => ended(Lapsed, at),
            (Reserved, Some(at), _) => ended(Cancelled, at.max(self.reserved_at)),
            (Collected, Some(at), _) => ended(Voided, collected_at.map_or(at, |collected| collected.max(at))),
            _ => ReservationState { status, collected_at, released_at },
        };
        // The order is the redemption. What ended the reservation after the order was placed came too late.
        self.replaced_at.map_or(own, |placed| ReservationState {
            status: Replaced,
            collected_at: None,
            released_at: own.released_at.filter(|at| *at < placed),
        })
    }

    /// What it sets aside on its line.
    pub fn reserved(&self, now: Time) -> Minor {
        if self.state(now).status == ReservationStatus::Reserved { self.amount } else { 0 }
    }

    /// Without whatever happened to it from `end` on. None if it was not made yet.
    pub fn before(mut self, end: Time) -> Option<Self> {
        for at in [&mut self.collected_at, &mut self.released_at, &mut self.replaced_at, &mut self.dropped_at] {
            at.take_if(|at| *at >= end);
        }
        if self.collected_at.or(self.released_at).is_none() {
            self.status = ReservationStatus::Reserved;
        }
        Some(self).filter(|then| then.reserved_at < end)
    }

    /// The credit shown on the charge: cleared if it was never attempted, else kept as attempted.
    pub fn applied(&self, now: Time) -> Minor {
        match self.state(now).status {
            ReservationStatus::Skipped | ReservationStatus::Cancelled | ReservationStatus::Lapsed => 0,
            _ => self.amount,
        }
    }

    pub fn end(&mut self, outcome: ReservationStatus, now: Time) -> Result<(), Refusal> {
        let (id, status) = (self.id, self.state(now).status);
        match &self.replaced_by {
            // The shop's call and its provider's event say the same, and either may come first.
            Some(_) if outcome == ReservationStatus::Collected => return Ok(()),
            Some(order) => {
                let why = format!("order {order:?} took the place of reservation {id}; cancel or refund the order");
                return Err(Refusal::WrongState(why));
            }
            None if !status.can_become(outcome) => {
                return Err(Refusal::WrongState(format!("reservation {id} is {status}, and cannot become {outcome}")));
            }
            None => {}
        }
        let at = Some(now.max(self.collected_at.unwrap_or(self.reserved_at)));
        *if outcome == ReservationStatus::Collected { &mut self.collected_at } else { &mut self.released_at } = at;
        self.status = outcome;
        Ok(())
    }
}

/// Shares `credit` among charges in proportion to their totals. The largest remainders get the odd units.
pub fn spread(credit: Money, totals: &[Minor]) -> Result<Vec<Minor>, Refusal> {
    let whole = money::sum(totals.iter().copied())?;
    if credit.minor > whole {
        return Err(Refusal::BeyondTotal { requested: credit, total: credit.currency.of(whole) });
    }
    let divisor = i128::from(whole.max(1));
    let scaled = |total: Minor| i128::from(credit.minor) * i128::from(total);
    // No share exceeds its own total, so each fits.
    let mut shares: Vec<Minor> = totals.iter().map(|total| (scaled(*total) / divisor) as Minor).collect();
    let mut by_remainder: Vec<usize> = (0..totals.len()).collect();
    by_remainder.sort_by_key(|index| Reverse(scaled(totals[*index]) % divisor));
    let odd_units = credit.minor - shares.iter().sum::<Minor>();
    for (index, _) in by_remainder.into_iter().zip(0..odd_units) {
        shares[index] += 1;
    }
    Ok(shares)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn shares_are_proportional_and_add_up(totals in prop::collection::vec(0..10_000_i64, 1..8), percent in 0..=100_i64) {
            let whole: Minor = totals.iter().sum();
            let credit = whole * percent / 100;
            let shares = spread("USD".parse::<Currency>().unwrap().of(credit), &totals).unwrap();
            prop_assert_eq!(shares.iter().sum::<Minor>(), credit);
            for (share, total) in shares.iter().zip(&totals) {
                prop_assert!(share <= total && (share * whole - credit * total).abs() < whole.max(1));
            }
        }
    }
}
