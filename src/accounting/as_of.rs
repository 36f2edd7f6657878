//! What every line held at the end of a day.
//!
//! Each entry has its line's balance, and entries are numbered roughly by date. So a line held what its last entry
//! before some number says, put right for the few entries that are on the wrong side of that number.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool};

use crate::app::{BATCH, View};
use crate::error::Result;
use crate::input::Day;
use crate::ledger::{Currency, Kind, Minor, Money, Time, money};
use crate::store::Connection;
use crate::store::planner::unindexed_line;
use crate::store::schema::{entries, lines, reservations};

/// A line's id, and its balance on the day.
pub type Owed = (String, Money);

pub struct BalancesAsOf {
    pub day: Day,
    pub end: Time,
    /// The first entry that counts as later. None if there is no later one.
    cut: Option<i64>,
    /// By line: what the entries on the wrong side of the cut make up.
    strays: HashMap<String, Minor>,
    pub last_returns: HashMap<String, i64>,
    with_reservations: HashSet<String>,
}

impl BalancesAsOf {
    pub fn of(view: &mut View<'_>, day: Day) -> Result<Self> {
        let end = day.after(view.zone);
        let returns =
            entries::table.filter(sql::<Bool>("kind <> 'redemption'").and(entries::kind.eq(Kind::Return.as_str())));
        let returns = returns.filter(entries::effective_at.lt(end.0)).group_by(unindexed_line());
        let last_returns = returns.select((unindexed_line(), sql::<BigInt>("MAX(happened_at)"))).load(view.conn)?;
        let uncollected = reservations::collected_at.is_null().or(reservations::collected_at.ge(end.0));
        let reserving =
            reservations::table.filter(uncollected).select(reservations::line_id).distinct().load(view.conn)?;
        let mut then = Self {
            day,
            end,
            cut: None,
            strays: HashMap::new(),
            last_returns: HashMap::from_iter(last_returns),
            with_reservations: HashSet::from_iter(reserving),
        };
        if view.conn.largest("entries", "effective_at")? >= end.0 {
            let cut = cut(view.conn, end)?;
            then.cut = Some(cut);
            then.add_strays(view.conn, i64::MIN..end.0, &format!("id >= {cut}"), 1)?;
            then.add_strays(view.conn, end.0..i64::MAX, &format!("id < {cut}"), -1)?;
        }
        Ok(then)
    }

    /// The index by time also has the numbers, so this reads no other entry.
    fn add_strays(&mut self, conn: &mut Connection, times: Range<i64>, ids: &str, sign: Minor) -> Result<()> {
        use entries::{amount, effective_at, id, line_id};
        let (mut at, mut after) = (times.start, 0);
        loop {
            let rest = sql::<Bool>(&format!("{ids} AND (effective_at, id) > ({at}, {after})"));
            let found = entries::table.filter(rest.and(effective_at.lt(times.end))).order((effective_at, id));
            let page: Vec<(i64, i64, String, Minor)> =
                found.select((effective_at, id, line_id, amount)).limit(BATCH).load(conn)?;
            let is_last = page.len() < BATCH as usize;
            for (time, number, line, minor) in page {
                let sum = self.strays.entry(line).or_default();
                (at, after, *sum) = (time, number, money::add(*sum, minor.saturating_mul(sign))?);
            }
            if is_last {
                return Ok(());
            }
        }
    }

    /// The next lines in the order of their ids, without those that had nothing. None after the last.
    pub fn lines(&self, conn: &mut Connection, after: &mut String) -> Result<Option<Vec<Owed>>> {
        let at_cut = |cut: i64| {
            let latest = format!("entries WHERE line_id = lines.id AND entries.id < {cut} ORDER BY entries.id DESC");
            format!("COALESCE((SELECT entries.balance FROM {latest} LIMIT 1), 0)")
        };
        let balance = sql::<BigInt>(&self.cut.map_or("balance".to_owned(), at_cut));
        let rest = lines::table.filter(lines::id.gt(&*after)).select((lines::id, lines::currency, balance));
        let page: Vec<(String, String, Minor)> = rest.order(lines::id).limit(BATCH).load(conn)?;
        let Some((last, ..)) = page.last() else { return Ok(None) };
        after.clone_from(last);
        let mut found = Vec::new();
        for (id, currency, balance) in page {
            let owed =
                currency.parse::<Currency>()?.of(money::add(balance, self.strays.get(&id).copied().unwrap_or(0))?);
            found.extend((owed.minor != 0 || self.with_reservations.contains(&id)).then_some((id, owed)));
        }
        Ok(Some(found))
    }
}

/// A number where the entries pass from before `end` to after it. Any would be right, and a good one is quick.
fn cut(conn: &mut Connection, end: Time) -> Result<i64> {
    let (mut low, mut high) = (1, conn.largest("entries", "id")?.saturating_add(1));
    while low < high {
        let middle = low.midpoint(high);
        let at: Option<i64> = entries::table.find(middle).select(entries::effective_at).first(conn).optional()?;
        (low, high) = if at < Some(end.0) { (middle + 1, high) } else { (low, middle) };
    }
    Ok(low)
}
