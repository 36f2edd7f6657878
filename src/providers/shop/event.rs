//! From one of a shop's events to what it tells the ledger.

use serde_json::json;

use crate::ledger::{
    ChargeFacts, Currency, Dated, Instructions, Mention, Mode, OrderFacts, PaymentDetails, Problem, ProviderName,
    Reading, Reversal, SourceFacts, SourceSnapshot, Stage, Time, excerpt,
};
use crate::providers::instructions;
use crate::providers::json::{Json, Kind};
use crate::providers::provider::RESERVED_NAMES;

struct Event<'a> {
    data: Json<'a>,
    order_id: &'a str,
    at: Time,
}

type Handler = fn(&Event, &mut OrderFacts) -> Result<(), Problem>;

pub fn sender(envelope: Json) -> Result<String, Problem> {
    let given = envelope.required("provider")?;
    let name = given.parsed::<ProviderName>()?.to_string();
    match RESERVED_NAMES.iter().find(|taken| taken.eq_ignore_ascii_case(&name)) {
        Some(taken) => Err(given.problem(format_args!("{taken} has an endpoint of its own; give your shop's name"))),
        None => Ok(name),
    }
}

pub fn reading(envelope: Json) -> Result<Reading, Problem> {
    let (kind, sender) = (envelope.object()?.required("type")?.name()?, sender(envelope)?);
    if let Some(mode) = envelope.given("mode").filter(|_| envelope.optional::<Mode>("mode").is_none()) {
        return Err(mode.problem("expected live or test"));
    }
    let (handle, stage): (Handler, _) = match &*kind {
        "credit.redeemed" => (redeemed, None),
        "credit.returned" => (returned, None),
        "credit.voided" => (voided, None),
        "order.paid" => (paid, None),
        "order.cancelled" => (cancelled, None),
        "payment.pending" => (pending, Some(Stage::Reminder)),
        "payment.expired" => (expired, Some(Stage::Expiry)),
        other => return Ok(Reading::Ignored(format!("ignored the unknown type {:?}", excerpt(other)))),
    };
    envelope.required("id")?.id()?;
    let data = envelope.required("data")?.object()?;
    let order_id = data.required("orderId")?.id_after(&format!("{sender}:"))?;
    let mut facts = OrderFacts {
        customer_id: data.optional_id("customerId"),
        name: data.text("name"),
        email: data.text("email"),
        ..OrderFacts::default()
    };
    handle(&Event { data, order_id: &order_id, at: envelope.required("timestamp")?.parsed()? }, &mut facts)?;
    Ok(Reading::Order { order_id, facts: Box::new(facts), stage })
}

impl Event<'_> {
    /// A `creditId` need be unique only within its order. Its own slashes are escaped, so no two pairs give one id.
    fn source_id(&self) -> Result<String, Problem> {
        let given = self.data.required("creditId")?;
        given.id_after(&format!("{}/", self.order_id))?;
        Ok(format!("{}/{}", self.order_id, given.id()?.replace('%', "%25").replace('/', "%2F")))
    }

    fn mention(&self, source_id: &str, line_id: Option<String>) -> Result<Option<Mention>, Problem> {
        let reservation = self.data.given("reservationId").map(Json::reservation).transpose()?;
        Ok(reservation.map(|reservation| Mention { reservation, source_id: source_id.to_owned(), line_id }))
    }
}

fn redeemed(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    let (data, source_id) = (event.data, event.source_id()?);
    let (line_id, currency) = (Some(data.required("lineId")?.id()?), Some(data.required("currency")?.parsed()?));
    facts.reservations.extend(event.mention(&source_id, line_id.clone())?);
    let claims = [SourceSnapshot { amount: data.required("amount")?.amount(currency)?, line_id, currency }].into();
    facts
        .sources
        .insert(source_id, SourceFacts { claims, created: Some(Dated::Stated(event.at)), ..SourceFacts::default() });
    facts.placed = Some(Dated::OfEvent(event.at));
    Ok(())
}

fn returned(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    let (data, source_id) = (event.data, event.source_id()?);
    let amount = data.required("amount")?.amount(data.given("currency").map(Json::parsed).transpose()?)?;
    let named_refunds = [(data.required("returnId")?.id()?, Reversal { at: Dated::Stated(event.at), amount })].into();
    facts.charges.insert(source_id.clone(), ChargeFacts { named_refunds, ..ChargeFacts::default() });
    facts.sources.insert(source_id, SourceFacts::default());
    facts.reversal_news = Some(Dated::OfEvent(event.at));
    Ok(())
}

fn voided(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    let source = SourceFacts { failed: Some(Dated::Stated(event.at)), ..SourceFacts::default() };
    facts.sources.insert(event.source_id()?, source);
    facts.reversal_news = Some(Dated::OfEvent(event.at));
    Ok(())
}

fn paid(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    (facts.paid, facts.placed) = (true, Some(Dated::OfEvent(event.at)));
    Ok(())
}

fn cancelled(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    facts.reservations.extend(event.mention(event.order_id, None)?);
    facts.cancelled = Some(Dated::Stated(event.at));
    Ok(())
}

fn pending(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    let data = event.data;
    let (method, currency): (_, Currency) = (data.required("method")?.id()?, data.required("currency")?.parsed()?);
    facts.placed = Some(Dated::OfEvent(event.at));
    facts.await_payment(PaymentDetails {
        asked: Some(event.at),
        from_delayed_event: true,
        deadline: data.given("expiresAt").map(Json::parsed).transpose()?,
        currency: Some(currency),
        due: Some(currency.floor(data.required("amount")?.amount(Some(currency))?)),
        name: data.text("name"),
        email: data.text("email"),
        locale: data.text("locale"),
        instructions: data.given("instructions").map(|given| how_to_pay(&method, given)).transpose()?.flatten(),
        method: Some(method),
        ..PaymentDetails::default()
    });
    Ok(())
}

fn expired(event: &Event, facts: &mut OrderFacts) -> Result<(), Problem> {
    facts.await_payment(PaymentDetails::default());
    facts.lapses.insert(event.at);
    facts.placed = Some(Dated::OfEvent(event.at));
    Ok(())
}

/// A method that the ledger knows gets its own wording, unless that would drop one of the given fields.
fn how_to_pay(method: &str, given: Json) -> Result<Option<Instructions>, Problem> {
    if given.kind() == Kind::String {
        let text = instructions::long_text_of(given);
        return Ok(Some(Instructions::Other(json!({ "instructions": text }).to_string())));
    }
    let keeps_all = |typed: &Instructions| {
        typed.fields().is_ok_and(|kept| given.public_fields().all(|(name, _)| kept.get(&*name).is_some()))
    };
    Ok(instructions::read(method, given.object()?).filter(keeps_all).or_else(|| instructions::as_given(given)))
}
