//! The month in which a shop moves from Digital River to Stripe.

use std::collections::BTreeSet;
use std::sync::Mutex;

use serde_json::Value;

use crate::faults::insist;
use crate::formats::stored;
use crate::support::providers::{credit, succeeded};
use crate::support::{FIXTURES, Ledger, dice, eventually, row, rows};

fn fixture(name: &str) -> String {
    format!("{FIXTURES}/moving/{name}")
}

pub fn events() -> Vec<Value> {
    let paths: BTreeSet<_> = std::fs::read_dir(fixture("events")).unwrap().map(|file| file.unwrap().path()).collect();
    paths.iter().map(|path| serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()).collect()
}

fn opened() -> Ledger {
    let ledger = Ledger::new().with_every_provider();
    ledger.ok(&["import", &fixture("credits.csv")]);
    ledger
}

fn replayed() -> Ledger {
    let ledger = opened();
    ledger.ok(&["replay", &fixture("events"), "--expect", &fixture("expected.json")]);
    ledger
}

/// Beyond the saved result: the notices in full, and a day that a correction could have moved.
fn books(ledger: &Ledger) -> [Value; 4] {
    let part = ["report", "--from", "2026-05-17", "--to", "2026-05-20"];
    [&["report"][..], &part, &["balances"], &["notices"]].map(|args| ledger.json(args))
}

#[test]
fn it_gives_the_figures_of_its_readme() {
    let (ledger, readme) = (replayed(), std::fs::read_to_string(fixture("README.md")).unwrap());
    let words = readme.split(['|', '`', ' ', '\n']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let report = ledger.json(&["report"]);
    let mut shown = rows(&report["currencies"], "currency issued redeemed returned expired closing");
    for part in report["tieOutByProvider"].as_array().unwrap() {
        let own = rows(&part["tieOut"], "currency reported posted unmatched unexplained");
        shown.extend(own.iter().map(|figures| format!("{} {figures}", row(part, "provider"))));
    }
    shown.push(ledger.rows(&["balances"], "balance currency").join(" "));
    shown.extend(ledger.rows(&["discrepancies"], "kind upstreamId orderId amount currency"));
    shown.extend(ledger.rows(&["notices"], "orderId method status amount currency"));
    assert_eq!(shown.len(), 17);
    for figures in shown {
        assert!(words.contains(&figures), "{figures}");
    }
    assert_eq!(ledger.rows(&["notices"], "warnings"), ["[]"; 4]);
}

#[test]
fn any_order_and_any_repeats_give_the_same_books() {
    let wanted = books(&replayed());
    dice::cases(12, |dice| {
        let (ledger, mut all) = (opened(), events());
        let repeats: Vec<Value> = (0..10).map(|_| dice.pick(&all)).collect();
        all.extend(repeats);
        dice.shuffle(&mut all);
        all.chunks(dice.roll(4..40) as usize).for_each(|some| ledger.replay(some));
        assert_eq!(books(&ledger), wanted);
    });
}

#[test]
fn what_each_endpoint_acknowledged_survives_sigkill_and_redelivery_doubles_none() {
    let wanted = books(&replayed());
    dice::cases(3, |dice| {
        let (ledger, mut all) = (opened(), events());
        for _ in 0..3 {
            dice.shuffle(&mut all);
            let (mut server, taken, enough) = (ledger.serve(), Mutex::new(Vec::new()), dice.roll(1..8) as usize);
            let send = |some: &[Value]| {
                for event in some.iter().filter(|event| server.try_send(event).is_ok_and(|reply| reply.status == 200)) {
                    taken.lock().unwrap().push(row(event, "id"));
                }
            };
            std::thread::scope(|scope| {
                all.chunks(9).for_each(|some| drop(scope.spawn(move || send(some))));
                eventually("some are taken", || taken.lock().unwrap().len() >= enough);
                server.signal("KILL");
            });
            assert!(!server.wait().success());
            let stored = ledger.rows(&["events"], "eventId");
            assert_eq!(
                taken.into_inner().unwrap().iter().find(|id| !stored.contains(id)),
                None,
                "acknowledged, and lost"
            );
            ledger.ok(&["verify"]);
        }
        let server = ledger.serve();
        all.iter().for_each(|event| drop(insist(|| server.send(event)).ok()));
        assert_eq!((books(&ledger), ledger.rows(&["events"], "number").len()), (wanted.clone(), all.len()));
    });
}

#[test]
fn each_list_is_the_sum_of_its_providers() {
    let ledger = replayed();
    for (list, wanted) in [("events", [5, 19, 3]), ("notices", [1, 3, 0]), ("discrepancies", [0, 1, 0])] {
        let count = |name| ledger.json(&[list, "--provider", name]).as_array().unwrap().len();
        assert_eq!(["digital-river", "stripe", "till"].map(count), wanted, "{list}");
    }
    assert_eq!(
        ledger.rows(&["history", "--provider", "till"], "orderId amount"),
        ["till:9001 -8.00", "till:9001 3.00"]
    );
    assert_eq!(ledger.rows(&["history", "B-1", "--provider", "digital-river"], "amount"), ["-25.00", "5.00"]);
    assert_eq!(ledger.rows(&["memos", "--provider", "stripe", "--placement", "unmatched"], "used"), ["7.50"]);
    assert_eq!(ledger.json(&["memos", "--provider", "til"]), Value::Array(Vec::new()));
    let delayed = ledger.json(&["delayed-payments", "--provider", "digital-river"]);
    assert_eq!(
        (rows(&delayed["byMethod"], "method expired percentPaid"), rows(&delayed["awaited"], "method")),
        (vec!["wireTransfer 1 0".to_owned()], vec![])
    );
    let (token, server) = (ledger.token("books", "view"), ledger.serve());
    let listed = server.api(&token, "GET /api/v1/events?provider=till", Value::Null).ok();
    assert_eq!(rows(&listed["data"], "provider"), ["till"; 3]);
}

#[test]
fn a_report_has_a_part_for_each_provider_and_a_closing_keeps_them() {
    let ledger = replayed();
    let may = |more: &[&str]| ledger.ok(&[&["report", "--to", "2026-05-31"], more].concat());
    let text = may(&[]);
    assert!(
        ["TIE-OUT\n", "TO DIGITAL RIVER", "TO STRIPE", "TO TILL"].map(|title| text.find(title).unwrap()).is_sorted()
    );
    let before = ledger.json(&["report", "--to", "2026-05-10"]);
    assert!(before.get("tieOutByProvider").is_none(), "{before}");

    let all = || {
        [&[][..], &["--provider", "stripe"], &["--provider", "digital-river"]]
            .map(|only| may(&[only, &["--format", "json"]].concat()))
    };
    let open = all();
    let [stripe, first]: [Value; 2] = [&open[1], &open[2]].map(|json| serde_json::from_str(json).unwrap());
    assert_eq!(rows(&first["tieOut"], "currency reported"), ["EUR 0.00", "USD 30.00"]);
    assert_eq!(
        [&stripe, &first].map(|report| row(report, "provider openDiscrepancies")),
        ["stripe 1", "digital-river 0"]
    );
    assert_eq!(rows(&first["delayedPayments"], "status orders"), ["expired 1"]);
    ledger.ok(&["close", "2026-05-31"]);
    ledger.replay(&[succeeded("pi_late", &credit("B-8", "5"), "2026-05-30T00:00:00Z")]);
    assert_eq!(all(), open);
}

#[test]
fn a_report_that_0_1_0_closed_stays_the_same_byte_for_byte() {
    let ledger = stored("0.1.0");
    ledger.replay(&[succeeded("pi_late", &credit("SC-1001", "5"), "2026-03-10T00:00:00Z")]);
    for format in ["json", "text", "csv"] {
        let saved = format!("{}/tests/stored/0.1.0/closed/report.{format}", env!("CARGO_MANIFEST_DIR"));
        let shown = ledger.ok(&["report", "--to", "2026-03-15", "--format", format]);
        assert_eq!(shown, std::fs::read_to_string(saved).unwrap());
    }
    assert_eq!(
        rows(&ledger.json(&["report", "--to", "2026-03-15", "--provider", "stripe"])["tieOut"], "posted"),
        [""; 0]
    );
    let after = ledger.json(&["report", "--from", "2026-03-16", "--provider", "stripe"]);
    assert_eq!(rows(&after["tieOut"], "currency posted unexplained"), ["USD 5.00 0.00"]);
}

#[test]
fn the_console_has_a_tab_for_each_provider() {
    let ledger = replayed();
    let server = ledger.serve();
    ledger.user("ann", "view");
    let staff = server.staff("ann");
    for (page, of_stripe, of_another) in [
        ("report", "Tie-out to Stripe", "Tie-out to till"),
        ("entries", "stripe:pi_card", "till:9001"),
        ("reported", "stripe:pi_card", "till:9001"),
        ("events", "stripe:pi_card", "till:9001"),
        ("follow-up?show=expired", "stripe:pi_konbini", "9002"),
    ] {
        let page = format!("{page}{}", if page.contains('?') { '&' } else { '?' });
        let [all, only] = ["", "stripe"].map(|name| staff.get(&format!("{page}provider={name}")).text());
        assert!(all.contains("provider=stripe") && all.contains(of_stripe) && all.contains(of_another), "{all}");
        assert!(only.contains(of_stripe) && !only.contains(of_another), "{only}");
    }
}
