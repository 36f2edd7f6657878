//! Everything known about one order.
//!
//! Facts only grow: `merge` takes a union, a minimum or a maximum of each field, so the result is the same
//! for any order and any repetition of its inputs. The JSON of these types is a stored format.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::instructions::PaymentDetails;
use super::money::Currency;
use super::string_enum::string_enum;
use super::time::Time;

/// A time and how well it is known. The least of several is the best known, then the earliest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Dated {
    Stated(Time),
    OfEvent(Time),
    OfReceipt(Time),
}

impl Dated {
    pub fn time(self) -> Time {
        let (Self::Stated(time) | Self::OfEvent(time) | Self::OfReceipt(time)) = self;
        time
    }
}

string_enum! {
    Mark { Paid, Cancelled }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// A struct of facts whose empty fields are left out of its JSON.
macro_rules! facts {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
        pub struct $name {
            $($(#[$doc])* #[serde(default, skip_serializing_if = "is_default")] pub $field: $type),+
        }
    };
}

facts! {
    OrderFacts {
        /// Set once a snapshot of the order itself was seen.
        placed: Option<Dated>,
        currencies: BTreeSet<Currency>,
        sessions: BTreeSet<String>,
        customer_id: Option<String>,
        /// The payer's.
        name: Option<String>,
        email: Option<String>,
        /// The `customerCredit` sources, by id.
        sources: BTreeMap<String, SourceFacts>,
        /// By the id of the charge's source or, where an event names none, by the charge's own id.
        charges: BTreeMap<String, ChargeFacts>,
        /// As the provider reported. `is_paid` also counts a mark by staff.
        paid: bool,
        /// Cancelled or blocked, as the provider reported. `cancelled_at` also counts a mark by staff.
        cancelled: Option<Dated>,
        /// What staff said. Like an assignment, and unlike all else here, it can be taken back.
        marks: BTreeSet<(Time, Mark)>,
        /// Its delayed payment expired, and cannot be asked for again. `expired_at` counts lapses too.
        expired: Option<Dated>,
        /// When an attempt to pay came to nothing. A later request outweighs it.
        lapses: BTreeSet<Time>,
        reservations: BTreeSet<Mention>,
        /// It was seen waiting for a delayed payment.
        delayed: bool,
        #[serde(rename = "particulars")]
        payment_details: BTreeSet<PaymentDetails>,
        /// When the first event told of a cancel or a refund.
        reversal_news: Option<Dated>,
        /// Personal data was erased, and later events must not bring it back.
        erased: bool,
    }
}

facts! {
    SourceFacts {
        claims: BTreeSet<SourceSnapshot>,
        created: Option<Dated>,
        /// Failed or cancelled.
        failed: Option<Dated>,
        charge_ids: BTreeSet<String>,
        /// The line that staff chose, and when; the latest choice stands.
        assigned: Option<(Time, String)>,
    }
}

/// A reservation that an event named, for one of its order's sources or for the whole order.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Mention {
    pub reservation: i64,
    pub source_id: String,
    pub line_id: Option<String>,
}

/// What one snapshot said of a source. These sort by amount, and the largest stands.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct SourceSnapshot {
    pub amount: Decimal,
    pub line_id: Option<String>,
    pub currency: Option<Currency>,
}

facts! {
    ChargeFacts {
        cancels: Vec<Reversal>,
        refunds: Vec<Reversal>,
        /// Those that have an id, which may be in the lists above too.
        named_cancels: BTreeMap<String, Reversal>,
        named_refunds: BTreeMap<String, Reversal>,
        /// The ids of those that failed in the end, and do not count.
        failed_returns: BTreeSet<String>,
        /// Failed or cancelled.
        failed: Option<Dated>,
    }
}

/// A complete cancel or refund of a charge.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Reversal {
    pub at: Dated,
    pub amount: Decimal,
}

impl OrderFacts {
    pub fn merge(&mut self, other: Self) {
        keep_least(&mut self.placed, other.placed);
        self.currencies.extend(other.currencies);
        self.sessions.extend(other.sessions);
        keep_least(&mut self.customer_id, other.customer_id);
        keep_least(&mut self.name, other.name);
        keep_least(&mut self.email, other.email);
        for (id, source) in other.sources {
            self.sources.entry(id).or_default().merge(source);
        }
        for (id, charge) in other.charges {
            self.charges.entry(id).or_default().merge(charge);
        }
        self.paid |= other.paid;
        keep_least(&mut self.cancelled, other.cancelled);
        self.marks.extend(other.marks);
        keep_least(&mut self.expired, other.expired);
        self.lapses.extend(other.lapses);
        self.reservations.extend(other.reservations);
        self.delayed |= other.delayed;
        self.payment_details.extend(other.payment_details);
        keep_least(&mut self.reversal_news, other.reversal_news);
        self.erased |= other.erased;
        if self.erased {
            (self.name, self.email) = (None, None);
            self.payment_details =
                std::mem::take(&mut self.payment_details).into_iter().map(PaymentDetails::anonymous).collect();
        }
    }

    pub fn marked(&self, wanted: Mark) -> Option<Time> {
        self.marks.iter().find(|(_, mark)| *mark == wanted).map(|(at, _)| *at)
    }

    pub fn is_paid(&self) -> bool {
        self.paid || self.marked(Mark::Paid).is_some()
    }

    /// A payment that the provider reported outweighs a mark of `cancelled` by staff.
    pub fn cancelled_at(&self) -> Option<Time> {
        let marked = self.marked(Mark::Cancelled).filter(|_| !self.paid);
        self.cancelled.map(Dated::time).into_iter().chain(marked).min()
    }

    /// Every line that a snapshot or staff named for this order.
    pub fn line_ids(&self) -> impl Iterator<Item = &String> {
        self.sources.values().flat_map(|source| {
            let claimed = source.claims.iter().filter_map(|claim| claim.line_id.as_ref());
            claimed.chain(source.assigned.iter().map(|(_, line_id)| line_id))
        })
    }
}

impl SourceFacts {
    pub fn merge(&mut self, other: Self) {
        self.claims.extend(other.claims);
        keep_least(&mut self.created, other.created);
        keep_least(&mut self.failed, other.failed);
        self.charge_ids.extend(other.charge_ids);
        self.assigned = self.assigned.take().max(other.assigned);
    }
}

impl ChargeFacts {
    pub fn merge(&mut self, other: Self) {
        keep_fullest(&mut self.cancels, other.cancels);
        keep_fullest(&mut self.refunds, other.refunds);
        for (known, new) in
            [(&mut self.named_cancels, other.named_cancels), (&mut self.named_refunds, other.named_refunds)]
        {
            for (id, told) in new {
                let known = known.entry(id).or_insert(told);
                *known = Reversal { at: known.at.min(told.at), amount: known.amount.max(told.amount) };
            }
        }
        self.failed_returns.extend(other.failed_returns);
        keep_least(&mut self.failed, other.failed);
    }

    /// The cancels, then the refunds. One with no id is taken for a named one of its amount, so none counts twice.
    pub fn reversals(&self) -> [Vec<Reversal>; 2] {
        [(&self.cancels, &self.named_cancels), (&self.refunds, &self.named_refunds)].map(|(listed, named)| {
            let (mut nameless, mut all) = (listed.clone(), Vec::new());
            // Entries that match exactly are paired first, so that a looser match cannot take their partner.
            let mut named: Vec<(&String, &Reversal)> = named.iter().collect();
            named.sort_by_key(|(_, one)| !listed.contains(one));
            for (id, one) in named {
                let twin = nameless.iter().position(|other| other == one);
                let twin = twin.or_else(|| nameless.iter().position(|other| other.amount == one.amount));
                let at = twin.map_or(one.at, |index| nameless.remove(index).at.min(one.at));
                all.extend((!self.failed_returns.contains(id)).then_some(Reversal { at, ..*one }));
            }
            [all, nameless].concat()
        })
    }
}

fn keep_least<T: Ord>(known: &mut Option<T>, new: Option<T>) {
    *known = known.take().into_iter().chain(new).min();
}

/// Entries have no ids in some events, so snapshots cannot be added up: the one with the largest total stands.
fn keep_fullest(known: &mut Vec<Reversal>, mut new: Vec<Reversal>) {
    fn rank(list: &[Reversal]) -> impl Ord {
        let total = list.iter().fold(Decimal::ZERO, |total, reversal| total.saturating_add(reversal.amount));
        let stated = list.iter().filter(|reversal| matches!(reversal.at, Dated::Stated(_))).count();
        (total, stated, Reverse(list))
    }
    new.sort();
    if rank(&new) > rank(known) {
        *known = new;
    }
}
