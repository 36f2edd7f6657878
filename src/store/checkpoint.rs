//! Copying SQLite's log into its file beside the writer.
//!
//! The log starts again only once all of it is copied, which never happens while commits go on. So when it is long,
//! the writer copies the last few pages itself. It must never copy many, as after a long read: every reply would wait.

use std::fs::File;
use std::mem::ManuallyDrop;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{SyncSender, TrySendError, sync_channel};
use std::time::Duration;

use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::connection::Connection;
use crate::error::Result;

/// For the writer's connection. The file keeps the size of a long log, because to grow it makes each sync slower.
pub const LEAVE_CHECKPOINTS: &str = "PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = 230000000";
/// Long enough that a page written by several commits is copied once.
const PAUSE: Duration = Duration::from_millis(30);
/// In pages. At this length fewer than one reply in a hundred waits for the writer's share.
const LONG_LOG: i64 = 100_000;

pub(super) struct Checkpointer {
    commits: SyncSender<()>,
    is_writers_turn: Arc<AtomicBool>,
}

impl Checkpointer {
    pub fn start(conn: Connection, ledger: &Path) -> Result<Self> {
        let mut rounds = Rounds::new(conn, ledger, LONG_LOG)?;
        let ((commits, heard), is_writers_turn) = (sync_channel(1), Arc::<AtomicBool>::default());
        let flag = Arc::clone(&is_writers_turn);
        std::thread::Builder::new().name("checkpointer".to_owned()).spawn(move || {
            for () in heard {
                match rounds.copy() {
                    Ok(is_writers_turn) => flag.store(is_writers_turn, Ordering::Relaxed),
                    Err(error) => tracing::debug!(%error, "a checkpoint failed, and the next commit tries again"),
                }
                std::thread::sleep(PAUSE);
            }
        })?;
        Ok(Self { commits, is_writers_turn })
    }

    /// For the writer, before the next write can begin.
    pub fn committed(&self, conn: &mut Connection) {
        let is_stopped = matches!(self.commits.try_send(()), Err(TrySendError::Disconnected(())));
        if (is_stopped || self.is_writers_turn.swap(false, Ordering::Relaxed))
            && let Err(error) = checkpoint(conn, "PASSIVE")
        {
            tracing::debug!(%error, "a checkpoint failed, and a later commit tries again");
        }
    }
}

/// Lengths are in pages.
#[derive(QueryableByName)]
pub(super) struct Checkpoint {
    #[diesel(sql_type = BigInt)]
    pub busy: i64,
    #[diesel(sql_type = BigInt)]
    log: i64,
    #[diesel(sql_type = BigInt)]
    checkpointed: i64,
}

pub(super) fn checkpoint(conn: &mut Connection, mode: &str) -> Result<Checkpoint> {
    Ok(diesel::sql_query(format!("PRAGMA wal_checkpoint({mode})")).get_result(conn)?)
}

struct Rounds {
    conn: Connection,
    /// Never closed: that would drop every lock that SQLite has on the file in this process.
    ledger: ManuallyDrop<File>,
    long_log: i64,
    /// The pages that the last round left.
    left: i64,
}

impl Rounds {
    fn new(conn: Connection, ledger: &Path, long_log: i64) -> Result<Self> {
        Ok(Self { conn, ledger: ManuallyDrop::new(File::options().write(true).open(ledger)?), long_log, left: 0 })
    }

    /// Says whether the writer should copy the rest: the log is long, no read holds it back, and another round would
    /// not leave much less.
    fn copy(&mut self) -> Result<bool> {
        let round = checkpoint(&mut self.conn, "PASSIVE")?;
        // SQLite syncs only once it has copied the whole log, which would leave all the waiting to the writer.
        self.ledger.sync_data()?;
        let now = checkpoint(&mut self.conn, "NOOP")?;
        let left_before = std::mem::replace(&mut self.left, now.log - now.checkpointed);
        let is_whole = round.busy == 0 && round.checkpointed == round.log;
        Ok(now.log >= self.long_log && is_whole && self.left >= left_before / 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::sqlite::connect;

    #[test]
    fn the_writer_is_never_left_what_a_long_read_held_back() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("ledger.db");
        let open = || connect(path.to_str().unwrap(), Duration::from_secs(5)).unwrap();
        let (mut writer, mut reader) = (open(), open());
        writer.run(&format!("PRAGMA journal_mode = WAL; {LEAVE_CHECKPOINTS}; CREATE TABLE t (a)")).unwrap();
        let mut rounds = Rounds::new(open(), &path, 100).unwrap();
        assert!(!rounds.copy().unwrap(), "the log is short");

        reader.run("BEGIN; SELECT * FROM t").unwrap();
        writer.run("INSERT INTO t VALUES (zeroblob(1000000))").unwrap();
        assert!(!rounds.copy().unwrap() && rounds.left > 100, "the read holds it back");
        reader.run("ROLLBACK").unwrap();
        assert!(!rounds.copy().unwrap(), "rounds still get shorter");
        assert!(rounds.copy().unwrap());
    }
}
