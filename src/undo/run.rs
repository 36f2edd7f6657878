//! `undo`. A large one is decided in its first write, and finished some lines at a time, by this process or the next.

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::reverse::reverse;
use crate::app::{About, ActionContext, Actor, App, Moved, Task};
use crate::error::{Error, Result};
use crate::input::{Note, request};
use crate::render::{Document, Present, Section};
use crate::store::rows::{EffectRow, UndoRow};
use crate::store::schema::{actions, effects, undos};
use crate::store::{AuditRecord, Connection, Role, load};

/// Few enough that webhooks never wait long behind one write.
const LINES_AT_ONCE: i64 = 50;
const LINES_SHOWN: usize = 1000;
const WARNINGS_SHOWN: usize = 20;

request! {
    /// Takes an action back, so that the books are as if it had never been done. Closed periods do not change.
    Undo {
        /// From `actions`.
        #[arg(value_name = "ACTION_ID")]
        id: i64,
        #[arg(long)]
        reason: Note,
        /// Shows each balance before and after, and changes nothing.
        #[arg(long)]
        #[serde(default)]
        dry_run: bool,
    }
}

#[derive(Debug, Default, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Undone {
    pub dry_run: bool,
    /// The action that is taken back, and what it was.
    pub undone: i64,
    pub detail: String,
    /// The undo's own id.
    pub action_id: Option<i64>,
    pub lines_changed: u64,
    /// The first 1,000 of them.
    pub lines: Vec<Moved>,
    /// The first 20 things to see to afterwards.
    pub warnings: Vec<String>,
}

impl Present for Undone {
    fn document(&self) -> Document {
        let verb = if self.dry_run { "Dry run: would undo" } else { "Undid" };
        let mut balances = Section::of("Balances", &self.lines).first_of(self.lines_changed);
        balances.notes.extend(self.warnings.iter().map(|warning| format!("Warning: {warning}.")));
        let title = format!("{verb} action {}", self.undone);
        Document { title, subtitle: Some(self.detail.clone()), sections: vec![balances] }
    }
}

/// What one write did: the line to go on with, if any, and its warnings.
type Step = (Option<String>, Vec<String>);

impl Task for Undo {
    const ROLE: Role = Role::Process;
    type Output = Undone;
    type Input = ();

    fn run(self, app: &App, actor: &Actor, (): ()) -> Result<Undone> {
        app.finish_work()?;
        let record = app.view(|view| undoable(view.conn, self.id))?;
        let detail = format!("{}: {}", record.action, record.detail);
        let mut undone = Undone { dry_run: self.dry_run, undone: self.id, detail, ..Undone::default() };
        let mut after: Option<String> = None;
        loop {
            let work = |cx: &mut ActionContext<'_, '_>| {
                if after.is_none() && !self.dry_run {
                    undone.action_id = Some(self.decide(cx)?);
                }
                step(cx, self.id, after.as_deref())
            };
            let ((last, warnings), moved) =
                if self.dry_run { app.dry_run(actor, work) } else { app.write_as(actor, |cx| cx.watching(work)) }?;
            undone.add(moved, warnings);
            after = last;
            if after.is_none() {
                return Ok(undone);
            }
        }
    }
}

impl Undo {
    fn decide(&self, cx: &mut ActionContext<'_, '_>) -> Result<i64> {
        let record = undoable(cx.tx.conn, self.id)?;
        let about = About { line_id: record.line_id.as_deref(), order_id: record.order_id.as_deref() };
        let detail = format!("action {}, {}: {}", record.id, record.action, record.detail);
        let undone_by = cx.record("undo", about, detail, Some(&self.reason))?.id;
        cx.tx.conn.insert([&UndoRow { action: self.id, undone_by, is_done: false }])?;
        Ok(undone_by)
    }
}

impl Undone {
    fn add(&mut self, moved: Vec<Moved>, warnings: Vec<String>) {
        let overdrawn = moved.iter().filter_map(|line| {
            let short = line.after.filter(|after| after.minor < 0 && line.before != line.after)?;
            Some(format!(
                "line {:?} is overdrawn by {}, which was spent meanwhile",
                line.upstream_id,
                short.currency.of(-short.minor)
            ))
        });
        self.warnings.extend(overdrawn.chain(warnings));
        self.warnings.truncate(WARNINGS_SHOWN);
        self.lines_changed += moved.len() as u64;
        self.lines.extend(moved);
        self.lines.truncate(LINES_SHOWN);
    }
}

fn undoable(conn: &mut Connection, id: i64) -> Result<AuditRecord> {
    let record: AuditRecord =
        actions::table.find(id).first(conn).optional()?.ok_or_else(|| Error::not_found(format!("action {id}")))?;
    if let Some(UndoRow { undone_by, .. }) = undos::table.find(id).first(conn).optional()? {
        return Err(
            Error::conflict(format!("action {id} was already undone, by action {undone_by}")).coded("already_undone")
        );
    }
    if effects::table.filter(effects::action.eq(id)).select(effects::id).first::<i64>(conn).optional()?.is_some() {
        return Ok(record);
    }
    let why = match record.action.as_str() {
        "undo" => "do what it took back again instead",
        "close" => "a closed period never changes",
        "reserve" | "end_reservation" => "end the reservation as cancelled or voided instead, or make a new one",
        "cancel_grant" => "request the credit again instead",
        "create_line" => "the line was made for the next action, and goes when that is undone",
        "erase" | "prune" => "what it removed is gone for good",
        "mark" => "0.1.0 merged it with the order's events, whose bodies are gone; adjust the line instead",
        "import" | "edit_grant" | "assign" => "0.1.0 did not keep enough to tell what it did; adjust the lines instead",
        _ => "it changed no balance",
    };
    Err(Error::conflict(format!("action {id} ({}) cannot be undone: {why}", record.action)).coded("not_undoable"))
}

/// Reverses the action's effects on the next few lines.
fn step(cx: &mut ActionContext<'_, '_>, action: i64, after: Option<&str>) -> Result<Step> {
    let rest = || effects::table.filter(effects::action.eq(action).and(effects::line_id.ge(after.unwrap_or_default())));
    let names = rest().select(effects::line_id).distinct().order(effects::line_id);
    let mut line_ids: Vec<String> = names.limit(LINES_AT_ONCE + 1).load(cx.tx.conn)?;
    let next = line_ids.get(LINES_AT_ONCE as usize).cloned();
    line_ids.truncate(LINES_AT_ONCE as usize);
    let these = rest().filter(effects::line_id.le(line_ids.last().cloned().unwrap_or_default()));
    let mut done: Vec<EffectRow> = these.clone().load(cx.tx.conn)?;
    done.sort_by_key(|done| -done.id);
    diesel::delete(these).execute(cx.tx.conn)?;
    cx.tx.load_lines(&line_ids)?;
    done.iter().try_for_each(|done| reverse(cx, done))?;
    diesel::update(undos::table.find(action)).set(undos::is_done.eq(i64::from(next.is_none()))).execute(cx.tx.conn)?;

    let staying = cx.tx.clean_up_lines(&line_ids, &cx.cause())?;
    let mut warnings: Vec<String> = staying
        .iter()
        .map(|id| format!("line {id:?} stays, in its currency, because a closed period has entries on it"))
        .collect();
    for (line_id, order_id) in load::orders_waiting_for(cx.tx.conn, &line_ids, LINES_SHOWN as i64)? {
        if cx.tx.find_line(&line_id)?.is_none() {
            warnings.push(format!(
                "order {order_id:?} spent from line {line_id:?}, and waits until that line exists again"
            ));
        }
    }
    warnings.dedup();
    for id in line_ids {
        if cx.tx.find_line(&id)?.is_some_and(|line| line.is_reposting) {
            warnings.insert(0, format!("line {id:?} has many orders, which are posted anew after the balance shown"));
        }
    }
    Ok((next, warnings))
}

impl App {
    /// Finishes the imports and undos that were cut short. Each is all or nothing.
    pub fn finish_work(&self) -> Result<()> {
        self.finish_imports(&|| {})?;
        let unfinished = || undos::table.filter(undos::is_done.eq(0)).order(undos::action);
        while let Some(undoing) = self.store.read(|conn| Ok(unfinished().first::<UndoRow>(conn).optional()?))? {
            let name = self
                .store
                .read(|conn| Ok(actions::table.find(undoing.undone_by).select(actions::author).first(conn)?))?;
            self.write_as(&Actor { name, role: Role::Process }, |cx| step(cx, undoing.action, None))?;
        }
        Ok(())
    }
}
