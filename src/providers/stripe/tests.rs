use proptest::prelude::*;
use serde_json::{Value, json};

use crate::ledger::{Mode, NoticeStatus, OrderFacts, Reading, Time};
use crate::providers::testing::{assert_survives, evidence, merged, mutations, problem};

const MADE: i64 = 1_780_000_000;
const DAY: i64 = 86_400;

fn event(kind: &str, after: i64, object: Value) -> String {
    let (id, data) = (format!("evt_{after}"), json!({ "object": object }));
    json!({ "id": id, "object": "event", "type": kind, "created": MADE + after, "livemode": true, "data": data })
        .to_string()
}

fn with(mut object: Value, more: Value) -> Value {
    object.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    object
}

fn intent(step: &str, after: i64, status: &str, more: Value) -> String {
    let metadata = json!({ "riverledger_line": "A", "riverledger_credit": "12.50" });
    let usual = json!({ "id": "pi_1", "object": "payment_intent", "status": status, "amount": 8750, "currency": "eur",
        "client_secret": "hush", "metadata": metadata });
    event(&format!("payment_intent.{step}"), after, with(usual, more))
}

fn session(step: &str, after: i64, status: &str) -> String {
    let metadata = json!({ "riverledger_line": "A", "riverledger_credit": "12.50" });
    let object = json!({ "id": "cs_1", "object": "checkout.session", "payment_intent": "pi_1", "payment_status": status,
        "amount_total": 8750, "currency": "eur", "metadata": metadata, "customer_details": { "email": "ana@example.com" } });
    event(&format!("checkout.session.{step}"), after, object)
}

fn refund(step: &str, id: &str, status: &str, credit: &str) -> String {
    let object = json!({ "id": id, "object": "refund", "status": status, "currency": "eur", "payment_intent": "pi_1",
        "amount": 100, "created": MADE + DAY, "metadata": { "riverledger_credit": credit } });
    event(&format!("refund.{step}"), DAY, object)
}

fn action(after: i64, name: &str, details: Value) -> String {
    intent("requires_action", after, "requires_action", json!({ "next_action": { "type": name, name: details } }))
}

fn voucher(after: i64, deadline: i64) -> String {
    action(after, "boleto_display_details", json!({ "expires_at": MADE + deadline, "number": after.to_string() }))
}

fn transfer(after: i64, remaining: i64) -> String {
    let account = json!({ "type": "iban", "iban": { "iban": "IE29", "bic": "EXAM", "account_holder_name": "Shop" } });
    let details = json!({ "amount_remaining": remaining, "reference": "R-1", "financial_addresses": [account] });
    action(after, "display_bank_transfer_instructions", details)
}

fn failure(after: i64, method: &str) -> String {
    let error = json!({ "last_payment_error": { "payment_method": { "type": method } } });
    intent("payment_failed", after, "requires_payment_method", error)
}

fn paid(after: i64) -> String {
    intent("succeeded", after, "succeeded", json!({}))
}

/// The credit that stays spent, and the notice's status.
fn outcome(facts: &OrderFacts) -> (i64, Option<NoticeStatus>) {
    (facts.redemptions().map(|spent| spent.net()).sum(), facts.notice("1").map(|notice| notice.status))
}

#[test]
fn each_story_ends_the_same_in_every_order() {
    use NoticeStatus::{Awaiting, Cancelled, Expired, Paid};
    let plain = |step, after, status| intent(step, after, status, json!({}));
    let authenticating = action(0, "use_stripe_sdk", json!({}));
    for (story, wanted) in [
        (vec![plain("created", 0, "requires_payment_method"), authenticating, failure(9, "card")], (0, None)),
        (vec![failure(0, "card"), failure(5, "ideal"), paid(9), session("completed", 10, "paid")], (1250, None)),
        (vec![plain("amount_capturable_updated", 0, "requires_capture")], (1250, None)),
        (vec![plain("amount_capturable_updated", 0, "requires_capture"), plain("canceled", 9, "canceled")], (0, None)),
        (vec![session("completed", 0, "no_payment_required")], (1250, None)),
        (vec![session("expired", 0, "unpaid")], (0, None)),
        (vec![plain("processing", 0, "processing")], (1250, Some(Awaiting))),
        (vec![plain("processing", 0, "processing"), failure(DAY, "sepa_debit")], (0, Some(Expired))),
        (vec![session("completed", 0, "unpaid"), session("async_payment_succeeded", DAY, "paid")], (1250, Some(Paid))),
        (vec![session("completed", 0, "unpaid"), session("async_payment_failed", DAY, "unpaid")], (0, Some(Expired))),
        (vec![voucher(0, DAY), plain("canceled", 9, "canceled")], (0, Some(Cancelled))),
        (vec![voucher(0, DAY), failure(DAY, "boleto"), voucher(2 * DAY, 3 * DAY)], (1250, Some(Awaiting))),
        (vec![voucher(0, 9), failure(9, "boleto"), voucher(20, 30), failure(30, "boleto")], (0, Some(Expired))),
        (vec![voucher(0, DAY), failure(DAY, "boleto"), paid(2 * DAY)], (1250, Some(Paid))),
        (
            vec![paid(0), refund("created", "re_1", "pending", "4"), refund("created", "re_2", "succeeded", "")],
            (1250, None),
        ),
        (
            vec![paid(0), refund("created", "re_1", "succeeded", "4"), refund("updated", "re_1", "succeeded", "4")],
            (850, None),
        ),
        (
            vec![paid(0), refund("created", "re_1", "succeeded", "4"), refund("created", "re_2", "succeeded", "4")],
            (450, None),
        ),
        (
            vec![paid(0), refund("created", "re_1", "succeeded", "4"), refund("failed", "re_1", "failed", "")],
            (1250, None),
        ),
    ] {
        assert_eq!(outcome(&merged(&story)), wanted, "{story:#?}");
    }
}

#[test]
fn the_latest_request_has_the_deadline_the_instructions_and_what_is_left() {
    let notice = |story: &[String]| merged(story).notice("1").unwrap();
    let sooner = notice(&[voucher(0, 9 * DAY), voucher(60, DAY), session("completed", 61, "unpaid")]);
    assert_eq!(sooner.deadline(), Time::of_seconds(MADE + DAY));
    assert_eq!(sooner.instructions.unwrap().fields().unwrap()["documentCode"], "60");
    assert_eq!((sooner.email.as_deref(), sooner.order_total), (Some("ana@example.com"), Some(10_000)));

    let funded = notice(&[voucher(0, DAY), transfer(60, 8750), transfer(DAY, 3000)]);
    assert_eq!((funded.deadline(), funded.due, funded.method.as_deref()), (None, Some(3000), Some("wireTransfer")));
    let fields = funded.instructions.unwrap().fields().unwrap();
    assert_eq!([&fields["iban"], &fields["swiftCode"], &fields["referenceId"]], ["IE29", "EXAM", "R-1"]);
}

#[test]
fn each_chain_of_stores_keeps_its_own_code() {
    let store = |code| json!({ "payment_code": code, "confirmation_number": "77" });
    let details = json!({ "stores": { "familymart": store("1"), "lawson": store("2"), "ministop": null } });
    let notice = merged(&[action(0, "konbini_display_details", details)]).notice("1").unwrap();
    let fields = notice.instructions.unwrap().fields().unwrap();
    assert_eq!([&fields["receiptNumber"], &fields["confirmationNumber"]], ["FamilyMart 1, Lawson 2", "77"]);
}

#[test]
fn cash_follows_stripes_decimals() {
    for (currency, due) in [("jpy", 8700), ("isk", 87), ("ugx", 87), ("mga", 870_000), ("kwd", 8700), ("huf", 8700)] {
        let more = json!({ "currency": currency, "amount": 8700, "metadata": {} });
        let facts = merged(&[intent("processing", 0, "processing", more)]);
        assert_eq!((facts.notice("1").unwrap().due, facts.sources.len()), (Some(due), 0), "{currency}");
    }
}

#[test]
fn metadata_that_cannot_be_trusted_is_named() {
    for (metadata, wanted) in [
        (json!({ "riverledger_line": "A", "riverledger_credit": "12,50" }), "riverledger_credit"),
        (json!({ "riverledger_line": "A", "riverledger_credit": "12.505" }), "more decimals"),
        (json!({ "riverledger_line": "A", "riverledger_credit": "-1" }), "negative"),
        (json!({ "riverledger_line": "A", "riverledger_amount": "1" }), "other riverledger keys need this one"),
        (json!({ "riverledger_credit": "1", "riverledger_reservation": "res_1" }), "riverledger_reservation"),
    ] {
        let said = problem(&intent("succeeded", 0, "succeeded", json!({ "metadata": metadata })));
        assert!(said.starts_with("data.object.metadata.") && said.contains(wanted), "{said}");
    }
    assert!(problem(&paid(0).replace(&MADE.to_string(), "\"today\"")).starts_with("created:"));
    assert!(
        problem(&refund("created", "re_1", "succeeded", "4").replace("\"pi_1\"", "null")).contains("payment_intent")
    );
}

#[test]
fn thin_events_and_those_of_the_other_mode_are_set_aside() {
    let thin = json!({ "id": "evt_1", "object": "v2.core.event", "type": "v1.payment_intent.succeeded", "related_object": {} });
    assert!(matches!(evidence(thin.to_string()).reading, Reading::Ignored(why) if why.contains("snapshot")));
    assert!(matches!(evidence(paid(0).replace("true", "false")).reading, Reading::OtherMode(Mode::Test)));
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn a_damaged_event_is_storable_and_reads_the_same_after_export(
        body in prop_oneof![mutations(&transfer(0, 5)), mutations(&session("completed", 0, "unpaid")), mutations(&refund("created", "re_1", "succeeded", "4"))],
    ) {
        assert_survives(&body);
    }
}
