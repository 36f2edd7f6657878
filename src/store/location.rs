//! Where a ledger is kept, and connecting to it.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use super::connection::Connection;
#[cfg(feature = "postgres")]
use super::postgres;
use super::sqlite;
use crate::error::{Error, Result};

#[derive(Clone)]
pub enum Location {
    Memory,
    File(PathBuf),
    #[cfg(feature = "postgres")]
    Postgres(postgres::Address),
}

impl Location {
    pub fn parse(url: &str) -> Result<Self> {
        match url.split_once("://") {
            #[cfg(feature = "postgres")]
            Some(("postgres" | "postgresql", _)) => Ok(Self::Postgres(postgres::Address::new(url))),
            #[cfg(not(feature = "postgres"))]
            Some(("postgres" | "postgresql", _)) => Err(Error::bad_request(
                "this build has no PostgreSQL support: install libpq-dev and build with `--features postgres`",
            )),
            Some(("sqlite", path)) => Self::parse(path),
            Some((scheme, _)) => {
                Err(Error::bad_request(format!("a ledger is a SQLite path or a postgres:// URL, not {scheme}://")))
            }
            // SQLite would take these for a database that vanishes on exit.
            None if url.is_empty() || url == ":memory:" || url.starts_with("file:") => {
                Err(Error::bad_request(format!("{url:?} is not the path of a ledger file")))
            }
            None => Ok(Self::File(url.into())),
        }
    }

    pub(super) fn is_server(&self) -> bool {
        !matches!(self, Self::Memory | Self::File(_))
    }

    pub(super) fn connect(&self, lock_timeout: Duration) -> Result<Connection> {
        let connected = match self {
            Self::Memory => sqlite::connect(":memory:", lock_timeout),
            Self::File(path) => sqlite::connect(&path.to_string_lossy(), lock_timeout),
            #[cfg(feature = "postgres")]
            Self::Postgres(address) => address.connect(lock_timeout),
        };
        connected.map_err(|error| error.context(format!("cannot open {self}")))
    }

    pub(super) fn connect_writer(&self, lock_timeout: Duration) -> Result<Connection> {
        let mut conn = self.connect(lock_timeout)?;
        conn.run(conn.dialect().writer_settings)?;
        Ok(conn)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Memory => f.write_str("the scratch ledger"),
            Self::File(path) => path.display().fmt(f),
            #[cfg(feature = "postgres")]
            Self::Postgres(address) => address.fmt(f),
        }
    }
}
