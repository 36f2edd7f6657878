//! Checking each order: its facts against its events, and its entries, notice and discrepancies against its facts.

use std::collections::{BTreeSet, HashMap};
use std::sync::mpsc;

use diesel::prelude::*;
use parking_lot::Mutex;

use super::verifier::{PAGE, Verified, Verifier};
use crate::error::{Error, Result};
use crate::intake::event_log::{each_compressed, unpacked};
use crate::ledger::{Discrepancy, Mode, Notice, OrderFacts, Reading, difference};
use crate::providers;
use crate::store::load::{among, grouped};
use crate::store::people::Name;
use crate::store::schema::{events, ledger, memos, notices, orders};
use crate::store::{Connection, Event, Header, OrderSnapshot, names};

pub fn check(conn: &mut Connection, verifier: &mut Verifier, progress: &dyn Fn(&Verified)) -> Result<()> {
    let Header { mode, .. } = ledger::table.first(conn)?;
    let (mut after_order, mut after_memo, mut events_seen, mut notices_seen) = (String::new(), 0, 0, 0);
    loop {
        let ids: Vec<String> = if let Some(from) = verifier.from {
            let rest = memos::table.filter(memos::id.gt(after_memo).and(memos::effective_at.ge(from.0)));
            let page: Vec<(i64, String)> =
                rest.select((memos::id, memos::order_id)).order(memos::id).limit(PAGE).load(conn)?;
            let Some((last, _)) = page.last() else { return Ok(()) };
            after_memo = *last;
            page.into_iter().map(|(_, id)| id).collect::<BTreeSet<_>>().into_iter().collect()
        } else {
            let rest = orders::table.filter(orders::id.gt(after_order));
            rest.select(orders::id).order(orders::id).limit(PAGE).load(conn)?
        };
        let Some(last) = ids.last() else { break };
        after_order = last.clone();
        let notices: Vec<Notice> = among!(conn, notices::order_id, &ids);
        let events: Vec<Event> = among!(conn, events::order_id, &ids);
        (events_seen, notices_seen) = (events_seen + events.len() as i64, notices_seen + notices.len() as i64);
        let (mut facts, reparsed) = reparse(conn, &events, mode, |conn| check_books(conn, verifier, &ids, notices))?;
        for (event, told) in reparsed {
            let Some((order_id, told)) = told else {
                verifier.fault(format!("event {event}: its body is not the one that was received"));
                continue;
            };
            let Some(known) = facts.get_mut(&order_id) else { continue };
            let before = known.clone();
            known.merge(*told);
            if *known != before {
                verifier.fault(format!("order {order_id:?}: its events say more than its facts; reprocess them"));
            }
        }
        verifier.verified.orders += ids.len() as u64;
        progress(&verifier.verified);
    }
    let about_orders: i64 = events::table.filter(events::order_id.is_not_null()).count().get_result(conn)?;
    verifier.expect(events_seen, about_orders, "the number of events whose order is known");
    verifier.expect(notices::table.count().get_result(conn)?, notices_seen, "the number of notices");
    verifier.expect(events::table.count().get_result(conn)?, conn.largest("events", "id")?, "the number of events");
    verifier.expect(memos::table.count().get_result(conn)?, conn.largest("memos", "id")?, "the number of memos");
    Ok(())
}

/// Gives the orders' facts.
fn check_books(
    conn: &mut Connection,
    verifier: &mut Verifier,
    ids: &[String],
    notices: Vec<Notice>,
) -> Result<HashMap<String, OrderFacts>> {
    let mut notices = grouped(notices, |notice| &notice.order_id);
    let (around, mut payers) = (OrderSnapshot::load(conn, ids)?, Vec::new());
    for (id, (facts, shown, wanted)) in ids.iter().filter_map(|id| Some((id, around.compare(id)?))) {
        let owner = format!("order {id:?}");
        verifier.mentions += facts.reservation_ids().len() as i64;
        payers.extend(Name::of_order(id, facts));
        if notices.remove(id).and_then(|mut one| one.pop()) != facts.notice(id) {
            verifier.fault(format!("{owner}: its notice differs from its facts"));
        }
        if facts.line_ids().any(|line_id| verifier.reposting.contains(line_id)) {
            verifier.discrepancies += shown.discrepancies.len() as i64;
            continue;
        }
        if wanted.postings != shown.postings {
            verifier.postings(&owner, wanted.postings, shown.postings.clone());
        }
        if wanted.reported != shown.reported && !difference(wanted.reported, shown.reported.clone()).is_empty() {
            verifier.fault(format!("{owner}: what is recorded as reported differs from its facts"));
        }
        verifier.discrepancies(&owner, &shown.discrepancies, &wanted.discrepancies);
    }
    let facts = around.into_facts();
    for id in names::missing(conn, payers)?.into_iter().filter_map(|name| name.order_id) {
        verifier.fault(format!("order {id:?}: the search lacks its payer's name"));
    }
    Ok(facts)
}

/// Larger bodies do not wait in memory.
const LARGEST_QUEUED: usize = 32 * 1024;

/// An event's number, and what its stored body says of which order. It says nothing if it is not the body that came.
type Reparsed = (i64, Option<(String, Box<OrderFacts>)>);

/// Reads the events' bodies on a second thread, while this one does `meanwhile` and then helps.
fn reparse<T>(
    conn: &mut Connection,
    events: &[Event],
    mode: Mode,
    meanwhile: impl FnOnce(&mut Connection) -> Result<T>,
) -> Result<(T, Vec<Reparsed>)> {
    let (sender, bodies) = mpsc::sync_channel::<(&Event, Vec<u8>)>(PAGE as usize);
    let bodies = Mutex::new(bodies);
    let parse = |(event, compressed): (&Event, Vec<u8>)| -> Result<Reparsed> {
        let evidence =
            providers::of_format(&event.format).read(&unpacked(event.id, &compressed)?, mode, event.received_at);
        let is_same = hex::encode(&evidence.fingerprint) == event.fingerprint;
        Ok(match evidence.reading {
            Reading::Order { order_id, facts, .. } if is_same => (event.id, Some((order_id, facts))),
            _ => (event.id, None),
        })
    };
    let work = || std::iter::from_fn(|| bodies.lock().recv().ok()).map(parse).collect::<Vec<_>>();
    std::thread::scope(|scope| {
        let helper = scope.spawn(work);
        let mut own = Vec::new();
        let hand_over = |event, body: Vec<u8>| {
            if body.len() > LARGEST_QUEUED {
                own.push(parse((event, body)));
                return Ok(());
            }
            sender.send((event, body)).map_err(Error::internal)
        };
        let handed = each_compressed(conn, events, |event| event.id, hand_over);
        drop(sender);
        let result = handed.and_then(|()| meanwhile(conn))?;
        own.extend(work());
        let theirs = helper.join().map_err(|_| Error::internal("a body could not be read"))?;
        let mut reparsed = own.into_iter().chain(theirs).collect::<Result<Vec<_>>>()?;
        reparsed.sort_by_key(|(event, _)| *event);
        Ok((result, reparsed))
    })
}

impl Verifier {
    pub(super) fn discrepancies(&mut self, owner: &str, stored: &[Discrepancy], wanted: &[Discrepancy]) {
        let listed = |all: &[Discrepancy]| {
            let about = |one: &Discrepancy| format!("{} {} {}", one.kind, one.id, one.amount.unwrap_or(0));
            all.iter().map(about).collect::<BTreeSet<_>>()
        };
        self.discrepancies += wanted.len() as i64;
        self.expect(listed(stored), listed(wanted), format_args!("{owner}: its list of discrepancies"));
    }
}
