//! What the books should show for one line's own facts: its grants and what expired, debits and reservations.

mod facts;
mod pool;
mod steps;
#[cfg(test)]
mod tests;
mod walk;

pub use self::facts::LineFacts;
pub use self::pool::{Lot, draw_by_expiry};
pub use self::walk::{LineBooks, walk};
