//! One connection type over both databases.

use std::time::Duration;

use diesel::connection::{InstrumentationEvent, SimpleConnection};
use diesel::result::{DatabaseErrorInformation, DatabaseErrorKind, Error as DieselError};

use crate::error::{DATABASE, Error, Result};
use crate::ledger::MoneyError;

pub use self::multi::{Connection, MultiBackend};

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

/// The SQL that differs between the databases.
pub(super) struct Dialect {
    pub writer_settings: &'static str,
    /// In these two, `{lock_timeout}` stands for how many milliseconds to wait for a lock.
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
            Self::Sqlite(_) => &SQLITE,
            #[cfg(feature = "postgres")]
            Self::Postgres(_) => &POSTGRES,
        }
    }

    pub(super) fn run(&mut self, sql: &str) -> Result<()> {
        Ok(self.batch_execute(sql)?)
    }

    pub(super) fn begin_read(&mut self, lock_timeout: Duration) -> Result<()> {
        self.run(&self.dialect().begin_read.replace("{lock_timeout}", &lock_timeout.as_millis().to_string()))
    }

    pub(super) fn begin_write(&mut self, lock_timeout: Duration) -> Result<()> {
        self.run(&self.dialect().begin_write.replace("{lock_timeout}", &lock_timeout.as_millis().to_string()))
    }

    /// For statements that may rightly take hours, which must not count as silence.
    pub(super) fn disable_stall_detection(&mut self) {
        diesel::Connection::set_instrumentation(self, |_: InstrumentationEvent<'_>| {});
    }

    pub(super) fn roll_back(&mut self) -> Result<()> {
        self.run("ROLLBACK")
    }

    /// `Ok` means durable, and no reader sees the commit sooner: see `synchronous` and `synchronous_commit` below.
    pub(super) fn commit(&mut self) -> Result<()> {
        let committed = self.run("COMMIT");
        if committed.is_err() && matches!(self, Self::Sqlite(_)) {
            // After a failed sync, SQLite's recovery could find the commit in its log and revive it, though the caller was
            // told that it failed. So a write that changes nothing overwrites it.
            let overwrite = "PRAGMA synchronous = OFF; PRAGMA wal_autocheckpoint = 0; PRAGMA user_version = 0";
            if let Err(error) = self.run(overwrite).and(self.run(SQLITE.writer_settings)) {
                tracing::warn!(%error, "a failed commit could not be overwritten in SQLite's log");
            }
        }
        committed
    }
}

impl From<DieselError> for Error {
    fn from(error: DieselError) -> Self {
        use DatabaseErrorKind::{CheckViolation, NotNullViolation, UniqueViolation};
        let message = format!("database: {}", error.to_string().trim_end());
        match error {
            // Trying again would not help.
            DieselError::DatabaseError(_, info) if is_overflow(&*info) => {
                MoneyError::Overflow("the total".to_owned()).into()
            }
            DieselError::DatabaseError(UniqueViolation | NotNullViolation | CheckViolation, _) => {
                Self::internal(message)
            }
            DieselError::DatabaseError(..) => Self::unavailable(message).coded(DATABASE),
            _ => Self::internal(message),
        }
    }
}

/// PostgreSQL translates its messages, and has codes. SQLite does neither.
fn is_overflow(info: &dyn DatabaseErrorInformation) -> bool {
    const NUMERIC_VALUE_OUT_OF_RANGE: &str = "22003";
    match info.sqlstate() {
        Some(code) => code.as_str() == NUMERIC_VALUE_OUT_OF_RANGE,
        None => info.message().starts_with("cannot store REAL value"),
    }
}

const SQLITE: Dialect = Dialect {
    // Erased personal data must not linger in free pages.
    writer_settings: "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON; \
                      PRAGMA cache_size = -6000; PRAGMA wal_autocheckpoint = 16000; PRAGMA journal_size_limit = 41943040",
    begin_read: "BEGIN",
    begin_write: "BEGIN IMMEDIATE",
    one_of: (" IN (SELECT value FROM json_each(", "))"),
    tables: "sqlite_schema WHERE type = 'table'",
};

#[cfg(feature = "postgres")]
const POSTGRES: Dialect = Dialect {
    // Every setting is the transaction's own, because behind a pooler the next may run in another session.
    writer_settings: "SELECT",
    begin_read: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL jit = off; SET LOCAL lock_timeout = {lock_timeout}",
    // A plan is cached while its table is still empty, so it must not choose a scan. The time-out frees the write lock
    // of an instance that vanished. The row lock is logged, so that even the commit of a duplicate waits for a
    // synchronous standby, which may not have the original yet.
    begin_write: "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL jit = off; SET LOCAL lock_timeout = {lock_timeout}; \
                  SET LOCAL enable_seqscan = off; SET LOCAL plan_cache_mode = force_generic_plan; \
                  SET LOCAL idle_in_transaction_session_timeout = '20s'; \
                  SELECT pg_advisory_xact_lock(1919513714, 2), CASE current_setting('synchronous_commit') \
                  WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END; \
                  SELECT FROM ledger FOR KEY SHARE",
    one_of: (" = ANY(ARRAY(SELECT json_array_elements_text(CAST(", " AS json))))"),
    tables: "(SELECT tablename::text AS name FROM pg_tables WHERE schemaname = current_schema()) AS tables",
};
