//! A store's open connections.

use std::sync::Arc;
use std::time::{Duration, Instant};

use diesel::r2d2::{ManageConnection, NopErrorHandler, Pool};
use parking_lot::FairMutex;

use super::connection::Connection;
use super::location::Location;
use super::stall::{STALLED, STATEMENTS};
use crate::error::{Error, Result};

/// As many as a server runs requests at once, in all its lanes, and one for the mail worker.
pub const READERS: u32 = 16;

pub struct Connections {
    /// Fair, so that a long run of writes lets the others in. None until it is opened.
    pub writer: FairMutex<Option<Connection>>,
    opened: Instant,
    /// A ledger in memory has only the writer's connection.
    pub readers: Option<Pool<Readers>>,
}

impl Connections {
    pub fn new(location: &Location, lock_timeout: Duration, writer: Option<Connection>) -> Arc<Self> {
        let readers = (!matches!(location, Location::Memory)).then(|| {
            let pool = Pool::builder().max_size(READERS).min_idle(Some(0)).error_handler(Box::new(NopErrorHandler));
            pool.connection_timeout(lock_timeout).build_unchecked(Readers(location.clone(), lock_timeout))
        });
        Arc::new(Self { writer: FairMutex::new(writer), opened: Instant::now(), readers })
    }

    pub fn are_stalled(&self) -> bool {
        STATEMENTS.longest(Some(self.opened)) > STALLED
    }
}

pub struct Readers(Location, Duration);

impl ManageConnection for Readers {
    type Connection = Connection;
    type Error = Error;

    fn connect(&self) -> Result<Connection> {
        self.0.connect(self.1)
    }

    fn is_valid(&self, conn: &mut Connection) -> Result<()> {
        conn.run("SELECT 1")
    }

    fn has_broken(&self, _: &mut Connection) -> bool {
        std::thread::panicking()
    }
}
