//! Work that is too large for one write is spread over several, or put off, with the same books in the end.

use serde_json::Value;

use crate::support::events::{order, spend};
use crate::support::{Ledger, database, row};

fn orders(count: usize) -> Vec<Value> {
    (0..count).map(|number| spend(&number.to_string(), "A", "1")).collect()
}

/// How many redemptions each commit recorded, at most.
fn largest_write(ledger: &Ledger) -> usize {
    let times = ledger.rows(&["history", "--kind", "redemption"], "recordedAt");
    times.iter().map(|time| times.iter().filter(|other| *other == time).count()).max().unwrap()
}

#[test]
fn many_waiting_orders_are_posted_and_taken_off_again_in_small_writes() {
    let ledger = Ledger::new();
    ledger.replay(&orders(520));
    let imported = ledger.import(&["A,,USD,600,2026-01-01,2026-06-30", "B,,USD,1"]);
    assert_eq!(ledger.totals(&[]), "0.00 601.00 520.00 0.00 80.00 0.00 1.00");
    assert!(ledger.rows(&["discrepancies"], "kind").is_empty());
    ledger.ok(&["verify"]);
    ledger.ok(&["undo", &row(&imported, "actionId"), "--reason", "a slip"]);
    assert!(ledger.balances().is_empty());
    assert_eq!(ledger.rows(&["discrepancies", "--kind", "unknown_line"], "kind").len(), 520);
    assert_eq!(largest_write(&ledger), 200);
}

#[test]
fn a_line_that_is_behind_offers_nothing_until_a_read_has_posted_the_rest() {
    let ledger = Ledger::new();
    ledger.replay(&orders(300));
    let server = ledger.serve();
    let [block, unblock] = database::blocking(&ledger.url, "entries", "id", "250");
    database::execute(&ledger.url, &block).unwrap();
    ledger.run(&["credit", "add", "310", "--line", "A", "--currency", "USD", "--reason", "missed"]);
    assert_eq!(database::texts(&ledger.url, "SELECT line_id AS text FROM jobs"), ["A"]);
    assert_eq!(server.authorize("A", "50", "early"), "declined");
    database::execute(&ledger.url, &unblock).unwrap();
    assert_eq!(ledger.balances(), ["A 10.00"]);
    assert_eq!(server.authorize("A", "50", "late"), "10.00");
}

#[test]
fn old_orders_correct_an_expiry_once_and_a_callout_sees_the_result() {
    let ledger = Ledger::with(&["A,,USD,600,2026-01-01,2026-06-30", "A,,USD,400,2026-01-01"]);
    let server = ledger.serve();
    ledger.replay(&orders(750));
    assert_eq!(server.authorize("A", "999", "s"), "250.00");
    assert_eq!(ledger.rows(&["history", "--kind", "expiry"], "amount"), ["-600.00", "600.00"]);
}

#[test]
fn a_closing_checks_what_the_open_period_touched_and_verify_checks_everything() {
    let mut ledger = Ledger::with(&["OLD,,USD,30,2026-01-01", "A,,USD,30,2026-01-01"]);
    ledger.replay(&[spend("march", "A", "1")]);
    ledger.ok(&["close", "2026-03-31"]);
    ledger.replay(&[order("april").placed("2026-04-02T00:00:00Z").credit("A", "2").created()]);
    ledger.should_hold = false;
    for (damage, repair) in [
        ("UPDATE lines SET balance = 1 WHERE id = 'A'", "UPDATE lines SET balance = 2700 WHERE id = 'A'"),
        ("UPDATE totals SET amount = amount + 1", "UPDATE totals SET amount = amount - 1"),
        (
            "UPDATE orders SET facts = replace(facts, '04-02', '04-03')",
            "UPDATE orders SET facts = replace(facts, '04-03', '04-02')",
        ),
    ] {
        database::execute(&ledger.url, damage).unwrap();
        ledger.refuses(&["close", "2026-04-30"], "the books do not hold");
        database::execute(&ledger.url, repair).unwrap();
    }
    database::execute(&ledger.url, "UPDATE lines SET balance = 1 WHERE id = 'OLD'").unwrap();
    ledger.ok(&["close", "2026-04-30"]);
    ledger.refuses(&["verify"], "line \"OLD\": the balance");
}

#[test]
fn a_past_days_liability_is_right_when_thousands_of_entries_came_out_of_order() {
    let ledger = Ledger::with(&["A,,USD,90000,2026-01-01"]);
    let in_month = |month: usize, count: usize| {
        let placed = format!("2026-{month:02}-10T00:00:00Z");
        (0..count)
            .map(move |id| order(&format!("{month}-{id}")).placed(&placed).credit("A", &month.to_string()).created())
    };
    ledger.replay(&Vec::from_iter([in_month(2, 10), in_month(5, 2050), in_month(3, 2050)].into_iter().flatten()));
    for (day, owed) in [("01-31", "90000.00"), ("02-28", "89980.00"), ("03-31", "83830.00"), ("05-31", "73580.00")] {
        let liability = ledger.json(&["liability", "--as-of", &format!("2026-{day}")]);
        assert_eq!(liability["totals"][0]["liability"], owed, "{day}");
    }
}
