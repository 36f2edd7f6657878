//! The loads that the write path, `verify` and the reports share. Each takes a set of keys.

use std::collections::{BTreeMap, HashMap};

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::connection::Connection;
use super::planner::{is_contested, is_own, is_unposted};
use super::rows::{Memo, Order};
use super::schema::{
    approvals, debits, discrepancies, effects, entries, grants, holds, lines, memos, orders, reservations,
};
use crate::error::{Error, Result};
use crate::ledger::{
    Approval, CHECKOUT_LIFETIME, Debit, Discrepancy, Entry, Grant, Hold, Holds, Line, LineFacts, Minor, OrderBooks,
    Origin, Postings, Reservation, Time, tally,
};

/// The rows of a table whose text column is among the keys. No keys cost no query.
macro_rules! among {
    ($conn:expr, $table:ident::$column:ident, $keys:expr $(, $method:ident $arguments:tt)*) => {
        if $keys.is_empty() {
            Vec::new()
        } else {
            $table::table.filter($conn.one_of($table::$column, $keys))$(.$method $arguments)*.load($conn)?
        }
    };
}
pub(crate) use among;

/// The next page of a query's rows in the order of a unique column, or None after the last. It moves `after` on.
macro_rules! next_page {
    ($conn:expr, $query:expr, $table:ident::$key:ident as $row:ty, $after:ident, $limit:expr) => {{
        let page: Vec<$row> = $query.filter($table::$key.gt(&$after)).order($table::$key).limit($limit).load($conn)?;
        page.last().map(|last| $after.clone_from(&last.$key)).map(|()| page)
    }};
}
pub(crate) use next_page;

/// A column's values, with one step through its index for each, where `DISTINCT` would read every row.
macro_rules! distinct {
    ($conn:expr, $table:ident::$column:ident $(, $condition:expr)?) => {{
        let mut values: Vec<String> = Vec::new();
        loop {
            let later = $table::table.filter($table::$column.gt(values.last().cloned().unwrap_or_default()));
            match later$(.filter($condition))?.order($table::$column).select($table::$column).first($conn).optional()? {
                Some(value) => values.push(value),
                None => break Ok(values),
            }
        }
    }};
}
pub(crate) use distinct;

pub fn grouped<T>(rows: Vec<T>, key: impl Fn(&T) -> &str) -> HashMap<String, Vec<T>> {
    let mut groups: HashMap<String, Vec<T>> = HashMap::new();
    for row in rows {
        groups.entry(key(&row).to_owned()).or_default().push(row);
    }
    groups
}

pub fn lines(conn: &mut Connection, ids: &[String]) -> Result<Vec<Line>> {
    Ok(among!(conn, lines::id, ids))
}

pub fn no_line(id: &str) -> Error {
    Error::not_found(format!("line {id:?}"))
}

pub fn line(conn: &mut Connection, id: &str) -> Result<Line> {
    lines::table.find(id).first(conn).optional()?.ok_or_else(|| no_line(id))
}

/// Oldest first.
pub fn lines_of_customers(conn: &mut Connection, customer_ids: &[String]) -> Result<Vec<Line>> {
    let mut found: Vec<Line> = among!(conn, lines::customer_id, customer_ids);
    found.sort_by_key(|line| line.number);
    Ok(found)
}

/// Lines with a grant that has started or expired by `now`, or whose recompute was deferred by then. A line that is
/// being reposted is left to its job.
pub fn due_lines(conn: &mut Connection, now: Time, limit: i64) -> Result<Vec<String>> {
    let due = lines::table.filter(lines::next_due.le(now.0).and(lines::is_reposting.eq(0)));
    Ok(due.select(lines::id).limit(limit).load(conn)?)
}

pub fn has_deferred_lines(conn: &mut Connection) -> Result<bool> {
    let due = lines::table.filter(lines::next_due.le(super::clock::now().0).and(lines::is_reposting.eq(0)));
    let deferred = due.filter(lines::next_due.le(lines::computed_at.nullable()));
    Ok(deferred.select(lines::number).first::<i64>(conn).optional()?.is_some())
}

pub fn checkout_holds(rows: Vec<Hold>, now: Time) -> HashMap<String, Holds> {
    grouped(rows, |hold| &hold.line_id).into_iter().map(|(id, all)| (id, Holds::at(all, now))).collect()
}

/// All that holds each line's credit, beside its reservations.
pub fn holds(conn: &mut Connection, lines: &[Line], now: Time) -> Result<HashMap<String, Holds>> {
    let ids: Vec<String> = lines.iter().map(|line| line.id.clone()).collect();
    let mut found = checkout_holds(among!(conn, holds::line_id, &ids), now);
    let contested: Vec<Discrepancy> = among!(conn, discrepancies::line_id, &ids, filter(is_contested()));
    let of_line = |line: &Line| {
        (
            line.id.clone(),
            found
                .remove(&line.id)
                .unwrap_or_default()
                .contesting(line.currency, contested.iter().filter(|one| one.line_id.as_ref() == Some(&line.id))),
        )
    };
    Ok(lines.iter().map(of_line).collect())
}

pub fn discrepancies(conn: &mut Connection, ids: &[String]) -> Result<Vec<Discrepancy>> {
    Ok(among!(conn, discrepancies::id, ids))
}

pub fn orders(conn: &mut Connection, ids: &[String]) -> Result<Vec<Order>> {
    Ok(among!(conn, orders::id, ids))
}

/// Each of these lines with each order whose credit names it and was not posted to it, perhaps more than once.
pub fn orders_waiting_for(conn: &mut Connection, line_ids: &[String], limit: i64) -> Result<Vec<(String, String)>> {
    let pair = (memos::line_id.assume_not_null(), memos::order_id);
    Ok(among!(conn, memos::line_id, line_ids, filter(is_unposted()), select(pair), limit(limit)))
}

/// What the books show now for each order: the counterpart of `reconcile`.
pub fn order_books(conn: &mut Connection, order_ids: &[String]) -> Result<HashMap<String, OrderBooks>> {
    let entries: Vec<Entry> = among!(conn, entries::order_id, order_ids);
    let memos: Vec<Memo> = among!(conn, memos::order_id, order_ids);
    let found: Vec<Discrepancy> = among!(conn, discrepancies::order_id, order_ids);
    let mut entries = grouped(entries, |entry| entry.order_id.as_deref().unwrap_or_default());
    let mut memos = grouped(memos, |memo| &memo.order_id);
    let mut found = grouped(found, |discrepancy| discrepancy.order_id.as_deref().unwrap_or_default());
    let books_of = |id: &String| {
        let reported = entries.remove(id).into_iter().flatten().filter(|entry| entry.origin.is_reported());
        let books = OrderBooks {
            postings: tally(reported.map(|entry| entry.posting())),
            reported: tally(memos.remove(id).into_iter().flatten().map(Memo::reported)),
            discrepancies: found.remove(id).into_iter().flatten().filter(|one| one.kind.follows_order()).collect(),
        };
        (id.clone(), books)
    };
    Ok(order_ids.iter().map(books_of).collect())
}

/// Each line's entries that are not for an order's credit.
pub fn own_entries(conn: &mut Connection, line_ids: &[String]) -> Result<HashMap<String, Vec<Entry>>> {
    let rows: Vec<Entry> = among!(conn, entries::line_id, line_ids, filter(is_own()));
    Ok(grouped(rows, |entry| &entry.line_id))
}

/// What the journal shows for each line's own facts: the counterpart of `walk`.
pub fn own_postings(conn: &mut Connection, line_ids: &[String]) -> Result<HashMap<String, Postings>> {
    let by_line = own_entries(conn, line_ids)?.into_iter();
    Ok(by_line.map(|(id, own)| (id, tally(own.iter().map(Entry::posting)))).collect())
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// Without its orders.
    Own,
    /// Enough for a line's entries up to then. Its orders are read only if a grant of it depends on them.
    Postings(Time),
    /// Enough to know what is left of each grant.
    Lots,
}

pub fn line_facts(conn: &mut Connection, line_ids: &[String], depth: Depth) -> Result<HashMap<String, LineFacts>> {
    let mut grants: Vec<Grant> = among!(conn, grants::line_id, line_ids);
    let mut debits: Vec<Debit> = among!(conn, debits::line_id, line_ids);
    // Sorted here: asked to, a database may walk a whole table in the order of its ids.
    grants.sort_by_key(|grant| grant.id);
    debits.sort_by_key(|debit| debit.id);
    let mut grants = grouped(grants, |grant| &grant.line_id);
    let mut debits = grouped(debits, |debit| &debit.line_id);
    let mut reservations = reservations(conn, line_ids)?;

    let needs_orders = |id: &&String| match depth {
        Depth::Own => false,
        Depth::Postings(now) => grants.get(*id).is_some_and(|all| all.iter().any(|one| one.depends_on_orders(now))),
        Depth::Lots => true,
    };
    let with_orders: Vec<&String> = line_ids.iter().filter(needs_orders).collect();
    let is_reported = entries::origin.eq_any(Origin::REPORTED.map(Origin::as_str));
    let reported: Vec<Entry> = among!(conn, entries::line_id, &with_orders, filter(is_reported));
    let mut approved = approved(conn, &with_orders, &reported)?;
    let mut reported = grouped(reported, |entry| &entry.line_id);

    let facts_of = |id: &String| {
        let facts = LineFacts {
            grants: grants.remove(id).unwrap_or_default(),
            debits: debits.remove(id).unwrap_or_default(),
            reservations: reservations.remove(id).unwrap_or_default(),
            approved: approved.remove(id).unwrap_or_default(),
            reported: tally(reported.remove(id).into_iter().flatten().map(|entry| entry.posting())),
        };
        (id.clone(), facts)
    };
    Ok(line_ids.iter().map(facts_of).collect())
}

/// By line, oldest first.
pub fn reservations(conn: &mut Connection, line_ids: &[String]) -> Result<HashMap<String, Vec<Reservation>>> {
    let mut all: Vec<Reservation> = among!(conn, reservations::line_id, line_ids);
    all.sort_by_key(|reservation| reservation.id);
    Ok(grouped(all, |reservation| &reservation.line_id))
}

/// By line. It only spares memory: `Reservation::reserved` says which of them held credit at that time.
pub fn reservations_not_ended(
    conn: &mut Connection,
    line_ids: &[String],
    at: Time,
) -> Result<HashMap<String, Vec<Reservation>>> {
    let ends = ["collected_at", "released_at", "replaced_at", "dropped_at", "expires_at"];
    let not_ended = ends.map(|end| format!("({end} IS NULL OR {end} >= {})", at.0)).join(" AND ");
    let of_lines = reservations::table.filter(reservations::line_id.eq_any(line_ids));
    let found: Vec<Reservation> = of_lines.filter(sql::<Bool>(&not_ended)).load(conn)?;
    Ok(grouped(found, |reservation| &reservation.line_id))
}

pub fn has_effects(conn: &mut Connection, action: i64) -> Result<bool> {
    Ok(effects::table.filter(effects::action.eq(action)).select(effects::id).first::<i64>(conn).optional()?.is_some())
}

type Approved = BTreeMap<String, (Time, Minor)>;

/// For each line, the orders that came of its stored approvals.
fn approved(conn: &mut Connection, line_ids: &[&String], reported: &[Entry]) -> Result<HashMap<String, Approved>> {
    let by_line = grouped(among!(conn, approvals::line_id, line_ids), |one: &Approval| &one.line_id);
    let before = |entry: &Entry| {
        let (all, at) = (by_line.get(&entry.line_id).into_iter().flatten(), entry.happened_at);
        all.filter(move |one| (at.before(CHECKOUT_LIFETIME)..at).contains(&one.at))
    };
    let soon_after = reported.iter().filter(|entry| entry.origin == Origin::Order && before(entry).next().is_some());
    let order_ids: Vec<String> = soon_after.clone().filter_map(|entry| entry.order_id.clone()).collect();
    let orders = grouped(orders(conn, &order_ids)?, |order| &order.id);
    let mut found: HashMap<String, Approved> = HashMap::new();
    for (entry, order) in soon_after.filter_map(|entry| Some((entry, orders.get(entry.order_id.as_ref()?)?.first()?))) {
        let own =
            before(entry).filter(|one| order.facts.sessions.contains(&one.session)).map(|one| (one.at, one.amount));
        found.entry(entry.line_id.clone()).or_default().extend(own.min().map(|own| (order.id.clone(), own)));
    }
    Ok(found)
}
