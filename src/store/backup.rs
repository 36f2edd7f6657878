//! Copying a SQLite ledger while it is in use.

use std::fs::File;
use std::path::Path;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Text;

use super::connection::Connection;
use super::handle::Store;
use super::location::Location;
use crate::error::{Error, Result};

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
        diesel::sql_query("VACUUM INTO ?")
            .bind::<Text, _>(name)
            .execute(&mut self.location.connect(self.lock_timeout)?)?;

        let mut copy = Location::File(name.into()).connect(self.lock_timeout)?;
        let state: String = diesel::select(sql::<Text>("* FROM pragma_integrity_check")).get_result(&mut copy)?;
        if state != "ok" {
            return Err(Error::internal(format!("the copy is damaged: {state}")));
        }
        copy.begin_read(self.lock_timeout)?;
        let checked = check(&mut copy)?;
        drop(copy);

        draft.as_file().sync_all()?;
        draft.persist_noclobber(&file).map_err(|failed| failed.error)?;
        if cfg!(unix) {
            File::open(folder)?.sync_all()?;
        }
        Ok(checked)
    }
}
