//! The state of the books at a glance.

use std::collections::BTreeMap;
use std::time::Duration;

use diesel::prelude::*;

use crate::app::View;
use crate::error::Result;
use crate::input::Day;
use crate::ledger::{Currency, GrantStatus, Money, NoticeStatus, Time, money};
use crate::store::Measure;
use crate::store::schema::{grants, notices, totals};
use crate::store::totals::{WHOLE, currency_codes, sum_of_amounts};

const SOON: Duration = Duration::from_secs(48 * 60 * 60);

/// How much waits for staff.
pub struct Attention {
    pub discrepancies: i64,
    pub approvals: i64,
    pub overdue: i64,
    /// Within two days.
    pub due_soon: i64,
}

impl View<'_> {
    pub fn attention(&mut self) -> Result<Attention> {
        let awaited = notices::table.filter(notices::status.eq(NoticeStatus::Awaiting.as_str()));
        let pending = grants::table.filter(grants::status.eq(GrantStatus::Pending.as_str()));
        let is_due_soon = notices::due_at.between(self.now.0, self.now.after(SOON).0);
        Ok(Attention {
            discrepancies: self.open_discrepancies()?.iter().map(|(_, count)| count).sum(),
            approvals: pending.count().first(self.conn)?,
            overdue: awaited.filter(notices::due_at.lt(self.now.0)).count().first(self.conn)?,
            due_soon: awaited.filter(is_due_soon).count().first(self.conn)?,
        })
    }

    /// Each currency's liability at the end of each of these days, which are in order.
    pub fn liability_on(&mut self, days: &[Day]) -> Result<BTreeMap<Currency, Vec<Money>>> {
        let codes = currency_codes(self.conn)?;
        let (mut from, mut moves) = (Time::DAWN, Vec::new());
        for until in days.iter().map(|day| day.after(self.zone)) {
            // With every part of the key named, each sum reads only its own days.
            let sums = totals::table
                .filter(totals::provider.eq(WHOLE).and(totals::currency.eq_any(&codes)))
                .filter(totals::measure.eq_any(Measure::JOURNAL.map(Measure::as_str)))
                .filter(totals::quarter.ge(from.0).and(totals::quarter.lt(until.0)))
                .group_by(totals::currency)
                .select((totals::currency, sum_of_amounts()));
            moves.push(BTreeMap::from_iter(sums.load::<(String, i64)>(self.conn)?));
            from = until;
        }
        let mut series = BTreeMap::new();
        for code in codes.iter().filter(|code| moves.iter().any(|moved| moved.contains_key(*code))) {
            let (currency, mut level): (Currency, _) = (code.parse()?, 0);
            let levels = moves.iter().map(|moved| {
                level = money::add(level, moved.get(code).copied().unwrap_or(0))?;
                Ok(currency.of(level))
            });
            series.insert(currency, levels.collect::<Result<_>>()?);
        }
        Ok(series)
    }
}
