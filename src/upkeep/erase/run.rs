//! The steps of an erasure, in an order that is safe to interrupt.

use diesel::prelude::*;

use super::pages::PAGE;
use super::subject::{DataSubject, Erase};
use super::{people, traces};
use crate::app::{About, ActionContext, Actor, App, Task};
use crate::error::Result;
use crate::ledger::OrderFacts;
use crate::render::row;
use crate::store::load::among;
use crate::store::schema::{events, previews};
use crate::store::{ActionKind, Role};
use crate::upkeep::prune::remove_bodies;

const ORDERS_AT_ONCE: usize = 20;

row! {
    Erased {
        dry_run: bool,
        orders: Vec<String>,
        lines: Vec<String>,
        /// Ignored or unreadable events, whose bodies go too.
        other_events: u64,
        notes: u64,
        /// Kept for an `Idempotency-Key`.
        replies: u64,
        warning: Option<String>,
    }
}

impl Task for Erase {
    const ROLE: Role = Role::Admin;
    type Output = Erased;
    type Input = ();

    fn run(self, app: &App, actor: &Actor, (): ()) -> Result<Erased> {
        app.finish_jobs()?;
        let subject = DataSubject::find(app, &self)?;
        if !self.dry_run {
            // First, because a job that is tried again would post its notes after the others were erased.
            app.write_beside_failed_jobs(actor, |cx| traces::jobs(cx.tx, &subject))?;
        }
        let mut erased = Erased {
            dry_run: self.dry_run,
            orders: subject.orders.iter().cloned().collect(),
            lines: subject.lines.iter().cloned().collect(),
            other_events: subject.events.len() as u64,
            notes: traces::notes(app, &subject, self.dry_run)? + people::notes(app, &subject, self.dry_run)?,
            replies: traces::replies(app, &subject, self.dry_run)?,
            warning: None,
        };
        if self.dry_run {
            return Ok(erased);
        }
        traces::outbox(app, &subject)?;
        for numbers in subject.events.chunks(PAGE as usize) {
            app.store.write(|tx| traces::events(tx, &subject, numbers))?;
        }
        let names = people::Names::of(app, &subject)?;
        for order_ids in subject.orders_in_erasure_order().chunks(ORDERS_AT_ONCE) {
            app.write_as(actor, |cx| names.erase(cx.tx, order_ids).and_then(|()| erase_orders(cx, order_ids)))?;
        }
        app.write_as(actor, |cx| {
            people::details(cx.tx, &subject)?;
            // An uploaded workbook cannot be searched, and is soon uploaded again.
            diesel::delete(previews::table).execute(cx.tx.db()?)?;
            let Erased { orders, other_events, notes, .. } = &erased;
            let detail = format!("{} orders, {other_events} other events and {notes} notes", orders.len());
            let reason = self.reason.as_deref().map(|why| subject.unless_named(why));
            cx.record(ActionKind::Erase, About::default(), detail, reason)
        })?;
        let advice = "fragments can remain in the database's unused space until `riverledger compact` is run";
        erased.warning = match app.store.compact_if_quick() {
            Ok(done) => (!done).then(|| advice.to_owned()),
            Err(error) => Some(format!("{advice} ({error})")),
        };
        Ok(erased)
    }
}

fn erase_orders(cx: &mut ActionContext<'_, '_>, order_ids: &[String]) -> Result<()> {
    let news = OrderFacts { erased: true, ..OrderFacts::default() };
    cx.tx.preload_orders(order_ids.iter().map(|id| (id, &news)))?;
    for id in order_ids {
        if cx.tx.merge_and_post(id, news.clone(), None)? {
            cx.record(ActionKind::Erase, About::order(id), "personal data erased".to_owned(), None)?;
        }
    }
    let numbers: Vec<i64> = among!(cx.tx.db()?, events::order_id, order_ids, select(events::id));
    numbers.chunks(PAGE as usize).try_for_each(|numbers| remove_bodies(cx.tx.db()?, numbers).map(drop))
}
