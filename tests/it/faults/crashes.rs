//! The process is killed, or told to stop.

use std::collections::BTreeSet;
use std::io::{Read, Write};
use std::net::TcpStream;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use serde_json::{Value, json};

use super::{assert_told_to_retry, insist, stored_orders};
use crate::support::dice::{Dice, cases};
use crate::support::events::{PLACED, spend};
use crate::support::providers::{credit, shop, succeeded};
use crate::support::{Ledger, SECRET, Server, eventually, signature};

const SENDERS: usize = 12;
/// No run comes near it.
const MOST_ORDERS: usize = 20_000;

/// An order that spends 1.00 from the line `A`, and its id in the ledger. The providers alternate.
fn order(number: usize) -> (String, Value) {
    let id = number.to_string();
    let spent = json!({ "orderId": id, "creditId": 1, "lineId": "A", "amount": 1, "currency": "USD" });
    match number % 3 {
        0 => (id.clone(), spend(&id, "A", "1")),
        1 => (format!("stripe:{id}"), succeeded(&id, &credit("A", "1"), PLACED)),
        _ => (format!("shop:{id}"), shop("credit.redeemed", spent)),
    }
}

fn funded() -> Ledger {
    Ledger::with(&["A,,USD,100000,2026-01-01"]).with_every_provider()
}

/// Sends new orders until the server is gone. The signal comes a while after that many were acknowledged.
fn load_until(server: &Server, next: &AtomicUsize, (signal, count, delay): (&str, usize, Duration)) -> Vec<String> {
    let acknowledged = Mutex::new(Vec::new());
    let send = || {
        while let number @ ..MOST_ORDERS = next.fetch_add(1, Ordering::Relaxed) {
            let (id, event) = order(number);
            match server.try_send(&event) {
                Ok(reply) if reply.status == 200 => acknowledged.lock().unwrap().push(id),
                Ok(reply) => assert_told_to_retry(reply),
                Err(_) => return,
            }
        }
    };
    std::thread::scope(|scope| {
        (0..SENDERS).for_each(|_| drop(scope.spawn(send)));
        eventually("the load is under way", || acknowledged.lock().unwrap().len() >= count);
        std::thread::sleep(delay);
        server.signal(signal);
    });
    acknowledged.into_inner().unwrap()
}

#[test]
fn every_acknowledged_event_survives_sigkill_and_redelivery_doubles_none() {
    cases(1, kill_six_times);
}

fn kill_six_times(dice: &mut Dice) {
    let (ledger, next) = (funded(), AtomicUsize::new(0));
    for _ in 0..6 {
        let (count, delay) = (dice.roll(1..41), Duration::from_micros(dice.roll(0..20_000) as u64));
        let mut server = ledger.serve();
        let acknowledged = load_until(&server, &next, ("KILL", count as usize, delay));
        assert!(!server.wait().success());
        let stored = BTreeSet::from_iter(stored_orders(&ledger));
        assert_eq!(acknowledged.iter().find(|id| !stored.contains(*id)), None, "acknowledged, and lost");
        ledger.ok(&["verify"]);
    }
    let (server, sent) = (&ledger.serve(), next.into_inner());
    std::thread::scope(|scope| {
        for sender in 0..SENDERS {
            scope.spawn(move || {
                (sender..sent).step_by(SENDERS).for_each(|id| drop(insist(|| server.send(&order(id).1)).ok()))
            });
        }
    });
    assert_eq!(stored_orders(&ledger).len(), sent);
    assert_eq!(ledger.balances(), [format!("A {}.00", 100_000 - sent)]);
}

#[test]
fn sigterm_under_load_answers_everything_that_it_commits() {
    let ledger = funded();
    let mut server = ledger.serve();
    let acknowledged = load_until(&server, &AtomicUsize::new(0), ("TERM", 30, Duration::ZERO));
    assert!(server.wait().success());
    assert_eq!(BTreeSet::from_iter(stored_orders(&ledger)), BTreeSet::from_iter(acknowledged));
}

#[test]
fn sigterm_takes_no_new_connection_and_finishes_the_request_in_hand() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let (mut server, body) = (ledger.serve(), spend("1", "A", "1").to_string());
    let mut client = TcpStream::connect(&server.address).unwrap();
    let head = format!(
        "POST /webhooks/digital-river HTTP/1.1\r\nHost: test\r\nExpect: 100-continue\r\nContent-Length: {}\r\n\
         DigitalRiver-Signature: {}\r\n\r\n",
        body.len(),
        signature(SECRET, 0, body.as_bytes())
    );
    client.write_all(head.as_bytes()).unwrap();
    let mut go_on = [0; 25];
    client.read_exact(&mut go_on).unwrap();
    assert_eq!(&go_on, b"HTTP/1.1 100 Continue\r\n\r\n");

    server.signal("TERM");
    eventually("the server stops listening", || TcpStream::connect(&server.address).is_err());
    client.write_all(body.as_bytes()).unwrap();
    let reply = std::io::read_to_string(client).unwrap();
    assert!(reply.starts_with("HTTP/1.1 200") && reply.ends_with(r#"{"outcome":"applied"}"#), "{reply}");
    assert!(server.wait().success());
    assert_eq!(ledger.balances(), ["A 9.00"]);
}
