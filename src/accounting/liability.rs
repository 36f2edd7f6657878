//! The liability by the age of its credit, and by the month that it expires in.

use std::collections::{BTreeMap, HashMap, HashSet};

use diesel::prelude::*;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use schemars::JsonSchema;
use serde::Serialize;

use super::age::Ages;
use super::closings;
use crate::app::{BATCH, Query, View, name_of};
use crate::error::{Error, Result};
use crate::input::{Day, request};
use crate::ledger::{CHECKOUT_LIFETIME, Currency, Entry, LineBooks, Minor, Money, Time, money, walk};
use crate::render::{Document, Present, Section, row};
use crate::store::as_of::BalancesAsOf;
use crate::store::load::{self, Depth, among, grouped};
use crate::store::planner;
use crate::store::schema::{entries, lines, reservations};

const AGES: Ages = Ages(&[30, 90, 180, 365]);
/// Each line brings all its entries.
const LINES_AT_ONCE: usize = 100;

/// A line's id, and its balance on the day.
type Owed = (String, Money);

request! {
    /// Breaks the liability down by the age of its credit and by month of expiry.
    #[derive(Default)]
    GetLiability {
        /// At the end of this day. By default, now.
        #[arg(value_name = "DATE")]
        as_of: Option<Day>,
    }
}

row! {
    LiabilityTotal { currency: Currency, liability: Money }
}

row! {
    ByAge {
        currency: Currency,
        /// Since it was issued, such as "31 to 90 days"; or "reserved" or "overdrawn".
        age: String,
        amount: Money,
    }
}

row! {
    ByExpiry {
        currency: Currency,
        /// A month such as "2026-04"; or "never", "reserved" or "overdrawn".
        expires: String,
        amount: Money,
    }
}

/// Each breakdown adds up to the totals, which are the report's closing figures for that day.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Liability {
    pub as_of: Day,
    pub timezone: String,
    pub totals: Vec<LiabilityTotal>,
    pub by_age: Vec<ByAge>,
    pub by_expiry: Vec<ByExpiry>,
}

/// In the order that they are listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Aged(usize),
    Expiring(Date),
    Undated,
    Reserved,
    Overdrawn,
}

impl Part {
    fn words(self) -> String {
        match self {
            Self::Aged(band) => AGES.words(band),
            Self::Expiring(month) => month.strftime("%Y-%m").to_string(),
            Self::Undated => "never".to_owned(),
            Self::Reserved => "reserved".to_owned(),
            Self::Overdrawn => "overdrawn".to_owned(),
        }
    }
}

#[derive(Default)]
struct Sums {
    totals: BTreeMap<Currency, Minor>,
    by_age: BTreeMap<(Currency, Part), Minor>,
    by_expiry: BTreeMap<(Currency, Part), Minor>,
}

fn add<K: Ord>(sums: &mut BTreeMap<K, Minor>, key: K, amount: Minor) -> Result<()> {
    if amount != 0 {
        let sum = sums.entry(key).or_default();
        *sum = money::add(*sum, amount)?;
    }
    Ok(())
}

impl Query for GetLiability {
    const IS_REPORT: bool = true;
    type Output = Liability;

    fn fetch(self, view: &mut View<'_>) -> Result<Liability> {
        let (mut sums, today) = (Sums::default(), Day(view.now.day(view.zone)));
        let as_of = self.as_of.unwrap_or(today);
        if as_of > today {
            return Err(Error::invalid("asOf", format!("{as_of} is after today, {today}")));
        }
        let end = as_of.after(view.zone);
        let (balances, mut after) = (BalancesAsOf::new(view.conn, end, None)?, String::new());
        let last_returns = planner::last_returns(view.conn, end)?;
        let uncollected = reservations::collected_at.is_null().or(reservations::collected_at.ge(end.0));
        let with_reservations = reservations::table.filter(uncollected).select(reservations::line_id).distinct();
        let with_reservations: HashSet<String> = HashSet::from_iter(with_reservations.load(view.conn)?);
        loop {
            let rest = lines::table.filter(lines::id.gt(after)).select(lines::id).order(lines::id);
            let ids: Vec<String> = rest.limit(BATCH).load(view.conn)?;
            let Some(last) = ids.last() else { break };
            after = last.clone();
            let mut lines = balances.of(view.conn, &ids)?;
            lines.retain(|(id, owed)| owed.minor != 0 || with_reservations.contains(id));
            sums.add_lines(view, lines, as_of, &last_returns)?;
        }
        let rows = |sums: BTreeMap<(Currency, Part), Minor>| {
            sums.into_iter().map(|((currency, part), sum)| (currency, part.words(), currency.of(sum)))
        };
        let total = |(currency, sum)| LiabilityTotal { currency, liability: Currency::of(currency, sum) };
        Ok(Liability {
            as_of,
            timezone: name_of(view.zone).to_owned(),
            totals: sums.totals.into_iter().map(total).collect(),
            by_age: rows(sums.by_age).map(|(currency, age, amount)| ByAge { currency, age, amount }).collect(),
            by_expiry: rows(sums.by_expiry)
                .map(|(currency, expires, amount)| ByExpiry { currency, expires, amount })
                .collect(),
        })
    }
}

impl Sums {
    /// Reads a line's orders only where it matters which of its grants they drew on.
    fn add_lines(&mut self, view: &mut View, lines: Vec<Owed>, day: Day, returns: &HashMap<String, i64>) -> Result<()> {
        let (zone, end, ids) = (view.zone, day.after(view.zone), ids_of(&lines));
        let until = view.now.min(Time(end.0 - 1));
        let facts = load::line_facts(view.conn, &ids, Depth::Own)?;
        // Only a closing makes an entry take effect on a later day than its fact's.
        let is_closed = closings::covering(view.conn, end)?.is_some();
        let own = if is_closed { load::own_entries(view.conn, &ids)? } else { HashMap::new() };
        // A return whose redemption was before the cut-over is credit apart from any grant.
        let waiting = load::orders_waiting_for(view.conn, &ids, i64::MAX)?;
        let with_unposted: HashSet<&String> = waiting.iter().map(|(id, _)| id).collect();
        let books_of = |id: &String, entries: &HashMap<String, Vec<Entry>>| {
            let known = facts.get(id).cloned().unwrap_or_default();
            walk(id, &known.before(end, entries.get(id).map_or(&[], Vec::as_slice)), until)
        };
        let mut to_walk = Vec::new();
        for (id, owed) in lines {
            let (books, last_return) = (books_of(&id, &own), returns.get(&id).copied().map(Time));
            // An order of the next day can have been approved before such an expiry.
            let is_plain = !with_unposted.contains(&id) && books.last_expiry < Some(until.before(CHECKOUT_LIFETIME));
            match books.at_balance(owed.minor, last_return) {
                Some(books) if is_plain => self.add(owed, books, day, zone)?,
                _ => to_walk.push((id, owed)),
            }
        }
        for lines in to_walk.chunks(LINES_AT_ONCE) {
            let posted: Vec<Entry> = among!(view.conn, entries::line_id, &ids_of(lines));
            let posted = grouped(posted, |entry| &entry.line_id);
            lines.iter().try_for_each(|(id, owed)| self.add(*owed, books_of(id, &posted), day, zone))?;
        }
        Ok(())
    }

    fn add(&mut self, owed: Money, books: LineBooks, day: Day, zone: &TimeZone) -> Result<()> {
        let (currency, balance) = (owed.currency, owed.minor);
        let mut parts = vec![(Part::Reserved, Part::Reserved, books.reserved)];
        for lot in books.lots {
            let expiry = lot.expires_at.map_or(Part::Undated, |at| Part::Expiring(at.day(zone).first_of_month()));
            parts.push((Part::Aged(AGES.band(lot.issued_at, day, zone)), expiry, lot.left));
        }
        let credit = money::sum(parts.iter().map(|(.., amount)| *amount))?;
        // More than the grants hold is credit that outlived its expiry for an approved checkout.
        let rest = if balance < credit { Part::Overdrawn } else { Part::Reserved };
        parts.push((rest, rest, balance - credit));
        for (age, expiry, amount) in parts {
            add(&mut self.by_age, (currency, age), amount)?;
            add(&mut self.by_expiry, (currency, expiry), amount)?;
        }
        add(&mut self.totals, currency, balance)
    }
}

fn ids_of(lines: &[Owed]) -> Vec<String> {
    lines.iter().map(|(id, _)| id.clone()).collect()
}

impl Present for Liability {
    fn document(&self) -> Document {
        Document {
            title: "Store credit liability".to_owned(),
            subtitle: Some(format!("As of {} ({})", self.as_of, self.timezone)),
            sections: vec![
                Section::of("Total", &self.totals),
                Section::of("By age", &self.by_age),
                Section::of("By month of expiry", &self.by_expiry),
            ],
        }
    }
}
