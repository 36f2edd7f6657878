//! `replay`, and the log of stored events.

use serde_json::json;

use crate::support::events::{order, spend};
use crate::support::{FIXTURES, Ledger, Run, SECRET, database, row, rows};

fn fixture(name: &str) -> String {
    format!("{FIXTURES}/{name}")
}

fn replay_fixtures(ledger: &Ledger, flags: &[&str]) -> Run {
    ledger.run(&[&["replay", "--credits", &fixture("credits.csv"), &fixture("events")], flags].concat())
}

#[test]
fn the_fixtures_give_their_expected_result_once_or_twice() {
    let ledger = Ledger::new();
    for counts in ["16 applied, 1 duplicate, 1 ignored, 0 unreadable", "0 applied, 18 duplicate"] {
        let run = replay_fixtures(&ledger, &["--expect", &fixture("expected.json")]);
        assert!(run.code == 0 && run.err.contains(counts), "{run:?}");
    }
}

#[test]
fn the_fixtures_give_the_figures_of_their_readme() {
    let (ledger, readme) = (Ledger::with_fixtures(), std::fs::read_to_string(fixture("README.md")).unwrap());
    let words = readme.split(['|', '`', ' ', '\n']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let roll_forward = "currency opening issued redeemed returned expired adjusted closing";
    let mut shown = rows(&ledger.json(&["report"])["currencies"], roll_forward);
    shown.push(ledger.rows(&["balances"], "balance currency").join(" "));
    shown.extend(ledger.rows(&["discrepancies"], "kind upstreamId orderId amount currency"));
    shown.extend(ledger.rows(&["notices"], "orderId method status"));
    assert_eq!(shown.len(), 11);
    for figures in shown {
        assert!(words.contains(&figures.replace(" null", "")), "{figures}");
    }
}

#[test]
fn a_scratch_replay_prints_the_report_and_leaves_no_ledger() {
    let ledger = Ledger::new();
    let run = replay_fixtures(&ledger, &["--scratch"]);
    let at = |text| run.out.find(text).unwrap_or_else(|| panic!("no {text} in {run:?}"));
    assert!(["LIABILITY", "TIE-OUT", "OPEN DISCREPANCIES", "create the line", "DELAYED PAYMENTS"].map(at).is_sorted());
    ledger.refuses(&["balances"], "does not exist");
}

#[test]
fn a_differing_expectation_fails_with_the_difference() {
    let (ledger, expected) = (Ledger::new(), std::fs::read_to_string(fixture("expected.json")).unwrap());
    let run = replay_fixtures(
        &ledger,
        &["--scratch", "--expect", ledger.file("saved.json", expected.replace("78.00", "79.00"))],
    );
    assert_eq!(run.code, 1);
    assert!(run.err.contains("-    \"SC-1001\": \"79.00\",\n+    \"SC-1001\": \"78.00\","), "{}", run.err);
    let run = replay_fixtures(&ledger, &["--expect", ledger.file("broken.json", "{")]);
    assert!(run.code == 1 && run.err.contains("broken.json"), "{run:?}");
    ledger.refuses(&["balances"], "does not exist");
}

#[test]
fn a_saved_result_depends_on_neither_the_order_of_events_nor_the_wording_of_advice() {
    let ledger = Ledger::new();
    let (good, bad) = (spend("1", "A", "5"), spend("2", "A", "-5"));
    let [first, second] = [[good.clone(), bad.clone()], [bad, good]]
        .map(|events| ledger.run(&["replay", "--scratch", "--format", "json", ledger.events_file(&events)]).out);
    assert_eq!(first, second);
    assert!(first.contains("unreadable_event") && !first.contains("whatToDo"), "{first}");
}

#[test]
fn strict_fails_only_on_open_discrepancies() {
    let ledger = Ledger::with(&["A,,USD,10"]);
    ledger.ok(&["replay", "--strict", ledger.events_file(&[spend("1", "A", "10")])]);
    ledger.refuses(&["replay", "--strict", ledger.events_file(&[spend("2", "A", "1")])], "open discrepancies: 1");
}

#[test]
fn standard_input_takes_one_event_an_array_lines_or_a_page() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let [a, b, c, d, e] = ["1", "2", "4", "8", "16"].map(|amount| spend(amount, "A", amount));
    for input in [
        format!("{a:#}"),
        json!([b]).to_string(),
        format!("{c}\r\n{d}\r\n"),
        json!({ "hasMore": false, "data": [e] }).to_string(),
    ] {
        assert_eq!(ledger.run_with_input(&["replay", "-"], input.as_bytes()).code, 0);
    }
    assert_eq!(ledger.balances(), ["A 69.00"]);
}

#[test]
fn an_unreadable_event_is_named_and_kept_while_the_rest_are_applied() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    let lines = format!("{}\n{{\"type\": oops}}\n{}\n", spend("1", "A", "1"), spend("2", "A", "2"));
    let run = ledger.refuses(&["replay", ledger.file("some.jsonl", lines)], "1 unreadable");
    assert!(run.err.contains("some.jsonl:2") && run.out.contains("unreadable_event"), "{run:?}");
    assert_eq!(ledger.rows(&["events"], "status"), ["applied", "unreadable", "applied"]);
    assert_eq!(ledger.balances(), ["A 97.00"]);
    ledger.refuses(&["events", "reprocess"], "still unreadable: 1");
}

#[test]
fn a_file_with_no_events_gets_a_warning() {
    let ledger = Ledger::new();
    let run = ledger.run(&["replay", ledger.file("export.json", "\n"), ledger.events_file(&[spend("1", "A", "1")])]);
    assert!(run.code == 0 && run.err.contains("no events found file=\"export.json\""), "{run:?}");
    assert!(!run.err.contains("events.jsonl"));
}

#[test]
fn a_missing_path_is_named_before_anything_is_applied() {
    let ledger = Ledger::new();
    ledger.refuses(&["replay", ledger.events_file(&[spend("1", "A", "1")]), "absent.json"], "absent.json");
    ledger.refuses(&["events"], "does not exist");
}

#[test]
fn events_can_be_signed_and_posted_to_a_receiver() {
    let (mut receiver, mut sender) = (Ledger::with(&["A,,USD,100"]), Ledger::new());
    for ledger in [&mut receiver, &mut sender] {
        ledger.set("WEBHOOK_BASIC_AUTH", "river:pass:word");
    }
    let server = receiver.serve();
    let events = [spend("1", "A", "30"), spend("1", "A", "30"), spend("2", "A", "-1")];
    let args = ["replay", "--to", &server.url(""), sender.events_file(&events)];
    sender.set("WEBHOOK_SECRETS", "another");
    sender.refuses(&args, "HTTP 401");
    sender.set("WEBHOOK_SECRETS", SECRET);
    let run = sender.refuses(&args, "1 applied, 1 duplicate, 0 ignored, 1 unreadable");
    assert!(run.err.contains("-1 is negative"), "{run:?}");
    assert_eq!(receiver.balances(), ["A 70.00"]);
    sender.refuses(&["events"], "does not exist");
}

#[test]
fn an_event_is_shown_by_number_or_id_without_its_secrets() {
    let (ledger, event) = (Ledger::new(), order("1").credit("A", "30.50").created());
    ledger.replay(std::slice::from_ref(&event));
    ledger.run(&["replay", ledger.file("cut.json", r#"{"clientSecret": "hush-hush", "cut": "#)]);
    let shown = ledger.ok(&["events", "show", "1"]);
    assert_eq!(shown, ledger.ok(&["events", "show", &row(&event, "id")]));
    assert!(shown.contains("30.50") && !shown.contains("hush-hush"), "{shown}");
    let shown = ledger.ok(&["events", "show", "2"]);
    assert!(shown.contains("cut") && !shown.contains("hush-hush"), "{shown}");
    ledger.refuses(&["events", "show", "3"], "there is no event 3");
}

#[test]
fn reprocessing_applies_an_event_that_could_not_be_read_before_and_only_once() {
    let ledger = Ledger::with(&["A,,USD,100"]);
    ledger.run(&["replay", ledger.events_file(&[spend("1", "A", "-30")])]);
    // Stands in for an upgrade that understands the stored body.
    let body = hex::encode(zstd::encode_all(spend("1", "A", "30").to_string().as_bytes(), 1).unwrap());
    let bytes = if database::is_postgres(&ledger.url) { format!("'\\x{body}'") } else { format!("x'{body}'") };
    database::execute(&ledger.url, &format!("UPDATE bodies SET compressed = {bytes}")).unwrap();
    assert_eq!(ledger.rows(&["events", "reprocess"], "number status orderId"), ["1 applied 1"]);
    assert_eq!(ledger.rows(&["events", "reprocess", "1"], "status"), ["applied"]);
    assert_eq!(ledger.balances(), ["A 70.00"]);
    assert_eq!(ledger.json(&["discrepancies"]), json!([]));
}

#[test]
fn copies_of_an_event_with_a_good_and_a_bad_envelope_are_both_kept_in_any_order() {
    let mut good = order("1").credit("A", "5").with("state", "cancelled").event("order.cancelled");
    good["data"]["object"].as_object_mut().unwrap().remove("createdTime");
    let [mut unreadable, mut ignored] = [good.clone(), good.clone()];
    (unreadable["createdTime"], ignored["liveMode"]) = ("yesterday".into(), false.into());
    for events in [[good.clone(), unreadable.clone(), ignored.clone()], [ignored, unreadable, good]] {
        let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
        for _ in 0..2 {
            ledger.refuses(&["replay", ledger.events_file(&events)], "1 unreadable");
        }
        let mut statuses = ledger.rows(&["events"], "status");
        statuses.sort();
        assert_eq!(statuses, ["applied", "ignored", "unreadable"]);
        assert_eq!(ledger.rows(&["discrepancies"], "kind"), ["unreadable_event"]);
    }
}

#[test]
fn reprocessing_goes_on_past_an_erased_event() {
    let ledger = Ledger::new();
    ledger.run(&["replay", ledger.events_file(&[json!({ "to": "ann@example.com" }), json!({ "to": "nobody" })])]);
    ledger.ok(&["erase", "--email", "ann@example.com"]);
    let run = ledger.refuses(&["events", "reprocess"], "still unreadable: 1");
    assert!(run.err.contains("skipped: the body of event 1"), "{run:?}");
}
