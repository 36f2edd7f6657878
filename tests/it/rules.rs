//! The ledger's rules as small tables. Each row's events are replayed forwards, and backwards twice.

use serde_json::{Value, json};

use crate::support::events::{Order, delayed, event, number, order, spend};
use crate::support::{Ledger, row, rows};

const HUNDRED: &[&str] = &["A,,USD,100,2026-01-01"];
const DEADLINE: &str = "2026-03-17T00:00:00Z";
const APRIL: &str = "2026-04-10T00:00:00Z";

/// Each row gives `issued redeemed returned expired closing`, then every notice and open discrepancy.
#[track_caller]
fn check(credits: &[&str], table: &[(&[Value], &str)]) {
    let ledger = Ledger::new();
    for (events, wanted) in table {
        let backwards: Vec<Value> = events.iter().rev().chain(events.iter().rev()).cloned().collect();
        let [result, again] = [*events, &backwards].map(|events| {
            ledger.json(&["replay", "--scratch", "--credits", ledger.credits_file(credits), ledger.events_file(events)])
        });
        let totals = row(&result["currencies"][0], "issued redeemed returned expired closing");
        let mut told = vec![format!("{totals} ").replace(".00 ", " ").trim_end().to_owned()];
        told.extend(result["notices"].as_object().unwrap().values().map(|status| status.as_str().unwrap().to_owned()));
        told.extend(rows(&result["discrepancies"], "kind amount"));
        assert_eq!(told.join("; "), *wanted, "{events:?}");
        assert_eq!(result, again, "{wanted}");
    }
}

fn thirty() -> Order {
    order("1").credit("A", "30")
}

fn by_wire() -> Order {
    thirty().source("wireTransfer", "470", json!({})).with("state", "pending_payment")
}

fn changed(mut order: Order, list: &str, field: &str, value: Value) -> Value {
    order.0["payment"][list][0][field] = value;
    order.created()
}

fn of_amount(amount: Value) -> Value {
    changed(thirty(), "sources", "amount", amount)
}

#[test]
fn an_amount_is_read_exactly_however_it_is_written() {
    let spellings = [number("75"), number("75.0"), number("7.5e1"), json!("75.00")].map(of_amount);
    check(
        HUNDRED,
        &[
            (&spellings, "100 75 0 0 25"),
            (&[of_amount(number("11.399999999999999"))], "100 11.40 0 0 88.60"),
            (&[spend("1", "A", "0.1"), spend("2", "A", "0.2")], "100 0.30 0 0 99.70"),
        ],
    );
    let spent = |currency: &str, amount| [order("1").with("currency", currency).credit("A", amount).created()];
    check(&["A,,JPY,5000"], &[(&spent("JPY", "2450.0"), "5000 2450 0 0 2550")]);
    check(&["A,,KWD,5"], &[(&spent("KWD", "1.234"), "5.000 1.234 0.000 0.000 3.766")]);
}

#[test]
fn a_bad_amount_is_refused_by_name_and_moves_nothing() {
    let ledger = Ledger::with(HUNDRED);
    for (event, why) in [
        (of_amount(number("1.005")), "sources[0].amount: 1.005 has more decimals than USD allows"),
        (of_amount(number("-5")), "sources[0].amount: -5 is negative"),
        (of_amount(number("1e25")), "overflow"),
        (thirty().with("currency", "ZZZ").created(), "\"ZZZ\" is not an ISO 4217 currency"),
    ] {
        ledger.refuses(&["replay", ledger.events_file(&[event])], why);
    }
    assert_eq!(ledger.balances(), ["A 100.00"]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind"), ["unreadable_event"; 4]);
}

#[test]
fn each_credit_source_is_one_redemption_however_many_snapshots_show_it() {
    let odd = thirty().with("state", "a_new_state").with("totalAmount", json!({ "odd": [] })).with("newField", 1);
    check(
        HUNDRED,
        &[
            (
                &[thirty().created(), thirty().event("order.accepted"), thirty().event("order.complete")],
                "100 30 0 0 70",
            ),
            (&[thirty().credit("A", "5").source("creditCard", "465", json!({})).created()], "100 35 0 0 65"),
            (&[odd.created()], "100 30 0 0 70"),
            (&[event("subscription.created", thirty().0, APRIL)], "100 0 0 0 100"),
        ],
    );
}

#[test]
fn credit_comes_back_in_part_by_the_largest_total_of_one_snapshot() {
    let once = thirty().reversed("refunds", "5", APRIL);
    let twice = once.clone().reversed("refunds", "5", APRIL);
    let of_charge = |order: &Order| order.charge_event("order.charge.refund.complete", APRIL);
    let pending = changed(thirty(), "charges", "refunds", json!([{ "amount": 5, "state": "pending" }]));
    let card = order("1").source("creditCard", "70", json!({})).credit("A", "30").reversed("refunds", "20", APRIL);
    let cancelled = thirty().reversed("cancels", "7", APRIL);
    check(
        HUNDRED,
        &[
            (&[once.created(), of_charge(&once)], "100 30 5 0 75"),
            (&[once.created(), of_charge(&twice)], "100 30 10 0 80"),
            (&[once.created(), of_charge(&cancelled)], "100 30 12 0 82"),
            (&[pending], "100 30 0 0 70"),
            (&[card.created(), of_charge(&card)], "100 30 0 0 70"),
            (&[cancelled.reversed("refunds", "25", APRIL).created()], "100 30 30 0 100; over_returned 2.00"),
        ],
    );
}

#[test]
fn credit_comes_back_in_whole_and_only_once() {
    let refunded = thirty().reversed("refunds", "5", APRIL);
    let whole = "100 30 30 0 100";
    check(
        HUNDRED,
        &[
            (&[thirty().created(), thirty().state("cancelled", APRIL).event("order.cancelled")], whole),
            (&[refunded.created(), thirty().state("blocked", APRIL).event("order.blocked")], whole),
            (&[changed(thirty(), "sources", "state", json!("failed"))], whole),
            (&[changed(thirty(), "sources", "state", json!("cancelled"))], whole),
            (&[changed(thirty(), "charges", "state", json!("failed"))], whole),
            (&[changed(thirty(), "charges", "state", json!("cancelled"))], whole),
            (&[changed(thirty(), "sources", "state", json!("a_new_state"))], "100 30 0 0 70"),
        ],
    );
}

#[test]
fn a_delayed_payment_has_one_notice_and_gives_credit_back_only_if_it_expires_unpaid() {
    let (placed, [reminder, expired]) =
        (by_wire().created(), ["reminder", "expired"].map(|what| delayed(what, "1", DEADLINE)));
    let seen = |state| by_wire().state(state, APRIL).created();
    check(
        HUNDRED,
        &[
            (&[placed.clone(), reminder.clone()], "100 30 0 0 70; awaiting"),
            (&[reminder], "100 0 0 0 100; awaiting"),
            (&[thirty().with("state", "pending_payment").created()], "100 30 0 0 70"),
            (&[placed.clone(), expired.clone()], "100 30 30 0 100; expired"),
            (&[expired.clone(), seen("cancelled")], "100 30 30 0 100; expired"),
            (&[placed.clone(), seen("blocked")], "100 30 30 0 100; cancelled"),
            (&[expired.clone(), seen("accepted")], "100 30 0 0 70; paid; paid_after_expiry null"),
            (&[expired, seen("accepted"), seen("cancelled")], "100 30 30 0 100; cancelled"),
        ],
    );
    for state in ["in_review", "accepted", "fulfilled", "complete", "returned", "dispute"] {
        check(HUNDRED, &[(&[placed.clone(), seen(state)], "100 30 0 0 70; paid")]);
    }
}

#[test]
fn a_notice_holds_what_follow_up_needs_and_the_clock_only_marks_it_overdue() {
    let ledger = Ledger::with(HUNDRED);
    ledger.replay(&[delayed("reminder", "1", DEADLINE), by_wire().created()]);
    let notice = &ledger.json(&["notices"])[0];
    assert_eq!(
        row(notice, "status overdue method amount currency expiresAt name email locale products"),
        r#"awaiting true wireTransfer 470.00 USD 2026-03-17T00:00:00Z Robin Sample shopper@example.com en_US ["Trail map"]"#
    );
    assert_eq!(row(&notice["instructions"], "referenceId accountNumber bankName"), "441100 2020202 Sample Bank");
    assert_eq!(ledger.balances(), ["A 70.00"]);
}

#[test]
fn what_cannot_be_posted_or_believed_is_a_discrepancy() {
    let unknown = order("1").credit("a", "30");
    check(
        HUNDRED,
        &[
            (&[spend("1", "A", "130")], "100 130 0 0 -30; overdrawn 30.00"),
            (&[unknown.clone().reversed("refunds", "5", APRIL).created()], "100 0 0 0 100; unknown_line 25.00"),
            (&[unknown.created(), unknown.state("cancelled", APRIL).created()], "100 0 0 0 100"),
            (&[spend("1", "", "30")], "100 0 0 0 100; missing_upstream_id 30.00"),
            (&[spend("1", "", "30"), thirty().created()], "100 30 0 0 70"),
            (&[thirty().with("currency", "EUR").created()], "100 0 0 0 100; currency_mismatch 30.00"),
            (&[changed(thirty().with("currency", "EUR"), "sources", "currency", json!("USD"))], "100 30 0 0 70"),
            (&[thirty().created(), spend("1", "A", "45")], "100 45 0 0 55; conflicting_events 45.00"),
            (&[thirty().created(), spend("1", "B", "20")], "100 30 0 0 70; conflicting_events 30.00"),
            (&[thirty().created(), thirty().with("id", "2").created()], "100 30 0 0 70; conflicting_events 30.00"),
        ],
    );
}

#[test]
fn a_redemption_draws_on_what_expires_soonest_and_a_return_refills_the_last_drawn() {
    let grants = ["A,,USD,50,2026-01-01", "A,,USD,20,2026-02-01,2026-04-30", "A,,USD,10,2026-03-01,2026-03-31"];
    let at = |time| [order("1").placed(time).credit("A", "5").created()];
    let refunded = |amount, time| [thirty().reversed("refunds", amount, time).created()];
    check(
        &grants,
        &[
            (&[], "80 0 0 30 50"),
            (&[spend("1", "A", "15")], "80 15 0 15 50"),
            (&[spend("1", "A", "35")], "80 35 0 0 45"),
            (&at("2026-01-31T23:59:59Z"), "80 5 0 30 45"),
            (&at("2026-02-01T00:00:00Z"), "80 5 0 25 50"),
            (&at("2026-04-30T23:59:59Z"), "80 5 0 25 50"),
            (&at("2026-05-01T00:00:00Z"), "80 5 0 30 45"),
            (&refunded("25", APRIL), "80 30 25 25 50"),
            (&[order("1").credit("A", "35").reversed("refunds", "6", APRIL).created()], "80 35 6 1 50"),
        ],
    );
}

#[test]
fn a_shortfall_is_paid_off_by_the_next_credit_before_that_can_expire() {
    check(&["A,,USD,10,2026-01-01", "A,,USD,50,2026-04-01,2026-04-30"], &[(&[thirty().created()], "60 30 0 30 0")]);
}

#[test]
fn each_entry_is_dated_when_it_happened_and_a_return_to_an_expired_grant_expires_at_once() {
    let ledger = Ledger::with(&["A,,USD,40,2026-01-01,2026-03-31"]);
    let early = thirty().reversed("cancels", "4", "2026-03-01T00:00:00Z").state("cancelled", APRIL);
    ledger.replay(&[early.event("order.cancelled")]);
    assert_eq!(ledger.totals(&["--from", "2026-03-10", "--to", "2026-03-10"]), "40.00 0.00 30.00 4.00 0.00 0.00 14.00");
    assert_eq!(ledger.totals(&["--from", "2026-03-31", "--to", "2026-03-31"]), "14.00 0.00 0.00 0.00 14.00 0.00 0.00");
    assert_eq!(ledger.totals(&["--from", "2026-04-10", "--to", "2026-04-10"]), "0.00 0.00 0.00 26.00 26.00 0.00 0.00");
}

#[test]
fn late_news_is_corrected_by_an_opposite_entry_of_the_same_kind_and_date() {
    let ledger = Ledger::with(HUNDRED);
    ledger.replay(&[by_wire().created(), delayed("expired", "1", DEADLINE)]);
    ledger.replay(&[by_wire().state("accepted", APRIL).event("order.accepted")]);
    assert_eq!(
        ledger.rows(&["history", "A"], "kind amount effectiveAt event author debit credit"),
        [
            "issue 100.00 2026-01-01T00:00:00Z null tester issued liability",
            "redemption -30.00 2026-03-10T09:00:00Z 1 null liability clearing",
            "return 30.00 2026-03-17T00:00:00Z 2 null clearing liability",
            "return -30.00 2026-03-17T00:00:00Z 3 null liability clearing",
        ]
    );
}

#[test]
fn a_redemption_takes_the_earliest_stated_time_and_else_the_events() {
    let (ledger, mut undated) = (Ledger::with(HUNDRED), order("2").credit("A", "1").0);
    undated.as_object_mut().unwrap().remove("createdTime");
    let earlier = changed(thirty(), "sources", "createdTime", json!("2026-02-28T23:00:00Z"));
    ledger.replay(&[thirty().event("order.accepted"), earlier, event("order.accepted", undated, APRIL)]);
    assert_eq!(ledger.totals(&["--to", "2026-02-28"]), "0.00 100.00 30.00 0.00 0.00 0.00 70.00");
    assert_eq!(ledger.totals(&["--from", "2026-03-01", "--to", "2026-04-10"]), "70.00 0.00 1.00 0.00 0.00 0.00 69.00");
}

#[test]
fn a_grant_lasts_to_the_end_of_its_day_in_the_ledgers_zone() {
    // Daylight saving began in New York on 8 March.
    for (placed, balance) in [("2026-03-09T03:59:59Z", "A 0.00"), ("2026-03-09T04:00:00Z", "A -30.00")] {
        let mut ledger = Ledger::new();
        ledger.set("TIMEZONE", "America/New_York");
        ledger.import(&["A,,USD,40,2026-01-01,2026-03-08"]);
        ledger.replay(&[thirty().placed(placed).created()]);
        assert_eq!(ledger.balances(), [balance]);
        assert!(ledger.totals(&["--to", "2026-03-08"]).ends_with(" 0.00"));
    }
}

#[test]
fn a_discrepancy_closes_by_itself_when_its_cause_is_gone() {
    let ledger = Ledger::new();
    ledger.replay(&[thirty().created()]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind orderId upstreamId amount"), ["unknown_line 1 A 30.00"]);
    ledger.import(&["A,,USD,20"]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind orderId upstreamId amount"), ["overdrawn null A 10.00"]);
    ledger.import(&["A,,USD,10"]);
    assert_eq!(ledger.json(&["discrepancies"]), json!([]));
}
