//! A line's facts as steps in the order they happened.

use std::collections::BTreeMap;
use std::ops::Range;

use super::facts::LineFacts;
use crate::ledger::grant::{Edit, Grant, GrantStatus};
use crate::ledger::journal::Kind;
use crate::ledger::money::Minor;
use crate::ledger::time::Time;

pub enum Step<'a> {
    Issue(&'a Grant),
    Edit(&'a Grant, &'a Edit),
    /// Spenders are numbered, so that what is given back finds what was spent.
    Spend(usize, Minor),
    GiveBack(usize, Minor),
    /// Has no effect if an edit moved the expiry.
    Expire(&'a Grant),
}

impl Step<'_> {
    /// Within one instant: a grant is valid at both ends of its life, and a return follows its redemption.
    fn rank(&self) -> u8 {
        match self {
            Self::Issue(_) => 0,
            Self::Edit(..) => 1,
            Self::Spend(..) => 2,
            Self::GiveBack(..) => 3,
            Self::Expire(_) => 4,
        }
    }
}

pub fn in_order(facts: &LineFacts, now: Time) -> Vec<(Time, Step<'_>)> {
    let mut steps = Vec::new();
    for grant in facts.grants.iter().filter(|grant| grant.status == GrantStatus::Active) {
        let expiry = |expires_at: Option<Time>| Some((expires_at?.max(grant.valid_from()), Step::Expire(grant)));
        steps.push((grant.valid_from(), Step::Issue(grant)));
        steps.extend(expiry(grant.expires_at));
        for edit in grant.active_edits() {
            steps.push((edit.at, Step::Edit(grant, edit)));
            steps.extend(expiry(edit.expires_at));
        }
    }

    let mut spenders = 0..;
    for (debit, spender) in facts.active_debits().zip(&mut spenders) {
        steps.push((debit.at, Step::Spend(spender, debit.amount)));
    }
    // A reservation draws when it is made, which is how it survives its grant's expiry.
    let (mut sources, mut approved) = (BTreeMap::new(), facts.approved.clone());
    let mut carried: BTreeMap<&String, Vec<(Range<Time>, Minor)>> = BTreeMap::new();
    for (reservation, mut spender) in facts.reservations.iter().zip(&mut spenders) {
        let (from, amount) = (reservation.reserved_at, reservation.amount);
        match (reservation.state(now).released_at, reservation.replaced_source.as_ref().zip(reservation.replaced_at)) {
            (Some(at), _) => steps.push((at, Step::GiveBack(spender, amount))),
            (None, Some((_, until))) if until <= from => continue,
            // The order that takes its place inherits what it drew.
            (None, Some((source_id, until))) => {
                spender = *sources.entry(source_id).or_insert(spender);
                carried.entry(source_id).or_default().push((from..until, amount));
            }
            (None, None) => {}
        }
        steps.push((from, Step::Spend(spender, amount)));
    }
    for ((subject, amount), fresh) in facts.reported.iter().filter(|(_, amount)| **amount != 0).zip(spenders) {
        let spender = *sources.entry(&subject.reference).or_insert(fresh);
        if subject.kind != Kind::Redemption {
            steps.push((subject.happened_at, Step::GiveBack(spender, *amount)));
            continue;
        }
        let mut rest = -amount;
        for (held, left) in carried.get_mut(&subject.reference).into_iter().flatten() {
            let inherited = if held.start <= subject.happened_at { rest.min(*left) } else { 0 };
            (rest, *left) = (rest - inherited, *left - inherited);
        }
        // What a callout promised is drawn when it was promised, so it cannot expire before its order is placed.
        if let Some((at, promised)) = subject.order_id.as_ref().and_then(|id| approved.get_mut(id)) {
            let early = rest.min(*promised);
            (rest, *promised) = (rest - early, *promised - early);
            steps.push((subject.happened_at.min(*at), Step::Spend(spender, early)));
        }
        steps.push((subject.happened_at, Step::Spend(spender, rest)));
    }
    for (source_id, all) in carried {
        let unspent = all.into_iter().filter(|(_, left)| *left > 0);
        steps.extend(unspent.map(|(held, left)| (held.end, Step::GiveBack(sources[source_id], left))));
    }

    steps.sort_by_key(|(at, step)| (*at, step.rank()));
    steps
}
