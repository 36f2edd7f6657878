//! A SQLite ledger's file, and the lock file beside it.

use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

/// It holds personal data and password hashes. SQLite gives its log the same permissions.
pub fn create_private(path: &Path) -> Result<()> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    match options.write(true).create_new(true).open(path) {
        Err(error) if error.kind() != std::io::ErrorKind::AlreadyExists => Err(cannot_open(path, error)),
        _ => Ok(()),
    }
}

fn cannot_open(path: &Path, error: std::io::Error) -> Error {
    Error::from(error).context(format!("cannot open {}", path.display()))
}

#[cfg(unix)]
fn identity(path: &Path) -> std::io::Result<u64> {
    path.metadata().map(|file| std::os::unix::fs::MetadataExt::ino(&file))
}

/// Elsewhere an open file cannot be moved.
#[cfg(not(unix))]
fn identity(_: &Path) -> std::io::Result<u64> {
    Ok(0)
}

/// SQLite's write lock is not fair: a busy process could retake it for ever while others poll. So a writer first takes
/// the lock file's lock, and holds that until it has SQLite's.
pub struct Turnstile {
    lock: File,
    ledger: PathBuf,
    identity: u64,
}

pub struct TurnstileGuard<'a>(&'a File);

impl Turnstile {
    pub fn beside(ledger: &Path) -> Result<Self> {
        let mut path = ledger.as_os_str().to_owned();
        path.push("-turn");
        let lock = File::open(&path).or_else(|_| File::options().create(true).append(true).open(&path));
        let opened = lock.and_then(|lock| Ok(Self { lock, ledger: ledger.to_owned(), identity: identity(ledger)? }));
        opened.map_err(|error| cannot_open(ledger, error))
    }

    pub fn enter(&self, lock_timeout: Duration) -> Result<TurnstileGuard<'_>> {
        // SQLite would go on committing to a file that nobody will open again.
        if identity(&self.ledger).ok() != Some(self.identity) {
            let ledger = self.ledger.display();
            return Err(Error::unavailable(format!("database: {ledger} was moved or replaced while open; restart")));
        }
        let started = Instant::now();
        loop {
            match self.lock.try_lock() {
                Ok(()) => return Ok(TurnstileGuard(&self.lock)),
                Err(TryLockError::WouldBlock) if started.elapsed() < lock_timeout => {
                    std::thread::sleep(Duration::from_micros(500));
                }
                Err(error) => return Err(Error::unavailable(format!("database: locked by another writer ({error})"))),
            }
        }
    }
}

impl Drop for TurnstileGuard<'_> {
    fn drop(&mut self) {
        if let Err(error) = self.0.unlock() {
            tracing::error!(%error, "cannot unlock the turnstile");
        }
    }
}
