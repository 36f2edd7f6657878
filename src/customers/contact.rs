//! The name and the address behind a line. What staff entered takes precedence over what orders say.

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use crate::app::View;
use crate::credit::Balance;
use crate::error::Result;
use crate::store::load::{self, among, grouped};
use crate::store::people::{Customer, Holder, Name, payer};
use crate::store::schema::{customers, entries};
use crate::store::{Order, names};

const LATEST_ENTRIES: i64 = 20;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Contact {
    pub name: Option<String>,
    pub email: Option<String>,
}

impl Contact {
    pub fn of(order: &Order) -> Self {
        Self { name: payer(&order.facts).map(str::to_owned), email: order.email.clone() }
    }

    fn or(self, other: Self) -> Self {
        Self { name: self.name.or(other.name), email: self.email.or(other.email) }
    }
}

impl View<'_> {
    /// One for each line, in three look-ups.
    pub fn contacts(&mut self, lines: &[Balance]) -> Result<Vec<Contact>> {
        let holders = |line: &Balance| -> Vec<String> {
            let owner = line.customer_id.as_deref().map(Holder::Customer);
            owner.into_iter().chain([Holder::Line(&line.upstream_id)]).map(Holder::key).collect()
        };
        let all: Vec<String> = lines.iter().flat_map(holders).collect();
        let seen = grouped(names::of_holders(self.conn, &all)?, |name| &name.holder);
        // Order ids mostly rise.
        let latest = |holder: String| seen.get(&holder)?.iter().max_by_key(|name| &name.order_id);
        let chosen: Vec<Option<&Name>> = lines.iter().map(|line| holders(line).into_iter().find_map(latest)).collect();
        let order_ids: Vec<String> = chosen.iter().flatten().filter_map(|name| name.order_id.clone()).collect();
        let orders = load::orders(self.conn, &order_ids)?;
        let entered = self.entered_by_staff(lines)?;
        let contact = |(entered, name): (Contact, Option<&Name>)| {
            let order = orders.iter().find(|order| name.and_then(|name| name.order_id.as_ref()) == Some(&order.id));
            entered.or(order.map(Contact::of).unwrap_or_default())
        };
        Ok(entered.into_iter().zip(chosen).map(contact).collect())
    }

    /// Of one customer's lines, or of one line, with what their latest orders said.
    pub fn contact(&mut self, lines: &[Balance]) -> Result<Contact> {
        let mut order_ids = Vec::new();
        for line in lines {
            let own = entries::table.filter(entries::line_id.eq(&line.upstream_id)).order(entries::id.desc());
            order_ids.extend(own.select(entries::order_id).limit(LATEST_ENTRIES).load::<Option<String>>(self.conn)?);
        }
        let mut orders = load::orders(self.conn, &order_ids.into_iter().flatten().collect::<Vec<_>>())?;
        orders.sort_by_key(|order| std::cmp::Reverse(order.facts.placed.map(|placed| placed.time())));
        // Another customer's order may have named the line by mistake, or the provider has ids of its own.
        let owner = lines.first().and_then(|line| line.customer_id.as_ref());
        let is_theirs = |order: &&Order| order.facts.customer_id.as_ref().is_none_or(|id| Some(id) == owner);
        let (theirs, others): (Vec<&Order>, Vec<&Order>) = orders.iter().partition(is_theirs);
        let known = self.entered_by_staff(lines)?.into_iter().chain(theirs.into_iter().map(Contact::of));
        let known = known.chain(self.contacts(lines)?).chain(others.into_iter().map(Contact::of));
        Ok(known.fold(Contact::default(), Contact::or))
    }

    /// The contact details that staff entered for each line's customer.
    fn entered_by_staff(&mut self, lines: &[Balance]) -> Result<Vec<Contact>> {
        let ids: Vec<&String> = lines.iter().filter_map(|line| line.customer_id.as_ref()).collect();
        let entered: Vec<Customer> = among!(self.conn, customers::id, &ids);
        let of = |line: &Balance| {
            let own = entered.iter().find(|customer| Some(&customer.id) == line.customer_id.as_ref()).cloned();
            own.map(|Customer { name, email, .. }| Contact { name, email }).unwrap_or_default()
        };
        Ok(lines.iter().map(of).collect())
    }
}
