//! What a running server does now and then. No read or write depends on it having run.

use std::time::Duration;

use diesel::prelude::*;

use crate::app::App;
use crate::error::{Error, Result};
use crate::ledger::{CHECKOUT_LIFETIME, Time};
use crate::store::StoredReply;
use crate::store::schema::{holds, replies};

/// How long an idempotency key is remembered.
const KEY_LIFE: Duration = Duration::from_secs(30 * 24 * 60 * 60);
/// More than a usual commit writes.
const PROBE_BYTES: usize = 256 * 1024;

fn compress_resistant(length: usize) -> Result<Vec<u8>> {
    let mut bytes = vec![0; length];
    getrandom::fill(&mut bytes).map(|()| bytes).map_err(Error::internal)
}

impl App {
    /// Whether a write could commit now. Only real bytes find a full disk, so `thorough` writes some.
    pub fn probe(&self, thorough: bool) -> Result<()> {
        self.store.write(|tx| {
            let request = if thorough { compress_resistant(PROBE_BYTES)? } else { return Ok(()) };
            // Dated long ago, so that the next upkeep removes it.
            tx.conn.save([&StoredReply { id: "probe".to_owned(), request, body: String::new(), at: Time::DAWN }])
        })
    }

    pub fn upkeep(&self) -> Result<()> {
        self.finish_work()?;
        // Posting expiries now spares the next reader the wait.
        let now = self.view(|view| Ok(view.now))?;
        self.store.write(|tx| {
            diesel::delete(holds::table.filter(holds::until.le(now.before(CHECKOUT_LIFETIME).0))).execute(tx.conn)?;
            diesel::delete(replies::table.filter(replies::at.lt(now.before(KEY_LIFE).0))).execute(tx.conn)?;
            crate::access::sessions::remove_lapsed(tx.conn, now)
        })
    }
}
