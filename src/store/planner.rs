//! Expressions that steer both databases' query planners. Each means what its name says; only its spelling is odd.
//!
//! A column inside an expression, such as `at + 0`, cannot use its own index, which leaves the planner the index by
//! line or by order. A partial index serves only a query that spells out its condition.

use std::ops::Range;

use diesel::dsl::sql;
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool, Text};

use super::connection::Connection;
use super::schema::memos;
use crate::error::Result;
use crate::ledger::Time;

pub(super) const CONTESTED: &str = "kind = 'currency_mismatch' AND resolved_at IS NULL";
pub(super) const WHOLE_WORD: &str = "ending = word";
const OWN: &str = "origin NOT IN ('order', 'cancel', 'refund')";

/// A column of times, for a query that another index should serve.
pub fn unindexed<C: Column<SqlType = BigInt>>(_: C) -> SqlLiteral<BigInt> {
    sql(&format!("({} + 0)", C::NAME))
}

/// The column `line_id`, to group by in a query that the index by time should serve.
pub fn unindexed_line() -> SqlLiteral<Text> {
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

/// The first and the last id of a period's memos. Without them, a list by id would read every earlier memo.
pub fn memo_ids(conn: &mut Connection, period: &Range<Time>) -> Result<(i64, i64)> {
    let ends = (sql::<BigInt>("COALESCE(MIN(id + 0), 0)"), sql::<BigInt>("COALESCE(MAX(id + 0), 0)"));
    Ok(memos::table.filter(memos::effective_at.between(period.start.0, period.end.0)).select(ends).get_result(conn)?)
}
