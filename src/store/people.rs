//! The stored things about people: customers, their names, and their notes.

use std::collections::BTreeSet;

use super::fold::{endings, fold};
use crate::ledger::{OrderFacts, Time};

const LONGEST_NAME: usize = 200;

/// What staff said of a customer.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Customer {
    pub id: String,
    pub name: Option<String>,
    /// In lower case.
    pub email: Option<String>,
}

#[derive(Debug, Clone)]
pub struct CustomerNote {
    pub id: i64,
    pub customer_id: String,
    pub at: Time,
    pub author: String,
    pub note: String,
}

/// Whom a name leads to. `Staff` is a customer, as staff named them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holder<'a> {
    Staff(&'a str),
    Customer(&'a str),
    Line(&'a str),
    Order(&'a str),
}

impl<'a> Holder<'a> {
    /// This is a stored format.
    pub fn key(self) -> String {
        match self {
            Self::Staff(id) => format!("s{id}"),
            Self::Customer(id) => format!("c{id}"),
            Self::Line(id) => format!("l{id}"),
            Self::Order(id) => format!("o{id}"),
        }
    }

    pub fn of(key: &'a str) -> Option<Self> {
        match key.split_at_checked(1)? {
            ("s", id) => Some(Self::Staff(id)),
            ("c", id) => Some(Self::Customer(id)),
            ("l", id) => Some(Self::Line(id)),
            ("o", id) => Some(Self::Order(id)),
            _ => None,
        }
    }
}

/// A name that its holder went by. A thousand orders under one name are one row.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Name {
    pub holder: String,
    pub folded: String,
    pub name: String,
    /// One of the orders that gave it.
    pub order_id: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct NameWord {
    pub word: String,
    pub folded: String,
    pub holder: String,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct WordEnding {
    pub ending: String,
    pub word: String,
}

impl Name {
    fn new(holder: Holder<'_>, name: &str, order_id: Option<&str>) -> Option<Self> {
        let folded = Some(fold(name)).filter(|folded| !folded.is_empty())?;
        let name = name.chars().take(LONGEST_NAME).collect();
        Some(Self { holder: holder.key(), folded, name, order_id: order_id.map(str::to_owned) })
    }

    /// A guest who used no credit and owes no payment has nothing here to be found.
    pub fn of_order(id: &str, facts: &OrderFacts) -> Vec<Self> {
        let Some(name) = payer(facts) else { return Vec::new() };
        let mut holders: Vec<Holder<'_>> = match &facts.customer_id {
            Some(customer) => vec![Holder::Customer(customer)],
            None => facts.line_ids().map(|line| Holder::Line(line)).collect(),
        };
        if facts.delayed || (holders.is_empty() && !facts.sources.is_empty()) {
            holders.push(Holder::Order(id));
        }
        holders.into_iter().filter_map(|holder| Self::new(holder, name, Some(id))).collect()
    }

    pub fn of_customer(customer: &Customer) -> Option<Self> {
        Self::new(Holder::Staff(&customer.id), customer.name.as_deref()?, None)
    }

    pub fn key(&self) -> (String, String) {
        (self.holder.clone(), self.folded.clone())
    }

    pub fn words(&self) -> BTreeSet<NameWord> {
        let row = |word: &str| NameWord { word: word.into(), folded: self.folded.clone(), holder: self.holder.clone() };
        self.folded.split(' ').map(row).collect()
    }
}

pub fn payer(facts: &OrderFacts) -> Option<&str> {
    facts.payment_details.iter().rev().find_map(|told| told.name.as_deref()).or(facts.name.as_deref())
}

impl WordEnding {
    pub fn all_of(word: &str) -> impl Iterator<Item = Self> {
        endings(word).map(move |ending| Self { ending: ending.to_owned(), word: word.to_owned() })
    }
}
