//! Running sums, so that a report never reads the journal.
//!
//! They are kept for each quarter of an hour, because every time zone's days begin on one. What orders did is
//! summed again for each provider but Digital River, whose part is the rest.

use std::collections::BTreeMap;

use diesel::dsl::sql;
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::connection::Connection;
use super::field::Field;
use super::load::distinct;
use super::record::Writes;
use super::rows::{Measure, Memo, Total};
use super::schema::totals;
use crate::error::{Error, Result};
use crate::ledger::{Currency, Entry, Kind, Minor, Placement, Postings, Time, provider};

const QUARTER: i64 = 15 * 60 * 1_000_000;

pub const WHOLE: &str = "";

pub type Key = (String, Currency, Measure, Time);

fn quarter(time: Time) -> Time {
    Time(time.0 - time.0.rem_euclid(QUARTER))
}

pub fn measure_of(kind: Kind) -> Measure {
    match kind {
        Kind::Issue => Measure::Issued,
        Kind::Redemption => Measure::Redeemed,
        Kind::Return => Measure::Returned,
        Kind::Expiry => Measure::Expired,
        Kind::Adjustment => Measure::Adjusted,
    }
}

pub fn of_entry(entry: &Entry) -> impl Iterator<Item = (Key, Minor)> + use<> {
    let reserved = matches!(entry.kind, Kind::Redemption | Kind::Return) && !entry.origin.is_reported();
    counted(
        entry.order_id.as_deref().filter(|_| entry.origin.is_reported()),
        [Some(measure_of(entry.kind)), reserved.then_some(Measure::Reservations)],
        entry.currency,
        entry.effective_at,
        entry.amount,
    )
}

pub fn of_memo(memo: &Memo) -> impl Iterator<Item = (Key, Minor)> + use<> {
    let unposted = match memo.placement {
        Placement::Posted => None,
        Placement::Unmatched => Some(Measure::Unmatched),
        Placement::BeforeCutOver => Some(Measure::BeforeCutOver),
    };
    counted(Some(&memo.order_id), [Some(Measure::Reported), unposted], memo.currency, memo.effective_at, memo.amount)
}

fn counted(
    order_id: Option<&str>,
    under: [Option<Measure>; 2],
    currency: Currency,
    at: Time,
    amount: Minor,
) -> impl Iterator<Item = (Key, Minor)> + use<> {
    let own = order_id
        .map(provider::of_order)
        .filter(|name| ![provider::DIGITAL_RIVER, WHOLE].contains(name))
        .map(str::to_owned);
    std::iter::once(WHOLE.to_owned()).chain(own).flat_map(move |part| {
        under.into_iter().flatten().map(move |measure| ((part.clone(), currency, measure, quarter(at)), amount))
    })
}

pub(super) fn add(writes: &mut Writes, changes: impl Iterator<Item = (Key, Minor)>) -> Result<()> {
    let mut sums: BTreeMap<Key, (Minor, i64)> = BTreeMap::new();
    for (key, amount) in changes {
        let (sum, counted) = sums.entry(key).or_default();
        (*sum, *counted) = (sum.saturating_add(amount), *counted + 1);
    }
    let row = |((provider, currency, measure, quarter), (amount, counted))| Total {
        provider,
        currency,
        measure,
        quarter,
        amount,
        counted,
    };
    let adding = "amount = totals.amount + excluded.amount, counted = totals.counted + excluded.counted";
    writes.upsert(&sums.into_iter().map(row).collect::<Vec<_>>(), adding)
}

/// `SUM(amount)` as an integer in both databases.
pub fn sum_of_amounts() -> SqlLiteral<BigInt> {
    sql("CAST(COALESCE(SUM(amount), 0) AS BIGINT)")
}

pub type Sums = Postings<(Currency, Measure)>;

/// The whole ledger's sums from `from` until just before `until`, both of which begin a day.
pub fn between(conn: &mut Connection, from: Time, until: Time) -> Result<Sums> {
    of_part(conn, WHOLE, from, until)
}

/// The same for each provider but Digital River.
pub fn by_provider(conn: &mut Connection, from: Time, until: Time) -> Result<BTreeMap<String, Sums>> {
    let names: Result<Vec<String>> = distinct!(conn, totals::provider);
    names?.into_iter().map(|name| of_part(conn, &name, from, until).map(|sums| (name, sums))).collect()
}

fn of_part(conn: &mut Connection, part: &str, from: Time, until: Time) -> Result<Sums> {
    let sums: Vec<(String, String, i64)> = totals::table
        .filter(totals::provider.eq(part).and(totals::quarter.ge(from.0)).and(totals::quarter.lt(until.0)))
        .group_by((totals::currency, totals::measure))
        .select((totals::currency, totals::measure, sum_of_amounts()))
        .load(conn)?;
    let typed = |(currency, measure, amount)| Ok(((Field::restore(currency)?, Field::restore(measure)?), amount));
    sums.into_iter().map(typed).collect::<diesel::deserialize::Result<_>>().map_err(Error::internal)
}

/// Every currency that the books have had.
pub fn currency_codes(conn: &mut Connection) -> Result<Vec<String>> {
    distinct!(conn, totals::currency, totals::provider.eq(WHOLE))
}
