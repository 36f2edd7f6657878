//! What every subject is written against: the open ledger, and the four kinds of operation.

mod action;
mod action_id;
mod context;
mod export;
mod handle;
mod jobs;
mod listing;
mod settings;
mod view;
mod zone;

pub use self::action::{Action, OnAccept, Task, Upload};
pub use self::action_id::WithActionId;
pub use self::context::{About, ActionContext, Moved};
pub use self::export::{Export, file_name};
pub use self::handle::App;
pub use self::listing::{BATCH, Listing, Page, Slice, Summed, bad_cursor, converted, write_all};
pub(crate) use self::listing::{by_number, narrowed};
pub use self::settings::{Actor, Settings};
pub use self::view::{Query, View};
pub use self::zone::{name_of, remember_zone, zone_of};
