//! The admin's view of the endpoints.

use serde_json::Value;

use crate::support::events::spend;
use crate::support::{Ledger, SECRET, database, signature};

#[test]
fn refusals_are_counted_by_cause_and_nothing_of_them_is_kept() {
    let ledger = Ledger::with(&["A,ann,USD,9"]);
    ledger.user("ada", "admin");
    ledger.user("fin", "process");
    let (mut server, second) = (ledger.serve(), ledger.serve());
    let body = br#"{"note":"a stranger's words"}"#;
    for (secret, age) in [("another", 0), ("another", 0), (SECRET, 3600)] {
        let signed = signature(secret, age, body);
        assert_eq!(
            server.call("POST", "/webhooks/digital-river", &[("DigitalRiver-Signature", &signed)], body).status,
            401
        );
    }
    (0..40).for_each(|_| assert_eq!(server.call("POST", "/webhooks/stripe", &[], body).status, 401));
    server.api("revoked", "GET /api/v1/lines", Value::Null).refused(401, "");
    server.login("ada", "not the password", &[]);
    server.authorize("A", "1", "s");
    server.signal("TERM");
    assert!(server.wait().success());

    let admin = second.staff("ada");
    admin.get("").says(200, "Deliveries are being refused");
    second.deliver(&spend("1", "A", "1")).ok();
    assert!(!admin.get("").text().contains("being refused"));
    let page = admin.get("set-up");
    page.says(200, &format!("Digital River {} Set", second.url("/webhooks/digital-river"))).says(200, "Event 1 , ");
    page.says(200, "/webhooks/stripe Not set RIVERLEDGER_STRIPE").says(200, "Wrong secret").says(200, "Sending is off");
    assert!(!page.text().contains(SECRET) && page.find("(None lately)").len() == 2);
    let counted = ["console unauthorized 1", "api unauthorized 1", "stripe no_secret 40"];
    let signed = ["digital-river stale_signature 1", "digital-river wrong_secret 2"];
    assert_eq!(ledger.rows(&["refusals"], "door cause requests"), [&counted[..], &signed].concat());
    assert_eq!(ledger.rows(&["events"], "orderId"), ["1"]);
    second.staff("fin").get("set-up").says(403, "needs the admin role");

    database::execute(&ledger.url, "UPDATE refusals SET hour = 1, last_at = 1 WHERE door = 'stripe'").unwrap();
    assert_eq!(ledger.rows(&["refusals"], "door").len(), 4);
}

#[test]
fn an_empty_ledger_shows_the_next_step_until_it_has_credit_and_events() {
    let ledger = Ledger::new();
    ledger.user("ada", "admin");
    let server = ledger.serve();
    let admin = server.staff("ada");
    admin.get("").says(200, "Next Import your customers' balances");
    ledger.import(&["A,ann,USD,9"]);
    admin.get("").says(200, "Done Import your").says(200, "Next Give your provider");
    server.deliver(&spend("1", "A", "1")).ok();
    assert!(!admin.get("").text().contains("Getting started"));
}
