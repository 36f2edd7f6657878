//! Where results go: standard output, or the file that `-o` names.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use clap::parser::ValueSource;

use crate::error::{Error, Result};
use crate::render::{Format, printable};

pub enum Output {
    Standard(io::Stdout),
    /// Made at the first write, so that a refused command leaves an earlier file as it was.
    Unopened(PathBuf),
    File(File),
}

impl Output {
    /// Checks the command's `--format` against where it goes, before the command does anything.
    pub fn new(path: Option<PathBuf>, mut matches: &ArgMatches) -> Result<Self> {
        while let Some((_, inner)) = matches.subcommand() {
            matches = inner;
        }
        let format = matches.try_get_one::<Format>("format").ok().flatten();
        let Some(path) = path else {
            if format == Some(&Format::Xlsx) && io::stdout().is_terminal() {
                return Err(usage("a workbook cannot be shown at a terminal; add -o FILE"));
            }
            return Ok(Self::Standard(io::stdout()));
        };
        refuse_database(&path).map_err(usage)?;
        let is_default = format.is_some() && matches.value_source("format") == Some(ValueSource::DefaultValue);
        match suggested_by(&path).filter(|suggested| is_default && Some(suggested) != format) {
            Some(other) => Err(usage(format!("{} would hold plain text; add --format {other}", path.display()))),
            None => Ok(Self::Unopened(path)),
        }
    }

    /// Makes the file even if nothing was written to it.
    pub fn open(&mut self) -> io::Result<()> {
        if let Self::Unopened(path) = self {
            // The command itself may have made one there.
            refuse_database(path)?;
            let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", path.display()));
            *self = Self::File(File::create(&*path).map_err(named)?);
        }
        Ok(())
    }
}

/// A ledger, a backup, or a file that SQLite keeps beside one.
fn refuse_database(path: &Path) -> io::Result<()> {
    let name = path.to_string_lossy();
    let database = ["-wal", "-shm"].iter().find_map(|end| name.strip_suffix(end)).map_or(path, Path::new);
    let mut start = [0; 16];
    // Reading a pipe or a device would wait.
    let is_read = database.is_file() && File::open(database).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    if is_read && start == *b"SQLite format 3\0" {
        return Err(io::Error::other(format!("{name} is part of a database, which -o never overwrites")));
    }
    Ok(())
}

fn suggested_by(path: &Path) -> Option<Format> {
    path.extension()?.to_str()?.to_lowercase().parse().ok()
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Standard(out) => out.write(bytes),
            Self::File(file) => file.write(bytes),
            Self::Unopened(_) => self.open().and_then(|()| self.write(bytes)),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        if let Self::Standard(out) = self { out.flush() } else { Ok(()) }
    }
}

pub fn usage(message: impl std::fmt::Display) -> Error {
    Error::bad_request(message).coded("usage")
}

/// Writes to standard error, and ignores a failure: the stream may be closed.
pub fn say(message: impl AsRef<str>) {
    let text: Vec<String> = message.as_ref().lines().map(printable).collect();
    writeln!(std::io::stderr(), "{}", text.join("\n")).ok();
}
