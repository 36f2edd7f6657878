//! What all of `/api/v1` shares: tokens, roles, idempotency, paging and the error shape.

use serde_json::{Value, json};

use crate::support::events::{number, spend};
use crate::support::{Ledger, row, rows};

const ROLES: [&str; 4] = ["view", "request", "process", "admin"];

/// Every route that needs more than `view`, stated apart from the code.
const PRIVILEGED: &[(&str, &str)] = &[
    ("POST /api/v1/grants", "request"),
    ("PATCH /api/v1/grants/{id}", "request"),
    ("POST /api/v1/orders/{orderId}/notes", "request"),
    ("POST /api/v1/notices/{orderId}/message", "request"),
    ("POST /api/v1/messages/{id}/retry", "request"),
    ("POST /customers/{customer_id}/credits", "request"),
    ("POST /api/v1/actions/{id}/undo", "process"),
    ("PATCH /api/v1/lines/{upstreamId}", "process"),
    ("POST /api/v1/lines/{upstreamId}/freeze", "process"),
    ("POST /api/v1/lines/{upstreamId}/unfreeze", "process"),
    ("POST /api/v1/lines/{upstreamId}/write-off", "process"),
    ("POST /api/v1/transfers", "process"),
    ("PUT /api/v1/timezone", "admin"),
    ("POST /api/v1/backfill", "process"),
    ("POST /api/v1/discrepancies/{id}/resolve", "process"),
    ("POST /api/v1/events/{number}/reprocess", "process"),
    ("POST /api/v1/grants/{id}/approve", "process"),
    ("POST /api/v1/grants/{id}/cancel", "process"),
    ("POST /api/v1/imports", "process"),
    ("POST /api/v1/lines", "process"),
    ("POST /api/v1/lines/{upstreamId}/debits", "process"),
    ("POST /api/v1/orders/{orderId}/assign", "process"),
    ("POST /api/v1/orders/{orderId}/mark", "process"),
    ("POST /api/v1/reservations", "process"),
    ("POST /api/v1/reservations/{id}/end", "process"),
    ("POST /orders/{order_id}/authorize", "process"),
    ("POST /orders/{order_id}/process", "process"),
    ("POST /transactions/{transaction_id}/apply_balance", "process"),
    ("PUT /customer/{customer_id}/store_credit", "process"),
    ("GET /api/v1/tokens", "admin"),
    ("POST /api/v1/erasures", "admin"),
    ("POST /api/v1/prunings", "admin"),
    ("POST /api/v1/tokens/{id}/revoke", "admin"),
    ("POST /api/v1/closings", "process"),
    ("PATCH /api/v1/customers/{customerId}", "request"),
    ("POST /api/v1/customers/{customerId}/notes", "request"),
    ("POST /api/v1/resolutions", "process"),
    ("PATCH /api/v1/accounts/{package}", "process"),
    ("PUT /api/v1/limits/{currency}", "admin"),
    ("POST /api/v1/limits/{currency}/lift", "admin"),
    ("GET /api/v1/refusals", "admin"),
];

fn operations(openapi: &Value) -> Vec<(String, &Value)> {
    let paths = openapi["paths"].as_object().unwrap().iter();
    let of_path = |(path, methods): (&String, &'_ Value)| -> Vec<String> {
        methods.as_object().unwrap().keys().map(|method| format!("{} {path}", method.to_uppercase())).collect()
    };
    paths.clone().flat_map(of_path).zip(paths.flat_map(|(_, methods)| methods.as_object().unwrap().values())).collect()
}

#[test]
fn every_route_admits_exactly_its_roles() {
    let ledger = Ledger::new();
    let tokens = ROLES.map(|role| ledger.token(role, role));
    let server = ledger.serve();
    let openapi = server.get("/openapi.json").ok();
    // The providers' routes take no token, and say what they take instead.
    let (operations, providers): (Vec<_>, Vec<_>) =
        operations(&openapi).into_iter().partition(|(_, one)| !one["x-role"].is_null());
    for (route, _) in &providers {
        let (method, path) = route.split_once(' ').unwrap();
        assert_eq!(server.call(method, path, &[], b"{}").status, 401, "{route}");
    }
    assert!(providers.len() >= 3);
    assert!(PRIVILEGED.iter().all(|(route, _)| operations.iter().any(|(known, _)| known == route)));
    for (route, operation) in operations {
        let needed = PRIVILEGED.iter().find(|(known, _)| *known == route).map_or("view", |(_, role)| role);
        assert_eq!(operation["x-role"], needed, "{route}");
        let route = regex_lite::Regex::new(r"\{\w+\}").unwrap().replace_all(&route, "999");
        let (method, path) = route.split_once(' ').unwrap();
        server.call(method, path, &[], b"").refused(401, "Bearer");
        server.api("rl_unknown", &route, Value::Null).refused(401, "unknown or revoked");
        let least = ROLES.iter().position(|role| *role == needed).unwrap();
        for (rank, token) in tokens.iter().enumerate() {
            let reply = server.api(token, &route, Value::Null);
            if rank < least {
                reply.refused(403, &format!("needs the {needed} role"));
            } else {
                assert!([200, 400, 404, 409].contains(&reply.status), "{route} as {}: {}", ROLES[rank], reply.text());
            }
        }
    }
}

#[test]
fn the_openapi_file_is_the_one_in_the_docs() {
    let served = format!("{:#}\n", Ledger::new().serve().get("/openapi.json").ok());
    crate::support::assert_snapshot("docs/openapi.json", &served);
}

#[test]
fn a_token_is_stored_as_a_hash_and_stops_working_when_revoked() {
    let ledger = Ledger::new();
    let (admin, viewer) = (ledger.token("ops", "admin"), ledger.token("reports", "view"));
    let server = ledger.serve();
    server.api(&viewer, "GET /api/v1/lines", Value::Null).ok();
    let listed = server.api(&admin, "GET /api/v1/tokens", Value::Null).ok();
    assert_eq!(rows(&listed["data"], "id name role revokedAt"), ["1 ops admin null", "2 reports view null"]);
    server.api(&admin, "POST /api/v1/tokens/2/revoke", Value::Null).ok();
    server.api(&viewer, "GET /api/v1/lines", Value::Null).refused(401, "revoked");
    for file in std::fs::read_dir(ledger.path("")).unwrap() {
        assert!(!String::from_utf8_lossy(&std::fs::read(file.unwrap().path()).unwrap()).contains(&admin[3..]));
    }
}

#[test]
fn an_idempotency_key_replays_its_reply_and_refuses_another_request() {
    let ledger = Ledger::with(&["A,7,USD,10"]);
    let (token, other) = (ledger.token("shop", "process"), ledger.token("other", "process"));
    let server = ledger.serve();
    let post = |token: &str, path: &str, key: &str, body: &str| {
        server.call(
            "POST",
            path,
            &[("Authorization", &format!("Bearer {token}")), ("Idempotency-Key", key)],
            body.as_bytes(),
        )
    };
    let (grants, add) = ("/api/v1/grants", r#"{"upstreamId":"A","amount":5,"reason":"late parcel"}"#);
    let replies: Vec<Value> = std::thread::scope(|scope| {
        let racing: Vec<_> = (0..6).map(|_| scope.spawn(|| post(&token, grants, "k1", add).ok())).collect();
        racing.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    assert!(replies.iter().all(|reply| *reply == replies[0]));
    assert_eq!(ledger.balances(), ["A 15.00"]);
    post(&token, grants, "k1", &add.replace('5', "6")).refused(409, "different request");
    post(&other, grants, "k1", add).ok();
    assert_eq!(ledger.balances(), ["A 20.00"]);

    // A refusal does not use the key up.
    let debit = r#"{"amount":"22","reason":"issued twice"}"#;
    post(&token, "/api/v1/lines/A/debits", "k2", debit).refused(409, "22.00 USD was requested, but only 20.00 USD");
    post(&token, grants, "k3", add).ok();
    assert_eq!(post(&token, "/api/v1/lines/A/debits", "k2", debit).ok()["balance"], "3.00");

    let table = "upstream_id,currency,amount\nB,EUR,4\n";
    assert_eq!(
        [0, 1].map(|_| row(&post(&token, "/api/v1/imports", "k4", table).ok(), "added skipped")),
        ["1 0", "1 0"]
    );
}

#[test]
fn every_listing_pages_by_cursor_without_gaps_or_repeats() {
    let ledger = Ledger::with_fixtures();
    for line in ["SC-1001", "SC-1002"] {
        ledger.ok(&[
            "reservation",
            "add",
            "1",
            "--line",
            line,
            "--charge",
            &format!("{line}-a=5"),
            "--charge",
            &format!("{line}-b=5"),
        ]);
    }
    let (token, server) = (ledger.token("reports", "view"), ledger.serve());
    for listing in [
        "lines?",
        "entries?",
        "entries?newestFirst=true&",
        "entries?upstreamId=SC-1002&",
        "entries?from=2026-03-03&to=2026-03-15&",
        "grants?",
        "reservations?",
        "notices?",
        "discrepancies?",
        "events?",
        "events?newestFirst=true&",
        "actions?",
    ] {
        let get = |rest: &str| server.api(&token, &format!("GET /api/v1/{listing}{rest}"), Value::Null).ok();
        let (whole, mut page, mut paged) = (get("limit=1000"), get("limit=2"), Vec::new());
        assert_eq!(
            (row(&whole, "hasMore nextCursor").as_str(), &page["hasMore"]),
            ("false null", &json!(true)),
            "{listing}"
        );
        loop {
            paged.extend(page["data"].as_array().unwrap().clone());
            let Some(cursor) = page["nextCursor"].as_str() else { break };
            page = get(&format!("limit=2&cursor={cursor}"));
        }
        assert_eq!(Value::from(paged), whole["data"], "{listing}");
    }
    assert_eq!(
        server.api(&token, "GET /api/v1/report?to=2026-03-15", Value::Null).ok(),
        ledger.json(&["report", "--to", "2026-03-15"])
    );
}

#[test]
fn a_bad_request_names_its_cause_in_the_one_shape() {
    let ledger = Ledger::with(&["A,7,USD,10"]);
    let (token, server) = (ledger.token("shop", "process"), ledger.serve());
    let grant = |field: &str, value: Value| {
        let mut body = json!({ "upstreamId": "A", "amount": 5, "reason": "goodwill" });
        body[field] = value;
        ("POST /api/v1/grants", body)
    };
    for ((route, body), status, why) in [
        (grant("amount", number("1.005")), 400, "amount: 1.005 has more decimals than USD"),
        (grant("amount", json!(-1)), 400, "amount: -1 is negative"),
        (grant("amount", json!(0)), 400, "amount: it must be above 0"),
        (grant("amount", number("1e40")), 400, "overflow"),
        (grant("amount", json!([1])), 400, "amount: [1] is not text or a number"),
        (grant("reason", json!("a\u{0}b")), 400, "reason: it has a NUL"),
        (grant("expires", json!("2001-01-01")), 400, "expires: 2001-01-01 is over"),
        (grant("expiry", json!("2099-01-01")), 400, "unknown field `expiry`"),
        (grant("currency", json!("EUR")), 409, "is in USD, not EUR"),
        (grant("customerId", json!(8)), 409, "belongs to customer \"7\""),
        (grant("upstreamId", json!("B")), 404, "no line \"B\""),
        (("POST /api/v1/grants", json!([])), 400, "JSON object"),
        (("POST /api/v1/grants", json!({ "upstreamId": "A" })), 400, "missing field `amount`"),
        (("POST /api/v1/lines/A/debits", json!({ "upstreamId": "B", "amount": 1, "reason": "x" })), 400, "given twice"),
        (("POST /api/v1/imports?dry_run=true", Value::Null), 400, "dry_run: there is no such parameter"),
        (("POST /api/v1/grants/first/approve", Value::Null), 400, "id: it must be a whole number"),
        (("GET /api/v1/lines?limit=0", Value::Null), 400, "limit: it must be from 1 to 1000"),
        (("GET /api/v1/entries?cursor=x", Value::Null), 400, "cursor:"),
        (("GET /api/v1/lines/a%00b", Value::Null), 400, "control character"),
        (("GET /api/v1/report?from=2026-04-01&to=2026-03-01", Value::Null), 400, "from: 2026-04-01 is after"),
        (("GET /api/v1/nothing", Value::Null), 404, "no such route"),
        (("DELETE /api/v1/lines", Value::Null), 405, "does not take DELETE"),
    ] {
        server.api(&token, route, body).refused(status, why);
    }
    assert_eq!(ledger.balances(), ["A 10.00"]);
}

#[test]
fn an_id_keeps_every_character_in_a_path() {
    let ledger = Ledger::with(&["a/b 100% ü+?,7,USD,10"]);
    let (token, server) = (ledger.token("shop", "process"), ledger.serve());
    let encoded = "a%2Fb%20100%25%20%C3%BC+%3F";
    let debited =
        server.api(&token, &format!("POST /api/v1/lines/{encoded}/debits"), json!({ "amount": 1, "reason": "x" }));
    assert_eq!(row(&debited.ok(), "upstreamId balance"), "a/b 100% ü+? 9.00");
    assert_eq!(server.authorize("a/b 100% ü+?", "9", "one"), "9.00");
    server.remove(encoded);
    assert_eq!(ledger.rows(&["balances"], "held"), ["0.00"]);
}

#[test]
fn a_customer_has_a_pool_for_each_currency_and_options_for_a_checkout() {
    let credits = [
        "A-000123,7,USD,10,2026-01-01,2098-12-31",
        "A-000123,7,USD,20,2026-01-01",
        "B,7,USD,2.5",
        "E,7,EUR,9",
        "Z,7,USD,0",
        "X,8,USD,1",
    ];
    let ledger = Ledger::with(&credits);
    ledger.replay(&[spend("1", "A-000123", "4")]);
    let (token, server) = (ledger.token("shop", "view"), ledger.serve());
    server.authorize("A-000123", "5.9", "one");

    let customer = server.api(&token, "GET /api/v1/customers/7", Value::Null).ok();
    assert_eq!(
        rows(&customer["pools"], "currency balance held available"),
        ["EUR 9.00 0.00 9.00", "USD 28.50 5.90 22.60"]
    );
    assert_eq!(rows(&customer["unspent"], "left expiresAt")[..2], ["6.00 2098-12-31T23:59:59.999999Z", "20.00 null"]);
    assert_eq!(rows(&customer["history"]["data"], "kind amount")[0], "redemption -4.00");
    assert_eq!(rows(&customer["holds"], "sessionId amount"), ["one 5.90"]);

    let options = server.api(&token, "GET /api/v1/customers/7/checkout-options?currency=USD", Value::Null).ok();
    let offered = [("A-000123", "20.10", "0123"), ("B", "2.50", "B")]
        .map(|(id, amount, last)| json!({ "upstreamId": id, "amount": number(amount), "name": "Store credit", "lastFour": last }));
    assert_eq!(options, json!({ "storeCredits": offered }));
}
