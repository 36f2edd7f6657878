//! An open ledger with its settings: what every interface calls.

use std::sync::{Arc, OnceLock};

use diesel::prelude::*;
use parking_lot::Mutex;
use tokio::sync::OwnedSemaphorePermit;

use super::context::ActionContext;
use super::settings::Settings;
use super::view::{Query, View};
use crate::error::Result;
use crate::ledger::Time;
use crate::store::jobs::{self, Job};
use crate::store::{self, Connection, Store, load, schema};

/// Lines recomputed in one write, few enough that webhooks never wait long behind it.
const DUE_AT_ONCE: i64 = 50;

/// Under high load, lines can be deferred again between any recompute and the snapshot after it.
const SNAPSHOT_TRIES: usize = 5;

/// Does one step of a job, and gives the payload for the next if there is one.
pub type JobStep = fn(&mut ActionContext<'_, '_>, &Job) -> Result<Option<Vec<u8>>>;

/// A request's share of the server's capacity. It is empty while the request waits for jobs.
pub type Permit = Arc<Mutex<Option<OwnedSemaphorePermit>>>;

pub struct App {
    pub store: Arc<Store>,
    pub settings: Settings,
    /// The subjects own the kinds of job, and they are above this module.
    pub(super) job_step: JobStep,
    /// Only a request has one. Its reads do not wait for jobs, and its reply says what was unfinished.
    pub(super) permit: Option<Permit>,
    /// Tells the user of a command what was unfinished.
    warn: fn(&str),
    unfinished: OnceLock<String>,
}

impl App {
    pub fn new(store: Store, settings: Settings, job_step: JobStep, warn: fn(&str)) -> Self {
        Self { store: Arc::new(store), settings, job_step, permit: None, warn, unfinished: OnceLock::new() }
    }

    pub fn for_request(&self, permit: Permit) -> Self {
        let (store, settings) = (Arc::clone(&self.store), self.settings.clone());
        Self { store, settings, permit: Some(permit), warn: |_| (), unfinished: OnceLock::new(), ..*self }
    }

    /// A sentence on the half-done work that a read through this handle saw, if one saw any.
    pub fn unfinished(&self) -> Option<&str> {
        self.unfinished.get().map(String::as_str)
    }

    /// Reads one snapshot, in which every grant that has started or expired by now is posted.
    pub fn view<T>(&self, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        self.snapshot(self.permit.is_none(), read)
    }

    /// For reports, and for what decides on the whole books: a snapshot in which no job is under way.
    pub fn view_after_jobs<T>(&self, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        self.snapshot(true, read)
    }

    pub fn ask<Q: Query>(&self, query: Q) -> Result<Q::Output> {
        self.snapshot(Q::IS_REPORT || self.permit.is_none(), |view| query.fetch(view))
    }

    fn snapshot<T>(&self, waits: bool, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        let (mut read, mut tries) = (Some(read), 0);
        loop {
            if waits {
                self.finish_jobs()?;
            }
            let now = store::now();
            self.post_due(now)?;
            tries += 1;
            let result = self.store.read(|conn| {
                let is_overtaken = waits
                    && (jobs::next(conn)?.is_some() || (tries < SNAPSHOT_TRIES && load::has_deferred_lines(conn)?));
                let Some(read) = read.take_if(|_| !is_overtaken) else { return Ok(None) };
                self.note_unfinished(conn)?;
                let settings = self.settings.under(&schema::ledger::table.first(conn)?)?;
                read(&mut View::new(conn, &settings, now)).map(Some)
            })?;
            if let Some(result) = result {
                return Ok(result);
            }
        }
    }

    pub(super) fn note_unfinished(&self, conn: &mut Connection) -> Result<()> {
        let why = if let Some(job) = jobs::next(conn)? {
            format!("{job} is under way")
        } else if let Some(job) = jobs::set_aside(conn)? {
            format!("{job} failed half done. See discrepancy {}", job.discrepancy.as_deref().unwrap_or_default())
        } else if load::has_deferred_lines(conn)? {
            "late orders are arriving, and change what expired".to_owned()
        } else {
            return Ok(());
        };
        let warning = format!("These figures are not final: {why}.");
        if self.unfinished.set(warning.clone()).is_ok() {
            (self.warn)(&warning);
        }
        Ok(())
    }

    pub(super) fn post_due(&self, now: Time) -> Result<()> {
        loop {
            let due = self.store.read(|conn| load::due_lines(conn, now, DUE_AT_ONCE))?;
            if due.is_empty() {
                return Ok(());
            }
            // One line that cannot be worked out must not fail every read. A failed database fails both writes.
            let mut has_begun = false;
            let posted = self.store.write(|tx| {
                has_begun = true;
                tx.post_due(&due, now)
            });
            match posted {
                Err(_) if has_begun => {
                    self.store.write(|tx| tx.queue_recompute(&due)).and_then(|()| self.finish_jobs())
                }
                posted => posted,
            }?;
        }
    }
}
