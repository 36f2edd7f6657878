//! Senders that others wrote, and the examples of the manual.

use serde_json::Value;

use super::month;
use crate::support::providers::{STRIPE_SECRET, shop_secret};
use crate::support::{Ledger, SECRET, python};

/// Runs a script against a new ledger, whose line `A` has 50.00 USD. Gives what it printed, and the line.
fn run(script: &str) -> (Vec<String>, String) {
    let ledger = Ledger::with(&["A,7,USD,50,2026-01-01"]).with_every_provider();
    let (token, server) = (ledger.token("shop", "process"), ledger.serve());
    let printed = python::run(
        script,
        &[
            ("LEDGER_URL", &server.url("")),
            ("LEDGER_TOKEN", &token),
            ("RIVERLEDGER_WEBHOOK_SECRETS", SECRET),
            ("RIVERLEDGER_STRIPE_WEBHOOK_SECRETS", STRIPE_SECRET),
            ("RIVERLEDGER_EVENTS_SECRETS", &shop_secret()),
            ("EVENTS", &Value::from(month::events()).to_string()),
        ],
    );
    (printed, ledger.rows(&["balances"], "balance held").concat())
}

fn example(page: &str) -> String {
    let text = std::fs::read_to_string(format!("{}/docs/{page}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    text.split("```python\n").skip(1).map(|rest| rest.split_once("```").unwrap().0).collect()
}

#[test]
#[ignore = "needs target/python"]
fn the_example_for_digital_river_spends_credit() {
    assert_eq!(run(&example("digital-river.md")).1, "37.50 0.00");
}

#[test]
#[ignore = "needs target/python"]
fn the_example_for_any_shop_is_signed_by_standardwebhooks() {
    assert_eq!(run(&example("any-shop.md")).1, "37.50 0.00");
}

#[test]
#[ignore = "needs target/python"]
fn the_example_for_stripe_pays_and_refunds_through_stripes_library() {
    let (printed, line) = run(&format!("{}\n{}", include_str!("stripe.py"), example("stripe.md")));
    assert_eq!((printed.join(", ").as_str(), line.as_str()), ("8750 applied, 2000 applied", "41.50 0.00"));
}

#[test]
#[ignore = "needs target/python"]
fn the_schema_and_the_receiver_agree_on_what_is_a_shops_event() {
    let script = r#"
import copy, datetime, json, os, jsonschema, requests, standardwebhooks
url = os.environ["LEDGER_URL"]
described = requests.get(url + "/openapi.json")
schema = described.json()["components"]["schemas"]["ShopEvent"]
jsonschema.Draft202012Validator.check_schema(schema)
signer = standardwebhooks.Webhook(os.environ["RIVERLEDGER_EVENTS_SECRETS"])

def agree(event):
    body, now = json.dumps(event), datetime.datetime.now(datetime.timezone.utc)
    headers = {"webhook-id": "m", "webhook-timestamp": str(int(now.timestamp())), "webhook-signature": signer.sign("m", now, body)}
    status = requests.post(url + "/webhooks/events", body, headers=headers).status_code
    assert status == (200 if jsonschema.Draft202012Validator(schema).is_valid(event) else 400), (status, event)
    print(status)

events = [event for event in json.loads(os.environ["EVENTS"]) if "provider" in event]
for kind, data in [("payment.pending", {"method": "invoice", "amount": 5, "currency": "USD"}), ("credit.voided", {"creditId": 1})]:
    events.append({**events[0], "type": kind, "data": {"orderId": 1, **data}})
for event in events:
    agree(event)
    for name in [*event, *event["data"]]:
        less = copy.deepcopy(event)
        (less if name in event else less["data"]).pop(name)
        agree(less)
"#;
    let statuses = run(script).0;
    assert_eq!((statuses.iter().filter(|status| *status == "200").count(), statuses.len()), (5, 46));
}

#[test]
fn an_event_is_read_by_its_format_whatever_its_sender_is_called() {
    let ledger = crate::formats::stored("0.2.0");
    // As if the shop had been sending under a name that is now a provider's.
    ledger.ok(&["events"]);
    crate::support::database::execute(&ledger.url, "UPDATE events SET provider = 'stripe' WHERE provider = 'shop'")
        .unwrap();
    ledger.ok(&["verify"]);
    let number = ledger.rows(&["events", "--provider", "stripe"], "number").remove(0);
    assert_eq!(ledger.rows(&["events", "reprocess", &number], "status provider"), ["applied shop"]);
}
