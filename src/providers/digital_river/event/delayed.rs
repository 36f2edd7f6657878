//! Delayed payments: their own events, and the orders that wait for one.

use super::envelope::Event;
use crate::ledger::{OrderFacts, PaymentDetails, Problem, Stage};
use crate::providers::instructions;
use crate::providers::json::Json;

const DELAYED_METHODS: [&str; 4] = ["wireTransfer", "konbini", "boletoBancario", "bPay"];
const MOST_PRODUCTS: usize = 50;

pub fn stage(kind: &str) -> Option<Stage> {
    match kind {
        "delayed_payment.reminder" => Some(Stage::Reminder),
        "delayed_payment.expired" => Some(Stage::Expiry),
        _ => None,
    }
}

pub fn facts(event: &Event) -> Result<OrderFacts, Problem> {
    let payment = event.object;
    let deadline = payment.given("expirationDate");
    let payer =
        |name: &str| ["billToAddress", "shipToAddress"].iter().find_map(|address| payment.get(address)?.text(name));
    let method = payment.text("paymentSourceType");
    let method = method.or_else(|| DELAYED_METHODS.into_iter().find(|name| payment.has(name)).map(str::to_owned));
    let payment_details = PaymentDetails {
        asked: None,
        from_delayed_event: true,
        deadline: deadline.map(Json::parsed).transpose()?,
        placed: payment.optional("placedOnDate"),
        instructions: method.as_ref().and_then(|method| instructions::read(method, payment.get(method)?)),
        method,
        currency: event.currency,
        due: None,
        order_total: payment.optional_amount("orderTotal", event.currency),
        name: payment.get("billToAddress").and_then(full_name).or_else(|| full_name(payment.get("shipToAddress")?)),
        email: payer("emailAddress"),
        locale: payment.text("locale"),
        products: products(payment.get("products"), |product| {
            product.text("displayName").or_else(|| product.text("sku"))
        }),
    };
    Ok(OrderFacts {
        expired: (stage(event.kind) == Some(Stage::Expiry)).then(|| event.dated(deadline)).transpose()?,
        delayed: true,
        payment_details: [payment_details].into(),
        ..OrderFacts::default()
    })
}

/// What an order that is `pending_payment`, or has lapsed, says of its delayed payment, if it has one.
pub fn of_pending_order(event: &Event, sources: &[Json]) -> Option<PaymentDetails> {
    let order = event.object;
    let (source, method) = sources.iter().find_map(|source| {
        let is_delayed = |method: &String| DELAYED_METHODS.iter().any(|name| name.eq_ignore_ascii_case(method));
        Some((*source, source.text("type").filter(is_delayed)?))
    })?;
    let currency = event.currency.or_else(|| source.optional("currency"));
    let owner = source.get("owner");
    let product = |item: Json| {
        let named = ["productDetails", "sku"].iter().find_map(|details| item.get(details)?.text("name"));
        named.or_else(|| item.text("skuId"))
    };
    Some(PaymentDetails {
        asked: None,
        from_delayed_event: false,
        deadline: None,
        placed: order.optional("createdTime"),
        instructions: source.get(&method).and_then(|details| instructions::read(&method, details)),
        method: Some(method),
        currency,
        due: source.optional_amount("amount", currency),
        order_total: order.optional_amount("totalAmount", currency),
        name: order.get("billTo").and_then(|payer| payer.text("name")).or_else(|| full_name(owner?)),
        email: order.text("email").or_else(|| owner?.text("email")),
        locale: order.text("locale"),
        products: products(order.get("items"), product),
    })
}

fn full_name(person: Json) -> Option<String> {
    let parts = ["firstName", "lastName"].iter().filter_map(|part| person.text(part));
    parts.reduce(|first, last| format!("{first} {last}"))
}

fn products(list: Option<Json>, name: impl Fn(Json) -> Option<String>) -> Vec<String> {
    list.into_iter().flat_map(Json::items).filter_map(name).take(MOST_PRODUCTS).collect()
}
