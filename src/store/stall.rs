//! Telling when the database has stopped answering.
//!
//! A connection that stays open but is never answered blocks its thread for good, and libpq has no time-out for that.
//! So other threads time the wait, and abandon the blocked thread.

use std::sync::mpsc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::error::{Error, Result};

/// Far longer than a write takes.
pub const STALLED: Duration = Duration::from_secs(10);

/// This process's statements that a database server has not answered yet.
pub static STATEMENTS: StallDetector = StallDetector(Mutex::new(Vec::new()));

/// When each piece of work in hand began.
#[derive(Default)]
pub struct StallDetector(Mutex<Vec<Instant>>);

/// The work counts as in hand until this is dropped.
pub struct Running<'a>(&'a StallDetector, Instant);

impl StallDetector {
    pub fn start(&self) -> Running<'_> {
        let now = Instant::now();
        self.0.lock().push(now);
        Running(self, now)
    }

    /// How long the oldest has taken, of the work that began after `since`.
    pub fn longest(&self, since: Option<Instant>) -> Duration {
        self.0.lock().iter().filter(|began| Some(**began) >= since).min().map_or(Duration::ZERO, Instant::elapsed)
    }

    pub fn is_stalled(&self) -> bool {
        self.longest(None) > STALLED
    }
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        let mut all = self.0.0.lock();
        if let Some(index) = all.iter().position(|began| *began == self.1) {
            all.swap_remove(index);
        }
    }
}

/// Runs short database work on a thread of its own, and gives up on it once it is stalled. It may still commit later.
pub fn unless_stalled<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    let (sender, result) = mpsc::sync_channel(1);
    std::thread::Builder::new().spawn(move || sender.send(work()).is_ok())?;
    result.recv_timeout(STALLED).map_err(|_| Error::unavailable("database: no answer"))?
}
