//! `replay`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde_json::Value;
use similar::TextDiff;

use super::output::say;
use super::progress;
use super::provider_settings::WebhookSettings;
use super::send::Sender;
use super::shell::Shell;
use crate::accounting::report::{GetReport, Report};
use crate::app::{App, Listing, Query};
use crate::credit::import::ImportMode;
use crate::credit::{Balances, Import};
use crate::error::{Error, Result};
use crate::files::{EventFiles, Source, TableOptions};
use crate::follow_up::Notices;
use crate::intake::feed::{Arrival, Counts};
use crate::ledger::When;
use crate::render::Format;
use crate::store::Via;
use crate::{files, providers};

/// Of a discrepancy: the number depends on the order of events, and another version may reword the advice.
const NOT_COMPARED: [&str; 3] = ["event", "whatHappened", "whatToDo"];

/// Applies events from files, then prints the report. Exit 1 if any was unreadable; the rest are applied.
#[derive(clap::Args)]
pub struct Replay {
    /// Files, folders or -, each with one event, an array, JSON Lines or an Events API page.
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Uses an empty ledger in memory.
    #[arg(long)]
    scratch: bool,
    /// Imports this table first.
    #[arg(long, value_name = "FILE")]
    credits: Option<PathBuf>,
    /// The cut-over of the credits, as for `import`.
    #[arg(long, value_name = "TIME", requires = "credits")]
    as_of: Option<When>,
    /// Also written --mode add|set, as for `import`.
    #[arg(long, value_name = "MODE", requires = "credits")]
    import_mode: Option<ImportMode>,
    /// Fails, with the difference, unless the result is this one saved from `--format json`.
    #[arg(long, value_name = "FILE")]
    expect: Option<PathBuf>,
    /// Fails if any discrepancy is open.
    #[arg(long)]
    strict: bool,
    /// Signs the events and posts them to a running receiver instead.
    #[arg(long, value_name = "URL", conflicts_with_all = ["scratch", "credits", "expect", "strict"])]
    to: Option<String>,
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten, next_help_heading = "With --to")]
    webhook: WebhookSettings,
    #[command(flatten, next_help_heading = "With --credits")]
    table: TableOptions,
}

pub fn run(shell: &mut Shell, replay: Replay) -> Result<()> {
    let files = files::event_files(&replay.paths)?;
    if let Some(url) = &replay.to {
        let counts = Sender::new(url, &replay.webhook)?.send_all(arrivals(files))?;
        match replay.format {
            Format::Text => say(counts.to_string()),
            format => crate::render::present(&counts, format, &jiff::tz::TimeZone::UTC, &mut shell.out)?,
        }
        return counts.all_read();
    }
    let expected = replay.expect.as_deref().map(read_expected).transpose()?;
    let credits = replay.credits.as_deref().map(Source::path).transpose()?;
    let app = if replay.scratch { shell.settings.scratch() } else { shell.settings.open_or_create() }?;
    if let Some(source) = credits {
        let import = Import { as_of: replay.as_of, mode: replay.import_mode, dry_run: false, table: replay.table };
        let imported = app.perform(&shell.settings.actor(), import, source)?;
        say(imported.summary());
        say(imported.reading.sentences().join(" "));
    }
    let counts: Counts = app.feed(arrivals(files), None, Via::Replay, &|problem| say(problem))?;
    say(counts.to_string());

    let (report, result) = outcome(&app, replay.format == Format::Json || expected.is_some())?;
    let shown =
        if replay.format == Format::Json { shell.json(&result) } else { shell.show(&app, &report, replay.format) };
    if let Some((path, expected)) = replay.expect.zip(expected).filter(|(_, expected)| *expected != result) {
        let (expected, result) = (format!("{expected:#}\n"), format!("{result:#}\n"));
        let difference =
            TextDiff::from_lines(&expected, &result).unified_diff().header("expected", "replayed").to_string();
        return Err(Error::conflict(format!("the result differs from {}:\n{difference}", path.display())));
    }
    counts.all_read()?;
    if replay.strict && report.open_discrepancies > 0 {
        return Err(Error::conflict(format!("--strict: open discrepancies: {}", report.open_discrepancies)));
    }
    shown
}

fn arrivals(files: EventFiles) -> impl Iterator<Item = Result<Arrival>> {
    let bar = progress::bytes("Replaying", files.total_bytes());
    files.map(move |text| {
        let text = text?;
        bar.set_position(text.bytes_read);
        let (body, received_at) = providers::imported(text.body);
        Ok(Arrival { origin: text.origin, body, received_at })
    })
}

/// The JSON is what `--expect` compares. It has no holds, deadlines or times of receipt, which depend on the clock.
/// It lists every line and notice, so it is made only if it is wanted.
fn outcome(app: &App, with_json: bool) -> Result<(Report, Value)> {
    app.view(|view| {
        let report = GetReport::default().fetch(view)?;
        if !with_json {
            return Ok((report, Value::Null));
        }
        let balances = Balances::default().all(view)?.into_iter().map(|row| (row.upstream_id, row.balance));
        let notices = Notices::default().all(view)?.into_iter().map(|row| (row.order_id, row.status));
        let mut json = serde_json::to_value(&report)?;
        json["balances"] = serde_json::to_value(BTreeMap::from_iter(balances))?;
        json["notices"] = serde_json::to_value(BTreeMap::from_iter(notices))?;
        for found in json["discrepancies"].as_array_mut().into_iter().flatten().filter_map(Value::as_object_mut) {
            found.retain(|field, _| !NOT_COMPARED.contains(&field.as_str()));
        }
        Ok((report, json))
    })
}

fn read_expected(path: &Path) -> Result<Value> {
    let invalid = |error: &dyn std::fmt::Display| Error::bad_request(format!("{}: {error}", path.display()));
    let bytes = std::fs::read(path).map_err(|error| invalid(&error))?;
    // PowerShell saves redirected output as UTF-16, which its byte order mark gives away.
    serde_json::from_str(&encoding_rs::UTF_8.decode(&bytes).0)
        .map_err(|error| invalid(&format!("it is not a result saved from --format json: {error}")))
}
