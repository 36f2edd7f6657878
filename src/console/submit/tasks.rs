//! Forms for long work. A file is uploaded once and kept, so that what is confirmed is what was previewed.

use serde_json::Map;

use super::form::{Entry, SEEN, Sent, Submit, entry};
use crate::accounting::discrepancies::Discrepancies;
use crate::accounting::resolve::ResolveMany;
use crate::accounting::{Close, Compare};
use crate::app::{Action, Listing, Slice, Task};
use crate::console::visit::{Visit, filled};
use crate::console::{links, reply::Reply};
use crate::credit::Import;
use crate::error::{Error, Result};
use crate::http::input;
use crate::render::counted;
use crate::store::Role;
use crate::undo::Undo;

pub const ALL: &[Entry] = &[
    entry::<KeepFile>(),
    entry::<Import>(),
    entry::<RecordDifferences>(),
    entry::<Close>(),
    entry::<Undo>(),
    entry::<ResolveMany>(),
];

/// Stores the file and opens its preview.
pub struct KeepFile;

impl Submit for KeepFile {
    const NAME: &'static str = "KeepFile";
    const ROLE: Role = Role::View;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let (name, bytes) = visit.posted.file.as_ref().ok_or_else(|| Error::invalid("file", "choose one to upload"))?;
        let mut query = filled(&visit.posted.fields);
        query.push(("_file".to_owned(), visit.app.store_upload(&visit.actor, name.clone(), bytes)?));
        Ok(Sent::Done(Reply::to(links::with_query(&visit.page, &query))))
    }
}

impl Submit for Import {
    const NAME: &'static str = "Import";
    const ROLE: Role = <Self as Task>::ROLE;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let import = Self { dry_run: false, ..visit.asked()? };
        let source = visit.app.stored_upload(&visit.actor, visit.posted.get("_file"))?;
        visit.perform(import, source, |imported| format!("Imported {}.", counted(imported.added, "row", "rows")))
    }
}

pub struct RecordDifferences;

impl Submit for RecordDifferences {
    const NAME: &'static str = "RecordDifferences";
    const ROLE: Role = Role::Process;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let compare = Compare { record: true, ..visit.asked()? };
        let source = visit.app.stored_upload(&visit.actor, visit.posted.get("_file"))?;
        visit.perform(compare, source, |compared| compared.recorded.unwrap_or_default().to_string())
    }
}

impl Submit for Close {
    const NAME: &'static str = "Close";
    const ROLE: Role = <Self as Task>::ROLE;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let close: Self = visit.sent()?;
        if !visit.posted.has(SEEN) && visit.app.view(|view| close.check(view))?.is_none() {
            return Ok(Sent::ReviewClosing(close.through));
        }
        visit.perform(close, (), |closing| format!("The books hold, and are closed through {}.", closing.through))
    }
}

impl Submit for Undo {
    const NAME: &'static str = "Undo";
    const ROLE: Role = <Self as Task>::ROLE;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        visit.perform(visit.sent::<Self>()?, (), |undone| format!("Action {} is undone.", undone.undone))
    }
}

impl Submit for ResolveMany {
    const NAME: &'static str = "ResolveMany";
    const ROLE: Role = <Self as Action>::ROLE;

    /// Those that are ticked, or with `_all` the whole list, if it is as long as the page said.
    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let mut fields = filled(&visit.posted.fields);
        if visit.posted.has("_all") {
            let listed: Discrepancies = visit.asked()?;
            let rows = visit.app.view(|view| listed.rows(view, Slice::first(Self::MOST as i64 + 1)))?;
            if rows.len().to_string() != visit.posted.get("_count") {
                return Err(Error::conflict("the list has changed since you saw it; look again"));
            }
            fields.extend(rows.into_iter().map(|row| ("ids".to_owned(), row.id)));
        } else if !visit.posted.has("ids") {
            return Err(Error::bad_request("tick at least one discrepancy"));
        }
        let many: Self = input::read(fields, Map::new())?;
        visit.act(|cx| Ok(format!("Resolved {}.", counted(cx.act(many)?.resolved, "discrepancy", "discrepancies"))))
    }
}
