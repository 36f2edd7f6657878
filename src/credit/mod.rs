//! Customers' credit: lines, grants, debits, reservations, imports, balances and history.

pub mod balances;
pub mod cautions;
pub mod customer;
pub mod debits;
pub mod grant_list;
pub mod grants;
pub mod history;
pub mod import;
pub mod limits;
pub mod line_changes;
pub mod lines;
pub mod reservation_list;
pub mod reservations;
pub mod transfers;

pub use self::balances::{Balance, Balances};
pub use self::customer::{Credit, GetLine};
pub use self::debits::DebitLine;
pub use self::grants::{AddCredit, ApproveGrant, CancelGrant, EditGrant};
pub use self::history::{EntryRow, History};
pub use self::import::Import;
pub use self::line_changes::{EditLine, FreezeLine, UnfreezeLine};
pub use self::lines::{CreateLine, DEFAULT_WEBSITE, LineSelector};
pub use self::reservation_list::{ReservationRow, Reservations};
pub use self::reservations::{Charge, EndReservation, Reserve};
pub use self::transfers::{Transfer, WriteOff};
