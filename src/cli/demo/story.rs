//! Four months of the demo's shop, up to now, loaded through the real import, intake and operations.

use std::fmt::Display;
use std::str::FromStr;
use std::time::Duration;

use serde_json::Value;

use super::events::Order;
use super::office;
use super::shop::{self, Customer, Dice, GOODS};
use crate::app::{Actor, App};
use crate::credit::Import;
use crate::error::{Error, Result};
use crate::files::Source;
use crate::intake::{Answer, Delivery, Submission};
use crate::ledger::{Money, Time};
use crate::store::{self, Role, Via};

const DAYS: u64 = 120;
const REASONS: [&str; 4] = ["Gift card", "Loyalty reward", "Returned goods", "Referral"];

struct Story {
    now: Time,
    dice: Dice,
    customers: Vec<Customer>,
    /// Each customer's credit that never expires, in minor units. Orders within it overdraw nothing.
    left: Vec<i64>,
    last_order: u64,
    credits: String,
    events: Vec<(Time, Value)>,
}

/// Fills the ledger, and returns one more order event for the user to send.
pub fn fill(app: &App) -> Result<Value> {
    let customers = shop::customers()?;
    let mut story = Story {
        now: store::now(),
        dice: Dice::default(),
        left: vec![0; customers.len()],
        customers,
        last_order: 48_200,
        credits: "upstream_id,customer_id,currency,amount,issued,expires,note\n".to_owned(),
        events: Vec::new(),
    };
    story.usual_trade()?;
    let overdue = story.awaited_payments()?;
    story.mishaps()?;
    story.grant(0, 15_000, story.ago(1), None, "Gift card");
    let next_order = story.order(0, story.now, false).created()?;

    let kim = Actor { name: "kim".to_owned(), role: Role::Process };
    app.perform(&kim, Import::default(), Source::bytes("the demo's credits", story.credits.into_bytes()))?;
    story.events.retain(|(at, _)| *at <= story.now);
    story.events.sort_by_key(|(at, _)| *at);
    let job = |(at, event): &(Time, Value)| {
        Delivery::read(None, event.to_string().as_bytes(), app.store.mode, *at, Via::Webhook).map(Submission::Event)
    };
    for answer in app.commit_batch(&mut story.events.iter().map(job).collect::<Result<Vec<_>>>()?, false) {
        if let Answer::Event(_, Some(problem)) = answer? {
            return Err(problem.into());
        }
    }

    office::work(app, overdue)?;
    Ok(next_order)
}

pub fn parsed<T: FromStr<Err: Display>>(text: &str) -> Result<T> {
    text.parse().map_err(Error::internal)
}

fn days(count: u64) -> Duration {
    Duration::from_secs(count * 24 * 60 * 60)
}

impl Story {
    fn ago(&self, count: u64) -> Time {
        self.now.before(days(count))
    }

    /// Some time in the 24 hours that ended so many days ago.
    fn around(&mut self, count: u64) -> Time {
        Time(self.ago(count).0 / 1_000_000 * 1_000_000).before(Duration::from_secs(self.dice.below(86_000) as u64))
    }

    fn grant(&mut self, who: usize, cents: i64, issued: Time, expires: Option<Time>, note: &str) {
        let (Customer { id, line_id, currency, .. }, amount) = (&self.customers[who], self.customers[who].price(cents));
        let expiry = expires.map(|at| at.day(&jiff::tz::TimeZone::UTC).to_string()).unwrap_or_default();
        self.credits += &format!("{line_id},{id},{currency},{},{issued},{expiry},{note}\n", amount.decimal());
        self.left[who] += if expires.is_none() { amount.minor } else { 0 };
    }

    /// Its credit is what the customer can afford, up to half of a delayed payment. A Boleto takes none.
    fn order(&mut self, who: usize, placed: Time, is_delayed: bool) -> Order {
        let (customer, (product, cents)) = (self.customers[who].clone(), GOODS[self.dice.below(GOODS.len())]);
        let total = customer.price(cents);
        let most = match (is_delayed, customer.currency.code()) {
            (true, "BRL") => 0,
            (false, _) if self.dice.below(3) == 0 => total.minor,
            _ => total.minor / 2,
        };
        let credit = customer.currency.of(most.min(self.left[who]));
        self.left[who] -= credit.minor;
        self.last_order += 1;
        Order { id: self.last_order, customer, product, placed, total, credit, is_delayed }
    }

    fn place(&mut self, order: &Order) -> Result<()> {
        self.events.push((order.placed, order.created()?));
        if order.is_delayed {
            self.events.push((order.placed.after(days(1)), order.delayed("reminder")?));
        }
        Ok(())
    }

    fn usual_trade(&mut self) -> Result<()> {
        let everyone = self.customers.len();
        for who in 0..everyone {
            self.grant(who, 10_000 + 2500 * (who as i64 % 5), self.ago(DAYS + 1), None, "Opening balance");
            // One promotion is over, and one ends soon.
            match who % 3 {
                0 => self.grant(who, 6000, self.ago(75), Some(self.ago(45)), "Anniversary promotion"),
                1 => self.grant(who, 4000, self.ago(16), Some(self.now.after(days(14))), "New harvest promotion"),
                _ => {}
            }
        }
        for day in (0..DAYS).rev() {
            let (who, cents, reason) = (self.dice.below(everyone), 2500 * (1 + self.dice.below(5)), self.dice.below(4));
            self.grant(who, cents as i64, self.ago(day + 1), None, REASONS[reason]);
            for _ in 0..=self.dice.below(3) {
                let (who, placed, is_delayed) = (self.dice.below(everyone), self.around(day), self.dice.below(6) == 0);
                let order = self.order(who, placed, is_delayed && day > 12);
                self.place(&order)?;
                self.conclude(&order)?;
            }
        }
        Ok(())
    }

    fn conclude(&mut self, order: &Order) -> Result<()> {
        let (soon, later) = (order.placed.after(days(2)), order.placed.after(days(9)));
        let half = Money { minor: order.credit.minor / 2, ..order.credit };
        let ending = match (order.is_delayed, self.dice.below(16)) {
            (true, 0..4) => (order.deadline(), order.delayed("expired")?),
            (true, _) => (soon, order.became("accepted", soon)?),
            (false, 0) => (soon, order.became("cancelled", soon)?),
            (false, 1 | 2) if half.minor > 0 => (later, order.refunded(half, later)?),
            (false, _) => (soon, order.became("complete", soon)?),
        };
        self.events.push(ending);
        Ok(())
    }

    /// Each method, overdue and due soon. It gives the most overdue order.
    fn awaited_payments(&mut self) -> Result<u64> {
        let first = self.last_order + 1;
        for (who, day) in [(1, 10), (2, 8), (3, 7), (7, 6), (8, 5), (11, 4), (12, 2), (14, 1)] {
            let placed = self.around(day);
            let order = self.order(who, placed, true);
            self.place(&order)?;
        }
        Ok(first)
    }

    /// A discrepancy of each of the usual kinds.
    fn mishaps(&mut self) -> Result<()> {
        for (who, day, line_id) in [(5, 6, "SC-2044"), (9, 4, ""), (6, 3, "SC-1020")] {
            let placed = self.around(day);
            let mut order = self.order(who, placed, false);
            (order.customer.line_id, order.credit) = (line_id.to_owned(), order.customer.price(1500));
            self.place(&order)?;
        }

        let placed = self.around(11);
        let (late, paid) = (self.order(16, placed, true), placed.after(days(9)));
        self.place(&late)?;
        self.events.extend([(late.deadline(), late.delayed("expired")?), (paid, late.became("accepted", paid)?)]);

        // A new customer spends one gift card in two checkouts.
        let (id, line_id, email) = ("C-140".to_owned(), "SC-1040".to_owned(), "otis.fenwick@example.com".to_owned());
        self.customers.push(Customer { id, line_id, email, name: "Otis Fenwick", ..self.customers[0].clone() });
        self.left.push(0);
        let who = self.customers.len() - 1;
        self.grant(who, 2500, self.ago(5), None, "Gift card");
        for _ in 0..2 {
            let placed = self.around(2);
            let order = self.order(who, placed, false);
            self.place(&Order { credit: order.customer.price(1900), ..order })?;
        }
        Ok(())
    }
}
