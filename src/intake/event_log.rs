//! The log of stored events.

use std::collections::HashMap;

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use crate::app::{Listing, Query, Slice, View, by_number, converted, narrowed};
use crate::error::{Error, Result};
use crate::input::{Day, Id, period, request};
use crate::ledger::{EventStatus, ProviderName, Time};
use crate::providers::{self, Provider};
use crate::render::row;
use crate::store::schema::{bodies, events};
use crate::store::{Connection, Event, Via, decompress, provider_filter};

/// Few, because a body can be 4 MiB.
const BODIES_AT_ONCE: usize = 32;
/// How many of a provider's latest events are searched for one that came by webhook. A replay can bring millions.
const LOOKED_THROUGH: i64 = 50_000;

row! {
    EventRow {
        /// Counts events in the order they were stored.
        number: i64,
        received_at: Time,
        #[serde(rename = "type")]
        event_type: Option<String>,
        status: EventStatus,
        order_id: Option<String>,
        event_id: Option<String>,
        /// Why it is unreadable, or why it was ignored.
        problem: Option<String>;
        via: Via,
        provider: String,
    }
}

impl From<Event> for EventRow {
    fn from(
        Event { id, event_id, event_type, status, order_id, problem, via, received_at, provider, .. }: Event,
    ) -> Self {
        Self { number: id, received_at, event_type, status, order_id, event_id, problem, via, provider }
    }
}

request! {
    /// Lists stored events, in the order they arrived.
    #[derive(Default)]
    Events {
        status: Option<EventStatus>,
        #[arg(long = "type")]
        #[serde(rename = "type")]
        event_type: Option<Id>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// The provider's id for the event.
        event_id: Option<Id>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        /// The first day of receipt.
        from: Option<Day>,
        to: Option<Day>,
        #[serde(default)]
        newest_first: bool,
    }
}

impl Listing for Events {
    type Row = EventRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<EventRow>> {
        let period = period(self.from, self.to, view.zone)?;
        let query = narrowed!(events,
            status = self.status => events::status.eq(status.as_str()),
            // Only applied events have an order, and the index by order finds the others.
            _ = self.status.filter(|status| *status != EventStatus::Applied) => events::order_id.is_null(),
            name = self.event_type.as_deref() => events::event_type.eq(name),
            id = self.order_id.as_deref() => events::order_id.eq(id),
            id = self.event_id.as_deref() => events::event_id.eq(id),
            name = self.provider.as_deref() => events::provider.eq(name),
            _ = self.from => events::received_at.ge(period.start.0),
            _ = self.to => events::received_at.lt(period.end.0),
        );
        Ok(converted(by_number!(query, events::id, slice, self.newest_first).load::<Event>(view.conn)?))
    }
}

request! {
    /// Shows a stored event, with its secrets removed.
    GetEvent {
        /// The event's number.
        number: i64;
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EventDetail {
    #[serde(flatten)]
    pub event: EventRow,
    /// JSON as JSON, anything else as text, and null once erased.
    pub body: Value,
}

impl Query for GetEvent {
    type Output = EventDetail;

    fn fetch(self, view: &mut View<'_>) -> Result<EventDetail> {
        let event = event(view.conn, self.number)?.into();
        let text = body_of(view.conn, self.number)?.map(|body| providers::redact(&body));
        let body = text.map_or(Value::Null, |text| serde_json::from_str(&text).unwrap_or(Value::String(text)));
        Ok(EventDetail { event, body })
    }
}

pub fn event(conn: &mut Connection, number: i64) -> Result<Event> {
    events::table.find(number).first(conn).optional()?.ok_or_else(|| Error::not_found(format!("event {number}")))
}

/// As it was received, secrets included.
pub fn body_of(conn: &mut Connection, number: i64) -> Result<Option<Vec<u8>>> {
    let stored: Option<Vec<u8>> = bodies::table.find(number).select(bodies::compressed).first(conn).optional()?;
    stored.map(|compressed| unpacked(number, &compressed)).transpose()
}

/// Visits, oldest first, the events that still have their body.
pub fn each_body<E>(
    conn: &mut Connection,
    events: &[E],
    number_of: impl Fn(&E) -> i64,
    mut visit: impl FnMut(&E, Vec<u8>) -> Result<()>,
) -> Result<()> {
    each_compressed(conn, events, &number_of, |event, compressed| {
        visit(event, unpacked(number_of(event), &compressed)?)
    })
}

pub fn unpacked(number: i64, compressed: &[u8]) -> Result<Vec<u8>> {
    decompress(compressed).map_err(|error| error.context(format!("the body of event {number}")))
}

/// The same, with each body as it is stored.
pub fn each_compressed<'e, E>(
    conn: &mut Connection,
    events: &'e [E],
    number_of: impl Fn(&E) -> i64,
    mut visit: impl FnMut(&'e E, Vec<u8>) -> Result<()>,
) -> Result<()> {
    for events in events.chunks(BODIES_AT_ONCE) {
        let wanted = bodies::table.filter(bodies::event.eq_any(events.iter().map(&number_of)));
        let mut stored: HashMap<i64, Vec<u8>> = wanted.load(conn)?.into_iter().collect();
        for (event, compressed) in events.iter().filter_map(|event| Some((event, stored.remove(&number_of(event))?))) {
            visit(event, compressed)?;
        }
    }
    Ok(())
}

impl View<'_> {
    /// The newest readable event that came to this provider's webhook endpoint.
    pub fn last_accepted(&mut self, provider: &Provider) -> Result<Option<EventRow>> {
        let mut newest: Vec<Event> = Vec::new();
        for name in provider_filter::providers(self.conn)?.iter().filter(|name| provider.may_be_sent_by(name)) {
            let is_accepted =
                events::via.eq(Via::Webhook.as_str()).and(events::status.ne(EventStatus::Unreadable.as_str()));
            let own = events::table.filter(events::provider.eq(name));
            let edge = own.select(events::id).order(events::id.desc()).offset(LOOKED_THROUGH).first(self.conn);
            let own = own.filter(events::id.gt(edge.optional()?.unwrap_or(0_i64))).filter(is_accepted);
            let own = own.filter(events::format.eq(provider.name));
            newest.extend(own.order(events::id.desc()).first::<Event>(self.conn).optional()?);
        }
        Ok(newest.into_iter().max_by_key(|event| event.id).map(Into::into))
    }

    pub fn last_event_at(&mut self) -> Result<Option<Time>> {
        let newest = events::table.order(events::id.desc()).select(events::received_at);
        Ok(newest.first(self.conn).optional()?.map(Time))
    }
}
