//! The demo's orders, as Digital River events.

use std::time::Duration;

use jiff::tz::{TimeZone, offset};
use serde_json::{Value, json};

use super::shop::Customer;
use crate::error::Result;
use crate::ledger::{BoletoLine, Money, Time};

const TIME_TO_PAY: Duration = Duration::from_secs(7 * 24 * 60 * 60);

#[derive(Debug, Clone)]
pub struct Order {
    pub id: u64,
    pub customer: Customer,
    pub product: &'static str,
    pub placed: Time,
    pub total: Money,
    /// The part of the total that the customer's line pays.
    pub credit: Money,
    /// Whether the rest is paid later, by the usual method of the customer's country, and not by card.
    pub is_delayed: bool,
}

impl Order {
    pub fn deadline(&self) -> Time {
        self.placed.after(TIME_TO_PAY)
    }

    fn rest(&self) -> Money {
        self.total.currency.of(self.total.minor - self.credit.minor)
    }

    /// The method that pays the rest, and its details.
    fn method(&self) -> (&'static str, Value) {
        let slip = format!("https://pay.example.com/slips/{}", self.id);
        match self.total.currency.code() {
            _ if !self.is_delayed => {
                ("creditCard", json!({ "brand": "Visa", "lastFourDigits": format!("{:04}", self.id * 37 % 10_000) }))
            }
            "BRL" => {
                let due = self.deadline().day(&TimeZone::fixed(offset(-3)));
                let line = BoletoLine::made_up(self.id, self.rest().minor, due).to_string().replace(['.', ' '], "");
                ("boletoBancario", json!({ "documentCode": line, "document": slip }))
            }
            "JPY" => (
                "konbini",
                json!({
                    "storeId": "010", "storeName": "Hikari Mart", "localizedStoreName": "ひかりマート",
                    "receiptNumber": format!("72{}0418", self.id), "printableInvoiceUrl": slip,
                }),
            ),
            _ => (
                "wireTransfer",
                json!({
                    "referenceId": format!("5503{}", self.id), "accountHolder": "Example Collections BV",
                    "accountNumber": "0044120077", "bankName": "Example Bank", "swiftCode": "EXAMDEFFXXX",
                    "city": "Frankfurt", "country": "DE",
                }),
            ),
        }
    }

    pub fn created(&self) -> Result<Value> {
        let state = if self.is_delayed { "pending_payment" } else { "accepted" };
        self.snapshot("checkout_session.order.created", state, self.placed)
    }

    /// Such as `accepted` or `cancelled`.
    pub fn became(&self, state: &str, at: Time) -> Result<Value> {
        self.snapshot(&format!("order.{state}"), state, at)
    }

    /// The rest goes back first, and then this much of the credit, which the order must have.
    pub fn refunded(&self, credit: Money, at: Time) -> Result<Value> {
        let mut event = self.snapshot("order.refunded", "complete", at)?;
        let charges = event["data"]["object"]["payment"]["charges"].as_array_mut().into_iter().flatten();
        for (charge, amount) in charges.zip([credit, self.rest()]) {
            charge["refunds"] = json!([{ "createdTime": at, "amount": amount.number()?, "state": "complete" }]);
        }
        Ok(event)
    }

    /// `reminder` or `expired`.
    pub fn delayed(&self, what: &str) -> Result<Value> {
        let (Customer { id, name, email, locale, currency, .. }, (method, details)) = (&self.customer, self.method());
        let (first, last) = name.split_once(' ').unwrap_or((name, ""));
        Ok(json!({ "type": format!("delayed_payment.{what}"), "data": { "object": {
            "orderId": self.id.to_string(), "placedOnDate": self.placed, "shopperId": id, "locale": locale,
            "products": [{ "displayName": self.product }], "orderTotal": self.total.number()?, "currency": currency,
            "billToAddress": { "firstName": first, "lastName": last, "emailAddress": email },
            "expirationDate": self.deadline(), "paymentSourceType": method, method: details,
        } } }))
    }

    fn snapshot(&self, kind: &str, state: &str, at: Time) -> Result<Value> {
        let (Customer { id, line_id, name, email, locale, currency }, (method, details)) =
            (&self.customer, self.method());
        let credit = json!({ "type": "customerCredit", "upstreamId": Some(line_id).filter(|id| !id.is_empty()) });
        let (mut sources, mut charges) = (Vec::new(), Vec::new());
        let parts =
            [("credit", self.credit, credit), ("rest", self.rest(), json!({ "type": method, method: details }))];
        for (part, amount, mut source) in parts.into_iter().filter(|(_, amount, _)| amount.minor > 0) {
            let (source_id, amount) = (format!("src-{}-{part}", self.id), amount.number()?);
            charges.push(json!({
                "id": format!("ch-{}-{part}", self.id), "sourceId": source_id, "createdTime": self.placed,
                "currency": currency, "amount": amount, "state": "capturable",
            }));
            (source["id"], source["amount"], source["currency"]) = (source_id.into(), amount.into(), json!(currency));
            sources.push(source);
        }
        Ok(json!({
            "id": format!("evt-{}-{state}", self.id), "type": kind, "liveMode": true, "createdTime": at,
            "data": { "object": {
                "id": self.id.to_string(), "createdTime": self.placed, "customerId": id, "email": email,
                "locale": locale, "billTo": { "name": name }, "currency": currency, "totalAmount": self.total.number()?,
                "items": [{ "sku": { "name": self.product }, "quantity": 1, "amount": self.total.number()? }],
                "state": state, "stateTransitions": { state: at }, "payment": { "sources": sources, "charges": charges },
            } },
        }))
    }
}
