//! An open ledger with its settings: what every interface calls.

use std::sync::{Arc, OnceLock};

use clap::ValueEnum;
use diesel::prelude::*;

use super::context::ActionContext;
use super::settings::Settings;
use super::view::{Query, View};
use crate::error::Result;
use crate::ledger::Time;
use crate::store::jobs::{self, Job, JobKind};
use crate::store::{self, Connection, Store, load, schema};

/// Lines recomputed in one write, few enough that webhooks never wait long behind it.
const DUE_AT_ONCE: i64 = 50;

/// Does one step of a job, and gives the payload for the next if there is one.
pub type JobStep = fn(&mut ActionContext<'_, '_>, &Job) -> Result<Option<Vec<u8>>>;

pub struct App {
    pub store: Arc<Store>,
    pub settings: Settings,
    /// The subjects own the kinds of job, and they are above this module.
    pub(super) job_step: JobStep,
    /// A request's reads do not wait for jobs, and its reply says what was unfinished. A command's reads wait.
    is_request: bool,
    unfinished: OnceLock<String>,
}

impl App {
    pub fn new(store: Store, settings: Settings, job_step: JobStep) -> Self {
        Self { store: Arc::new(store), settings, job_step, is_request: false, unfinished: OnceLock::new() }
    }

    pub fn for_request(&self) -> Self {
        let (store, settings) = (Arc::clone(&self.store), self.settings.clone());
        Self { store, settings, job_step: self.job_step, is_request: true, unfinished: OnceLock::new() }
    }

    /// A sentence on the half-done work that a read through this handle saw, if one saw any.
    pub fn unfinished(&self) -> Option<&str> {
        self.unfinished.get().map(String::as_str)
    }

    /// Reads one snapshot, in which every grant that has started or expired by now is posted.
    pub fn view<T>(&self, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        self.snapshot(!self.is_request, read)
    }

    /// For reports, and for what decides on the whole books: a snapshot in which no job is under way.
    pub fn view_after_jobs<T>(&self, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        self.snapshot(true, read)
    }

    pub fn ask<Q: Query>(&self, query: Q) -> Result<Q::Output> {
        self.snapshot(Q::IS_REPORT || !self.is_request, |view| query.fetch(view))
    }

    fn snapshot<T>(&self, waits: bool, read: impl FnOnce(&mut View<'_>) -> Result<T>) -> Result<T> {
        let (now, mut read) = (store::now(), Some(read));
        loop {
            self.post_due(now)?;
            if waits {
                self.finish_jobs()?;
            }
            let result = self.store.read(|conn| {
                let running = jobs::next(conn)?;
                let Some(read) = read.take_if(|_| !waits || running.is_none()) else { return Ok(None) };
                if let Some(warning) = unfinished(conn, running)?
                    && self.unfinished.set(warning.clone()).is_ok()
                    && !self.is_request
                {
                    tracing::warn!("{warning}");
                }
                let settings = self.settings.under(&schema::ledger::table.first(conn)?)?;
                read(&mut View::new(conn, &settings, now)).map(Some)
            })?;
            if let Some(result) = result {
                return Ok(result);
            }
        }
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

fn unfinished(conn: &mut Connection, running: Option<Job>) -> Result<Option<String>> {
    Ok(if let Some(job) = running {
        Some(format!("These figures are not final: {job} is under way."))
    } else if let Some(job) = jobs::set_aside(conn, JobKind::value_variants())? {
        Some(format!("These figures are not final: {job} failed half done. See the discrepancies."))
    } else {
        load::has_deferred_lines(conn, store::now())?
            .then(|| "These figures are not final: late orders are arriving, and change what expired.".to_owned())
    })
}
