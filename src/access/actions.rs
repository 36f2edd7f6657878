//! Who did what, when and why.

use std::collections::BTreeSet;

use diesel::dsl::exists;
use diesel::prelude::*;

use crate::app::{Listing, Slice, View, by_number, converted, narrowed};
use crate::error::{Error, Result};
use crate::input::{Day, Id, period, request};
use crate::ledger::Time;
use crate::render::row;
use crate::store::load::{among, distinct};
use crate::store::rows::UndoRow;
use crate::store::schema::{effects, undos};
use crate::store::{ActionKind, AuditRecord, schema::actions};

row! {
    ActionRow {
        id: i64,
        at: Time,
        author: String,
        #[schemars(with = "String")]
        action: ActionKind,
        upstream_id: Option<String>,
        order_id: Option<String>,
        detail: String,
        note: Option<String>,
        /// The action that took it back.
        undone_by: Option<i64>;
        undoable: bool,
    }
}

impl From<AuditRecord> for ActionRow {
    fn from(AuditRecord { id, at, author, action, line_id, order_id, detail, note }: AuditRecord) -> Self {
        Self { id, at, author, action, upstream_id: line_id, order_id, detail, note, undone_by: None, undoable: false }
    }
}

request! {
    /// Lists what staff and API callers did, with when and why.
    #[derive(Default)]
    Actions {
        #[arg(long = "line")]
        upstream_id: Option<Id>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        author: Option<Id>,
        /// Only this kind, such as add_credit or import.
        #[arg(value_name = "KIND")]
        action: Option<Id>,
        from: Option<Day>,
        to: Option<Day>,
        #[serde(default)]
        newest_first: bool,
    }
}

impl Listing for Actions {
    type Row = ActionRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<ActionRow>> {
        let period = period(self.from, self.to, view.zone)?;
        let query = narrowed!(actions,
            id = self.upstream_id.as_deref() => actions::line_id.eq(id),
            id = self.order_id.as_deref() => actions::order_id.eq(id),
            name = self.author.as_deref() => actions::author.eq(name),
            kind = self.action.as_deref() => actions::action.eq(kind),
            _ = self.from.or(self.to) => actions::at.ge(period.start.0).and(actions::at.lt(period.end.0)),
        );
        let records = by_number!(query, actions::id, slice, self.newest_first).load(view.conn)?;
        view.with_undos(records)
    }
}

impl View<'_> {
    pub fn action(&mut self, id: i64) -> Result<ActionRow> {
        let records = actions::table.find(id).load(self.conn)?;
        self.with_undos(records)?.pop().ok_or_else(|| Error::not_found(format!("action {id}")))
    }

    /// The latest that name these lines or changed them, as an import does. Newest first.
    pub fn actions_on(&mut self, line_ids: &[String], limit: i64) -> Result<Vec<ActionRow>> {
        let mut ids: Vec<i64> = among!(self.conn, effects::line_id, line_ids, select(effects::action));
        ids.extend::<Vec<i64>>(among!(self.conn, actions::line_id, line_ids, select(actions::id)));
        let latest: Vec<i64> = BTreeSet::from_iter(ids).into_iter().rev().take(limit as usize).collect();
        let records = actions::table.filter(actions::id.eq_any(latest)).order(actions::id.desc()).load(self.conn)?;
        self.with_undos(records)
    }

    pub fn authors(&mut self) -> Result<Vec<String>> {
        distinct!(self.conn, actions::author)
    }

    pub fn kinds_of_action(&mut self) -> Result<Vec<ActionKind>> {
        let kinds: Result<Vec<String>> = distinct!(self.conn, actions::action);
        kinds?.iter().map(|kind| kind.parse().map_err(Error::internal)).collect()
    }

    fn with_undos(&mut self, records: Vec<AuditRecord>) -> Result<Vec<ActionRow>> {
        let mut rows: Vec<ActionRow> = converted(records);
        let ids: Vec<i64> = rows.iter().map(|row| row.id).collect();
        let undone: Vec<UndoRow> = undos::table.filter(undos::action.eq_any(&ids)).load(self.conn)?;
        // An import has an effect for each row, and one is enough to tell.
        let has_effects = exists(effects::table.filter(effects::action.eq(actions::id)));
        let reversible: Vec<i64> =
            actions::table.filter(actions::id.eq_any(&ids).and(has_effects)).select(actions::id).load(self.conn)?;
        for row in &mut rows {
            row.undone_by = undone.iter().find(|undoing| undoing.action == row.id).map(|undoing| undoing.undone_by);
            row.undoable = row.undone_by.is_none() && reversible.contains(&row.id);
        }
        Ok(rows)
    }
}
