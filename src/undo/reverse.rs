//! Reversing one effect. Its fact goes, and the journal gets the difference as for any late news.

use diesel::prelude::*;

use crate::app::ActionContext;
use crate::credit::grants::find;
use crate::error::{Error, Result};
use crate::follow_up::outbox;
use crate::ledger::{Debit, Effect, Grant, GrantStatus, OrderFacts};
use crate::store::load;
use crate::store::rows::EffectRow;
use crate::store::schema::{debits, effects};

fn changed_since(what: String) -> Error {
    Error::conflict(format!("{what} since; undo that first")).coded("changed_since")
}

pub fn reverse(
    cx: &mut ActionContext<'_, '_>,
    EffectRow { id: effect_id, line_id, effect, .. }: &EffectRow,
) -> Result<()> {
    let void_from = Some(cx.tx.header().first_open);
    match effect {
        Effect::Granted(id) => {
            let grant = find(cx, *id)?;
            if grant.decided_by.is_some() && grant.status == GrantStatus::Active {
                return Err(changed_since(format!("grant {id} was approved")));
            }
            void(cx, grant)?;
        }
        // The approved grant keeps its place in closed periods, so the request waits again as a new one.
        Effect::Approved(id) => {
            let (grant, id) = (find(cx, *id)?, cx.tx.next_id::<Grant>()?);
            if grant.active_edits().next().is_some() {
                return Err(changed_since(format!("grant {} was edited", grant.id)));
            }
            let request =
                Grant { id, status: GrantStatus::Pending, decided_by: None, edits: Vec::new(), ..grant.clone() };
            cx.tx.insert([&request])?;
            for mut row in active_effects(cx, line_id)? {
                if let Effect::Granted(of) | Effect::Revised { grant: of, .. } = &mut row.effect
                    && *of == grant.id
                {
                    *of = id;
                    cx.tx.save([&row])?;
                }
            }
            void(cx, grant)?;
        }
        Effect::Revised { grant, amount, expires_at } => {
            let is_later = |row: &EffectRow| {
                row.id > *effect_id && matches!(row.effect, Effect::Revised { grant: of, .. } if of == *grant)
            };
            match find(cx, *grant)? {
                Grant { status: GrantStatus::Active, .. } => {
                    return Err(changed_since(format!("grant {grant} was approved")));
                }
                _ if active_effects(cx, line_id)?.iter().any(is_later) => {
                    return Err(changed_since(format!("grant {grant} was edited again")));
                }
                pending => cx.tx.save([&Grant { amount: *amount, expires_at: *expires_at, ..pending }])?,
            }
        }
        Effect::Edited { grant, edit } => {
            let mut grant = find(cx, *grant)?;
            if grant.edits.iter().skip(edit + 1).any(|later| later.void_from.is_none()) {
                return Err(changed_since(format!("grant {} was edited again", grant.id)));
            }
            grant.edits.get_mut(*edit).into_iter().for_each(|edit| edit.void_from = void_from);
            cx.tx.save([&grant])?;
        }
        Effect::Debited(id) => {
            let debit: Debit = debits::table.find(id).first(cx.tx.db()?)?;
            cx.tx.save([&Debit { void_from, import_key: None, ..debit }])?;
        }
        // The line may have gone meanwhile, with the credit that it was made for.
        Effect::MadeLine => cx.tx.find_line_mut(line_id)?.into_iter().for_each(|line| line.auto_created = true),
        Effect::Froze(_) => {
            let latest = active_effects(cx, line_id)?
                .into_iter()
                .map(|row| row.effect)
                .rfind(|effect| matches!(effect, Effect::Froze(_)));
            let line = cx.tx.find_line_mut(line_id)?;
            line.into_iter().for_each(|line| line.is_frozen = latest == Some(Effect::Froze(true)));
        }
        Effect::Owned { before, .. } => {
            let is_later = |row: &EffectRow| row.id > *effect_id && matches!(row.effect, Effect::Owned { .. });
            match active_effects(cx, line_id)?.into_iter().find(is_later) {
                // A later choice of owner stands, as if it had been made from the owner before.
                Some(EffectRow { id, action, line_id, effect: Effect::Owned { after, .. } }) => {
                    let effect = Effect::Owned { before: before.clone(), after };
                    cx.tx.save([&EffectRow { id, action, line_id, effect }])?;
                }
                _ => cx.tx.find_line_mut(line_id)?.into_iter().for_each(|line| line.customer_id.clone_from(before)),
            }
        }
        Effect::Assigned { order_id, source_id, at, before } => {
            let assigned = cx.known_order(order_id)?.sources.remove(source_id).and_then(|source| source.assigned);
            if assigned.is_some_and(|(latest, _)| latest != *at) {
                return Err(changed_since(format!("order {order_id:?} was assigned again")));
            }
            let restore = |facts: &mut OrderFacts| {
                facts.sources.get_mut(source_id).into_iter().for_each(|source| source.assigned.clone_from(before));
            };
            cx.tx.amend_and_post(order_id, None, restore)?;
        }
        Effect::Marked { order_id, at, mark } => {
            cx.tx.amend_and_post(order_id, None, |facts| _ = facts.marks.remove(&(*at, *mark)))?;
        }
        Effect::Resolved { discrepancy, at } => {
            let mut found = load::discrepancies(cx.tx.db()?, std::slice::from_ref(discrepancy))?;
            for one in found.iter_mut().filter(|one| one.resolved_at == Some(*at)) {
                (one.resolved_at, one.resolved_by, one.resolution) = (None, None, None);
            }
            cx.tx.save(&found)?;
        }
        Effect::LeftOut(discrepancy) => {
            let found = load::discrepancies(cx.tx.db()?, std::slice::from_ref(discrepancy))?;
            cx.tx.replace_discrepancies(&found, Vec::new());
        }
    }
    Ok(())
}

/// What was done to the line and not undone, oldest first.
fn active_effects(cx: &mut ActionContext<'_, '_>, line_id: &str) -> Result<Vec<EffectRow>> {
    let mut all: Vec<EffectRow> = effects::table.filter(effects::line_id.eq(line_id)).load(cx.tx.db()?)?;
    all.sort_by_key(|row| row.id);
    Ok(all)
}

/// Without its key, the row that it came from can be imported again.
fn void(cx: &mut ActionContext<'_, '_>, grant: Grant) -> Result<()> {
    let void_from = Some(cx.tx.moment().first_open).filter(|_| grant.status == GrantStatus::Active);
    let was_pending = grant.status == GrantStatus::Pending;
    let grant = Grant { status: GrantStatus::Undone, import_key: None, void_from, ..grant };
    if was_pending {
        outbox::grant_was_decided(cx, &grant)?;
    }
    cx.tx.save([&grant])
}
