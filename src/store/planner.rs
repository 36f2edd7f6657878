//! Expressions and queries that steer both databases' query planners.
//!
//! A column inside an expression, such as `at + 0`, cannot use its own index, which leaves the planner the index by
//! line or by order. A partial index serves only a query that spells out its condition.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use diesel::dsl::sql;
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool, Text};

use super::connection::Connection;
use super::schema::{entries, memos};
use crate::error::Result;
use crate::ledger::{Kind, Time};

pub(super) const CONTESTED: &str = "kind = 'currency_mismatch' AND resolved_at IS NULL";
pub(super) const WHOLE_WORD: &str = "ending = word";
const OWN: &str = "origin NOT IN ('order', 'cancel', 'refund')";

/// A column of times, for a query that another index should serve.
pub fn unindexed<C: Column<SqlType = BigInt>>(_: C) -> SqlLiteral<BigInt> {
    sql(&format!("({} + 0)", C::NAME))
}

/// The column `line_id`, to group by in a query that the index by time should serve.
fn unindexed_line() -> SqlLiteral<Text> {
    sql("line_id || ''")
}

/// An active grant, without the index by status, under which nearly all grants are.
pub fn is_active() -> SqlLiteral<Bool> {
    sql("status || '' = 'active'")
}

/// A memo of credit that is on no line.
pub fn is_unposted() -> SqlLiteral<Bool> {
    sql("placement <> 'posted'")
}

/// An open discrepancy of an order that spent from a line in another currency.
pub fn is_contested() -> SqlLiteral<Bool> {
    sql(CONTESTED)
}

/// An entry that follows from its line's own facts, and not from an order's.
pub fn is_own() -> SqlLiteral<Bool> {
    sql(OWN)
}

/// The same, for a query that names no line and is ordered by id.
pub fn is_among_own() -> SqlLiteral<Bool> {
    sql(&format!("id IN (SELECT id FROM entries WHERE {OWN})"))
}

/// An entry of one of the rarer kinds.
pub fn is_no_redemption() -> SqlLiteral<Bool> {
    sql("kind <> 'redemption'")
}

/// When each line last had credit returned, of the returns that took effect before `end`.
pub fn last_returns(conn: &mut Connection, end: Time) -> Result<HashMap<String, i64>> {
    let returns = entries::table.filter(is_no_redemption().and(entries::kind.eq(Kind::Return.as_str())));
    let by_line = returns.filter(entries::effective_at.lt(end.0)).group_by(unindexed_line());
    Ok(HashMap::from_iter(by_line.select((unindexed_line(), sql::<BigInt>("MAX(happened_at)"))).load(conn)?))
}

/// Each line's first entry of those that take effect from then on.
pub fn first_entries(conn: &mut Connection, from: Time) -> Result<BTreeMap<String, i64>> {
    let by_line = entries::table.filter(entries::effective_at.ge(from.0)).group_by(unindexed_line());
    Ok(BTreeMap::from_iter(by_line.select((unindexed_line(), sql::<BigInt>("MIN(id)"))).load(conn)?))
}

/// The first and the last id of a period's memos. Without them, a list by id would read every earlier memo.
pub fn memo_ids(conn: &mut Connection, period: &Range<Time>) -> Result<(i64, i64)> {
    let ends = (sql::<BigInt>("COALESCE(MIN(id + 0), 0)"), sql::<BigInt>("COALESCE(MAX(id + 0), 0)"));
    Ok(memos::table.filter(memos::effective_at.between(period.start.0, period.end.0)).select(ends).get_result(conn)?)
}
