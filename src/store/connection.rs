//! One connection type over both databases.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use diesel::connection::SimpleConnection;
use diesel::result::{DatabaseErrorKind, Error as DieselError};

pub use self::multi::{Connection, MultiBackend};
#[cfg(feature = "postgres")]
use super::postgres;
use super::sqlite;
use crate::error::{Error, Result};
use crate::ledger::money::MoneyError;

// The derive's code needs the prelude's names for itself, such as the plain `Result`.
mod multi {
    #[derive(diesel::MultiConnection)]
    pub enum Either {
        Sqlite(diesel::SqliteConnection),
        #[cfg(feature = "postgres")]
        Postgres(diesel::PgConnection),
    }

    pub type Connection = Either;
}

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

    pub(super) fn connect(&self, patience: Duration) -> Result<Connection> {
        let connected = match self {
            Self::Memory => sqlite::connect(":memory:", patience),
            Self::File(path) => sqlite::connect(&path.to_string_lossy(), patience),
            #[cfg(feature = "postgres")]
            Self::Postgres(address) => address.connect(patience),
        };
        connected.map_err(|error| error.context(format!("cannot open {self}")))
    }

    pub(super) fn connect_writer(&self, patience: Duration) -> Result<Connection> {
        let mut conn = self.connect(patience)?;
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

/// The SQL that differs between the databases.
pub(super) struct Dialect {
    pub writer_settings: &'static str,
    pub begin_read: &'static str,
    /// Also takes the ledger's one write lock.
    pub begin_write: &'static str,
    /// Around a JSON array of text, to test a column against it with one cached statement.
    pub one_of: (&'static str, &'static str),
    /// A `FROM` clause with a row for each table, in the column `name`.
    pub tables: &'static str,
}

impl Connection {
    pub(super) fn dialect(&self) -> &'static Dialect {
        match self {
            Self::Sqlite(_) => &sqlite::DIALECT,
            #[cfg(feature = "postgres")]
            Self::Postgres(_) => &postgres::DIALECT,
        }
    }

    pub(super) fn run(&mut self, sql: &str) -> Result<()> {
        Ok(self.batch_execute(sql)?)
    }

    pub(super) fn begin_read(&mut self) -> Result<()> {
        self.run(self.dialect().begin_read)
    }

    pub(super) fn begin_write(&mut self) -> Result<()> {
        self.run(self.dialect().begin_write)
    }

    pub(super) fn end(&mut self, commit: bool) -> Result<()> {
        self.run(if commit { "COMMIT" } else { "ROLLBACK" })
    }
}

impl From<DieselError> for Error {
    fn from(error: DieselError) -> Self {
        use DatabaseErrorKind::{CheckViolation, NotNullViolation, UniqueViolation};
        let message = format!("database: {}", error.to_string().trim_end());
        // How each database says that a running total overflowed. Trying again would not help.
        if message.contains("bigint out of range") || message.contains("cannot store REAL value") {
            return MoneyError::Overflow("the total".to_owned()).into();
        }
        match error {
            DieselError::DatabaseError(UniqueViolation | NotNullViolation | CheckViolation, _) => {
                Self::internal(message)
            }
            DieselError::DatabaseError(..) => Self::unavailable(message),
            _ => Self::internal(message),
        }
    }
}
