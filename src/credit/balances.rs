//! What each line holds, now or at the end of a day.

use diesel::prelude::*;

use crate::app::{Listing, Query, Slice, Summed, View, narrowed};
use crate::error::Result;
use crate::input::{Day, Id, request};
use crate::ledger::{Currency, Holds, Line, Money, Time, money};
use crate::render::row;
use crate::store::as_of::BalancesAsOf;
use crate::store::schema::lines;
use crate::store::sums::Sums;
use crate::store::{MultiBackend, load};

row! {
    Balance {
        upstream_id: String,
        customer_id: Option<String>,
        currency: Currency,
        balance: Money,
        /// By checkouts and reservations.
        held: Money,
        available: Money,
        /// Callouts, reservations and transfers out are declined.
        frozen: bool;
        /// What checkouts, reservations and transfers can take: `available`, less what an open `currency_mismatch` may
        /// have spent. A frozen line offers nothing.
        offered: Money,
        website_id: Option<String>,
        cut_over: Option<Time>,
    }
}

impl Balance {
    pub fn of(line: &Line, holds: &Holds) -> Self {
        Self {
            upstream_id: line.id.clone(),
            customer_id: line.customer_id.clone(),
            currency: line.currency,
            balance: line.currency.of(line.balance),
            held: line.currency.of(line.held(holds)),
            available: line.currency.of(line.available(holds)),
            frozen: line.is_frozen,
            offered: line.currency.of(line.offered(holds)),
            website_id: line.website_id.clone(),
            cut_over: line.cut_over,
        }
    }
}

impl View<'_> {
    pub fn balances(&mut self, lines: &[Line]) -> Result<Vec<Balance>> {
        let mut holds = load::holds(self.conn, lines, self.now)?;
        Ok(lines.iter().map(|line| Balance::of(line, &holds.remove(&line.id).unwrap_or_default())).collect())
    }

    pub fn balance(&mut self, line: &Line) -> Result<Balance> {
        let holds = load::holds(self.conn, std::slice::from_ref(line), self.now)?.remove(&line.id);
        Ok(Balance::of(line, &holds.unwrap_or_default()))
    }
}

request! {
    /// Lists each line's balance, what is held and what is available.
    #[derive(Default)]
    Balances {
        #[arg(long = "line")]
        upstream_id: Option<Id>,
        #[arg(long = "customer")]
        customer_id: Option<Id>,
        currency: Option<Currency>,
        /// Leaves out lines with a balance of 0.
        #[serde(default)]
        nonzero: bool,
        /// At the end of this day. Only reservations then count as held, because checkouts' holds are not kept.
        #[arg(value_name = "DATE")]
        as_of: Option<Day>,
    }
}

impl Balances {
    fn query<'a>(&'a self, after: Option<&'a str>) -> lines::BoxedQuery<'a, MultiBackend> {
        narrowed!(lines,
            id = self.upstream_id.as_deref() => lines::id.eq(id),
            id = self.customer_id.as_deref() => lines::customer_id.eq(id),
            currency = self.currency => lines::currency.eq(currency.code()),
            _ = (self.nonzero && self.as_of.is_none()).then_some(()) => lines::balance.ne(0),
            after = after => lines::id.gt(after),
        )
    }

    fn lines(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<Line>> {
        Ok(self.query(slice.after).order(lines::id).limit(slice.limit).load(view.conn)?)
    }
}

impl Summed for Balances {
    fn sums(&self, view: &mut View<'_>) -> Result<Sums> {
        if self.as_of.is_none() {
            return Sums::of(view.conn, self.query(None), "balance");
        }
        let mut sums = Sums::default();
        self.each(view, |rows| rows.iter().try_for_each(|row| sums.add(Some(row.currency), 1, row.balance.minor)))?;
        Ok(sums)
    }
}

/// The lines as they stood just before `end`. They come in the order of their ids.
fn before(view: &mut View<'_>, lines: Vec<Line>, end: Time) -> Result<Vec<Balance>> {
    let ids: Vec<String> = lines.iter().map(|line| line.id.clone()).collect();
    let balances = BalancesAsOf::new(view.conn, end, Some(&ids))?.of(view.conn, &ids)?;
    let until = view.now.min(Time(end.0 - 1));
    let mut reservations = load::reservations_not_ended(view.conn, &ids, until)?;
    let then = |(line, (id, balance)): (Line, (String, Money))| {
        let made = reservations.remove(&id).into_iter().flatten().filter_map(|one| one.before(end));
        let reserved = money::sum(made.map(|one| one.reserved(until)))?;
        Ok(Balance::of(&Line { balance: balance.minor, reserved, ..line }, &Holds::default()))
    };
    lines.into_iter().zip(balances).map(then).collect()
}

impl Listing for Balances {
    type Row = Balance;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<Balance>> {
        let mut lines = self.lines(view, slice)?;
        let Some(end) = self.as_of.map(|day| day.after(view.zone)) else { return view.balances(&lines) };
        // Which were 0 then is known only once they are added up, so a slice may take several reads.
        let mut rows = Vec::new();
        while let Some(last) = lines.last().map(|line| line.id.clone()) {
            rows.extend(before(view, lines, end)?.into_iter().filter(|row| !self.nonzero || row.balance.minor != 0));
            if rows.len() as i64 >= slice.limit {
                break;
            }
            lines = self.lines(view, Slice { after: Some(&last), ..slice })?;
        }
        rows.truncate(slice.limit as usize);
        Ok(rows)
    }
}

request! {
    /// Gives a customer's `options.storeCredits[]` for a checkout session.
    CheckoutOptions {
        customer_id: Id;
        /// The checkout's currency.
        currency: Currency,
    }
}

#[derive(Debug, serde::Serialize, schemars::JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct StoreCredits {
    pub store_credits: Vec<StoreCredit>,
}

#[derive(Debug, serde::Serialize, schemars::JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct StoreCredit {
    pub upstream_id: String,
    /// What is available, as the JSON number that a checkout takes.
    pub amount: serde_json::Number,
    pub name: &'static str,
    pub last_four: String,
}

impl Query for CheckoutOptions {
    type Output = StoreCredits;

    fn fetch(self, view: &mut View<'_>) -> Result<StoreCredits> {
        let lines =
            Balances { customer_id: Some(self.customer_id), currency: Some(self.currency), ..Balances::default() };
        let offer = |Balance { upstream_id, offered, .. }| {
            // Shoppers see this, and the id of a line such as `127-USD` ends in its currency.
            let own = upstream_id.trim_end_matches(&format!("-{}", offered.currency));
            let last_four = own.chars().skip(own.chars().count().saturating_sub(4)).collect();
            Ok(StoreCredit { amount: offered.number()?, name: "Store credit", last_four, upstream_id })
        };
        let offers = lines.all(view)?.into_iter().filter(|line| line.offered.minor > 0).map(offer);
        Ok(StoreCredits { store_credits: offers.collect::<Result<_>>()? })
    }
}
