//! Credit set aside for checkouts. No mix of callouts and removals lets them attach more than the balance.

use std::time::Duration;

use rust_decimal::Decimal;

use super::discrepancy::Discrepancy;
use super::money::{Currency, Minor};
use super::time::Time;

/// A hold has a checkout session and an amount. A removal callout does not say whose hold ended, so it splits every hold
/// in two: an anonymous hold (no session), which still counts, and a session with no amount, which may own any of them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hold {
    pub line_id: String,
    pub session: Option<String>,
    pub amount: Minor,
    pub until: Time,
}

/// How long after a callout its checkout can still place an order, or remove the credit.
pub const CHECKOUT_LIFETIME: Duration = Duration::from_secs(24 * 60 * 60);

/// A callout that was approved shortly before some of its line's credit expires. Its order draws as of then.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Approval {
    pub line_id: String,
    pub session: String,
    pub amount: Minor,
    pub at: Time,
}

/// The holds of one line. One that has lapsed counts for nothing, but is remembered while its checkout may be open.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Holds {
    all: Vec<Hold>,
    now: Time,
    /// What orders in another currency claim from this line. A callout has no currency, so 10 EUR counts as 10 USD.
    pub contested: Minor,
}

impl Holds {
    pub fn at(all: impl IntoIterator<Item = Hold>, now: Time) -> Self {
        Self {
            all: all.into_iter().filter(|hold| hold.until > now.before(CHECKOUT_LIFETIME)).collect(),
            now,
            contested: 0,
        }
    }

    /// Sets `contested` from the open `currency_mismatch` discrepancies of a line in this currency.
    pub fn contesting<'a>(self, currency: Currency, mismatches: impl Iterator<Item = &'a Discrepancy>) -> Self {
        let amounts = mismatches.filter_map(Discrepancy::money).map(|spent| currency.floor(spent.decimal()));
        Self { contested: amounts.fold(0, Minor::saturating_add), ..self }
    }

    /// The holds that have not lapsed.
    pub fn iter(&self) -> impl Iterator<Item = &Hold> {
        self.all.iter().filter(|hold| hold.until > self.now)
    }

    pub fn remembered(&self) -> &[Hold] {
        &self.all
    }

    pub fn total(&self) -> Minor {
        self.iter().fold(0, |total: Minor, hold| total.saturating_add(hold.amount))
    }

    /// These holds less the session's own, which a repeated callout replaces.
    pub fn without(&self, session: &str) -> Self {
        Self {
            all: self.all.iter().filter(|hold| hold.session.as_deref() != Some(session)).cloned().collect(),
            ..*self
        }
    }

    pub fn place(&mut self, hold: Hold) {
        self.all.retain(|other| other.session != hold.session);
        self.all.push(hold);
    }

    /// Some shopper removed their credit, and the callout does not say who. Only the smallest hold is safe to release.
    pub fn remove_one(&mut self) {
        // The removal may be for a hold that has already lapsed, so every live hold must stay.
        if self.all.iter().any(|hold| hold.amount > 0 && hold.until <= self.now) {
            return if self.all.len() == 1 {
                self.all.clear()
            };
        }
        let named = self.all.iter_mut().filter(|hold| hold.amount > 0 && hold.session.is_some());
        let sessions: Vec<Hold> =
            named.map(|hold| Hold { session: hold.session.take(), amount: 0, ..hold.clone() }).collect();
        self.all.extend(sessions);
        self.drop_smallest_anonymous();
    }

    /// The session's order was placed. If it `spent` nothing from this line, it owned no anonymous hold.
    /// Says whether the session was known here.
    pub fn end(&mut self, session: &str, spent: bool) -> bool {
        let Some(index) = self.all.iter().position(|hold| hold.session.as_deref() == Some(session)) else {
            return false;
        };
        if self.all.remove(index).amount == 0 && spent {
            self.drop_smallest_anonymous();
        }
        true
    }

    fn drop_smallest_anonymous(&mut self) {
        let anonymous = self.all.iter().enumerate().filter(|(_, hold)| hold.session.is_none());
        let Some((index, _)) = anonymous.min_by_key(|(_, hold)| (hold.until > self.now, hold.amount, hold.until))
        else {
            return;
        };
        let dropped = self.all.remove(index);
        // The dropped hold's checkout may be the one still open, so the hold that lapses first is extended to cover it.
        if let Some(first) = self.all.iter_mut().filter(|hold| hold.session.is_none()).min_by_key(|hold| hold.until) {
            first.until = first.until.max(dropped.until);
        }
    }
}

/// What a checkout asks for. It has no currency: the line's applies.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Authorization {
    pub upstream_id: String,
    pub amount: Decimal,
    pub session_id: String,
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::prelude::*;

    use super::*;

    const TTL: i64 = 12;

    #[derive(Debug, Clone)]
    enum Step {
        Attach(Minor),
        Remove,
        Buy,
    }

    fn steps() -> impl Strategy<Value = Vec<(u8, Step, i64)>> {
        let step = prop_oneof![3 => (1..70_i64).prop_map(Step::Attach), 2 => Just(Step::Remove), 1 => Just(Step::Buy)];
        prop::collection::vec((0..5_u8, step, 0..3_i64), 1..60)
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn shoppers_never_attach_more_than_the_balance(steps in steps()) {
            let (mut balance, mut now, mut holds) = (100, 0, Holds::default());
            // What each checkout really has attached, and until when the promise lasts.
            let mut attached: BTreeMap<String, (Minor, i64)> = BTreeMap::new();
            let mut checkouts = [0; 5];
            for (shopper, step, pause) in steps {
                now += pause;
                holds = Holds::at(holds.all, Time(now));
                // A checkout outlives its promise, and can still remove the credit or buy without it.
                attached.values_mut().filter(|(_, until)| *until <= now).for_each(|(amount, _)| *amount = 0);
                let session = format!("{shopper}-{}", checkouts[usize::from(shopper)]);
                match step {
                    Step::Attach(asked) => {
                        let amount = asked.min(balance - holds.without(&session).total());
                        if amount > 0 {
                            attached.insert(session.clone(), (amount, now + TTL));
                            holds.place(Hold { line_id: String::new(), session: Some(session), amount, until: Time(now + TTL) });
                        }
                    }
                    Step::Remove if attached.remove(&session).is_some() => holds.remove_one(),
                    Step::Remove => {}
                    Step::Buy => {
                        let spent = attached.remove(&session).map_or(0, |(amount, _)| amount);
                        balance -= spent;
                        holds.end(&session, spent > 0);
                        checkouts[usize::from(shopper)] += 1;
                    }
                }
                prop_assert!(attached.values().map(|(amount, _)| amount).sum::<Minor>() <= balance);
            }
        }
    }

    #[test]
    fn nothing_stays_stranded_after_a_removal() {
        let mut holds = Holds::default();
        for (session, amount) in [("small", 10), ("large", 50)] {
            holds.place(Hold { line_id: String::new(), session: Some(session.into()), amount, until: Time(9) });
        }
        holds.remove_one();
        assert_eq!(holds.total(), 50);
        holds.end("small", true);
        assert_eq!(holds.total(), 0);
    }
}
