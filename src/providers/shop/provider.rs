//! Any shop as a provider.

use super::event::{reading, sender};
use super::signature::Signature;
use crate::providers::fingerprint::{self, Without};
use crate::providers::json::Json;
use crate::providers::provider::{Named, Provider};

pub static PROVIDER: Provider = Provider {
    name: "events",
    title: "Any shop",
    setting: "RIVERLEDGER_EVENTS_SECRETS",
    scheme: &Signature,
    events_api: None,
    paths: include_str!("paths.json"),
    security_scheme: "standardWebhooksSignature",
    schemas: &[("ShopEvent", include_str!("events.schema.json"))],
    sender: Some(|event| sender(event).ok()),
    recognises: |event| {
        event.has("provider") || event.content().is_none() && event.get("data").is_some_and(|data| data.has("orderId"))
    },
    stated_mode: |event| event.optional("mode"),
    fingerprint,
    reading: |event, _| reading(event),
    names,
};

fn fingerprint(event: Json, is_other_mode: bool) -> Vec<u8> {
    let parts = ["provider", "id", "type", "data"].map(|name| event.get(name));
    fingerprint::of_event(event, &parts, Without::AllSecrets, is_other_mode)
}

fn names(event: Json) -> Option<Named> {
    let data = event.get("data")?;
    let order_id = || data.given("orderId")?.id_after(&format!("{}:", sender(event).ok()?)).ok();
    Some(Named { order_id: order_id(), customer_id: data.optional_id("customerId") })
}
