//! One actor's transaction.

use super::settings::{Actor, Settings};
use super::view::View;
use crate::error::Result;
use crate::ledger::{Currency, Money, Time};
use crate::render::row;
use crate::store::{ActionKind, AuditRecord, WriteTx};

pub struct ActionContext<'a, 'b> {
    pub tx: &'a mut WriteTx<'b>,
    pub actor: &'a Actor,
    pub settings: &'a Settings,
}

/// What an action was done to.
#[derive(Debug, Clone, Copy, Default)]
pub struct About<'a> {
    pub line_id: Option<&'a str>,
    pub order_id: Option<&'a str>,
}

impl<'a> About<'a> {
    pub fn line(id: &'a str) -> Self {
        Self { line_id: Some(id), order_id: None }
    }

    pub fn order(id: &'a str) -> Self {
        Self { line_id: None, order_id: Some(id) }
    }
}

row! {
    /// A line's balance on either side of a change. It has none where the line does not exist.
    Moved { upstream_id: String, before: Option<Money>, after: Option<Money>, currency: Currency }
}

impl ActionContext<'_, '_> {
    pub fn now(&self) -> Time {
        self.tx.now()
    }

    /// Records who did what, when and why, with the effects that were noted since the last record.
    pub fn record(
        &mut self,
        action: ActionKind,
        about: About<'_>,
        detail: String,
        note: Option<&str>,
    ) -> Result<AuditRecord> {
        let record = AuditRecord {
            id: self.tx.next_id::<AuditRecord>()?,
            at: self.now(),
            author: self.actor.name.clone(),
            action,
            line_id: about.line_id.map(str::to_owned),
            order_id: about.order_id.map(str::to_owned),
            detail,
            note: note.map(str::to_owned),
        };
        self.tx.record(&record).map(|()| record)
    }

    /// Reads the books with this transaction's work in them.
    pub fn view(&mut self) -> Result<View<'_>> {
        let now = self.now();
        Ok(View::new(self.tx.flush()?, self.settings, now))
    }

    /// The lines that this transaction has changed.
    pub fn moved(&mut self) -> Result<Vec<Moved>> {
        let moved = self.tx.moved_lines()?.into_iter().filter_map(|(upstream_id, [before, after])| {
            Some(Moved { upstream_id, before, after, currency: after.or(before)?.currency })
        });
        Ok(moved.collect())
    }
}
