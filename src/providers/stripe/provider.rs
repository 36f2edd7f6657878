//! Stripe as a provider.

use super::object::{Object, PREFIX, customer_of, linked};
use super::signature::Signature;
use super::{payment, refund};
use crate::ledger::{Problem, Reading, Time};
use crate::providers::events_api::Dialect;
use crate::providers::fingerprint::{self, Without};
use crate::providers::json::Json;
use crate::providers::provider::{Named, Provider};

/// An account has many other events, with personal data that the ledger has no use for.
const TYPES: [&str; 14] = [
    "payment_intent.amount_capturable_updated",
    "payment_intent.canceled",
    "payment_intent.partially_funded",
    "payment_intent.payment_failed",
    "payment_intent.processing",
    "payment_intent.requires_action",
    "payment_intent.succeeded",
    "checkout.session.async_payment_failed",
    "checkout.session.async_payment_succeeded",
    "checkout.session.completed",
    "checkout.session.expired",
    "refund.created",
    "refund.failed",
    "refund.updated",
];

const THIN: &str =
    "ignored a thin event, which holds no object: choose snapshot payloads for this destination at Stripe";

static EVENTS_API: Dialect = Dialect {
    setting: "RIVERLEDGER_STRIPE_API_KEY",
    url: "https://api.stripe.com",
    path: "/v1/events",
    query: |since, until| {
        let until = until.map(|until| ("created[lt]", (Time(until.0 - 1).seconds() + 1).to_string()));
        let types = TYPES.map(|kind| ("types[]", kind.to_owned()));
        [("created[gte]", since.seconds().to_string())].into_iter().chain(until).chain(types).collect()
    },
    cursor: "starting_after",
};

pub static PROVIDER: Provider = Provider {
    name: "stripe",
    title: "Stripe",
    setting: "RIVERLEDGER_STRIPE_WEBHOOK_SECRETS",
    scheme: &Signature,
    events_api: Some(&EVENTS_API),
    paths: include_str!("paths.json"),
    security_scheme: "stripeSignature",
    schemas: &[],
    sender: None,
    recognises,
    stated_mode: |event| event.mode("livemode").or_else(|| event.content()?.mode("livemode")),
    fingerprint,
    reading,
    names,
};

fn recognises(event: Json) -> bool {
    let is_marked = matches!(event.word("object").as_deref(), Some("event" | "v2.core.event"));
    is_marked || event.has("livemode") || event.content().is_some_and(|object| object.word("object").is_some())
}

fn fingerprint(event: Json, is_other_mode: bool) -> Vec<u8> {
    let parts = [event.get("id"), event.get("type"), event.content()];
    fingerprint::of_event(event, &parts, Without::AllSecrets, is_other_mode)
}

fn reading(event: Json, _: Time) -> Result<Reading, Problem> {
    let kind = event.object()?.required("type")?.name()?;
    // An export of it would be replayed as another provider's.
    if !recognises(event) {
        return Err(event.missing("object", "a Stripe event has \"object\": \"event\""));
    }
    let is_thin = event.has("related_object") || event.word("object").as_deref() == Some("v2.core.event");
    if event.content().is_none() && (is_thin || !event.has("data")) {
        return Ok(Reading::Ignored(THIN.to_owned()));
    }
    match kind.rsplit_once('.') {
        Some(("payment_intent", step)) => payment::of_intent(&Object::of(event, "payment_intent")?, step),
        Some(("checkout.session", step)) => payment::of_session(&Object::of(event, "checkout.session")?, step),
        Some(("refund" | "charge.refund", step)) => refund::reading(&Object::of(event, "refund")?, step),
        _ => Ok(Reading::Irrelevant),
    }
}

fn names(event: Json) -> Option<Named> {
    let object = event.content()?;
    let order = linked(object, "payment_intent").or(object.given("id"));
    let is_customer = object.word("object").as_deref() == Some("customer");
    Some(Named {
        order_id: order.and_then(|id| id.id_after(PREFIX).ok()),
        customer_id: if is_customer { object.optional_id("id") } else { customer_of(object) },
    })
}
