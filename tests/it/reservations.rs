//! Credit for charges that are billed outside a checkout.

use serde_json::json;

use crate::support::{Ledger, eventually, row, rows};

fn standing(ledger: &Ledger) -> String {
    ledger.rows(&["balances"], "balance held available").concat()
}

#[test]
fn credit_spreads_over_charges_in_proportion_and_adds_up() {
    let ledger = Ledger::with(&["A,7,USD,50"]);
    let (token, server) = (ledger.token("billing", "process"), ledger.serve());
    let charges = json!([{ "id": "1", "total": "10" }, { "id": "2", "total": 10 }, { "id": "3", "total": "10.00" }]);
    let made = server.api(
        &token,
        "POST /api/v1/reservations",
        json!({ "customerId": 7, "orderId": "o", "amount": 10, "charges": charges }),
    );
    assert_eq!(rows(&made.ok(), "chargeId applied toCharge"), ["1 3.34 6.66", "2 3.33 6.67", "3 3.33 6.67"]);
    assert_eq!(standing(&ledger), "50.00 10.00 40.00");
    assert_eq!(server.authorize("A", "50", "one"), "40.00");
}

#[test]
fn credit_exceeds_neither_what_is_available_nor_the_total() {
    let ledger = Ledger::with(&["A,7,USD,50"]);
    ledger.serve().authorize("A", "20", "one");
    for (amount, charges, why) in [
        ("31", &["a=99"][..], "31.00 USD was requested, but only 30.00 USD is available"),
        ("20", &["a=9", "b=10"], "20.00 USD of credit is more than the total of 19.00 USD"),
        ("1", &["a=9", "a=10"], "each with its own id"),
        ("1", &["a=9.001"], "total: 9.001 has more decimals"),
    ] {
        let charges = charges.iter().flat_map(|charge| ["--charge", charge]);
        ledger.refuses(
            &["reservation", "add", amount, "--line", "A"].into_iter().chain(charges).collect::<Vec<_>>(),
            why,
        );
    }
    let again = ["reservation", "add", "6", "--line", "A", "--charge", "a=9"];
    ledger.ok(&again);
    ledger.refuses(&again, "already has credit");
}

#[test]
fn each_ending_has_its_effect() {
    for (endings, charge, after, redeemed_and_returned) in [
        ("collected", "12.00 18.00", "38.00 0.00 38.00", "12.00 0.00"),
        ("skipped", "0.00 30.00", "50.00 0.00 50.00", "0.00 0.00"),
        ("cancelled", "0.00 30.00", "50.00 0.00 50.00", "0.00 0.00"),
        ("declined", "12.00 18.00", "50.00 0.00 50.00", "0.00 0.00"),
        ("voided", "12.00 18.00", "50.00 0.00 50.00", "0.00 0.00"),
        ("collected voided", "12.00 18.00", "50.00 0.00 50.00", "12.00 12.00"),
    ] {
        let ledger = Ledger::with(&["A,7,USD,50"]);
        ledger.ok(&["reservation", "add", "12", "--line", "A", "--charge", "renewal=30"]);
        endings.split(' ').for_each(|ending| drop(ledger.ok(&["reservation", "end", "1", ending])));
        assert_eq!(ledger.rows(&["reservation", "list"], "applied toCharge"), [charge], "{endings}");
        assert_eq!(standing(&ledger), after, "{endings}");
        assert_eq!(row(&ledger.json(&["report"])["currencies"][0], "redeemed returned"), redeemed_and_returned);
        ledger.refuses(&["reservation", "end", "1", "collected"], "cannot become collected");
    }
}

#[test]
fn a_retry_has_no_credit_until_it_is_applied_again() {
    let ledger = Ledger::with(&["A,7,USD,50"]);
    let apply = ["reservation", "add", "12", "--line", "A", "--charge", "renewal=30"];
    ledger.ok(&apply);
    ledger.ok(&["reservation", "end", "1", "declined"]);
    assert!(ledger.rows(&["reservation", "list", "--status", "reserved"], "id").is_empty());
    ledger.ok(&apply);
    assert_eq!(ledger.rows(&["reservation", "list"], "status applied"), ["declined 12.00", "reserved 12.00"]);
}

#[test]
fn a_reservation_outlives_the_hold_time_and_its_grant() {
    let mut ledger = Ledger::with(&["A,7,USD,50"]);
    ledger.set("HOLD_TTL", "1ms");
    ledger.ok(&["reservation", "add", "20", "--line", "A", "--charge", "a=15", "--charge", "b=5"]);
    // On a slow machine an expiry that close can pass before the command runs.
    eventually("the grant has an expiry just ahead", || {
        let soon = jiff::Timestamp::now() + std::time::Duration::from_secs(1);
        ledger.run(&["credit", "edit", "1", "--expires", &soon.to_string(), "--reason", "promotion"]).code == 0
    });
    eventually("the rest expires", || standing(&ledger) == "20.00 20.00 0.00");
    ledger.ok(&["reservation", "end", "1", "collected"]);
    ledger.ok(&["reservation", "end", "2", "skipped"]);
    assert_eq!(ledger.totals(&[]), "0.00 50.00 15.00 0.00 35.00 0.00 0.00");
    assert_eq!(
        rows(&ledger.json(&["report"])["tieOut"], "reported posted unexplained reservations"),
        ["0.00 0.00 0.00 15.00"]
    );
}
