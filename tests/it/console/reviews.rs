//! Nothing that moves credit is done before it is shown, and large credit needs a second person.

use serde_json::json;

use super::{LINE, balance, shop};
use crate::support::{Ledger, row};

#[test]
fn a_review_names_the_customer_and_both_balances_and_changes_nothing() {
    let (ledger, server) = shop(&["process"]);
    let (staff, actions) = (server.staff("process"), ledger.rows(&["actions"], "id"));
    let usual = staff.review(LINE, "AddCredit", &[("amount", "5"), ("reason", "Goodwill")]);
    usual.says(200, "Maya Okafor C-101 customer101@example.com SC-1001 78.00 USD 83.00 USD");
    assert_eq!(usual.find(r#"banner warn">([^<]*)"#), [""; 0]);
    staff
        .review(LINE, "AddCredit", &[("amount", "1500000"), ("reason", "Goodwill")])
        .says(200, "1,500,000.00 USD is an unusually large amount. The usual credit here is about 20.00 USD");
    staff.review(LINE, "DebitLine", &[("amount", "8"), ("reason", "Slip")]).says(200, "78.00 USD 70.00 USD");
    staff
        .review(LINE, "Transfer", &[("to", "SC-1005"), ("amount", "8"), ("reason", "Merge")])
        .says(200, "SC-1001 78.00 USD 70.00 USD")
        .says(200, "SC-1005 −12.00 USD −4.00 USD");
    staff
        .review("closings", "Close", &[("through", "2026-03-31")])
        .says(200, "fixes that time zone")
        .says(200, "76.00");
    assert_eq!((ledger.rows(&["actions"], "id"), balance(&ledger, "SC-1001")), (actions, "78.00".to_owned()));
}

#[test]
fn a_mistyped_customer_is_called_new_and_the_form_comes_back_as_it_was_typed() {
    let (ledger, server) = shop(&["process"]);
    let staff = server.staff("process");
    let add = |customer, currency| {
        let fields = [("customerId", customer), ("currency", currency), ("amount", "5"), ("reason", "Goodwill")];
        staff.review("lines", "AddCredit", &fields)
    };
    add("C-101", "EUR").says(200, "This makes a new line");
    let review = add("101", "USD");
    review
        .says(200, "This makes a new customer")
        .says(200, "Did you mean one of these? Customer E-mail Line Balance Maya Okafor");
    let back = staff.send(&review.form("lines", "Confirm").with(&[("_back", "true")]));
    assert_eq!(back.find(r#"name="customerId" value="([^"]+)""#), ["101"]);
    assert_eq!(ledger.balances().len(), 6);
}

#[test]
fn a_confirmation_does_only_what_was_shown() {
    let (ledger, server) = shop(&["process"]);
    let staff = server.staff("process");
    let seen = staff.review(LINE, "AddCredit", &[("amount", "5"), ("reason", "Late parcel")]).form(LINE, "Confirm");
    ledger.ok(&["credit", "add", "5", "--line", "SC-1001", "--reason", "Late parcel", "--by", "kim"]);
    let again = staff.post(&seen, &[]);
    again.says(200, "nothing was done").says(200, "83.00 USD 88.00 USD").says(200, "kim already added the same amount");
    assert_eq!(balance(&ledger, "SC-1001"), "83.00");
    staff.send(&again.form(LINE, "Confirm")).says(200, "Added 5.00 USD");
    assert_eq!(balance(&ledger, "SC-1001"), "88.00");
}

#[test]
fn credit_above_the_limit_waits_for_a_second_person_at_every_interface() {
    let (ledger, server) = shop(&["process", "admin"]);
    let (staff, admin, token) = (server.staff("process"), server.staff("admin"), ledger.token("shop", "process"));
    server.api(&token, "PUT /api/v1/limits/USD", json!({ "amount": 9 })).refused(403, "admin");
    admin.submit("limits", "SetLimit", &[("currency", "USD"), ("amount", "100")]).says(200, "above 100.00 USD");

    let fields = [("amount", "1000"), ("reason", "A recall")];
    staff.review(LINE, "AddCredit", &fields).says(200, "It needs a second person").says(200, "78.00 USD 1,078.00 USD");
    staff.submit(LINE, "AddCredit", &fields).says(200, "Requested 1000.00 USD");
    let add = |amount| ledger.json(&["credit", "add", amount, "--line", "SC-1001", "--reason", "r"])["status"].take();
    assert_eq!(["100.01", "60", "40", "0.01"].map(add), ["pending", "active", "active", "pending"]);
    let grant = json!({ "upstreamId": "SC-1001", "amount": 101, "reason": "r" });
    assert_eq!(server.api(&token, "POST /api/v1/grants", grant).ok()["status"], "pending");
    let vrio = server.api(&token, "POST /customers/C-101/credits", json!({ "order_reward_total": 101 }));
    assert_eq!(vrio.ok()["credit_status"], "pending");
    let magecredit = json!({ "amount": 101, "action": "add" });
    server.api(&token, "PUT /customer/C-101/store_credit", magecredit).refused(409, "above the 100.00 USD");
    assert_eq!(balance(&ledger, "SC-1001"), "178.00");

    assert_eq!(staff.actions("approvals")[0], "EditGrant");
    admin.get("approvals").says(200, "1,000.00 USD is an unusually large amount").says(200, "For Maya Okafor");
    admin.submit("approvals", "ApproveGrant", &[]).says(200, "Approved 1000.00 USD");
    admin.submit("limits", "LiftLimit", &[]).says(200, "There is no limit");
    assert_eq!(add("5000"), "active");
}

#[test]
fn the_limit_cannot_be_passed_by_editing_a_grant() {
    let ledger = Ledger::with(&["A,ann,USD,50", "B,bo,USD,500,2026-01-01,2026-02-01", "C,cy,EUR,1"]);
    ledger.ok(&["limit", "set", "USD", "100"]);
    assert_eq!(ledger.rows(&["limit", "list"], "currency amount"), ["USD 100.00"]);
    let edit = |id, flag, value| ["credit", "edit", id, flag, value, "--reason", "r", "--by", "fin"];
    ledger.refuses(&edit("1", "--amount", "150.01"), "above the 100.00 USD");
    ledger.ok(&edit("1", "--amount", "150"));
    ledger.refuses(&edit("1", "--amount", "151"), "above the 100.00 USD");
    ledger.ok(&edit("1", "--amount", "10"));
    ledger.refuses(&edit("2", "--expires", "2099-01-01"), "above the 100.00 USD");
    ledger.ok(&edit("3", "--amount", "9000"));
    let request = row(&ledger.json(&["credit", "request", "5", "--line", "B", "--reason", "r", "--by", "sam"]), "id");
    ledger.refuses(&edit(&request, "--amount", "5000"), "above the 100.00 USD");
    ledger.refuses(&["limit", "lift", "EUR"], "no limit in EUR");
}
