//! What a person leaves outside their orders: notes, kept replies, messages, and events that were not applied.

use diesel::prelude::*;
use serde_json::Value;

use super::pages::{after, pages};
use super::subject::{DataSubject, ERASED};
use crate::app::App;
use crate::credit::import;
use crate::error::Result;
use crate::intake::unreadable;
use crate::store::jobs::{Job, JobKind};
use crate::store::schema::{actions, debits, discrepancies, events, grants, jobs, messages, replies, reservations};
use crate::store::{Event, Message, StoredReply, WriteTx, load};
use crate::upkeep::prune::remove_bodies;

/// The fields of a reply that hold personal data or free text have one of these in their names.
const PERSONAL: [&str; 7] = ["name", "email", "instructions", "note", "reason", "comment", "resolution"];

/// A note's key, line, order and text.
type Noted<K> = (K, Option<String>, Option<String>, Option<String>);

impl DataSubject {
    /// Whether a text about a line or an order is still to be erased.
    fn owns(&self, line_id: &Option<String>, order_id: &Option<String>, text: &Option<String>) -> bool {
        let is_theirs = line_id.as_ref().is_some_and(|id| self.lines.contains(id))
            || order_id.as_ref().is_some_and(|id| self.orders.contains(id));
        text.as_ref().is_some_and(|text| text != ERASED && (is_theirs || self.is_named_in(text.as_bytes())))
    }

    fn is_identified_by(&self, field: &str, value: &Value) -> bool {
        let ids = match field {
            "orderId" | "order_id" => &self.orders,
            "upstreamId" => &self.lines,
            "customerId" | "customer_id" => &self.customers,
            _ => return false,
        };
        ids.contains(&value.as_str().map_or_else(|| value.to_string(), str::to_owned))
    }

    /// Empties the personal fields of every object that is about them.
    fn scrub(&self, json: &mut Value, is_theirs: bool) {
        match json {
            Value::String(text) if self.is_named_in(text.as_bytes()) => ERASED.clone_into(text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.scrub(item, is_theirs)),
            Value::Object(fields) => {
                let is_theirs = is_theirs || fields.iter().any(|(name, value)| self.is_identified_by(name, value));
                for (name, value) in fields {
                    if is_theirs && PERSONAL.iter().any(|word| name.to_lowercase().contains(word)) {
                        *value = Value::Null;
                    }
                    self.scrub(value, is_theirs);
                }
            }
            _ => {}
        }
    }
}

/// Erases the notes on their lines and orders, and any other that has their address. Gives how many.
pub fn notes(app: &App, subject: &DataSubject, dry_run: bool) -> Result<u64> {
    let mut count = 0;
    macro_rules! erase {
        ($table:ident::$note:ident, $key:ty, $order_id:expr) => {
            let erase = |page: Vec<Noted<$key>>| {
                let owned = page.into_iter().filter(|(_, line_id, order_id, note)| subject.owns(line_id, order_id, note));
                let ids: Vec<$key> = owned.map(|(id, ..)| id).collect();
                count += ids.len() as u64;
                if !dry_run && !ids.is_empty() {
                    let update = diesel::update($table::table.filter($table::id.eq_any(ids)));
                    app.store.write(|tx| Ok(update.set($table::$note.eq(ERASED)).execute(tx.db()?)?))?;
                }
                Ok(())
            };
            let page =
                after!($table::id: $key, select(($table::id, $table::line_id.nullable(), $order_id, $table::$note)));
            pages(app, page, |row: &Noted<$key>| row.0.to_owned(), erase)?;
        };
    }
    let no_order = || diesel::dsl::sql::<diesel::sql_types::Nullable<diesel::sql_types::Text>>("NULL");
    erase!(grants::note, i64, no_order());
    erase!(debits::note, i64, no_order());
    erase!(reservations::note, i64, reservations::order_id);
    erase!(actions::note, i64, actions::order_id);
    erase!(discrepancies::resolution, String, discrepancies::order_id);
    Ok(count)
}

/// A reply is emptied and not removed: without it, a repeat of its request would move money a second time.
pub fn replies(app: &App, subject: &DataSubject, dry_run: bool) -> Result<u64> {
    let mut count = 0;
    let erase = |page: Vec<StoredReply>| {
        let mut changed = Vec::new();
        // The readiness probe's row has no body.
        for reply in page.into_iter().filter(|reply| !reply.body.is_empty()) {
            let before: Value = serde_json::from_str(&reply.body)?;
            let mut scrubbed = before.clone();
            subject.scrub(&mut scrubbed, false);
            changed.extend((scrubbed != before).then(|| StoredReply { body: scrubbed.to_string(), ..reply }));
        }
        count += changed.len() as u64;
        if dry_run || changed.is_empty() { Ok(()) } else { app.store.write(|tx| tx.save(&changed)) }
    };
    pages(app, after!(replies::id: String), |reply: &StoredReply| reply.id.clone(), erase)?;
    Ok(count)
}

/// A message without its address is skipped when it is to be sent. A mail server's refusal may quote the address.
pub fn outbox(app: &App, subject: &DataSubject) -> Result<()> {
    let erase = |page: Vec<Message>| {
        let owned = |text: fn(&Message) -> &Option<String>| -> Vec<i64> {
            page.iter().filter(|one| subject.owns(&one.line_id, &one.order_id, text(one))).map(|one| one.id).collect()
        };
        let (emails, problems) = (owned(|one| &one.email), owned(|one| &one.problem));
        if emails.is_empty() && problems.is_empty() {
            return Ok(());
        }
        app.store.write(|tx| {
            let of = |ids| diesel::update(messages::table.filter(messages::id.eq_any(ids)));
            of(emails).set(messages::email.eq(None::<String>)).execute(tx.db()?)?;
            of(problems).set(messages::problem.eq(ERASED)).execute(tx.db()?)?;
            Ok(())
        })
    };
    pages(app, after!(messages::id: i64), |message: &Message| message.id, erase)
}

/// The rows of an import that is set aside have notes too.
pub fn jobs(tx: &mut WriteTx<'_>, subject: &DataSubject) -> Result<()> {
    let erase = |line_id: &str, note: &mut Option<String>| {
        if subject.owns(&Some(line_id.to_owned()), &None, note) {
            *note = Some(ERASED.to_owned());
        }
    };
    for job in jobs::table.filter(jobs::kind.eq(JobKind::Import.as_str())).load::<Job>(tx.db()?)? {
        match import::edit_notes(&job, erase) {
            Ok(payload) => tx.save([&Job { payload, ..job }])?,
            Err(error) => tracing::warn!(%error, "the rows of {job} are unreadable; undo it to remove them"),
        }
    }
    Ok(())
}

/// Removes their bodies. An unreadable one keeps its discrepancy, without what its problem quotes from the body.
pub fn events(tx: &mut WriteTx<'_>, subject: &DataSubject, numbers: &[i64]) -> Result<()> {
    let conn = tx.db()?;
    remove_bodies(conn, numbers)?;
    let mut rows: Vec<Event> = events::table.filter(events::id.eq_any(numbers)).load(conn)?;
    let unquoted = |problem: &mut String| {
        let cut = problem.split_once('"').map(|(before, _)| format!("{before}{ERASED}"));
        *problem = subject.unless_named(cut.as_ref().unwrap_or(problem)).to_owned();
    };
    let ids: Vec<String> = rows.iter().filter_map(unreadable).map(|discrepancy| discrepancy.id).collect();
    let mut found = load::discrepancies(conn, &ids)?;
    rows.iter_mut().filter_map(|event| event.problem.as_mut()).for_each(unquoted);
    found.iter_mut().filter_map(|discrepancy| discrepancy.detail.as_mut()).for_each(unquoted);
    tx.save(&rows)?;
    tx.save(&found)
}
