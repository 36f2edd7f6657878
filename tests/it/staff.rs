//! What staff do from the command line.

use serde_json::{Value, json};

use crate::support::events::{delayed, order, spend};
use crate::support::{Ledger, eventually, row, rows};

fn args(command: &str) -> Vec<&str> {
    command.split(' ').chain(["--reason", "a good reason"]).collect()
}

#[track_caller]
fn act(ledger: &Ledger, command: &str) -> Value {
    ledger.json(&args(command))
}

fn history(ledger: &Ledger) -> Vec<String> {
    ledger.rows(&["history", "A"], "kind amount")
}

#[test]
fn added_credit_counts_at_once_and_records_who_and_why() {
    let ledger = Ledger::new();
    ledger.refuses(&args("credit add 5 --line A"), "give a currency");
    act(&ledger, "credit add 12.50 --line A --currency EUR --customer c --expires 2099-01-31 --by ann");
    for (flags, why) in [
        ("0 --line A", "above 0"),
        ("1.005 --line A", "more decimals"),
        ("1 --line A --currency USD", "is in EUR"),
        ("1 --line A --expires 2020-01-01", "is over"),
    ] {
        ledger.refuses(&args(&format!("credit add {flags}")), why);
    }
    assert_eq!(ledger.rows(&["history", "A"], "kind amount author note"), ["issue 12.50 ann a good reason"]);
    assert_eq!(
        ledger.rows(&["actions"], "author action note"),
        ["ann create_line null", "ann add_credit a good reason"]
    );
}

#[test]
fn a_request_counts_for_nothing_until_someone_else_approves_it() {
    let ledger = Ledger::with(&["A,,USD,0"]);
    let [first, second] = [(); 2].map(|()| row(&act(&ledger, "credit request 20 --line A --by ann"), "id"));
    for verb in ["approve", "cancel"] {
        ledger.refuses(&args(&format!("credit {verb} {first} --by ann")), "someone else");
    }
    act(&ledger, &format!("credit edit {first} --amount 25 --by ann"));
    ledger.refuses(&args(&format!("credit approve {first} --amount 20 --by bob")), "is now for 25.00 USD");
    assert_eq!(ledger.balances(), ["A 0.00"]);

    act(&ledger, &format!("credit approve {first} --by bob"));
    act(&ledger, &format!("credit cancel {second} --by bob"));
    for id in [first, second] {
        ledger.refuses(&args(&format!("credit approve {id} --by cy")), "not pending");
    }
    assert_eq!(ledger.rows(&["history", "A"], "kind amount author"), ["issue 25.00 bob"]);
}

#[test]
fn an_edit_posts_an_adjustment_and_what_was_spent_stays_spent() {
    let ledger = Ledger::with(&["A,,USD,100,2026-01-01"]);
    ledger.replay(&[spend("1", "A", "30")]);
    act(&ledger, "credit edit 1 --amount 120");
    act(&ledger, "credit edit 1 --expires 2099-01-01");
    assert_eq!(row(&act(&ledger, "credit edit 1 --amount 0"), "amount"), "30.00");
    assert_eq!(
        history(&ledger),
        ["issue 100.00", "redemption -30.00", "adjustment 20.00", "adjustment 0.00", "adjustment -90.00"]
    );
    assert_eq!(ledger.totals(&["--to", "2026-03-31"]), "0.00 100.00 30.00 0.00 0.00 0.00 70.00");
}

#[test]
fn only_a_new_expiry_brings_an_expired_grant_back() {
    let ledger = Ledger::with(&["A,,USD,100,2026-01-01,2026-03-31"]);
    ledger.refuses(&args("credit edit 1 --amount 120"), "has expired");
    act(&ledger, "credit edit 1 --never-expires");
    assert_eq!(ledger.totals(&[]), "0.00 100.00 0.00 0.00 100.00 100.00 100.00");
    ledger.replay(&[spend("late", "A", "30")]);
    assert_eq!(ledger.totals(&[]), "0.00 100.00 30.00 0.00 70.00 70.00 70.00");
}

#[test]
fn neither_a_debit_nor_an_edit_takes_more_than_is_available() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    ledger.serve().authorize("A", "60", "checkout");
    for command in ["credit debit 40.01 --line A", "credit edit 1 --amount 59.99"] {
        let run = ledger.refuses(&args(command), "40.01 USD");
        assert!(run.err.contains("40.00 USD"), "{}", run.err);
    }
    assert_eq!(row(&act(&ledger, "credit debit 40 --line A"), "balance held available"), "60.00 60.00 0.00");
    assert_eq!(history(&ledger), ["issue 100.00", "adjustment -40.00"]);
}

#[test]
fn an_unmatched_redemption_is_assigned_and_its_later_returns_follow_it() {
    let (ledger, placed) = (Ledger::with(&["A,,USD,100", "B,,USD,100", "E,,EUR,100"]), order("1").credit("", "30"));
    ledger.replay(&[placed.created(), spend("2", "A", "1")]);
    ledger.refuses(&args("discrepancies assign 1 --line E"), "is in EUR, not USD");
    ledger.refuses(&args("discrepancies assign 2 --line B"), "no such unmatched redemption");
    ledger.refuses(&args("discrepancies assign 3 --line B"), "there is no order");
    act(&ledger, "discrepancies assign 1 --line A");
    assert_eq!(ledger.balances(), ["A 69.00", "B 100.00", "E 100.00"]);
    act(&ledger, "discrepancies assign 1 --line B");
    ledger.replay(&[placed.reversed("refunds", "5", "2026-04-01T00:00:00Z").created()]);
    assert_eq!(ledger.balances(), ["A 99.00", "B 75.00", "E 100.00"]);
    assert_eq!(ledger.json(&["discrepancies"]), json!([]));
}

#[test]
fn a_resolved_discrepancy_stays_closed_until_its_amount_grows() {
    let ledger = Ledger::with(&["A,,USD,10"]);
    ledger.replay(&[spend("1", "A", "30")]);
    let id = ledger.rows(&["discrepancies"], "id").remove(0);
    let resolve = ["discrepancies", "resolve", &id, "--note", "Written off"];
    ledger.ok(&resolve);
    ledger.refuses(&resolve, "already resolved by tester");
    act(&ledger, "credit add 5 --line A");
    assert_eq!(ledger.rows(&["discrepancies", "--resolved"], "amount resolution"), ["15.00 Written off"]);
    ledger.replay(&[spend("2", "A", "6")]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind amount"), ["overdrawn 21.00"]);
}

#[test]
fn marking_an_order_is_evidence_like_an_event() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let waiting = |id| order(id).credit("A", "30").source("konbini", "9", json!({})).with("state", "pending_payment");
    ledger.replay(&[waiting("1").created(), waiting("2").created(), spend("3", "A", "1")]);
    assert_eq!(row(&act(&ledger, "notices mark 1 paid"), "status"), "paid");
    assert_eq!(row(&act(&ledger, "notices mark 2 cancelled"), "status"), "cancelled");
    ledger.refuses(&args("notices mark 2 paid"), "was cancelled");
    ledger.refuses(&args("notices mark 3 cancelled"), "has no delayed payment");
    ledger.replay(&[delayed("expired", "1", "2026-03-17T00:00:00Z")]);
    assert_eq!(ledger.balances(), ["A 69.00"]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind orderId"), ["paid_after_expiry 1"]);
}

#[test]
fn a_customers_view_shows_each_pool_and_what_expires_when() {
    let ledger = Ledger::with(&[
        "A,c,USD,50,2026-01-01",
        "A,c,USD,40,2026-01-01,2099-01-01",
        "B,c,USD,1",
        "Y,c,JPY,700",
        "Z,d,USD,9",
    ]);
    ledger.replay(&[spend("1", "A", "30")]);
    let view = ledger.json(&["customer", "c"]);
    assert_eq!(rows(&view["pools"], "currency balance"), ["JPY 700", "USD 61.00"]);
    assert_eq!(rows(&view["unspent"], "left expiresAt")[..2], ["10.00 2099-01-01T23:59:59.999999Z", "50.00 null"]);
}

#[test]
fn a_grant_expires_between_two_reads_with_no_server() {
    let ledger = Ledger::with(&["A,,USD,1"]);
    // On a slow machine the grant can expire before the first read, so a later try gives it longer.
    let lived = [2, 10, 40].into_iter().find_map(|seconds| {
        let expires = jiff::Timestamp::now() + jiff::SignedDuration::from_secs(seconds);
        ledger.run(&args(&format!("credit add 20 --line A --expires {expires}")));
        (ledger.balances() == ["A 21.00"]).then_some(expires)
    });
    eventually("the grant is over", || jiff::Timestamp::now() > lived.unwrap());
    assert_eq!(ledger.balances(), ["A 1.00"]);
    assert_eq!(history(&ledger).last().unwrap(), "expiry -20.00");
}

#[test]
fn a_cancelled_order_cannot_be_marked_so_again_which_would_move_its_return() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let cancelled = order("1").credit("A", "5").with("state", "cancelled").event("order.cancelled");
    ledger.replay(&[delayed("reminder", "1", "2099-01-01T00:00:00Z"), cancelled]);
    ledger.refuses(&["notices", "mark", "1", "cancelled", "--reason", "again"], "was cancelled");
    assert_eq!(ledger.rows(&["balances", "--as-of", "2026-03-31"], "balance"), ["10.00"]);
}

#[test]
fn a_request_cannot_make_a_line_that_orders_wait_for() {
    let ledger = Ledger::new();
    ledger.replay(&[spend("1", "42-USD", "10")]);
    ledger.refuses(&["credit", "request", "1", "--customer", "42", "--reason", "r"], "that orders wait for");
    assert_eq!(ledger.rows(&["discrepancies"], "kind"), ["unknown_line"]);
    ledger.ok(&["credit", "add", "15", "--customer", "42", "--reason", "r"]);
    let options: serde_json::Value =
        serde_json::from_str(&ledger.ok(&["credit", "checkout-options", "42", "--currency", "USD"])).unwrap();
    assert_eq!(options["storeCredits"][0]["lastFour"], "42");
}
