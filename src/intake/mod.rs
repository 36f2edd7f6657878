//! Events in: the queue, the writer's batches, checkouts' holds, replay, backfill and the event log.
//!
//! An event's path: `http/webhook` → `Delivery::read` → `Queue::submit` → `App::commit_batch` → `delivery::ingest` →
//! `WriteTx::merge_and_post`, which posts what `ledger/reconcile` calls for → the commit, in `store/handle` → the reply.

pub mod backfill;
pub mod batch;
pub mod checkout;
pub mod delivery;
pub mod event_log;
pub mod export;
pub mod feed;
pub mod queue;

pub use self::batch::{Answer, Submission};
pub use self::delivery::{Delivery, NO_BODY, Reprocess, unreadable};
pub use self::event_log::{EventDetail, EventRow, Events, GetEvent, each_body};
