//! Moving a whole ledger from SQLite to PostgreSQL.

use std::time::Duration;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::connection::Connection;
use super::handle::Store;
use super::location::Location;
use super::migrate::OpenOptions;
use super::record::{Record, Table};
use super::rows::Header;
use super::schema::{TABLES, ledger};
use crate::error::{Error, Result};

fn count(conn: &mut Connection, table: &str) -> Result<i64> {
    Ok(diesel::select(sql::<BigInt>(&format!("COUNT(*) FROM {table}"))).get_result(conn)?)
}

impl Store {
    /// Copies every row in one transaction, which commits only if `check` passes on the copy. This ledger is left
    /// as it is.
    pub fn move_to<T>(self, target: Location, check: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        if self.location.is_server() || !target.is_server() {
            return Err(Error::bad_request("a ledger moves from a SQLite file to a postgres:// URL"));
        }
        let options = OpenOptions { create: true, mode: Some(self.mode), lock_timeout: self.lock_timeout };
        let mut source = self.alone()?;
        let is_known = |name: &str| {
            name == "__diesel_schema_migrations"
                || name.starts_with("sqlite_")
                || TABLES.iter().any(|table| table.name == name)
        };
        if let Some(name) = source.table_names()?.iter().find(|name| !is_known(name)) {
            return Err(Error::conflict(format!("the table {name:?} is not riverledger's, and would be left behind")));
        }
        Self::open(target.clone(), options)?.transaction(true, |conn| {
            for Table { name, .. } in TABLES.iter().filter(|table| table.name != Header::TABLE) {
                if count(conn, name)? > 0 {
                    return Err(Error::conflict(format!("{target} already has {name}; use an empty database")));
                }
            }
            diesel::delete(ledger::table).execute(conn)?;
            for Table { name, copy } in TABLES {
                copy(&mut source, conn).map_err(|error| error.context(format!("cannot copy {name}")))?;
                let (had, has) = (count(&mut source, name)?, count(conn, name)?);
                if had != has {
                    return Err(Error::internal(format!("{has} of {had} rows of {name} arrived")));
                }
                conn.run(&format!("ANALYZE {name}"))?;
                tracing::info!(table = name, rows = has, "copied");
            }
            check(conn)
        })
    }

    /// The file's only connection. A server that still had it open would acknowledge events that the copy lacks.
    fn alone(self) -> Result<Connection> {
        let location = self.location.clone();
        drop(self);
        let mut conn = location.connect(Duration::from_secs(2))?;
        conn.run("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE").map_err(|error| {
            Error::conflict(format!("{location} is in use; stop `serve` and all else that has it open ({error})"))
        })?;
        Ok(conn)
    }
}
