//! PaymentIntents and Checkout Sessions: two views of one order.

use super::instructions::{self, Request};
use super::object::{Object, PREFIX, customer_of, linked, time};
use crate::ledger::{Dated, Mention, OrderFacts, PaymentDetails, Problem, Reading, SourceFacts, Stage};
use crate::providers::json::Json;

/// Methods whose money comes days after the order. When one fails, credit had been spent.
const DELAYED: [&str; 11] = [
    "boleto",
    "konbini",
    "customer_balance",
    "oxxo",
    "multibanco",
    "sepa_debit",
    "us_bank_account",
    "acss_debit",
    "au_becs_debit",
    "bacs_debit",
    "nz_bank_account",
];

enum State {
    /// The shopper was told how to pay.
    Requested(Box<Request>),
    /// The payment is on its way, which ends any earlier request.
    Processing,
    /// The payment is awaited, and this event does not say how.
    Unpaid,
    Paid,
    Expired,
    /// A method that usually fails at once. It matters only if its payment was awaited.
    Failed,
    Cancelled,
}

pub fn of_intent(intent: &Object, step: &str) -> Result<Reading, Problem> {
    let status = intent.json.word("status");
    let state = match (step, status.as_deref().unwrap_or(step)) {
        (_, "succeeded" | "requires_capture") => State::Paid,
        (_, "canceled") => State::Cancelled,
        ("payment_failed", _) => match failure(intent.json) {
            Some(state) => state,
            None => return Ok(Reading::Irrelevant),
        },
        (_, "processing") => State::Processing,
        _ => match instructions::request(intent)? {
            Some(request) => State::Requested(Box::new(request)),
            None if step == "partially_funded" => State::Unpaid,
            None => return Ok(Reading::Irrelevant),
        },
    };
    reading(intent, intent.json.required("id")?, state, "amount")
}

pub fn of_session(session: &Object, step: &str) -> Result<Reading, Problem> {
    let state = match step {
        "completed" => {
            let status = session.json.required("payment_status")?;
            match &*status.name()? {
                "paid" | "no_payment_required" => State::Paid,
                "unpaid" => State::Unpaid,
                _ => return Err(status.problem("expected paid, unpaid or no_payment_required")),
            }
        }
        "async_payment_succeeded" => State::Paid,
        "async_payment_failed" => State::Expired,
        "expired" => State::Cancelled,
        _ => return Ok(Reading::Irrelevant),
    };
    let id = linked(session.json, "payment_intent").map_or_else(|| session.json.required("id"), Ok)?;
    reading(session, id, state, "amount_total")
}

/// A declined card changes nothing: the shopper is still there to try another.
fn failure(intent: Json) -> Option<State> {
    let error = |name: &str| intent.get("last_payment_error")?.text(name);
    match method_of(intent).as_deref() {
        Some(method) if DELAYED.contains(&method) => Some(State::Expired),
        Some("card" | "card_present") => None,
        None if error("code").as_deref() == Some("payment_intent_payment_attempt_expired") => Some(State::Expired),
        _ if error("type").as_deref() == Some("card_error") => None,
        _ => Some(State::Failed),
    }
}

/// The payment method itself, which an event holds only after a failure or if it was expanded.
fn payment_method(object: Json<'_>) -> Option<Json<'_>> {
    let whole = object.get("payment_method").filter(|method| method.has("type"));
    whole.or_else(|| object.get("last_payment_error")?.get("payment_method"))
}

fn method_of(object: Json) -> Option<String> {
    let only_one = || {
        let mut offered = object.get("payment_method_types")?.items();
        offered.next().filter(|_| offered.next().is_none())?.id().ok()
    };
    let of_error = || object.get("last_payment_error")?.text("payment_method_type");
    payment_method(object).and_then(|method| method.text("type")).or_else(of_error).or_else(only_one)
}

/// The payer's `name` or `email`.
fn payer(object: Json, field: &str) -> Option<String> {
    let billed = payment_method(object).and_then(|method| method.get("billing_details"));
    let holders = [object.get("customer_details"), billed, object.get("customer"), object.get("shipping")];
    holders.into_iter().find_map(|holder| holder?.text(field))
}

fn reading(object: &Object, id: Json, state: State, amount: &str) -> Result<Reading, Problem> {
    let (order_id, json, at) = (id.id_after(PREFIX)?, object.json, object.at);
    let mut facts = OrderFacts {
        customer_id: customer_of(json),
        name: payer(json, "name"),
        email: json.text("receipt_email").or_else(|| payer(json, "email")).or_else(|| json.text("customer_email")),
        ..OrderFacts::default()
    };
    if let Some(reservation) = object.reservation()? {
        facts.reservations.insert(Mention { reservation, source_id: order_id.clone(), line_id: object.line_id()? });
    }
    // An abandoned cart never spent its credit. If the order did, the event that said so has the claim.
    let claim = if matches!(state, State::Cancelled | State::Failed) { None } else { object.claim()? };
    let credit = claim.as_ref().map_or(Some(0), |claim| object.currency?.exact(claim.amount).ok());
    if let Some(claim) = claim {
        let source = SourceFacts { claims: [claim].into(), created: Some(Dated::Stated(at)), ..SourceFacts::default() };
        facts.sources.insert(order_id.clone(), source);
    }
    let due = object.cash(json, amount);
    let details = PaymentDetails {
        method: method_of(json).map(instructions::method_name),
        currency: object.currency,
        due,
        order_total: due.zip(credit).map(|(due, credit)| due + credit),
        name: facts.name.clone(),
        email: facts.email.clone(),
        locale: json.text("locale").filter(|locale| locale != "auto"),
        products: json.text("description").into_iter().collect(),
        ..PaymentDetails::default()
    };
    facts.placed = (!matches!(state, State::Cancelled | State::Failed)).then_some(Dated::OfEvent(at));
    let stage = match state {
        State::Requested(_) | State::Unpaid => Some(Stage::Reminder),
        State::Expired => Some(Stage::Expiry),
        _ => None,
    };
    match state {
        State::Requested(request) => {
            let Request { method, deadline, remaining, instructions } = *request;
            let (method, due, instructions) = (Some(method), remaining.or(due), Some(instructions));
            facts.await_payment(PaymentDetails {
                asked: Some(at),
                from_delayed_event: true,
                deadline,
                method,
                due,
                instructions,
                ..details
            });
        }
        State::Processing => facts.await_payment(PaymentDetails { asked: Some(at), ..details }),
        State::Unpaid => facts.await_payment(details),
        State::Paid => facts.paid = true,
        State::Expired => {
            facts.await_payment(details);
            facts.lapses.insert(at);
        }
        State::Failed => facts.lapses.extend([at]),
        State::Cancelled => {
            facts.cancelled = Some(Dated::Stated(json.given("canceled_at").map(time).transpose()?.unwrap_or(at)));
        }
    }
    Ok(Reading::Order { order_id, facts: Box::new(facts), stage })
}
