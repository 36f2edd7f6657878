//! What finance reads and signs off: reports, discrepancies, comparisons, checks, closings and exports.

pub mod age;
pub mod close;
pub mod closings;
pub mod compare;
pub mod delayed;
pub mod discrepancies;
pub mod export;
pub mod late;
pub mod liability;
pub mod memos;
pub mod order;
pub mod overview;
pub mod report;
pub mod resolve;
pub mod snapshot;
pub mod statement;
pub mod tie_out;
pub mod verify;
pub mod zone;

pub use self::close::Close;
pub use self::compare::Compare;
