//! Bringing the books of an earlier version under today's rules, once. Each step is safe to repeat, and whatever
//! moves a balance is posted as a correction by `(upgrade)`.

use diesel::prelude::*;

use crate::app::{ActionContext, Actor, App};
use crate::error::Result;
use crate::intake::delivery::Reprocess;
use crate::intake::event_log::each_body;
use crate::ledger::{Effect, EventStatus, Reading};
use crate::store::people::Name;
use crate::store::schema::{actions, events, ledger, lines, orders};
use crate::store::{AuditRecord, Event, Header, Role, load};
use crate::{providers, undo};

const PAGE: i64 = 200;

impl App {
    pub fn upgrade(&self) -> Result<()> {
        if self.store.read(|conn| Ok(ledger::table.first::<Header>(conn)?))?.rules >= Header::RULES {
            return Ok(());
        }
        tracing::info!("upgrading the books, once; a large ledger takes some minutes");
        let imported = self.store.read(undo::stored::imported_grants)?;
        self.in_pages(0, |cx, done| {
            let page = imported.get(done..).unwrap_or_default().iter().take(PAGE as usize);
            for (action, line_id, grant) in page {
                cx.tx.add_effect(line_id, Effect::Granted(*grant));
                cx.tx.attach_effects(*action)?;
            }
            Ok(Some(done + PAGE as usize).filter(|done| *done < imported.len()))
        })?;
        self.in_pages(0, |cx, after| {
            let page: Vec<AuditRecord> =
                actions::table.filter(actions::id.gt(after)).order(actions::id).limit(PAGE).load(cx.tx.db()?)?;
            page.iter().try_for_each(|record| undo::stored::recall(cx, record))?;
            Ok(page.last().map(|record| record.id))
        })?;
        self.in_pages(0, read_again)?;
        self.in_pages(String::new(), |cx, after| {
            let rest = orders::table.filter(orders::id.gt(after)).select(orders::id);
            let mut ids: Vec<String> = rest.order(orders::id).limit(PAGE).load(cx.tx.db()?)?;
            cx.tx.post_orders(&ids)?;
            let stored = load::orders(cx.tx.db()?, &ids)?;
            cx.tx.add_names(stored.iter().flat_map(|order| Name::of_order(&order.id, &order.facts)).collect())?;
            Ok(ids.pop())
        })?;
        self.in_pages(String::new(), |cx, after| {
            let rest = lines::table.filter(lines::id.gt(after)).select(lines::id);
            let mut ids: Vec<String> = rest.order(lines::id).limit(PAGE).load(cx.tx.db()?)?;
            ids.iter().for_each(|id| cx.tx.mark_dirty(id));
            Ok(ids.pop())
        })?;
        self.store.write(|tx| tx.edit_header(|header| header.rules = Header::RULES))?;
        self.store.take_last_action();
        Ok(())
    }

    /// A write for each page, until there is no next one or another process has finished the upgrade.
    fn in_pages<K>(&self, first: K, page: impl Fn(&mut ActionContext<'_, '_>, K) -> Result<Option<K>>) -> Result<()> {
        let (actor, mut next) = (Actor { name: "(upgrade)".to_owned(), role: Role::Admin }, Some(first));
        while let Some(key) = next {
            next = self
                .write_as(&actor, |cx| if cx.tx.header().rules < Header::RULES { page(cx, key) } else { Ok(None) })?;
        }
        Ok(())
    }
}

/// Today's reader may learn more from a body than the one that first read it.
fn read_again(cx: &mut ActionContext<'_, '_>, after: i64) -> Result<Option<i64>> {
    let page: Vec<Event> =
        events::table.filter(events::id.gt(after)).order(events::id).limit(PAGE).load(cx.tx.db()?)?;
    let (mut news, mut understood, mode) = (Vec::new(), Vec::new(), cx.tx.header().mode);
    let read = |event: &Event, body: Vec<u8>| {
        match (providers::of_format(&event.format).read(&body, mode, event.received_at).reading, event.status) {
            (Reading::Order { order_id, facts, .. }, EventStatus::Applied) => news.push((event.id, order_id, *facts)),
            (Reading::Order { .. }, EventStatus::Ignored) => understood.push(event.id),
            _ => {}
        }
        Ok(())
    };
    each_body(cx.tx.db()?, &page, |event| event.id, read)?;
    cx.tx.preload_orders(news.iter().map(|(_, id, facts)| (id, facts)))?;
    for (event, order_id, facts) in news {
        cx.tx.merge_and_post(&order_id, facts, Some(event))?;
    }
    understood.into_iter().try_for_each(|number| cx.act(Reprocess { number }).map(drop))?;
    Ok(page.last().map(|event| event.id))
}
