//! A SQLite ledger's files: copying them while they are in use, and emptying their log.

use std::fs::File;
use std::path::Path;
use std::time::Duration;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Text};

use super::{Connection, Location, Store};
use crate::error::{Error, Result};

/// Emptying the log holds up writers while it waits for readers, so it waits briefly and often.
const LOG_WAIT: Duration = Duration::from_millis(200);
const LOG_TRIES: usize = 20;

#[derive(QueryableByName)]
struct Checkpoint {
    #[diesel(sql_type = BigInt)]
    busy: i64,
}

impl Store {
    /// Writes one snapshot to a new file, and runs `check` on the copy. The file appears whole and durable, or not
    /// at all. No write is held up.
    pub fn back_up<T>(&self, file: &Path, check: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        if self.location.is_server() {
            return Err(Error::bad_request("this copies a SQLite ledger; back up PostgreSQL with pg_dump"));
        }
        let file = std::path::absolute(file)?;
        // SQLite would apply a log that it finds beside the copy.
        for taken in [file.clone(), format!("{}-wal", file.display()).into()] {
            if taken.symlink_metadata().is_ok() {
                return Err(Error::conflict(format!("{} exists, and a backup never overwrites", taken.display())));
            }
        }
        let folder = file.parent().unwrap_or(&file);
        let draft = tempfile::Builder::new().prefix(".unfinished-backup-").tempfile_in(folder)?;
        let name = draft.path().to_str().ok_or_else(|| Error::bad_request("the path is not UTF-8"))?;
        diesel::sql_query("VACUUM INTO ?").bind::<Text, _>(name).execute(&mut self.location.connect(self.patience)?)?;

        let mut copy = Location::File(name.into()).connect(self.patience)?;
        let state: String = diesel::select(sql::<Text>("* FROM pragma_integrity_check")).get_result(&mut copy)?;
        if state != "ok" {
            return Err(Error::internal(format!("the copy is damaged: {state}")));
        }
        copy.begin_read()?;
        let checked = check(&mut copy)?;
        drop(copy);

        draft.as_file().sync_all()?;
        draft.persist_noclobber(&file).map_err(|failed| failed.error)?;
        if cfg!(unix) {
            File::open(folder)?.sync_all()?;
        }
        Ok(checked)
    }

    /// Drops the earlier versions of pages from SQLite's log. False if a long read still needs them.
    pub fn empty_log(&self) -> Result<bool> {
        let Location::File(_) = self.location else { return Ok(true) };
        let mut conn = self.location.connect_writer(LOG_WAIT)?;
        for _ in 0..LOG_TRIES {
            if diesel::sql_query("PRAGMA wal_checkpoint(TRUNCATE)").get_result::<Checkpoint>(&mut conn)?.busy == 0 {
                return Ok(true);
            }
            std::thread::sleep(LOG_WAIT);
        }
        Ok(false)
    }
}
