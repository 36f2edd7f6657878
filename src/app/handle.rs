//! An open ledger with its settings: what every door calls.

use diesel::prelude::*;

use super::settings::Settings;
use super::view::{Query, View};
use crate::error::Result;
use crate::store::{self, Store, load, schema};

/// Lines settled in one write, few enough that webhooks never wait long behind it.
const DUE_AT_ONCE: i64 = 50;

pub struct App {
    pub store: Store,
    pub settings: Settings,
}

impl App {
    /// Reads one snapshot, in which every grant that has started or expired by now is posted.
    pub fn view<T>(&self, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        let now = store::now();
        loop {
            let (behind, due) = self.store.read(|conn| {
                Ok((schema::backlog::table.count().get_result::<i64>(conn)?, load::due_lines(conn, now, DUE_AT_ONCE)?))
            })?;
            if behind > 0 {
                self.store.catch_up()?;
                continue;
            }
            if due.is_empty() {
                return self.store.read(|conn| {
                    let settings = self.settings.under(&schema::ledger::table.first(conn)?)?;
                    read(&mut View::new(conn, &settings, now))
                });
            }
            self.store.write(|tx| {
                tx.moment.now = tx.moment.now.max(now);
                tx.load_lines(&due)
            })?;
        }
    }

    pub fn ask<Q: Query>(&self, query: Q) -> Result<Q::Output> {
        self.view(|view| query.fetch(view))
    }
}

#[cfg(test)]
impl App {
    pub fn in_memory() -> Self {
        use crate::store::{Location, OpenOptions};
        let minute = std::time::Duration::from_secs(60);
        let store =
            Store::open(Location::Memory, OpenOptions { create: true, mode: None, lock_timeout: minute }).unwrap();
        let settings = Settings {
            zone: jiff::tz::TimeZone::UTC,
            hold_ttl: minute,
            default_currency: "USD".parse().unwrap(),
            mail: Default::default(),
            webhooks: Default::default(),
        };
        Self { store, settings }
    }
}
