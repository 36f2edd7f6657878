//! The write path: load what a write touches as sets, reconcile in memory, save as sets.

mod batch;
mod clean_up;
mod holds;
mod lines;
mod orders;
mod repost;
mod reservations;
mod write_tx;

pub use self::orders::OrderSnapshot;
pub use self::write_tx::WriteTx;
