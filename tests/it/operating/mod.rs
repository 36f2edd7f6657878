//! Watching, copying and cleaning a ledger.

mod copies;
mod erasure;
mod metrics;
