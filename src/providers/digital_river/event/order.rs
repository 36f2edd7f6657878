//! A snapshot of an order, such as `order.accepted` has. Its `customerCredit` sources are spent, paid or not.

use std::collections::{BTreeMap, BTreeSet};

use super::envelope::{Event, State};
use super::{charge, delayed};
use crate::ledger::{Currency, Dated, OrderFacts, Problem, SourceFacts, SourceSnapshot};
use crate::providers::json::Json;

const CREDIT: &str = "customerCredit";

pub fn facts(event: &Event) -> Result<OrderFacts, Problem> {
    let order = event.object;
    // API versions before 2021-03-23 have no `payment`.
    let payment = order.get("payment").map(Json::object).transpose()?;
    let holder = |list: &str| payment.filter(|payment| payment.has(list)).unwrap_or(order);
    let (credits, others): (Vec<_>, Vec<_>) = holder("sources").list("sources")?.partition(|source| is_credit(*source));
    let state = order.word("state").map_or_else(|| State::of_type(event.kind), |name| State::named(&name));

    let mut facts = OrderFacts {
        currencies: event.currency.into_iter().collect(),
        sessions: order.optional_id("checkoutSessionId").into_iter().collect(),
        customer_id: order.optional_id("customerId"),
        name: ["billTo", "shipTo"].into_iter().find_map(|person| order.get(person)?.text("name")),
        email: order.text("email").or_else(|| order.get("billTo")?.text("email")),
        paid: state == Some(State::Paid),
        ..OrderFacts::default()
    };
    let mut currencies = BTreeMap::new();
    for source in &credits {
        let id = source.required("id")?.id()?;
        let currency = match (source.given("currency"), event.currency) {
            (Some(own), _) => own.parsed()?,
            (None, Some(of_order)) => of_order,
            (None, None) => order.required("currency")?.parsed()?,
        };
        facts.sources.entry(id.clone()).or_default().merge(credit_source(event, *source, currency)?);
        currencies.insert(id, currency);
    }

    // The order's own times matter only if they date credit.
    let needed =
        |time: Result<Dated, Problem>| if credits.is_empty() { Ok(time.unwrap_or(event.roughly())) } else { time };
    facts.placed = Some(match order.given("createdTime") {
        None if facts.sources.values().all(|source| source.created.is_some()) => event.roughly(),
        stated => needed(event.dated(stated))?,
    });
    if let Some(State::Cancelled(name)) = state {
        facts.cancelled = Some(needed(event.entered(order, name))?);
    }
    // This is how the Digital River API tells of a delayed payment that never came.
    let session = payment.and_then(|payment| payment.get("session")?.word("state"));
    let has_lapsed = state == Some(State::Cancelled("cancelled")) && session.as_deref() == Some("failed");
    if state == Some(State::PendingPayment) || has_lapsed {
        facts.payment_details.extend(delayed::of_pending_order(event, &others));
        facts.delayed = !facts.payment_details.is_empty();
        facts.expired = facts.cancelled.filter(|_| facts.delayed);
    }

    let not_credit: BTreeSet<String> = others.iter().filter_map(|source| source.optional_id("id")).collect();
    let charges = holder("charges").list("charges");
    if credits.is_empty() && charges.is_err() {
        return Ok(facts);
    }
    for listed in charges? {
        let source_id = listed.optional_id("sourceId");
        if source_id.as_ref().is_some_and(|id| not_credit.contains(id)) {
            continue;
        }
        let currency = source_id.as_ref().and_then(|id| currencies.get(id).copied());
        charge::record(event, listed, listed.word("state").as_deref(), currency, &mut facts)?;
        // This is the only link to an event that names the charge and not its source.
        if let Some(source) = source_id.and_then(|id| facts.sources.get_mut(&id)) {
            source.charge_ids.extend(listed.optional_id("id"));
        }
    }
    Ok(facts)
}

/// A subscription's renewal, if it spent credit. Its invoice has the sources of the order that it names.
pub fn of_invoice(event: &Event) -> Result<Option<OrderFacts>, Problem> {
    let invoice = event.object;
    let lists = [invoice.get("payment"), Some(invoice)].into_iter().filter_map(|holder| holder?.get("sources"));
    if !lists.flat_map(Json::items).any(is_credit) {
        return Ok(None);
    }
    // An invoice is drafted long before it is paid, and the order's own time is better known.
    let placed = Some(Dated::OfEvent(event.entered(invoice, "paid")?.time()));
    Ok(Some(OrderFacts { placed, paid: true, ..facts(event)? }))
}

fn is_credit(source: Json) -> bool {
    source.word("type").map_or_else(|| source.has(CREDIT), |kind| kind == CREDIT)
}

fn credit_source(event: &Event, source: Json, currency: Currency) -> Result<SourceFacts, Problem> {
    let claim = SourceSnapshot {
        amount: source.required("amount")?.amount(Some(currency))?,
        line_id: source.given("upstreamId").map(Json::id).transpose()?,
        currency: source.given("currency").map(|_| currency),
    };
    Ok(SourceFacts {
        claims: [claim].into(),
        created: source.given("createdTime").map(Json::parsed).transpose()?.map(Dated::Stated),
        failed: event.failure(source, source.word("state").as_deref())?,
        ..SourceFacts::default()
    })
}
