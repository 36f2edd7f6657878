//! What a running server does now and then. No read or write depends on it having run.

use std::time::Duration;

use diesel::prelude::*;

use crate::app::App;
use crate::error::{Error, Result};
use crate::ledger::{CHECKOUT_LIFETIME, Time};
use crate::store::StoredReply;
use crate::store::jobs::{self, Job};
use crate::store::schema::{holds, replies};

/// How long an idempotency key is remembered.
const KEY_LIFE: Duration = Duration::from_secs(30 * 24 * 60 * 60);
/// More than a usual commit writes.
const PROBE_BYTES: usize = 256 * 1024;

/// Dated long ago, so that housekeeping removes it.
fn probe_row(bytes: usize) -> Result<StoredReply> {
    // Random, so that no file system compresses it away.
    let mut request = vec![0; bytes];
    getrandom::fill(&mut request).map_err(Error::internal)?;
    Ok(StoredReply { id: "probe".to_owned(), request, body: String::new(), at: Time::DAWN })
}

impl App {
    /// Whether a write could commit now. After a failure, only real bytes show that a disk has room and syncs again.
    pub fn probe(&self) -> Result<()> {
        if self.store.failure.lock().is_none() {
            return self.store.write(|_| Ok(()));
        }
        self.store.write(|tx| tx.save([&probe_row(PROBE_BYTES)?]))?;
        if self.store.failure.lock().take().is_some() {
            tracing::info!("the database takes writes again");
        }
        Ok(())
    }

    /// Finishes the jobs if the next is still the one that was `seen` last time, so that nobody is running them. It
    /// gives the job to look for next time.
    pub fn adopt_jobs(&self, seen: Option<Job>) -> Result<Option<Job>> {
        match self.store.read(jobs::next)? {
            next if next.is_some() && next == seen => self.finish_jobs().map(|()| None),
            next => Ok(next),
        }
    }

    pub fn housekeeping(&self) -> Result<()> {
        // Posting expiries now spares the next reader the wait.
        let now = self.view_after_jobs(|view| Ok(view.now))?;
        self.store.write(|tx| {
            // So an idle server finds a failed disk too.
            tx.save([&probe_row(1)?])?;
            let conn = tx.db()?;
            diesel::delete(holds::table.filter(holds::until.le(now.before(CHECKOUT_LIFETIME).0))).execute(conn)?;
            diesel::delete(replies::table.filter(replies::at.lt(now.before(KEY_LIFE).0))).execute(conn)?;
            crate::access::sessions::remove_lapsed(conn, now)
        })
    }
}
