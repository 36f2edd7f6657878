//! Settling discrepancies.

use std::collections::BTreeSet;

use super::discrepancies::{DiscrepancyRow, discrepancy};
use crate::app::{About, Action, ActionContext};
use crate::credit::Balance;
use crate::error::{Error, Result};
use crate::input::{Id, Note, request};
use crate::ledger::{
    Discrepancy, DiscrepancyKind, Effect, OrderContext, OrderFacts, Redemption, SourceFacts, matching_line,
};
use crate::render::{counted, row};
use crate::store::{ActionKind, Role};

request! {
    /// Marks a discrepancy as dealt with. It opens again if its amount grows.
    Resolve {
        id: Id;
        note: Note,
    }
}

impl Action for Resolve {
    const ROLE: Role = Role::Process;
    type Output = DiscrepancyRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<DiscrepancyRow> {
        let found = resolve(cx, &self.id, &self.note)?;
        let about = About { line_id: found.line_id.as_deref(), order_id: found.order_id.as_deref() };
        cx.record(ActionKind::Resolve, about, format!("{} {}", found.kind, found.id), Some(&self.note))?;
        Ok(found.into())
    }
}

fn resolve(cx: &mut ActionContext<'_, '_>, id: &str, note: &str) -> Result<Discrepancy> {
    let mut found = discrepancy(cx.tx.db()?, id)?;
    if let Some(by) = &found.resolved_by {
        return Err(Error::conflict(format!("discrepancy {} was already resolved by {by}", found.id)));
    }
    (found.resolved_at, found.resolved_by) = (Some(cx.now()), Some(cx.actor.name.clone()));
    found.resolution = Some(note.to_owned());
    cx.tx.save([&found])?;
    // Rows that are dropped cannot come back, so there is nothing for `undo` to reverse.
    if !(found.kind == DiscrepancyKind::JobFailed && cx.tx.abandon_import(&found.id)?) {
        cx.tx.add_effect("", Effect::Resolved { discrepancy: found.id.clone(), at: cx.now() });
    }
    Ok(found)
}

request! {
    /// Resolves up to 1,000 discrepancies with one note: all of them, or none. One `undo` opens them again.
    ResolveMany {
        #[arg(required = true, value_name = "ID")]
        ids: Vec<Id>;
        note: Note,
    }
}

row! {
    ResolvedRow { resolved: u64 }
}

impl ResolveMany {
    /// Few enough that webhooks never wait long behind the write.
    pub const MOST: usize = 1000;
}

impl Action for ResolveMany {
    const ROLE: Role = Role::Process;
    type Output = ResolvedRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<ResolvedRow> {
        let ids: BTreeSet<&str> = self.ids.iter().map(|id| &**id).collect();
        if ids.is_empty() || ids.len() > Self::MOST {
            return Err(Error::invalid("ids", format!("name from 1 to {} discrepancies", Self::MOST)));
        }
        ids.iter().try_for_each(|id| resolve(cx, id, &self.note).map(drop))?;
        let resolved = ids.len() as u64;
        let detail = counted(resolved, "discrepancy", "discrepancies");
        cx.record(ActionKind::Resolve, About::default(), detail, Some(&self.note))?;
        Ok(ResolvedRow { resolved })
    }
}

request! {
    /// Posts an order's unmatched redemption to a line, or moves one that was assigned, overdraws its line or was reserved on another.
    Assign {
        order_id: Id;
        #[arg(long = "line")]
        upstream_id: Id,
        /// Needed only if the order has several such redemptions.
        #[arg(long = "source")]
        source_id: Option<Id>,
        reason: Note,
    }
}

impl Action for Assign {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        let facts = cx.known_order(&self.order_id)?;
        let assigned_before = |source_id: &str| facts.sources.get(source_id).and_then(|source| source.assigned.clone());
        // A line that was made under a mistyped id is overdrawn by the order that names it.
        let may_move = |redemption: &Redemption| {
            assigned_before(&redemption.source_id).is_some()
                || matching_line(redemption, cx.tx).is_ok_and(|line| line.balance < 0)
                || facts.reservations.iter().any(|named| {
                    let is_there = cx.tx.reserved_on(named.reservation) == Some(&self.upstream_id);
                    named.source_id == redemption.source_id
                        && is_there
                        && redemption.line_id.as_deref() != Some(&self.upstream_id)
                })
        };
        let (unmatched, matched): (Vec<_>, Vec<_>) = facts
            .redemptions()
            .filter(|redemption| self.source_id.as_deref().is_none_or(|id| id == redemption.source_id))
            .partition(|redemption| matching_line(redemption, cx.tx).is_err());
        let assigned = || matched.into_iter().filter(may_move).collect();
        let candidates: Vec<_> = if unmatched.is_empty() { assigned() } else { unmatched };
        let redemption = match candidates.as_slice() {
            [one] => one,
            [] => return Err(Error::conflict(format!("order {:?} has no such unmatched redemption", &*self.order_id))),
            several => {
                let ids: Vec<&str> = several.iter().map(|redemption| redemption.source_id.as_str()).collect();
                return Err(Error::invalid("sourceId", format!("name one of the order's sources: {}", ids.join(", "))));
            }
        };
        let line = cx.line_in(&self.upstream_id, redemption.currency)?;
        let (order_id, source_id) = (self.order_id.to_string(), redemption.source_id.clone());
        let before = assigned_before(&source_id);
        cx.tx.add_effect(&line.id, Effect::Assigned { order_id, before, source_id, at: cx.now() });
        let source = SourceFacts { assigned: Some((cx.now(), line.id.clone())), ..SourceFacts::default() };
        let news = OrderFacts { sources: [(redemption.source_id.clone(), source)].into(), ..OrderFacts::default() };
        cx.tx.merge_and_post(&self.order_id, news, None)?;
        let detail = format!("source {}: {}", redemption.source_id, redemption.currency.of(redemption.amount));
        let about = About { line_id: Some(&line.id), order_id: Some(&self.order_id) };
        cx.record(ActionKind::Assign, about, detail, Some(&self.reason))?;
        cx.balance(&line.id)
    }
}
