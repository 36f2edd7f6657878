//! `backup` and `move-to`

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::faults::insist;
use crate::support::events::spend;
use crate::support::{Ledger, database, eventually};

fn on_sqlite() -> Ledger {
    let ledger = Ledger::at(database::sqlite_in);
    ledger.import(&["A,,USD,100000,2026-01-01"]);
    ledger
}

#[test]
fn a_backup_taken_under_load_restores_with_all_that_was_acknowledged_before_it() {
    let ledger = on_sqlite();
    let (server, acknowledged, done) = (ledger.serve(), Mutex::new(BTreeSet::new()), AtomicBool::new(false));
    let (before, run) = std::thread::scope(|scope| {
        scope.spawn(|| {
            for id in (0..5000).map(|id| id.to_string()).take_while(|_| !done.load(Ordering::Relaxed)) {
                insist(|| server.deliver(&spend(&id, "A", "1"))).ok();
                acknowledged.lock().unwrap().insert(id);
            }
        });
        eventually("the load is under way", || acknowledged.lock().unwrap().len() >= 20);
        let before = acknowledged.lock().unwrap().clone();
        let run = ledger.run(&["backup", "it's a copy.db"]);
        done.store(true, Ordering::Relaxed);
        (before, run)
    });
    assert!(run.code == 0 && run.out.contains("The copy verifies"), "{run:?}");

    let restored = Ledger::at(database::sqlite_in);
    std::fs::copy(ledger.path("it's a copy.db"), &restored.url).unwrap();
    let stored = BTreeSet::from_iter(restored.rows(&["events"], "orderId"));
    assert!(stored.is_superset(&before));
    assert_eq!(restored.balances(), [format!("A {}.00", 100_000 - stored.len())]);
    assert_eq!(database::texts(&restored.url, "SELECT journal_mode AS text FROM pragma_journal_mode"), ["wal"]);

    // Digital River sends the rest again, and the two ledgers agree.
    let server = restored.serve();
    acknowledged.into_inner().unwrap().iter().for_each(|id| drop(server.deliver(&spend(id, "A", "1")).ok()));
    assert_eq!(restored.totals(&[]), ledger.totals(&[]));
}

#[test]
fn a_backup_never_overwrites_and_leaves_nothing_behind_when_it_fails() {
    let ledger = on_sqlite();
    ledger.refuses(&["backup", ledger.file("taken.db", "mine")], "never overwrites");
    assert_eq!(std::fs::read(ledger.path("taken.db")).unwrap(), b"mine");
    ledger.refuses(&["backup", "ledger.db"], "never overwrites");
    ledger.file("old.db-wal", "a stale log");
    ledger.refuses(&["backup", "old.db"], "old.db-wal exists");
    ledger.refuses(&["backup", "no/such/folder.db"], "cannot back up to no/such/folder.db");
    ledger.refuses(&["backup", "new.db", "--database-url", "absent.db"], "does not exist");

    std::fs::create_dir(ledger.path("copies")).unwrap();
    ledger.ok(&["backup", "copies/one.db"]);
    let files: Vec<_> = ledger.path("copies").read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    assert_eq!(files, ["one.db"]);
    assert_eq!(database::contents(ledger.path("copies/one.db").to_str().unwrap()), database::contents(&ledger.url));
}

#[test]
fn a_backup_of_books_that_do_not_hold_is_kept_and_says_so() {
    let mut ledger = on_sqlite();
    ledger.should_hold = false;
    database::execute(&ledger.url, "UPDATE lines SET balance = 1").unwrap();
    ledger.refuses(&["backup", "copy.db"], "copy.db was written, but the books do not hold");
    assert!(ledger.path("copy.db").exists());
}

#[cfg(feature = "postgres")]
mod to_postgres {
    use super::*;

    fn empty_postgres() -> Ledger {
        let target = Ledger::new();
        assert!(database::is_postgres(&target.url), "run this through .ci/with-postgres");
        target
    }

    #[test]
    #[ignore = "needs PostgreSQL"]
    fn a_ledger_of_many_pages_moves_whole_and_goes_on() {
        let (mut ledger, target) = (Ledger::at(database::sqlite_in), empty_postgres());
        ledger.set("MODE", "test");
        let credits: Vec<String> = (0..2100).map(|line| format!("L{line},\u{e9}'{line},USD,10,2026-01-01")).collect();
        ledger.import(&credits.iter().map(String::as_str).collect::<Vec<_>>());
        let mut event = spend("1", "L7", "1");
        event["liveMode"] = false.into();
        ledger.replay(std::slice::from_ref(&event));
        let before = database::contents(&ledger.url);

        assert!(ledger.ok(&["move-to", &target.url]).contains("2100 lines, 2101 entries and 1 orders"));
        assert!(database::contents(&target.url) == before && database::contents(&ledger.url) == before);
        assert_eq!(target.serve().deliver(&event).ok()["outcome"], "duplicate");
        target.ok(&["credit", "add", "5", "--line", "L7", "--reason", "after the move"]);
        assert_eq!(target.rows(&["history", "L7"], "amount"), ["10.00", "-1.00", "5.00"]);
    }

    #[test]
    #[ignore = "needs PostgreSQL"]
    fn a_move_that_could_lose_anything_is_refused_and_moves_nothing() {
        let (ledger, target) = (on_sqlite(), empty_postgres());
        let to_target = ["move-to", &target.url];
        ledger.refuses(&["move-to", "other.db"], "from a SQLite file to a postgres:// URL");

        let server = ledger.serve();
        ledger.refuses(&to_target, "is in use; stop `serve`");
        drop(server);

        database::execute(&ledger.url, "CREATE TABLE extra (a TEXT)").unwrap();
        ledger.refuses(&to_target, r#""extra" is not riverledger's"#);
        database::execute(&ledger.url, "DROP TABLE extra; UPDATE lines SET balance = balance + 1").unwrap();
        ledger.refuses(&to_target, "nothing was moved, as the books do not hold");
        assert!(target.balances().is_empty());

        database::execute(&ledger.url, "UPDATE lines SET balance = balance - 1").unwrap();
        ledger.ok(&to_target);
        ledger.refuses(&to_target, "use an empty database");
        assert_eq!(target.balances(), ["A 100000.00"]);
        target.refuses(&["backup", "copy.db"], "pg_dump");
    }
}
