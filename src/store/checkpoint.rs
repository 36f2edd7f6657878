//! Copying SQLite's log into its file beside the writer, so that few commits have to do it.

use std::sync::mpsc::{SyncSender, TrySendError, sync_channel};
use std::time::Duration;

use super::{Location, Store};
use crate::error::Result;

/// Long enough that a page written by several commits is copied once.
const PAUSE: Duration = Duration::from_millis(30);

pub(super) struct Checkpointer(SyncSender<()>);

impl Checkpointer {
    pub fn committed(&self) {
        if let Err(TrySendError::Disconnected(())) = self.0.try_send(()) {
            tracing::debug!("the background checkpoints have stopped, so commits do them");
        }
    }
}

impl Store {
    /// For a long run of writes. Durability does not depend on it: a commit is safe once it is in the log.
    pub fn checkpoint_in_background(&mut self) -> Result<()> {
        let Location::File(_) = self.location else { return Ok(()) };
        let mut conn = self.location.connect_writer(self.patience)?;
        let (sender, commits) = sync_channel(1);
        std::thread::Builder::new().name("checkpointer".to_owned()).spawn(move || {
            for () in commits {
                if let Err(error) = conn.run("PRAGMA wal_checkpoint(PASSIVE)") {
                    tracing::debug!(%error, "a checkpoint failed, and the next commit tries again");
                }
                std::thread::sleep(PAUSE);
            }
        })?;
        self.checkpointer = Some(Checkpointer(sender));
        Ok(())
    }
}
