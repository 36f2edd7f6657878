//! Taking actions back.

use serde_json::json;

use super::{act, args, import_as_of, now, open, slip, undo, unpaid};
use crate::support::events::{order, spend};
use crate::support::{Ledger, database, row, rows};

#[test]
fn each_kind_of_action_is_undone_to_the_same_books_and_only_once() {
    let ledger = Ledger::with(&["A,c,USD,50,2026-01-01,2099-12-31", "B,d,USD,5,2026-01-01"]);
    ledger.replay(&[unpaid("20").created(), spend("2", "B", "8"), spend("3", "", "4")]);
    let books = || {
        let figures = ["balances", "discrepancies", "notices"].map(|command| ledger.json(&[command]));
        (figures, ledger.totals(&[]), ledger.json(&["liability"])["byExpiry"].clone())
    };
    let (before, overdrawn) = (books(), &ledger.rows(&["discrepancies", "--kind", "overdrawn"], "id")[0]);
    for command in [
        "credit add 7 --line A --expires 2098-01-01",
        "credit add 7 --line NEW --currency EUR",
        "credit edit 1 --amount 0",
        "credit edit 1 --never-expires",
        "credit debit 12 --line A",
        "credit transfer --from A --to B --amount 25",
        "discrepancies assign 3 --line A",
        "notices mark 1 cancelled",
        "notices mark 1 paid",
        "line create C --currency JPY",
        "line freeze A",
        "line edit A --customer e",
        "line write-off B",
        "line write-off B --recovered",
        "resolve",
    ] {
        let action = match command {
            "resolve" => row(&ledger.json(&["discrepancies", "resolve", overdrawn, "--note", "no"]), "actionId"),
            _ => slip(&ledger, command),
        };
        let after = books();
        assert_ne!(after, before, "{command}");
        act(&ledger, &format!("undo {action} --dry-run"));
        assert_eq!(books(), after, "a dry run of undoing {command}");
        undo(&ledger, &action);
        assert_eq!(books(), before, "undoing {command}");
        ledger.refuses(&args(&format!("undo {action}")), "already undone");
    }
}

#[test]
fn commands_print_their_action_and_the_list_says_what_was_undone() {
    let ledger = Ledger::with(&["A,,USD,50"]);
    let run = ledger.run(&args("credit debit 45 --line A"));
    assert!(format!("{}{}", run.out, run.err).contains("action 2"), "{run:?}");
    let foreseen = act(&ledger, "undo 2 --dry-run");
    assert_eq!(rows(&foreseen["lines"], "upstreamId before after"), ["A 5.00 50.00"]);
    assert_eq!(row(&act(&ledger, "undo 2 --by ann"), "actionId"), "3");
    assert_eq!(
        ledger.rows(&["actions"], "action author undoable undoneBy"),
        ["import tester true null", "debit tester false 3", "undo ann false null"]
    );
    assert_eq!(ledger.rows(&["history", "A"], "amount author"), ["50.00 tester", "-45.00 tester", "45.00 ann"]);
    ledger.refuses(&args("undo 3"), "do what it took back again");
    ledger.refuses(&args("undo 9"), "action 9");
}

#[test]
fn an_undone_import_takes_its_lines_cut_overs_owners_and_memory_along() {
    let ledger = Ledger::new();
    act(&ledger, "line create KEPT --currency USD");
    ledger.replay(&[spend("1", "A", "20"), spend("2", "KEPT", "1")]);
    let wrong = import_as_of(&ledger, &["A,c,USD,30", "B,c,USD,7", "KEPT,c,USD,9"], "2026-04-01T00:00:00Z");
    assert_eq!(ledger.balances(), ["A 30.00", "B 7.00", "KEPT 9.00"]);
    let undone = undo(&ledger, &row(&wrong, "actionId"));
    assert_eq!(rows(&undone["lines"], "upstreamId before after"), ["A 30.00 null", "B 7.00 null", "KEPT 9.00 -1.00"]);
    assert_eq!(ledger.rows(&["balances"], "upstreamId customerId balance"), ["KEPT null -1.00"]);
    assert_eq!(ledger.rows(&["discrepancies", "--kind", "unknown_line"], "amount"), ["20.00"]);

    assert_eq!(ledger.import(&["A,c,USD,30", "B,d,EUR,7", "KEPT,e,USD,9"])["added"], 3);
    assert_eq!(ledger.rows(&["balances"], "customerId balance currency"), ["c 10.00 USD", "d 7.00 EUR", "e 8.00 USD"]);
    assert_eq!(rows(&ledger.json(&["statement", "--line", "B"])["lines"], "added taken closing"), ["7.00 0.00 7.00"]);
    assert!(open(&ledger).is_empty());
}

#[test]
fn an_undone_grant_leaves_no_expiry_income_and_does_not_return_with_a_cancellation() {
    let ledger = Ledger::with(&["A,,USD,0,2026-01-01"]);
    let wrong = ledger.import(&["A,,USD,50,2026-02-01,2026-04-30"]);
    let bought = order("1").credit("A", "20");
    ledger.replay(&[bought.created()]);
    assert_eq!(ledger.totals(&[]), "0.00 50.00 20.00 0.00 30.00 0.00 0.00");
    let undone = undo(&ledger, &row(&wrong, "actionId"));
    assert!(undone["warnings"][0].as_str().unwrap().contains("overdrawn by 20.00 USD"), "{undone}");
    assert_eq!(open(&ledger), ["overdrawn 20.00"]);
    ledger.replay(&[bought.state("cancelled", "2026-03-20T00:00:00Z").event("order.cancelled")]);
    assert_eq!(ledger.totals(&[]), "0.00 0.00 20.00 20.00 0.00 0.00 0.00");
}

#[test]
fn an_undo_never_changes_a_closed_period() {
    let ledger = Ledger::new();
    let wrong = ledger.import(&["A,,USD,50,2026-01-01,2026-03-20", "B,,USD,9,2026-01-01"]);
    ledger.replay(&[spend("1", "A", "20")]);
    ledger.ok(&["close", "2026-03-31"]);
    let closed = || {
        [["report", "--to"], ["liability", "--as-of"], ["balances", "--as-of"]]
            .map(|[command, flag]| ledger.ok(&[command, flag, "2026-03-31", "--format", "json"]))
    };
    let before = closed();
    let undone = undo(&ledger, &row(&wrong, "actionId"));
    assert!(undone["warnings"].to_string().contains("a closed period has entries"), "{undone}");
    assert_eq!(closed(), before);
    assert_eq!(ledger.totals(&["--from", "2026-04-01"]), "9.00 -59.00 0.00 0.00 -30.00 0.00 -20.00");
    ledger.refuses(&args("undo 2"), "a closed period never changes");
}

#[test]
fn actions_on_one_thing_are_undone_in_any_order_or_the_refusal_names_the_later_one() {
    let ledger = Ledger::with(&["A,a,USD,50"]);
    let [to_b, to_c] = ["b", "c"].map(|owner| slip(&ledger, &format!("line edit A --customer {owner}")));
    let [frozen, thawed, again] = ["freeze", "unfreeze", "freeze"].map(|verb| slip(&ledger, &format!("line {verb} A")));
    for (action, state) in
        [(to_b, "c true"), (frozen, "c true"), (to_c, "a true"), (again, "a false"), (thawed, "a false")]
    {
        undo(&ledger, &action);
        assert_eq!(ledger.rows(&["balances"], "customerId frozen"), [state]);
    }
    let [first, second] = [40, 70].map(|amount| slip(&ledger, &format!("credit edit 1 --amount {amount}")));
    ledger.refuses(&args(&format!("undo {first}")), "was edited again since; undo that first");
    let (asked, approved) = (slip(&ledger, "credit request 5 --line A --by ann"), slip(&ledger, "credit approve 2"));
    ledger.refuses(&args(&format!("undo {asked}")), "was approved since; undo that first");
    for action in [second, first, approved, asked] {
        undo(&ledger, &action);
    }
    assert_eq!(ledger.rows(&["credit", "list"], "status"), ["active", "undone", "undone"]);
    assert_eq!(ledger.balances(), ["A 50.00"]);
}

#[test]
fn a_request_goes_back_through_its_edits_and_its_approval_one_at_a_time() {
    let ledger = Ledger::with(&["A,,USD,50"]);
    act(&ledger, "credit request 10 --line A --by ann");
    let steps = ["edit 2 --amount 100", "edit 2 --amount 20", "approve 2", "edit 2 --amount 6"];
    let mut actions = steps.map(|step| slip(&ledger, &format!("credit {step}"))).to_vec();
    for state in ["active 20.00", "pending 20.00", "pending 100.00", "pending 10.00"] {
        let latest = actions.pop().unwrap();
        actions.iter().for_each(|earlier| drop(ledger.refuses(&args(&format!("undo {earlier}")), "undo that first")));
        undo(&ledger, &latest);
        assert_eq!(ledger.rows(&["credit", "list"], "status amount").last().unwrap(), state);
    }
}

#[test]
fn a_large_undo_that_is_cut_short_is_finished_by_the_next_command() {
    let credits: Vec<String> = (0..300).map(|number| format!("L{number:03},,USD,1,2026-01-01")).collect();
    let ledger = Ledger::with(&credits.iter().map(String::as_str).collect::<Vec<_>>());
    let [block, unblock] = &database::blocking(&ledger.url, "former_lines", "id", "'L120'");
    database::execute(&ledger.url, block).unwrap();
    ledger.refuses(&args("undo 1"), "cut");
    assert_eq!(database::texts(&ledger.url, "SELECT id AS text FROM lines").len(), 200);
    database::execute(&ledger.url, unblock).unwrap();
    assert!(ledger.balances().is_empty());
    ledger.refuses(&args("undo 1"), "already undone");
}

#[test]
fn a_closing_through_the_api_first_finishes_an_undo_that_was_cut_short() {
    let credits: Vec<String> = (0..120).map(|number| format!("L{number:03},,USD,1,2026-01-01")).collect();
    let ledger = Ledger::with(&credits.iter().map(String::as_str).collect::<Vec<_>>());
    let (admin, server) = (ledger.token("boss", "admin"), ledger.serve());
    let [block, unblock] = &database::blocking(&ledger.url, "former_lines", "id", "'L070'");
    database::execute(&ledger.url, block).unwrap();
    ledger.refuses(&args("undo 1"), "cut");
    let close = || server.api(&admin, "POST /api/v1/closings", json!({ "through": "2026-03-31" }));
    assert_ne!(close().status, 200);
    database::execute(&ledger.url, unblock).unwrap();
    close().ok();
    assert_eq!(ledger.rows(&["closings"], "through"), ["2026-03-31"]);
    assert_eq!(ledger.json(&["report", "--to", "2026-03-31"])["currencies"], json!([]));
}

#[test]
fn every_correction_through_the_api_takes_the_process_role_and_a_reason() {
    let ledger = Ledger::with(&["A,,USD,50", "B,,USD,1"]);
    ledger.replay(&[order("1").placed(&now()).credit("B", "9").created()]);
    let (clerk, manager, server) = (ledger.token("clerk", "request"), ledger.token("boss", "process"), ledger.serve());
    for (route, mut body) in [
        ("POST /api/v1/transfers", json!({ "from": "A", "to": "B", "amount": "5" })),
        ("POST /api/v1/lines/B/write-off", json!({})),
        ("POST /api/v1/lines/A/freeze", json!({})),
        ("POST /api/v1/lines/A/unfreeze", json!({})),
        ("PATCH /api/v1/lines/A", json!({ "customerId": "c" })),
        ("POST /api/v1/actions/1/undo", json!({})),
    ] {
        server.api(&manager, route, body.clone()).refused(400, "reason");
        body["reason"] = "a slip".into();
        server.api(&clerk, route, body.clone()).refused(403, "process role");
        assert!(server.api(&manager, route, body).ok()["actionId"].is_number(), "{route}");
    }
    assert_eq!(ledger.balances(), ["A -5.00", "B -1.00"]);
}
