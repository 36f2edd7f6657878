//! Putting a table's amounts on lines. `plan` checks all rows and `post` writes them; `run` joins the two.

mod debits;
mod plan;
mod post;
mod projection;
mod request;
mod run;
mod seen;
mod set;

pub use self::post::{edit_notes, step};
pub use self::request::{Import, ImportMode, Imported};
