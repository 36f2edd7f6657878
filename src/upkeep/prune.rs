//! Removing old raw bodies. The facts that were read from them stay.

use diesel::prelude::*;

use crate::app::{About, Actor, App, Task};
use crate::error::{Error, Result};
use crate::input::{Age, request};
use crate::intake::unreadable;
use crate::ledger::Time;
use crate::render::row;
use crate::store::schema::{bodies, events};
use crate::store::{self, ActionKind, Connection, Event, Role, load};

/// Bodies removed in one write, few enough that webhooks never wait long behind it.
const CHUNK: i64 = 200;

request! {
    /// Removes the raw bodies of old events for good. The books stay as they are, and repeats are still known.
    Prune {
        /// Since the event was received, such as 90d, 18mo or 2y.
        #[arg(value_name = "AGE")]
        older_than: Age,
        /// Shows what would be removed, and removes nothing.
        #[serde(default)]
        dry_run: bool,
    }
}

row! {
    Pruned {
        dry_run: bool,
        received_before: Time,
        bodies_removed: u64,
        /// Old, but unreadable and not resolved, so the body is all the evidence there is.
        unreadable_kept: u64,
    }
}

impl Task for Prune {
    const ROLE: Role = Role::Admin;
    type Output = Pruned;
    type Input = ();

    fn run(self, app: &App, actor: &Actor, (): ()) -> Result<Pruned> {
        let before = store::now().in_zone(&app.settings.zone).checked_sub(self.older_than.0);
        let received_before = before.map_err(|error| Error::invalid("olderThan", error))?.timestamp().into();
        let mut pruned = Pruned { dry_run: self.dry_run, received_before, bodies_removed: 0, unreadable_kept: 0 };
        let mut after = Some(0);
        while let Some(number) = after {
            let old;
            (after, old) = app.store.read(|conn| pruned.next_chunk(conn, number))?;
            if !self.dry_run && !old.is_empty() {
                app.store.write(|tx| remove_bodies(tx.db()?, &old))?;
            }
        }
        if !self.dry_run && pruned.bodies_removed > 0 {
            let detail = format!("{} bodies received before {received_before}", pruned.bodies_removed);
            app.write_as(actor, |cx| cx.record(ActionKind::Prune, About::default(), detail, None))?;
        }
        Ok(pruned)
    }
}

impl Pruned {
    /// The next page's cursor, and the bodies to remove. Replayed events keep their time, so numbers say nothing of age.
    fn next_chunk(&mut self, conn: &mut Connection, after: i64) -> Result<(Option<i64>, Vec<i64>)> {
        let rest = bodies::table.filter(bodies::event.gt(after)).select(bodies::event);
        let numbers: Vec<i64> = rest.order(bodies::event).limit(CHUNK).load(conn)?;
        let mut old: Vec<Event> = events::table.filter(events::id.eq_any(&numbers)).load(conn)?;
        old.retain(|event| event.received_at < self.received_before);
        let ids: Vec<String> = old.iter().filter_map(unreadable).map(|discrepancy| discrepancy.id).collect();
        let open = load::discrepancies(conn, &ids)?.into_iter().filter(|one| one.resolved_at.is_none());
        let kept: Vec<i64> = open.filter_map(|one| one.event).collect();
        let gone: Vec<i64> = old.iter().map(|event| event.id).filter(|id| !kept.contains(id)).collect();
        self.bodies_removed += gone.len() as u64;
        self.unreadable_kept += (old.len() - gone.len()) as u64;
        Ok((numbers.last().copied(), gone))
    }
}

pub fn remove_bodies(conn: &mut Connection, numbers: &[i64]) -> Result<usize> {
    Ok(diesel::delete(bodies::table.filter(bodies::event.eq_any(numbers))).execute(conn)?)
}
