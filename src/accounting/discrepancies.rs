//! What finance has to look at.

use diesel::dsl::count_star;
use diesel::prelude::*;

use crate::app::{Listing, Query, Slice, Summed, View, bad_cursor, converted, narrowed};
use crate::error::{Error, Result};
use crate::input::{Id, request};
use crate::ledger::{Currency, Discrepancy, DiscrepancyKind, Money, ProviderName, Time};
use crate::render::row;
use crate::store::sums::Sums;
use crate::store::{Connection, MultiBackend, provider_filter, schema::discrepancies};

row! {
    DiscrepancyRow {
        id: String,
        kind: DiscrepancyKind,
        order_id: Option<String>,
        upstream_id: Option<String>,
        amount: Option<Money>,
        currency: Option<Currency>,
        detail: Option<String>;
        what_happened: String,
        what_to_do: String,
        /// The credit source's id, or whatever else tells it from others of its kind.
        reference: Option<String>,
        /// The number of the event that could not be read.
        event: Option<i64>,
        resolved_at: Option<Time>,
        resolved_by: Option<String>,
        resolution: Option<String>,
    }
}

impl From<Discrepancy> for DiscrepancyRow {
    fn from(found: Discrepancy) -> Self {
        let (amount, (what_happened, what_to_do)) = (found.money(), found.kind.explanation());
        let Discrepancy { id, kind, order_id, line_id, reference, currency, detail, event, .. } = found;
        let Discrepancy { resolved_at, resolved_by, resolution, .. } = found;
        Self {
            id,
            kind,
            order_id,
            upstream_id: line_id,
            amount,
            currency,
            detail,
            what_happened: what_happened.to_owned(),
            what_to_do: what_to_do.to_owned(),
            reference,
            event,
            resolved_at,
            resolved_by,
            resolution,
        }
    }
}

request! {
    /// Lists the open discrepancies.
    #[derive(Default)]
    Discrepancies {
        kind: Option<DiscrepancyKind>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        #[arg(long = "line")]
        upstream_id: Option<Id>,
        currency: Option<Currency>,
        /// Lists those that staff resolved instead.
        #[serde(default)]
        resolved: bool,
    }
}

impl Discrepancies {
    fn query(&self, now: Time) -> discrepancies::BoxedQuery<'_, MultiBackend> {
        use discrepancies::{currency, kind, line_id, opens_at, order_id, resolved_at};
        let query = narrowed!(discrepancies,
            wanted = self.kind => kind.eq(wanted.as_str()),
            wanted = self.order_id.as_deref() => order_id.eq(wanted),
            name = self.provider.as_deref() => provider_filter::discrepancy_is_of(name),
            wanted = self.upstream_id.as_deref() => line_id.eq(wanted),
            wanted = self.currency => currency.eq(wanted.code()),
        );
        query.filter(resolved_at.is_not_null().eq(self.resolved)).filter(opens_at.le(now.0))
    }
}

impl Summed for Discrepancies {
    fn sums(&self, view: &mut View<'_>) -> Result<Sums> {
        Sums::of(view.conn, self.query(view.now), "amount")
    }
}

impl Listing for Discrepancies {
    type Row = DiscrepancyRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<DiscrepancyRow>> {
        use discrepancies::{id, kind};
        let mut query = self.query(view.now);
        if let Some(cursor) = slice.after {
            let (last_kind, last_id) = cursor.split_once('.').ok_or_else(bad_cursor)?;
            query = query.filter(kind.ge(last_kind).and(kind.gt(last_kind).or(id.gt(last_id))));
        }
        Ok(converted(query.order((kind, id)).limit(slice.limit).load::<Discrepancy>(view.conn)?))
    }

    fn cursor(row: &DiscrepancyRow) -> String {
        format!("{}.{}", row.kind, row.id)
    }
}

request! {
    /// Shows one discrepancy, with what to do about it.
    GetDiscrepancy { id: Id; }
}

impl Query for GetDiscrepancy {
    type Output = DiscrepancyRow;

    fn fetch(self, view: &mut View<'_>) -> Result<DiscrepancyRow> {
        discrepancy(view.conn, &self.id).map(Into::into)
    }
}

pub fn discrepancy(conn: &mut Connection, id: &str) -> Result<Discrepancy> {
    let gone =
        || Error::not_found(format!("discrepancy with the id {id:?}; one goes by itself when its cause is gone"));
    discrepancies::table.find(id).first(conn).optional()?.ok_or_else(gone)
}

impl View<'_> {
    /// How many are open, for each kind that has any.
    pub fn open_discrepancies(&mut self) -> Result<Vec<(String, i64)>> {
        use discrepancies::{kind, opens_at, resolved_at};
        let open = discrepancies::table.filter(resolved_at.is_null().and(opens_at.le(self.now.0)));
        Ok(open.group_by(kind).select((kind, count_star())).order(kind).load(self.conn)?)
    }
}
