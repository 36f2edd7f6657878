//! `import`

use std::process::Stdio;

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::json;

use crate::support::events::{order, spend};
use crate::support::{Ledger, database, eventually, row, rows};

/// One dollar on each of so many lines.
fn long_table(ledger: &Ledger, lines: usize, last_row: &str) -> &'static str {
    let rows: String = (0..lines).map(|number| format!("L{number},USD,1\n")).collect();
    ledger.file("long.csv", format!("upstream_id,currency,amount\n{rows}{last_row}"))
}

#[test]
fn rows_imported_before_are_skipped_and_equal_rows_of_one_file_are_not() {
    let ledger = Ledger::new();
    let counts = |rows: &[&str]| row(&ledger.import(rows), "added skipped newLines");
    assert_eq!(counts(&["007,c,USD,10", "007,c,USD,10", "B,,JPY,0"]), "3 0 2");
    assert_eq!(counts(&["B,,JPY,0", "007,c,USD,10.00", "007,c,usd,10"]), "0 3 0");
    assert_eq!(counts(&["007,c,USD,10", "007,c,USD,10", "007,c,USD,10", "007,,USD,5"]), "2 2 0");
    assert_eq!(ledger.rows(&["balances"], "upstreamId customerId balance"), ["007 c 35.00", "B null 0"]);
}

#[test]
fn one_bad_row_is_named_and_nothing_is_imported() {
    let ledger = Ledger::with(&["A,ann,USD,10"]);
    for (bad, why) in [
        ("B,,USD,-1", "is negative"),
        ("B,,JPY,1.5", "more decimals than JPY"),
        ("B,,ZZZ,1", "ZZZ"),
        (",,USD,1", "upstream_id"),
        ("B,,USD,1,03/04/2026", "--dates"),
        ("B,,USD,1,2026-02-01,2026-01-31", "expires before it is issued"),
        ("A,,EUR,1", "line \"A\" is in USD, not EUR"),
        ("N,,EUR,1", "line \"N\" is in USD, not EUR"),
        ("A,bob,USD,1", "belongs to customer \"ann\""),
    ] {
        let run = ledger.refuses(&["import", ledger.credits_file(&["N,,USD,5", bad])], why);
        assert!(run.err.contains("credits.csv, row 3"), "{}", run.err);
    }
    assert_eq!(ledger.balances(), ["A 10.00"]);
}

#[test]
fn a_missing_file_is_named_and_makes_no_ledger() {
    let ledger = Ledger::new();
    ledger.refuses(&["import", "absent.csv"], "absent.csv");
    ledger.refuses(&["balances"], "does not exist");
}

#[test]
fn a_dry_run_shows_what_would_change_and_changes_nothing() {
    let ledger = Ledger::new();
    let args = ["import", "--dry-run", ledger.credits_file(&["A,ann,USD,10,2026-01-01", "A,,USD,2.50"])];
    assert!(ledger.ok(&args).contains("would add 2 rows and 1 new line;"));
    ledger.refuses(&["balances"], "does not exist");
    ledger.replay(&[spend("1", "A", "4")]);
    let planned = ledger.json(&args);
    assert_eq!(row(&planned, "added waitingOrders totals"), r#"2 1 [{"amount":"12.50","currency":"USD"}]"#);
    assert_eq!(rows(&planned["rows"], "row newLine amount"), ["2 true 10.00", "3 false 2.50"]);
    assert_eq!((ledger.json(&["balances"]), ledger.json(&["actions"])), (json!([]), json!([])));
}

#[test]
fn a_balance_as_of_a_time_takes_only_what_happened_since() {
    let ledger = Ledger::new();
    let earlier = order("1").credit("A", "30").reversed("refunds", "4", "2026-03-31T23:59:59Z");
    ledger.replay(&[earlier.reversed("refunds", "5", "2026-04-02T00:00:00Z").created()]);
    ledger.ok(&["import", "--as-of", "2026-04-01", ledger.credits_file(&["A,,USD,74"])]);
    ledger.replay(&[order("2").placed("2026-04-01T00:00:00Z").credit("A", "10").created(), spend("3", "A", "1")]);
    assert_eq!(ledger.totals(&["--from", "2026-04-01"]), "0.00 74.00 10.00 5.00 0.00 0.00 69.00");
    assert_eq!(row(&ledger.json(&["report"])["tieOut"][0], "reported posted beforeCutOver"), "32.00 5.00 27.00");

    ledger.refuses(
        &["import", "--as-of", "2026-05-01", ledger.credits_file(&["A,,USD,69"])],
        "already exists with the cut-over",
    );
    ledger.refuses(&["import", "--as-of", "2999-01-01", ledger.credits_file(&["B,,USD,1"])], "in the future");
}

#[test]
fn a_workbook_keeps_its_ids_amounts_and_dates() {
    let (ledger, mut workbook) = (Ledger::new(), Workbook::new());
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "Store credit, March").unwrap();
    sheet.write_row(2, 0, ["Upstream ID", "Currency", "Amount", "Expires"]).unwrap();
    sheet.write_row(3, 0, ["007", "EUR"]).unwrap().write(3, 2, 1240.1).unwrap();
    let (day, as_day) = (ExcelDateTime::from_ymd(2099, 4, 3).unwrap(), Format::new().set_num_format("dd/mm/yyyy"));
    sheet.write_with_format(3, 3, day, &as_day).unwrap();
    ledger.ok(&["import", ledger.file("credits.xlsx", workbook.save_to_buffer().unwrap())]);
    assert_eq!(
        ledger.rows(&["credit", "list"], "upstreamId amount expiresAt"),
        ["007 1240.10 2099-04-03T23:59:59.999999Z"]
    );
}

#[test]
fn magecredits_list_goes_on_each_customers_line_or_makes_one() {
    let ledger = Ledger::with(&["A,41,USD,1"]);
    let item = |customer, website, amount| json!({ "customer_id": customer, "website_id": website, "amount": amount, "base_currency_code": null });
    let list = json!([item("41", "1", "12.5000"), item("42", "1", "3.0000"), item("42", "2", "4.0000")]).to_string();
    let run = ledger.run_with_input(&["import", "-"], list.as_bytes());
    assert!(run.code == 1 && run.err.contains("--currency"), "{run:?}");
    for _ in 0..2 {
        assert_eq!(ledger.run_with_input(&["import", "-", "--currency", "USD"], list.as_bytes()).code, 0);
        assert_eq!(ledger.balances(), ["42-USD 3.00", "42-USD-2 4.00", "A 13.50"]);
    }
}

#[test]
fn a_long_table_is_all_or_nothing_too() {
    let ledger = Ledger::new();
    ledger.replay(&[spend("1", "L700", "0.25")]);
    ledger.refuses(&["import", long_table(&ledger, 800, "L0,EUR,1")], "row 802");
    assert_eq!(ledger.json(&["balances"]), json!([]));
    let imported = ledger.json(&["import", long_table(&ledger, 800, "L0,USD,1")]);
    assert_eq!(row(&imported, "added newLines waitingOrders"), "801 800 1");
    assert_eq!(ledger.totals(&[]), "0.00 801.00 0.25 0.00 0.00 0.00 800.75");
}

#[test]
fn an_import_that_is_killed_midway_is_whole_for_the_next_command() {
    let ledger = Ledger::with(&["A,,USD,0"]);
    let file = long_table(&ledger, 3000, "");
    let mut import = ledger.command(&["import", file]).stdout(Stdio::null()).spawn().unwrap();
    // Fails while the condition is false, on either database.
    let holds = |condition: &str| {
        let sql = format!("SELECT abs(-9223372036854775807 - CASE WHEN {condition} THEN 0 ELSE 1 END)");
        database::execute(&ledger.url, &sql).is_ok()
    };
    eventually("some rows are posted", || holds("EXISTS (SELECT 1 FROM entries)"));
    import.kill().and_then(|()| import.wait()).unwrap();
    assert!(holds("EXISTS (SELECT 1 FROM jobs)"), "it ended before it was killed");

    assert_eq!(ledger.totals(&[]), "0.00 3000.00 0.00 0.00 0.00 0.00 3000.00");
    assert_eq!(row(&ledger.json(&["import", file]), "added skipped"), "0 3000");
}

#[test]
fn two_imports_of_one_table_at_once_add_it_once() {
    let ledger = Ledger::new();
    let args = ["import", long_table(&ledger, 600, "")];
    std::thread::scope(|scope| [(); 2].map(|()| scope.spawn(|| ledger.ok(&args))).map(|import| import.join().unwrap()));
    assert_eq!(ledger.totals(&[]), "0.00 600.00 0.00 0.00 0.00 0.00 600.00");
}

#[test]
fn a_line_that_was_made_first_still_takes_the_cut_over_of_its_first_credit() {
    let ledger = Ledger::new();
    ledger.ok(&["line", "create", "A", "--currency", "USD"]);
    ledger.replay(&[spend("1", "A", "30"), order("2").placed("2026-04-02T00:00:00Z").credit("A", "5").created()]);
    ledger.ok(&["import", "--as-of", "2026-04-01", ledger.credits_file(&["A,,USD,70", "A,,USD,1"])]);
    assert_eq!(ledger.balances(), ["A 66.00"]);
    assert_eq!(row(&ledger.json(&["report"])["tieOut"][0], "reported posted beforeCutOver"), "35.00 5.00 30.00");
}

#[test]
fn a_row_that_looks_edited_or_a_cut_over_that_comes_too_late_gets_a_warning() {
    let ledger = Ledger::with(&["A,,USD,10,2026-03-01"]);
    let outcome = |rows: &[&str]| row(&ledger.import(rows), "added skipped warnings");
    assert_eq!(outcome(&["A,,USD,10,2026-03-01 00:00"]), "0 1 []");
    assert_eq!(outcome(&["A,,USD,10,2026-03-01", "A,,USD,10,2026-03-02"]), "1 1 []");
    assert!(outcome(&["A,,USD,10,2026-03-01,2099-01-01"]).contains("1 row (2): the line and amount are those of"));
    let again = ledger.ok(&["import", "--as-of", "2026-04-01", ledger.credits_file(&["A,,USD,10,2026-03-01"])]);
    assert!(again.contains("which --as-of does not change"), "{again}");
}

#[test]
fn lines_with_many_waiting_orders_are_posted_in_several_writes() {
    let ledger = Ledger::new();
    ledger.replay(&(0..600).map(|id| spend(&id.to_string(), ["A", "B"][id % 2], "1")).collect::<Vec<_>>());
    assert_eq!(ledger.import(&["A,,USD,400,2026-01-01", "B,,USD,300,2026-01-01"])["waitingOrders"], 600);
    assert_eq!(ledger.balances(), ["A 100.00", "B 0.00"]);
    let times = ledger.rows(&["history", "--kind", "redemption"], "recordedAt");
    assert_eq!(Vec::from_iter(times.chunk_by(|a, b| a == b).map(<[_]>::len)), [200, 100, 200, 100]);
}

#[test]
fn accepted_rows_that_can_never_post_become_discrepancies_and_block_nothing() {
    let mut ledger = Ledger::with(&["A,,USD,1,2026-01-01"]);
    ledger.should_hold = false;
    database::execute(&ledger.url, &format!("UPDATE totals SET amount = {}", i64::MAX - 20_000)).unwrap();
    let rows: Vec<String> = (0..201).map(|number| format!("L{number},,USD,1,2026-01-01")).collect();
    ledger.import(&rows.iter().map(String::as_str).collect::<Vec<_>>());
    assert_eq!(ledger.rows(&["discrepancies"], "kind upstreamId"), ["import_conflict L200"]);
    assert_eq!(ledger.balances().len(), 201);

    // What the discrepancy advises.
    database::execute(&ledger.url, "UPDATE totals SET amount = 0").unwrap();
    ledger.ok(&["credit", "add", "1", "--line", "L200", "--currency", "USD", "--reason", "left out"]);
    ledger.ok(&["discrepancies", "resolve", &ledger.rows(&["discrepancies"], "id")[0], "--note", "added"]);
    assert_eq!((ledger.balances().len(), ledger.json(&["discrepancies"])), (202, json!([])));
}

#[test]
fn full_width_figures_are_read_and_a_note_has_the_usual_limit() {
    let ledger = Ledger::new();
    ledger.import(&["A,,ＪＰＹ,１２００"]);
    assert_eq!(ledger.balances(), ["A 1200"]);
    let long = format!("upstream_id,currency,amount,note\nA,JPY,1,{}\n", "n".repeat(2001));
    ledger.refuses(&["import", ledger.file("long.csv", long)], "row 2, column \"note\": it is longer than 2000");
}
