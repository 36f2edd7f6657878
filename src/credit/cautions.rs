//! What someone should know before they move an amount.

use diesel::prelude::*;

use crate::app::View;
use crate::error::Result;
use crate::ledger::{Currency, Grant, GrantStatus, Minor, Money, caution};
use crate::render::{Cell, readable};
use crate::store::planner::is_active;
use crate::store::schema::grants;

/// The usual amount is that of so many grants, among the latest of all currencies.
const SAMPLE: i64 = 200;
const LATEST: i64 = 20_000;

impl View<'_> {
    pub fn usual_grant(&mut self, currency: Currency) -> Result<Option<Minor>> {
        let latest = grants::table.filter(grants::id.gt(self.conn.largest("grants", "id")? - LATEST));
        let alike = latest.filter(grants::currency.eq(currency.code())).filter(is_active()).order(grants::id.desc());
        Ok(caution::usual(alike.select(grants::amount).limit(SAMPLE).load(self.conn)?))
    }

    pub fn unusual_amount(&mut self, amount: Money) -> Result<Option<String>> {
        Ok(unusual(amount, self.usual_grant(amount.currency)?))
    }

    /// Two people may answer one complaint.
    pub fn repeated_credit(&mut self, line_id: &str, amount: Money) -> Result<Option<String>> {
        let alike = grants::table.filter(grants::line_id.eq(line_id).and(grants::amount.eq(amount.minor)));
        let earlier = alike.load::<Grant>(self.conn)?.into_iter().rfind(|grant| caution::is_fresh(grant, self.now));
        Ok(earlier.map(|Grant { requested_by, status, .. }| {
            let verb = if status == GrantStatus::Pending { "requested" } else { "added" };
            format!("{requested_by} already {verb} the same amount for this line in the last 24 hours.")
        }))
    }
}

pub fn unusual(amount: Money, usual: Option<Minor>) -> Option<String> {
    let beside = match usual {
        Some(usual) => format!("The usual credit here is about {}.", spelled(amount.currency.of(usual))),
        None => format!("No recent credit in {} compares with it.", amount.currency),
    };
    caution::is_unusual(amount.minor, usual)
        .then(|| format!("{} is an unusually large amount. {beside}", spelled(amount)))
}

/// With its thousands marked, so that a zero too many shows.
pub fn spelled(money: Money) -> String {
    format!("{} {}", readable(&Cell::Money(money), &jiff::tz::TimeZone::UTC), money.currency)
}
