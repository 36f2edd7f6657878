//! An open ledger: snapshots to read, and one writer at a time.

use std::sync::Arc;
use std::time::Duration;

use diesel::prelude::*;
use parking_lot::Mutex;

use super::checkpoint::{Checkpointer, LEAVE_CHECKPOINTS};
use super::connection::Connection;
use super::connections::Connections;
use super::location::Location;
use super::migrate::{self, OpenOptions};
use super::prefetch::Prefetch;
use super::rows::Header;
use super::tx::WriteTx;
use super::wal_sync::{LEAVE_SYNCING, WalSync};
use super::{file, schema};
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::Mode;

pub struct Store {
    pub(super) location: Location,
    pub(super) lock_timeout: Duration,
    pub mode: Mode,
    connections: Mutex<Arc<Connections>>,
    pub(super) turnstile: Option<file::Turnstile>,
    pub(super) checkpointer: Option<Checkpointer>,
    log: Option<WalSync>,
    last_action: Mutex<Option<i64>>,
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
        Ok(Self {
            location,
            lock_timeout: options.lock_timeout,
            mode,
            connections,
            turnstile,
            checkpointer: None,
            log: None,
            last_action: Mutex::default(),
        })
    }

    /// For a server: SQLite's disk work is then done beside the writer.
    pub fn prepare_for_load(&mut self) -> Result<()> {
        if let Location::File(path) = &self.location {
            let mut keeper = self.location.connect_writer(self.lock_timeout)?;
            keeper.table_names()?;
            (self.log, self.checkpointer) = (Some(WalSync::of(path)?), Some(Checkpointer::start(keeper, path)?));
            self.connections().writers.lock().clear();
        }
        Ok(())
    }

    /// Silent links are left behind. The database's own lock keeps two writers apart if one wakes up.
    fn connections(&self) -> Arc<Connections> {
        let mut connections = self.connections.lock();
        if self.location.is_server() && connections.are_stalled() {
            tracing::warn!("the database has stopped answering; opening new connections");
            *connections = Connections::new(&self.location, self.lock_timeout, None);
        }
        Arc::clone(&connections)
    }

    /// Runs `work` on one unchanging snapshot. It never holds up a write.
    pub fn read<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let connections = self.connections();
        let Some(readers) = &connections.readers else { return self.locked(false, &|| {}, work) };
        let mut conn = readers.get().map_err(|error| Error::unavailable(format!("database: {error}")))?;
        conn.begin_read(self.lock_timeout)?;
        let result = work(&mut conn);
        let ended = conn.end(false);
        result.and_then(|value| ended.map(|()| value))
    }

    /// Runs `work` as the ledger's only writer, in any process. `Ok` means durably committed.
    pub fn write<T>(&self, work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>) -> Result<T> {
        let (value, is_reposting) = self.commit(Prefetch::default(), &|| {}, work)?;
        if is_reposting && let Err(error) = self.catch_up() {
            tracing::warn!(%error, "some of a line's orders are not posted yet, and the next read posts them");
        }
        Ok(value)
    }

    /// A write of events and callouts, which reads at once what it will ask a database server for. It calls
    /// `make_way` when the next write can begin, which is before its own wait for the disk.
    pub fn write_batch<T>(
        &self,
        prefetch: impl FnOnce() -> Prefetch,
        make_way: &dyn Fn(),
        work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>,
    ) -> Result<T> {
        Ok(self.commit(self.location.is_server().then(prefetch).unwrap_or_default(), make_way, work)?.0)
    }

    /// Posts the orders of the lines that are behind, in short writes.
    pub fn catch_up(&self) -> Result<()> {
        while self.commit(Prefetch::default(), &|| {}, |tx| tx.catch_up())?.1 {}
        Ok(())
    }

    /// Durably. Also says whether it left a line behind.
    fn commit<T>(
        &self,
        prefetch: Prefetch,
        make_way: &dyn Fn(),
        work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>,
    ) -> Result<(T, bool)> {
        let (value, recorded, is_reposting) = self.locked(true, make_way, |conn| {
            let mut tx = WriteTx::with_prefetch(conn, prefetch)?;
            let value = work(&mut tx)?;
            tx.save()?;
            Ok((value, tx.recorded, tx.is_reposting))
        })?;
        if recorded.is_some() {
            *self.last_action.lock() = recorded;
        }
        self.log.iter().try_for_each(WalSync::sync)?;
        Ok((value, is_reposting))
    }

    /// Runs `work` as a write, and rolls it back.
    pub fn dry_run<T>(&self, work: impl FnOnce(&mut WriteTx<'_>) -> Result<T>) -> Result<T> {
        self.locked(false, &|| {}, |conn| work(&mut WriteTx::open(conn)?))
    }

    /// The id of the latest action that this process committed since it last asked, for a command to print.
    pub fn take_last_action(&self) -> Option<i64> {
        self.last_action.lock().take()
    }

    pub(super) fn locked<T>(
        &self,
        commit: bool,
        make_way: &dyn Fn(),
        work: impl FnOnce(&mut Connection) -> Result<T>,
    ) -> Result<T> {
        let busy = || Error::unavailable("database: busy with other writes");
        let connections = self.connections();
        let mut turn = Some(connections.turn.try_lock_for(self.lock_timeout).ok_or_else(busy)?);
        // Taken out, so that a panic or a fault closes the connection and with it the transaction.
        let kept = connections.writers.lock().pop();
        let mut conn = self.begin(kept)?;
        let result = work(&mut conn);
        let mut let_go = || {
            if let Some(turn) = turn.take() {
                drop(turn);
                make_way();
            }
        };
        // A server's own lock holds the next write until this one ends, so that one can already be on its way there.
        if self.location.is_server() && result.is_ok() {
            let_go();
        }
        let ended = conn.end(commit && result.is_ok());
        let is_committed = commit && result.is_ok() && ended.is_ok();
        if is_committed && let Some(checkpointer) = &self.checkpointer {
            checkpointer.committed(&mut conn);
        }
        let lost = ended.is_err() || result.as_ref().is_err_and(|error| error.kind == ErrorKind::ServiceUnavailable);
        if !lost || connections.readers.is_none() {
            connections.writers.lock().push(conn);
        }
        if result.is_ok() {
            let_go();
        }
        result.and_then(|value| ended.map(|()| value))
    }

    fn begin(&self, kept: Option<Connection>) -> Result<Connection> {
        let _turn = self.turnstile.as_ref().map(|turnstile| turnstile.enter(self.lock_timeout)).transpose()?;
        if let Some(mut conn) = kept {
            match conn.begin_write(self.lock_timeout) {
                Ok(()) => return Ok(conn),
                // A server that restarted since the last write only needs a new connection.
                Err(error) if self.location.is_server() => tracing::debug!(%error, "reconnecting"),
                Err(error) => return Err(error),
            }
        }
        let mut conn = self.location.connect_writer(self.lock_timeout)?;
        if self.log.is_some() {
            // A server's batches are small, and more cache gains them nothing.
            conn.run(&format!("{LEAVE_SYNCING}; {LEAVE_CHECKPOINTS}; PRAGMA cache_size = -5000"))?;
        }
        conn.begin_write(self.lock_timeout)?;
        Ok(conn)
    }
}
