//! Several instances on one database.

use serde_json::Value;

use super::insist;
use crate::support::events::order;
use crate::support::{Ledger, Server};

fn at_once<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (work, start) = (&work, &std::sync::Barrier::new(count));
    std::thread::scope(|scope| {
        let begin = |index| scope.spawn(move || (start.wait(), work(index)).1);
        (0..count).map(begin).collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// Placed, refunded in part twice, and seen again on its charge: 30 spent and 12 back.
fn history(id: &str) -> [Value; 4] {
    let placed = order(id).credit("A", "30");
    let once = placed.clone().reversed("refunds", "5", "2026-03-11T09:00:00Z");
    let twice = once.clone().reversed("refunds", "7", "2026-03-12T09:00:00Z");
    let on_charge = twice.charge_event("order.charge.refund.complete", "2026-03-12T09:00:00Z");
    [placed.created(), once.event("order.refunded"), twice.event("order.refunded"), on_charge]
}

#[test]
fn three_instances_started_at_once_on_an_empty_database_keep_one_set_of_books() {
    let ledger = Ledger::new();
    let servers: Vec<Server> = at_once(3, |_| ledger.serve());
    ledger.import(&["A,,USD,190,2026-01-01"]);

    // Every event of an order goes to every instance, all at the same moment.
    for id in ["1", "2", "3", "4", "5"] {
        let events = history(id);
        let outcomes = at_once(12, |index| insist(|| servers[index % 3].deliver(&events[index / 3])).ok());
        for of_one_event in outcomes.chunks(3) {
            assert!(of_one_event.iter().filter(|reply| reply["outcome"] == "applied").count() <= 1, "{outcomes:?}");
        }
    }
    assert_eq!(ledger.rows(&["events"], "status"), ["applied"; 20]);
    assert_eq!(ledger.totals(&[]), "0.00 190.00 150.00 60.00 0.00 0.00 100.00");

    let replies = at_once(24, |index| insist(|| servers[index % 3].callout("A", "15", &format!("s{index}"))).ok());
    let mut approved: Vec<String> = replies.iter().filter_map(|reply| Some(reply.get("amount")?.to_string())).collect();
    approved.sort();
    assert_eq!(approved, [&["10.00"], &["15.00"; 6][..]].concat());
    assert_eq!(ledger.rows(&["balances"], "balance held available"), ["100.00 100.00 0.00"]);
}
