//! Delayed payments, and messages to customers.

pub mod mail_worker;
pub mod mark;
pub mod messages;
pub mod notices;
pub mod outbox;

pub use self::mark::{MarkOrder, NoteOrder};
pub use self::messages::{DraftMessage, Messages, notified};
pub use self::notices::{GetNotice, NoticeRow, Notices};
pub use self::outbox::{RetryMessage, SendMessage};
