//! Counts of refused requests, by endpoint and cause. Both are fixed words, so a flood adds no rows, and nothing of a
//! request is kept. `door` is the released name of the endpoint's field.

use std::collections::BTreeMap;
use std::time::Duration;

use diesel::prelude::*;
use parking_lot::Mutex;

use crate::app::{App, Query, View};
use crate::error::Result;
use crate::input::request;
use crate::ledger::Time;
use crate::render::row;
use crate::store::rows::RefusalCount;
use crate::store::schema::refusals;
use crate::store::{self, Role};

const KEPT: Duration = Duration::from_secs(7 * 24 * 60 * 60);
const HOUR: i64 = 60 * 60 * 1_000_000;

/// The endpoints beside the providers' webhooks.
pub const CALLOUT: &str = "callout";
pub const API: &str = "api";
pub const CONSOLE: &str = "console";
/// In place of a cause: marks the one row that says when an endpoint without stored events last accepted a request.
pub const ACCEPTED: &str = "accepted";

type Counts = BTreeMap<(&'static str, &'static str), (i64, Time)>;

/// One server's counts since it last stored them.
#[derive(Default)]
pub struct RefusalCounter(Mutex<Counts>);

impl RefusalCounter {
    pub fn note(&self, endpoint: &'static str, cause: &'static str) {
        self.add((endpoint, cause), (1, store::now()));
    }

    fn add(&self, key: (&'static str, &'static str), (requests, at): (i64, Time)) {
        let mut counts = self.0.lock();
        let known = counts.entry(key).or_insert((0, at));
        *known = (known.0 + requests, known.1.max(at));
    }

    pub fn is_empty(&self) -> bool {
        self.0.lock().is_empty()
    }

    /// What cannot be stored now is kept for the next time.
    pub fn store(&self, app: &App) -> Result<()> {
        let counts = std::mem::take(&mut *self.0.lock());
        let row = |(&(door, cause), &(requests, last_at)): (&(&str, &str), &(i64, Time))| {
            let hour = Time(if cause == ACCEPTED { 0 } else { last_at.0 - last_at.0.rem_euclid(HOUR) });
            RefusalCount { door: door.to_owned(), cause: cause.to_owned(), hour, requests, last_at }
        };
        let rows: Vec<RefusalCount> = counts.iter().map(row).collect();
        let stored = app.store.write(|tx| {
            let lapsed = refusals::hour.between(1, tx.now().before(KEPT).0 - HOUR);
            diesel::delete(refusals::table.filter(lapsed)).execute(tx.db()?)?;
            tx.add_refusals(&rows)
        });
        stored.inspect_err(|_| counts.into_iter().for_each(|(key, count)| self.add(key, count)))
    }
}

row! {
    RefusalRow {
        /// A provider's name, `callout`, `api` or `console`.
        door: String,
        cause: String,
        requests: i64,
        last_at: Time,
    }
}

request! {
    /// Counts the requests that were refused in the last 7 days, by endpoint and cause. The latest come first.
    Refusals {}
}

impl Query for Refusals {
    const ROLE: Role = Role::Admin;
    type Output = Vec<RefusalRow>;

    fn fetch(self, view: &mut View<'_>) -> Result<Vec<RefusalRow>> {
        let recent = refusals::cause.ne(ACCEPTED).and(refusals::last_at.gt(view.now.before(KEPT).0));
        let mut rows: Vec<RefusalRow> = Vec::new();
        for hour in refusals::table.filter(recent).order(refusals::last_at.desc()).load::<RefusalCount>(view.conn)? {
            let RefusalCount { door, cause, requests, last_at, .. } = hour;
            match rows.iter_mut().find(|row| row.door == door && row.cause == cause) {
                Some(row) => row.requests += requests,
                None => rows.push(RefusalRow { door, cause, requests, last_at }),
            }
        }
        Ok(rows)
    }
}

impl View<'_> {
    pub fn last_accepted_at(&mut self, endpoint: &str) -> Result<Option<Time>> {
        let own = refusals::table.find((endpoint, ACCEPTED, 0)).select(refusals::last_at);
        Ok(own.first(self.conn).optional()?.map(Time))
    }
}
