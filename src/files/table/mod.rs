//! Cells to rows. `header` finds the table and `assign` says which heading feeds which field. `survey` then looks
//! the whole file over, `infer` decides from that or asks, and `read` gives the rows.

mod assign;
mod classify;
mod columns;
mod direction;
mod fields;
mod header;
mod infer;
mod open;
mod read;
mod reading;
mod rivals;
mod shape;
mod signs;
mod survey;
mod totals;

pub use self::columns::Layout;
pub use self::fields::Fields;
pub use self::open::{Preview, Table, preview};
pub use self::read::Rows;
pub use self::reading::Reading;
