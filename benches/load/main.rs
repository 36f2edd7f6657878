//! Loads the real binary over loopback, and prints the figures of docs/performance.md.
//!
//!     cargo bench [-- rate far old providers busy far-busy scale]
//!     .ci/with-postgres cargo bench --features postgres
//!
//! `BENCH_SECONDS` (10) bounds each run, and `BENCH_EVENTS` (1,000,000) sizes the large ledger. With
//! `BENCH_AGAINST`, the path of another release's binary, `rate`, `far` and `busy` measure that too.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::float_arithmetic)]

mod client;
mod ledger;
mod orders;
mod providers;
mod relay;
mod scale;

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use client::{Load, Measured};
use ledger::Ledger;
use orders::LINES;
use providers::Provider;

/// Of 100,000 rows.
const IMPORT: &[&str] = &["import", "large.csv"];

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().expect(name))
}

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --benches` runs this too, without the flag.
    if !args.iter().any(|arg| arg == "--bench") {
        return;
    }
    let wanted = |part: &str| args.iter().any(|arg| arg == part) || args.iter().all(|arg| arg.starts_with('-'));
    let load = Load {
        provider: Provider::DigitalRiver,
        lines: LINES,
        first: 0,
        time: Duration::from_secs(setting("BENCH_SECONDS", 10)),
    };
    println!("Database: {}", if ledger::postgres_server().is_some() { "PostgreSQL" } else { "SQLite" });
    if wanted("rate") {
        rounds("10,000 lines", |ledger| measure_with_disk(&ledger, load));
        rounds("one line", |ledger| measure("one line", &ledger, Load { lines: 1, ..load }));
    }
    if wanted("far") && ledger::postgres_server().is_some() {
        rounds("2 ms away", |ledger| measure("2 ms away", &far(ledger), load));
    }
    if wanted("old") {
        scale::old_orders();
    }
    if wanted("providers") {
        providers(load);
    }
    if wanted("busy") {
        rounds("beside long work", |ledger| busy(&ledger, load, &[IMPORT, &["report"], &["verify"]]));
    }
    if wanted("far-busy") && ledger::postgres_server().is_some() {
        // `verify` would take five minutes there, and holds no lock.
        rounds("2 ms away, beside an import", |ledger| busy(&far(ledger), load, &[IMPORT]));
    }
    if wanted("scale") {
        scale::run(load, setting("BENCH_EVENTS", 1_000_000));
    }
}

/// One run against a ledger, whose balances must then be exactly what the acknowledged events leave.
fn measure(name: &str, ledger: &Ledger, load: Load) -> Measured {
    let (before, server) = (ledger.balances(), ledger.serve());
    let measured = client::run(&server.address, load, &AtomicBool::new(false));
    println!("{name}: {measured}; server peak {} MB", server.peak_megabytes());
    drop(server);
    ledger.expect_spent(before, &measured);
    measured
}

fn measure_with_disk(ledger: &Ledger, load: Load) -> Measured {
    let empty = ledger.bytes();
    let measured = measure("10,000 lines", ledger, load);
    println!("  disk: {} bytes for each event", (ledger.bytes() - empty) / measured.events());
    measured
}

/// Rounds alternate between the binaries, so that a machine that speeds up or slows down treats both alike.
fn rounds(name: &str, run: impl Fn(Ledger) -> Measured) {
    let binaries = Vec::from_iter([ledger::THIS_BINARY.to_owned()].into_iter().chain(std::env::var("BENCH_AGAINST")));
    let mut rates = vec![Vec::new(); binaries.len()];
    for _ in 0..setting("BENCH_ROUNDS", 3) {
        for (binary, rates) in binaries.iter().zip(&mut rates) {
            rates.push(run(Ledger::of(binary).import_lines()).rate());
        }
    }
    let medians = Vec::from_iter(rates.into_iter().map(median));
    let against = medians.get(1).map(|other| format!(", {:.2} of the other binary's {other:.0}/s", medians[0] / other));
    println!("Median, {name}: {:.0}/s{}", medians[0], against.unwrap_or_default());
}

/// With 2 ms more on each round trip to PostgreSQL.
fn far(mut ledger: Ledger) -> Ledger {
    ledger.url = relay::far(&ledger.url);
    ledger
}

fn median(mut all: Vec<f64>) -> f64 {
    all.sort_by(f64::total_cmp);
    all[all.len() / 2]
}

/// The same orders from each provider, in alternating rounds.
fn providers(load: Load) {
    let mut rates: [Vec<f64>; 3] = Default::default();
    for _ in 0..setting("BENCH_ROUNDS", 3) {
        for (provider, all) in Provider::ALL.into_iter().zip(&mut rates) {
            all.push(measure(provider.path(), &Ledger::with_lines(), Load { provider, ..load }).rate());
        }
    }
    let medians = rates.map(median);
    for (provider, rate) in Provider::ALL.into_iter().zip(medians) {
        println!("Median at {}: {rate:.0}/s, {:.2} of Digital River's", provider.path(), rate / medians[0]);
    }
}

/// The same load for as long as another process runs these commands.
fn busy(ledger: &Ledger, load: Load, commands: &[&[&str]]) -> Measured {
    let rows: String = (0..100_000).map(|number| format!("import-{number},USD,25\n")).collect();
    std::fs::write(ledger.path("large.csv"), format!("upstream_id,currency,amount\n{rows}")).unwrap();
    let (before, server, done) = (ledger.balances(), ledger.serve(), AtomicBool::new(false));
    let measured = std::thread::scope(|scope| {
        let client = scope.spawn(|| client::run(&server.address, Load { time: load.time * 30, ..load }, &done));
        for command in commands {
            println!("  under load, {}: {}", command[0], ledger.time(command, |_| {}));
        }
        done.store(true, Ordering::Relaxed);
        client.join().unwrap()
    });
    println!("beside those: {measured}; server peak {} MB", server.peak_megabytes());
    ledger.expect_spent(before, &measured);
    measured
}
