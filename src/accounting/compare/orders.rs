//! A statement against the net credit that the journal shows for each order.

use std::collections::BTreeMap;
use std::ops::Range;

use diesel::prelude::*;

use super::currencies::Currencies;
use super::tally::{Sides, Tally, add};
use crate::app::View;
use crate::error::Result;
use crate::files::{Converted, Rows, StatementRow};
use crate::input::{Day, period};
use crate::ledger::{Currency, Entry, Minor, Placement, Time, money, provider};
use crate::store::load::{among, grouped};
use crate::store::planner::unindexed;
use crate::store::schema::{entries, memos};
use crate::store::{Connection, Memo};

const ORDERS_AT_ONCE: usize = 1000;

/// One row of the statement, without its order.
pub struct Stated {
    line_id: Option<String>,
    currency: Currency,
    amount: Minor,
    converted: Option<Box<Converted>>,
}

pub type Statement = BTreeMap<String, Vec<Stated>>;

pub fn read(rows: &mut Rows<StatementRow>, provider: Option<&str>, currencies: &mut Currencies) -> Result<Statement> {
    let mut statement = Statement::new();
    let prefix =
        provider.filter(|name| *name != provider::DIGITAL_RIVER).map(|name| format!("{name}:")).unwrap_or_default();
    for row in rows {
        let StatementRow { order_id, upstream_id: line_id, currency, has_default_currency, amount, converted, .. } =
            row?;
        currencies.note(currency, has_default_currency);
        let stated = Stated { line_id, currency, amount, converted: converted.map(Box::new) };
        let order_id = if order_id.starts_with(&prefix) { order_id } else { format!("{prefix}{order_id}") };
        // Most orders have one row.
        statement.entry(order_id).or_insert_with(|| Vec::with_capacity(1)).push(stated);
    }
    Ok(statement)
}

/// The first day, the last day and the provider.
type Scope<'a> = (Option<Day>, Option<Day>, Option<&'a str>);

/// Goes through the orders with an entry in the period, then through those that only the statement has.
pub fn compare(
    view: &mut View<'_>,
    mut statement: Statement,
    (from, to, provider): Scope,
    mut tally: Tally,
) -> Result<Tally> {
    let (period, mut after) = (period(from, to, view.zone)?, String::new());
    loop {
        let at = || unindexed(entries::effective_at);
        let mut ids: Vec<String> = entries::table
            .filter(entries::order_id.gt(&after).and(at().ge(period.start.0)).and(at().lt(period.end.0)))
            .select(entries::order_id.assume_not_null())
            .distinct()
            .order(entries::order_id)
            .limit(ORDERS_AT_ONCE as i64)
            .load(view.conn)?;
        let Some(last) = ids.last() else { break };
        after.clone_from(last);
        ids.retain(|id| provider.is_none_or(|name| provider::of_order(id) == name));
        weigh(view.conn, &ids, &mut statement, &period, &mut tally)?;
    }
    while !statement.is_empty() {
        let ids: Vec<String> = statement.keys().take(ORDERS_AT_ONCE).cloned().collect();
        weigh(view.conn, &ids, &mut statement, &period, &mut tally)?;
    }
    Ok(tally)
}

/// Takes these orders out of the statement.
fn weigh(
    conn: &mut Connection,
    ids: &[String],
    statement: &mut Statement,
    period: &Range<Time>,
    tally: &mut Tally,
) -> Result<()> {
    let entries: Vec<Entry> = among!(conn, entries::order_id, ids);
    let unposted: Vec<Memo> =
        among!(conn, memos::order_id, ids, filter(memos::placement.ne(Placement::Posted.as_str())));
    let mut entries = grouped(entries, |entry| entry.order_id.as_deref().unwrap_or_default());
    let mut unposted = grouped(unposted, |memo| &memo.order_id);
    for id in ids {
        let (mut stated, unposted) =
            (statement.remove(id).unwrap_or_default(), unposted.remove(id).unwrap_or_default());
        let (within, outside): (Vec<_>, Vec<_>) =
            entries.remove(id).into_iter().flatten().partition(|entry| period.contains(&entry.effective_at));
        let slack =
            convert_back(&mut stated, |currency| within.iter().chain(&outside).any(|entry| entry.currency == currency));
        for ((currency, line_id), mut sides) in pairs(&stated, &within)? {
            if sides.statement.zip(sides.ledger).is_some_and(|(statement, ledger)| (statement - ledger).abs() <= slack)
            {
                sides.statement = sides.ledger;
            }
            if let Some(difference) = tally.weigh(currency, sides)? {
                difference.order_id = Some(id.clone());
                difference.upstream_id = line_id.or_else(|| only_line(&within, currency)).map(str::to_owned);
                difference.detail = elsewhere(currency, &outside, &unposted)?;
            }
        }
    }
    Ok(())
}

/// A provider pays out in one currency, and the ledger has each order in its own. Gives the rounding to allow for.
fn convert_back(stated: &mut [Stated], is_in_ledger: impl Fn(Currency) -> bool) -> Minor {
    let mut slack: Minor = 0;
    for row in stated.iter_mut().filter(|row| row.amount != 0 && !is_in_ledger(row.currency)) {
        if let Some(converted) = row.converted.take().filter(|converted| is_in_ledger(converted.currency)) {
            (row.currency, row.amount, slack) =
                (converted.currency, converted.amount, slack.saturating_add(converted.slack));
        }
    }
    slack
}

type Pairs<'a> = BTreeMap<(Currency, Option<&'a str>), Sides>;

/// One order's sums for each currency and line. If a row names no line, its currency has one sum for all lines.
fn pairs<'a>(stated: &'a [Stated], entries: &'a [Entry]) -> Result<Pairs<'a>> {
    let mut by_order: Vec<Currency> =
        stated.iter().filter(|row| row.line_id.is_none()).map(|row| row.currency).collect();
    by_order.sort_unstable();
    let key =
        |currency, line_id: Option<&'a str>| (currency, line_id.filter(|_| by_order.binary_search(&currency).is_err()));
    let mut pairs = Pairs::new();
    for row in stated {
        add(&mut pairs.entry(key(row.currency, row.line_id.as_deref())).or_default().statement, row.amount)?;
    }
    for entry in entries {
        add(&mut pairs.entry(key(entry.currency, Some(&entry.line_id))).or_default().ledger, -entry.amount)?;
    }
    Ok(pairs)
}

fn only_line(entries: &[Entry], currency: Currency) -> Option<&str> {
    let mut lines = entries.iter().filter(|entry| entry.currency == currency).map(|entry| entry.line_id.as_str());
    lines.next().filter(|first| lines.all(|line| line == *first))
}

/// The order's credit that the ledger knows of, and that the comparison does not count.
fn elsewhere(currency: Currency, outside: &[Entry], unposted: &[Memo]) -> Result<Option<String>> {
    let placed = |placement: Placement| {
        let memos = unposted.iter().filter(|memo| memo.placement == placement && memo.currency == currency);
        money::sum(memos.map(|memo| -memo.amount))
    };
    let outside = money::sum(outside.iter().filter(|entry| entry.currency == currency).map(|entry| -entry.amount))?;
    let parts = [
        (placed(Placement::Unmatched)?, "as unmatched"),
        (placed(Placement::BeforeCutOver)?, "before the cut-over"),
        (outside, "outside the period"),
    ];
    let known = parts.into_iter().filter(|(amount, _)| *amount != 0);
    let known: Vec<String> = known.map(|(amount, place)| format!("{} {place}", currency.of(amount))).collect();
    Ok((!known.is_empty()).then(|| format!("the ledger has {}", known.join(" and "))))
}
