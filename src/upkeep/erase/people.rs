//! A person in the name search, and what staff wrote down about them.

use std::collections::HashMap;

use diesel::prelude::*;

use super::pages::{after, pages};
use super::subject::{DataSubject, ERASED, each_order};
use crate::app::App;
use crate::error::Result;
use crate::store::WriteTx;
use crate::store::load::among;
use crate::store::people::{Customer, CustomerNote, Name};
use crate::store::schema::{customer_notes, customers, names};

/// The names that the orders to erase gave, each with the same name from an order that stays, if one has it.
pub struct Names(Vec<(Name, Option<Name>)>);

impl Names {
    pub fn of(app: &App, subject: &DataSubject) -> Result<Self> {
        let given: Vec<Name> = app.store.read(|conn| Ok(among!(conn, names::order_id, &subject.orders)))?;
        let mut heirs: HashMap<_, Option<Name>> = given.iter().map(|name| (name.key(), None)).collect();
        if !given.is_empty() {
            each_order(app, |order| {
                for name in Name::of_order(&order.id, &order.facts) {
                    if let Some(heir) = heirs.get_mut(&name.key()).filter(|_| !subject.orders.contains(&order.id)) {
                        *heir = Some(name);
                    }
                }
            })?;
        }
        Ok(Self(given.iter().map(|name| (name.clone(), heirs.remove(&name.key()).flatten())).collect()))
    }

    /// In the write that erases these orders.
    pub fn erase(&self, tx: &mut WriteTx<'_>, order_ids: &[String]) -> Result<()> {
        let mut given =
            self.0.iter().filter(|(name, _)| name.order_id.as_ref().is_some_and(|id| order_ids.contains(id)));
        given.try_for_each(|(name, heir)| tx.remove_name(name, heir.as_ref()))
    }
}

/// Their notes, and any other that has their address. Gives how many.
pub fn notes(app: &App, subject: &DataSubject, dry_run: bool) -> Result<u64> {
    let mut count = 0;
    let erase = |mut page: Vec<CustomerNote>| {
        let is_theirs = |note: &CustomerNote| {
            subject.customers.contains(&note.customer_id) || subject.is_named_in(note.note.as_bytes())
        };
        page.retain(|note| note.note != ERASED && is_theirs(note));
        page.iter_mut().for_each(|note| ERASED.clone_into(&mut note.note));
        count += page.len() as u64;
        if dry_run || page.is_empty() { Ok(()) } else { app.store.write(|tx| tx.save(&page)) }
    };
    pages(app, after!(customer_notes::id: i64), |note: &CustomerNote| note.id, erase)?;
    Ok(count)
}

/// The name and the address that staff gave.
pub fn details(tx: &mut WriteTx<'_>, subject: &DataSubject) -> Result<()> {
    let said: Vec<Customer> = among!(tx.db()?, customers::id, &subject.customers);
    let blank: Vec<Customer> =
        said.into_iter().map(|Customer { id, .. }| Customer { id, ..Customer::default() }).collect();
    tx.save_customers(&blank)
}
