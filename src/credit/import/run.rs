//! Adding grants from a table: all rows or none.
//!
//! A large table must not hold the write lock for long. So one commit stores its checked rows as jobs, a chunk to each.
//! That commit decides that the import happens.

use diesel::prelude::*;

use super::request::{Import, ImportMode, Imported};
use super::{plan, post};
use crate::app::{About, ActionContext, Actor, App, OnAccept, Task};
use crate::error::Result;
use crate::files::Source;
use crate::render::counted;
use crate::store::jobs::JobKind;
use crate::store::schema::actions;
use crate::store::{ActionKind, Connection, Role};

impl Task for Import {
    const ROLE: Role = Role::Process;
    type Output = Imported;
    type Input = Source;

    fn run(self, app: &App, actor: &Actor, source: Source) -> Result<Imported> {
        self.run_with(app, actor, source, &|_, _| Ok(()))
    }

    fn run_with(self, app: &App, actor: &Actor, source: Source, on_accept: OnAccept<Self>) -> Result<Imported> {
        loop {
            let (planned_on, (chunks, imported)) = app.view_after_jobs(|view| {
                let last_import = last_action(view.conn, ActionKind::Import)?;
                Ok((self.basis(view.conn)?, plan::plan(view, &source, &self, last_import)?))
            })?;
            if self.dry_run || chunks.is_empty() {
                return Ok(imported);
            }
            let accepted = app.write_after_jobs(actor, |cx| {
                if self.basis(cx.tx.db()?)? != planned_on {
                    return Ok(None);
                }
                let action_id = Some(self.accept(cx, &chunks, &imported, source.name())?);
                on_accept(cx.tx, Imported { action_id, ..imported.clone() }).map(|()| action_id)
            })?;
            if let Some(action) = accepted {
                app.require_finished(action)?;
                return Ok(Imported { action_id: Some(action), ..imported });
            }
        }
    }
}

impl Import {
    /// The actions that a plan rests on. After an undo its skipped rows may be missing, and after another import its
    /// differences may be wrong, so it is made again.
    fn basis(&self, conn: &mut Connection) -> Result<[i64; 2]> {
        let is_set = self.mode == Some(ImportMode::Set);
        Ok([last_action(conn, ActionKind::Undo)?, if is_set { last_action(conn, ActionKind::Import)? } else { 0 }])
    }

    fn accept(&self, cx: &mut ActionContext<'_, '_>, chunks: &[Vec<u8>], plan: &Imported, file: &str) -> Result<i64> {
        let mode = if self.mode == Some(ImportMode::Set) { ", setting balances" } else { "" };
        let cut_over = plan.cut_over.map(|at| format!(", as of {at}")).unwrap_or_default();
        let detail = format!("{} from {file:?}{mode}{cut_over}", counted(plan.added, "row", "rows"));
        let action = cx.record(ActionKind::Import, About::default(), detail, None)?.id;
        if let [only] = chunks {
            post::post(cx.tx, only, &cx.actor.name, post::OnConflict::Refuse)?;
        } else {
            cx.tx.queue_jobs(JobKind::Import, Some(action), None, chunks)?;
        }
        cx.tx.attach_effects(action).map(|()| action)
    }
}

/// Its id, or 0.
fn last_action(conn: &mut Connection, kind: ActionKind) -> Result<i64> {
    let all = actions::table.filter(actions::action.eq(kind.as_str())).order(actions::id.desc());
    Ok(all.select(actions::id).first(conn).optional()?.unwrap_or(0))
}
