//! `import`

use std::ffi::OsString;
use std::path::PathBuf;

use super::progress;
use super::shell::{Shell, WithFormat};
use crate::credit::import::{Import, ImportMode};
use crate::error::{ErrorKind, Result};
use crate::files::Source;

/// Puts the amounts of a table on their lines: all rows or none. Rows imported before are skipped.
#[derive(clap::Args)]
pub struct ImportFile {
    /// CSV, a workbook or a JSON list; - for standard input.
    file: PathBuf,
    #[command(flatten)]
    import: Import,
}

pub fn run(shell: &mut Shell, WithFormat { request, format }: WithFormat<ImportFile>) -> Result<()> {
    let ImportFile { file, import } = request;
    let source = Source::path(&file)?;
    let app = match shell.settings.open() {
        // A dry run makes no ledger.
        Err(error) if error.kind == ErrorKind::NotFound && import.dry_run => shell.settings.scratch(),
        Err(error) if error.kind == ErrorKind::NotFound => shell.settings.open_or_create(),
        opened => opened,
    }?;
    let imported = progress::spinning("Importing", || app.perform(&shell.settings.actor(), import, source))?;
    shell.show_done(&app, &imported, format)
}

/// `--mode live|test` is a setting of every command, and clap has one meaning for a flag. So `--mode add|set` is renamed.
pub fn rename_import_mode(args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let is_import_mode = |word: Option<&str>| word.is_some_and(|word| word.parse::<ImportMode>().is_ok());
    let mut args: Vec<OsString> = args.collect();
    for at in 0..args.iter().position(|arg| arg == "--").unwrap_or(args.len()) {
        let Some(rest) = args[at].to_str().and_then(|arg| arg.strip_prefix("--mode")) else { continue };
        let next = args.get(at + 1).and_then(|next| next.to_str());
        if is_import_mode(if rest.is_empty() { next } else { rest.strip_prefix('=') }) {
            args[at] = format!("--import-mode{rest}").into();
        }
    }
    args
}
