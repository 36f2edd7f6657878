//! A customer's or a line's credit: the pool, what expires when, and the latest history.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use super::balances::Balance;
use super::grant_list::GrantRow;
use super::history::{EntryRow, History};
use super::reservation_list::ReservationRow;
use crate::app::{Listing, Page, Query, Slice, View};
use crate::error::{Error, Result};
use crate::input::{Id, request};
use crate::ledger::timeline::Lot;
use crate::ledger::{Currency, GrantStatus, Line, Money, ReservationStatus, Time, money, walk};
use crate::render::{Document, Present, Section, row};
use crate::store::{Depth, load};

const LATEST_ENTRIES: i64 = 100;

row! {
    /// All of a customer's lines in one currency.
    PoolRow { currency: Currency, balance: Money, held: Money, available: Money }
}

row! {
    /// What is left of one grant. A return of credit that was spent before the cut-over has no grant.
    LotRow {
        grant: Option<i64>,
        upstream_id: String,
        left: Money,
        currency: Currency,
        issued_at: Time,
        expires_at: Option<Time>,
    }
}

row! {
    /// Credit that a checkout holds. After a removal, its session is not known.
    HoldRow { upstream_id: String, session_id: Option<String>, amount: Money, currency: Currency, lapses_at: Time }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Credit {
    pub customer_id: Option<String>,
    pub pools: Vec<PoolRow>,
    pub lines: Vec<Balance>,
    /// Soonest expiry first.
    pub unspent: Vec<LotRow>,
    /// Waiting for approval.
    pub pending: Vec<GrantRow>,
    pub holds: Vec<HoldRow>,
    /// The open ones.
    pub reservations: Vec<ReservationRow>,
    /// Newest first. `/entries` has the rest.
    pub history: Page<EntryRow>,
}

impl Credit {
    pub fn of_customer(view: &mut View<'_>, customer_id: Id) -> Result<Self> {
        let lines = load::lines_of_customers(view.conn, &[customer_id.to_string()])?;
        if lines.is_empty() {
            return Err(Error::not_found(format!("line of customer {:?}", &*customer_id)));
        }
        credit(view, &lines, History { customer_id: Some(customer_id), ..History::default() })
    }
}

request! {
    /// Shows a line's balance, what expires when, its holds and its latest history.
    GetLine { upstream_id: Id; }
}

impl Query for GetLine {
    type Output = Credit;

    fn fetch(self, view: &mut View<'_>) -> Result<Credit> {
        let line = load::line(view.conn, &self.upstream_id)?;
        credit(view, &[line], History { upstream_id: Some(self.upstream_id), ..History::default() })
    }
}

fn credit(view: &mut View<'_>, lines: &[Line], history: History) -> Result<Credit> {
    let ids: Vec<String> = lines.iter().map(|line| line.id.clone()).collect();
    let (mut facts, holds) =
        (load::line_facts(view.conn, &ids, Depth::Lots)?, load::holds(view.conn, lines, view.now)?);
    let balances = view.balances(lines)?;
    let mut credit = Credit {
        customer_id: lines.first().and_then(|line| line.customer_id.clone()),
        pools: pools(&balances)?,
        lines: balances,
        unspent: Vec::new(),
        pending: Vec::new(),
        holds: Vec::new(),
        reservations: Vec::new(),
        history: History { newest_first: true, ..history }.page(view, Slice::first(LATEST_ENTRIES))?,
    };
    let mut unspent = Vec::new();
    for &Line { ref id, currency, computed_at, .. } in lines {
        let facts = facts.remove(id).unwrap_or_default();
        let lots = walk(id, &facts, view.now.max(computed_at)).lots.into_iter().filter(|lot| lot.left > 0);
        unspent.extend(lots.map(|lot| (lot, id, currency)));
        let pending = facts.grants.into_iter().filter(|grant| grant.status == GrantStatus::Pending);
        credit.pending.extend(pending.map(GrantRow::from));
        let open = facts.reservations.into_iter().map(|one| ReservationRow::of(one, view.now));
        credit.reservations.extend(open.filter(|one| one.status == ReservationStatus::Reserved));
        let held = holds.get(id).into_iter().flat_map(|holds| holds.iter()).filter(|hold| hold.amount > 0);
        credit.holds.extend(held.map(|hold| HoldRow {
            upstream_id: id.clone(),
            session_id: hold.session.clone(),
            amount: currency.of(hold.amount),
            currency,
            lapses_at: hold.until,
        }));
    }
    unspent.sort_by_key(|(lot, ..)| lot.draw_order());
    for (Lot { grant, left, issued_at, expires_at, .. }, id, currency) in unspent {
        let (upstream_id, left) = (id.clone(), currency.of(left));
        credit.unspent.push(LotRow { grant, upstream_id, left, currency, issued_at, expires_at });
    }
    Ok(credit)
}

fn pools(balances: &[Balance]) -> Result<Vec<PoolRow>> {
    let mut by_currency: BTreeMap<Currency, Vec<&Balance>> = BTreeMap::new();
    balances.iter().for_each(|line| by_currency.entry(line.currency).or_default().push(line));
    let pool = |(currency, lines): (Currency, Vec<&Balance>)| {
        let sum = |part: fn(&Balance) -> Money| {
            money::sum(lines.iter().map(|line| part(line).minor)).map(|sum| currency.of(sum))
        };
        Ok(PoolRow { currency, balance: sum(|l| l.balance)?, held: sum(|l| l.held)?, available: sum(|l| l.available)? })
    };
    by_currency.into_iter().map(pool).collect()
}

impl Present for Credit {
    fn document(&self) -> Document {
        let history = Section::of("History, newest first", &self.history.data);
        let mut sections = vec![
            Section::of("Pool", &self.pools),
            Section::of("Lines", &self.lines),
            Section::of("Unspent, soonest expiry first", &self.unspent),
            Section::of("Waiting for approval", &self.pending),
            Section::of("Held by checkouts", &self.holds),
            Section::of("Reserved", &self.reservations),
            if self.history.has_more { history.noting("`history` lists the older entries.") } else { history },
        ];
        sections.retain(|section| !section.table.rows.is_empty());
        let title =
            self.customer_id.as_ref().map_or("Store credit".to_owned(), |id| format!("Store credit of customer {id}"));
        Document { title, subtitle: None, sections }
    }
}
