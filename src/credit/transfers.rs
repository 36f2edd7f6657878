//! Moving credit between lines, and settling a line that is overdrawn. Neither issues any credit.

use schemars::JsonSchema;
use serde::Serialize;

use super::balances::Balance;
use super::grants::lots_of;
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::{Amount, Id, Note, request};
use crate::ledger::timeline::draw_by_expiry;
use crate::ledger::{Currency, Effect, Grant, Line, Minor, Money, Origin, Time};
use crate::render::{Document, Present, Section};
use crate::store::{ActionKind, Role};

request! {
    /// Moves credit to another line in its currency, soonest expiry first. Each part keeps its expiry.
    Transfer {
        /// The line that gives.
        #[arg(value_name = "LINE")]
        from: Id,
        /// The line that gets.
        #[arg(value_name = "LINE")]
        to: Id,
        amount: Amount,
        reason: Note,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Transferred {
    pub amount: Money,
    pub currency: Currency,
    pub from: Balance,
    pub to: Balance,
}

impl Present for Transferred {
    fn document(&self) -> Document {
        let sections = vec![Section::of("", &[self.from.clone(), self.to.clone()])];
        Document { title: format!("Moved {}", self.amount), subtitle: None, sections }
    }
}

impl Action for Transfer {
    const ROLE: Role = Role::Process;
    type Output = Transferred;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Transferred> {
        if self.from == self.to {
            return Err(Error::invalid("to", "it is the line that gives"));
        }
        let from = cx.tx.line(&self.from)?;
        let to = cx.line_in(&self.to, from.currency)?;
        let amount = from.currency.of(self.amount.positive(from.currency)?);
        from.check_spendable(amount.minor, &cx.tx.holds(&from.id)?)?;

        // An order dated ahead of the clock can leave the lots short of the balance.
        for (expires_at, part) in draw_by_expiry(lots_of(cx, &from)?, amount.minor) {
            put_on(cx, &to, part, Origin::TransferIn, expires_at, &self.reason)?;
        }
        cx.take_off(&from, amount.minor, Origin::TransferOut, &self.reason)?;
        let detail = format!("{amount} to line {}", to.id);
        cx.record(ActionKind::Transfer, About::line(&from.id), detail, Some(&self.reason))?;
        Ok(Transferred { amount, currency: from.currency, from: cx.balance(&from.id)?, to: cx.balance(&to.id)? })
    }
}

request! {
    /// Brings an overdrawn line back to 0, so that its next credit does not pay the shortfall.
    WriteOff {
        upstream_id: Id;
        /// By default the whole shortfall.
        amount: Option<Amount>,
        /// The customer paid it outside the ledger, so it is no loss.
        #[serde(default)]
        recovered: bool,
        reason: Note,
    }
}

impl Action for WriteOff {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        let line = cx.tx.line(&self.upstream_id)?;
        let amount = self.amount.map_or(Ok(-line.balance), |amount| amount.positive(line.currency))?;
        if line.balance >= 0 || amount > -line.balance {
            let short = line.currency.of((-line.balance).max(0));
            let why = format!("line {:?} is overdrawn by only {short}", line.id);
            return Err(Error::conflict(why).coded("not_overdrawn"));
        }
        let (origin, action) = if self.recovered {
            (Origin::Recovery, ActionKind::Recover)
        } else {
            (Origin::WriteOff, ActionKind::WriteOff)
        };
        put_on(cx, &line, amount, origin, None, &self.reason)?;
        let detail = format!("a shortfall of {}", line.currency.of(amount));
        cx.record(action, About::line(&line.id), detail, Some(&self.reason))?;
        cx.balance(&line.id)
    }
}

fn put_on(
    cx: &mut ActionContext<'_, '_>,
    line: &Line,
    amount: Minor,
    origin: Origin,
    expires_at: Option<Time>,
    reason: &str,
) -> Result<()> {
    let plain = Grant::new(cx.tx.next_id::<Grant>()?, line, amount, cx.now(), &cx.actor.name);
    let grant = Grant { origin, expires_at, note: Some(reason.to_owned()), ..plain };
    cx.tx.insert([&grant])?;
    cx.tx.add_effect(&line.id, Effect::Granted(grant.id));
    Ok(())
}
