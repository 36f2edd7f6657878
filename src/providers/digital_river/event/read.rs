//! Telling what an event is about.

use super::envelope::{Event, Shape};
use super::{charge, delayed, order};
use crate::ledger::{Problem, Reading, Stage, Time};
use crate::providers::json::Json;

const RELEVANT: [&str; 4] = ["order.", "checkout_session.order.", "refund.", "delayed_payment."];
const INVOICE_PAID: &str = "invoice.paid";

pub fn reading(envelope: Json, received_at: Time) -> Result<Reading, Problem> {
    let kind = envelope.object()?.required("type")?.name()?;
    if kind != INVOICE_PAID && !RELEVANT.iter().any(|family| kind.starts_with(family)) {
        return Ok(Reading::Irrelevant);
    }
    let object = envelope.required("data")?.object()?.required("object")?.object()?;
    let (created, currency) = (envelope.given("createdTime"), object.optional("currency"));
    let event = Event { kind: &kind, created, object, currency, received_at };
    if kind == INVOICE_PAID {
        let Some(facts) = order::of_invoice(&event)? else { return Ok(Reading::Irrelevant) };
        return Ok(Reading::Order { order_id: object.required("orderId")?.id()?, facts: Box::new(facts), stage: None });
    }
    let Some(shape) = event.shape() else { return Ok(Reading::Irrelevant) };
    let order_id = object.required(if shape == Shape::Order { "id" } else { "orderId" })?.id()?;
    let facts = match shape {
        Shape::Order => order::facts(&event),
        Shape::Charge => charge::of_charge_event(&event),
        Shape::Refund => charge::of_refund_event(&event),
        Shape::DelayedPayment => delayed::facts(&event),
    }?;
    let stage = delayed::stage(&kind).or(facts.expired.map(|_| Stage::Expiry));
    Ok(Reading::Order { order_id, facts: Box::new(facts), stage })
}
