//! Changing the books: a write for each action, and many for a task.

use serde::Serialize;

use super::context::ActionContext;
use super::handle::App;
use super::settings::Actor;
use crate::error::Result;
use crate::files::Source;
use crate::store::{self, Role, WriteTx};

/// Something that staff do in one transaction.
pub trait Action {
    const ROLE: Role;
    /// Whether its reply gains `actionId`. A reply that copies another product's API does not.
    const NAMES_ITSELF: bool = true;
    type Output: Serialize;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Self::Output>;
}

/// Work too long for one transaction, which is safe to interrupt and repeat.
pub trait Task: Sized {
    const ROLE: Role;
    type Output: Serialize;
    /// What it works on beside its parameters: a file, or nothing.
    type Input;

    fn run(self, app: &App, actor: &Actor, input: Self::Input) -> Result<Self::Output>;

    /// A task whose repeat could move money again calls `on_accept` in the write that accepts it.
    fn run_with(self, app: &App, actor: &Actor, input: Self::Input, _: OnAccept<Self>) -> Result<Self::Output> {
        self.run(app, actor, input)
    }
}

pub type OnAccept<'a, T> = &'a dyn Fn(&mut WriteTx, <T as Task>::Output) -> Result<()>;

/// A task on a file.
pub trait Upload: Task<Input = Source> {}

impl<T: Task<Input = Source>> Upload for T {}

impl App {
    /// `Ok` means committed. It returns once the jobs that the write queued have run, or cannot run now.
    pub fn write_as<T>(&self, actor: &Actor, work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<T>) -> Result<T> {
        let (result, has_queued_jobs) = self.store.write(|tx| {
            let result = self.in_context(tx, actor, work)?;
            tx.flush()?;
            Ok((result, tx.has_queued_jobs()))
        })?;
        let finish = || self.finish_jobs().and_then(|()| self.store.read(|conn| self.note_unfinished(conn)));
        if has_queued_jobs && let Err(error) = finish() {
            tracing::warn!(%error, "a job is not finished; the server or the next command goes on with it");
        }
        Ok(result)
    }

    /// Does the work and rolls it back.
    pub fn dry_run<T>(&self, actor: &Actor, work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<T>) -> Result<T> {
        // What has fallen due is no part of this work.
        self.post_due(store::now())?;
        self.store.dry_run(|tx| self.in_context(tx, actor, work))
    }

    pub(super) fn in_context<T>(
        &self,
        tx: &mut WriteTx<'_>,
        actor: &Actor,
        work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<T>,
    ) -> Result<T> {
        let settings = &self.settings.under(tx.header())?;
        tx.set_author(&actor.name);
        work(&mut ActionContext { tx, actor, settings })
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
}
