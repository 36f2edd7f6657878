//! How long work shares the write lock with a rush of events.

use std::time::Duration;

use super::books::Books;
use super::rows::Event;
use crate::error::Result;

/// This many events at once, in a batch or between two turns, will be followed by more.
pub const RUSH: usize = 8;
/// In a rush a turn is this many times shorter.
const SHORTER: usize = 4;
/// About as long as a reply takes in a rush, so that each waits for one turn at most.
const PAUSE: Duration = Duration::from_millis(15);

#[derive(Default)]
pub struct Pace {
    next_event: Option<i64>,
    is_rush: bool,
}

impl Pace {
    /// How many items this turn may take, of the `usual` number.
    pub fn of_turn(&mut self, books: &mut Books<'_>, usual: usize) -> Result<usize> {
        let next = books.upcoming_id::<Event>()?;
        self.is_rush = self.next_event.replace(next).is_some_and(|before| next - before >= RUSH as i64);
        Ok(if self.is_rush { usual.div_ceil(SHORTER) } else { usual })
    }

    /// For between two turns.
    pub fn give_way(&self) {
        if self.is_rush {
            std::thread::sleep(PAUSE);
        }
    }
}
