//! Whatever breaks, a 2xx means committed, anything else is a 503 to try again, and the server recovers by itself.

#[cfg(feature = "postgres")]
mod cluster;
mod crashes;
mod instances;
mod overload;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "postgres")]
mod relay;
#[cfg(feature = "postgres")]
mod set_ups;
mod storage;
#[cfg(target_os = "linux")]
mod sync;

use crate::support::events::spend;
use crate::support::{Ledger, Reply, Server, eventually};

#[track_caller]
pub fn assert_told_to_retry(reply: Reply) {
    assert!(reply.headers.contains_key("Retry-After"), "{} {}", reply.status, reply.text());
    reply.refused(503, "try again");
}

/// Repeats a request as Digital River would. A 503 is the only refusal that it may meet.
#[track_caller]
pub fn insist(mut request: impl FnMut() -> Reply) -> Reply {
    let mut taken = None;
    eventually("the request is taken", || {
        match request() {
            reply if reply.status == 503 => assert_told_to_retry(reply),
            reply => taken = Some(reply),
        }
        taken.is_some()
    });
    taken.unwrap()
}

/// Delivers an order that spends 1.00 from the line `A` until it is taken, and gives the outcome.
#[track_caller]
fn redeliver(server: &Server, order_id: &str) -> String {
    insist(|| server.deliver(&spend(order_id, "A", "1"))).ok()["outcome"].as_str().unwrap().to_owned()
}

/// The process lives, says that it is not ready, and takes neither the order nor a callout.
#[track_caller]
fn assert_down(server: &Server, order_id: &str) {
    assert_told_to_retry(server.deliver(&spend(order_id, "A", "1")));
    assert_told_to_retry(server.callout("A", "1", "refused"));
    assert_told_to_retry(server.get("/readyz"));
    assert_eq!((server.get("/healthz").status, server.get("/metrics").status), (200, 200));
}

/// With no traffic to help it, as when a load balancer has taken it out.
#[track_caller]
fn assert_recovers(server: &Server) {
    assert_eq!(insist(|| server.get("/readyz")).status, 200);
}

fn stored_orders(ledger: &Ledger) -> Vec<String> {
    ledger.rows(&["events"], "orderId")
}
