//! What the checkout callouts do to a line's holds.

use std::time::Duration;

use crate::error::Result;
use crate::ledger::{Approval, Authorization, CHECKOUT_LIFETIME, Hold, Money};
use crate::store::WriteTx;

/// Holds the lesser of what is asked and what the line offers. `None` declines.
pub fn authorize(tx: &mut WriteTx<'_>, asked: &Authorization, ttl: Duration) -> Result<Option<Money>> {
    if !tx.has_line(&asked.upstream_id)? {
        return Ok(None);
    }
    let (line, mut holds) = (tx.line(&asked.upstream_id)?, tx.holds(&asked.upstream_id)?);
    let amount = line.currency.exact(asked.amount)?.min(line.offered(&holds.without(&asked.session_id)));
    if amount == 0 {
        return Ok(None);
    }
    let until = tx.now().after(ttl);
    holds.place(Hold { line_id: line.id.clone(), session: Some(asked.session_id.clone()), amount, until });
    tx.set_holds(&line.id, holds);
    let at = tx.now();
    if line.needs_recompute(at.after(CHECKOUT_LIFETIME)) {
        tx.save([&Approval { line_id: line.id.clone(), session: asked.session_id.clone(), amount, at }])?;
    }
    Ok(Some(line.currency.of(amount)))
}

pub fn remove(tx: &mut WriteTx<'_>, line_id: &str) -> Result<()> {
    let mut holds = tx.holds(line_id)?;
    holds.remove_one();
    tx.set_holds(line_id, holds);
    Ok(())
}
