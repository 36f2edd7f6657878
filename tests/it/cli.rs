//! What every command shares: exit codes, settings and output.

use std::collections::BTreeSet;
use std::process::Stdio;

use serde_json::json;

use crate::support::events::{delayed, order, spend};
use crate::support::{Ledger, database};

const LISTINGS: [&str; 6] = ["balances", "history", "discrepancies", "notices", "events", "actions"];

#[test]
fn bad_usage_exits_2_and_bad_input_exits_1_with_nothing_on_standard_output() {
    let ledger = Ledger::with(&["A,,USD,1"]);
    for (command, code, why) in [
        ("balance", 2, "balances"),
        ("import", 2, "<FILE>"),
        ("balances --format yaml", 2, "csv"),
        ("balances --timezone Mars/Olympus", 2, "IANA"),
        ("balances --hold-ttl 0s", 2, "15m"),
        ("report --from 2026-02-30", 2, "not a date"),
        ("serve --listen 127.0.0.1:0", 2, "RIVERLEDGER_WEBHOOK_SECRETS"),
        ("serve --listen 127.0.0.1:0 --webhook-basic-auth hunter2", 2, "user:password"),
        ("report --from 2026-02-02 --to 2026-02-01", 1, "is after"),
        ("history B", 1, "there is no line \"B\""),
        ("import absent.csv", 1, "absent.csv"),
    ] {
        let run = ledger.run(&command.split(' ').collect::<Vec<_>>());
        assert!(run.code == code && run.err.contains(why) && run.out.is_empty(), "{command}: {run:?}");
        assert!(!run.err.contains("hunter2"));
    }
}

#[test]
fn a_reading_command_says_that_there_is_no_ledger_and_creates_nothing() {
    let ledger = Ledger::new();
    for command in LISTINGS.into_iter().chain(["report", "verify"]) {
        ledger.refuses(&[command], "does not exist");
    }
    assert_eq!(std::fs::read_dir(ledger.path("")).unwrap().count(), 0);
}

#[test]
fn a_file_that_is_not_a_ledger_is_refused_and_left_alone() {
    let ledger = Ledger::new();
    let file = ledger.credits_file(&["A,,USD,1"]);
    let before = std::fs::read(ledger.path(file)).unwrap();
    ledger.refuses(&["import", file, "--database-url", file], "cannot open credits.csv");
    assert_eq!(std::fs::read(ledger.path(file)).unwrap(), before);
}

#[test]
fn a_flag_beats_a_variable_which_beats_dot_env() {
    let mut ledger = Ledger::with(&["A,,USD,1"]);
    let zone = |ledger: &Ledger, flags: &[&str]| ledger.json(&[&["report"], flags].concat())["timezone"].clone();
    // As Notepad saves it.
    ledger.file(".env", "\u{feff}RIVERLEDGER_TIMEZONE=Asia/Tokyo\r\n");
    assert_eq!(zone(&ledger, &[]), "Asia/Tokyo");
    ledger.set("TIMEZONE", "Europe/Oslo");
    assert_eq!([zone(&ledger, &[]), zone(&ledger, &["--timezone", "UTC"])], ["Europe/Oslo", "UTC"]);

    for broken in ["RIVERLEDGER_WEBHOOK_SECRETS=hunter2= more", "RIVERLEDGER_WEBHOOK_SECRETS: hunter2=="] {
        ledger.file(".env", broken);
        let run = ledger.run(&["report"]);
        assert!(run.code == 2 && run.err.contains(".env") && !run.err.contains("hunter2"), "{run:?}");
    }
    ledger.file(".env", "");
}

#[test]
fn help_shows_no_secret() {
    let mut ledger = Ledger::new();
    // These settings open no ledger.
    ledger.should_hold = false;
    for name in [
        "DATABASE_URL",
        "WEBHOOK_SECRETS",
        "WEBHOOK_BASIC_AUTH",
        "CALLOUT_BASIC_AUTH",
        "DIGITAL_RIVER_API_KEY",
        "SMTP_URL",
    ] {
        ledger.set(name, "user:hunter2");
    }
    let overview = ledger.ok(&["--help"]);
    let listed = overview.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let commands =
        listed.lines().filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let help: String = commands.map(|command| ledger.ok(&["help", command])).chain([overview.clone()]).collect();
    assert!(help.contains("RIVERLEDGER_CALLOUT_BASIC_AUTH") && !help.contains("hunter2"));
}

#[cfg(not(feature = "postgres"))]
#[test]
fn a_postgres_url_without_the_feature_says_how_to_get_it() {
    let url = "postgres://user:hunter2@127.0.0.1/ledger";
    let run = Ledger::new().refuses(&["balances", "--database-url", url], "--features postgres");
    assert!(!run.err.contains("hunter2"));
}

#[test]
fn outside_text_runs_in_neither_a_spreadsheet_nor_a_terminal() {
    let ledger = Ledger::with(&["=1+1,@SUM(A1),USD,5"]);
    let mut reminder = delayed("reminder", "2", "2026-04-01T00:00:00Z");
    reminder["data"]["object"]["billToAddress"] =
        json!({ "firstName": "-2", "emailAddress": "+x\u{1b}[2J\u{9b}\u{202e}\ny" });
    ledger.replay(&[spend("1", "=1+1", "7"), reminder]);
    assert!(ledger.ok(&["balances", "--format", "csv"]).contains("\n'=1+1,'@SUM(A1),USD,-2.00,"));
    for command in LISTINGS.into_iter().chain(["report"]) {
        let csv = ledger.ok(&[command, "--format", "csv"]);
        let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(csv.as_bytes());
        for cell in reader.records().flat_map(|record| record.unwrap().deserialize::<Vec<String>>(None).unwrap()) {
            assert!(!cell.starts_with(['=', '+', '-', '@']) || cell.ends_with(".00"), "{command}: {cell}");
        }
    }
    let refused = ledger.run(&["import", ledger.credits_file(&["B,,\u{1b}[2J,1"])]).err;
    let shown = ledger.ok(&["notices"]) + &ledger.ok(&["notices", "show", "2"]);
    assert!(shown.contains(r"+x\u{1b}[2J") && refused.contains("[2J"), "{shown}{refused}");
    assert!(!(shown + &refused).contains(['\u{1b}', '\u{9b}', '\u{202e}']));
}

#[test]
fn a_long_listing_is_complete_in_every_format_and_may_be_cut_short_by_its_reader() {
    const ROWS: usize = 2100;
    let mut ledger = Ledger::new();
    let lines: Vec<String> = (0..ROWS).map(|number| format!("L{number},,USD,1,2026-01-01")).collect();
    ledger.import(&lines.iter().map(String::as_str).collect::<Vec<_>>());
    let waiting = |number: usize| {
        let order = order(&number.to_string()).with("state", "pending_payment");
        order.credit("", "1").source("konbini", "1", json!({})).created()
    };
    ledger.replay(&(0..ROWS).map(waiting).collect::<Vec<_>>());
    // Checking so many orders would double the time of this test.
    ledger.should_hold = false;
    for (command, key) in LISTINGS.into_iter().zip(["upstreamId", "entry", "id", "orderId", "number"]) {
        let keys = ledger.rows(&[command], key);
        assert_eq!((keys.len(), keys.iter().collect::<BTreeSet<_>>().len()), (ROWS, ROWS), "{command}");
    }
    assert_eq!(ledger.ok(&["balances", "--format", "csv"]).lines().count(), ROWS + 1);
    assert_eq!(ledger.ok(&["balances"]).lines().filter(|line| line.contains("USD")).count(), ROWS);

    let mut command = ledger.command(&["history", "--format", "json"]);
    let mut listing = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(listing.stdout.take());
    let output = listing.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn the_output_file_is_never_a_ledger_or_a_backup() {
    let ledger = Ledger::at(database::sqlite_in);
    ledger.import(&["A,,USD,5"]);
    for file in ["ledger.db", "ledger.db-wal"] {
        let run = ledger.run(&["balances", "-o", file]);
        assert!(run.code == 2 && run.err.contains("never overwrites"), "{run:?}");
    }
    ledger.refuses(&["backup", "copy.db", "-o", "copy.db"], "never overwrites");
    assert_eq!(ledger.rows(&["balances", "--database-url", "copy.db"], "balance"), ["5.00"]);
}

#[test]
fn a_dollar_in_dot_env_never_shortens_a_secret() {
    let ledger = Ledger::with(&["A,,USD,5"]);
    ledger.file(".env", "RIVERLEDGER_WEBHOOK_SECRETS=a$hunter2\n");
    let run = ledger.run(&["balances"]);
    assert!(run.code == 2 && run.err.contains("the $ in RIVERLEDGER_WEBHOOK_SECRETS") && !run.err.contains("hunter2"));
    ledger.file(
        ".env",
        "RIVERLEDGER_BY='a$b'\nRIVERLEDGER_LOG=warn # not $5\nRIVERLEDGER_MAIL_FROM=${USER}@example.com\n",
    );
    assert_eq!(ledger.json(&["credit", "add", "1", "--line", "A", "--reason", "r"])["requestedBy"], "a$b");
}

#[cfg(unix)]
#[test]
fn a_new_ledger_is_for_its_owner_alone() {
    use std::os::unix::fs::PermissionsExt;
    let ledger = Ledger::at(database::sqlite_in);
    let _server = ledger.serve();
    for file in ["ledger.db", "ledger.db-wal"] {
        assert_eq!(ledger.path(file).metadata().unwrap().permissions().mode() & 0o777, 0o600, "{file}");
    }
}

/// A line for the command and each one under it: its usage, then its flags, without the global ones.
fn usages(ledger: &Ledger, command: &[&str], inherited: &BTreeSet<String>) -> String {
    let help = ledger.ok(&[command, &["--help"]].concat());
    let usage = help.lines().find_map(|line| line.strip_prefix("Usage: ")).unwrap();
    let options = help.lines().filter(|line| line.starts_with("  -") || line.starts_with("      --"));
    let words = options.flat_map(|line| line.split_whitespace().take_while(|word| word.starts_with('-')));
    let flags: BTreeSet<String> = words.map(|flag| flag.trim_end_matches(',').to_owned()).collect();
    let own: String = flags.difference(inherited).map(|flag| format!(" {flag}")).collect();
    let global = if command.is_empty() { &flags } else { inherited };
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter_map(|line| line[2..].split(' ').next()).filter(|name| !["", "help"].contains(name));
    let below: String = names.map(|name| usages(ledger, &[command, &[name]].concat(), global)).collect();
    format!("{usage} |{own}\n{below}")
}

#[test]
fn the_commands_and_their_arguments_match_the_snapshot() {
    crate::support::assert_snapshot("tests/commands.txt", &usages(&Ledger::new(), &[], &BTreeSet::new()));
}
