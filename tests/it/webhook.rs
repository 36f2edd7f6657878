//! `POST /webhooks/digital-river`

use serde_json::{Value, json};

use crate::support::events::{delayed, event, order, spend};
use crate::support::{CALLOUT, Ledger, Reply, SECRET, Server, basic, row, signature};

const SIGNATURE: &str = "DigitalRiver-Signature";

fn post(server: &Server, headers: &[(&str, &str)], body: &[u8]) -> Reply {
    server.call("POST", "/webhooks/digital-river", headers, body)
}

fn outcome(server: &Server, body: impl ToString) -> String {
    row(&server.try_deliver(body.to_string().as_bytes()).unwrap().ok(), "outcome")
}

#[test]
fn only_a_fresh_signature_by_a_known_secret_is_let_in() {
    let mut ledger = Ledger::new();
    ledger.set("WEBHOOK_SECRETS", "old, new");
    let (server, body) = (ledger.serve(), spend("1", "A", "5").to_string().into_bytes());
    let by = |secret, age| signature(secret, age, &body);
    let refused = [by("other", 0), by("", 0), by("new", 400), by("new", -400), signature("new", 0, b"{}"), "1,".into()];
    for header in refused {
        post(&server, &[(SIGNATURE, &header)], &body).refused(401, "");
    }
    post(&server, &[], &body).refused(401, "");
    assert_eq!(ledger.json(&["events"]), json!([]));
    for header in [by("old", 0), by("new", 200), by("new", -200), by("new", 0).replace(", ", ",AAAA,")] {
        post(&server, &[(SIGNATURE, &header), ("Content-Type", "text/plain")], &body).ok();
    }
}

#[test]
fn every_configured_check_must_pass() {
    let (mut ledger, body) = (Ledger::new(), spend("1", "A", "5").to_string().into_bytes());
    ledger.set("WEBHOOK_BASIC_AUTH", "river:pass");
    for (secrets, wanted) in [(SECRET, [200, 401, 401, 401]), ("", [200, 200, 401, 401])] {
        ledger.set("WEBHOOK_SECRETS", secrets);
        let (server, signed) = (ledger.serve(), signature(SECRET, 0, &body));
        let tries = [("river:pass", signed.as_str()), ("river:pass", ""), ("river:pas", &signed), (CALLOUT, &signed)];
        let status =
            |(user, signed)| post(&server, &[("Authorization", &basic(user)), (SIGNATURE, signed)], &body).status;
        assert_eq!(tries.map(status), wanted);
    }
}

#[test]
fn a_repeat_is_a_duplicate_whatever_its_layout_and_new_content_is_not() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let (server, first) = (ledger.serve(), spend("1", "A", "5"));
    assert_eq!(outcome(&server, &first), "applied");
    assert_eq!(ledger.balances(), ["A 95.00"]);
    let Value::Object(fields) = &first else { unreachable!() };
    let reversed: Vec<String> = fields.iter().rev().map(|(name, value)| format!("{name:?} : {value:#}")).collect();
    assert_eq!(outcome(&server, format!("{{{}}}", reversed.join(",\r\n"))), "duplicate");

    let mut same_id = spend("2", "A", "7");
    same_id["id"] = first["id"].clone();
    let (reminder, other) =
        (delayed("reminder", "3", "2026-04-01T00:00:00Z"), event("sku.created", json!({}), "2026-04-01T00:00:00Z"));
    let outcomes = [&same_id, &reminder, &reminder, &other].map(|event| outcome(&server, event));
    assert_eq!(outcomes, ["applied", "applied", "duplicate", "ignored"]);
    assert_eq!(ledger.rows(&["events"], "status"), ["applied", "applied", "applied", "ignored"]);
    assert_eq!(ledger.balances(), ["A 88.00"]);
}

#[test]
fn one_event_delivered_many_times_at_once_is_applied_once() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let server = ledger.serve();
    let deliver = || outcome(&server, spend("1", "A", "5"));
    let outcomes = std::thread::scope(|scope| [(); 16].map(|()| scope.spawn(deliver)).map(|one| one.join().unwrap()));
    assert_eq!(outcomes.iter().filter(|outcome| *outcome == "applied").count(), 1);
    assert_eq!(ledger.balances(), ["A 95.00"]);
}

#[test]
fn an_unreadable_body_is_kept_once_and_refused_by_its_field_or_place() {
    let ledger = Ledger::new();
    let server = ledger.serve();
    let no_id = json!({ "type": "delayed_payment.expired", "data": { "object": {} } }).to_string();
    let negative = spend("1", "A", "-5").to_string();
    let bodies: [(&[u8], &str); 6] = [
        (b"{\n  \"type\": oops }", "line 2"),
        (b"", "line 1"),
        (b"\xff\x00", ""),
        (b"[]", "object"),
        (no_id.as_bytes(), "data.object.orderId"),
        (negative.as_bytes(), "data.object.payment.sources[0].amount"),
    ];
    for (body, why) in bodies.iter().chain(&bodies) {
        server.try_deliver(body).unwrap().refused(400, why);
    }
    assert_eq!(ledger.rows(&["events"], "status"), ["unreadable"; 6]);
    assert_eq!(ledger.rows(&["discrepancies"], "kind"), ["unreadable_event"; 6]);
}

#[test]
fn a_body_may_have_four_mebibytes_and_no_more() {
    let ledger = Ledger::new();
    let (server, mut body) = (ledger.serve(), spend("1", "A", "5").to_string().into_bytes());
    body.resize(4 * 1024 * 1024 + 1, b' ');
    server.try_deliver(&body).unwrap().refused(413, "");
    assert_eq!(ledger.json(&["events"]), json!([]));
    assert_eq!(server.try_deliver(&body[..body.len() - 1]).unwrap().ok(), json!({ "outcome": "applied" }));
}

#[test]
fn an_event_of_the_other_mode_is_ignored_with_a_warning_and_one_of_no_mode_applies() {
    for (mode, other) in [("live", false), ("test", true)] {
        let mut ledger = Ledger::new();
        ledger.set("MODE", mode);
        ledger.import(&["A,,USD,100"]);
        ledger.settings.clear();
        let server = ledger.serve();
        let in_mode = |live_mode: Value, amount| {
            let mut event = spend(amount, "A", amount);
            event["liveMode"] = live_mode;
            outcome(&server, event)
        };
        let outcomes = [in_mode(json!(other), "1"), in_mode(json!(!other), "2"), in_mode(Value::Null, "4")];
        assert_eq!(outcomes, ["ignored", "applied", "applied"]);
        assert_eq!(ledger.balances(), ["A 94.00"]);
        assert!(server.log().contains("RIVERLEDGER_MODE"));
        let other = if other { "live" } else { "test" };
        ledger.refuses(&["balances", "--mode", other], &format!("is a {mode} ledger"));
    }
}

#[test]
fn logs_are_json_with_one_line_for_each_new_reminder_and_nothing_private() {
    let mut ledger = Ledger::new();
    ledger.set("LOG_FORMAT", "json");
    ledger.set("LOG", "debug");
    let server = ledger.serve();
    let [first, later] = ["2026-04-01T00:00:00Z", "2026-04-08T00:00:00Z"].map(|at| delayed("reminder", "7", at));
    let placed = order("7").credit("A", "5").created();
    for event in [&placed, &first, &first, &later, &delayed("expired", "7", "2026-04-08T00:00:00Z")] {
        server.deliver(event).ok();
    }
    let misplaced = json!({ "type": "order.accepted", "data": { "object": [placed] } });
    for body in [misplaced.to_string(), first.to_string().replace("\"441100\"", "441100x")] {
        server.try_deliver(body.as_bytes()).unwrap().refused(400, "");
    }
    post(&server, &[("Authorization", &basic(CALLOUT)), (SIGNATURE, SECRET)], b"{}").refused(401, "");

    let log = server.log();
    let lines: Vec<Value> = log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let notices = lines.iter().filter(|line| line["message"] == "delayed payment");
    assert_eq!(
        notices.map(|line| row(line, "stage order_id method")).collect::<Vec<_>>(),
        ["reminder 7 wireTransfer", "reminder 7 wireTransfer", "expiry 7 wireTransfer"]
    );
    for private in [SECRET, CALLOUT, &basic(CALLOUT), "hush-hush", "shopper@", "Robin", "Sample"] {
        assert!(!log.contains(private), "{private} is in {log}");
    }
}
