//! The checks in turn, and those of the whole ledger.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fmt::Debug;

use diesel::connection::DefaultLoadingMode;
use diesel::prelude::*;

use super::verifier::{PAGE, Verified, Verifier};
use super::{closings, lines, orders};
use crate::app::{Query, View};
use crate::error::Result;
use crate::input::request;
use crate::intake::unreadable;
use crate::ledger::{Digest, Discrepancy, DiscrepancyKind, EventStatus, Time};
use crate::store::load::next_page;
use crate::store::schema::{self, discrepancies, entries, events, jobs, memos, totals};
use crate::store::totals::of_memo;
use crate::store::{Connection, Event, Memo, Total, load, planner};

request! {
    /// Recomputes everything from the journal and the facts, and names what differs.
    #[derive(Default)]
    Verify {
        /// Also checks the journal against a digest that `close` gave.
        digest: Option<Digest>,
    }
}

impl Query for Verify {
    const IS_REPORT: bool = true;
    type Output = Verified;

    fn fetch(self, view: &mut View<'_>) -> Result<Verified> {
        self.run_with(view.conn, &|_, _| {})
    }
}

impl Verify {
    /// Tells `progress` how many lines and orders are checked, and of how many.
    pub fn run_with(self, conn: &mut Connection, progress: &dyn Fn(u64, u64)) -> Result<Verified> {
        let mut verifier = books(conn, None, progress)?;
        super::corrections::check(conn, &mut verifier)?;
        super::reservations::check(conn, &mut verifier)?;
        check_unreadable(conn, &mut verifier)?;
        check_jobs(conn, &mut verifier)?;
        closings::check(conn, &mut verifier, self.digest)?;
        let (chained, stored) = (verifier.verified.entries as i64, entries::table.count().get_result(conn)?);
        verifier.expect(chained, stored, "the number of entries that belong to a line");
        verifier.expect(stored, conn.largest("entries", "id")?, "the number of entries, which have no gaps,");
        let derived = <DiscrepancyKind as clap::ValueEnum>::value_variants().iter().filter(|kind| kind.is_derived());
        let stored = discrepancies::table.filter(discrepancies::kind.eq_any(derived.map(|kind| kind.as_str())));
        verifier.expect(stored.count().get_result(conn)?, verifier.discrepancies, "the number of discrepancies");
        Ok(verifier.verified)
    }

    /// Only what the open period has touched. The rest was checked when it was closed.
    pub fn open_period(conn: &mut Connection, progress: &dyn Fn(u64, u64)) -> Result<Verified> {
        match crate::accounting::closings::latest(conn)? {
            Some(closing) => Ok(books(conn, Some(closing.first_open), progress)?.verified),
            None => Self::default().run_with(conn, progress),
        }
    }
}

/// Checks the lines, the orders and the running totals.
fn books(conn: &mut Connection, from: Option<Time>, progress: &dyn Fn(u64, u64)) -> Result<Verifier> {
    let reposting = jobs::table.filter(jobs::line_id.is_not_null()).select(jobs::line_id.assume_not_null());
    let mut verifier = Verifier { from, reposting: HashSet::from_iter(reposting.load(conn)?), ..Verifier::default() };
    let starts = from.map(|from| planner::first_entries(conn, from)).transpose()?;
    let total: i64 = match (&starts, from) {
        (Some(starts), Some(from)) => {
            starts.len() as i64 + memos::table.filter(memos::effective_at.ge(from.0)).count().get_result::<i64>(conn)?
        }
        _ => {
            schema::lines::table.count().get_result::<i64>(conn)?
                + schema::orders::table.count().get_result::<i64>(conn)?
        }
    };
    let progress = |so_far: &Verified| progress(so_far.lines + so_far.orders, total.unsigned_abs());
    super::corrections::check_former_lines(conn, &mut verifier, starts.as_ref())?;
    lines::check(conn, &mut verifier, starts, &progress)?;
    orders::check(conn, &mut verifier, &progress)?;
    check_totals(conn, &mut verifier)?;
    Ok(verifier)
}

/// A lost job would leave its work half done for ever, and so would a failed job that has no discrepancy.
fn check_jobs(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let waiting = schema::lines::table.filter(schema::lines::is_reposting.ne(0)).count().get_result(conn)?;
    verifier.expect(verifier.reposting.len() as i64, waiting, "the number of jobs that post a line");
    let failed = discrepancies::table.filter(discrepancies::kind.eq(DiscrepancyKind::JobFailed.as_str()));
    let failed: Vec<Discrepancy> = failed.load(conn)?;
    let named: Vec<Option<String>> = jobs::table.select(jobs::discrepancy).distinct().load(conn)?;
    let named = BTreeSet::from_iter(named.into_iter().flatten());
    // One that is resolved outlives the import that it dropped.
    let current = failed.into_iter().filter(|one| one.resolved_at.is_none() || named.contains(&one.id));
    verifier.expect(current.map(|one| one.id).collect(), named, "the list of job_failed discrepancies");
    Ok(())
}

fn check_unreadable(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let mut after = String::new();
    let all = events::table.filter(events::order_id.is_null().and(events::status.eq(EventStatus::Unreadable.as_str())));
    while let Some(page) = next_page!(conn, all, events::fingerprint as Event, after, PAGE) {
        let wanted: Vec<String> = page.iter().filter_map(unreadable).map(|discrepancy| discrepancy.id).collect();
        let stored = load::discrepancies(conn, &wanted)?;
        verifier.expect(stored.len(), wanted.len(), "the number of unreadable events with a discrepancy");
        verifier.discrepancies += wanted.len() as i64;
    }
    Ok(())
}

fn check_totals(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let (mut after, from) = (i64::MIN, verifier.from.map_or(i64::MIN, |from| from.0));
    let later = memos::table.filter(memos::effective_at.ge(from));
    while let Some(page) = next_page!(conn, later, memos::id as Memo, after, PAGE) {
        verifier.count(page.iter().flat_map(of_memo));
    }
    let (mut off, stored) = (std::mem::take(&mut verifier.totals), totals::table.filter(totals::quarter.ge(from)));
    for total in stored.load_iter::<Total, DefaultLoadingMode>(conn)? {
        let Total { provider, currency, measure, quarter, amount, counted } = total?;
        let (sum, count) = off.entry((provider, currency, measure, quarter)).or_default();
        (*sum, *count) = (sum.saturating_sub(amount), count.saturating_sub(counted));
    }
    let off: BTreeMap<_, _> = off.into_iter().filter(|(_, missing)| *missing != (0, 0)).collect();
    for ((provider, currency, measure, quarter), (amount, rows)) in off {
        if amount != 0 {
            let whose = if provider.is_empty() { provider } else { format!(" of {provider}") };
            let by = currency.of(amount.saturating_neg());
            verifier.fault(format!("the {measure} total{whose} from {quarter} is off by {by}"));
        }
        let what = format_args!("the error in the count of {measure} {currency} from {quarter}");
        verifier.expect(rows.saturating_neg(), 0, what);
    }
    Ok(())
}
