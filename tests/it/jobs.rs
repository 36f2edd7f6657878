//! Long work that is cut short, that keeps failing, or that overlaps other work.

use serde_json::{Value, json};

use crate::formats::stored;
use crate::support::events::spend;
use crate::support::{Ledger, database, eventually, row};

fn credits(count: usize) -> Vec<String> {
    (0..count).map(|number| format!("L{number:03},,USD,1,2026-01-01")).collect()
}

fn file(ledger: &Ledger, credits: &[String]) -> &'static str {
    ledger.credits_file(&Vec::from_iter(credits.iter().map(String::as_str)))
}

fn orders(count: usize) -> Vec<Value> {
    (0..count).map(|number| spend(&number.to_string(), "A", "1")).collect()
}

/// Makes the database refuse such rows, until the result is called.
fn block<'a>(ledger: &'a Ledger, table: &str, column: &str, value: &str) -> impl FnOnce() + use<'a> {
    let [block, unblock] = database::blocking(&ledger.url, table, column, value);
    database::execute(&ledger.url, &block).unwrap();
    move || database::execute(&ledger.url, &unblock).unwrap()
}

/// Leaves the undo of action 1 as a kill would: its job can neither pass the line `L070` nor be set aside.
fn cut_an_undo_short(ledger: &Ledger) -> impl FnOnce() {
    let blocks = [block(ledger, "former_lines", "id", "'L070'"), block(ledger, "jobs", "failures", "1")];
    ledger.refuses(&["undo", "1", "--reason", "a slip"], "accepted, but is not finished");
    move || blocks.into_iter().for_each(|unblock| unblock())
}

fn kinds(ledger: &Ledger) -> Vec<String> {
    ledger.rows(&["discrepancies"], "kind upstreamId")
}

#[test]
fn an_import_through_the_api_waits_for_an_undo_and_posts_every_row() {
    let ledger = Ledger::new();
    ledger.ok(&["import", file(&ledger, &credits(120))]);
    let (token, server) = (format!("Bearer {}", ledger.token("ann", "process")), ledger.serve());
    let (unblock, table) = (cut_an_undo_short(&ledger), std::fs::read(ledger.path("credits.csv")).unwrap());
    let import = || server.call("POST", "/api/v1/imports", &[("Authorization", &token)], &table);
    assert!(import().status >= 500);
    unblock();
    assert_eq!(row(&import().ok(), "added skipped"), "120 0");
    assert_eq!(ledger.balances().len(), 120);
}

#[test]
fn a_read_beside_a_job_says_so_a_report_waits_and_the_server_finishes_it() {
    let ledger = Ledger::new();
    ledger.ok(&["import", file(&ledger, &credits(120))]);
    ledger.user("ann", "view");
    let (token, server) = (ledger.token("bob", "view"), ledger.serve());
    let (ann, get) =
        (server.staff("ann"), |path: &str| server.api(&token, &format!("GET /api/v1/{path}"), Value::Null));
    let (unblock, warning) = (cut_an_undo_short(&ledger), "not final: the undo of action 1 is under way");
    assert!(get("lines").header("Riverledger-Warning").contains(warning));
    ann.get("lines").says(200, warning);
    for report in ["report", "liability", "statement?upstreamId=L100", "verification", "exports/journal"] {
        assert!(get(report).status >= 500, "{report}");
    }
    unblock();
    eventually("the server has finished the undo", || get("lines").header("Riverledger-Warning").is_empty());
    assert_eq!(get("lines").ok()["data"], json!([]));
}

#[test]
fn an_undo_names_every_line_whoever_runs_its_steps() {
    let ledger = Ledger::new();
    ledger.ok(&["import", file(&ledger, &credits(600))]);
    let undone = std::thread::scope(|scope| {
        let undo = scope.spawn(|| ledger.json(&["undo", "1", "--reason", "a slip"]));
        while !undo.is_finished() {
            assert!([0, 600].contains(&ledger.balances().len()));
        }
        undo.join().unwrap()
    });
    assert_eq!((row(&undone, "linesChanged"), undone["lines"].as_array().unwrap().len()), ("600".to_owned(), 600));
}

#[test]
fn imports_that_set_balances_at_once_leave_one_of_their_figures() {
    let ledger = Ledger::new();
    ledger.ok(&["import", file(&ledger, &credits(250))]);
    std::thread::scope(|scope| {
        for balance in [10, 200, 3000] {
            let rows: String = (0..250).map(|number| format!("L{number:03},USD,{balance}\n")).collect();
            let (ledger, name) = (&ledger, format!("{balance}.csv"));
            ledger.file(&name, format!("upstream_id,currency,balance\n{rows}"));
            scope.spawn(move || ledger.ok(&["import", &name, "--mode", "set"]));
        }
    });
    let mut balances = ledger.rows(&["balances"], "balance");
    balances.dedup();
    assert!(["10.00", "200.00", "3000.00"].contains(&balances.concat().as_str()), "{balances:?}");
}

#[test]
fn orders_that_can_never_be_posted_block_no_read_and_an_undo_mends_their_line() {
    let ledger = Ledger::with(&["OK,,USD,10,2026-01-01"]);
    ledger.replay(&orders(450));
    let _for_good = block(&ledger, "entries", "order_id", "'300'");
    let made = ledger.run(&["line", "create", "A", "--currency", "USD", "--format", "json"]);
    assert!(made.code == 0 && made.err.contains("failed half done"), "{made:?}");
    let made: Value = serde_json::from_str(&made.out).unwrap();
    assert!(kinds(&ledger).contains(&"job_failed A".to_owned()));
    let balances = ledger.run(&["balances", "--log", "error"]);
    assert!(balances.code == 0 && balances.err.contains("line \"A\" failed half done"), "{balances:?}");
    ledger.ok(&["credit", "add", "5", "--line", "OK", "--reason", "goodwill"]);
    ledger.refuses(&["close", "2026-03-31"], "failed half done");
    ledger.ok(&["verify"]);

    ledger.ok(&["undo", &row(&made, "actionId"), "--reason", "a slip"]);
    assert_eq!(ledger.balances(), ["OK 15.00"]);
    assert_eq!(kinds(&ledger), ["unknown_line A"; 450]);
}

#[test]
fn a_failed_import_stops_a_closing_until_it_is_finished_undone_or_resolved() {
    for remedy in ["mend", "undo", "resolve"] {
        let ledger = Ledger::new();
        ledger.replay(&[]);
        let unblock = block(&ledger, "lines", "id", "'L150'");
        ledger.refuses(&["import", file(&ledger, &credits(230))], "the import of action 1 failed");
        assert_eq!((ledger.balances().len(), kinds(&ledger)), (130, vec!["job_failed null".to_owned()]));
        let id = ledger.rows(&["discrepancies"], "id").remove(0);
        ledger.refuses(&["close", "2026-03-31"], &id);
        ledger.refuses(&["import", "credits.csv"], &id);
        match remedy {
            "undo" => drop(ledger.ok(&["undo", "1", "--reason", "a slip"])),
            "resolve" => drop(ledger.ok(&["discrepancies", "resolve", &id, "--note", "not needed"])),
            _ => {}
        }
        unblock();
        ledger.ok(&["close", "2026-03-31"]);
        let lines = if remedy == "mend" { 230 } else { 130 * usize::from(remedy == "resolve") };
        assert_eq!((ledger.balances().len(), kinds(&ledger)), (lines, Vec::new()), "{remedy}");
    }
}

fn resolve_failed_job(ledger: &Ledger) -> String {
    let id = ledger.rows(&["discrepancies", "--kind", "job_failed"], "id").remove(0);
    row(&ledger.json(&["discrepancies", "resolve", &id, "--note", "seen"]), "actionId")
}

#[test]
fn an_import_that_fails_throughout_has_one_discrepancy_and_one_command_finishes_it() {
    let ledger = Ledger::new();
    ledger.replay(&[]);
    let unblock = block(&ledger, "lines", "currency", "'USD'");
    ledger.refuses(&["import", file(&ledger, &credits(650))], "failed");
    assert_eq!(kinds(&ledger), ["job_failed null"]);
    unblock();
    assert_eq!((ledger.balances().len(), kinds(&ledger)), (650, Vec::new()));
}

#[test]
fn the_rest_of_a_resolved_import_is_never_posted_and_its_file_can_be_imported_again() {
    let ledger = Ledger::new();
    ledger.replay(&[]);
    let unblock = block(&ledger, "lines", "id", "'L150'");
    ledger.refuses(&["import", file(&ledger, &credits(230))], "failed");
    let resolution = resolve_failed_job(&ledger);
    unblock();
    ledger.refuses(&["undo", &resolution, "--reason", "a slip"], "cannot be undone");
    assert_eq!(row(&ledger.json(&["import", "credits.csv"]), "added skipped"), "100 130");
    assert_eq!(ledger.rows(&["balances"], "balance"), ["1.00"; 230]);
}

#[test]
fn a_resolved_update_of_a_line_allows_a_closing_still_warns_and_is_finished_later() {
    let ledger = with_deferred_expiry();
    let unblock = block(&ledger, "entries", "amount", "25000");
    ledger.refuses(&["close", "2026-02-28"], "line \"A\" failed half done");
    resolve_failed_job(&ledger);
    ledger.ok(&["close", "2026-02-28"]);
    assert!(ledger.run(&["balances"]).err.contains("not final"));
    let set = ledger.file("set.csv", "upstream_id,currency,balance\nA,USD,0\n");
    ledger.refuses(&["import", set, "--mode", "set"], "not final yet");
    unblock();
    assert_eq!(ledger.balances(), ["A 0.00", "OK 10.00"]);
}

#[test]
fn an_import_that_is_repeated_under_its_key_after_a_cut_does_nothing_more() {
    let ledger = Ledger::new();
    let (token, server) = (format!("Bearer {}", ledger.token("ann", "process")), ledger.serve());
    let rows: String = (0..150).map(|number| format!("L{number:03},USD,50\n")).collect();
    let (headers, table) =
        ([("Authorization", &*token), ("Idempotency-Key", "k")], format!("line,currency,balance\n{rows}"));
    let import = || server.call("POST", "/api/v1/imports?mode=set", &headers, table.as_bytes());
    let blocks = [block(&ledger, "lines", "id", "'L120'"), block(&ledger, "jobs", "failures", "1")];
    assert_eq!(import().status, 503);
    blocks.into_iter().for_each(|unblock| unblock());
    ledger.replay(&[spend("1", "L001", "30")]);
    assert_eq!(row(&import().ok(), "added"), "150");
    assert_eq!((ledger.balances().len(), ledger.balances().remove(1)), (150, "L001 20.00".to_owned()));
}

#[test]
fn the_console_warns_before_it_gives_a_file_with_half_done_work() {
    let ledger = Ledger::new();
    ledger.user("ann", "view");
    let _for_good = block(&ledger, "lines", "id", "'L100'");
    ledger.refuses(&["import", file(&ledger, &credits(101))], "failed");
    let server = ledger.serve();
    let ann = server.staff("ann");
    for page in ["report-file?format=csv", "lines?_format=csv"] {
        ann.get(page).says(200, "not final").says(200, "Download it anyway");
        assert!(ann.get(&format!("{page}&_anyway=true")).header("content-disposition").contains(".csv"));
    }
}

#[test]
fn an_erasure_reaches_the_rows_of_an_import_that_is_set_aside() {
    let ledger = Ledger::new();
    ledger.replay(&[]);
    let unblock = block(&ledger, "lines", "id", "'L100'");
    let rows: String = (0..101).map(|number| format!("L{number:03},USD,1,for p{number}@example.com\n")).collect();
    ledger.refuses(&["import", ledger.file("a.csv", format!("upstream_id,currency,amount,note\n{rows}"))], "failed");
    ledger.ok(&["erase", "--email", "p100@example.com"]);
    unblock();
    assert_eq!(ledger.rows(&["history", "L100"], "note"), ["[erased]"]);
}

#[test]
fn verify_finds_a_job_or_its_discrepancy_missing() {
    for (damage, finding) in
        [("jobs", "jobs that post a line"), ("discrepancies WHERE kind = 'job_failed'", "job_failed")]
    {
        let mut ledger = Ledger::new();
        ledger.should_hold = false;
        ledger.replay(&orders(210));
        let _for_good = block(&ledger, "entries", "order_id", "'205'");
        ledger.ok(&["line", "create", "A", "--currency", "USD"]);
        database::execute(&ledger.url, &format!("DELETE FROM {damage}")).unwrap();
        // Or the job's next failure would open it again.
        let _for_good = (damage != "jobs").then(|| block(&ledger, "discrepancies", "kind", "'job_failed'"));
        let run = ledger.run(&["verify"]);
        assert!(run.code == 1 && (run.out + &run.err).contains(finding), "{damage}");
    }
}

/// A grant of 1,000 has expired whole, and 250 that was spent before then is posted with the expiry's correction deferred.
fn with_deferred_expiry() -> Ledger {
    let ledger = Ledger::with(&["A,,USD,1000,2026-01-01,2026-06-01", "OK,,USD,10,2026-07-01"]);
    // The replay fails after one full batch, before it reads anything.
    let unblock = block(&ledger, "events", "id", "251");
    ledger.refuses(&["replay", ledger.events_file(&orders(251))], "cut");
    unblock();
    assert_eq!(database::texts(&ledger.url, "SELECT id AS text FROM lines WHERE balance = -25000"), ["A"]);
    ledger
}

#[test]
fn a_closing_recomputes_what_was_deferred_after_its_last_read() {
    let ledger = with_deferred_expiry();
    // As if it were deferred a little later than any read before the closing's own write.
    let later =
        "UPDATE lines SET next_due = next_due + 600000000, computed_at = computed_at + 600000000 WHERE id = 'A'";
    database::execute(&ledger.url, later).unwrap();
    let set = ledger.file("set.csv", "upstream_id,currency,balance\nA,USD,0\n");
    ledger.refuses(&["import", set, "--mode", "set"], "not final yet");
    ledger.ok(&["close", "2026-06-30"]);
    assert_eq!(ledger.totals(&["--to", "2026-06-30"]), "0.00 1000.00 250.00 0.00 750.00 0.00 0.00");
}

#[test]
fn a_line_whose_recompute_always_fails_blocks_no_read() {
    let ledger = with_deferred_expiry();
    let unblock = block(&ledger, "entries", "amount", "25000");
    assert!(ledger.balances().contains(&"OK 10.00".to_owned()));
    assert!(kinds(&ledger).contains(&"job_failed A".to_owned()));
    unblock();
    assert_eq!((ledger.balances(), kinds(&ledger)), (vec!["A 0.00".to_owned(), "OK 10.00".to_owned()], Vec::new()));
}

#[test]
fn an_undo_that_0_2_0_left_unfinished_is_finished() {
    let ledger = stored("0.2.0");
    let effect = "FROM effects WHERE line_id = 'SC-1002' AND effect LIKE '%froze%'";
    database::execute(&ledger.url, &format!("INSERT INTO undos SELECT action, 17, 0 {effect}")).unwrap();
    assert_eq!(ledger.rows(&["balances", "--line", "SC-1002"], "frozen"), ["false"]);
    assert!(database::texts(&ledger.url, "SELECT kind AS text FROM jobs").is_empty());
}

#[test]
fn an_import_and_a_backlog_that_0_2_0_left_unfinished_are_finished() {
    let ledger = stored("0.2.0");
    let rows = r#"[{"row":2,"line_id":"NEW","customer_id":null,"website_id":null,"currency":"USD","amount":700,
        "issued_at":"2026-09-21T00:00:00Z","expires_at":null,"note":null,"key":"k-1","cut_over":null}]"#;
    let chunk = hex::encode(zstd::bulk::compress(rows.as_bytes(), 1).unwrap());
    let chunk = if ledger.url.starts_with("postgres") { format!("'\\x{chunk}'") } else { format!("x'{chunk}'") };
    for statement in [
        &*format!(
            "INSERT INTO import_chunks (id, action, author, compressed)
             SELECT 1, MAX(id), 'ann', {chunk} FROM actions WHERE action = 'import'"
        ),
        "UPDATE lines SET is_behind = 1 WHERE id = 'SC-1001'",
        "INSERT INTO backlog (line_id, author, after_memo, last_memo, after_entry, last_entry)
         VALUES ('SC-1001', 'ann', 0, 999, 0, 999)",
    ] {
        database::execute(&ledger.url, statement).unwrap();
    }
    assert!(ledger.balances().contains(&"NEW 7.00".to_owned()));
    let left = "SELECT kind AS text FROM jobs UNION SELECT id FROM lines WHERE is_reposting = 1";
    assert!(database::texts(&ledger.url, left).is_empty());
}
