//! Taking a staff action back, so that the books are as if it had never been done.

mod outcome;
mod reverse;
mod run;
pub mod stored;

pub use self::run::{Undo, step};
