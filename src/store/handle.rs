//! An open ledger: snapshots to read, and one writer at a time.

use std::sync::Arc;
use std::time::Duration;

use diesel::prelude::*;
use parking_lot::Mutex;

use super::connection::Connection;
use super::connections::Connections;
use super::location::Location;
use super::migrate::{self, OpenOptions};
use super::prefetch::Prefetch;
use super::rows::Header;
use super::tx::WriteTx;
use super::{file, schema};
use crate::error::{DATABASE, Error, Result};
use crate::ledger::Mode;

pub struct Store {
    pub(super) location: Location,
    pub(super) lock_timeout: Duration,
    pub mode: Mode,
    connections: Mutex<Arc<Connections>>,
    pub(super) turnstile: Option<file::Turnstile>,
    last_action: Mutex<Option<i64>>,
    /// Why the database last failed a write, until a probe shows that it takes writes again.
    pub failure: Mutex<Option<Error>>,
    /// Held for each step of a job, so that this process runs one at a time. It has the next event's id as of the last.
    pub job_runner: Mutex<i64>,
}

impl Store {
    pub fn open(location: Location, options: OpenOptions) -> Result<Self> {
        let (mut conn, turnstile) = migrate::open(&location, options)?;
        let Header { mode, .. } = schema::ledger::table.first(&mut conn)?;
        if let Some(wanted) = options.mode.filter(|wanted| *wanted != mode) {
            let message = format!("{location} is a {mode} ledger, but RIVERLEDGER_MODE (--mode) is {wanted}");
            return Err(Error::conflict(message));
        }
        let connections = Mutex::new(Connections::new(&location, options.lock_timeout, Some(conn)));
        let (lock_timeout, (last_action, failure, job_runner)) = (options.lock_timeout, Default::default());
        Ok(Self { location, lock_timeout, mode, connections, turnstile, last_action, failure, job_runner })
    }

    /// Replaces them all if one has stalled. Should that one wake up, the database's write lock still applies to it.
    fn connections(&self) -> Arc<Connections> {
        let mut connections = self.connections.lock();
        if self.location.is_server() && connections.are_stalled() {
            tracing::warn!("the database has stopped answering; opening new connections");
            *connections = Connections::new(&self.location, self.lock_timeout, None);
        }
        Arc::clone(&connections)
    }

    /// Runs `work` on one unchanging snapshot. It holds up no write, except in a ledger in memory.
    pub fn read<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let connections = self.connections();
        let Some(readers) = &connections.readers else { return self.transaction(false, work) };
        let mut conn = readers.get().map_err(|error| Error::unavailable(format!("database: {error}")))?;
        conn.begin_read(self.lock_timeout)?;
        let result = work(&mut conn);
        let ended = conn.roll_back();
        result.and_then(|value| ended.map(|()| value))
    }

    /// Runs `work` as the ledger's only writer, in any process. `Ok` means durably committed.
    pub fn write<T>(&self, work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>) -> Result<T> {
        self.write_prefetching(Prefetch::default, work)
    }

    /// The same, for work that knows which rows it will read.
    pub fn write_prefetching<T>(
        &self,
        prefetch: impl FnOnce() -> Prefetch,
        work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>,
    ) -> Result<T> {
        // SQLite has no round trips to save.
        let prefetch = self.location.is_server().then(prefetch).unwrap_or_default();
        let (value, action) = self.transaction(true, |conn| {
            let mut tx = WriteTx::new(conn, prefetch)?;
            let value = work(&mut tx)?;
            tx.prepare_commit().map(|()| (value, tx.last_action()))
        })?;
        if action.is_some() {
            *self.last_action.lock() = action;
        }
        Ok(value)
    }

    /// Runs `work` as a write, and rolls it back.
    pub fn dry_run<T>(&self, work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>) -> Result<T> {
        self.transaction(false, |conn| work(&mut WriteTx::new(conn, Prefetch::default())?))
    }

    /// The id of the latest action that this process committed since it last asked, for a command to print.
    pub fn take_last_action(&self) -> Option<i64> {
        self.last_action.lock().take()
    }

    /// Runs `work` in a transaction that holds the write lock.
    pub(super) fn transaction<T>(&self, commit: bool, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let busy = || Error::unavailable("database: busy with other writes");
        let connections = self.connections();
        let mut writer = connections.writer.try_lock_for(self.lock_timeout).ok_or_else(busy)?;
        // Taken out, so that a panic or a fault closes the connection and with it the transaction.
        let mut conn = self.begin(writer.take()).inspect_err(|error| *self.failure.lock() = Some(error.clone()))?;
        let result = work(&mut conn);
        let ended = if commit && result.is_ok() { conn.commit() } else { conn.roll_back() };
        let failure = result.as_ref().err().filter(|error| error.code == DATABASE).or(ended.as_ref().err());
        if let Some(failure) = failure {
            *self.failure.lock() = Some(failure.clone());
        }
        // A ledger in memory would go with its connection.
        *writer = Some(conn).filter(|_| failure.is_none() || connections.readers.is_none());
        result.and_then(|value| ended.map(|()| value))
    }

    fn begin(&self, idle: Option<Connection>) -> Result<Connection> {
        let _guard = self.turnstile.as_ref().map(|turnstile| turnstile.enter(self.lock_timeout)).transpose()?;
        if let Some(mut conn) = idle {
            match conn.begin_write(self.lock_timeout) {
                Ok(()) => return Ok(conn),
                // A server that restarted since the last write only needs a new connection.
                Err(error) if self.location.is_server() => tracing::debug!(%error, "reconnecting"),
                Err(error) => return Err(error),
            }
        }
        let mut conn = self.location.connect_writer(self.lock_timeout)?;
        conn.begin_write(self.lock_timeout)?;
        Ok(conn)
    }
}
