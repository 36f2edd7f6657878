//! Credit applied to charges outside a checkout.

use diesel::prelude::*;

use crate::app::{Listing, Slice, View, by_number, narrowed};
use crate::error::Result;
use crate::input::{Id, request};
use crate::ledger::reservation::ReservationState;
use crate::ledger::{Currency, Money, Reservation, ReservationStatus, Time};
use crate::providers::Metadata;
use crate::render::row;
use crate::render::table::{Cell, ToCell};
use crate::store::schema::reservations;

row! {
    ReservationRow {
        id: i64,
        upstream_id: String,
        order_id: Option<String>,
        charge_id: String,
        status: ReservationStatus,
        /// After tax, before credit.
        total: Money,
        /// The credit on the charge: 0 once skipped or cancelled, and as attempted once declined or voided.
        applied: Money,
        /// What is left for the customer to pay.
        to_charge: Money,
        currency: Currency;
        reserved_at: Time,
        collected_at: Option<Time>,
        released_at: Option<Time>,
        author: String,
        reason: Option<String>,
        /// When it lapses, if it is still reserved then.
        expires_at: Option<Time>,
        /// The order that took its place.
        replaced_by: Option<String>,
        metadata: Metadata,
    }
}

impl ToCell for Metadata {
    fn cell(&self) -> Cell {
        serde_json::json!(self).cell()
    }
}

impl ReservationRow {
    pub fn of(it: Reservation, now: Time) -> Self {
        let [total, applied, to_charge] =
            [it.total, it.applied(now), it.total - it.applied(now)].map(|minor| it.currency.of(minor));
        let (ReservationState { status, collected_at, released_at }, metadata) = (it.state(now), Metadata::of(&it));
        let Reservation { id, line_id, currency, order_id, charge_id, reserved_at, note, author, .. } = it;
        let Reservation { expires_at, replaced_by, .. } = it;
        Self {
            id,
            upstream_id: line_id,
            order_id,
            charge_id,
            status,
            total,
            applied,
            to_charge,
            currency,
            reserved_at,
            collected_at,
            released_at,
            author,
            reason: note,
            expires_at,
            replaced_by,
            metadata,
        }
    }
}

request! {
    /// Lists reservations, oldest first.
    #[derive(Default)]
    Reservations {
        status: Option<ReservationStatus>,
        #[arg(long = "line")]
        upstream_id: Option<Id>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        #[arg(long = "charge")]
        charge_id: Option<Id>,
    }
}

impl Listing for Reservations {
    type Row = ReservationRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<ReservationRow>> {
        use ReservationStatus::Replaced;
        use reservations::{charge_id, id, line_id, order_id, replaced_by, status};
        // The database finds those that may have the status, and `state` says which do.
        let stored_as = self.status.filter(|wanted| *wanted != Replaced).map(ReservationStatus::stored_as);
        let (mut rows, mut after) = (Vec::new(), slice.after.map(str::to_owned));
        loop {
            let query = narrowed!(reservations,
                stored = stored_as => status.eq_any(stored.map(ReservationStatus::as_str)).and(replaced_by.is_null()),
                _ = self.status.filter(|wanted| *wanted == Replaced) => replaced_by.is_not_null(),
                wanted = self.upstream_id.as_deref() => line_id.eq(wanted),
                wanted = self.order_id.as_deref() => order_id.eq(wanted).or(replaced_by.eq(wanted)),
                wanted = self.charge_id.as_deref() => charge_id.eq(wanted),
            );
            let next = Slice { after: after.as_deref(), limit: slice.limit };
            let page: Vec<Reservation> = by_number!(query, id, next, false).load(view.conn)?;
            after = page.last().filter(|_| page.len() as i64 == slice.limit).map(|last| last.id.to_string());
            let shown = page.into_iter().map(|one| ReservationRow::of(one, view.now));
            rows.extend(shown.filter(|row| self.status.is_none_or(|wanted| wanted == row.status)));
            if after.is_none() || rows.len() as i64 >= slice.limit {
                rows.truncate(slice.limit as usize);
                return Ok(rows);
            }
        }
    }
}
