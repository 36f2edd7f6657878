//! Finding lines and orders by a name, an id or an e-mail address. Every look-up is a range of an index.

use std::collections::{BTreeSet, HashMap, HashSet};

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::contact::Contact;
use super::numbers::{completed, prefixes, spellings};
use crate::app::{Query, View};
use crate::error::Result;
use crate::input::{Note, request};
use crate::ledger::{Currency, Dated, Line, Money, Time};
use crate::render::{Document, Present, Section, row};
use crate::store::load::{self, among};
use crate::store::people::{Holder, Name};
use crate::store::schema::{customers, lines, orders, reservations};
use crate::store::{Connection, Order, names};

const MOST: usize = 25;
/// One more than is shown tells that there are more.
const LIMIT: i64 = MOST as i64 + 1;

request! {
    /// Finds lines and orders by part of a name, by a number as it is pasted, or by the start of an id or address.
    Search {
        /// Case and accents do not matter.
        text: Note;
    }
}

row! {
    FoundLine {
        upstream_id: String,
        customer_id: Option<String>,
        name: Option<String>,
        email: Option<String>,
        balance: Money,
        currency: Currency,
    }
}

row! {
    FoundOrder {
        order_id: String,
        placed_at: Option<Time>,
        customer_id: Option<String>,
        name: Option<String>,
        email: Option<String>,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Found {
    pub lines: Vec<FoundLine>,
    /// Of one that was billed elsewhere, only the id is known.
    pub orders: Vec<FoundOrder>,
    pub has_more: bool,
    /// The ids that the text is, and does not only begin.
    #[serde(skip)]
    pub named: BTreeSet<String>,
}

/// The rows whose column is one of the spellings, then those where it is one after a prefix, or begins with one.
macro_rules! by_id {
    ($conn:expr, $table:ident::$column:ident, $spellings:expr, $named:expr) => {{
        let from = |start: &str| $table::table.filter($table::$column.ge(start.to_owned())).order($table::$column);
        let mut whole: Vec<String> = $spellings.iter().cloned().collect();
        if whole.iter().any(|text| text.contains(|letter: char| letter.is_ascii_digit())) {
            let first_from = |start: &str| {
                Ok(from(start).select($table::$column.nullable()).first::<Option<String>>($conn).optional()?.flatten())
            };
            whole.extend(completed($spellings, &prefixes(first_from)?));
        }
        let mut rows = among!($conn, $table::$column, &whole, limit(LIMIT));
        for start in $spellings {
            let within = $table::$column.le(format!("{start}{}", char::MAX));
            rows.extend(from(start).filter(within).limit(LIMIT).load($conn)?);
        }
        $named.extend(whole);
        rows
    }};
}

/// In the order of finding, which puts the closest first.
#[derive(Default)]
struct Matches {
    lines: Vec<Line>,
    orders: Vec<Order>,
    /// For a line, the name that led to it.
    names: HashMap<String, String>,
}

impl Matches {
    fn lines_of(&mut self, conn: &mut Connection, customer_ids: &[String], line_ids: &[String]) -> Result<&[Line]> {
        let known = self.lines.len();
        self.lines.extend::<Vec<Line>>(among!(conn, lines::customer_id, customer_ids, limit(LIMIT)));
        self.lines.extend(load::lines(conn, line_ids)?);
        Ok(&self.lines[known..])
    }

    fn by_address(&mut self, conn: &mut Connection, start: &str) -> Result<()> {
        let last = format!("{start}{}", char::MAX);
        let orders: Vec<Order> =
            orders::table.filter(orders::email.between(start, &last)).order(orders::email).limit(LIMIT).load(conn)?;
        let said = customers::table.filter(customers::email.between(start, &last)).order(customers::email);
        let mut customer_ids: Vec<String> = said.select(customers::id).limit(LIMIT).load(conn)?;
        customer_ids.extend(orders.iter().filter_map(|order| order.facts.customer_id.clone()));
        let line_ids: Vec<String> = orders.iter().flat_map(|order| order.facts.line_ids()).cloned().collect();
        self.orders.extend(orders);
        self.lines_of(conn, &customer_ids, &line_ids).map(drop)
    }

    fn by_name(&mut self, conn: &mut Connection, Name { holder, name, order_id, .. }: Name) -> Result<()> {
        let order = load::orders(conn, order_id.as_slice())?.pop();
        let mut led_to = match Holder::of(&holder) {
            Some(Holder::Staff(id) | Holder::Customer(id)) => self.lines_of(conn, &[id.to_owned()], &[])?.to_vec(),
            Some(Holder::Line(id)) => self.lines_of(conn, &[], &[id.to_owned()])?.to_vec(),
            Some(Holder::Order(_)) | None => Vec::new(),
        };
        // Their id at the provider may own no line, though they spent from one.
        if let Some(order) = order.filter(|_| led_to.is_empty()) {
            led_to = self.lines_of(conn, &[], &order.facts.line_ids().cloned().collect::<Vec<_>>())?.to_vec();
            self.orders.push(order);
        }
        led_to.into_iter().for_each(|line| _ = self.names.entry(line.id).or_insert_with(|| name.clone()));
        Ok(())
    }
}

impl Query for Search {
    type Output = Found;

    fn fetch(self, view: &mut View<'_>) -> Result<Found> {
        let (text, conn) = (self.text.trim(), &mut *view.conn);
        let (spellings, mut named, mut finds) = (&spellings(text), BTreeSet::new(), Matches::default());
        finds.lines = by_id!(conn, lines::id, spellings, named);
        finds.lines.extend::<Vec<Line>>(by_id!(conn, lines::customer_id, spellings, named));
        finds.orders = by_id!(conn, orders::id, spellings, named);
        let reserved: Vec<crate::ledger::Reservation> = by_id!(conn, reservations::order_id, spellings, named);
        finds.by_address(conn, &text.to_lowercase())?;
        // A name can be there for staff, for a customer and for an order.
        let matches = if text.contains('@') { Vec::new() } else { names::matching(conn, text, 2 * LIMIT)? };
        let mut has_more = matches.len() as i64 >= 2 * LIMIT;
        matches.into_iter().try_for_each(|name| finds.by_name(conn, name))?;

        let mut orders: Vec<FoundOrder> = finds.orders.iter().map(FoundOrder::of).collect();
        let billed_elsewhere =
            |order_id| FoundOrder { order_id, placed_at: None, customer_id: None, name: None, email: None };
        orders.extend(reserved.into_iter().filter_map(|reservation| reservation.order_id).map(billed_elsewhere));
        has_more |= keep_first(&mut finds.lines, |line| &line.id) | keep_first(&mut orders, |order| &order.order_id);
        let balances = view.balances(&finds.lines)?;
        let lines =
            view.contacts(&balances)?.into_iter().zip(balances).map(|(Contact { name, email }, line)| FoundLine {
                name: finds.names.remove(&line.upstream_id).or(name),
                upstream_id: line.upstream_id,
                customer_id: line.customer_id,
                email,
                balance: line.balance,
                currency: line.currency,
            });
        Ok(Found { lines: lines.collect(), orders, has_more, named })
    }
}

impl FoundOrder {
    fn of(order: &Order) -> Self {
        let (Contact { name, email }, placed_at) = (Contact::of(order), order.facts.placed.map(Dated::time));
        Self { order_id: order.id.clone(), placed_at, customer_id: order.facts.customer_id.clone(), name, email }
    }
}

/// Removes duplicates and keeps the first `MOST`. True if there were more.
fn keep_first<T>(found: &mut Vec<T>, id: fn(&T) -> &String) -> bool {
    let mut seen = HashSet::new();
    found.retain(|one| seen.insert(id(one).clone()));
    found.drain(found.len().min(MOST)..).count() > 0
}

impl Present for Found {
    fn document(&self) -> Document {
        let subtitle = self.has_more.then(|| "These are only the first matches.".to_owned());
        let sections = vec![Section::of("Lines", &self.lines), Section::of("Orders", &self.orders)];
        Document { title: "Search".to_owned(), subtitle, sections }
    }
}
