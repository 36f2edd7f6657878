//! Everything about one customer.

use std::collections::BTreeMap;

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::contact::Contact;
use super::edit::NoteRow;
use crate::app::{Query, View, converted};
use crate::credit::history::with_notes;
use crate::credit::{Balance, Credit, EntryRow};
use crate::error::Result;
use crate::input::{Id, request};
use crate::ledger::{Currency, Entry, Minor, Money, money};
use crate::render::{Document, Present, Section};
use crate::store::people::CustomerNote;
use crate::store::planner::unindexed;
use crate::store::schema::{customer_notes, entries};

request! {
    /// Shows who a customer is, their pool in each currency, what expires when, their notes and their latest history.
    GetCustomer { customer_id: Id; }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Profile {
    #[serde(flatten)]
    pub contact: Contact,
    #[serde(flatten)]
    pub credit: Credit,
    /// Newest first.
    pub notes: Vec<NoteRow>,
}

impl Query for GetCustomer {
    type Output = Profile;

    fn fetch(self, view: &mut View<'_>) -> Result<Profile> {
        let credit = Credit::of_customer(view, self.customer_id)?;
        Profile::of(view, credit)
    }
}

impl Profile {
    pub fn of(view: &mut View<'_>, credit: Credit) -> Result<Self> {
        let own = customer_notes::table.filter(customer_notes::customer_id.nullable().eq(&credit.customer_id));
        let notes = converted(own.order(customer_notes::id.desc()).load::<CustomerNote>(view.conn)?);
        Ok(Self { contact: view.contact(&credit.lines)?, credit, notes })
    }
}

impl Present for Profile {
    fn document(&self) -> Document {
        let (mut document, Contact { name, email }) = (self.credit.document(), self.contact.clone());
        document.subtitle = name.into_iter().chain(email).reduce(|name, email| format!("{name}, {email}"));
        document.sections.extend((!self.notes.is_empty()).then(|| Section::of("Notes", &self.notes)));
        document
    }
}

impl View<'_> {
    /// The latest entries of these lines by date, each with what the lines in its currency held together after it.
    pub fn running_history(&mut self, lines: &[Balance], limit: i64) -> Result<Vec<(EntryRow, Money)>> {
        let own = entries::table.filter(entries::line_id.eq_any(lines.iter().map(|line| &line.upstream_id)));
        let by_date = (unindexed(entries::effective_at).desc(), entries::happened_at.desc(), entries::id.desc());
        let latest: Vec<Entry> = own.order(by_date).limit(limit).load(self.conn)?;
        let mut held: BTreeMap<Currency, Minor> = BTreeMap::new();
        for line in lines {
            let sum = held.entry(line.currency).or_default();
            *sum = money::add(*sum, line.balance.minor)?;
        }
        let step_back = |entry: EntryRow| {
            let sum = held.entry(entry.currency).or_default();
            let after = entry.currency.of(std::mem::replace(sum, money::add(*sum, -entry.amount.minor)?));
            Ok((entry, after))
        };
        with_notes(self.conn, latest)?.into_iter().map(step_back).collect()
    }
}
