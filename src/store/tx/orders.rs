//! Orders in a transaction: adding to their facts, and posting the difference that this makes.

use std::collections::{BTreeSet, HashMap};

use diesel::prelude::*;

use super::write_tx::{CachedOrder, WriteTx, missing};
use crate::error::Result;
use crate::ledger::{Cause, Line, OrderBooks, OrderContext, OrderFacts, Reported, Reservation, difference, reconcile};
use crate::store::connection::Connection;
use crate::store::people::Name;
use crate::store::prefetch::{Prefetch, prefetched};
use crate::store::record::Writes;
use crate::store::rows::{Memo, MentionRow, Order, Source};
use crate::store::schema::{orders, sources};
use crate::store::{load, names};

impl OrderContext for WriteTx<'_> {
    fn line(&self, id: &str) -> Option<&Line> {
        Some(&self.lines.get(id)?.as_ref().filter(|cached| !cached.line.pending_delete)?.line)
    }

    fn orders_with(&self, source_id: &str) -> Vec<(&str, &OrderFacts)> {
        let ids = self.listed_by.get(source_id).into_iter().flatten();
        ids.filter_map(|id| Some((id.as_str(), &self.orders.get(id)?.facts))).collect()
    }

    fn reserved_on(&self, reservation: i64) -> Option<&str> {
        self.reservations.lines.get(&reservation)?.as_deref()
    }
}

/// Orders with everything that their books depend on, loaded to be checked and not changed.
pub struct OrderSnapshot<'a>(WriteTx<'a>);

impl<'a> OrderSnapshot<'a> {
    pub fn load(conn: &'a mut Connection, order_ids: &[String]) -> Result<Self> {
        let mut tx = WriteTx::new(conn, Prefetch::default())?;
        tx.load_orders(order_ids)?;
        Ok(Self(tx))
    }

    /// An order's facts, what the books show, and what they should.
    pub fn compare(&self, order_id: &str) -> Option<(&OrderFacts, &OrderBooks, OrderBooks)> {
        let order = self.0.orders.get(order_id)?;
        Some((&order.facts, &order.books, reconcile(order_id, &order.facts, &self.0)))
    }

    /// The stored reservations that disagree with the orders that name them.
    pub fn wrong_reservations(&mut self, stored: Vec<Reservation>) -> Result<Vec<i64>> {
        let pairs = self.0.follow_orders(stored)?.into_iter();
        Ok(pairs.filter(|[stored, wanted]| stored != wanted).map(|[stored, _]| stored.id).collect())
    }

    pub fn into_facts(self) -> HashMap<String, OrderFacts> {
        self.0.orders.into_iter().map(|(id, order)| (id, order.facts)).collect()
    }
}

impl WriteTx<'_> {
    /// Takes orders with new facts about them. It also loads the orders that share a source, and all their lines.
    pub fn preload_orders<'k>(
        &mut self,
        news: impl Iterator<Item = (&'k String, &'k OrderFacts)> + Clone,
    ) -> Result<()> {
        let mut order_ids: Vec<String> = news.clone().map(|(id, _)| id.clone()).collect();
        let mut source_ids = missing(&self.listed_by, news.clone().flat_map(|(_, facts)| facts.sources.keys()));
        let mut line_ids: Vec<String> = news.clone().flat_map(|(_, facts)| facts.line_ids()).cloned().collect();
        let mut reservations: Vec<i64> = news.clone().flat_map(|(_, facts)| facts.reservation_ids()).collect();
        let mut sessions: Vec<String> = news.flat_map(|(_, facts)| &facts.sessions).cloned().collect();
        let mut stored = Vec::new();
        while !(order_ids.is_empty() && source_ids.is_empty()) {
            let listings: Vec<Source> = prefetched!(self.prefetch, self.conn, sources::id, &source_ids);
            self.listed_by.extend(source_ids.drain(..).map(|id| (id, Vec::new())));
            for Source { id, order_id } in listings {
                order_ids.push(order_id.clone());
                self.listed_by.entry(id).or_default().push(order_id);
            }
            let unknown = missing(&self.orders, &std::mem::take(&mut order_ids));
            let found: Vec<Order> = prefetched!(self.prefetch, self.conn, orders::id, &unknown);
            self.orders.extend(unknown.into_iter().map(|id| (id, CachedOrder::default())));
            source_ids = missing(&self.listed_by, found.iter().flat_map(|order| order.facts.sources.keys()));
            for Order { id, facts, .. } in found {
                line_ids.extend(facts.line_ids().cloned());
                sessions.extend(facts.sessions.iter().cloned());
                reservations.extend(facts.reservation_ids());
                stored.push(id.clone());
                self.orders.insert(id, CachedOrder { facts, is_stored: true, ..CachedOrder::default() });
            }
        }
        for (id, books) in if stored.is_empty() { HashMap::new() } else { load::order_books(self.db()?, &stored)? } {
            self.orders.entry(id).or_default().books = books;
        }
        self.preload_lines(&line_ids)?;
        self.load_reservations(reservations)?;
        self.load_holds_of_sessions(sessions)
    }

    fn load_orders(&mut self, order_ids: &[String]) -> Result<()> {
        let nothing = OrderFacts::default();
        self.preload_orders(order_ids.iter().map(|id| (id, &nothing)))
    }

    /// None for an order that the ledger has never heard of.
    pub fn facts(&mut self, order_id: &str) -> Result<Option<&OrderFacts>> {
        if !self.orders.contains_key(order_id) {
            self.load_orders(&[order_id.to_owned()])?;
        }
        Ok(self.orders.get(order_id).filter(|order| order.is_stored || order.is_changed).map(|order| &order.facts))
    }

    /// Adds the facts of an event, or of staff, and says whether any was new.
    pub fn merge_and_post(&mut self, order_id: &str, news: OrderFacts, event: Option<i64>) -> Result<bool> {
        self.amend_and_post(order_id, event, |facts| facts.merge(news))
    }

    /// Changes an order's facts in any way, posts the difference, and says whether there was a change.
    pub fn amend_and_post(
        &mut self,
        order_id: &str,
        event: Option<i64>,
        change: impl FnOnce(&mut OrderFacts),
    ) -> Result<bool> {
        let known = self.facts(order_id)?;
        let mut facts = known.cloned().unwrap_or_default();
        change(&mut facts);
        if known == Some(&facts) {
            return Ok(false);
        }
        let (id, cause) = (order_id.to_owned(), &self.cause(event));
        self.preload_orders([(&id, &facts)].into_iter())?;
        let order = self.orders.entry(id).or_default();
        let before = std::mem::replace(&mut order.facts, facts);
        order.is_changed = true;
        if order.facts.sessions != before.sessions || order.facts.line_ids().ne(before.line_ids()) {
            self.holds.end(&order.facts);
            // A later event can add the checkout session. The order then draws as of its approval, maybe before an expiry.
            for redemption in order.facts.redemptions().filter(|_| order.is_stored || !before.sources.is_empty()) {
                let line = redemption.line_id.and_then(|id| self.lines.get(&id)?.as_ref()).map(|cached| &cached.line);
                let affected = line.filter(|line| line.order_affects_expiry(redemption.at));
                self.dirty.extend(affected.map(|line| (line.id.clone(), cause.clone())));
            }
        }
        let named_before = before.reservation_ids();
        for reservation in order.facts.reservation_ids() {
            self.reservations.changed.insert(reservation, cause.clone());
            if !named_before.contains(&reservation) {
                self.reservations.new.push(MentionRow { reservation, order_id: order_id.to_owned() });
            }
        }
        let mut affected = BTreeSet::new();
        for source_id in order.facts.sources.keys() {
            let listed_by = self.listed_by.entry(source_id.clone()).or_default();
            if !before.sources.contains_key(source_id) {
                listed_by.push(order_id.to_owned());
                self.new_sources.push(Source { id: source_id.clone(), order_id: order_id.to_owned() });
            }
            affected.extend(listed_by.iter().filter(|id| *id != order_id).cloned());
        }
        self.post_difference(order_id, cause)?;
        affected.iter().try_for_each(|id| self.post_difference(id, cause))?;
        Ok(true)
    }

    /// Posts whatever these orders' facts call for and the journal lacks.
    pub fn post_orders(&mut self, order_ids: &[String]) -> Result<()> {
        self.load_orders(order_ids)?;
        order_ids.iter().try_for_each(|id| self.post_difference(id, &self.cause(None)))
    }

    fn post_difference(&mut self, order_id: &str, cause: &Cause) -> Result<()> {
        let Some(order) = self.orders.get_mut(order_id) else { return Ok(()) };
        let shown = std::mem::take(&mut order.books);
        let mut wanted = reconcile(order_id, &self.orders[order_id].facts, self);
        let began = wanted.postings.keys().chain(shown.postings.keys()).map(|subject| subject.happened_at).min();

        for posting in difference(wanted.postings.clone(), shown.postings) {
            // An order from around the last expiry or before it may have spent what expired. `walk_dirty_lines` corrects that.
            let line_id = &posting.0.line_id;
            if self
                .find_line_mut(line_id)?
                .is_some_and(|line| began.is_some_and(|began| line.order_affects_expiry(began)))
            {
                self.dirty.insert(line_id.clone(), cause.clone());
            }
            self.post(posting, cause)?;
        }
        for (reported, amount) in difference(wanted.reported.clone(), shown.reported) {
            let Reported { happened_at, origin, source_id, line_id, currency, placement } = reported;
            let (id, order_id, effective_at) =
                (self.next_id::<Memo>()?, order_id.to_owned(), self.moment().effective(happened_at));
            self.new_memos.push(Memo {
                id,
                order_id,
                source_id,
                line_id,
                origin,
                placement,
                currency,
                amount,
                happened_at,
                effective_at,
            });
        }
        wanted.discrepancies = self.replace_discrepancies(&shown.discrepancies, wanted.discrepancies);
        self.orders.entry(order_id.to_owned()).or_default().books = wanted;
        Ok(())
    }

    pub(super) fn stage_orders(&mut self, writes: &mut Writes) -> Result<()> {
        let (mut new, mut changed, mut notices, mut payers) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (id, order) in self.orders.iter_mut().filter(|(_, order)| order.is_changed) {
            let notice = order.facts.notice(id);
            let email = order.facts.email.as_ref().or(notice.as_ref().and_then(|notice| notice.email.as_ref()));
            let row =
                Order { id: id.clone(), email: email.map(|email| email.to_lowercase()), facts: order.facts.clone() };
            if order.is_stored { &mut changed } else { &mut new }.push(row);
            notices.extend(notice);
            payers.extend(Name::of_order(id, &order.facts));
            (order.is_stored, order.is_changed) = (true, false);
        }
        writes.insert(&new)?;
        writes.save(&changed)?;
        writes.save(&notices)?;
        writes.insert(&std::mem::take(&mut self.reservations.new))?;
        names::add(self.conn, &self.prefetch, writes, payers)?;
        writes.insert(&std::mem::take(&mut self.new_sources))
    }
}
