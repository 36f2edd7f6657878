//! Each stated limit gets a clear refusal, and the server goes on.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use serde_json::{Value, json};

use crate::faults::{assert_told_to_retry, insist};
use crate::support::events::spend;
use crate::support::{CALLOUT, Ledger, Server, basic, database, eventually};

const MIB: usize = 1024 * 1024;
const WEBHOOK: &str = "POST /webhooks/digital-river";

fn connect(server: &Server) -> TcpStream {
    let client = TcpStream::connect(&server.address).unwrap();
    // Only so that a failure does not hang.
    client.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    client
}

/// Sends a request's head, and leaves its body to the caller.
fn begin(server: &Server, route: &str, headers: &str) -> TcpStream {
    let mut client = connect(server);
    client.write_all(format!("{route} HTTP/1.1\r\nHost: test\r\n{headers}\r\n\r\n").as_bytes()).unwrap();
    client
}

/// All that the server says before it closes the connection, which it does with a reset if it left bytes unread.
fn last_words(mut client: TcpStream) -> String {
    let mut said = Vec::new();
    if let Err(error) = client.read_to_end(&mut said) {
        assert_eq!(error.kind(), std::io::ErrorKind::ConnectionReset);
    }
    String::from_utf8(said).unwrap()
}

#[track_caller]
fn assert_closed_with(client: TcpStream, status: u16, why: &str) {
    let said = last_words(client);
    assert!(said.starts_with(&format!("HTTP/1.1 {status}")) && said.contains(why), "{said}");
}

fn padded(event: &Value, length: usize) -> Vec<u8> {
    let mut body = event.to_string().into_bytes();
    body.resize(length, b' ');
    body
}

#[test]
fn a_body_declared_too_large_is_refused_before_it_is_sent() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let (server, bearer) = (ledger.serve(), format!("Bearer {}", ledger.token("ada", "admin")));
    for (route, credentials, limit) in [
        (WEBHOOK, "none", 4 * MIB),
        ("POST /checkouts/store-credits", &basic(CALLOUT), MIB / 4),
        ("POST /api/v1/grants", &bearer, MIB / 4),
        ("POST /api/v1/imports", &bearer, 16 * MIB),
    ] {
        let client = begin(&server, route, &format!("Authorization: {credentials}\r\nContent-Length: {}", limit + 1));
        assert_closed_with(client, 413, &format!("over the limit of {limit} bytes"));
    }
    insist(|| server.try_deliver(&padded(&spend("1", "A", "1"), 4 * MIB)).unwrap()).ok();
    assert_eq!(ledger.balances(), ["A 9.00"]);
}

#[test]
fn a_chunked_body_is_refused_once_it_passes_the_limit() {
    let ledger = Ledger::new();
    let server = ledger.serve();
    let mut client = begin(&server, WEBHOOK, "Transfer-Encoding: chunked");
    let chunk = format!("{MIB:x}\r\n{}\r\n", " ".repeat(MIB));
    client.write_all(format!("{}1\r\n \r\n", chunk.repeat(4)).as_bytes()).unwrap();
    assert_closed_with(client, 413, "over the limit of 4194304 bytes");
    assert_eq!(ledger.json(&["events"]), json!([]));

    // A whole one keeps its connection, and a refusal waits for no body.
    let mut client = begin(&server, WEBHOOK, "Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0");
    client.write_all(b"POST /api/v1/grants HTTP/1.1\r\nHost: test\r\nTransfer-Encoding: chunked\r\n\r\n").unwrap();
    assert_closed_with(client, 401, "Bearer TOKEN");
}

#[test]
fn deep_nesting_is_refused_at_every_interface() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let (server, bearer) = (ledger.serve(), format!("Bearer {}", ledger.token("ada", "admin")));
    let nested = |depth: usize| format!(r#"{{"type":"a","b":{}{}}}"#, "[".repeat(depth - 1), "]".repeat(depth - 1));
    assert_eq!(server.try_deliver(nested(64).as_bytes()).unwrap().ok()["outcome"], "ignored");
    for depth in [65, 100_000] {
        server.try_deliver(nested(depth).as_bytes()).unwrap().refused(400, "64");
    }
    for (path, credentials, why) in [
        ("/checkouts/store-credits", &basic(CALLOUT), "64"),
        ("/api/v1/grants", &bearer, "recursion limit"),
        ("/api/v1/imports", &bearer, "the upload"),
    ] {
        server.call("POST", path, &[("Authorization", credentials)], nested(100_000).as_bytes()).refused(400, why);
    }
    assert_eq!(ledger.rows(&["events"], "status"), ["ignored", "unreadable", "unreadable"]);
}

#[test]
fn an_id_may_have_255_bytes_at_every_interface() {
    let (longest, too_long) = ("L".repeat(255), "é".repeat(128));
    let ledger = Ledger::with(&[&format!("{longest},,USD,10,2026-01-01")]);
    let (server, token) = (ledger.serve(), ledger.token("ada", "admin"));
    server.deliver(&spend(&"O".repeat(253), &longest, "1")).ok();
    assert_eq!(server.authorize(&longest, "2", &longest), "2.00");

    server.deliver(&spend(&too_long, "A", "1")).refused(400, "255 bytes");
    server.deliver(&spend("2", &too_long, "1")).refused(400, "255 bytes");
    server.callout(&too_long, "1", "s").refused(400, "255 bytes");
    server.callout(&longest, "1", &too_long).refused(400, "255 bytes");
    let path = format!("/checkouts/store-credits/{longest}L");
    server.call("DELETE", &path, &[("Authorization", &basic(CALLOUT))], b"").refused(400, "255 bytes");
    let line = json!({ "upstreamId": too_long, "currency": "USD" });
    server.api(&token, "POST /api/v1/lines", line).refused(400, "255 bytes");
    ledger.refuses(&["import", ledger.credits_file(&[&format!("{too_long},,USD,1")])], "255 bytes");
    assert_eq!(ledger.rows(&["balances"], "balance held"), ["9.00 2.00"]);
}

#[test]
fn slow_clients_are_sent_away_and_hold_up_nobody() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let server = ledger.serve();
    let (mute, mut slow_head) = (connect(&server), connect(&server));
    slow_head.write_all(b"GET /healthz HTTP/1.1\r\nX-Slow: ").unwrap();
    let slow_body = begin(&server, WEBHOOK, "Content-Length: 100000");
    let slow_chunk = begin(&server, WEBHOOK, "Transfer-Encoding: chunked\r\n\r\nffff\r\na");
    // Its first request is whole, and its second never is.
    let mut slow_again = begin(&server, "GET /healthz", "Accept: */*");
    slow_again.write_all(b"GET /healthz HTTP/1.1\r\nX-Slow: ").unwrap();
    for mut client in [&slow_head, &slow_body, &slow_chunk, &slow_again].map(|client| client.try_clone().unwrap()) {
        std::thread::spawn(move || {
            (0..400).try_for_each(|_| client.write_all(b"a").map(|()| std::thread::sleep(Duration::from_millis(200))))
        });
    }
    insist(|| server.deliver(&spend("1", "A", "1"))).ok();

    assert_closed_with(mute, 408, "");
    assert_closed_with(slow_head, 408, "");
    assert_closed_with(slow_body, 408, "the body took over 5 seconds");
    assert_closed_with(slow_chunk, 408, "the body took over 5 seconds");
    assert_closed_with(slow_again, 200, "alive");
}

#[test]
fn large_bodies_share_a_budget_that_usual_events_do_not_need() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let (server, token) = (ledger.serve(), ledger.token("ada", "admin"));
    let headers = format!("Authorization: Bearer {token}\r\nContent-Length: {}", 16 * MIB);
    let large = padded(&spend("1", "A", "1"), MIB);
    let mut unfinished = Vec::new();
    eventually("the budget is used up", || {
        // The probe below can take its share first, and have an upload refused, so each try begins anew.
        unfinished.clear();
        for _ in 0..2 {
            unfinished
                .push_mut(begin(&server, "POST /api/v1/imports", &headers))
                .write_all(&vec![b' '; 16 * MIB - 200_000])
                .ok();
        }
        std::thread::sleep(std::time::Duration::from_millis(300));
        let mut client = begin(&server, WEBHOOK, &format!("Connection: close\r\nContent-Length: {MIB}"));
        // A refusal can come before all is sent.
        client.write_all(&large).ok();
        let said = last_words(client);
        said.starts_with("HTTP/1.1 503") && said.contains("retry-after: ") && said.contains("too many large requests")
    });
    insist(|| server.deliver(&spend("2", "A", "1"))).ok();

    drop(unfinished);
    eventually("the budget is free", || server.try_deliver(&large).is_ok_and(|reply| reply.status == 200));
    assert_eq!(ledger.balances(), ["A 8.00"]);
}

#[test]
fn more_work_than_the_server_can_do_is_told_to_retry() {
    let ledger = Ledger::with(&["A,,USD,1000,2026-01-01"]);
    let (server, token) = (&ledger.serve(), &ledger.token("ada", "admin"));
    let lock = database::hold_write_lock(&ledger.url);
    std::thread::scope(|scope| {
        for number in 0..100 {
            scope.spawn(move || assert_told_to_retry(server.deliver(&spend(&number.to_string(), "A", "1"))));
            let debit = json!({ "amount": "1", "reason": "a flood" });
            scope.spawn(move || assert_told_to_retry(server.api(token, "POST /api/v1/lines/A/debits", debit)));
        }
    });
    let metrics = server.get("/metrics").text();
    assert!(metrics.contains(r#"{door="webhook",outcome="service_unavailable"} 100"#), "{metrics}");
    drop(lock);
    assert_eq!(insist(|| server.get("/readyz")).status, 200);
    insist(|| server.deliver(&spend("last", "A", "1"))).ok();
    assert_eq!(ledger.rows(&["actions"], "action").iter().filter(|action| *action == "debit").count(), 0);
}
