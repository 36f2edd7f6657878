//! The count and the sums of a list of amounts: from the running totals where they have it, else in one pass.

use std::collections::BTreeMap;
use std::ops::Range;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryFragment, QueryId};
use diesel::sql_types::{BigInt, Nullable, Text};

use super::connection::{Connection, MultiBackend};
use super::load::distinct;
use super::rows::Measure;
use super::schema::totals;
use super::totals::{WHOLE, currency_codes, sum_of_amounts};
use crate::error::Result;
use crate::ledger::{Currency, Minor, Money, Time, money, provider};

/// The count and the sum for each currency, and for the rows that have none.
#[derive(Debug, Default)]
pub struct Sums(BTreeMap<Option<Currency>, (i64, Minor)>);

/// Which of the running totals to read.
pub struct Scope<'a> {
    pub provider: Option<&'a str>,
    pub currency: Option<Currency>,
    pub period: Range<Time>,
}

/// diesel cannot group a query once it is boxed.
struct ByCurrency<Q> {
    rows: Q,
    amount: &'static str,
}

impl<Q> QueryId for ByCurrency<Q> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Q> Query for ByCurrency<Q> {
    type SqlType = (Nullable<Text>, BigInt, BigInt);
}

impl<Q> RunQueryDsl<Connection> for ByCurrency<Q> {}

impl<Q: QueryFragment<MultiBackend>> QueryFragment<MultiBackend> for ByCurrency<Q> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, MultiBackend>) -> QueryResult<()> {
        out.push_sql(&format!("SELECT currency, COUNT(*), CAST(COALESCE(SUM({}), 0) AS BIGINT) FROM (", self.amount));
        self.rows.walk_ast(out.reborrow())?;
        out.push_sql(") AS listed GROUP BY currency ORDER BY currency");
        Ok(())
    }
}

impl Sums {
    pub fn count(&self) -> i64 {
        self.0.values().map(|(count, _)| count).sum()
    }

    pub fn amounts(&self) -> impl Iterator<Item = Money> {
        self.0
            .iter()
            .filter(|(_, (count, _))| *count > 0)
            .filter_map(|(currency, (_, sum))| Some((*currency)?.of(*sum)))
    }

    pub fn add(&mut self, currency: Option<Currency>, count: i64, amount: Minor) -> Result<()> {
        let known = self.0.entry(currency).or_default();
        *known = (known.0 + count, money::add(known.1, amount)?);
        Ok(())
    }

    /// Without some of its rows.
    pub fn less(mut self, part: Self) -> Result<Self> {
        part.0.into_iter().try_for_each(|(currency, (count, sum))| self.add(currency, -count, sum.saturating_neg()))?;
        Ok(self)
    }

    pub fn negated(mut self) -> Self {
        self.0.values_mut().for_each(|(_, sum)| *sum = sum.saturating_neg());
        self
    }

    /// `rows` have a column `currency`, and one named by `amount`.
    pub fn of(conn: &mut Connection, rows: impl QueryFragment<MultiBackend>, amount: &'static str) -> Result<Self> {
        Self::from_rows((ByCurrency { rows, amount }).load(conn)?)
    }

    fn from_rows(rows: Vec<(Option<String>, i64, i64)>) -> Result<Self> {
        let typed =
            |(code, count, sum): (Option<String>, _, _)| Ok((code.map(|code| code.parse()).transpose()?, (count, sum)));
        rows.into_iter().map(typed).collect::<Result<_>>().map(Self)
    }

    /// Digital River's part is the whole ledger's less the other providers'.
    pub fn from_totals(conn: &mut Connection, scope: &Scope<'_>, measures: &[Measure]) -> Result<Self> {
        if scope.provider != Some(provider::DIGITAL_RIVER) {
            return Self::of_parts(conn, &[scope.provider.unwrap_or(WHOLE).to_owned()], scope, measures);
        }
        let others: Result<Vec<String>> = distinct!(conn, totals::provider);
        let theirs = Self::of_parts(conn, &others?, scope, measures)?;
        Self::of_parts(conn, &[WHOLE.to_owned()], scope, measures)?.less(theirs)
    }

    fn of_parts(conn: &mut Connection, parts: &[String], scope: &Scope<'_>, measures: &[Measure]) -> Result<Self> {
        let codes = scope.currency.map_or_else(|| currency_codes(conn), |only| Ok(vec![only.to_string()]))?;
        // With every part of the key named, it reads only its own days.
        let rows = totals::table
            .filter(totals::provider.eq_any(parts).and(totals::currency.eq_any(codes)))
            .filter(totals::measure.eq_any(measures.iter().map(|measure| measure.as_str())))
            .filter(totals::quarter.ge(scope.period.start.0).and(totals::quarter.lt(scope.period.end.0)))
            .group_by(totals::currency)
            .select((totals::currency.nullable(), sql::<BigInt>("CAST(SUM(counted) AS BIGINT)"), sum_of_amounts()));
        Self::from_rows(rows.load(conn)?)
    }
}
