//! Changing the books: a write for each action, and many for a task.

use serde::Serialize;

use super::handle::App;
use super::settings::{Actor, Settings};
use super::view::View;
use crate::error::Result;
use crate::files::Source;
use crate::ledger::{Cause, Time};
use crate::store::{AuditRecord, Role, WriteTx};

/// Something that staff do in one transaction.
pub trait Action {
    const ROLE: Role;
    /// Whether its reply gains `actionId`. One in another product's shape does not.
    const NAMES_ITSELF: bool = true;
    type Output: Serialize;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Self::Output>;
}

/// Work too long for one transaction, which is safe to interrupt and repeat.
pub trait Task {
    const ROLE: Role;
    type Output: Serialize;
    /// What it works on beside its parameters: a file, or nothing.
    type Input;

    fn run(self, app: &App, actor: &Actor, input: Self::Input) -> Result<Self::Output>;
}

/// A task on a file.
pub trait Upload: Task<Input = Source> {}

impl<T: Task<Input = Source>> Upload for T {}

/// One actor's transaction.
pub struct ActionContext<'a, 'b> {
    pub tx: &'a mut WriteTx<'b>,
    pub actor: &'a Actor,
    pub settings: &'a Settings,
}

/// What a deed was done to.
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

impl App {
    pub fn write_as<T>(&self, actor: &Actor, work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<T>) -> Result<T> {
        self.store.write(|tx| {
            let settings = &self.settings.under(&tx.header)?;
            work(&mut ActionContext { tx, actor, settings })
        })
    }

    pub fn act<A: Action>(&self, actor: &Actor, action: A) -> Result<A::Output> {
        self.write_as(actor, |cx| cx.act(action))
    }

    pub fn perform<T: Task>(&self, actor: &Actor, task: T, input: T::Input) -> Result<T::Output> {
        actor.require(T::ROLE)?;
        task.run(self, actor, input)
    }
}

impl ActionContext<'_, '_> {
    pub fn act<A: Action>(&mut self, action: A) -> Result<A::Output> {
        self.actor.require(A::ROLE)?;
        action.apply(self)
    }

    pub fn now(&self) -> Time {
        self.tx.moment.now
    }

    pub fn cause(&self) -> Cause {
        Cause { event: None, author: Some(self.actor.name.clone()) }
    }

    /// Records who did what, when and why, with the effects that were noted since the last record.
    pub fn record(
        &mut self,
        action: &str,
        about: About<'_>,
        detail: String,
        note: Option<&str>,
    ) -> Result<AuditRecord> {
        let record = AuditRecord {
            id: self.tx.next_id::<AuditRecord>()?,
            at: self.now(),
            author: self.actor.name.clone(),
            action: action.to_owned(),
            line_id: about.line_id.map(str::to_owned),
            order_id: about.order_id.map(str::to_owned),
            detail,
            note: note.map(str::to_owned),
        };
        self.tx.conn.insert([&record])?;
        self.tx.recorded = Some(record.id);
        self.tx.attach_effects(record.id)?;
        Ok(record)
    }

    /// Reads the books with this transaction's work in them.
    pub fn view(&mut self) -> Result<View<'_>> {
        self.tx.save()?;
        Ok(View::new(self.tx.conn, self.settings, self.tx.moment.now))
    }
}
