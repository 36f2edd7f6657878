//! Working out the effects of actions that 0.1.0 stored, from their own words and what they left.

use std::collections::HashSet;

use diesel::prelude::*;

use crate::app::ActionContext;
use crate::credit::grants::find;
use crate::error::Result;
use crate::intake::event_log::each_body;
use crate::ledger::{DiscrepancyKind, Effect, Mark, OrderFacts, Origin, Reading};
use crate::providers;
use crate::store::schema::{actions, discrepancies, effects, events, grants, jobs};
use crate::store::{ActionKind, AuditRecord, Connection, Event, load};

/// The first number in a detail such as `grant 8: 25.00 USD`.
fn number(record: &AuditRecord) -> Option<i64> {
    record.detail.split([' ', ':']).find_map(|word| word.parse().ok())
}

/// Notes the effect of any action but an import, if it can be told. It is safe to repeat.
pub fn recall(cx: &mut ActionContext<'_, '_>, record: &AuditRecord) -> Result<()> {
    if load::has_effects(cx.tx.db()?, record.id)? {
        return Ok(());
    }
    let (line_id, order_id) = (record.line_id.clone().unwrap_or_default(), record.order_id.clone().unwrap_or_default());
    let effect = match (record.action, number(record)) {
        (ActionKind::AddCredit | ActionKind::RequestCredit, Some(id)) => Some(Effect::Granted(id)),
        (ActionKind::ApproveGrant, Some(id)) => Some(Effect::Approved(id)),
        (ActionKind::Debit, Some(id)) => Some(Effect::Debited(id)),
        (ActionKind::EditGrant, Some(grant)) => find(cx, grant)?
            .edits
            .iter()
            .position(|edit| edit.at == record.at)
            .map(|edit| Effect::Edited { grant, edit }),
        (ActionKind::CreateLine, _) => {
            cx.tx.find_line_mut(&line_id)?.filter(|line| !line.auto_created).map(|_| Effect::MadeLine)
        }
        (ActionKind::Resolve, _) => {
            record.detail.split_once(' ').map(|(_, id)| Effect::Resolved { discrepancy: id.to_owned(), at: record.at })
        }
        (ActionKind::Assign, _) => assignment(cx.tx.db()?, record, order_id)?,
        (ActionKind::Mark, _) => mark(cx, record, order_id)?,
        _ => None,
    };
    effect.into_iter().for_each(|effect| cx.tx.add_effect(&line_id, effect));
    cx.tx.attach_effects(record.id)
}

fn assignment(conn: &mut Connection, record: &AuditRecord, order_id: String) -> Result<Option<Effect>> {
    let source_of = |record: &AuditRecord| Some(record.detail.strip_prefix("source ")?.rsplit_once(": ")?.0.to_owned());
    let earlier = actions::table.filter(actions::order_id.eq(&order_id).and(actions::id.lt(record.id)));
    let earlier: Vec<AuditRecord> =
        earlier.filter(actions::action.eq(ActionKind::Assign.as_str())).order(actions::id).load(conn)?;
    let before = earlier.into_iter().rfind(|other| source_of(other) == source_of(record));
    let before = before.and_then(|other| Some((other.at, other.line_id?)));
    Ok(source_of(record).map(|source_id| Effect::Assigned { order_id, source_id, at: record.at, before }))
}

/// 0.1.0 merged a mark with what the provider reported. They can be told apart only while the order's bodies are all there.
fn mark(cx: &mut ActionContext<'_, '_>, record: &AuditRecord, order_id: String) -> Result<Option<Effect>> {
    let stored: Vec<Event> = events::table.filter(events::order_id.eq(&order_id)).load(cx.tx.db()?)?;
    let (mut told, mut read, mode) = (OrderFacts::default(), 0, cx.tx.header().mode);
    let parse = |event: &Event, body: Vec<u8>| {
        if let Reading::Order { facts, .. } =
            providers::of_format(&event.format).read(&body, mode, event.received_at).reading
        {
            told.merge(*facts);
            read += 1;
        }
        Ok(())
    };
    each_body(cx.tx.db()?, &stored, |event| event.id, parse)?;
    if read < stored.len() {
        return Ok(None);
    }
    // All of the order's marks at once, so that its credit does not move back and forth.
    let all = actions::table.filter(actions::order_id.eq(&order_id).and(actions::action.eq(ActionKind::Mark.as_str())));
    let of = |record: &AuditRecord| {
        (record.at, if record.detail.ends_with(Mark::Paid.as_str()) { Mark::Paid } else { Mark::Cancelled })
    };
    let marks = all.load::<AuditRecord>(cx.tx.db()?)?.iter().map(of).collect();
    let apart =
        |facts: &mut OrderFacts| (facts.paid, facts.cancelled, facts.marks) = (told.paid, told.cancelled, marks);
    cx.tx.amend_and_post(&order_id, None, apart)?;
    Ok(Some(Effect::Marked { order_id, at: record.at, mark: of(record).1 }))
}

/// The import, line and id of each imported grant that has no effect yet. Imports were posted one after another, and
/// each says how many rows it added. If those numbers do not add up, there are none.
pub fn imported_grants(conn: &mut Connection) -> Result<Vec<(i64, String, i64)>> {
    let imports: Vec<AuditRecord> =
        actions::table.filter(actions::action.eq(ActionKind::Import.as_str())).order(actions::id).load(conn)?;
    let imported = grants::table.filter(grants::origin.eq(Origin::Import.as_str())).order(grants::id);
    let imported: Vec<(String, i64)> = imported.select((grants::line_id, grants::id)).load(conn)?;
    let left_out = discrepancies::table.filter(discrepancies::kind.eq(DiscrepancyKind::ImportConflict.as_str()));
    let [left_out, unposted]: [i64; 2] = [left_out.count().get_result(conn)?, jobs::table.count().get_result(conn)?];
    let rows: i64 = imports.iter().filter_map(number).sum();
    if imports.len() > 1 && (left_out > 0 || unposted == 0 && rows != imported.len() as i64) {
        return Ok(Vec::new());
    }
    let ids: Vec<i64> = imports.iter().map(|record| record.id).collect();
    let known: HashSet<String> =
        effects::table.filter(effects::action.eq_any(ids)).select(effects::effect).load(conn)?.into_iter().collect();
    let owners = imports.iter().flat_map(|record| (0..number(record).unwrap_or(0)).map(|_| record.id));
    let is_new = |id: i64| serde_json::to_string(&Effect::Granted(id)).is_ok_and(|effect| !known.contains(&effect));
    Ok(owners
        .zip(imported)
        .map(|(action, (line_id, id))| (action, line_id, id))
        .filter(|(.., id)| is_new(*id))
        .collect())
}
