//! The database: its schema, snapshots to read from, and the one write path.

pub mod as_of;
mod backup;
mod clock;
mod compact;
mod connection;
mod connections;
mod field;
mod file;
mod fold;
mod handle;
pub mod jobs;
pub mod load;
mod location;
mod migrate;
pub mod names;
pub mod people;
pub mod planner;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "postgres")]
mod postgres_sets;
mod prefetch;
pub mod provider_filter;
mod record;
pub mod rows;
pub mod schema;
mod sqlite;
mod stall;
pub mod sums;
pub mod totals;
mod transfer;
pub mod tx;

pub use self::clock::now;
pub use self::connection::{Connection, MultiBackend};
pub use self::connections::READERS;
pub use self::handle::Store;
pub use self::load::{Depth, grouped};
pub use self::location::Location;
pub use self::migrate::OpenOptions;
pub use self::prefetch::Prefetch;
pub use self::rows::{
    ActionKind, Attempts, AuditRecord, Body, Closing, Event, Header, Measure, Memo, Message, MessageStatus, Order,
    Preview, Role, Session, StoredReply, Token, Total, User, Via, compress, decompress,
};
pub use self::stall::{STALLED, STATEMENTS, StallDetector, unless_stalled};
pub use self::tx::{OrderSnapshot, WriteTx};
