//! Digital River as a provider.

use super::signature::Signature;
use crate::ledger::{Mode, Problem, Reading, Time, provider};
use crate::providers::events_api::Dialect;
use crate::providers::fingerprint::{self, Without};
use crate::providers::json::Json;
use crate::providers::provider::{Named, Provider};
use crate::providers::signature::Scheme;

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

#[derive(Debug)]
pub struct DigitalRiver;

impl Provider for DigitalRiver {
    fn name(&self) -> &'static str {
        provider::DIGITAL_RIVER
    }

    fn title(&self) -> &'static str {
        "Digital River"
    }

    fn setting(&self) -> &'static str {
        "RIVERLEDGER_WEBHOOK_SECRETS"
    }

    fn scheme(&self) -> &'static dyn Scheme {
        &Signature
    }

    fn events_api(&self) -> Option<&'static Dialect> {
        Some(&EVENTS_API)
    }

    fn paths(&self) -> &'static str {
        include_str!("paths.json")
    }

    fn security_scheme(&self) -> &'static str {
        "digitalRiverSignature"
    }

    fn recognises(&self, event: Json) -> bool {
        event.content().is_some() && (event.has("liveMode") || event.has("createdTime"))
    }

    fn stated_mode(&self, event: Json) -> Option<Mode> {
        event.mode("liveMode").or_else(|| event.content()?.mode("liveMode"))
    }

    fn fingerprint(&self, event: Json, is_other_mode: bool) -> Vec<u8> {
        let parts = [event.get("id"), event.get("type"), event.content()];
        fingerprint::of_event(event, &parts, Without::CamelSecrets, is_other_mode)
    }

    fn reading(&self, event: Json, received_at: Time) -> Result<Reading, Problem> {
        super::event::reading(event, received_at)
    }

    fn names(&self, event: Json) -> Option<Named> {
        let (kind, object) = (event.text("type"), event.content()?);
        let id = |family: &str| {
            let own = kind.as_ref().filter(|kind| kind.split('.').any(|part| part == family));
            object.optional_id(&format!("{family}Id")).or_else(|| own.and_then(|_| object.optional_id("id")))
        };
        Some(Named { order_id: id("order"), customer_id: id("customer") })
    }
}
