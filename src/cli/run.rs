//! From the arguments to an exit status.

use std::io::{BufWriter, Write};
use std::process::ExitCode;
use std::time::Duration;

use clap::{CommandFactory, FromArgMatches};

use super::commands::{Cli, Command};
use super::output::{Output, say};
use super::shell::Shell;
use super::{help, import, settings};
use crate::error::Result;
use crate::store::STATEMENTS;

/// Runs the command that the process's arguments name.
///
/// The status is 0 on success, 1 when the input or the books are at fault, and 2 on bad usage.
pub fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    // A reader such as `head` has all that it wanted.
    if error.code == "broken_pipe" {
        return ExitCode::SUCCESS;
    }
    say(format!("error: {error}"));
    ExitCode::from(if error.code == "usage" { 2 } else { 1 })
}

fn run() -> Result<()> {
    settings::read_dotenv()?;
    let matches = help::filled_in(Cli::command()).get_matches_from(import::rename_import_mode(std::env::args_os()));
    let Cli { command, output, settings } = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let is_server = matches!(command, Command::Serve(_) | Command::Demo(_));
    settings.start_logs(is_server)?;
    if !is_server {
        std::thread::Builder::new().spawn(move || exit_on_database_timeout(settings.database_timeout))?;
    }
    let mut shell = Shell { settings, out: BufWriter::new(Output::new(output, &matches)?) };
    let result = shell.run(command);
    let flushed = shell.out.flush();
    result?;
    Ok(flushed.and_then(|()| shell.out.get_mut().open())?)
}

/// Exits if the database stops answering; every command is safe to interrupt. A server reconnects instead.
fn exit_on_database_timeout(limit: Duration) {
    while STATEMENTS.longest(None) < limit {
        std::thread::sleep(Duration::from_secs(1));
    }
    say(format!("error: the database has not answered for {limit:?}; what was committed stands, so run this again"));
    std::process::exit(1);
}
