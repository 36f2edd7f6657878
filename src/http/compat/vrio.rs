//! Vrio's store credit routes. We hold no orders, so applying credit also takes the customer and the totals.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::customer::{about_customer, id_of, reason};
use crate::app::{Action, ActionContext, Listing, Query, View};
use crate::credit::{
    AddCredit, Balance, Charge, EndReservation, EntryRow, History, LineSelector, ReservationRow, Reservations, Reserve,
};
use crate::error::{Error, Result};
use crate::input::{Amount, Day, Id, Note};
use crate::ledger::{Currency, GrantStatus, Kind, Line, Money, ReservationStatus, Time, When, money, string_enum};
use crate::store::Role;

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioStanding")]
pub struct Standing {
    customer_id: Option<String>,
    currency: Currency,
    /// What can be applied now.
    customer_balance: Money,
    /// Set aside for transactions and checkouts.
    reserved: Money,
}

impl Standing {
    fn of(view: &mut View<'_>, line: &Line) -> Result<Self> {
        let Balance { customer_id, offered, held, .. } = view.balance(line)?;
        Ok(Self { customer_id, currency: line.currency, customer_balance: offered, reserved: held })
    }

    fn after(cx: &mut ActionContext<'_, '_>, line: &Line) -> Result<Self> {
        let line = cx.tx.line(&line.id)?;
        Self::of(&mut cx.view()?, &line)
    }
}

about_customer! {
    /// Vrio: adds store credit. From the `request` role it waits for approval.
    #[serde(deny_unknown_fields)]
    VrioAddCredit {
        order_reward_total: Amount,
        date_expire: Option<Day>,
        /// Recorded as the reason.
        notes: Option<Note>,
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioAdded")]
pub struct Added {
    #[serde(flatten)]
    standing: Standing,
    /// The grant's id under `/api/v1/grants`.
    credit_id: i64,
    credit_status: GrantStatus,
}

impl Action for VrioAddCredit {
    const ROLE: Role = Role::Request;
    const NAMES_ITSELF: bool = false;
    type Output = Added;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Added> {
        let line = cx.line_or_new(self.selector())?;
        let mut credit = AddCredit::to(id_of(&line)?, self.order_reward_total, reason(self.notes, "Store credit")?);
        credit.expires = self.date_expire.map(|day| When::Day(day.0));
        let grant = cx
            .act(credit)
            .map_err(|error| error.renaming("amount", "order_reward_total").renaming("expires", "date_expire"))?;
        Ok(Added { standing: Standing::after(cx, &line)?, credit_id: grant.id, credit_status: grant.status })
    }
}

about_customer! {
    /// Vrio: gives a customer's balance and its history.
    VrioBalance {}
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioAccount")]
pub struct Account {
    #[serde(flatten)]
    standing: Standing,
    /// Credit added, edited and expired, newest first.
    store_credit: Vec<Movement>,
    /// Where it was applied and what came back, newest first.
    balance_used: Vec<Movement>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioMovement")]
struct Movement {
    date: Time,
    kind: Kind,
    /// Signed as it moves the balance.
    amount: Money,
    order_id: Option<String>,
    notes: Option<String>,
}

impl Query for VrioBalance {
    type Output = Account;

    fn fetch(self, view: &mut View<'_>) -> Result<Account> {
        let (line, entries) = match self.selector().find(view.conn)? {
            Some(line) => {
                let history = History { upstream_id: Some(id_of(&line)?), newest_first: true, ..History::default() };
                (line, history.all(view)?)
            }
            None => (self.selector().blank(view.settings.default_currency), Vec::new()),
        };
        let movement = |EntryRow { effective_at, kind, amount, order_id, note, .. }| Movement {
            date: effective_at,
            kind,
            amount,
            order_id,
            notes: note,
        };
        let (balance_used, store_credit) =
            entries.into_iter().map(movement).partition(|moved| matches!(moved.kind, Kind::Redemption | Kind::Return));
        Ok(Account { standing: Standing::of(view, &line)?, store_credit, balance_used })
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioApplied")]
pub struct Applied {
    #[serde(flatten)]
    standing: Standing,
    transactions: Vec<Transaction>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "VrioTransaction")]
struct Transaction {
    transaction_id: String,
    /// Say how the charge ends at `/api/v1/reservations/{id}/end`.
    reservation_id: i64,
    status: ReservationStatus,
    customer_balance_applied: Money,
    /// What is left to charge.
    transaction_total: Money,
}

impl Applied {
    fn of(cx: &mut ActionContext<'_, '_>, line: &Line, reservations: Vec<ReservationRow>) -> Result<Self> {
        let transaction = |ReservationRow { id, charge_id, status, applied, to_charge, .. }| Transaction {
            transaction_id: charge_id,
            reservation_id: id,
            status,
            customer_balance_applied: applied,
            transaction_total: to_charge,
        };
        let transactions = reservations.into_iter().map(transaction).collect();
        Ok(Self { standing: Standing::after(cx, line)?, transactions })
    }
}

fn reserve(
    cx: &mut ActionContext<'_, '_>,
    line: &Line,
    amount: Amount,
    charges: Vec<Charge>,
    order_id: Option<Id>,
    reason: Option<Note>,
) -> Result<Vec<ReservationRow>> {
    let upstream_id = Some(id_of(line)?);
    let reserve =
        Reserve { amount, charges, upstream_id, customer_id: None, currency: None, order_id, ttl: None, reason };
    cx.act(reserve)
        .map_err(|error| error.renaming("amount", "apply_customer_balance").renaming("charges", "transactions"))
}

#[derive(Deserialize, JsonSchema)]
struct Billed {
    transaction_id: Id,
    /// After tax, before credit.
    transaction_total: Amount,
}

about_customer! {
    /// Vrio: reserves credit for an order, spread across its transactions.
    VrioAuthorize {
        order_id: Id,
        apply_customer_balance: Option<Amount>,
        /// For an order that is billed as one charge: its total after tax.
        order_total: Option<Amount>,
        /// For an order that is billed as several.
        transactions: Option<Vec<Billed>>,
    }
}

impl VrioAuthorize {
    /// The order's open reservations: those of an earlier call, or else new ones.
    fn reserved(self, cx: &mut ActionContext<'_, '_>) -> Result<(Line, Vec<ReservationRow>)> {
        let line = cx.line_or_new(self.selector())?;
        let in_minor = |amount: Amount| amount.minor(line.currency, "apply_customer_balance");
        let asked = self.apply_customer_balance.map(in_minor).transpose()?;
        let (upstream_id, order_id) = (Some(id_of(&line)?), Some(self.order_id.clone()));
        let earlier = Reservations { status: None, upstream_id, order_id: order_id.clone(), charge_id: None };
        let (open, ended): (Vec<_>, Vec<_>) =
            earlier.all(&mut cx.view()?)?.into_iter().partition(|one| one.status == ReservationStatus::Reserved);
        // The order as a whole covers each of its transactions, whichever of the two was collected.
        let collected = ended.iter().find(|one| {
            one.status == ReservationStatus::Collected
                && (self.transactions.is_none() || one.charge_id == *self.order_id)
        });
        let held = money::sum(open.iter().map(|reservation| reservation.applied.minor))?;
        let charge = |one: Billed| Charge { id: one.transaction_id, total: one.transaction_total };
        let charges: Option<Vec<Charge>> = match self.transactions {
            Some(billed) => Some(billed.into_iter().map(charge).collect()),
            None => self.order_total.map(|total| vec![Charge { id: self.order_id, total }]),
        };
        if !open.is_empty() {
            let billed = money::sum(open.iter().map(|reservation| reservation.total.minor))?;
            let totals = charges.iter().flatten().map(|charge| charge.total.minor(line.currency, "order_total"));
            let total = money::sum(totals.collect::<Result<Vec<_>>>()?)?;
            if asked.is_some_and(|asked| asked != held) || (charges.is_some() && total != billed) {
                let [held, billed] = [held, billed].map(|minor| line.currency.of(minor));
                return Err(Error::conflict(format!(
                    "the order is authorized for {held} of credit already, on a total of {billed}"
                )));
            }
        }
        let Some(asked) = asked.filter(|asked| *asked != held) else { return Ok((line, open)) };
        if let Some(ReservationRow { id, .. }) = collected {
            return Err(Error::conflict(format!("the order already has credit: reservation {id} is collected")));
        }
        let charges =
            charges.ok_or_else(|| Error::invalid("order_total", "give it, or transactions with their totals"))?;
        let reserved = reserve(cx, &line, line.currency.of(asked).into(), charges, order_id, None)?;
        Ok((line, reserved))
    }
}

impl Action for VrioAuthorize {
    const ROLE: Role = Role::Process;
    const NAMES_ITSELF: bool = false;
    type Output = Applied;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Applied> {
        let (line, reserved) = self.reserved(cx)?;
        Applied::of(cx, &line, reserved)
    }
}

/// Vrio: applies credit to an order and collects it, or collects what `authorize` reserved.
#[derive(Deserialize, JsonSchema)]
pub struct VrioProcess(VrioAuthorize);

impl Action for VrioProcess {
    const ROLE: Role = Role::Process;
    const NAMES_ITSELF: bool = false;
    type Output = Applied;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Applied> {
        let (line, reserved) = self.0.reserved(cx)?;
        let collect = |one: ReservationRow| {
            cx.act(EndReservation { id: one.id, outcome: ReservationStatus::Collected, reason: None })
        };
        let collected = reserved.into_iter().map(collect).collect::<Result<_>>()?;
        Applied::of(cx, &line, collected)
    }
}

string_enum! {
    /// The only states in which a transaction takes credit.
    Upcoming { Scheduled, Pending }
}

about_customer! {
    /// Vrio: reserves credit for an upcoming transaction.
    VrioApplyBalance {
        transaction_id: Id,
        apply_customer_balance: Amount,
        /// After tax, before credit.
        transaction_total: Amount,
        #[serde(rename = "transaction_status")]
        _status: Option<Upcoming>,
        transaction_notes: Option<Note>,
        order_id: Option<Id>,
    }
}

impl Action for VrioApplyBalance {
    const ROLE: Role = Role::Process;
    const NAMES_ITSELF: bool = false;
    type Output = Applied;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Applied> {
        let line = cx.line_or_new(self.selector())?;
        let charges = vec![Charge { id: self.transaction_id, total: self.transaction_total }];
        let reserved = reserve(cx, &line, self.apply_customer_balance, charges, self.order_id, self.transaction_notes)?;
        Applied::of(cx, &line, reserved)
    }
}
