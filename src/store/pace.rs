//! How long work shares the write lock with a rush of events.

use std::time::Duration;

use super::rows::Event;
use super::tx::WriteTx;
use crate::error::Result;

/// This many events at once, in a batch or between two turns, will be followed by more.
pub const HIGH_LOAD: usize = 8;
/// In a rush a turn is this many times shorter.
const SHORTER: usize = 4;
/// About as long as a reply takes in a rush, so that each waits for one turn at most.
const PAUSE: Duration = Duration::from_millis(15);

#[derive(Default)]
pub struct Pace {
    next_event: Option<i64>,
    is_high_load: bool,
}

impl Pace {
    /// How many items this turn may take, of the `usual` number.
    pub fn of_turn(&mut self, tx: &mut WriteTx<'_>, usual: usize) -> Result<usize> {
        let next = tx.upcoming_id::<Event>()?;
        self.is_high_load = self.next_event.replace(next).is_some_and(|before| next - before >= HIGH_LOAD as i64);
        Ok(if self.is_high_load { usual.div_ceil(SHORTER) } else { usual })
    }

    /// For between two turns.
    pub fn give_way(&self) {
        if self.is_high_load {
            std::thread::sleep(PAUSE);
        }
    }
}
