//! The log of stored events.

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use super::table::row;
use super::{Listing, Query, Slice, View, by_number, converted, narrowed};
use crate::digital_river::redact;
use crate::error::{Error, Result};
use crate::input::{Day, Id, period, request};
use crate::ledger::evidence::EventStatus;
use crate::ledger::time::Time;
use crate::store::Connection;
use crate::store::rows::{Event, Via, decompress};
use crate::store::schema::{bodies, events};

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
    }
}

impl From<Event> for EventRow {
    fn from(Event { id, event_id, event_type, status, order_id, problem, via, received_at, .. }: Event) -> Self {
        Self { number: id, received_at, event_type, status, order_id, event_id, problem, via }
    }
}

request! {
    /// Lists stored events, in the order they arrived.
    #[derive(Default)]
    Events {
        #[arg(long)]
        status: Option<EventStatus>,
        #[arg(long = "type")]
        #[serde(rename = "type")]
        event_type: Option<Id>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// Digital River's id for the event.
        #[arg(long)]
        event_id: Option<Id>,
        /// The first day of receipt.
        #[arg(long)]
        from: Option<Day>,
        #[arg(long)]
        to: Option<Day>,
        #[arg(long)]
        #[serde(default)]
        newest_first: bool,
    }
}

impl Listing for Events {
    type Row = EventRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<EventRow>> {
        let period = period(self.from, self.to, view.zone)?;
        let query = narrowed!(events,
            status = self.status => events::status.eq(status.word()),
            // Only applied events have an order, and the index by order finds the others.
            _ = self.status.filter(|status| *status != EventStatus::Applied) => events::order_id.is_null(),
            name = self.event_type.as_deref() => events::event_type.eq(name),
            id = self.order_id.as_deref() => events::order_id.eq(id),
            id = self.event_id.as_deref() => events::event_id.eq(id),
            _ = self.from => events::received_at.ge(period.start.0),
            _ = self.to => events::received_at.lt(period.end.0),
        );
        Ok(converted(by_number!(query, events::id, slice, self.newest_first).load::<Event>(view.conn)?))
    }

    fn cursor(row: &EventRow) -> String {
        row.number.to_string()
    }
}

request! {
    /// Shows a stored event, with its secrets removed.
    GetEvent {
        /// The event's number.
        number: i64,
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
        let text = body_of(view.conn, self.number)?.map(|body| redact(&body));
        let body = text.map_or(Value::Null, |text| serde_json::from_str(&text).unwrap_or(Value::String(text)));
        Ok(EventDetail { event, body })
    }
}

pub fn event(conn: &mut Connection, number: i64) -> Result<Event> {
    events::table.find(number).first(conn).optional()?.ok_or_else(|| Error::not_found(format!("event {number}")))
}

/// As it was received, secrets included.
pub fn body_of(conn: &mut Connection, number: i64) -> Result<Option<Vec<u8>>> {
    let compressed: Option<Vec<u8>> = bodies::table.find(number).select(bodies::compressed).first(conn).optional()?;
    compressed
        .map(|bytes| decompress(&bytes).map_err(|error| error.context(format!("the body of event {number}"))))
        .transpose()
}

impl View<'_> {
    pub fn last_event_at(&mut self) -> Result<Option<Time>> {
        let newest = events::table.order(events::id.desc()).select(events::received_at);
        Ok(newest.first(self.conn).optional()?.map(Time))
    }
}
