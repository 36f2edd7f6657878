//! Recomputing the books from the journal and the facts, a page at a time, on one snapshot.

mod closings;
mod corrections;
mod lines;
mod orders;
mod reservations;
mod run;
mod verifier;

pub use self::run::Verify;
pub use self::verifier::Verified;
