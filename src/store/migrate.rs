//! Opening a database: making the ledger, or bringing it up to this version.

use std::time::Duration;

#[cfg(feature = "postgres")]
use diesel::Connection as _;
use diesel::backend::Backend;
use diesel::dsl::sql;
use diesel::migration::MigrationSource;
use diesel::prelude::*;
use diesel::sql_types::Text;
use diesel_migrations::{EmbeddedMigrations, MigrationHarness};

use super::connection::Connection;
use super::file::{self, Turnstile};
use super::location::Location;
use super::rows::Header;
use super::{schema, sqlite};
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::{Mode, Time};

/// How long to wait for another instance's migrations.
const LOCK_TIMEOUT: Duration = Duration::from_secs(600);

/// Gives the writer's connection to a ledger of this version.
pub fn open(location: &Location, options: OpenOptions) -> Result<(Connection, Option<Turnstile>)> {
    let absent = || {
        let advice = "`import`, `replay` or `serve` makes one, and RIVERLEDGER_DATABASE_URL names another";
        Error::new(ErrorKind::NotFound, format!("the ledger {location} does not exist; {advice}"))
    };
    match location {
        Location::File(path) if !path.exists() && options.create => file::create_private(path)?,
        Location::File(path) if !path.exists() => return Err(absent()),
        _ => {}
    }
    let mut conn = location.connect(LOCK_TIMEOUT)?;
    let tables = conn.table_names().map_err(|error| error.context(format!("cannot open {location}")))?;
    let has = |name: &str| tables.iter().any(|table| table == name);
    if !has("ledger") && !options.create {
        return Err(absent());
    }
    if !has("ledger") && tables.iter().any(|table| table != "__diesel_schema_migrations") {
        return Err(Error::conflict(format!("{location} holds another program's tables; use an empty database")));
    }
    let turnstile = if let Location::File(path) = location { Some(Turnstile::beside(path)?) } else { None };
    if !has("ledger") || conn.pending_migrations(false)? || header(&mut conn)?.is_none() || !has_log(&mut conn)? {
        let _guard = turnstile.as_ref().map(|turnstile| turnstile.enter(LOCK_TIMEOUT)).transpose()?;
        upgrade(&mut conn, options.mode.unwrap_or(Mode::Live))?;
    }
    let conn =
        if matches!(location, Location::Memory) { conn } else { location.connect_writer(options.lock_timeout)? };
    Ok((conn, turnstile))
}

fn upgrade(conn: &mut Connection, mode: Mode) -> Result<()> {
    conn.disable_stall_detection();
    match conn {
        // An event changes a few bytes in each of several pages, and whole pages are written.
        Connection::Sqlite(_) => {
            conn.run("PRAGMA page_size = 2048; PRAGMA journal_mode = WAL").and_then(|()| migrate(conn, mode))
        }
        #[cfg(feature = "postgres")]
        Connection::Postgres(_) => {
            conn.transaction(|conn| conn.run(super::postgres::LOCK_MIGRATIONS).and_then(|()| migrate(conn, mode)))
        }
    }
}

fn migrate(conn: &mut Connection, mode: Mode) -> Result<()> {
    conn.pending_migrations(true)?;
    if header(conn)?.is_none() {
        let (first_open, rules) = (Time::DAWN, Header::RULES);
        conn.insert([&Header { id: 1, mode, first_open, timezone: None, rules, usual_zone: None }])?;
    }
    Ok(())
}

/// A copy of a SQLite ledger comes without a write-ahead log, and its readers would hold up writes.
fn has_log(conn: &mut Connection) -> Result<bool> {
    let mode = diesel::select(sql::<Text>("journal_mode FROM pragma_journal_mode"));
    Ok(!matches!(conn, Connection::Sqlite(_)) || mode.get_result::<String>(conn)? == "wal")
}

fn header(conn: &mut Connection) -> Result<Option<Header>> {
    Ok(schema::ledger::table.first(conn).optional()?)
}

impl Connection {
    pub(super) fn table_names(&mut self) -> Result<Vec<String>> {
        Ok(diesel::select(sql::<Text>(&format!("name FROM {}", self.dialect().tables))).load(self)?)
    }

    /// Whether any were pending. They are run if `run` is set.
    fn pending_migrations(&mut self, run: bool) -> Result<bool> {
        match self {
            Self::Sqlite(conn) => pending(conn, sqlite::MIGRATIONS, run),
            #[cfg(feature = "postgres")]
            Self::Postgres(conn) => pending(conn, super::postgres::MIGRATIONS, run),
        }
    }
}

fn pending<B: Backend>(conn: &mut impl MigrationHarness<B>, source: EmbeddedMigrations, run: bool) -> Result<bool> {
    let failed = |error| Error::unavailable(format!("cannot migrate the database: {error}"));
    let known = MigrationSource::<B>::migrations(&source).map_err(failed)?;
    let applied = conn.applied_migrations().map_err(failed)?;
    if let Some(newer) = applied.iter().find(|version| known.iter().all(|own| own.name().version() != **version)) {
        let own = env!("CARGO_PKG_VERSION");
        return Err(Error::conflict(format!(
            "the ledger is from a newer riverledger: its migration {newer} is unknown to version {own}; upgrade to open it"
        )));
    }
    if run {
        conn.run_pending_migrations(source).map_err(failed)?;
    }
    Ok(applied.len() < known.len())
}

#[derive(Debug, Clone, Copy)]
pub struct OpenOptions {
    /// Whether to make the ledger if it does not exist.
    pub create: bool,
    pub mode: Option<Mode>,
    /// How long a write waits for another writer.
    pub lock_timeout: Duration,
}
