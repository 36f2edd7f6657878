use proptest::prelude::*;
use serde_json::{Value, json};

use crate::ledger::{NoticeStatus, Reading};
use crate::providers::testing::{assert_survives, evidence, merged, mutations, problem};

fn event(kind: &str, day: u8, mut data: Value) -> String {
    data["orderId"] = 1001.into();
    let timestamp = format!("2026-03-{day:02}T09:00:00Z");
    json!({ "id": format!("e-{day}"), "type": kind, "timestamp": timestamp, "provider": "shop", "data": data })
        .to_string()
}

fn spent(credit: &str) -> String {
    event("credit.redeemed", 1, json!({ "creditId": credit, "lineId": "A", "amount": 12.5, "currency": "usd" }))
}

fn returned(day: u8, id: &str) -> String {
    event("credit.returned", day, json!({ "creditId": "c", "returnId": id, "amount": "2" }))
}

fn pending(day: u8, instructions: Value) -> String {
    let data = json!({ "method": "wireTransfer", "amount": "80", "currency": "USD", "instructions": instructions });
    event("payment.pending", day, data)
}

#[test]
fn each_story_ends_the_same_in_every_order() {
    use NoticeStatus::{Awaiting, Expired, Paid};
    let (bare, asked) = (|kind, day| event(kind, day, json!({})), |day| pending(day, Value::Null));
    for (story, net, status) in [
        (vec![spent("c"), returned(2, "r1"), returned(3, "r1"), returned(3, "r2")], 850, None),
        (vec![spent("c"), spent("d"), event("credit.voided", 2, json!({ "creditId": "c" }))], 1250, None),
        (vec![spent("c"), spent("d"), returned(2, "r1"), bare("order.cancelled", 3)], 0, None),
        (vec![spent("c"), asked(1), bare("order.paid", 2)], 1250, Some(Paid)),
        (vec![spent("c"), asked(1), bare("payment.expired", 1)], 0, Some(Expired)),
        (vec![spent("c"), asked(1), bare("payment.expired", 2), asked(3)], 1250, Some(Awaiting)),
    ] {
        let facts = merged(&story);
        assert_eq!(facts.redemptions().map(|spent| spent.net()).sum::<i64>(), net, "{story:#?}");
        assert_eq!(facts.notice("1").map(|notice| notice.status), status, "{story:#?}");
    }
}

#[test]
fn no_two_orders_share_a_source() {
    let source = |body: String| merged(&[body]).sources.into_keys().collect::<Vec<_>>();
    assert_eq!(source(spent("a/b")), ["shop:1001/a%2Fb"]);
    assert_eq!(source(spent("b").replace("1001", "\"1001/a\"")), ["shop:1001/a/b"]);
}

#[test]
fn no_field_of_the_instructions_is_lost() {
    let fields = |given| merged(&[pending(1, given)]).notice("1").unwrap().instructions.unwrap().fields().unwrap();
    assert_eq!(fields(json!("Pay at the desk")), json!({ "instructions": "Pay at the desk" }));
    assert_eq!(fields(json!({ "iban": "IE29", "desk": 4 })), json!({ "iban": "IE29", "desk": 4 }));
    assert_eq!(fields(json!({ "iban": "IE29" }))["iban"], "IE29");
}

#[test]
fn a_bad_field_is_named() {
    for (from, to, field) in [
        ("12.5", "12.555", "data.amount"),
        ("12.5", "-1", "data.amount"),
        ("usd", "dollars", "data.currency"),
        ("\"lineId\"", "\"line\"", "data.lineId"),
        ("1001", "10.5", "data.orderId"),
        ("T09:00:00Z", " at nine", "timestamp"),
        ("\"shop\"", "\"stripe\"", "provider"),
        ("\"shop\"", "\"digital_river\"", "provider"),
        ("\"shop\"", "\"a:b\"", "provider"),
        ("\"shop\"", "\"shop\",\"mode\":\"staging\"", "mode"),
    ] {
        let said = problem(&spent("c").replace(from, to));
        assert!(said.starts_with(&format!("{field}: ")), "{to}: {said}");
    }
    assert!(
        matches!(evidence(event("credit.redeem", 1, json!({}))).reading, Reading::Ignored(why) if why.contains("unknown type"))
    );
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn a_damaged_event_is_storable_and_reads_the_same_after_export(
        body in prop_oneof![mutations(&spent("c")), mutations(&pending(1, json!({ "iban": "IE29", "desk": [4] })))],
    ) {
        assert_survives(&body);
    }
}
