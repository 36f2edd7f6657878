//! `backup` and `move-to`

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use secrecy::{ExposeSecret, SecretString};

use super::progress;
use super::shell::Shell;
use crate::accounting::verify::{Verified, Verify};
use crate::app::App;
use crate::error::{Error, Result};
use crate::store::{Connection, Location};

/// Copies a SQLite ledger to a new file and verifies the copy, while the server keeps running.
#[derive(clap::Args)]
pub struct Backup {
    /// It must not exist.
    file: PathBuf,
}

/// Copies a SQLite ledger to an empty PostgreSQL database, all or nothing. Stop the server first.
#[derive(clap::Args)]
pub struct MoveTo {
    /// A postgres:// URL. Its password can be in PGPASSWORD instead.
    url: SecretString,
}

fn verify(conn: &mut Connection) -> Result<Verified> {
    progress::counting("Verifying the copy", |progress| Verify::default().run_with(conn, progress))
}

fn contents(Verified { lines, entries, orders, .. }: &Verified) -> String {
    format!("{lines} lines, {entries} entries and {orders} orders")
}

pub fn back_up(shell: &mut Shell, backup: Backup) -> Result<()> {
    let (app, file) = (shell.settings.open_as_it_is()?, backup.file.display());
    let verified = app.store.back_up(&backup.file, verify);
    let verified = verified.map_err(|error| error.context(format!("cannot back up to {file}")))?;
    // A copy that fails verification is kept: it is worth having before a repair.
    if let Some(first) = verified.findings.first() {
        return Err(Error::conflict(format!("{file} was written, but the books do not hold: {first}")));
    }
    Ok(writeln!(shell.out, "Backed up {} to {file}. The copy verifies.", contents(&verified))?)
}

pub fn move_to(shell: &mut Shell, MoveTo { url }: MoveTo) -> Result<()> {
    let target = Location::parse(url.expose_secret())?;
    let App { store, .. } = shell.settings.open_as_it_is()?;
    let store = Arc::into_inner(store).ok_or_else(|| Error::internal("the ledger is still in use"))?;
    let verified = store.move_to(target.clone(), |conn| {
        let verified = verify(conn)?;
        match verified.findings.first() {
            Some(first) => Err(Error::conflict(format!("nothing was moved, as the books do not hold: {first}"))),
            None => Ok(verified),
        }
    })?;
    writeln!(shell.out, "Moved {} to {target}. The copy verifies.", contents(&verified))?;
    Ok(writeln!(shell.out, "Set RIVERLEDGER_DATABASE_URL to it, and start the server.")?)
}
