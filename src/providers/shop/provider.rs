//! Any shop as a provider.

use super::event::{RESERVED, reading, sender};
use super::signature::Signature;
use crate::ledger::{Mode, Problem, Reading, Time};
use crate::providers::fingerprint::{self, Without};
use crate::providers::json::Json;
use crate::providers::provider::{Named, Provider};
use crate::providers::signature::Scheme;

#[derive(Debug)]
pub struct Shop;

impl Provider for Shop {
    fn name(&self) -> &'static str {
        "events"
    }

    fn title(&self) -> &'static str {
        "Any shop"
    }

    fn setting(&self) -> &'static str {
        "RIVERLEDGER_EVENTS_SECRETS"
    }

    fn scheme(&self) -> &'static dyn Scheme {
        &Signature
    }

    fn paths(&self) -> &'static str {
        include_str!("paths.json")
    }

    fn security_scheme(&self) -> &'static str {
        "standardWebhooksSignature"
    }

    fn schema(&self) -> Option<(&'static str, &'static str)> {
        Some(("ShopEvent", include_str!("events.schema.json")))
    }

    fn may_send_as(&self, sender: &str) -> bool {
        !RESERVED.contains(&sender)
    }

    fn recognises(&self, event: Json) -> bool {
        event.has("provider") || event.content().is_none() && event.get("data").is_some_and(|data| data.has("orderId"))
    }

    fn sender(&self, event: Json) -> Option<String> {
        sender(event).ok()
    }

    fn stated_mode(&self, event: Json) -> Option<Mode> {
        event.optional("mode")
    }

    fn fingerprint(&self, event: Json, is_other_mode: bool) -> Vec<u8> {
        let parts = ["provider", "id", "type", "data"].map(|name| event.get(name));
        fingerprint::of_event(event, &parts, Without::AllSecrets, is_other_mode)
    }

    fn reading(&self, event: Json, _: Time) -> Result<Reading, Problem> {
        reading(event)
    }

    fn names(&self, event: Json) -> Option<Named> {
        let data = event.get("data")?;
        let order_id = || data.given("orderId")?.id_after(&format!("{}:", sender(event).ok()?)).ok();
        Some(Named { order_id: order_id(), customer_id: data.optional_id("customerId") })
    }
}
