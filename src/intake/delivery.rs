//! The one way in for events, whether from the webhook, `replay` or `backfill`.

use std::collections::HashSet;

use diesel::prelude::*;

use super::event_log::{EventRow, body_of, event};
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::request;
use crate::ledger::{Discrepancy, DiscrepancyKind, EventStatus, Evidence, Mode, OrderFacts, Outcome, Reading, Time};
use crate::providers::{self, Provider};
use crate::store::load::{self, among};
use crate::store::{ActionKind, Body, Event, Role, Via, WriteTx, compress, schema::events};

/// An event that was read and compressed, which needs no lock.
pub struct Delivery {
    pub evidence: Evidence,
    pub compressed: Vec<u8>,
    pub received_at: Time,
    pub via: Via,
}

impl Delivery {
    /// With no provider, the body's shape says whose it is.
    pub fn read(
        provider: Option<&'static Provider>,
        body: &[u8],
        mode: Mode,
        received_at: Time,
        via: Via,
    ) -> Result<Self> {
        let evidence = match provider {
            Some(provider) => provider.read(body, mode, received_at),
            None => providers::read_any(body, mode, received_at),
        };
        Ok(Self { evidence, compressed: compress(body)?, received_at, via })
    }

    /// Call it after the commit. It logs no personal data.
    pub fn log(&self, outcome: Outcome) {
        let event_id = self.evidence.event_id.as_deref();
        match (&self.evidence.reading, outcome) {
            (_, Outcome::Duplicate) => {}
            (Reading::Order { order_id, facts, stage: Some(stage) }, _) => {
                let told = facts.payment_details.last();
                let method = told.and_then(|told| told.method.as_deref());
                let deadline = told.and_then(|told| told.deadline).map(|deadline| deadline.to_string());
                tracing::info!(stage = stage.as_str(), order_id, method, deadline, "delayed payment");
            }
            (Reading::OtherMode(mode), _) => tracing::warn!(event_id, "{}", other_mode(*mode)),
            (Reading::Ignored(why), _) => tracing::warn!(event_id, "{why}"),
            (Reading::Unreadable(problem), _) => {
                tracing::warn!(event_id, problem = problem.to_string(), "unreadable event")
            }
            (Reading::Order { .. } | Reading::Irrelevant, _) => {}
        }
    }
}

fn other_mode(mode: Mode) -> String {
    format!("ignored a {mode} event: it belongs in a ledger made with RIVERLEDGER_MODE={mode}")
}

pub fn order_facts(evidence: &Evidence) -> Option<(&String, &OrderFacts)> {
    match &evidence.reading {
        Reading::Order { order_id, facts, .. } => Some((order_id, facts)),
        _ => None,
    }
}

fn row(id: i64, evidence: &Evidence, via: Via, received_at: Time) -> Event {
    let (status, problem) = match &evidence.reading {
        Reading::Order { .. } => (EventStatus::Applied, None),
        Reading::Irrelevant => (EventStatus::Ignored, None),
        Reading::Ignored(why) => (EventStatus::Ignored, Some(why.clone())),
        Reading::OtherMode(mode) => (EventStatus::Ignored, Some(other_mode(*mode))),
        Reading::Unreadable(problem) => (EventStatus::Unreadable, Some(problem.to_string())),
    };
    Event {
        id,
        fingerprint: hex::encode(&evidence.fingerprint),
        event_id: evidence.event_id.clone(),
        event_type: evidence.event_type.clone(),
        status,
        order_id: evidence.order_id().map(str::to_owned),
        problem,
        via,
        received_at,
        provider: evidence.provider.clone(),
        format: evidence.format.to_owned(),
    }
}

pub fn unreadable(event: &Event) -> Option<Discrepancy> {
    let discrepancy = || Discrepancy::new(DiscrepancyKind::UnreadableEvent, None, None, Some(&event.fingerprint));
    (event.status == EventStatus::Unreadable).then(|| Discrepancy {
        detail: event.problem.clone(),
        event: Some(event.id),
        ..discrepancy()
    })
}

/// Merges every event's facts into its order, and posts the result. Stores an event if it is new or changed the facts.
pub fn ingest(tx: &mut WriteTx<'_>, deliveries: &[&Delivery]) -> Result<Vec<Outcome>> {
    let all_facts = deliveries.iter().filter_map(|delivery| order_facts(&delivery.evidence));
    tx.preload_orders(all_facts.clone())?;
    let mut known_orders = Vec::new();
    for (order_id, _) in all_facts {
        known_orders.extend(tx.facts(order_id)?.map(|_| order_id));
    }
    let orderless = deliveries.iter().filter(|delivery| delivery.evidence.order_id().is_none());
    let orderless: Vec<String> = orderless.map(|delivery| hex::encode(&delivery.evidence.fingerprint)).collect();
    // A fingerprint omits envelope fields such as the time, so copies can differ in status. A duplicate matches both.
    let identity = (events::status, events::fingerprint);
    let seen: [Vec<(String, String)>; 2] = [
        among!(tx.db()?, events::order_id, &known_orders, select(identity)),
        among!(tx.db()?, events::fingerprint, &orderless, filter(events::order_id.is_null()), select(identity)),
    ];
    let mut seen: HashSet<(String, String)> = seen.into_iter().flatten().collect();

    let (mut rows, mut bodies, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    for Delivery { evidence, compressed, received_at, via } in deliveries {
        let event = row(tx.peek_id::<Event>()?, evidence, *via, *received_at);
        let is_new = seen.insert((event.status.to_string(), event.fingerprint.clone()));
        // A repeat can still tell something, such as an earlier time in its envelope.
        let facts_changed = merge_and_post(tx, evidence, event.id)?;
        outcomes.push(match event.status {
            EventStatus::Unreadable => Outcome::Unreadable,
            _ if !is_new => Outcome::Duplicate,
            EventStatus::Applied => Outcome::Applied,
            EventStatus::Ignored => Outcome::Ignored,
        });
        if is_new || facts_changed {
            tx.next_id::<Event>()?;
            tx.replace_discrepancies(&[], Vec::from_iter(unreadable(&event)));
            let facts = evidence.order_id().map_or(Ok(None), |id| tx.facts(id))?;
            if !facts.is_some_and(|facts| facts.erased) {
                bodies.push(Body { event: event.id, compressed: compressed.clone() });
            }
            rows.push(event);
        }
    }
    tx.insert(&rows)?;
    tx.insert(&bodies)?;
    Ok(outcomes)
}

fn merge_and_post(tx: &mut WriteTx<'_>, evidence: &Evidence, event: i64) -> Result<bool> {
    order_facts(evidence).map_or(Ok(false), |(order_id, facts)| tx.merge_and_post(order_id, facts.clone(), Some(event)))
}

pub const NO_BODY: &str = "no_body";

request! {
    /// Reads a stored event again, as after an upgrade that understands it.
    Reprocess {
        /// The event's number.
        number: i64;
    }
}

impl Action for Reprocess {
    const ROLE: Role = Role::Process;
    type Output = EventRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<EventRow> {
        let before = event(cx.tx.db()?, self.number)?;
        let erased =
            || Error::conflict(format!("the body of event {} was erased or pruned", self.number)).coded(NO_BODY);
        let body = body_of(cx.tx.db()?, self.number)?.ok_or_else(erased)?;
        let evidence = providers::of_format(&before.format).read(&body, cx.tx.header().mode, before.received_at);
        let after = row(before.id, &evidence, before.via, before.received_at);
        if before.status == EventStatus::Applied && after.status != EventStatus::Applied {
            return Err(Error::conflict(format!("event {} was applied, and its facts stand", self.number)));
        }
        merge_and_post(cx.tx, &evidence, before.id)?;
        let ids = Vec::from_iter(unreadable(&before).map(|discrepancy| discrepancy.id));
        let stored = load::discrepancies(cx.tx.db()?, &ids)?;
        cx.tx.replace_discrepancies(&stored, Vec::from_iter(unreadable(&after)));
        cx.tx.save([&after])?;
        let about = About { line_id: None, order_id: after.order_id.as_deref() };
        cx.record(
            ActionKind::Reprocess,
            about,
            format!("event {} was {}, and is {}", after.id, before.status, after.status),
            None,
        )?;
        Ok(after.into())
    }
}
