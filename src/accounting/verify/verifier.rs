//! A check in progress, and its result.

use std::collections::{HashMap, HashSet};
use std::fmt::{Debug, Display};

use schemars::JsonSchema;
use serde::Serialize;

use crate::ledger::{Currency, Minor, Postings, Time};
use crate::render::{Document, Present, Section, Table};
use crate::store::totals::Key;

pub const PAGE: i64 = 500;

pub const FINDINGS_SHOWN: usize = 100;

#[derive(Debug, Default, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Verified {
    pub lines: u64,
    pub entries: u64,
    pub orders: u64,
    /// 0 if the books hold.
    pub faults: u64,
    /// The first of the faults.
    pub findings: Vec<String>,
}

impl Present for Verified {
    fn document(&self) -> Document {
        let Self { lines, entries, orders, faults, findings } = self;
        let verdict =
            if *faults == 0 { "The books hold".to_owned() } else { format!("The books do not hold: {faults} faults") };
        let listed = Section::new("Faults", Table::list("finding", findings)).first_of(*faults);
        let subtitle = Some(format!("Checked {lines} lines, {entries} entries and {orders} orders."));
        Document { title: verdict, subtitle, sections: Vec::from_iter((*faults > 0).then_some(listed)) }
    }
}

/// A check in progress.
#[derive(Default)]
pub struct Verifier {
    pub verified: Verified,
    /// Set to check only the lines and orders that something took effect on from then on.
    pub from: Option<Time>,
    /// The lines whose orders are not all posted yet.
    pub reposting: HashSet<String>,
    /// What the running totals should be, and of how many rows.
    pub totals: HashMap<Key, (Minor, i64)>,
    /// What the transfers of each instant add up to, which should be nothing.
    pub transfers: Postings<(Currency, Time)>,
    /// How many discrepancies the facts call for, of the kinds that follow from facts.
    pub discrepancies: i64,
    /// How many times an order names a reservation.
    pub mentions: i64,
}

impl Verifier {
    pub fn fault(&mut self, finding: String) {
        self.verified.faults += 1;
        if self.verified.findings.len() < FINDINGS_SHOWN {
            self.verified.findings.push(finding);
        }
    }

    pub fn expect<T: PartialEq + Debug>(&mut self, stored: T, computed: T, what: impl Display) {
        if stored != computed {
            self.fault(format!("{what} is {stored:?}, but should be {computed:?}"));
        }
    }

    pub fn count(&mut self, amounts: impl Iterator<Item = (Key, i64)>) {
        for (key, amount) in amounts {
            if Some(key.3) < self.from {
                continue;
            }
            let (total, count) = self.totals.entry(key).or_default();
            (*total, *count) = (total.saturating_add(amount), *count + 1);
        }
    }
}
