//! Seeing what a write would do to the balances, without keeping it.

use super::action::ActionContext;
use super::handle::App;
use super::settings::Actor;
use crate::error::Result;
use crate::ledger::{Currency, Money};
use crate::render::row;

row! {
    /// A line's balance on either side of a change. It has none where the line does not exist.
    Moved { upstream_id: String, before: Option<Money>, after: Option<Money>, currency: Currency }
}

impl App {
    /// Does the work and rolls it back.
    pub fn dry_run<T>(
        &self,
        actor: &Actor,
        work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<T>,
    ) -> Result<(T, Vec<Moved>)> {
        // Posts what has fallen due, which is no part of this work.
        self.view(|_| Ok(()))?;
        self.store.dry_run(|tx| {
            let settings = &self.settings.under(&tx.header)?;
            ActionContext { tx, actor, settings }.watching(work)
        })
    }
}

impl ActionContext<'_, '_> {
    /// Gives the work's result, and the lines that it changed.
    pub fn watching<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, Vec<Moved>)> {
        self.tx.moved = Some(Default::default());
        let result = work(self)?;
        self.tx.save()?;
        let moved = self.tx.moved.take().into_iter().flatten().filter_map(|(upstream_id, [before, after])| {
            Some(Moved { upstream_id, before, after, currency: after.or(before)?.currency })
        });
        Ok((result, moved.collect()))
    }
}
