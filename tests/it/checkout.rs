//! Digital River's callouts, and the holds that they place.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::dice::cases;
use crate::support::events::order;
use crate::support::{CALLOUT, Ledger, basic, eventually};

fn figures(ledger: &Ledger) -> String {
    ledger.rows(&["balances", "--line", "A"], "balance held available").remove(0)
}

/// An amount of 0 buys without credit.
fn purchase(session: &str, amount: i64) -> Value {
    let placed = order(session).with("checkoutSessionId", session);
    if amount == 0 { placed } else { placed.credit("A", &amount.to_string()) }.created()
}

#[test]
fn a_callout_holds_the_lesser_of_what_is_asked_and_what_is_available() {
    let ledger = Ledger::with(&["A,,USD,100", "old,,USD,9,2026-01-01,2026-01-31", "Y,,JPY,500"]);
    let server = ledger.serve();
    for (line, asked, session, approved) in [
        ("A", "11.399999999999999", "one", "11.40"),
        ("A", "100", "two", "88.60"),
        ("A", "1", "three", "declined"),
        ("A", "50", "two", "50.00"),
        ("A", "100", "one", "50.00"),
        ("a", "1", "four", "declined"),
        ("old", "1", "four", "declined"),
        ("Y", "600.0", "one", "500"),
    ] {
        assert_eq!(server.authorize(line, asked, session), approved, "{line} {asked} {session}");
    }
    assert_eq!(figures(&ledger), "100.00 100.00 0.00");
    server.callout("A", "-1", "one").refused(400, "amount");
    server.callout("Y", "0.5", "one").refused(400, "more decimals than JPY");
    server.callout("A", "1", "").refused(400, "sessionId");
}

#[test]
fn callouts_need_their_credentials_and_are_closed_without_any() {
    let mut ledger = Ledger::with(&["A,,USD,100"]);
    for (configured, given) in [(CALLOUT, "checkout:a"), (CALLOUT, ""), ("", ""), ("", ":")] {
        ledger.set("CALLOUT_BASIC_AUTH", configured);
        let (server, asked) = (ledger.serve(), br#"{"upstreamId":"A","amount":1,"sessionId":"s"}"#);
        for (method, path) in [("POST", "/checkouts/store-credits"), ("DELETE", "/checkouts/store-credits/A")] {
            server.call(method, path, &[("Authorization", &basic(given))], asked).refused(401, "");
        }
    }
    assert_eq!(figures(&ledger), "100.00 0.00 100.00");
}

#[test]
fn the_order_of_a_session_ends_its_hold_whether_or_not_it_uses_the_credit() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let server = ledger.serve();
    assert_eq!(["one", "two", "three"].map(|session| server.authorize("A", "30", session)), ["30.00"; 3]);
    server.deliver(&purchase("one", 25)).ok();
    server.deliver(&purchase("two", 0)).ok();
    assert_eq!(figures(&ledger), "75.00 30.00 45.00");
}

#[test]
fn a_removal_frees_only_the_smallest_hold_and_strands_nothing() {
    let ledger = Ledger::with(&["A,,USD,100", "a/b é,,USD,5"]);
    let server = ledger.serve();
    server.authorize("A", "10", "small");
    server.authorize("A", "50", "large");
    server.remove("A");
    assert_eq!(figures(&ledger), "100.00 50.00 50.00");
    server.deliver(&purchase("small", 10)).ok();
    assert_eq!(figures(&ledger), "90.00 0.00 90.00");
    server.remove("A");
    server.remove("unknown");

    server.authorize("a/b é", "5", "one");
    server.remove("a%2Fb%20%C3%A9");
    assert_eq!(server.authorize("a/b é", "5", "two"), "5.00");
}

#[test]
fn a_hold_outlives_a_restart_and_lapses_with_no_server() {
    let mut ledger = Ledger::with(&["A,,USD,100"]);
    ledger.serve().authorize("A", "60", "lasting");
    ledger.set("HOLD_TTL", "1s");
    assert_eq!(ledger.serve().authorize("A", "100", "brief"), "40.00");
    eventually("the brief hold lapses", || figures(&ledger) == "100.00 60.00 40.00");
    assert_eq!(ledger.serve().authorize("A", "100", "next"), "40.00");
}

#[test]
fn racing_checkouts_on_two_servers_share_the_balance_exactly() {
    let ledger = Ledger::with(&["A,,JPY,100"]);
    let servers = &[ledger.serve(), ledger.serve()];
    let approved: i64 = std::thread::scope(|scope| {
        let race = |number: usize| scope.spawn(move || servers[number % 2].authorize("A", "7", &number.to_string()));
        let racers: Vec<_> = (0..24).map(race).collect();
        racers.into_iter().map(|racer| racer.join().unwrap().parse().unwrap_or(0)).sum()
    });
    assert_eq!((approved, figures(&ledger).as_str()), (100, "100 100 0"));
}

#[test]
fn shoppers_who_attach_repeat_remove_and_buy_never_attach_more_than_the_balance() {
    cases(3, |dice| {
        let ledger = Ledger::with(&["A,,USD,400"]);
        let (server, mut unspent) = (ledger.serve(), 400);
        // What each checkout really has attached, and the orders that Digital River has yet to deliver or may repeat.
        let (mut attached, mut orders) = (BTreeMap::<String, i64>::new(), Vec::new());
        let mut checkouts = [0; 5];
        for _ in 0..120 {
            let shopper = dice.index(checkouts.len());
            let session = format!("{shopper}-{}", checkouts[shopper]);
            match dice.roll(0..10) {
                0..4 => {
                    let approved = server.authorize("A", &dice.roll(1..unspent / 3 + 3).to_string(), &session);
                    attached.extend(approved.strip_suffix(".00").map(|amount| (session, amount.parse().unwrap())));
                }
                4..7 if attached.remove(&session).is_some() => server.remove("A"),
                7 => {
                    let spent = attached.remove(&session).unwrap_or(0);
                    (unspent, checkouts[shopper]) = (unspent - spent, checkouts[shopper] + 1);
                    orders.push(purchase(&session, spent));
                }
                _ if !orders.is_empty() => drop(server.deliver(&dice.pick(&orders)).ok()),
                _ => {}
            }
            assert!(attached.values().sum::<i64>() <= unspent, "{attached:?} of {unspent}");
        }
        ledger.replay(&orders);
        assert_eq!(ledger.balances(), [format!("A {unspent}.00")]);
    });
}
