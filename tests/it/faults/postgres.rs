//! The link to PostgreSQL breaks, or PostgreSQL restarts.

use super::cluster::Cluster;
use super::relay::{Fault, MARKED, Relay};
use super::{assert_down, assert_recovers, redeliver, stored_orders};
use crate::support::events::spend;
use crate::support::smtp::MailServer;
use crate::support::{Ledger, database, eventually};

/// `stored` is what the database has after the fault, and `outcome` is the redelivery's.
fn survives(fault: Fault, stored: &[&str], outcome: &str) {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    assert!(database::is_postgres(&ledger.url), "run this through .ci/with-postgres");
    let relay = Relay::to(&ledger.url);
    let server = ledger.serve_by(ledger.command(&["serve", "--database-url", &relay.url]));
    assert_eq!(redeliver(&server, "1"), "applied");

    relay.arm(fault);
    assert_down(&server, MARKED);
    assert!(server.get("/metrics").text().contains("\nriverledger_database_up 0\n"));
    assert_eq!(stored_orders(&ledger), stored);

    relay.repair();
    assert_recovers(&server);
    assert_eq!(redeliver(&server, MARKED), outcome);
    assert!(server.get("/metrics").text().contains("\nriverledger_database_up 1\n"));
    assert_eq!(ledger.balances(), ["A 8.00"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_link_cut_before_the_commit_stores_nothing_and_redelivery_applies_it() {
    survives(Fault::CutBeforeCommit, &["1"], "applied");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_link_cut_after_the_commit_is_503_and_redelivery_is_a_duplicate() {
    survives(Fault::CutAfterCommit, &["1", MARKED], "duplicate");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_link_that_goes_silent_with_the_write_lock_is_left_behind() {
    survives(Fault::Silence, &["1"], "applied");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_silent_link_stalls_neither_the_outbox_nor_a_command() {
    let mut ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let _mail = MailServer::of(&mut ledger);
    let relay = Relay::to(&ledger.url);
    let server = ledger.serve_by(ledger.command(&["serve", "--database-url", &relay.url]));
    relay.arm(Fault::Silence);
    let events = ledger.events_file(&[spend(MARKED, "A", "1")]);
    ledger.refuses(&["replay", events, "--database-url", &relay.url, "--database-timeout", "5s"], "has not answered");
    relay.repair();
    // No request reaches the server, so only the outbox itself can notice.
    ledger.ok(&["credit", "add", "5", "--line", "A", "--reason", "a gift", "--notify", "robin@example.com"]);
    eventually("the message is sent", || ledger.rows(&["messages"], "status") == ["sent"]);
    assert!(server.log().contains("the database has stopped answering"));
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_restart_or_a_crash_of_postgresql_loses_nothing() {
    let mut cluster = Cluster::start();
    let ledger = Ledger::at(|_| format!("{}/postgres", cluster.url));
    ledger.import(&["A,,USD,10,2026-01-01"]);
    let server = ledger.serve();
    for mode in ["fast", "immediate"] {
        assert_eq!(redeliver(&server, &format!("before {mode}")), "applied");
        cluster.pg_ctl(&format!("stop --mode {mode}"));
        assert_down(&server, mode);
        // Unlike `start`, this uses the options of the last start.
        cluster.pg_ctl("restart");
        assert_recovers(&server);
        assert_eq!(redeliver(&server, mode), "applied");
    }
    assert_eq!(stored_orders(&ledger), ["before fast", "fast", "before immediate", "immediate"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_database_that_is_not_utf8_is_refused_at_the_start_and_left_empty() {
    let (mut ledger, server) =
        (Ledger::new(), database::postgres_server().expect("run this through .ci/with-postgres"));
    ledger.should_hold = false;
    let name = ledger.url.rsplit('/').next().unwrap().to_owned();
    for encoding in ["LATIN1", "SQL_ASCII"] {
        let create = format!("CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0");
        for sql in [format!("DROP DATABASE {name} WITH (FORCE)"), create] {
            database::execute(&format!("{server}/postgres"), &sql).unwrap();
        }
        ledger.refuses(
            &["serve", "--webhook-secrets", "a", "--listen", "127.0.0.1:0"],
            &format!("encoding is {encoding}"),
        );
        assert!(database::contents(&ledger.url).is_empty());
    }
}

/// Has PostgreSQL run this before it stores a debit.
fn before_each_debit(ledger: &Ledger, statement: &str) {
    let function =
        format!("FUNCTION spy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {statement}; RETURN NEW; END $$");
    let trigger = "TRIGGER spy BEFORE INSERT ON debits FOR EACH ROW EXECUTE FUNCTION spy()";
    database::execute(&ledger.url, &format!("CREATE OR REPLACE {function}; CREATE OR REPLACE {trigger}")).unwrap();
}

const DEBIT: [&str; 7] = ["credit", "debit", "1", "--line", "A", "--reason", "postage"];

#[test]
#[ignore = "needs PostgreSQL"]
fn an_error_is_told_by_its_code_in_any_language() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    before_each_debit(&ledger, "RAISE 'bigint ist außerhalb des gültigen Bereichs' USING ERRCODE = '22003'");
    ledger.refuses(&DEBIT, "amount: the total");
    before_each_debit(&ledger, "RAISE 'bigint out of range' USING ERRCODE = '53100'");
    ledger.refuses(&DEBIT, "database: bigint out of range");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_commit_waits_for_the_disk_even_where_the_database_is_set_not_to() {
    let ledger = Ledger::with(&["A,,USD,10,2026-01-01"]);
    let name = ledger.url.rsplit('/').next().unwrap();
    database::execute(&ledger.url, &format!("ALTER DATABASE {name} SET synchronous_commit = off")).unwrap();
    before_each_debit(&ledger, "RAISE 'synchronous_commit is %', current_setting('synchronous_commit')");
    ledger.refuses(&DEBIT, "synchronous_commit is on");
}
