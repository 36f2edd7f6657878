//! What changes as a ledger grows: the long commands at two sizes, then rate and pages at the larger.

use std::io::Write;
use std::time::{Duration, Instant};

use crate::client::Load;
use crate::ledger::Ledger;
use crate::measure;
use crate::orders::{LINES, line_id, order, order_id, scramble};

const YEAR: u64 = 365 * 24 * 60 * 60;
const CUSTOMERS: u64 = 200_000;
const PASSWORD: &str = "a password for the benchmark";

pub fn run(load: Load, events: u64) {
    let empty = measure("empty ledger", &Ledger::with_lines(), load).rate();
    drop(filled(events / 10));
    let ledger = filled(events);
    println!("  a month's report: {}", ledger.time(&["report", "--from", "2025-06-01", "--to", "2025-06-30"], |_| {}));
    pages(&ledger);
    for through in ["2025-11-30", "2025-12-31"] {
        println!("  close {through}: {}", ledger.time(&["close", through], |_| {}));
    }
    let full = measure(&format!("{events} events stored"), &ledger, Load { first: events, ..load }).rate();
    println!("That is {:.2} of the empty ledger's rate.", full / empty);
}

/// Orders from before their line's expiry, each of which changes what expired.
pub fn old_orders() {
    for count in [5_000, 50_000] {
        let ledger = Ledger::of(crate::ledger::THIS_BINARY);
        let table =
            format!("upstream_id,currency,amount,issued,expires\n{},USD,9000000,2024-01-01,2025-12-31\n", line_id(0));
        ledger.time(&["import", "-"], |input| input.write_all(table.as_bytes()).unwrap());
        let feed = |input: &mut dyn Write| {
            (0..count).for_each(|number| writeln!(input, "{}", order(number, 1, "2025-06-01T00:00:00Z").json).unwrap());
        };
        println!("{count} old orders on a line whose grant has expired: {}", ledger.time(&["replay", "-"], feed));
    }
}

/// Its orders are spread evenly over 2025.
fn filled(events: u64) -> Ledger {
    let (ledger, first) = (Ledger::with_lines(), "2025-01-01T00:00:00Z".parse::<jiff::Timestamp>().unwrap());
    let feed = |input: &mut dyn Write| {
        for number in 0..events {
            let at = first + Duration::from_secs(number * YEAR / events);
            writeln!(input, "{}", order(number, LINES, &at.to_string()).json).unwrap();
        }
    };
    println!("{events} events:\n  replay: {}", ledger.time(&["replay", "-"], feed));
    for command in [&["export", "events"][..], &["export", "journal", "--format", "hledger"], &["verify"]] {
        println!("  {}: {}", command.join(" "), ledger.time(command, |_| {}));
    }
    ledger
}

/// Small orders that fill the name search. Each customer has one of 400 first names and 8,000 last names.
fn customers(input: &mut dyn Write) {
    let syllables = "ma ré lo ki san to bel ü da vin or chi na pe gu ross el wi ta han".split(' ').collect::<Vec<_>>();
    let word = |seed: u64, length: u32| {
        (0..length).map(|at| syllables[(seed / 20_u64.pow(at) % 20) as usize]).collect::<String>()
    };
    for number in 0..CUSTOMERS {
        let name = format!("{} {}", word(scramble(2 * number), 2), word(scramble(2 * number + 1), 3));
        let order = serde_json::json!({
            "id": format!("named-{number}"), "customerId": number.to_string(), "billTo": { "name": name },
            "createdTime": "2025-12-31T12:00:00Z", "currency": "USD", "state": "accepted",
        });
        writeln!(input, "{}", serde_json::json!({ "type": "order.accepted", "data": { "object": order } })).unwrap();
    }
}

/// The slowest of three requests for each page.
fn pages(ledger: &Ledger) {
    println!("  {CUSTOMERS} first orders of named customers: {}", ledger.time(&["replay", "-"], customers));
    ledger.time(&["user", "add", "bench", "--role", "admin"], |input| writeln!(input, "{PASSWORD}").unwrap());
    let server = ledger.serve();
    let agent = ureq::Agent::config_builder().max_redirects(0).proxy(None).build().new_agent();
    let url = |path: &str| format!("http://{}/console{path}", server.address);
    let login = agent.post(url("/login")).send_form([("name", "bench"), ("password", PASSWORD)]).unwrap();
    let cookie = login.headers()["set-cookie"].to_str().unwrap().split(';').next().unwrap();
    let (line, order) = (line_id(4242), order_id(4242));
    let time = |path: &str| {
        let once = |_| {
            let started = Instant::now();
            let mut page = agent.get(url(path)).header("Cookie", cookie).call().expect(path);
            assert!(page.status() == 200 && !page.body_mut().read_to_vec().unwrap().is_empty(), "{path}");
            started.elapsed()
        };
        (0..3).map(once).max().unwrap().as_millis()
    };
    for path in [
        "/".to_owned(),
        "/report?from=2025-06-01&to=2025-06-30".to_owned(),
        "/entries?from=2025-06-01&to=2025-06-30&kind=redemption&currency=USD".to_owned(),
        "/entries?kind=adjustment".to_owned(),
        "/discrepancies".to_owned(),
        "/lines".to_owned(),
        format!("/line?upstreamId={line}"),
        "/customer?customerId=4242".to_owned(),
        "/statement?customerId=4242".to_owned(),
        format!("/order?orderId={order}"),
        "/search?q=shopper424".to_owned(),
        "/search?q=mare".to_owned(),
        "/search?q=an".to_owned(),
        "/search?q=robin+sam".to_owned(),
        "/search?q=rosselwi+lo".to_owned(),
        "/search?q=ma+nobody".to_owned(),
        "/search?q=%2331000000".to_owned(),
        "/entries".to_owned(),
        "/entries?origin=reservation&currency=USD".to_owned(),
        "/reported?from=2025-06-01&to=2025-06-30&currency=USD".to_owned(),
        "/activity?author=bench&action=add_user&from=2025-01-01".to_owned(),
        "/discrepancies?kind=overdrawn".to_owned(),
        "/exports".to_owned(),
        "/import".to_owned(),
        "/set-up".to_owned(),
        "/events".to_owned(),
        "/events?status=unreadable".to_owned(),
        "/follow-up".to_owned(),
        "/approvals".to_owned(),
        "/activity".to_owned(),
        "/report".to_owned(),
        "/reported".to_owned(),
        "/liability".to_owned(),
        "/delayed-payments".to_owned(),
        "/closings".to_owned(),
    ] {
        println!("  /console{path}: {} ms", time(&path));
    }
    for day in ["2025-11-30", "2025-06-30"] {
        println!("  /console/liability on {day}: {} ms", time(&format!("/liability?asOf={day}")));
    }
    let rows: String = (0..LINES).map(|line| format!("{},USD,5\n", line_id(line))).collect();
    std::fs::write(ledger.path("more.csv"), format!("upstream_id,currency,amount\n{rows}")).unwrap();
    ledger.time(&["import", "more.csv"], |_| {});
    println!("  /console/liability with a second grant on every line: {} ms", time("/liability"));
}
