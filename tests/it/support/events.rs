//! Builders of Digital River's events. Amounts are given as text, and sent as JSON numbers digit for digit.

use serde_json::{Value, json};

pub const PLACED: &str = "2026-03-10T09:00:00Z";

pub fn number(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// Its id follows from its content, so the same arguments give a repeat.
pub fn event(kind: &str, object: Value, at: &str) -> Value {
    let id = hex::encode(&<sha2::Sha256 as sha2::Digest>::digest(format!("{kind}{object}"))[..12]);
    json!({ "id": format!("evt-{id}"), "type": kind, "data": { "object": object }, "liveMode": true, "createdTime": at })
}

#[derive(Debug, Clone)]
pub struct Order(pub Value);

/// An accepted order in USD, placed at `PLACED`, with no sources yet.
pub fn order(id: &str) -> Order {
    Order(json!({
        "id": id, "createdTime": PLACED, "currency": "USD", "email": "shopper@example.com", "totalAmount": 500,
        "state": "accepted", "stateTransitions": {}, "payment": { "sources": [], "charges": [] },
    }))
}

/// The creation of an order that spends from one line.
pub fn spend(order_id: &str, line: &str, amount: &str) -> Value {
    order(order_id).credit(line, amount).created()
}

impl Order {
    pub fn with(mut self, field: &str, value: impl Into<Value>) -> Self {
        self.0[field] = value.into();
        self
    }

    pub fn placed(self, at: &str) -> Self {
        self.with("createdTime", at)
    }

    pub fn state(mut self, state: &str, at: &str) -> Self {
        self.0["stateTransitions"][state] = at.into();
        self.with("state", state)
    }

    /// An empty `line` names none. The source's id is the order's and its position, such as `7-0`.
    pub fn credit(self, line: &str, amount: &str) -> Self {
        let named = if line.is_empty() { json!({}) } else { json!({ "upstreamId": line }) };
        self.source("customerCredit", amount, named)
    }

    pub fn source(mut self, kind: &str, amount: &str, mut source: Value) -> Self {
        let position = self.list("sources").len();
        let id = format!("{}-{position}", self.0["id"].as_str().unwrap());
        (source["id"], source["type"], source["amount"]) = (id.clone().into(), kind.into(), number(amount));
        source["clientSecret"] = "hush-hush".into();
        self.list("sources").push(source);
        self.list("charges")
            .push(json!({ "id": format!("ch-{id}"), "sourceId": id, "amount": number(amount), "state": "capturable" }));
        self
    }

    /// Adds a complete entry to the `refunds` or `cancels` of the first charge.
    pub fn reversed(mut self, list: &str, amount: &str, at: &str) -> Self {
        let entries = &mut self.list("charges")[0][list];
        let entry = json!({ "createdTime": at, "amount": number(amount), "state": "complete" });
        *entries = entries.as_array().into_iter().flatten().cloned().chain([entry]).collect();
        self
    }

    fn list(&mut self, name: &str) -> &mut Vec<Value> {
        self.0["payment"][name].as_array_mut().unwrap()
    }

    pub fn event(&self, kind: &str) -> Value {
        event(kind, self.0.clone(), self.0["createdTime"].as_str().unwrap())
    }

    pub fn created(&self) -> Value {
        self.event("checkout_session.order.created")
    }

    /// An event that holds only the first charge.
    pub fn charge_event(&self, kind: &str, at: &str) -> Value {
        let mut charge = self.0["payment"]["charges"][0].clone();
        (charge["orderId"], charge["currency"]) = (self.0["id"].clone(), self.0["currency"].clone());
        event(kind, charge, at)
    }
}

/// A wire transfer's `reminder` or `expired`. Like Digital River's own, it has no id, time or mode.
pub fn delayed(what: &str, order_id: &str, deadline: &str) -> Value {
    json!({ "type": format!("delayed_payment.{what}"), "data": { "object": {
        "orderId": order_id, "placedOnDate": PLACED, "locale": "en_US", "orderTotal": 500, "currency": "USD",
        "products": [{ "id": "1", "displayName": "Trail map" }],
        "billToAddress": { "firstName": "Robin", "lastName": "Sample", "emailAddress": "shopper@example.com" },
        "expirationDate": deadline, "paymentSourceType": "wireTransfer",
        "wireTransfer": { "referenceId": "441100", "accountNumber": "2020202", "bankName": "Sample Bank" },
    } } })
}
