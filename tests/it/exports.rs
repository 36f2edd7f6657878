//! The workbook, the page, the journal and the events, as other programs read them.

use std::process::Command;

use calamine::{Data, Reader, Xlsx};
use serde_json::Value;

use crate::support::events::{order, spend};
use crate::support::{FIXTURES, Ledger, database, rows};

const ODD_LINE: &str = "=1+1 <b>; date:2020-01-01,  x";
const ODD_NOTE: &str = "sorry\n2026-01-01 forged\n    liabilities:store credit  9 USD\n    other ; [2020/1/1]";

/// The fixtures, with three decimals, late news and text that tries to be more than text.
fn awkward_ledger() -> Ledger {
    let ledger = Ledger::with_fixtures();
    let credits = format!(
        "upstream_id,currency,amount,issued,note\n007,KWD,1.250,2026-03-01,\n\"{ODD_LINE}\",USD,1234.50,2026-03-01,\"{ODD_NOTE}\"\n"
    );
    ledger.ok(&["import", ledger.file("odd.csv", credits), "--decimal", "point"]);
    ledger.ok(&["close", "2026-03-15"]);
    ledger.replay(&[order("0042").with("currency", "KWD").credit("007", "0.125").created(), spend("9", ODD_LINE, "1")]);
    ledger
}

fn hledger(ledger: &Ledger, args: &[&str]) -> String {
    let mut command = Command::new("hledger");
    let output = command.env("LC_ALL", "C.UTF-8").arg("-f").arg(ledger.path("journal")).args(args).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs hledger"]
fn hledger_finds_the_reports_closing_liability_in_each_currency() {
    let ledger = awkward_ledger();
    for period in [&[][..], &["--to", "2026-03-15"], &["--from", "2026-03-16", "--to", "2026-03-31"]] {
        ledger.ok(&[&["export", "journal", "--format", "hledger", "-o", "journal"], period].concat());
        hledger(&ledger, &["check", "accounts", "commodities", "ordereddates"]);
        let balance = hledger(&ledger, &["balance", "^liabilities", "--invert", "--no-total", "--format", "%(total)"]);
        let closing = rows(&ledger.json(&[&["report"], period].concat())["currencies"], "closing currency");
        assert_eq!(balance.lines().map(str::trim).collect::<Vec<_>>(), closing);
    }
    ledger.ok(&["export", "journal", "-o", "journal", "--liability-account", "2400 Guthaben für Kunden"]);
    assert!(hledger(&ledger, &["balance", "2400", "cur:KWD"]).contains("-1.125 KWD  2400 Guthaben für Kunden"));
    assert_eq!(hledger(&ledger, &["tags"]), "happened\nline\nnote\norder\n");
    assert_eq!(hledger(&ledger, &["descriptions"]), "expiry\nissue\nredemption\nreturn\n");
}

#[test]
fn the_journal_keeps_text_on_its_line_and_refuses_account_names_that_would_be_misread() {
    let ledger = awkward_ledger();
    let journal = ledger.ok(&["export", "journal"]);
    assert!(
        journal
            .contains("issue  ; line:%3D1+1 %3Cb%3E%3B date%3A2020-01-01%2C %20x, note:sorry%0A2026-01-01 forged%0A")
    );
    assert!(journal.contains("redemption  ; line:007, order:0042, happened:2026-03-10\n"));
    let has_opening = |flags: &[&str]| {
        ledger.ok(&[&["export", "journal", "--from", "2026-03-16"], flags].concat()).contains("opening")
    };
    assert!(has_opening(&[]) && !has_opening(&["--no-opening"]));
    for name in ["two  spaces", "(virtual)", "a;b", "a\u{a0}b"] {
        assert_eq!(ledger.refuses(&["export", "journal", "--issued-account", name], "issuedAccount").out, "");
    }
    ledger.refuses(&["export", "journal", "--expired-account", "liabilities:store credit"], "cancel themselves");
}

#[test]
fn the_csv_journal_has_a_debit_and_a_credit_row_for_each_entry() {
    let mut ledger = Ledger::with(&["=A,7,USD,30,2026-03-01"]);
    ledger.replay(&[spend("1", "=A", "12.5")]);
    ledger.set("LIABILITY_ACCOUNT", "2400");
    let wanted = "\
entry,date,account,debit,credit,currency,kind,upstream_id,order_id,happened_on,note
1,2026-03-01,6100,30.00,,USD,issue,'=A,,2026-03-01,
1,2026-03-01,2400,,30.00,USD,issue,'=A,,2026-03-01,
2,2026-03-10,2400,12.50,,USD,redemption,'=A,1,2026-03-10,
2,2026-03-10,assets:store credit clearing,,12.50,USD,redemption,'=A,1,2026-03-10,
";
    assert_eq!(ledger.ok(&["export", "journal", "--format", "csv", "--issued-account", "6100"]), wanted);
}

#[test]
fn the_workbook_has_a_sheet_for_each_section_with_real_numbers_and_dates_and_ids_as_text() {
    let ledger = awkward_ledger();
    ledger.ok(&["report", "--format", "xlsx", "-o", "report.xlsx"]);
    let mut workbook: Xlsx<_> = calamine::open_workbook(ledger.path("report.xlsx")).unwrap();
    let names =
        ["Liability", "Tie-out to Digital River", "Late news", "Open discrepancies", "Delayed payments", "Entries"];
    assert_eq!(workbook.sheet_names(), names);
    assert!(names.iter().all(|name| workbook.worksheet_formula(name).unwrap().is_empty()));
    let mut table =
        |name: &str| workbook.worksheet_range(name).unwrap().rows().skip(3).map(<[Data]>::to_vec).collect::<Vec<_>>();
    let text = |text: &str| Data::String(text.to_owned());

    let liability = table("Liability");
    let closing: Vec<&Data> = liability.iter().map(|row| &row[7]).collect();
    assert_eq!(*closing[0], text("Closing"));
    assert!(closing[1..].iter().copied().eq(&[15.0, 40.0, 5000.0, 1.125, 1309.5].map(Data::Float)));
    let entries = table("Entries");
    assert_eq!(entries.len() - 1, ledger.rows(&["history"], "entry").len());
    let late = entries.iter().find(|row| row[6] == text("0042")).unwrap();
    assert_eq!(late[2..5], [text("007"), text("redemption"), Data::Float(-0.125)]);
    // 16 March 2026, in days since the end of 1899.
    assert!(matches!(&late[1], Data::DateTime(day) if day.as_f64() == 46097.0));
    assert!(entries.iter().any(|row| row[2] == text(ODD_LINE)));

    ledger.ok(&["balances", "--format", "xlsx", "-o", "balances.xlsx"]);
    let mut workbook: Xlsx<_> = calamine::open_workbook(ledger.path("balances.xlsx")).unwrap();
    assert_eq!(workbook.worksheets()[0].1.height(), 9);
    assert_eq!(
        ledger.json(&["compare", "balances.xlsx", "--balances", "--column", "upstream_id=Line"]),
        serde_json::json!([])
    );
}

#[test]
fn the_page_needs_no_other_file_and_keeps_markup_as_text() {
    let page = awkward_ledger().ok(&["report", "--format", "html"]);
    assert!(page.starts_with("<!DOCTYPE html>") && page.contains("@media print") && page.contains(">1,309.50</td>"));
    assert!(page.contains("=1+1 &lt;b&gt;; date"));
    assert!(["<b>", "<script", "src=", "href=", "url(", "@import"].iter().all(|outside| !page.contains(outside)));
}

#[test]
fn exported_events_have_no_secrets_and_replay_to_the_same_books() {
    let (ledger, copy) = (Ledger::with_fixtures(), Ledger::new());
    ledger.replay(&[spend("1", "SC-1001", "3"), undated_order()]);
    ledger.refuses(
        &["replay", ledger.file("bad.json", r#"{"type":"order.accepted","data":{"object":{}}}"#)],
        "unreadable",
    );
    let exported = ledger.ok(&["export", "events"]);
    assert!(!exported.contains("clientSecret") && !exported.contains("hush-hush"));
    assert_eq!(exported.lines().count(), ledger.rows(&["events"], "number").len());
    copy.refuses(
        &["replay", "--credits", &format!("{FIXTURES}/credits.csv"), copy.file("all.jsonl", &exported)],
        "unreadable",
    );
    for command in ["report", "balances", "notices", "memos"] {
        assert_eq!(copy.json(&[command]), ledger.json(&[command]), "{command}");
    }

    database::execute(&ledger.url, "DELETE FROM bodies WHERE event < 3").unwrap();
    let run = ledger.run(&["export", "events"]);
    assert!(run.code == 0 && run.err.contains("bodies were erased: 2"), "{run:?}");
    let reply = ledger.serve().api(&ledger.token("reader", "view"), "GET /api/v1/exports/events", Value::Null);
    assert_eq!(reply.text(), run.out);
    assert!(reply.headers["Riverledger-Warning"].to_str().unwrap().ends_with("erased: 2"));
}

/// It is dated by its receipt, which the export has to carry.
fn undated_order() -> Value {
    let mut event = spend("2", "SC-1001", "4");
    event.as_object_mut().unwrap().remove("createdTime");
    event["data"]["object"].as_object_mut().unwrap().remove("createdTime");
    event
}

#[test]
fn the_api_gives_the_same_files_as_the_commands() {
    let credits: Vec<String> = (0..2100).map(|line| format!("L{line},7,USD,1,2026-03-01")).collect();
    let ledger = Ledger::with(&credits.iter().map(String::as_str).collect::<Vec<_>>());
    ledger.ok(&["close", "2026-03-31"]);
    let (token, server) = (ledger.token("reader", "view"), ledger.serve());
    for (command, format, extension, media_type) in [
        (&["report"][..], "xlsx", "xlsx", "spreadsheetml"),
        (&["report"], "html", "html", "text/html"),
        (&["export", "journal"], "hledger", "journal", "text/plain"),
        (&["export", "journal"], "csv", "csv", "text/csv"),
    ] {
        let what = command.last().unwrap();
        ledger.ok(&[command, &["--to", "2026-03-31", "--format", format, "-o", "file"]].concat());
        let reply =
            server.api(&token, &format!("GET /api/v1/exports/{what}?to=2026-03-31&format={format}"), Value::Null);
        assert!(reply.bytes == std::fs::read(ledger.path("file")).unwrap(), "{format}");
        assert_eq!(
            reply.headers["Content-Disposition"],
            format!("attachment; filename=\"{what}-to-2026-03-31.{extension}\"")
        );
        assert!(reply.headers["Content-Type"].to_str().unwrap().contains(media_type));
    }
    assert_eq!(std::fs::read_to_string(ledger.path("file")).unwrap().lines().count(), 4201);
    server.api(&token, "GET /api/v1/exports/journal?from=2026-04-01&to=2026-03-01", Value::Null).refused(400, "from");
}

#[test]
fn a_refused_command_leaves_the_output_file_as_it_was() {
    let ledger = Ledger::with(&["A,7,USD,30"]);
    let file = ledger.file("march.xlsx", "earlier");
    let run = ledger.run(&["report", "-o", file]);
    assert!(run.code == 2 && run.err.contains("add --format xlsx"), "{run:?}");
    ledger.refuses(&["report", "--format", "xlsx", "-o", file, "--from", "2026-04-01", "--to", "2026-03-01"], "from");
    assert_eq!(std::fs::read_to_string(ledger.path(file)).unwrap(), "earlier");
    ledger.refuses(&["report", "-o", "nowhere/report.txt"], "nowhere/report.txt");
    ledger.ok(&["export", "events", "-o", file]);
    assert_eq!(std::fs::read_to_string(ledger.path(file)).unwrap(), "");
}
