//! Builders of Stripe's and a shop's own events, and their signatures, written apart from the product's.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};

use super::events::{PLACED, event};
use super::{Ledger, Reply, Server};

pub const STRIPE_SECRET: &str = "whsec_of_tests";
const SHOP_KEY: &str = "the key that a test's shop has";

pub fn shop_secret() -> String {
    format!("whsec_{}", STANDARD.encode(SHOP_KEY))
}

/// Its id follows from its content, so the same arguments give a repeat.
pub fn stripe(kind: &str, object: Value, at: &str) -> Value {
    let (usual, created) = (event(kind, object, at), at.parse::<jiff::Timestamp>().unwrap().as_second());
    json!({ "id": usual["id"], "object": "event", "type": kind, "created": created, "livemode": true, "data": usual["data"] })
}

pub fn credit(line: &str, amount: &str) -> Value {
    json!({ "riverledger_line": line, "riverledger_credit": amount })
}

/// For 87.50 USD in cash.
pub fn intent(id: &str, status: &str, metadata: &Value) -> Value {
    json!({
        "id": id, "object": "payment_intent", "status": status, "amount": 8750, "currency": "usd", "metadata": metadata,
        "client_secret": "hush-hush", "receipt_email": "shopper@example.com",
    })
}

pub fn succeeded(id: &str, metadata: &Value, at: &str) -> Value {
    stripe("payment_intent.succeeded", intent(id, "succeeded", metadata), at)
}

pub fn refund(of: &str, amount: &str, at: &str) -> Value {
    let metadata = json!({ "riverledger_credit": amount });
    let object = json!({ "id": format!("re_{at}"), "object": "refund", "status": "succeeded", "currency": "usd",
        "payment_intent": of, "metadata": metadata });
    stripe("refund.created", object, at)
}

pub fn shop(kind: &str, data: Value) -> Value {
    let id = event(kind, data.clone(), PLACED)["id"].take();
    json!({ "id": id, "type": kind, "timestamp": PLACED, "provider": "shop", "data": data })
}

impl Ledger {
    pub fn with_every_provider(mut self) -> Self {
        self.set("WEBHOOK_SECRETS", super::SECRET);
        self.set("STRIPE_WEBHOOK_SECRETS", STRIPE_SECRET);
        self.set("EVENTS_SECRETS", &shop_secret());
        self
    }
}

impl Server {
    /// To the endpoint of its own provider.
    pub fn try_send(&self, event: &Value) -> Result<Reply, ureq::Error> {
        let (body, now) = (event.to_string(), jiff::Timestamp::now().as_second().to_string());
        let digest = |key: &str, prefix: &str| {
            let mac = Hmac::<sha2::Sha256>::new_from_slice(key.as_bytes()).unwrap();
            mac.chain_update(format!("{prefix}.{body}")).finalize().into_bytes()
        };
        if event.get("provider").is_some() {
            let signature = format!("v1,{}", STANDARD.encode(digest(SHOP_KEY, &format!("m1.{now}"))));
            let headers = [("webhook-id", "m1"), ("webhook-timestamp", &now), ("webhook-signature", &signature)];
            self.try_call("POST", "/webhooks/events", &headers, body.as_bytes())
        } else if event.get("livemode").is_some() {
            let signature = format!("t={now},v1={}", hex::encode(digest(STRIPE_SECRET, &now)));
            self.try_call("POST", "/webhooks/stripe", &[("Stripe-Signature", &signature)], body.as_bytes())
        } else {
            self.try_deliver(body.as_bytes())
        }
    }

    pub fn send(&self, event: &Value) -> Reply {
        self.try_send(event).unwrap()
    }
}
