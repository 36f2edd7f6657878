//! What each webhook endpoint answers, and what the commands do with its events.

use std::net::TcpListener;

use serde_json::{Value, json};

use crate::support::events::{PLACED, spend};
use crate::support::providers::{STRIPE_SECRET, credit, intent, refund, shop, stripe, succeeded};
use crate::support::{Ledger, row};

fn funded() -> Ledger {
    Ledger::with(&["A,7,USD,100,2026-01-01"]).with_every_provider()
}

fn redeemed(amount: &str) -> Value {
    shop(
        "credit.redeemed",
        json!({ "orderId": "1", "creditId": "1-0", "lineId": "A", "amount": amount, "currency": "USD" }),
    )
}

/// One from each provider, all with the same ids.
fn three(amount: &str) -> [Value; 3] {
    [spend("1", "A", amount), succeeded("1", &credit("A", amount), PLACED), redeemed(amount)]
}

#[test]
fn every_endpoint_answers_alike_and_their_ids_stay_apart() {
    let ledger = funded();
    let server = ledger.serve();
    for (good, bad) in three("10").iter().zip(three("-1")) {
        assert_eq!([good; 2].map(|event| row(&server.send(event).ok(), "outcome")), ["applied", "duplicate"]);
        server.send(&bad).refused(400, "-1 is negative");
    }
    assert_eq!(ledger.balances(), ["A 70.00"]);
    let applied = ledger.rows(&["events", "--status", "applied"], "provider orderId");
    assert_eq!(applied, ["digital-river 1", "stripe stripe:1", "shop shop:1"]);
    assert_eq!(ledger.rows(&["discrepancies", "--provider", "stripe"], "kind event"), ["unreadable_event 4"]);
    ledger.refuses(&["events", "reprocess"], "still unreadable: 3");
    assert_eq!(
        ledger.rows(&["events", "reprocess", "3", "5"], "status orderId"),
        ["applied stripe:1", "applied shop:1"]
    );
    assert_eq!(ledger.balances(), ["A 70.00"]);
}

#[test]
fn one_endpoint_is_enough_and_the_others_stay_shut() {
    let mut ledger = Ledger::new();
    ledger.set("WEBHOOK_SECRETS", "");
    let run = ledger.run(&["serve"]);
    assert!(run.code == 2 && run.err.contains("RIVERLEDGER_STRIPE_WEBHOOK_SECRETS"), "{run:?}");
    ledger.set("STRIPE_WEBHOOK_SECRETS", &format!("whsec_old, {STRIPE_SECRET}"));
    let (server, [first, second, third]) = (ledger.serve(), three("1"));
    server.send(&first).refused(401, "RIVERLEDGER_WEBHOOK_SECRETS");
    server.send(&third).refused(401, "RIVERLEDGER_EVENTS_SECRETS");
    server.call("POST", "/webhooks/stripe", &[], second.to_string().as_bytes()).refused(401, "Stripe-Signature");
    server.send(&second).ok();
    assert_eq!(ledger.rows(&["events"], "provider"), ["stripe"]);
    ledger.set("EVENTS_SECRETS", "whsec_not base64");
    let run = ledger.run(&["serve"]);
    assert!(
        run.code == 2 && run.err.contains("RIVERLEDGER_EVENTS_SECRETS") && !run.err.contains("not base64"),
        "{run:?}"
    );
}

#[test]
fn a_thin_event_is_ignored_with_advice() {
    let ledger = funded();
    let (server, related) = (ledger.serve(), json!({ "id": "pi_1" }));
    let thin =
        json!({ "id": "e", "object": "v2.core.event", "type": "v1.a.b", "livemode": true, "related_object": related });
    assert_eq!(server.send(&thin).ok()["outcome"], "ignored");
    assert!(server.log().contains("snapshot payloads") && ledger.rows(&["events"], "problem")[0].contains("snapshot"));
}

#[test]
fn an_export_has_no_secret_and_is_posted_to_each_events_own_endpoint() {
    let (first, second) = (funded(), funded());
    first.replay(&three("10"));
    let exported = first.ok(&["export", "events"]);
    assert!(!(exported.clone() + &first.ok(&["events", "show", "2"])).contains("hush-hush"));
    assert!(first.run(&["replay", first.file("all.jsonl", exported)]).err.contains("0 applied, 3 duplicate"));
    let server = second.serve();
    assert!(first.run(&["replay", "--to", &server.url(""), "all.jsonl"]).err.contains("3 applied"));
    assert_eq!(second.balances(), ["A 70.00"]);
}

#[test]
fn credit_that_comes_back_and_was_never_spent_is_a_discrepancy() {
    let ledger = funded();
    let back = shop("credit.returned", json!({ "orderId": "1", "creditId": "typo", "returnId": "r", "amount": "2" }));
    ledger.replay(&[succeeded("pi_1", &json!({}), PLACED), refund("pi_1", "4", PLACED), redeemed("10"), back]);
    let mut found = ledger.rows(&["discrepancies"], "kind orderId");
    found.sort();
    assert_eq!(found, ["order_never_seen shop:1", "order_never_seen stripe:pi_1"]);
    assert_eq!(ledger.balances(), ["A 90.00"]);
}

#[test]
fn erasing_an_address_clears_every_providers_orders_and_bodies() {
    let (ledger, mut named) = (funded(), redeemed("1"));
    (named["data"]["email"], named["data"]["name"]) = ("shopper@example.com".into(), "Robin Sample".into());
    ledger.replay(&[succeeded("pi_1", &credit("A", "1"), PLACED), named]);
    ledger.ok(&["erase", "--email", "shopper@example.com"]);
    let left =
        [&["export", "events"], &["order", "stripe:pi_1"], &["order", "shop:1"]].map(|args| ledger.ok(args)).concat();
    assert!(!left.contains("shopper@") && !left.contains("Robin"), "{left}");
}

#[test]
fn a_new_voucher_gets_a_new_reminder_and_a_debit_gets_none() {
    let (mut ledger, mail) = (funded(), TcpListener::bind("127.0.0.1:0").unwrap());
    ledger.set("SMTP_URL", &format!("smtp://{}", mail.local_addr().unwrap()));
    ledger.set("MAIL_FROM", "help@example.com");
    std::thread::spawn(move || mail.incoming().for_each(drop));
    let voucher = |page: &str, at| {
        let mut object = intent("pi_1", "requires_action", &credit("A", "10"));
        object["next_action"] =
            json!({ "boleto_display_details": { "hosted_voucher_url": format!("https://pay.example.com/{page}") } });
        stripe("payment_intent.requires_action", object, at)
    };
    let unpaid = json!({ "id": "cs_2", "object": "checkout.session", "payment_status": "unpaid", "customer_email": "a@example.com" });
    let server = ledger.serve();
    for event in [stripe("checkout.session.completed", unpaid, PLACED), voucher("first", PLACED)] {
        server.send(&event).ok();
    }
    let sent = || {
        crate::support::database::execute(&ledger.url, "UPDATE messages SET status = 'sent', due_at = NULL").unwrap()
    };
    for event in
        [voucher("first", PLACED), voucher("second", "2026-03-20T09:00:00Z"), voucher("second", "2026-03-20T09:00:00Z")]
    {
        sent();
        server.send(&event).ok();
    }
    assert_eq!(ledger.rows(&["messages"], "orderId topic"), ["stripe:pi_1 reminder"; 2]);
    let text = ledger.ok(&["notices", "message", "stripe:pi_1"]);
    assert!(text.contains("your order pi_1.") && text.contains("https://pay.example.com/second"), "{text}");
}
