//! Finding what belongs to a person. It reads every order and every body, and holds no lock.

use std::collections::BTreeSet;

use diesel::prelude::*;

use super::addresses::Addresses;
use super::pages::{after, pages};
use crate::app::App;
use crate::error::{Error, Result};
use crate::input::{Id, Note, request};
use crate::intake::each_body;
use crate::ledger::OrderFacts;
use crate::providers::{self, Named};
use crate::store::load::among;
use crate::store::people::Customer;
use crate::store::schema::{customers, events, orders};
use crate::store::{Event, Order, load};

pub const ERASED: &str = "[erased]";

#[derive(Default)]
pub struct DataSubject {
    pub orders: BTreeSet<String>,
    pub lines: BTreeSet<String>,
    pub customers: BTreeSet<String>,
    /// Those that belong to no order in the ledger.
    pub events: Vec<i64>,
    pub addresses: Addresses,
    /// The orders that the addresses were taken from.
    origins: BTreeSet<String>,
    /// The only order to erase. The person's others keep their address.
    only: Option<String>,
    /// Then a customer's orders without the address are someone else's.
    is_by_address: bool,
}

fn addresses_of(facts: &OrderFacts) -> impl Iterator<Item = &String> {
    facts.email.iter().chain(facts.payment_details.iter().filter_map(|told| told.email.as_ref()))
}

pub fn each_order(app: &App, mut visit: impl FnMut(&Order)) -> Result<()> {
    let visit = |page: Vec<Order>| {
        page.iter().for_each(&mut visit);
        Ok(())
    };
    pages(app, after!(orders::id: String), |order: &Order| order.id.clone(), visit)
}

impl DataSubject {
    pub fn find(app: &App, asked: &Erase) -> Result<Self> {
        let mut subject = Self::default();
        match (asked.customer_id.as_deref(), asked.email.as_deref(), asked.order_id.as_deref()) {
            (Some(id), None, None) => subject.of_customer(app, id)?,
            (None, Some(address), None) => subject.of_address(app, address)?,
            (None, None, Some(id)) => subject.of_order(app, id)?,
            _ => return Err(Error::bad_request("give exactly one of customerId, email and orderId")),
        }
        subject.search_bodies(app)?;
        // An order that has the address only in a body, such as where it is shipped to, leads to more.
        if subject.is_by_address && subject.add_owners_of_orders(app)? {
            subject.events.clear();
            subject.search_bodies(app)?;
        }
        match &asked.customer_id {
            Some(id) if subject.orders.is_empty() && subject.lines.is_empty() && subject.events.is_empty() => {
                Err(Error::not_found(format!("customer {:?}", &**id)))
            }
            _ => Ok(subject),
        }
    }

    fn of_order(&mut self, app: &App, id: &str) -> Result<()> {
        let found = app.store.read(|conn| load::orders(conn, &[id.to_owned()]))?.pop();
        self.start_from(&found.ok_or_else(|| Error::not_found(format!("order {id:?}")))?);
        self.only = Some(id.to_owned());
        Ok(())
    }

    fn of_customer(&mut self, app: &App, id: &str) -> Result<()> {
        self.customers.insert(id.to_owned());
        self.add_lines_of_customers(app)?;
        each_order(app, |order| {
            let OrderFacts { customer_id, .. } = &order.facts;
            if customer_id.as_deref() == Some(id) || order.facts.line_ids().any(|line| self.lines.contains(line)) {
                self.start_from(order);
            }
        })?;
        self.addresses.add(id);
        let said: Option<Customer> = app.store.read(|conn| Ok(customers::table.find(id).first(conn).optional()?))?;
        said.and_then(|said| said.email).inspect(|address| _ = self.addresses.add(address));
        self.customers.extend(self.customers_with_address(app)?);
        each_order(app, |order| self.orders.extend(self.has_address(order).then(|| order.id.clone())))
    }

    fn of_address(&mut self, app: &App, address: &str) -> Result<()> {
        if !self.addresses.add(address) {
            return Err(Error::invalid("email", "it is not an e-mail address"));
        }
        // Some shops use the address as the customer's id.
        self.customers.insert(address.to_owned());
        self.is_by_address = true;
        // Staff said that these are this person, whatever address their orders have.
        self.customers_with_address(app)?.iter().try_for_each(|id| self.of_customer(app, id))?;
        each_order(app, |order| self.orders.extend(self.has_address(order).then(|| order.id.clone())))?;
        self.add_owners_of_orders(app).map(drop)
    }

    /// Adds the orders' customers and lines, and says whether any customer was new.
    fn add_owners_of_orders(&mut self, app: &App) -> Result<bool> {
        let (ids, known): (Vec<String>, usize) = (self.orders.iter().cloned().collect(), self.customers.len());
        for Order { facts, .. } in app.store.read(|conn| load::orders(conn, &ids))? {
            self.lines.extend(facts.line_ids().cloned());
            self.customers.extend(facts.customer_id);
        }
        self.add_lines_of_customers(app).map(|()| self.customers.len() > known)
    }

    fn start_from(&mut self, order: &Order) {
        self.orders.insert(order.id.clone());
        self.origins.insert(order.id.clone());
        for address in addresses_of(&order.facts) {
            self.addresses.add(address);
        }
    }

    fn has_address(&self, order: &Order) -> bool {
        addresses_of(&order.facts).any(|address| self.addresses.are_in(address.as_bytes()))
    }

    /// Those to whom staff gave one of the addresses.
    fn customers_with_address(&self, app: &App) -> Result<Vec<String>> {
        let addresses = self.addresses.all();
        app.store.read(|conn| Ok(among!(conn, customers::email, addresses, select(customers::id))))
    }

    fn add_lines_of_customers(&mut self, app: &App) -> Result<()> {
        let ids: Vec<String> = self.customers.iter().cloned().collect();
        self.lines.extend(app.store.read(|conn| load::lines_of_customers(conn, &ids))?.into_iter().map(|line| line.id));
        Ok(())
    }

    /// An address can be anywhere in a body, and an ignored event can hold as much as an order.
    fn search_bodies(&mut self, app: &App) -> Result<()> {
        let mut search = |event: &Event, body: Vec<u8>| {
            let Named { order_id, customer_id } = providers::of_format(&event.format).named_in(&body);
            let is_theirs = order_id.is_some_and(|id| self.orders.contains(&id)) || self.is_named_in(&body);
            if is_theirs || customer_id.is_some_and(|id| self.customers.contains(&id)) {
                match &event.order_id {
                    Some(_) if self.only.is_some() || (self.is_by_address && !is_theirs) => {}
                    Some(id) => self.orders.extend([id.clone()]),
                    None => self.events.push(event.id),
                }
            }
            Ok(())
        };
        let visit = |page: Vec<Event>| app.store.read(|conn| each_body(conn, &page, |event| event.id, &mut search));
        pages(app, after!(events::id: i64), |event: &Event| event.id, visit)
    }

    /// With one order to erase, the text must name that too.
    pub fn is_named_in(&self, text: &[u8]) -> bool {
        self.addresses.are_in(text) && self.only.as_ref().is_none_or(|id| String::from_utf8_lossy(text).contains(id))
    }

    pub fn unless_named<'a>(&self, text: &'a str) -> &'a str {
        if self.addresses.are_in(text.as_bytes()) { ERASED } else { text }
    }

    /// The orders that lead to the rest go last, so that a run that is cut short can find the rest again.
    pub fn orders_in_erasure_order(&self) -> Vec<String> {
        self.orders.difference(&self.origins).chain(&self.origins).cloned().collect()
    }
}

request! {
    /// Erases a person's name, e-mail address, payment instructions, raw events and notes for good.
    Erase {
        /// Their orders and lines, and all that has an address from those orders.
        #[arg(long = "customer", group = "who", required_unless_present_any = ["email", "order_id"])]
        customer_id: Option<Id>,
        /// All that has this address, and the lines of those orders.
        #[arg(group = "who", value_name = "ADDRESS")]
        email: Option<Id>,
        /// This order alone.
        #[arg(long = "order", group = "who")]
        order_id: Option<Id>,
        /// Such as the number of the request.
        reason: Option<Note>,
        /// Shows what would be erased, and erases nothing.
        #[serde(default)]
        dry_run: bool,
    }
}
