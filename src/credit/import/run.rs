//! Adding grants from a table: all rows or none.
//!
//! A large table must not hold the write lock for long. So its checked rows are stored in one commit, which
//! decides that it happens, and are then posted a chunk at a time, by this process or the next to look.

use diesel::prelude::*;

use super::request::{Import, ImportMode, Imported};
use super::{plan, post};
use crate::app::{About, Actor, App, Task};
use crate::error::{Error, ErrorKind, Result};
use crate::files::Source;
use crate::render::counted;
use crate::store::schema::{actions, import_chunks};
use crate::store::{Connection, ImportChunk, Pace, Role, WriteTx};

impl Task for Import {
    const ROLE: Role = Role::Process;
    type Output = Imported;
    type Input = Source;

    fn run(self, app: &App, actor: &Actor, source: Source) -> Result<Imported> {
        self.run_with(app, actor, &source, &|| {})
    }
}

impl Import {
    /// Calls `progress` for each chunk that is checked or posted.
    pub fn run_with(self, app: &App, actor: &Actor, source: &Source, progress: &dyn Fn()) -> Result<Imported> {
        let is_set = self.mode == Some(ImportMode::Set);
        let last = if is_set { app.store.read(last_import)? } else { 0 };
        if !self.dry_run {
            app.finish_imports(progress)?;
        }
        let (chunks, imported) = app.view(|view| plan::plan(view, source, &self, last, progress))?;
        if self.dry_run || chunks.is_empty() {
            return Ok(imported);
        }
        let action = app.write_as(actor, |cx| {
            // The differences were worked out from balances that the other import may have changed.
            if is_set && last_import(cx.tx.conn)? != last {
                return Err(Error::conflict(
                    "nothing was imported, because another import began meanwhile; run it again",
                ));
            }
            let mode = if is_set { ", setting balances" } else { "" };
            let cut_over = imported.cut_over.map(|at| format!(", as of {at}")).unwrap_or_default();
            let detail = format!("{} from {:?}{mode}{cut_over}", counted(imported.added, "row", "rows"), source.name());
            let (action, is_whole) = (cx.record("import", About::default(), detail, None)?.id, chunks.len() == 1);
            for compressed in chunks {
                let chunk =
                    ImportChunk { id: cx.tx.next_id::<ImportChunk>()?, author: actor.name.clone(), compressed, action };
                if is_whole {
                    post::post(cx.tx, &chunk, post::CHUNK, post::OnConflict::Refuse)
                } else {
                    cx.tx.conn.insert([&chunk])
                }?;
            }
            Ok(action)
        })?;
        app.finish_imports(progress)
            .map_err(|error| error.context("the import is accepted but not all posted; run it again"))?;
        Ok(Imported { action_id: Some(action), ..imported })
    }
}

impl App {
    /// Posts what is left of accepted imports.
    pub fn finish_imports(&self, progress: &dyn Fn()) -> Result<()> {
        let mut pace = Pace::default();
        while self.store.read(|conn| conn.largest("import_chunks", "id"))? > 0 {
            let mut taken = None;
            let posted = self.store.write(|tx| {
                taken = import_chunks::table.order(import_chunks::id).first::<ImportChunk>(tx.conn).optional()?;
                let Some(chunk) = &taken else { return Ok(()) };
                remove(tx, chunk)?;
                let most = pace.of_turn(tx, post::CHUNK)?;
                post::post(tx, chunk, most, post::OnConflict::Record)
            });
            match (posted, taken) {
                // Every command finishes imports first, so a chunk that can never post must not stay.
                (Err(why), Some(chunk)) if why.kind == ErrorKind::BadRequest => self
                    .store
                    .write(|tx| if remove(tx, &chunk)? { post::leave_all_out(tx, &chunk, &why) } else { Ok(()) }),
                (posted, _) => posted,
            }?;
            progress();
            pace.give_way();
        }
        Ok(())
    }
}

/// The id of its action, or 0.
fn last_import(conn: &mut Connection) -> Result<i64> {
    let imports = actions::table.filter(actions::action.eq("import")).order(actions::id.desc());
    Ok(imports.select(actions::id).first(conn).optional()?.unwrap_or(0))
}

/// Whether it was still there.
fn remove(tx: &mut WriteTx<'_>, chunk: &ImportChunk) -> Result<bool> {
    let same = import_chunks::table.find(chunk.id).filter(import_chunks::compressed.eq(&chunk.compressed));
    Ok(diesel::delete(same).execute(tx.conn)? > 0)
}
