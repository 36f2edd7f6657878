//! Every provider, and telling whose an event is.

use super::digital_river::DigitalRiver;
use super::json::{Document, Json};
use super::provider::Provider;
use super::shop::Shop;
use super::stripe::Stripe;
use crate::ledger::{Evidence, Mode, Time};

pub static PROVIDERS: [&dyn Provider; 3] = [&DigitalRiver, &Stripe, &Shop];

/// The reader of a stored event, by the event's provider. Any other name is a shop's own.
pub fn named(name: &str) -> &'static dyn Provider {
    PROVIDERS.into_iter().find(|provider| provider.name() == name).unwrap_or(&Shop)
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
    PROVIDERS.into_iter().find(|provider| provider.recognises(event)).unwrap_or(&DigitalRiver)
}
