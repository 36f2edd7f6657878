//! Applying credit to charges that are billed outside a checkout.

use std::collections::BTreeSet;
use std::str::FromStr;

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Deserialize;

use super::lines::LineSelector;
use super::reservation_list::ReservationRow;
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::{Amount, Id, Lifetime, Note, request};
use crate::ledger::reservation::spread;
use crate::ledger::{Currency, Minor, OrderFacts, Reservation, ReservationStatus};
use crate::store::load::among;
use crate::store::{ActionKind, Role, schema::reservations};

const MOST_CHARGES: usize = 500;

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Charge {
    pub id: Id,
    /// After tax, before credit.
    pub total: Amount,
}

impl FromStr for Charge {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (id, total) = text.rsplit_once('=').ok_or("write it as ID=TOTAL")?;
        Ok(Self { id: id.parse()?, total: total.parse()? })
    }
}

request! {
    /// Sets credit aside for an order's charges or an upcoming one, spread in proportion to their totals.
    Reserve {
        amount: Amount;
        /// Each charge, with its total after tax.
        #[arg(long = "charge", value_name = "ID=TOTAL", required = true)]
        charges: Vec<Charge>,
        #[arg(long = "line", required_unless_present = "customer_id")]
        upstream_id: Option<Id>,
        /// Without a line: this customer's line.
        #[arg(long = "customer")]
        customer_id: Option<Id>,
        currency: Option<Currency>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// How long it may stay reserved, such as 30m or 24h. By default, until it is ended.
        #[arg(value_name = "TIME")]
        ttl: Option<Lifetime>,
        reason: Option<Note>,
    }
}

impl Action for Reserve {
    const ROLE: Role = Role::Process;
    type Output = Vec<ReservationRow>;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Vec<ReservationRow>> {
        let (line_id, customer_id) = (self.upstream_id.as_deref(), self.customer_id.as_deref());
        let line =
            cx.existing_line(LineSelector { line_id, customer_id, currency: self.currency, website_id: None })?;
        let credit = line.currency.of(self.amount.positive(line.currency)?);
        self.check_charges(cx)?;
        line.check_spendable(credit.minor, &cx.tx.holds(&line.id)?)?;
        let totals = self.charges.iter().map(|charge| charge.total.minor(line.currency, "total"));
        let totals: Vec<Minor> = totals.collect::<Result<_>>()?;
        let shares = spread(credit, &totals)?;
        let mut made = Vec::new();
        for ((charge, total), amount) in self.charges.into_iter().zip(totals).zip(shares) {
            let reservation = Reservation {
                id: 0,
                line_id: line.id.clone(),
                currency: line.currency,
                order_id: self.order_id.clone().map(String::from),
                charge_id: charge.id.into(),
                total,
                amount,
                status: ReservationStatus::Reserved,
                reserved_at: cx.now(),
                collected_at: None,
                released_at: None,
                note: self.reason.clone().map(String::from),
                author: cx.actor.name.clone(),
                expires_at: self.ttl.map(|ttl| cx.now().after(ttl.0)),
                replaced_by: None,
                replaced_source: None,
                replaced_at: None,
                dropped_at: None,
            };
            let reservation = with_free_id(cx, reservation)?;
            made.push(save_reservation(cx, reservation, ActionKind::Reserve, self.reason.as_deref())?);
        }
        Ok(made)
    }
}

/// Replayed orders can name reservation ids that are not assigned yet. Skips an id named for other credit.
fn with_free_id(cx: &mut ActionContext<'_, '_>, mut new: Reservation) -> Result<Reservation> {
    loop {
        new.id = cx.tx.next_id::<Reservation>()?;
        let named = cx.tx.orders_naming(&[new.id])?;
        let is_for_it = |facts: &OrderFacts| facts.replacing(&new).is_some_and(|spent| spent.amount == new.amount);
        if named.iter().all(|(.., facts)| is_for_it(facts)) {
            let orders: Vec<_> = named.iter().map(|(_, id, facts)| (id.as_str(), facts)).collect();
            return Ok(new.following(&orders, cx.tx.moment()));
        }
    }
}

/// Whether its credit is still set aside or spent.
fn holds_credit(cx: &mut ActionContext<'_, '_>, reservation: &Reservation) -> Result<bool> {
    if reservation.replaced_by.is_none() {
        return Ok(reservation.state(cx.now()).released_at.is_none());
    }
    let named = cx.tx.orders_naming(&[reservation.id])?;
    Ok(named.iter().any(|(.., facts)| facts.replacing(reservation).is_some_and(|spent| spent.net() > 0)))
}

impl Reserve {
    /// A charge takes credit once, so that its total bounds all of it.
    fn check_charges(&self, cx: &mut ActionContext<'_, '_>) -> Result<()> {
        let ids: BTreeSet<&str> = self.charges.iter().map(|charge| &*charge.id).collect();
        if !(1..=MOST_CHARGES).contains(&ids.len()) || ids.len() < self.charges.len() {
            let rule = format!("give from 1 to {MOST_CHARGES} charges, each with its own id");
            return Err(Error::invalid("charges", rule));
        }
        let earlier: Vec<Reservation> = among!(cx.tx.db()?, reservations::charge_id, &ids);
        // Two orders may each number their charges from 1.
        let same_order =
            |other: &Reservation| other.order_id.as_deref().zip(self.order_id.as_deref()).is_none_or(|(a, b)| a == b);
        for other in earlier.iter().filter(|other| same_order(other)) {
            if holds_credit(cx, other)? {
                let (id, charge_id, status) = (other.id, &other.charge_id, other.state(cx.now()).status);
                let why = format!("charge {charge_id:?} already has credit: reservation {id} is {status}");
                return Err(Error::conflict(why));
            }
        }
        Ok(())
    }
}

request! {
    /// Says how a charge ended. Collecting redeems its credit; every other ending gives the credit back.
    EndReservation {
        id: i64,
        outcome: ReservationStatus;
        reason: Option<Note>,
    }
}

impl Action for EndReservation {
    const ROLE: Role = Role::Process;
    type Output = ReservationRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<ReservationRow> {
        let found: Option<Reservation> = reservations::table.find(self.id).first(cx.tx.db()?).optional()?;
        let mut reservation = found.ok_or_else(|| Error::not_found(format!("reservation {}", self.id)))?;
        reservation.end(self.outcome, cx.now())?;
        save_reservation(cx, reservation, ActionKind::EndReservation, self.reason.as_deref())
    }
}

fn save_reservation(
    cx: &mut ActionContext<'_, '_>,
    reservation: Reservation,
    action: ActionKind,
    reason: Option<&str>,
) -> Result<ReservationRow> {
    let Reservation { id, line_id, order_id, charge_id, currency, amount, .. } = &reservation;
    let status = reservation.state(cx.now()).status;
    cx.tx.save([&reservation])?;
    let detail = format!("reservation {id}: {} for charge {charge_id}, {status}", currency.of(*amount));
    cx.record(action, About { line_id: Some(line_id), order_id: order_id.as_deref() }, detail, reason)?;
    Ok(ReservationRow::of(reservation, cx.now()))
}
