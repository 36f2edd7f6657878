//! Every provider, and telling whose an event is.

use super::json::{Document, Json};
use super::provider::Provider;
use super::{digital_river, shop, stripe};
use crate::ledger::{Evidence, Mode, Time};

/// The one registration. Routes, settings, the OpenAPI file, `replay` and `backfill` all follow from it.
pub static PROVIDERS: &[&Provider] = &[&digital_river::PROVIDER, &stripe::PROVIDER, &shop::PROVIDER];

/// The reader of a stored event.
pub fn of_format(format: &str) -> &'static Provider {
    PROVIDERS.iter().copied().find(|provider| provider.name == format).unwrap_or(&shop::PROVIDER)
}

/// A sender's name as people write it.
pub fn title(sender: &str) -> &str {
    let provider = of_format(sender);
    if provider.sender.is_some() { sender } else { provider.title }
}

/// To follow a period, in the heading of what was narrowed to one sender.
pub fn only(sender: Option<&str>) -> String {
    sender.map(|name| format!(", {} only", title(name))).unwrap_or_default()
}

/// By the body's shape.
pub fn recognised(body: &[u8]) -> &'static Provider {
    Document::parse(body).map_or(&digital_river::PROVIDER, |document| of_shape(document.root()))
}

/// As `recognised(body).read(..)`, but it parses once.
pub fn read_any(body: &[u8], mode: Mode, received_at: Time) -> Evidence {
    match Document::parse(body) {
        Ok(document) => of_shape(document.root()).evidence(document.root(), mode, received_at),
        Err(_) => recognised(body).read(body, mode, received_at),
    }
}

/// Some of Digital River's events have no mark of their own, so it gets what no one claims.
fn of_shape(event: Json) -> &'static Provider {
    PROVIDERS.iter().copied().find(|provider| (provider.recognises)(event)).unwrap_or(&digital_river::PROVIDER)
}
