//! `erase` and `prune`

use serde_json::{Value, json};

use crate::support::events::{Order, PLACED, delayed, event, order, spend};
use crate::support::{Ledger, Server, database, row};

const ADDRESS: &str = "ann.quill@example.com";
/// Her address, her name, her payment reference and what staff wrote about her.
const PERSONAL: [&str; 4] = [ADDRESS, "Quillfeather", "990077553", "her-secret"];

fn her_order(id: &str) -> Order {
    order(id).with("email", "Ann.Quill@Example.com").with("shipTo", json!({ "name": "Ann Quillfeather" }))
}

fn her_reminder(order_id: &str, deadline: &str) -> Value {
    let text = delayed("reminder", order_id, deadline).to_string().replace("shopper@example.com", ADDRESS);
    serde_json::from_str(&text.replace("\"Sample\"", "\"Quillfeather\"").replace("441100", "990077553")).unwrap()
}

fn post(server: &Server, token: &str, path: &str, body: &Value) -> Value {
    let headers = [("Authorization", &*format!("Bearer {token}")), ("Idempotency-Key", &format!("{path}{body}"))];
    server.call("POST", &format!("/api/v1/{path}"), &headers, body.to_string().as_bytes()).ok()
}

/// Ann has data in every place that can hold any, between that of others. One has an address that ends in hers.
fn shop() -> (Ledger, Server, String) {
    let ledger = Ledger::with(&["A,ann,USD,100,2026-01-01", "A2,ann,EUR,5,2026-01-01", "B,jo,USD,900,2026-01-01"]);
    let (server, token) = (ledger.serve(), ledger.token("ada", "admin"));
    for event in [
        her_order("1").with("customerId", "ann").with("state", "pending_payment").credit("A", "150").created(),
        her_reminder("1", "2099-01-01T00:00:00Z"),
        her_order("2-guest").created(),
        order("3-gift").with("metadata", json!({ "tell": ADDRESS })).created(),
        order("4-jo").with("email", "jo.ann.quill@example.org").credit("B", "1").created(),
        delayed("reminder", "4-jo", "2099-01-01T00:00:00Z"),
        event("subscription.created", json!({ "email": ADDRESS }), PLACED),
        event("customer.updated", json!({ "id": "ann", "name": "Ann Quillfeather" }), PLACED),
        event("customer.updated", json!({ "id": "jo", "name": "Jo" }), PLACED),
    ] {
        server.deliver(&event).ok();
    }
    server.try_deliver(br#"{"email":"ann.quill\u0040example.com","name":"Quillfeather"#).unwrap().refused(400, "");
    server.deliver(&her_reminder("5", ADDRESS)).refused(400, ADDRESS);
    let overdrawn = ledger.rows(&["discrepancies", "--kind", "overdrawn"], "id").remove(0);
    for (path, body) in [
        (&*format!("discrepancies/{overdrawn}/resolve"), json!({ "note": "her-secret 1" })),
        ("grants", json!({ "upstreamId": "A2", "amount": "1", "reason": "her-secret 2" })),
        ("lines/A2/debits", json!({ "amount": "1", "reason": "her-secret 3" })),
        (
            "reservations",
            json!({ "upstreamId": "A2", "amount": "1", "charges": [{ "id": "c", "total": "9" }], "reason": "her-secret 4" }),
        ),
        ("orders/1/notes", json!({ "note": "her-secret 5" })),
        ("orders/1/mark", json!({ "status": "paid", "reason": "her-secret 6" })),
        ("grants", json!({ "upstreamId": "B", "amount": "1", "reason": format!("referred by {ADDRESS}.") })),
        ("grants", json!({ "upstreamId": "B", "amount": "2", "reason": "jo's own note" })),
    ] {
        post(&server, &token, path, &body);
    }
    let failed = format!(
        "INSERT INTO messages (id, topic, grant_id, line_id, email, status, attempts, queued_at, problem) \
         VALUES (1, 'credit', 4, 'A2', '{ADDRESS}', 'failed', 1, 0, '550 no mailbox <{ADDRESS}>')"
    );
    database::execute(&ledger.url, &failed).unwrap();
    (ledger, server, token)
}

/// Which personal details are in any table or body or, with SQLite, in any byte of the ledger's files.
fn traces(ledger: &Ledger) -> Vec<&'static str> {
    let tables = database::contents(&ledger.url);
    let mut everything = format!("{tables:?}");
    for body in &tables["bodies"] {
        let compressed = hex::decode(body.split(['=', ' ']).nth(2).unwrap()).unwrap();
        everything += &String::from_utf8_lossy(&zstd::decode_all(&compressed[..]).unwrap());
    }
    for file in ["ledger.db", "ledger.db-wal"].map(|name| ledger.path(name)).iter().filter(|file| file.exists()) {
        everything += &String::from_utf8_lossy(&std::fs::read(file).unwrap());
    }
    everything.make_ascii_lowercase();
    PERSONAL.into_iter().filter(|detail| everything.contains(&detail.to_lowercase())).collect()
}

fn has_body(ledger: &Ledger) -> Vec<String> {
    database::texts(&ledger.url, "SELECT CAST(event AS TEXT) AS text FROM bodies ORDER BY event")
}

fn erases_all_of_her(who: [&str; 2]) {
    let (ledger, server, token) = shop();
    let books =
        || (ledger.rows(&["history"], "upstreamId kind amount"), ledger.rows(&["notices"], "orderId status amount"));
    let (before, erase) = (books(), [&["erase", "--reason", "asked by ann.quill@example.com"], &who[..]].concat());
    let counts = |erased: Value| row(&erased, "orders lines otherEvents notes");
    let wanted = r#"["1","2-guest","3-gift"] ["A","A2"] 4 12"#;

    assert_eq!(counts(ledger.json(&[&erase[..], &["--dry-run"]].concat())), wanted);
    assert_eq!(traces(&ledger), PERSONAL);
    assert_eq!(counts(ledger.json(&erase)), wanted);
    assert_eq!((traces(&ledger), books()), (vec![], before.clone()));

    assert_eq!(has_body(&ledger), ["5", "6", "9"]);
    assert_eq!(ledger.rows(&["notices"], "email"), ["null", "shopper@example.com"]);
    assert_eq!(ledger.rows(&["credit", "list", "--line", "B"], "reason"), ["null", "[erased]", "jo's own note"]);
    let recorded = ledger.rows(&["actions"], "author action orderId");
    assert!(["1", "null"].iter().all(|id| recorded.contains(&format!("tester erase {id}"))), "{recorded:?}");

    // A repeated request still does nothing, and neither a repeat nor news brings anything back.
    let again =
        post(&server, &token, "grants", &json!({ "upstreamId": "A2", "amount": "1", "reason": "her-secret 2" }));
    assert_eq!((row(&again, "amount reason"), books()), ("1.00 null".to_owned(), before));
    server.deliver(&event("subscription.created", json!({ "email": ADDRESS }), PLACED)).ok();
    server.deliver(&her_reminder("1", "2099-02-01T00:00:00Z")).ok();
    server.deliver(&her_order("1").credit("A", "150").state("cancelled", PLACED).event("order.cancelled")).ok();
    assert_eq!((traces(&ledger), &ledger.balances()[0]), (vec![], &"A 100.00".to_owned()));
}

#[test]
fn erasing_an_address_leaves_no_trace_and_the_same_books() {
    erases_all_of_her(["--email", "ANN.quill@example.com"]);
}

#[test]
fn erasing_a_customer_leaves_no_trace_and_the_same_books() {
    erases_all_of_her(["--customer", "ann"]);
}

/// As rows grow and pages split, SQLite leaves copies that deleting a row does not overwrite.
fn with_her_among_many() -> Ledger {
    let (ledger, mut events) = (Ledger::new(), Vec::new());
    for deadline in ["2099-01-01T00:00:00Z", "2099-02-01T00:00:00Z"] {
        for number in 0..600_u32 {
            let id = format!("{:x}", number.wrapping_mul(2_654_435_761));
            events.push(if number % 3 == 0 { her_reminder(&id, deadline) } else { delayed("reminder", &id, deadline) });
        }
    }
    ledger.replay(&events);
    ledger
}

#[test]
fn an_address_on_many_orders_leaves_no_trace_between_the_rows_of_others() {
    let ledger = with_her_among_many();
    assert_eq!(ledger.json(&["erase", "--email", ADDRESS])["orders"].as_array().unwrap().len(), 200);
    assert_eq!((traces(&ledger), has_body(&ledger).len()), (vec![], 800));
}

#[test]
fn a_ledger_too_large_to_rewrite_at_once_keeps_fragments_until_it_is_compacted() {
    let ledger = with_her_among_many();
    let is_sqlite = !database::is_postgres(&ledger.url);
    if is_sqlite {
        let fragments = format!("replace(hex(zeroblob({})), '00', '{ADDRESS}')", 17_000_000 / ADDRESS.len());
        database::execute(&ledger.url, &format!("CREATE TABLE pad AS SELECT {fragments} AS a; DROP TABLE pad"))
            .unwrap();
    }
    let _server = ledger.serve();
    assert!(row(&ledger.json(&["erase", "--email", ADDRESS]), "warning").contains("riverledger compact"));
    let before = database::contents(&ledger.url);
    assert_eq!(traces(&ledger).is_empty(), !is_sqlite);
    ledger.ok(&["compact"]);
    assert!(traces(&ledger).is_empty() && database::contents(&ledger.url) == before);
}

#[test]
fn an_admin_erases_one_order_through_the_api_and_her_others_stay() {
    let (ledger, server, token) = shop();
    let erase = |token: &str, body: Value| server.api(token, "POST /api/v1/erasures", body);
    erase(&ledger.token("pat", "process"), json!({ "orderId": "1" })).refused(403, "admin");
    erase(&token, json!({})).refused(400, "exactly one of");
    erase(&token, json!({ "orderId": "1", "customerId": "ann" })).refused(400, "exactly one of");
    erase(&token, json!({ "email": "com" })).refused(400, "not an e-mail address");
    erase(&token, json!({ "orderId": "9" })).refused(404, r#"no order "9""#);
    erase(&token, json!({ "customerId": "nobody" })).refused(404, r#"no customer "nobody""#);
    assert_eq!(ledger.run(&["erase"]).code, 2);

    assert_eq!(row(&erase(&token, json!({ "orderId": "2-guest" })).ok(), "orders lines notes"), r#"["2-guest"] [] 0"#);
    assert_eq!(has_body(&ledger), ["1", "2", "4", "5", "6", "7", "8", "9", "10", "11"]);
    let email = |id: &str| {
        database::texts(&ledger.url, &format!("SELECT email AS text FROM orders WHERE id = '{id}' AND email <> ''"))
    };
    assert_eq!((email("1"), email("2-guest")), (vec![ADDRESS.to_owned()], vec![]));
}

#[test]
fn pruning_removes_old_bodies_but_not_of_unresolved_unreadable_events() {
    let ledger = Ledger::with(&["A,,USD,1000,2026-01-01"]);
    let received = |mut event: Value, at: &str| (event["riverledgerReceivedAt"] = at.into(), event).1;
    let old = |event| received(event, "2020-01-01T00:00:00Z");
    let mut events = vec![spend("new", "A", "1"), old(json!({ "broken": 1 })), old(json!({ "broken": 2 }))];
    events.extend((0..450).map(|id| old(spend(&id.to_string(), "A", "1"))));
    ledger.refuses(&["replay", ledger.events_file(&events)], "unreadable");
    let of_second = database::texts(&ledger.url, "SELECT id AS text FROM discrepancies WHERE event = 3").remove(0);
    ledger.ok(&["discrepancies", "resolve", &of_second, "--note", "not ours"]);

    for age in ["6m", "0d", "-1y", "soon"] {
        assert_eq!(ledger.run(&["prune", &format!("--older-than={age}")]).code, 2, "{age}");
    }
    let prune = |flags: &[&str]| row(&ledger.json(&[&["prune"], flags].concat()), "bodiesRemoved unreadableKept");
    assert_eq!(prune(&["--older-than", "999y"]), "0 0");
    assert_eq!((prune(&["--older-than", "18mo", "--dry-run"]), has_body(&ledger).len()), ("451 1".to_owned(), 453));
    assert_eq!(prune(&["--older-than", "90d"]), "451 1");
    assert_eq!(has_body(&ledger), ["1", "2"]);
    assert_eq!(prune(&["--older-than", "90d"]), "0 1");

    assert_eq!(ledger.serve().deliver(&spend("7", "A", "1")).ok()["outcome"], "duplicate");
    assert_eq!(ledger.balances(), ["A 549.00"]);
}

#[test]
fn an_address_only_in_a_body_leads_to_its_orders_lines_but_not_to_the_customers_other_orders() {
    let ledger = Ledger::new();
    ledger.ok(&["credit", "add", "9", "--line", "A", "--currency", "USD", "--reason", "her-secret"]);
    let hers = order("1").with("customerId", "firm").with("shipTo", json!({ "email": ADDRESS })).credit("A", "1");
    let profile = event("customer.updated", json!({ "id": "firm", "name": "Quillfeather" }), PLACED);
    ledger.replay(&[profile, hers.created(), order("2").with("customerId", "firm").created()]);
    assert_eq!(ledger.json(&["erase", "--email", ADDRESS])["orders"], json!(["1"]));
    assert_eq!(traces(&ledger), [""; 0]);
}
