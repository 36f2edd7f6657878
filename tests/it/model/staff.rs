//! Staff at work through the API while late events still arrive. The model says what each call must answer.

use serde_json::{Value, json};

use super::books::{Books, Order};
use super::delivery::{deliver, event_of};
use super::facts::{DAY, Facts, Step, Time, Told, instant, money};
use super::shop::{FAR_OFF, shop};
use crate::support::dice::Dice;
use crate::support::{Ledger, Server, row, rows};

#[derive(Clone)]
struct Grant {
    id: String,
    line: String,
    amount: i64,
    expires: Option<Time>,
    status: &'static str,
}

#[derive(Clone)]
struct Reservation {
    id: String,
    line: String,
    amount: i64,
    status: &'static str,
}

struct Office<'a> {
    dice: &'a mut Dice,
    server: Server,
    clerk: String,
    manager: String,
    facts: Facts,
    grants: Vec<Grant>,
    reservations: Vec<Reservation>,
}

/// Gives the facts as they stand afterwards.
pub fn work(dice: &mut Dice, ledger: &Ledger, turns: usize) -> Facts {
    let (mut facts, mut late) = (shop(dice, 6, 40), Vec::new());
    for (order, news) in &mut facts.orders {
        late.extend(news.extract_if(.., |_| dice.one_in(4)).map(|told| (order.clone(), told)));
    }
    dice.shuffle(&mut late);
    deliver(dice, ledger, &facts);
    let (clerk, manager) = (ledger.token("clerk", "request"), ledger.token("manager", "process"));
    let (grants, reservations) = (Vec::new(), Vec::new());
    let mut office = Office { dice, server: ledger.serve(), clerk, manager, facts, grants, reservations };
    for _ in 0..turns {
        office.facts.now += 1;
        let books = Books::of(&office.facts);
        let line = office.dice.pick(&books.pools.keys().cloned().collect::<Vec<_>>());
        match office.dice.roll(0..16) {
            0..3 => office.add(line),
            3 | 4 if !office.grants.is_empty() => office.decide(),
            5 | 6 if !office.grants.is_empty() => office.edit(&books),
            7 => office.debit(line, &books),
            8 | 9 => office.reserve(line, &books),
            10..13 if !office.reservations.is_empty() => office.end(),
            13 if !books.unmatched.is_empty() => office.assign(line, &books),
            14 if !books.notices.is_empty() => office.mark(&books),
            _ => {
                for (order, told) in late.drain(..late.len().min(3)) {
                    office.server.deliver(&event_of(office.dice, &order, &told)).ok();
                    office.facts.orders.entry(order).or_default().push(told);
                }
            }
        }
    }
    office.facts
}

impl Office<'_> {
    /// The reply, if the model allows the call. If it does not, the product must refuse too.
    #[track_caller]
    fn call(&self, token: &str, route: &str, mut body: Value, is_allowed: bool) -> Option<Value> {
        body["reason"] = "the dice say so".into();
        let reply = self.server.api(token, route, body.clone());
        assert_eq!(reply.status, if is_allowed { 200 } else { 409 }, "{route} {body}: {}", reply.text());
        is_allowed.then_some(reply.json)
    }

    fn money(&self, line: &str, minor: i64) -> String {
        money(minor, self.facts.lines[line].currency)
    }

    fn step(&mut self, line: &str, step: Step) {
        self.facts.lines.get_mut(line).unwrap().steps.push((self.facts.now, step));
    }

    fn expiry(&mut self) -> Option<Time> {
        (!self.dice.one_in(3)).then(|| FAR_OFF + self.dice.roll(1..80) * DAY - 2)
    }

    /// Often just within or just beyond what is available.
    fn amount(&mut self, available: i64) -> i64 {
        let some = self.dice.roll(0..available / 2 + 1);
        self.dice.pick(&[some, some, some, available, available + 1]).max(1)
    }

    fn issue(&mut self, grant: &Grant) {
        self.step(&grant.line, Step::Issue { grant: grant.id.clone(), amount: grant.amount, expires: grant.expires });
    }

    fn add(&mut self, line: String) {
        let (amount, expires, is_request) = (self.dice.roll(1..9000), self.expiry(), self.dice.one_in(2));
        let (token, status) = if is_request { (&self.clerk, "pending") } else { (&self.manager, "active") };
        let body = json!({ "upstreamId": line, "amount": self.money(&line, amount), "expires": expires.map(instant) });
        let id = row(&self.call(token, "POST /api/v1/grants", body, true).unwrap(), "id");
        let grant = Grant { id, line, amount, expires, status };
        if !is_request {
            self.issue(&grant);
        }
        self.grants.push(grant);
    }

    fn decide(&mut self) {
        let index = self.grants.len() - 1 - self.dice.index(self.grants.len().min(4));
        let (grant, verb) = (self.grants[index].clone(), self.dice.pick(&["approve", "approve", "cancel"]));
        let route = format!("POST /api/v1/grants/{}/{verb}", grant.id);
        if self.call(&self.manager, &route, json!({}), grant.status == "pending").is_some() {
            self.grants[index].status = if verb == "approve" { "active" } else { "cancelled" };
            if verb == "approve" {
                self.issue(&grant);
            }
        }
    }

    fn edit(&mut self, books: &Books) {
        let index = self.dice.index(self.grants.len());
        let Grant { id, line, amount, status, .. } = self.grants[index].clone();
        let (wanted, expires) = (self.dice.roll(-3000..9000).max(i64::from(status != "active")), self.expiry());
        let pool = &books.pools[&line];
        // What was spent stays spent.
        let change = if status == "active" { (wanted - amount).max(-pool.left_of(&id)) } else { wanted - amount };
        let body = json!({ "amount": self.money(&line, wanted), "expires": expires.map(instant), "neverExpires": expires.is_none() });
        if self.call(&self.manager, &format!("PATCH /api/v1/grants/{id}"), body, status != "cancelled").is_some() {
            (self.grants[index].amount, self.grants[index].expires) = (amount + change, expires);
            if status == "active" {
                self.step(&line, Step::Edit { grant: id, change, expires });
            }
        }
    }

    fn debit(&mut self, line: String, books: &Books) {
        let available = books.pools[&line].available();
        let amount = self.amount(available);
        let (route, body) =
            (format!("POST /api/v1/lines/{line}/debits"), json!({ "amount": self.money(&line, amount) }));
        if self.call(&self.manager, &route, body, amount <= available).is_some() {
            self.step(&line, Step::Debit(format!("debit {}", self.facts.now), amount));
        }
    }

    fn reserve(&mut self, line: String, books: &Books) {
        let available = books.pools[&line].available();
        let amount = self.amount(available);
        let totals: Vec<i64> = (0..self.dice.roll(1..4)).map(|_| self.dice.roll(1..2 * amount + 1)).collect();
        let total: i64 = totals.iter().sum();
        let charge = |(index, total): (usize, &i64)| json!({ "id": format!("{}-{index}", self.facts.now), "total": self.money(&line, *total) });
        let charges: Value = totals.iter().enumerate().map(charge).collect();
        let body = json!({ "upstreamId": line, "amount": self.money(&line, amount), "charges": charges });
        let Some(made) = self.call(&self.manager, "POST /api/v1/reservations", body, amount <= available.min(total))
        else {
            return;
        };
        let parts: Vec<i64> =
            rows(&made, "applied").iter().map(|part| part.replace('.', "").parse().unwrap()).collect();
        assert_eq!(parts.iter().sum::<i64>(), amount);
        for ((id, part), own_total) in rows(&made, "id").into_iter().zip(parts).zip(totals) {
            assert!((part * total - amount * own_total).abs() < total, "out of proportion: {made}");
            self.step(&line, Step::Reserve(format!("reservation {id}"), part));
            self.reservations.push(Reservation { id, line: line.clone(), amount: part, status: "reserved" });
        }
    }

    fn end(&mut self) {
        let index = self.reservations.len() - 1 - self.dice.index(self.reservations.len().min(8));
        let Reservation { id, line, amount, status } = self.reservations[index].clone();
        let outcome =
            self.dice.pick(&["collected", "collected", "collected", "skipped", "cancelled", "declined", "voided"]);
        let name = format!("reservation {id}");
        let step = match (status, outcome) {
            _ if status == outcome => return,
            ("reserved", "collected") => Some(Step::Collect(amount)),
            ("reserved", _) => Some(Step::Release(name, amount)),
            ("collected", "declined" | "voided") => Some(Step::Return(name, amount)),
            _ => None,
        };
        let route = format!("POST /api/v1/reservations/{id}/end");
        self.call(&self.manager, &route, json!({ "outcome": outcome }), step.is_some());
        if let Some(step) = step {
            self.reservations[index].status = outcome;
            self.step(&line, step);
        }
    }

    fn assign(&mut self, line: String, books: &Books) {
        let (order, source, currency) = self.dice.pick(&books.unmatched);
        let (route, body) =
            (format!("POST /api/v1/orders/{order}/assign"), json!({ "upstreamId": line, "sourceId": source }));
        if self.call(&self.manager, &route, body, self.facts.lines[&line].currency == currency).is_some() {
            self.facts.orders.entry(order).or_default().push(Told::Assigned { source, line });
        }
    }

    fn mark(&mut self, books: &Books) {
        let order = self.dice.pick(&books.notices.keys().cloned().collect::<Vec<_>>());
        let (status, told) =
            self.dice.pick(&[("paid", Told::MarkedPaid), ("cancelled", Told::MarkedCancelled(self.facts.now))]);
        let is_allowed = Order::of(&self.facts.orders[&order]).cancelled.is_none();
        let route = format!("POST /api/v1/orders/{order}/mark");
        if self.call(&self.manager, &route, json!({ "status": status }), is_allowed).is_some() {
            self.facts.orders.entry(order).or_default().push(told);
        }
    }
}
