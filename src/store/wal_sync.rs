//! Syncing SQLite's log after the write lock is let go, so that the next write can work while the disk does.

use std::fs::File;
use std::path::Path;

use parking_lot::Mutex;

use crate::error::{Error, Result};

/// For the writer's connection: its commits are then durable only once `sync` has returned.
pub const LEAVE_SYNCING: &str = "PRAGMA synchronous = NORMAL";

pub struct WalSync {
    /// Kept open, so that it hears of every failed write-back. SQLite has no lock on this file that closing could drop.
    file: File,
    failure: Mutex<Option<Error>>,
}

impl WalSync {
    /// Some connection must keep the log in being for as long as this lasts.
    pub fn of(ledger: &Path) -> Result<Self> {
        let mut path = ledger.canonicalize()?.into_os_string();
        path.push("-wal");
        Ok(Self { file: File::options().write(true).open(path)?, failure: Mutex::default() })
    }

    /// After one failure the system may have dropped commits that readers still see, so no later success counts.
    pub fn sync(&self) -> Result<()> {
        let mut failure = self.failure.lock();
        if let Err(error) = self.file.sync_data() {
            *failure = Some(Error::unavailable(format!("database: the disk failed ({error}); restart")));
        }
        failure.clone().map_or(Ok(()), Err)
    }
}
