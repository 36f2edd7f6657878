//! The reports beside the reconciliation, and tracing its totals.

use jiff::{SignedDuration, Timestamp};
use rust_decimal::Decimal;
use serde_json::Value;

use crate::support::events::{delayed, order, spend};
use crate::support::{Ledger, row, rows};

fn days_ago(days: i64) -> String {
    (Timestamp::now() - SignedDuration::from_hours(24 * days)).to_string()
}

#[test]
fn balances_are_given_as_of_any_day_and_page_past_empty_lines() {
    let ledger = Ledger::with_fixtures();
    let on = |day: &str| ledger.rows(&["balances", "--as-of", day, "--nonzero"], "upstreamId balance");
    assert!(on("2026-02-28").is_empty());
    assert_eq!(on("2026-03-01"), ["SC-1001 100.00", "SC-1002 25.00"]);
    assert_eq!(on("2026-03-31"), ledger.balances());

    let ledger =
        Ledger::with(&["A,1,USD,1,2026-04-01", "B,1,USD,2,2026-04-01", "C,1,USD,3,2026-03-01", "D,1,USD,4,2026-03-01"]);
    let (token, server) = (ledger.token("reader", "view"), ledger.serve());
    let page = server.api(&token, "GET /api/v1/lines?asOf=2026-03-31&nonzero=true&limit=1", Value::Null).ok();
    assert_eq!(
        (rows(&page["data"], "upstreamId"), row(&page, "hasMore nextCursor")),
        (vec!["C".to_owned()], "true C".to_owned())
    );
}

#[test]
fn the_liability_by_age_and_by_expiry_adds_up_with_reserved_and_overdrawn_credit() {
    let ledger = Ledger::with(&[
        "A,7,USD,100,2025-01-01",
        "A,7,USD,40,2026-03-01,2026-04-15",
        "B,8,USD,7,2026-02-28,2999-06-01",
        "C,9,USD,5,2026-03-01",
    ]);
    ledger.replay(&[spend("1", "A", "15"), spend("2", "C", "8")]);
    ledger.ok(&["reservation", "add", "6", "--line", "A", "--charge", "a=9"]);
    ledger.ok(&["credit", "debit", "2", "--line", "B", "--reason", "a mistake"]);

    let march = ledger.json(&["liability", "--as-of", "2026-03-31"]);
    let by_age = ["0 to 30 days 25.00", "31 to 90 days 7.00", "over 365 days 100.00", "overdrawn -3.00"];
    assert_eq!(rows(&march["byAge"], "age amount"), by_age);
    assert_eq!(
        rows(&march["byExpiry"], "expires amount"),
        ["2026-04 25.00", "2999-06 7.00", "never 100.00", "overdrawn -3.00"]
    );
    assert_eq!(march["totals"][0]["liability"], "129.00");
    assert!(ledger.totals(&["--to", "2026-03-31"]).ends_with(" 129.00"));

    let now = ledger.json(&["liability"]);
    assert_eq!(
        rows(&now["byExpiry"], "expires amount"),
        ["2999-06 5.00", "never 94.00", "reserved 6.00", "overdrawn -3.00"]
    );
    assert_eq!(now["totals"][0]["liability"], "102.00");
    assert!(ledger.totals(&[]).ends_with(" 102.00"));
    ledger.refuses(&["liability", "--as-of", "2999-01-01"], "is after today");
}

#[test]
fn a_refund_of_credit_spent_before_the_cut_over_ages_from_the_refund_and_never_expires() {
    let ledger = Ledger::new();
    let lines = ["A,7,USD,100,2025-01-01,2999-06-01", "B,8,USD,20,2025-01-01,2999-06-01"];
    ledger.ok(&["import", ledger.credits_file(&lines), "--as-of", "2026-03-15"]);
    let refunded = |id: &str, line: &str, placed: &str| {
        order(id).placed(placed).credit(line, "9").reversed("refunds", "5", "2026-03-25T00:00:00Z").created()
    };
    ledger.replay(&[refunded("1", "A", "2026-03-10T00:00:00Z"), refunded("2", "B", "2026-03-20T00:00:00Z")]);
    let march = ledger.json(&["liability", "--as-of", "2026-03-31"]);
    assert_eq!(rows(&march["byAge"], "age amount"), ["0 to 30 days 5.00", "over 365 days 116.00"]);
    assert_eq!(rows(&march["byExpiry"], "expires amount"), ["2999-06 116.00", "never 5.00"]);
}

#[test]
fn a_statement_runs_from_opening_to_closing_in_the_order_of_dates() {
    let ledger = Ledger::with(&["A,7,USD,100,2026-02-01", "E,7,EUR,9,2026-03-05", "X,8,USD,1,2026-03-05"]);
    let placed = |id: &str, amount: &str, at: &str| order(id).placed(at).credit("A", amount);
    ledger.replay(&[placed("2", "20", "2026-03-20T00:00:00Z")
        .reversed("refunds", "5", "2026-03-25T00:00:00Z")
        .created()]);
    ledger.replay(&[spend("1", "A", "10"), placed("3", "1", "2026-04-01T00:00:00Z").created()]);
    let statement = ledger.json(&["statement", "--customer", "7", "--from", "2026-03-01", "--to", "2026-03-31"]);
    let lines = ["A 100.00 5.00 30.00 75.00", "E 0.00 9.00 0.00 9.00"];
    assert_eq!(rows(&statement["lines"], "upstreamId opening added taken closing"), lines);
    let entries = ["1 -10.00 90.00", "2 -20.00 70.00", "2 5.00 75.00", "null 9.00 9.00"];
    assert_eq!(rows(&statement["entries"], "orderId amount balance"), entries);
    ledger.refuses(&["statement", "--line", "X", "--customer", "7"], "there is no line \"X\" of customer \"7\"");

    let (token, server) = (ledger.token("reader", "view"), ledger.serve());
    let get = |query: &str| server.api(&token, &format!("GET /api/v1/statement{query}"), Value::Null);
    assert_eq!(get("?customerId=7&from=2026-03-01&to=2026-03-31").ok(), statement);
    assert_eq!(rows(&get("?upstreamId=A").ok()["lines"], "opening closing"), ["0.00 74.00"]);
    get("").refused(400, "name a customer");
}

#[test]
fn each_total_of_the_report_is_the_sum_of_a_listing() {
    let ledger = Ledger::with_fixtures();
    ledger.ok(&["import", ledger.credits_file(&["SC-1099,C-9,USD,10"]), "--as-of", "2026-03-31"]);
    let period = ["--from", "2026-03-02", "--to", "2026-03-31"];
    let report = ledger.json(&[&["report"], &period[..]].concat());
    let figure = |of: &Value, name: &str| row(of, name).parse::<Decimal>().unwrap();
    let sum = |of: &Value, listing: &[&str], field: &str| {
        let amounts = ledger.rows(&[listing, &period, &["--currency", &row(of, "currency")]].concat(), field);
        amounts.iter().map(|amount| amount.parse::<Decimal>().unwrap()).sum::<Decimal>()
    };
    for totals in report["currencies"].as_array().unwrap() {
        let of_kind = |kind: &str| sum(totals, &["history", "--kind", kind], "amount");
        let traced = [of_kind("issue"), -of_kind("redemption"), of_kind("return"), -of_kind("expiry")];
        assert_eq!(traced, ["issued", "redeemed", "returned", "expired"].map(|name| figure(totals, name)));
    }
    for totals in report["tieOut"].as_array().unwrap() {
        assert_eq!(sum(totals, &["memos"], "used"), figure(totals, "reported"));
        let traced = ["posted", "unmatched", "before_cut_over"]
            .map(|place| sum(totals, &["memos", "--placement", place], "used"));
        assert_eq!(traced, ["posted", "unmatched", "beforeCutOver"].map(|name| figure(totals, name)));
    }
    assert_eq!(row(&report["tieOut"][3], "unmatched beforeCutOver"), "0.00 12.50");
}

#[test]
fn delayed_payments_are_aged_and_counted_by_method() {
    let ledger = Ledger::with_fixtures();
    let reminder = |id: &str, placed: i64, due: i64| {
        let mut event = delayed("reminder", id, &days_ago(due));
        event["data"]["object"]["placedOnDate"] = days_ago(placed).into();
        event
    };
    ledger.replay(&[reminder("1", 1, -5), reminder("2", 10, -5), reminder("3", 11, 2), reminder("4", 1, -5)]);
    ledger.replay(&[order("4").created(), delayed("expired", "5", "2026-03-20T00:00:00Z")]);
    let all = ledger.json(&["delayed-payments"]);
    let by_method = ["boletoBancario 1 1 0 0 null", "konbini 1 0 0 1 0", "wireTransfer 6 3 2 1 67"];
    assert_eq!(rows(&all["byMethod"], "method orders awaiting paid expired percentPaid"), by_method);
    let awaited = ["over 30 days 1 1 87.40", "0 to 3 days 1 0 500.00", "8 to 14 days 2 1 1000.00"];
    assert_eq!(rows(&all["awaited"], "age orders overdue amount"), awaited);
    let march = ledger.json(&["delayed-payments", "--to", "2026-03-31"]);
    assert_eq!(rows(&march["awaited"], "method"), ["boletoBancario"]);
    assert_eq!(row(&march["byMethod"][2], "orders percentPaid"), "2 50");
}

#[test]
fn days_of_23_and_25_hours_bound_every_report() {
    let mut ledger = Ledger::new();
    ledger.set("TIMEZONE", "America/New_York");
    ledger.import(&["A,7,USD,100,2025-10-01"]);
    // The last second before each day, its first, its last, and the first after it.
    let long = ["2025-11-02T03:59:59Z", "2025-11-02T04:00:00Z", "2025-11-03T04:59:59Z", "2025-11-03T05:00:00Z"];
    let short = ["2026-03-08T04:59:59Z", "2026-03-08T05:00:00Z", "2026-03-09T03:59:59Z", "2026-03-09T04:00:00Z"];
    for (day, times, before, after) in [("2025-11-02", long, 99, 93), ("2026-03-08", short, 84, 78)] {
        let spends = times
            .iter()
            .zip(["1", "2", "4", "8"])
            .map(|(at, amount)| order(at).placed(at).credit("A", amount).created());
        ledger.replay(&spends.collect::<Vec<_>>());
        ledger.ok(&["close", day]);
        let period = ["--from", day, "--to", day];
        assert_eq!(ledger.totals(&period), format!("{before}.00 0.00 6.00 0.00 0.00 0.00 {after}.00"));
        assert_eq!(ledger.rows(&["balances", "--as-of", day], "balance"), [format!("{after}.00")]);
        assert_eq!(ledger.rows(&[&["history"], &period[..]].concat(), "amount"), ["-2.00", "-4.00"]);
        assert_eq!(ledger.ok(&["export", "journal"]).matches(&format!("\n{day} (")).count(), 2);
    }
    ledger.replay(&[order("late").placed("2026-01-01T00:00:00Z").credit("A", "1").created()]);
    assert_eq!(ledger.rows(&["history", "--late"], "effectiveAt"), ["2026-03-09T04:00:00Z"]);
}
