//! Charges, with their cancels and refunds, wherever they are listed.

use super::envelope::Event;
use crate::ledger::{ChargeFacts, Currency, OrderFacts, Problem, Reversal};
use crate::providers::json::Json;

pub fn of_charge_event(event: &Event) -> Result<OrderFacts, Problem> {
    let charge = event.object;
    let state = charge.word("state");
    let state = state.as_deref().or(event.kind.strip_prefix("order.charge."));
    let lists = |name: &str| charge.get(name).is_some_and(|list| list.items().next().is_some());
    let is_reversal = lists("cancels") || lists("refunds") || state == Some("cancelled");
    let mut facts = OrderFacts { reversal_news: is_reversal.then(|| event.roughly()), ..OrderFacts::default() };
    record(event, charge, state, None, &mut facts)?;
    Ok(facts)
}

/// A refund's own amount and state say nothing of credit: the primary charge is drained first.
pub fn of_refund_event(event: &Event) -> Result<OrderFacts, Problem> {
    let mut facts = OrderFacts { reversal_news: Some(event.roughly()), ..OrderFacts::default() };
    for charge in event.object.list("charges")? {
        record(event, charge, charge.word("state").as_deref(), None, &mut facts)?;
    }
    Ok(facts)
}

/// Adds a charge that may be a credit charge, if it gives anything back. `currency` is its source's, where known.
pub fn record(
    event: &Event,
    charge: Json,
    state: Option<&str>,
    currency: Option<Currency>,
    facts: &mut OrderFacts,
) -> Result<(), Problem> {
    let currency = currency.or_else(|| charge.optional("currency")).or(event.currency);
    let complete = |list: &str| -> Result<Vec<(Option<String>, Reversal)>, Problem> {
        let entries = charge.list(list)?.filter(|entry| entry.word("state").as_deref() == Some("complete"));
        let reversal = |entry: Json| {
            let amount = entry.required("amount")?.amount(currency)?;
            Ok((entry.optional_id("id"), Reversal { at: event.dated(entry.given("createdTime"))?, amount }))
        };
        entries.map(reversal).collect()
    };
    let lists = [complete("cancels")?, complete("refunds")?];
    let [cancels, refunds] = lists.each_ref().map(|list| list.iter().map(|(_, one)| *one).collect());
    let [named_cancels, named_refunds] =
        lists.map(|list| list.into_iter().filter_map(|(id, one)| Some((id?, one))).collect());
    let told = ChargeFacts {
        cancels,
        refunds,
        named_cancels,
        named_refunds,
        failed_returns: Default::default(),
        failed: event.failure(charge, state)?,
    };
    if told != ChargeFacts::default() {
        let key = charge.given("sourceId").or(charge.given("id")).map_or_else(|| charge.required("sourceId"), Ok)?;
        facts.charges.entry(key.id()?).or_default().merge(told);
    }
    Ok(())
}
