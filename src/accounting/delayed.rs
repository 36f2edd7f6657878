//! How long delayed payments have been awaited, and how many get paid.

use std::collections::{BTreeMap, BTreeSet};

use diesel::dsl::{count_star, max};
use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::age::Ages;
use crate::app::{Listing, Query, View, name_of};
use crate::error::{Error, Result};
use crate::follow_up::Notices;
use crate::input::{Day, period, period_in_words, request};
use crate::ledger::{Currency, Money, NoticeStatus, ProviderName, money};
use crate::providers;
use crate::render::{Document, Present, Section, row};
use crate::store::provider_filter;
use crate::store::schema::notices;

const AGES: Ages = Ages(&[3, 7, 14, 30]);

request! {
    /// Shows how many delayed payments get paid, by method, and the age of those still awaited.
    #[derive(Default)]
    GetDelayedPayments {
        /// The first day that the orders were placed on.
        from: Option<Day>,
        to: Option<Day>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
    }
}

row! {
    #[derive(Default)]
    MethodRow {
        method: Option<String>,
        orders: i64,
        awaiting: i64,
        paid: i64,
        expired: i64,
        cancelled: i64,
        /// Of those that are no longer awaited, to the nearest whole number. Null if nothing would tell of a payment.
        percent_paid: Option<i64>,
    }
}

pub const UNKNOWN: &str =
    "Where it is empty it is unknown: only reminders and expiries came, and no event would say that an order was paid.";

impl MethodRow {
    pub fn is_unknown(&self) -> bool {
        self.percent_paid.is_none() && self.orders > self.awaiting
    }
}

row! {
    AwaitedRow {
        method: Option<String>,
        /// Since the order was placed, such as "4 to 7 days".
        age: Option<String>,
        orders: i64,
        /// How many of them are past their deadline.
        overdue: i64,
        amount: Option<Money>,
        currency: Option<Currency>,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DelayedPayments {
    pub from: Option<Day>,
    pub to: Option<Day>,
    pub timezone: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provider: Option<ProviderName>,
    pub by_method: Vec<MethodRow>,
    pub awaited: Vec<AwaitedRow>,
}

impl Query for GetDelayedPayments {
    type Output = DelayedPayments;

    fn fetch(self, view: &mut View<'_>) -> Result<DelayedPayments> {
        Ok(DelayedPayments {
            from: self.from,
            to: self.to,
            timezone: name_of(view.zone).to_owned(),
            by_method: self.by_method(view)?,
            awaited: self.awaited(view)?,
            provider: self.provider,
        })
    }
}

impl GetDelayedPayments {
    /// With no period, orders whose date is not known count too.
    fn is_for_all_time(&self) -> bool {
        self.from.or(self.to).is_none()
    }

    fn by_method(&self, view: &mut View<'_>) -> Result<Vec<MethodRow>> {
        use notices::{is_followed, method, placed_at, status};
        let period = period(self.from, self.to, view.zone)?;
        let groups = notices::table.group_by((method, status));
        let mut query = groups.select((method, status, count_star(), max(is_followed))).into_boxed();
        if let Some(name) = &self.provider {
            query = query.filter(provider_filter::order_is_of(name));
        }
        if !self.is_for_all_time() {
            query = query.filter(placed_at.ge(period.start.0).and(placed_at.lt(period.end.0)));
        }
        let (mut rows, mut known) = (BTreeMap::new(), BTreeSet::new());
        for (name, word, count, followed) in query.load::<(Option<String>, String, i64, Option<i64>)>(view.conn)? {
            known.extend((followed == Some(1)).then(|| name.clone()));
            let row = rows.entry(name.clone()).or_insert(MethodRow { method: name, ..MethodRow::default() });
            row.orders += count;
            match word.parse().map_err(Error::internal)? {
                NoticeStatus::Awaiting => row.awaiting = count,
                NoticeStatus::Paid => row.paid = count,
                NoticeStatus::Expired => row.expired = count,
                NoticeStatus::Cancelled => row.cancelled = count,
            }
            let ended = row.orders - row.awaiting;
            row.percent_paid =
                (row.paid * 100 + ended / 2).checked_div(ended).filter(|_| row.paid > 0 || known.contains(&row.method));
        }
        Ok(rows.into_values().collect())
    }

    fn awaited(&self, view: &mut View<'_>) -> Result<Vec<AwaitedRow>> {
        let (zone, period) = (view.zone, period(self.from, self.to, view.zone)?);
        let (today, mut rows) = (Day(view.now.day(zone)), BTreeMap::new());
        let status = Some(NoticeStatus::Awaiting);
        Notices { status, provider: self.provider.clone(), ..Notices::default() }.each(view, |notices| {
            for notice in notices {
                if !self.is_for_all_time() && !notice.placed_at.is_some_and(|at| period.contains(&at)) {
                    continue;
                }
                let (band, currency) = (notice.placed_at.map(|at| AGES.band(at, today, zone)), notice.currency);
                let row = rows.entry((notice.method.clone(), band, currency)).or_insert(AwaitedRow {
                    method: notice.method,
                    age: band.map(|band| AGES.words(band)),
                    orders: 0,
                    overdue: 0,
                    amount: currency.map(|currency| currency.of(0)),
                    currency,
                });
                (row.orders, row.overdue) = (row.orders + 1, row.overdue + i64::from(notice.overdue));
                if let Some((sum, amount)) = row.amount.as_mut().zip(notice.amount) {
                    sum.minor = money::add(sum.minor, amount.minor)?;
                }
            }
            Ok(())
        })?;
        Ok(rows.into_values().collect())
    }
}

impl Present for DelayedPayments {
    fn document(&self) -> Document {
        let mut by_method =
            Section::of("By method", &self.by_method).noting("Percent paid leaves out those still awaited.");
        by_method.notes.extend(self.by_method.iter().any(MethodRow::is_unknown).then(|| UNKNOWN.to_owned()));
        let only = providers::only(self.provider.as_deref());
        Document {
            title: "Delayed payments".to_owned(),
            subtitle: Some(format!("{} ({}){only}", period_in_words(self.from, self.to), self.timezone)),
            sections: vec![by_method, Section::of("Awaited, by age", &self.awaited)],
        }
    }
}
