//! Taking credit off a line by hand.

use super::balances::Balance;
use crate::app::{About, Action, ActionContext};
use crate::error::Result;
use crate::input::{Amount, Id, Note, request};
use crate::ledger::{Debit, Effect, Line, Minor, Origin};
use crate::store::{ActionKind, Role};

request! {
    /// Takes credit off a line, up to what is available.
    DebitLine {
        amount: Amount;
        #[arg(long = "line")]
        upstream_id: Id,
        reason: Note,
    }
}

impl Action for DebitLine {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        let (line, holds) = (cx.tx.line(&self.upstream_id)?, cx.tx.holds(&self.upstream_id)?);
        let amount = self.amount.positive(line.currency)?;
        line.check_available(amount, &holds)?;
        let id = cx.take_off(&line, amount, Origin::Debit, &self.reason)?;
        let detail = format!("debit {id}: {}", line.currency.of(amount));
        cx.record(ActionKind::Debit, About::line(&line.id), detail, Some(&self.reason))?;
        Ok(Balance::of(&cx.tx.line(&line.id)?, &holds))
    }
}

impl ActionContext<'_, '_> {
    /// Stores a debit, and gives its id. The caller checks that the line has it, and records the action.
    pub fn take_off(&mut self, line: &Line, amount: Minor, origin: Origin, reason: &str) -> Result<i64> {
        let id = self.tx.next_id::<Debit>()?;
        let debit = Debit::new(id, line, amount, self.now(), origin, &self.actor.name);
        self.tx.insert([&Debit { note: Some(reason.to_owned()), ..debit }])?;
        self.tx.add_effect(&line.id, Effect::Debited(id));
        Ok(id)
    }
}
