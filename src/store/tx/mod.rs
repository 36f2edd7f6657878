//! A write transaction: it loads what it touches as sets, works out the entries in memory, and saves them as sets.

mod clean_up;
mod holds;
mod jobs;
mod lines;
mod names;
mod orders;
mod prefetch;
mod repost;
mod reservations;
mod rows;
mod write_tx;

pub use self::orders::OrderSnapshot;
pub use self::write_tx::WriteTx;
