//! Digital River as a provider.

use super::signature::Signature;
use crate::ledger::provider;
use crate::providers::events_api::Dialect;
use crate::providers::fingerprint::{self, Without};
use crate::providers::json::Json;
use crate::providers::provider::{Named, Provider};

pub static EVENTS_API: Dialect = Dialect {
    setting: "RIVERLEDGER_DIGITAL_RIVER_API_KEY",
    url: "https://api.digitalriver.com",
    path: "/events",
    query: |since, until| {
        let until = until.map(|until| ("createdTime[lt]", until.to_string()));
        [("createdTime[gte]", since.to_string())].into_iter().chain(until).collect()
    },
    cursor: "startingAfter",
};

pub static PROVIDER: Provider = Provider {
    name: provider::DIGITAL_RIVER,
    title: "Digital River",
    setting: "RIVERLEDGER_WEBHOOK_SECRETS",
    scheme: &Signature,
    events_api: Some(&EVENTS_API),
    paths: include_str!("paths.json"),
    security_scheme: "digitalRiverSignature",
    schemas: &[],
    sender: None,
    recognises: |event| event.content().is_some() && (event.has("liveMode") || event.has("createdTime")),
    stated_mode: |event| event.mode("liveMode").or_else(|| event.content()?.mode("liveMode")),
    fingerprint,
    reading: super::event::reading,
    names,
};

fn fingerprint(event: Json, is_other_mode: bool) -> Vec<u8> {
    let parts = [event.get("id"), event.get("type"), event.content()];
    fingerprint::of_event(event, &parts, Without::CamelSecrets, is_other_mode)
}

fn names(event: Json) -> Option<Named> {
    let (kind, object) = (event.text("type"), event.content()?);
    let id = |family: &str| {
        let own = kind.as_ref().filter(|kind| kind.split('.').any(|part| part == family));
        object.optional_id(&format!("{family}Id")).or_else(|| own.and_then(|_| object.optional_id("id")))
    };
    Some(Named { order_id: id("order"), customer_id: id("customer") })
}
