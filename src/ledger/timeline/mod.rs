//! What the books should show for a line's own facts: grants, expiries, debits and reservations. The "walk" goes
//! through them in time order; a "recompute" is a walk whose difference from the journal is posted.

mod facts;
mod pool;
mod steps;
#[cfg(test)]
mod tests;
mod walk;

pub use self::facts::LineFacts;
pub use self::pool::{Lot, draw_by_expiry};
pub use self::walk::{LineBooks, walk};
