//! Freezing a line, and changing its owner.

use super::balances::Balance;
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::{Id, Note, request};
use crate::ledger::Effect;
use crate::store::{ActionKind, Role};

request! {
    /// Declines a line's callouts, reservations and transfers out. Orders that happened are still posted.
    FreezeLine {
        upstream_id: Id;
        reason: Note,
    }
}

impl Action for FreezeLine {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        set_frozen(cx, &self.upstream_id, true, &self.reason)
    }
}

request! {
    /// Lets a frozen line be spent again.
    UnfreezeLine {
        upstream_id: Id;
        reason: Note,
    }
}

impl Action for UnfreezeLine {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        set_frozen(cx, &self.upstream_id, false, &self.reason)
    }
}

fn set_frozen(cx: &mut ActionContext<'_, '_>, id: &str, frozen: bool, reason: &str) -> Result<Balance> {
    let (action, state) = if frozen { (ActionKind::Freeze, "frozen") } else { (ActionKind::Unfreeze, "not frozen") };
    if std::mem::replace(&mut cx.tx.line_mut(id)?.is_frozen, frozen) == frozen {
        return Err(Error::conflict(format!("line {id:?} is {state} as it is")).coded("wrong_state"));
    }
    cx.tx.add_effect(id, Effect::Froze(frozen));
    cx.record(action, About::line(id), format!("the line is {state}"), Some(reason))?;
    cx.balance(id)
}

request! {
    /// Gives a line to another customer, with its credit and its history.
    EditLine {
        upstream_id: Id;
        #[arg(long = "customer")]
        customer_id: Id,
        reason: Note,
    }
}

impl Action for EditLine {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        let (id, after) = (&*self.upstream_id, String::from(self.customer_id));
        let before = cx.tx.line_mut(id)?.customer_id.replace(after.clone());
        let detail = match &before {
            Some(same) if *same == after => {
                return Err(Error::conflict(format!("line {id:?} already belongs to customer {after:?}")));
            }
            Some(other) => format!("from customer {other} to {after}"),
            None => format!("to customer {after}"),
        };
        cx.tx.add_effect(id, Effect::Owned { before, after });
        cx.record(ActionKind::EditLine, About::line(id), detail, Some(&self.reason))?;
        cx.balance(id)
    }
}

impl ActionContext<'_, '_> {
    /// With everything in this transaction posted.
    pub fn balance(&mut self, line_id: &str) -> Result<Balance> {
        Ok(Balance::of(&self.tx.line(line_id)?, &self.tx.holds(line_id)?))
    }
}
