//! Closing the books, and news that comes afterwards.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::support::events::{delayed, order, spend};
use crate::support::{Ledger, database, row, rows};

const MARCH: [&str; 4] = ["--from", "2026-03-01", "--to", "2026-03-31"];

fn report_files(ledger: &Ledger, period: &[&str]) -> Vec<Vec<u8>> {
    let file = |format: &str| {
        ledger.ok(&[&["report", "--format", format, "-o", "report"], period].concat());
        std::fs::read(ledger.path("report")).unwrap()
    };
    ["json", "text", "csv", "html", "xlsx"].map(file).into()
}

fn unguard(ledger: &Ledger, table: &str) -> String {
    if database::is_postgres(&ledger.url) {
        format!("DROP TRIGGER {table}_no_change ON {table};")
    } else {
        ["update", "delete"].map(|what| format!("DROP TRIGGER {table}_no_{what};")).concat()
    }
}

#[test]
fn a_closed_report_keeps_its_bytes_in_every_format() {
    let ledger = Ledger::with_fixtures();
    let (checked, part) = (ledger.json(&[&["report"], &MARCH[..]].concat()), ["--to", "2026-03-12"]);
    let part_checked = ledger.json(&[&["report"], &part[..]].concat());
    ledger.ok(&["close", "2026-03-31"]);
    let closed = [report_files(&ledger, &MARCH), report_files(&ledger, &part)];
    assert_eq!(
        closed.each_ref().map(|files| serde_json::from_slice::<Value>(&files[0]).unwrap()),
        [checked, part_checked]
    );

    ledger.import(&["SC-1099,C-9,USD,50,2026-03-02"]);
    ledger.replay(&[
        spend("1", "SC-1002", "7"),
        spend("2", "NEW", "1"),
        delayed("reminder", "3", "2026-03-20T00:00:00Z"),
    ]);
    ledger.replay(&[order("7010").with("currency", "BRL").placed("2026-03-27T09:00:00Z").created()]);
    ledger.ok(&["close", "2026-04-30"]);
    assert!([report_files(&ledger, &MARCH), report_files(&ledger, &part)] == closed);
    assert_eq!(
        rows(&ledger.json(&["report", "--to", "2026-04-30"])["discrepancies"], "upstreamId"),
        ["SC-1006", "SC-1005", "NEW"]
    );
}

#[test]
fn late_news_posts_on_the_first_open_day_with_its_true_date() {
    let ledger = Ledger::with(&["A,7,USD,30,2026-03-01,2026-03-15", "A,7,USD,50,2026-03-01"]);
    ledger.ok(&["close", "2026-03-31"]);
    assert!(ledger.json(&["report"]).get("lateNews").is_none() && !ledger.ok(&["report"]).contains("LATE NEWS"));
    ledger.replay(&[spend("1", "A", "12")]);
    let (fields, april) = ("kind amount happenedAt effectiveAt", ["--from", "2026-04-01", "--to", "2026-04-30"]);
    let late = [
        "redemption -12.00 2026-03-10T09:00:00Z 2026-04-01T00:00:00Z",
        "expiry 12.00 2026-03-15T23:59:59.999999Z 2026-04-01T00:00:00Z",
    ];
    assert_eq!(ledger.rows(&["history", "--late"], fields), late);
    assert_eq!(rows(&ledger.json(&[&["report"], &april[..]].concat())["lateNews"]["entries"], fields), late);
    assert!(ledger.ok(&["report"]).contains("LATE NEWS"));
    assert!(ledger.ok(&["history", "A"]).contains("2026-03-10 09:00"));
    assert_eq!(ledger.totals(&MARCH), "0.00 80.00 0.00 0.00 30.00 0.00 50.00");
    assert_eq!(ledger.totals(&april), "50.00 0.00 12.00 0.00 -12.00 0.00 50.00");
}

#[test]
fn a_day_closes_once_when_it_is_over_and_says_who_closed_it() {
    let ledger = Ledger::with(&["A,7,USD,30,2026-03-01"]);
    ledger.refuses(&["close", "2999-01-01"], "is not over yet in UTC");
    let first = ledger.json(&["close", "2026-03-31", "--by", "dana"]);
    assert_eq!(row(&first, "number through closedBy"), "1 2026-03-31 dana");
    ledger.refuses(&["close", "2026-03-30"], "already closed, by the closing through 2026-03-31");

    let (token, server) = (ledger.token("finance", "process"), ledger.serve());
    let close = |day: &str| server.api(&token, "POST /api/v1/closings", json!({ "through": day })).ok();
    assert_eq!(close("2026-03-31"), first);
    let racing = std::thread::scope(|scope| {
        [(); 3].map(|()| scope.spawn(|| close("2026-04-30"))).map(|one| one.join().unwrap())
    });
    let listed = server.api(&token, "GET /api/v1/closings", Value::Null).ok();
    assert!(racing.iter().all(|reply| listed["data"] == json!([first, reply])));
    assert_eq!(ledger.rows(&["actions"], "action author")[1..3], ["close dana", "create_token tester"]);
}

#[test]
fn an_expiry_that_nobody_has_looked_at_is_posted_before_the_close() {
    let ledger = Ledger::with(&["A,7,USD,30,2026-03-01,2999-01-01"]);
    // As if the grant had run out while the ledger lay untouched.
    let at = "2026-03-20T00:00:00Z".parse::<jiff::Timestamp>().unwrap().as_microsecond();
    database::execute(&ledger.url, &format!("UPDATE grants SET expires_at = {at}; UPDATE lines SET next_due = {at}"))
        .unwrap();
    ledger.ok(&["close", "2026-03-31"]);
    assert_eq!(ledger.totals(&MARCH), "0.00 30.00 0.00 0.00 30.00 0.00 0.00");
}

#[test]
fn books_that_do_not_hold_are_not_closed() {
    let mut ledger = Ledger::with(&["A,7,USD,30,2026-03-01"]);
    ledger.should_hold = false;
    database::execute(&ledger.url, "UPDATE lines SET balance = 1").unwrap();
    ledger.refuses(&["close", "2026-03-31"], "nothing was closed, because the books do not hold");
    assert!(ledger.rows(&["closings"], "number").is_empty());
}

#[test]
fn a_digest_holds_as_the_journal_grows_and_for_no_other_journal() {
    let [ledger, mut other] = ["30", "31"].map(|amount| Ledger::with(&[&format!("A,7,USD,{amount},2026-03-01")]));
    let digest = row(&ledger.json(&["close", "2026-03-31"]), "digest");
    assert!(digest.starts_with("1-"));
    ledger.replay(&[spend("1", "A", "5")]);
    ledger.ok(&["verify", "--digest", &digest]);
    other.refuses(&["verify", "--digest", &digest], "the digest that was given");
    other.refuses(&["verify", "--digest", &digest.replace("1-", "9-")], "but the journal gives 1-");
    assert_eq!(ledger.run(&["verify", "--digest", "1-abc"]).code, 2);

    other.ok(&["close", "2026-03-31"]);
    other.should_hold = false;
    let forge = format!("UPDATE closings SET digest = '{digest}'");
    assert!(database::execute(&other.url, &forge).unwrap_err().to_string().contains("append-only"));
    database::execute(&other.url, &(unguard(&other, "closings") + &forge)).unwrap();
    other.refuses(&["verify"], "the digest of closing 1");
}

#[test]
fn verify_names_a_period_that_was_opened_again() {
    let mut ledger = Ledger::with(&["A,7,USD,30,2026-03-01"]);
    ledger.ok(&["close", "2026-03-31"]);
    ledger.should_hold = false;
    database::execute(&ledger.url, "UPDATE ledger SET first_open = 0").unwrap();
    ledger.refuses(&["verify"], "the first open moment");
    ledger.replay(&[spend("1", "A", "5")]);
    ledger.refuses(&["verify"], "closing 1: the number of entries added to its period");
}

#[test]
fn closing_fixes_the_zone_even_for_a_server_that_is_already_running() {
    let mut ledger = Ledger::with(&["A,7,USD,30,2026-03-01T12:00:00Z"]);
    let (token, in_utc) = (ledger.token("finance", "process"), ledger.serve());
    ledger.set("TIMEZONE", "Asia/Tokyo");
    ledger.ok(&["close", "2026-03-31"]);
    ledger.refuses(&["report", "--timezone", "UTC"], "the books were closed in Asia/Tokyo");
    in_utc.deliver(&spend("1", "A", "5")).ok();
    assert_eq!(ledger.rows(&["history", "--late"], "effectiveAt"), ["2026-03-31T15:00:00Z"]);
    let report = in_utc.api(&token, "GET /api/v1/report?to=2026-03-31", Value::Null).ok();
    assert_eq!(report, ledger.json(&["report", "--to", "2026-03-31"]));
    assert_eq!(report["currencies"][0]["closing"], "30.00");
}

/// One snapshot of an order of January to March: placed, refunded in part, cancelled, reminded or expired.
fn news() -> impl Strategy<Value = Value> {
    (0..8_usize, 0..5, 0..40_usize, 1..25_u32).prop_map(|(number, what, later, refund)| {
        let day = |days: usize| format!("2026-{:02}-{:02}T23:30:00Z", 1 + days / 28, 1 + days % 28);
        let (id, then) = (number.to_string(), day(number * 9 + later));
        let (line, currency) = [("A", "USD"), ("B", "JPY"), ("A", "USD"), ("LATER", "USD")][number % 4];
        let placed = order(&id).with("currency", currency).placed(&day(number * 9)).with("state", "pending_payment");
        let placed = placed.credit(line, "20");
        match what {
            0 => placed.created(),
            1 => {
                placed.reversed("refunds", &refund.to_string(), &then).state("complete", &then).event("order.refunded")
            }
            2 => placed.state("cancelled", &then).event("order.cancelled"),
            3 => delayed("reminder", &id, &then),
            _ => delayed("expired", &id, &then),
        }
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("PROPTEST_CASES").map_or(6, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(2026),
        max_shrink_iters: 30,
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_late_event_changes_a_closed_period_and_each_closing_is_the_next_opening(
        batches in prop::collection::vec(prop::collection::vec(news(), 1..9), 4),
        zone in prop::sample::select(vec!["UTC", "America/New_York", "Asia/Kathmandu"]),
    ) {
        let credits = ["A,7,USD,45,2026-01-01,2026-02-10", "A,7,USD,30,2026-01-15", "B,8,JPY,35,2026-01-01,2026-03-05"];
        let [ledger, timely] = [(); 2].map(|()| {
            let mut ledger = Ledger::new();
            ledger.set("TIMEZONE", zone);
            ledger.import(&credits);
            ledger
        });
        let months = [["01-01", "01-31"], ["02-01", "02-28"], ["03-01", "03-31"], ["04-01", "05-31"]];
        let months = months.map(|days| days.map(|day| format!("2026-{day}")));
        let report = |[from, to]: &[String; 2]| ledger.json(&["report", "--from", from, "--to", to]);
        let mut closed = Vec::new();
        for (month, batch) in months.iter().zip(&batches) {
            ledger.replay(batch);
            if closed.len() == 2 {
                for books in [&ledger, &timely] {
                    books.import(&["LATER,9,USD,25,2026-01-05,2026-03-20"]);
                }
            }
            closed.push(report(month));
            ledger.ok(&["close", &month[1]]);
        }
        prop_assert_eq!(&months.iter().map(report).collect::<Vec<_>>(), &closed);

        let owed = |list: &Value, field: &str| {
            let mut amounts = rows(list, &format!("currency {field}"));
            amounts.retain(|amount| !amount.ends_with(" 0") && !amount.ends_with(" 0.00"));
            amounts
        };
        for pair in closed.windows(2) {
            prop_assert_eq!(owed(&pair[0]["currencies"], "closing"), owed(&pair[1]["currencies"], "opening"));
        }
        for ([_, last_day], report) in months.iter().zip(&closed) {
            let liability = ledger.json(&["liability", "--as-of", last_day]);
            prop_assert_eq!(owed(&liability["totals"], "liability"), owed(&report["currencies"], "closing"));
            // What the grants leave unexplained can only be a line that is below zero.
            let mut overdrawn = rows(&liability["byAge"], "age amount");
            overdrawn.retain(|part| part.starts_with("overdrawn"));
            let is_overdrawn = ledger.rows(&["balances", "--as-of", last_day], "balance").concat().contains('-');
            prop_assert!(overdrawn.iter().all(|part| part.contains('-')) && overdrawn.is_empty() != is_overdrawn);
        }
        timely.replay(&batches.concat());
        prop_assert_eq!(&ledger.json(&["report"])["currencies"], &timely.json(&["report"])["currencies"]);
    }
}
