//! The database: its schema, snapshots to read from, and the one write path.

mod backup;
pub mod books;
mod checkpoint;
mod clock;
mod compact;
mod connection;
mod field;
mod file;
mod fold;
mod foreseen;
mod handle;
mod links;
pub mod load;
mod location;
mod log;
mod migrate;
pub mod names;
mod pace;
pub mod people;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "postgres")]
mod postgres_sets;
mod record;
pub mod rows;
pub mod schema;
mod sqlite;
pub mod sums;
pub mod totals;
mod transfer;
mod watch;
pub mod whose;

pub use self::books::{Books, Neighbourhood};
pub use self::clock::now;
pub use self::connection::{Connection, MultiBackend};
pub use self::foreseen::Foreseen;
pub use self::handle::Store;
pub use self::load::{Depth, UNPOSTED, grouped};
pub use self::location::Location;
pub use self::migrate::Opening;
pub use self::pace::{Pace, RUSH};
pub use self::rows::{
    Attempts, Body, Closing, Deed, Event, Header, ImportChunk, Measure, Memo, Message, MessageStatus, Order, Preview,
    Reply, Role, Session, Token, Total, User, Via, compress, decompress,
};
pub use self::watch::{STALLED, STATEMENTS, Watch, unless_stalled};
