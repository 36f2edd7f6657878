//! A line's balance at a past moment: the sum of its entries that took effect before it.
//!
//! Adding those up for every line would read the whole journal. But each entry has its line's running balance, and
//! entries are numbered roughly by date. So `BalancesAsOf` picks a number, the cut, and takes each line's last running
//! balance before it. Then it corrects that for the strays: the few entries on the wrong side of the cut.

use std::collections::HashMap;
use std::ops::Range;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool};

use super::connection::Connection;
use super::planner::unindexed;
use super::schema::{entries, lines};
use super::totals::sum_of_amounts;
use crate::error::Result;
use crate::ledger::{Currency, Minor, Money, Time, money};

const STRAYS_AT_ONCE: usize = 2000;

pub struct BalancesAsOf {
    /// The first entry that counts as later. None if no entry is later.
    cut: Option<i64>,
    /// By line.
    strays: HashMap<String, Minor>,
}

impl BalancesAsOf {
    /// Just before `end`, for `only` some lines or for all.
    pub fn new(conn: &mut Connection, end: Time, only: Option<&[String]>) -> Result<Self> {
        let mut balances = Self { cut: None, strays: HashMap::new() };
        match only {
            _ if conn.largest("entries", "effective_at")? < end.0 => {}
            // For a few lines no cut pays. With it before the first entry, all their earlier ones are strays.
            Some(ids) => {
                let own = entries::table.filter(conn.one_of(entries::line_id, ids));
                let earlier = own.filter(unindexed(entries::effective_at).lt(end.0)).group_by(entries::line_id);
                balances.strays.extend(earlier.select((entries::line_id, sum_of_amounts())).load(conn)?);
                balances.cut = Some(0);
            }
            None => {
                let cut = *balances.cut.insert(find_cut(conn, end)?);
                balances.add_strays(conn, i64::MIN..end.0, &format!("id >= {cut}"), 1)?;
                balances.add_strays(conn, end.0..i64::MAX, &format!("id < {cut}"), -1)?;
            }
        }
        Ok(balances)
    }

    /// In the order of the lines' ids.
    pub fn of(&self, conn: &mut Connection, ids: &[String]) -> Result<Vec<(String, Money)>> {
        let at_cut = |cut: i64| {
            let latest = format!("entries WHERE line_id = lines.id AND entries.id < {cut} ORDER BY entries.id DESC");
            format!("COALESCE((SELECT entries.balance FROM {latest} LIMIT 1), 0)")
        };
        let columns = (lines::id, lines::currency, sql::<BigInt>(&self.cut.map_or("balance".to_owned(), at_cut)));
        let found: Vec<(String, String, Minor)> =
            lines::table.filter(conn.one_of(lines::id, ids)).select(columns).order(lines::id).load(conn)?;
        let corrected = |(id, currency, balance): (String, String, Minor)| {
            let balance = money::add(balance, self.strays.get(&id).copied().unwrap_or(0))?;
            Ok((id, currency.parse::<Currency>()?.of(balance)))
        };
        found.into_iter().map(corrected).collect()
    }

    /// The index by time also has the numbers, so this reads no other entry.
    fn add_strays(&mut self, conn: &mut Connection, times: Range<i64>, ids: &str, sign: Minor) -> Result<()> {
        use entries::{amount, effective_at, id, line_id};
        let (mut at, mut after) = (times.start, 0);
        loop {
            let rest = sql::<Bool>(&format!("{ids} AND (effective_at, id) > ({at}, {after})"));
            let found = entries::table.filter(rest.and(effective_at.lt(times.end))).order((effective_at, id));
            let page: Vec<(i64, i64, String, Minor)> =
                found.select((effective_at, id, line_id, amount)).limit(STRAYS_AT_ONCE as i64).load(conn)?;
            let is_last = page.len() < STRAYS_AT_ONCE;
            for (time, number, line, minor) in page {
                let sum = self.strays.entry(line).or_default();
                (at, after, *sum) = (time, number, money::add(*sum, minor.saturating_mul(sign))?);
            }
            if is_last {
                return Ok(());
            }
        }
    }
}

/// A number where the entries pass from before `end` to after it. Any would be right, and a good one is quick.
fn find_cut(conn: &mut Connection, end: Time) -> Result<i64> {
    let (mut low, mut high) = (1, conn.largest("entries", "id")?.saturating_add(1));
    while low < high {
        let middle = low.midpoint(high);
        let at: Option<i64> = entries::table.find(middle).select(entries::effective_at).first(conn).optional()?;
        (low, high) = if at < Some(end.0) { (middle + 1, high) } else { (low, middle) };
    }
    Ok(low)
}
