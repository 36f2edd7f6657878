//! Rewriting a database without its unused space.
//!
//! Even with `secure_delete`, SQLite leaves copies of rows behind when it splits a page.

use std::time::Duration;

use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::handle::Store;
use super::location::Location;
use super::schema::TABLES;
use crate::error::{Error, Result};

/// A file this small is rewritten well within the time that a webhook can wait.
const QUICK_BYTES: u64 = 16 * 1024 * 1024;
/// Emptying the log holds up writers while it waits for readers, so it waits briefly and often.
const LOG_WAIT: Duration = Duration::from_millis(200);
const LOG_TRIES: usize = 20;

#[derive(QueryableByName)]
struct Checkpoint {
    #[diesel(sql_type = BigInt)]
    busy: i64,
}

impl Store {
    /// Holds up every write until it is done.
    pub fn compact(&self) -> Result<()> {
        if self.location.is_server() {
            let mut conn = self.location.connect(self.lock_timeout)?;
            conn.disable_stall_detection();
            return TABLES.iter().try_for_each(|table| conn.run(&format!("VACUUM FULL {}", table.name)));
        }
        let guard = self.turnstile.as_ref().map(|turnstile| turnstile.enter(self.lock_timeout)).transpose()?;
        self.location.connect_writer(self.lock_timeout)?.run("VACUUM")?;
        drop(guard);
        self.empty_log()
    }

    /// Whether it did.
    pub fn compact_if_quick(&self) -> Result<bool> {
        let Location::File(path) = &self.location else { return Ok(false) };
        self.empty_log()?;
        let is_quick = path.metadata()?.len() <= QUICK_BYTES;
        if is_quick {
            self.compact()?;
        }
        Ok(is_quick)
    }

    /// SQLite's log has the earlier versions of pages.
    fn empty_log(&self) -> Result<()> {
        let mut conn = self.location.connect_writer(LOG_WAIT)?;
        for _ in 0..LOG_TRIES {
            if diesel::sql_query("PRAGMA wal_checkpoint(TRUNCATE)").get_result::<Checkpoint>(&mut conn)?.busy == 0 {
                return Ok(());
            }
            std::thread::sleep(LOG_WAIT);
        }
        Err(Error::unavailable("a long read still needs old pages in SQLite's log; try again when it ends"))
    }
}
