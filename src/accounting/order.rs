//! Everything known about one order.

use schemars::JsonSchema;
use serde::Serialize;

use super::discrepancies::{Discrepancies, DiscrepancyRow};
use crate::access::actions::{ActionRow, Actions};
use crate::app::{Listing, Query, View};
use crate::credit::{EntryRow, History, ReservationRow, Reservations};
use crate::error::{Error, Result};
use crate::follow_up::NoticeRow;
use crate::input::{Id, request};
use crate::intake::{EventRow, Events};
use crate::ledger::{Currency, Dated, Money, Redemption, Time};
use crate::render::{Document, Present, Section, Table, row};
use crate::store::load;

row! {
    OrderRow {
        order_id: String,
        /// Null if only its charges, refunds or delayed payment were seen.
        placed_at: Option<Time>,
        paid: bool,
        cancelled_at: Option<Time>,
        expired_at: Option<Time>,
        customer_id: Option<String>,
        email: Option<String>,
    }
}

row! {
    /// One `customerCredit` source, as the provider reported it.
    SourceRow {
        source_id: String,
        upstream_id: Option<String>,
        redeemed: Money,
        returned: Money,
        net: Money,
        currency: Currency,
        redeemed_at: Time,
    }
}

impl From<Redemption> for SourceRow {
    fn from(it: Redemption) -> Self {
        let [redeemed, returned, net] = [it.amount, it.amount - it.net(), it.net()].map(|minor| it.currency.of(minor));
        let Redemption { source_id, line_id, currency, at, .. } = it;
        Self { source_id, upstream_id: line_id, redeemed, returned, net, currency, redeemed_at: at }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct OrderDetail {
    #[serde(flatten)]
    pub order: OrderRow,
    pub sources: Vec<SourceRow>,
    pub notice: Option<NoticeRow>,
    pub events: Vec<EventRow>,
    pub entries: Vec<EntryRow>,
    pub reservations: Vec<ReservationRow>,
    /// The open ones.
    pub discrepancies: Vec<DiscrepancyRow>,
    pub actions: Vec<ActionRow>,
}

request! {
    /// Shows everything known about one order.
    GetOrder { order_id: Id; }
}

impl Query for GetOrder {
    type Output = OrderDetail;

    fn fetch(self, view: &mut View<'_>) -> Result<OrderDetail> {
        let (id, order_id) = (self.order_id.to_string(), || Some(self.order_id.clone()));
        let stored = load::orders(view.conn, std::slice::from_ref(&id))?.pop();
        let reservations = Reservations { order_id: order_id(), ..Default::default() }.all(view)?;
        let discrepancies = Discrepancies { order_id: order_id(), ..Default::default() }.all(view)?;
        if stored.is_none() && reservations.is_empty() && discrepancies.is_empty() {
            return Err(Error::not_found(format!("order {id:?}")));
        }
        let facts = stored.map(|order| order.facts).unwrap_or_default();
        let notice = facts.notice(&id).map(|notice| NoticeRow::of(notice, view.now)).transpose()?;
        let [placed_at, expired_at] = [facts.placed, facts.expired_at()].map(|at| at.map(Dated::time));
        let (paid, cancelled_at, customer_id) = (facts.is_paid(), facts.cancelled_at(), facts.customer_id.clone());
        let email = facts.email.clone().or_else(|| notice.as_ref()?.email.clone());
        Ok(OrderDetail {
            sources: facts.redemptions().map(SourceRow::from).collect(),
            order: OrderRow { order_id: id, placed_at, paid, cancelled_at, expired_at, customer_id, email },
            notice,
            events: Events { order_id: order_id(), ..Default::default() }.all(view)?,
            entries: History { order_id: order_id(), ..Default::default() }.all(view)?,
            reservations,
            discrepancies,
            actions: Actions { order_id: order_id(), ..Default::default() }.all(view)?,
        })
    }
}

impl Present for OrderDetail {
    fn document(&self) -> Document {
        let mut sections =
            vec![Section::new("Order", Table::record(&self.order)), Section::of("Credit used", &self.sources)];
        sections.extend(self.notice.iter().map(|notice| Section::new("Delayed payment", Table::record(notice))));
        sections.extend([
            Section::of("Events", &self.events),
            Section::of("Entries", &self.entries),
            Section::of("Reservations", &self.reservations),
            Section::of("Open discrepancies", &self.discrepancies),
            Section::of("Actions", &self.actions),
        ]);
        sections.retain(|section| !section.table.rows.is_empty());
        Document { sections, ..Document::default() }
    }
}
