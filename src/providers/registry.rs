//! Every provider, and telling whose an event is.

use super::digital_river::DigitalRiver;
use super::json::{Document, Json};
use super::provider::Provider;
use super::shop::Shop;
use super::stripe::Stripe;
use crate::ledger::{Evidence, Mode, Time};

/// The one registration. Routes, settings, the OpenAPI file, `replay` and `backfill` all follow from it.
pub static PROVIDERS: &[&dyn Provider] = &[&DigitalRiver, &Stripe, &Shop];

/// The reader of a stored event.
pub fn of_format(format: &str) -> &'static dyn Provider {
    PROVIDERS.iter().copied().find(|provider| provider.name() == format).unwrap_or(&Shop)
}

/// A sender's name as people write it.
pub fn title(sender: &str) -> &str {
    let provider = of_format(sender);
    if provider.name() == Shop.name() { sender } else { provider.title() }
}

/// To follow a period, in the heading of what was narrowed to one sender.
pub fn only(sender: Option<&str>) -> String {
    sender.map(|name| format!(", {} only", title(name))).unwrap_or_default()
}

/// By the body's shape.
pub fn recognised(body: &[u8]) -> &'static dyn Provider {
    Document::parse(body).map_or(&DigitalRiver, |document| of_shape(document.root()))
}

/// As `recognised(body).read(..)`, but it parses once.
pub fn read_any(body: &[u8], mode: Mode, received_at: Time) -> Evidence {
    match Document::parse(body) {
        Ok(document) => of_shape(document.root()).evidence(document.root(), mode, received_at),
        Err(_) => recognised(body).read(body, mode, received_at),
    }
}

/// Some of Digital River's events have no mark of their own, so it gets what no one claims.
fn of_shape(event: Json) -> &'static dyn Provider {
    PROVIDERS.iter().copied().find(|provider| provider.recognises(event)).unwrap_or(&DigitalRiver)
}
