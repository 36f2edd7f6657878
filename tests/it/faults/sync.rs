//! SQLite's disk fails or stalls when it is asked to sync. These tests fail if a commit is not synced at all.

use std::process::Command;

use serde_json::{Value, json};

use super::{assert_down, assert_recovers, assert_told_to_retry, redeliver, stored_orders};
use crate::support::{Ledger, Server, database, eventually};

fn ledger() -> Ledger {
    let ledger = Ledger::at(database::sqlite_in);
    ledger.import(&["A,,USD,10,2026-01-01"]);
    let mut compile = Command::new("cc");
    compile.args(["-shared", "-fPIC", "-o", "sync.so", ledger.file("sync.c", include_str!("sync.c"))]);
    assert!(compile.current_dir(ledger.path("")).status().unwrap().success());
    ledger
}

fn on_faulty_disk(ledger: &Ledger, args: &[&str]) -> Command {
    let mut command = ledger.command(args);
    command.env("LD_PRELOAD", ledger.path("sync.so"));
    command
}

/// After a first commit, so that the next one is not the first in its log, whose header has a sync of its own.
fn serve(ledger: &Ledger) -> Server {
    let server = ledger.serve_by(on_faulty_disk(ledger, &["serve"]));
    assert_eq!(redeliver(&server, "1"), "applied");
    server
}

fn debit() -> Value {
    json!({ "amount": "2", "reason": "postage" })
}

#[test]
fn a_write_whose_sync_fails_is_refused_and_shows_until_the_disk_is_back() {
    let ledger = ledger();
    let (token, server) = (ledger.token("shop", "process"), serve(&ledger));
    ledger.file("sync-fails", "");
    (0..4).for_each(|_| assert_told_to_retry(server.api(&token, "POST /api/v1/lines/A/debits", debit())));
    assert_eq!(server.get("/healthz").ok()["writes"], "failing");
    assert!(server.get("/metrics").text().contains("riverledger_writes_failing 1"));
    assert_down(&server, "2");
    eventually("the log says so", || server.log().contains("the database is failing writes"));
    assert_eq!(ledger.balances(), ["A 9.00"]);

    std::fs::remove_file(ledger.path("sync-fails")).unwrap();
    assert_recovers(&server);
    assert_eq!(server.get("/healthz").ok(), json!({ "status": "alive" }));
    assert_eq!(server.api(&token, "POST /api/v1/lines/A/debits", debit()).ok()["balance"], "7.00");
    assert_eq!(stored_orders(&ledger), ["1"]);
}

#[test]
fn a_refused_write_does_not_come_back_when_the_log_is_recovered() {
    let ledger = ledger();
    let server = serve(&ledger);
    // With the server stopped, no probe of its own can take the refused commit's place in the log.
    server.signal("STOP");
    ledger.file("sync-fails", "");
    let refused = on_faulty_disk(&ledger, &["credit", "debit", "2", "--line", "A", "--reason", "postage"]).output();
    assert!(String::from_utf8_lossy(&refused.unwrap().stderr).contains("disk I/O error"));
    drop(server);
    assert_eq!(ledger.balances(), ["A 9.00"]);
}

#[test]
fn nobody_sees_a_commit_before_its_sync_has_ended() {
    let ledger = ledger();
    let (token, server) = (ledger.token("shop", "process"), serve(&ledger));
    ledger.file("sync-hangs", "");
    std::thread::scope(|scope| {
        let request = scope.spawn(|| server.api(&token, "POST /api/v1/lines/A/debits", debit()));
        eventually("it syncs", || ledger.path("sync-began").exists() || request.is_finished());
        let (seen, is_answered) = (ledger.balances(), request.is_finished());
        std::fs::remove_file(ledger.path("sync-hangs")).unwrap();
        assert_eq!((seen, is_answered), (vec!["A 9.00".to_owned()], false));
        assert_eq!(request.join().unwrap().ok()["balance"], "7.00");
    });
}
