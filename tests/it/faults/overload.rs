//! Slow requests fill the server's general lane.

use std::net::TcpListener;

use serde_json::{Value, json};

use super::{assert_told_to_retry, redeliver};
use crate::support::Ledger;

#[test]
fn checkouts_callouts_and_monitors_are_served_while_slow_requests_fill_the_server() {
    // A backfill is slow for as long as its provider is silent.
    let provider = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut ledger = Ledger::with(&["A,c,USD,10,2026-01-01"]);
    ledger.set("STRIPE_API_KEY", "sk_live_of_tests");
    ledger.set("STRIPE_URL", &format!("http://{}", provider.local_addr().unwrap()));
    let (token, server) = (ledger.token("shop", "process"), ledger.serve());
    std::thread::scope(|scope| {
        let bearer = format!("Bearer {token}");
        for _ in 0..8 {
            let (server, bearer) = (&server, bearer.clone());
            scope.spawn(move || server.try_call("POST", "/api/v1/backfill", &[("Authorization", &bearer)], b"{}").ok());
        }
        let _waiting = Vec::from_iter(provider.incoming().take(8));
        let reserve = json!({ "upstreamId": "A", "amount": "3", "charges": [{ "id": "cart", "total": "9" }] });
        let replies = [
            server.api(&token, "POST /api/v1/reservations", reserve),
            server.api(&token, "POST /api/v1/reservations/1/end", json!({ "outcome": "collected" })),
            server.api(&token, "GET /api/v1/customers/c/checkout-options?currency=USD", Value::Null),
            server.callout("A", "1", "s"),
            server.get("/readyz"),
        ];
        let (metrics, delivered) = (server.get("/metrics"), redeliver(&server, "1"));
        let report = server.api(&token, "GET /api/v1/report", Value::Null);
        server.signal("KILL");
        assert_eq!((replies.map(|reply| reply.status), delivered.as_str()), ([200; 5], "applied"));
        assert!(metrics.text().contains("riverledger_database_up 1"));
        assert_told_to_retry(report);
    });
}
