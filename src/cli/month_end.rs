//! `compare`, `close` and `export`

use std::io::{IsTerminal, stderr, stdin};
use std::path::PathBuf;

use super::output::say;
use super::progress;
use super::shell::{Shell, WithFormat};
use crate::accounting::zone::{GetZone, SetZone, ZoneRow};
use crate::accounting::{Close, Compare};
use crate::app::Export;
use crate::error::{Error, Result};
use crate::files::Source;
use crate::input::Id;
use crate::render::{Document, Format, text};

/// Holds a statement of the credit that orders used, or a table of balances, against the ledger. Exit 1 if they differ.
#[derive(clap::Args)]
pub struct CompareFile {
    /// CSV, a workbook or a JSON list; - for standard input.
    file: PathBuf,
    #[command(flatten)]
    compare: Compare,
}

pub fn compare(shell: &mut Shell, WithFormat { request, format }: WithFormat<CompareFile>) -> Result<()> {
    let (source, app) = (Source::path(&request.file)?, shell.settings.open()?);
    let compared = app.perform(&shell.settings.actor(), request.compare, source)?;
    let shown = if matches!(format, Format::Json | Format::Csv) {
        // Programs read one list, so the totals go to the person watching.
        let totals = Document { sections: vec![compared.totals_section()], ..Document::default() };
        let mut text = Vec::new();
        text::document(&totals, &app.settings.zone, &mut text)?;
        say(String::from_utf8_lossy(&text));
        shell.show(&app, &compared.differences, format)
    } else {
        shell.show(&app, &compared, format)
    };
    match compared.differences.len() {
        0 => shown,
        // A reader that stopped early must not turn the verdict into success.
        _ if shown.as_ref().is_err_and(|error| error.code != "broken_pipe") => shown,
        count => Err(Error::conflict(format!("differences from the ledger: {count}"))),
    }
}

pub fn close(shell: &mut Shell, WithFormat { request, format }: WithFormat<Close>) -> Result<()> {
    let app = shell.settings.open()?;
    confirm_zone(&app.ask(GetZone {})?)?;
    let closing =
        progress::counting("Verifying", |progress| request.run_with(&app, &shell.settings.actor(), progress))?;
    // The JSON leaves out the action's id, so that a repeated closing prints the same.
    if format == Format::Json { shell.show(&app, &closing, format) } else { shell.show_done(&app, &closing, format) }
}

fn confirm_zone(ZoneRow { timezone, fixed }: &ZoneRow) -> Result<()> {
    if *fixed {
        return Ok(());
    }
    say(format!(
        "Days are in {timezone}. The first closing fixes that for good; `riverledger timezone ZONE` changes it until then."
    ));
    if stdin().is_terminal() && stderr().is_terminal() {
        say("Close? [y/N]");
        if !stdin().lines().next().transpose()?.is_some_and(|answer| answer.trim().to_lowercase().starts_with('y')) {
            return Err(Error::conflict("nothing was closed"));
        }
    }
    Ok(())
}

/// Shows the time zone that bounds days and periods, or sets it until the first closing fixes it.
#[derive(clap::Args)]
pub struct Timezone {
    /// An IANA name, such as Asia/Tokyo.
    zone: Option<Id>,
}

pub fn timezone(shell: &mut Shell, WithFormat { request, format }: WithFormat<Timezone>) -> Result<()> {
    match request.zone {
        Some(zone) => shell.create_and_act(WithFormat { request: SetZone { zone }, format }),
        None => shell.ask(WithFormat { request: GetZone {}, format }),
    }
}

pub fn export(shell: &mut Shell, export: impl Export) -> Result<()> {
    if let Some(warning) = shell.settings.open()?.view(|view| export.write(view, &mut shell.out))? {
        say(format!("warning: {warning}"));
    }
    Ok(())
}
