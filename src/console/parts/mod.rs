//! What pages are made of. All text goes through `maud`, which escapes it.

pub mod audit;
mod blocks;
pub mod chart;
pub mod form;
pub mod layout;
pub mod listings;
pub mod show;
pub mod table;

pub use self::blocks::*;
pub use self::form::{Control, Form};
pub use self::layout::Page;
pub use self::show::{Figure, Show, amount, badge, day, span};
pub use self::table::document;
pub(crate) use self::table::{facts, table};
