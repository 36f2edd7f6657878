//! Checking each line: its chain of entries, its balance, and what its grants call for.

use std::collections::BTreeMap;

use diesel::prelude::*;

use super::verifier::{PAGE, Verified, Verifier};
use crate::error::Result;
use crate::ledger::{Entry, Line, Minor, Origin, Postings, difference, overdrawn, walk};
use crate::store::schema::{entries, lines};
use crate::store::{Connection, Depth, load, totals};

/// Fewer than other pages, because each line brings its grants and maybe its orders.
const LINES: i64 = 50;

/// Checks every line, or only those of `starts`, each from that entry on.
pub fn check(
    conn: &mut Connection,
    verifier: &mut Verifier,
    mut starts: Option<BTreeMap<String, i64>>,
    progress: &dyn Fn(&Verified),
) -> Result<()> {
    let mut after = String::new();
    loop {
        let some: BTreeMap<String, i64> = (0..LINES).filter_map(|_| starts.as_mut()?.pop_first()).collect();
        let page: Vec<Line> = match starts {
            None => lines::table.filter(lines::id.gt(&after)).order(lines::id).limit(LINES).load(conn)?,
            Some(_) => load::lines(conn, &Vec::from_iter(some.keys().cloned()))?,
        };
        if page.is_empty() && some.is_empty() {
            return Ok(());
        }
        after = page.last().map_or(after, |last| last.id.clone());
        let latest = page.iter().map(|line| line.computed_at).max().unwrap_or_default();
        let ids: Vec<String> = page.iter().map(|line| line.id.clone()).collect();
        let (mut facts, mut posted) =
            (load::line_facts(conn, &ids, Depth::Postings(latest))?, load::own_postings(conn, &ids)?);
        for line in &page {
            let id = &line.id;
            check_chain(conn, verifier, line, some.get(id).copied().unwrap_or(0))?;
            if let Some(wanted) = overdrawn(line) {
                let stored = load::discrepancies(conn, std::slice::from_ref(&wanted.id))?;
                verifier.discrepancies(&format!("line {id:?}"), &stored, &[wanted]);
            }
            // A write since this snapshot's own catching up has left its expiries to the next reader.
            if line.is_deferred() {
                continue;
            }
            let wanted = walk(id, &facts.remove(id).unwrap_or_default(), line.computed_at);
            let money = |minor: Minor| line.currency.of(minor).to_string();
            let what = format_args!("line {id:?}: what is reserved");
            verifier.expect(money(line.reserved), money(wanted.reserved), what);
            let due = [[line.next_due, line.last_expiry], [wanted.next_due, wanted.last_expiry]];
            verifier.expect(due[0], due[1], format_args!("line {id:?}: when its grants next and last fall due"));
            verifier.postings(&format!("line {id:?}"), wanted.postings, posted.remove(id).unwrap_or_default());
        }
        verifier.verified.lines += page.len() as u64;
        progress(&verifier.verified);
    }
}

pub fn check_chain(conn: &mut Connection, verifier: &mut Verifier, line: &Line, first: i64) -> Result<()> {
    let earlier = entries::table.filter(entries::line_id.eq(&line.id).and(entries::id.lt(first)));
    let before: Option<Entry> =
        if first > 0 { earlier.order(entries::id.desc()).first(conn).optional()? } else { None };
    let (mut after, mut head, mut balance) =
        before.map_or((i64::MIN, Vec::new(), 0), |one| (one.id, one.hash, one.balance));
    let mut previous = balance;
    let (money, mut currency) = (|minor: Minor| line.currency.of(minor).to_string(), None);
    loop {
        let rest = entries::table.filter(entries::line_id.eq(&line.id).and(entries::id.gt(after)));
        let page: Vec<Entry> = rest.order(entries::id).limit(PAGE).load(conn)?;
        for entry in &page {
            // A line that was taken back at 0 can be made again in another currency.
            let is_same_currency =
                currency.replace(entry.currency) == Some(entry.currency) || previous == 0 || entry.id == first;
            let follows = entry.balance == previous.saturating_add(entry.amount) && is_same_currency;
            if matches!(entry.origin, Origin::TransferIn | Origin::TransferOut) {
                let sum = verifier.transfers.entry((entry.currency, entry.happened_at)).or_default();
                *sum = sum.saturating_add(entry.amount);
            }
            if entry.hash != entry.chained_hash(&head) || !follows {
                let why = "was altered, or the one before it was removed";
                verifier.fault(format!("line {:?}: entry {} {why}", line.id, entry.id));
            }
            verifier.count(totals::of_entry(entry));
            balance = balance.saturating_add(entry.amount);
            (after, previous, head) = (entry.id, entry.balance, entry.hash.clone());
        }
        verifier.verified.entries += page.len() as u64;
        if page.len() < PAGE as usize {
            break;
        }
    }
    verifier.expect(money(line.balance), money(balance), format_args!("line {:?}: the balance", line.id));
    if balance != 0 {
        verifier.expect(Some(line.currency), currency, format_args!("line {:?}: the currency", line.id));
    }
    if head != line.head {
        verifier.fault(format!("line {:?}: its latest entry was removed or replaced", line.id));
    }
    Ok(())
}

impl Verifier {
    pub(super) fn postings(&mut self, owner: &str, wanted: Postings, posted: Postings) {
        for (subject, missing) in difference(wanted, posted) {
            let (kind, reference, at) = (subject.kind, subject.reference, subject.happened_at);
            self.fault(format!(
                "{owner}: the {kind} for {reference} at {at} is {missing} minor units short of what the facts say"
            ));
        }
    }
}
