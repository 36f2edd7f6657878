//! Who the customers are: their names, addresses and notes, finding them, and whom an action would touch.

pub mod contact;
pub mod edit;
mod numbers;
pub mod profile;
pub mod review;
pub mod search;

pub use self::contact::Contact;
pub use self::edit::{EditCustomer, NoteCustomer};
pub use self::profile::GetCustomer;
pub use self::search::Search;
