//! Forms for long work. A file is uploaded once and kept, so that what is confirmed is what was previewed.

use serde_json::Map;

use super::form::{SEEN, Sent, forms};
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

forms! {
    KeepFile: Role::View => keep_file,
    Import: <Import as Task>::ROLE => import,
    RecordDifferences: Role::Process => record_differences,
    Close: <Close as Task>::ROLE => close,
    Undo: <Undo as Task>::ROLE => undo,
    ResolveMany: <ResolveMany as Action>::ROLE => resolve_many,
}

/// Stores the file and opens its preview.
pub struct KeepFile;

fn keep_file(visit: &Visit<'_>) -> Result<Sent> {
    let (name, bytes) = visit.posted.file.as_ref().ok_or_else(|| Error::invalid("file", "choose one to upload"))?;
    let mut query = filled(&visit.posted.fields);
    query.push(("_file".to_owned(), visit.app.store_upload(&visit.actor, name.clone(), bytes)?));
    Ok(Sent::Done(Reply::to(links::with_query(&visit.page, &query))))
}

fn import(visit: &Visit<'_>) -> Result<Sent> {
    let import = Import { dry_run: false, ..visit.asked()? };
    let source = visit.app.stored_upload(&visit.actor, visit.posted.get("_file"))?;
    visit.perform(import, source, |imported| format!("Imported {}.", counted(imported.added, "row", "rows")))
}

pub struct RecordDifferences;

fn record_differences(visit: &Visit<'_>) -> Result<Sent> {
    let compare = Compare { record: true, ..visit.asked()? };
    let source = visit.app.stored_upload(&visit.actor, visit.posted.get("_file"))?;
    visit.perform(compare, source, |compared| compared.recorded.unwrap_or_default().to_string())
}

fn close(visit: &Visit<'_>) -> Result<Sent> {
    let close: Close = visit.sent()?;
    if !visit.posted.has(SEEN) && visit.app.view(|view| close.check(view))?.is_none() {
        return Ok(Sent::ReviewClosing(close.through));
    }
    visit.perform(close, (), |closing| format!("The books hold, and are closed through {}.", closing.through))
}

fn undo(visit: &Visit<'_>) -> Result<Sent> {
    visit.perform(visit.sent::<Undo>()?, (), |undone| format!("Action {} is undone.", undone.undone))
}

/// Resolves the ticked discrepancies, or with `_all` the whole list if it still has the length that the page showed.
fn resolve_many(visit: &Visit<'_>) -> Result<Sent> {
    let mut fields = filled(&visit.posted.fields);
    if visit.posted.has("_all") {
        let listed: Discrepancies = visit.asked()?;
        let rows = visit.app.view(|view| listed.rows(view, Slice::first(ResolveMany::MOST as i64 + 1)))?;
        if rows.len().to_string() != visit.posted.get("_count") {
            return Err(Error::conflict("the list has changed since you saw it; look again"));
        }
        fields.extend(rows.into_iter().map(|row| ("ids".to_owned(), row.id)));
    } else if !visit.posted.has("ids") {
        return Err(Error::bad_request("tick at least one discrepancy"));
    }
    let many: ResolveMany = input::read(fields, Map::new())?;
    visit.act(|cx| Ok(format!("Resolved {}.", counted(cx.act(many)?.resolved, "discrepancy", "discrepancies"))))
}
