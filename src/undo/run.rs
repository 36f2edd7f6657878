//! `undo`. A large one is decided in its first write, and a job does the rest, some lines at a time.

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::outcome::Outcome;
use super::reverse::reverse;
use crate::app::{About, ActionContext, Actor, App, Moved, Task};
use crate::error::{Error, Result};
use crate::input::{Note, request};
use crate::render::{Document, Present, Section};
use crate::store::jobs::{self, Job, JobKind};
use crate::store::rows::{EffectRow, UndoRow};
use crate::store::schema::{actions, effects, undos};
use crate::store::{ActionKind, AuditRecord, Connection, Role, load};

/// Few enough that webhooks never wait long behind one write.
const LINES_AT_ONCE: usize = 50;
const ORDERS_LOOKED_AT: i64 = 1000;

request! {
    /// Takes an action back, so that the books are as if it had never been done. Closed periods do not change.
    Undo {
        /// From `actions`.
        #[arg(value_name = "ACTION_ID")]
        id: i64;
        reason: Note,
        /// Shows each balance before and after, and changes nothing.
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

impl Task for Undo {
    const ROLE: Role = Role::Process;
    type Output = Undone;
    type Input = ();

    fn run(self, app: &App, actor: &Actor, (): ()) -> Result<Undone> {
        let record = app.view_after_jobs(|view| undoable(view.conn, self.id))?;
        let (action_id, outcome) = if self.dry_run {
            (None, self.preview(app, actor)?)
        } else {
            let undone_by = app.write_beside_failed_jobs(actor, |cx| self.accept(cx))?;
            app.require_finished(self.id)?;
            (Some(undone_by), Outcome::of(&app.store.read(|conn| Ok(undos::table.find(self.id).first(conn)?))?)?)
        };
        let (detail, lines) = (format!("{}: {}", record.action, record.detail), outcome.lines());
        let Outcome { lines_changed, warnings, .. } = outcome;
        Ok(Undone { dry_run: self.dry_run, undone: self.id, detail, action_id, lines_changed, lines, warnings })
    }
}

impl Undo {
    fn preview(&self, app: &App, actor: &Actor) -> Result<Outcome> {
        let (mut outcome, mut next) = (Outcome::default(), Some(String::new()));
        while let Some(first_line) = next {
            next = app.dry_run(actor, |cx| reverse_lines(cx, self.id, &first_line, &mut outcome))?;
        }
        Ok(outcome)
    }

    /// The first lines are reversed in this write, so that a refusal changes nothing.
    fn accept(&self, cx: &mut ActionContext<'_, '_>) -> Result<i64> {
        let record = undoable(cx.tx.db()?, self.id)?;
        let about = About { line_id: record.line_id.as_deref(), order_id: record.order_id.as_deref() };
        let detail = format!("action {}, {}: {}", record.id, record.action, record.detail);
        let undone_by = cx.record(ActionKind::Undo, about, detail, Some(&self.reason))?.id;
        // What is set aside of an import is never posted now.
        jobs::of_action(cx.tx.db()?, self.id)?.into_iter().try_for_each(|job| cx.tx.advance_job(job, None))?;
        if let Some(payload) = advance(cx, UndoRow { action: self.id, undone_by, outcome: Vec::new() }, "")? {
            cx.tx.queue_jobs(JobKind::Undo, Some(self.id), None, &[payload])?;
        }
        Ok(undone_by)
    }
}

/// One step of an undo's job, whose payload is the line to go on with.
pub fn step(cx: &mut ActionContext<'_, '_>, job: &Job) -> Result<Option<Vec<u8>>> {
    let undo = undos::table.find(job.action.unwrap_or_default()).first(cx.tx.db()?)?;
    advance(cx, undo, &String::from_utf8_lossy(&job.payload))
}

fn advance(cx: &mut ActionContext<'_, '_>, undo: UndoRow, first_line: &str) -> Result<Option<Vec<u8>>> {
    let mut outcome = Outcome::of(&undo)?;
    let next = reverse_lines(cx, undo.action, first_line, &mut outcome)?;
    cx.tx.save([&UndoRow { outcome: outcome.to_bytes()?, ..undo }])?;
    Ok(next.map(String::into_bytes))
}

fn undoable(conn: &mut Connection, id: i64) -> Result<AuditRecord> {
    let record: AuditRecord =
        actions::table.find(id).first(conn).optional()?.ok_or_else(|| Error::not_found(format!("action {id}")))?;
    if let Some(UndoRow { undone_by, .. }) = undos::table.find(id).first(conn).optional()? {
        return Err(
            Error::conflict(format!("action {id} was already undone, by action {undone_by}")).coded("already_undone")
        );
    }
    if load::has_effects(conn, id)? || !jobs::of_action(conn, id)?.is_empty() {
        return Ok(record);
    }
    let why = match record.action {
        ActionKind::Undo => "do what it took back again instead",
        ActionKind::Close => "a closed period never changes",
        ActionKind::Reserve | ActionKind::EndReservation => {
            "end the reservation as cancelled or voided instead, or make a new one"
        }
        ActionKind::CancelGrant => "request the credit again instead",
        ActionKind::CreateLine => "the line was made for the next action, and goes when that is undone",
        ActionKind::Erase | ActionKind::Prune => "what it removed is gone for good",
        ActionKind::Mark => "0.1.0 merged it with the order's events, whose bodies are gone; adjust the line instead",
        ActionKind::Import | ActionKind::EditGrant | ActionKind::Assign => {
            "0.1.0 did not keep enough to tell what it did; adjust the lines instead"
        }
        _ => "it changed no balance",
    };
    Err(Error::conflict(format!("action {id} ({}) cannot be undone: {why}", record.action)).coded("not_undoable"))
}

/// Reverses the action's effects on a few lines, and gives the line to go on with, if any.
fn reverse_lines(
    cx: &mut ActionContext<'_, '_>,
    action: i64,
    first_line: &str,
    outcome: &mut Outcome,
) -> Result<Option<String>> {
    let rest = || effects::table.filter(effects::action.eq(action).and(effects::line_id.ge(first_line)));
    let names = rest().select(effects::line_id).distinct().order(effects::line_id);
    let mut line_ids: Vec<String> = names.limit(LINES_AT_ONCE as i64 + 1).load(cx.tx.db()?)?;
    let next = line_ids.get(LINES_AT_ONCE).cloned();
    line_ids.truncate(LINES_AT_ONCE);
    let these = rest().filter(effects::line_id.le(line_ids.last().cloned().unwrap_or_default()));
    let mut rows: Vec<EffectRow> = these.clone().load(cx.tx.db()?)?;
    rows.sort_by_key(|row| -row.id);
    diesel::delete(these).execute(cx.tx.db()?)?;
    cx.tx.preload_lines(&line_ids)?;
    rows.iter().try_for_each(|row| reverse(cx, row))?;

    let stays = |id: String| format!("line {id:?} stays, in its currency, because a closed period has entries on it");
    let mut warnings: Vec<String> = cx.tx.clean_up_lines(&line_ids)?.into_iter().map(stays).collect();
    for (line, order) in load::orders_waiting_for(cx.tx.db()?, &line_ids, ORDERS_LOOKED_AT)? {
        if !cx.tx.has_line(&line)? {
            warnings.push(format!("order {order:?} spent from line {line:?}, and waits until that line exists again"));
        }
    }
    warnings.dedup();
    for id in line_ids {
        if cx.tx.find_line_mut(&id)?.is_some_and(|line| line.is_reposting) {
            warnings.insert(0, format!("line {id:?} has many orders, which are posted anew after the balance shown"));
        }
    }
    outcome.add(cx.moved()?, warnings);
    Ok(next)
}
