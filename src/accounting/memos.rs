//! What the provider reported, row by row: the figures of the tie-out are sums of these.

use diesel::prelude::*;

use crate::app::{Listing, Slice, Summed, View, by_number, converted, narrowed};
use crate::error::Result;
use crate::input::{Day, Id, period, request};
use crate::ledger::{Currency, Money, Origin, Placement, ProviderName, Time};
use crate::render::row;
use crate::store::planner::{is_unposted, memo_ids};
use crate::store::sums::{Scope, Sums};
use crate::store::{Measure, Memo, MultiBackend, provider_filter, schema::memos};

row! {
    /// When credit finds its line, one memo takes it out of `unmatched` and another puts it in `posted`.
    MemoRow {
        memo: i64,
        effective_at: Time,
        order_id: String,
        upstream_id: Option<String>,
        origin: Origin,
        placement: Placement,
        /// Signed as in the tie-out: credit that came back is negative.
        used: Money,
        currency: Currency;
        source_id: String,
        /// It happened in a period that was closed by then, and takes effect on the first open day.
        late: bool,
        happened_at: Time,
    }
}

impl From<Memo> for MemoRow {
    fn from(memo: Memo) -> Self {
        let Memo { id, order_id, source_id, line_id, origin, placement, currency, amount, happened_at, effective_at } =
            memo;
        Self {
            memo: id,
            effective_at,
            order_id,
            upstream_id: line_id,
            origin,
            placement,
            used: currency.of(-amount),
            currency,
            source_id,
            late: effective_at != happened_at,
            happened_at,
        }
    }
}

request! {
    /// Lists the credit that the provider reported, posted or not. These add up to the report's tie-out.
    #[derive(Default)]
    Memos {
        placement: Option<Placement>,
        currency: Option<Currency>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        from: Option<Day>,
        to: Option<Day>,
        /// Only late news for a closed period.
        #[serde(default)]
        late: bool,
        #[serde(default)]
        newest_first: bool,
    }
}

impl Memos {
    fn query(&self, view: &View<'_>) -> Result<memos::BoxedQuery<'_, MultiBackend>> {
        let period = period(self.from, self.to, view.zone)?;
        Ok(narrowed!(memos,
            placement = self.placement => memos::placement.eq(placement.as_str()),
            _ = self.placement.filter(|placement| *placement != Placement::Posted) => is_unposted(),
            currency = self.currency => memos::currency.eq(currency.code()),
            id = self.order_id.as_deref() => memos::order_id.eq(id),
            name = self.provider.as_deref() => provider_filter::order_is_of(name),
            _ = self.from => memos::effective_at.ge(period.start.0),
            _ = self.to => memos::effective_at.lt(period.end.0),
            _ = self.late.then_some(()) => memos::effective_at.ne(memos::happened_at),
        ))
    }
}

impl Summed for Memos {
    fn sums(&self, view: &mut View<'_>) -> Result<Sums> {
        if self.order_id.is_some() || self.late {
            let query = self.query(view)?;
            return Sums::of(view.conn, query, "amount").map(Sums::negated);
        }
        let period = period(self.from, self.to, view.zone)?;
        let scope = Scope { provider: self.provider.as_deref(), currency: self.currency, period };
        let mut kept = |measures: &[Measure]| Sums::from_totals(view.conn, &scope, measures);
        let sums = match self.placement {
            None => kept(&[Measure::Reported]),
            Some(Placement::Unmatched) => kept(&[Measure::Unmatched]),
            Some(Placement::BeforeCutOver) => kept(&[Measure::BeforeCutOver]),
            Some(Placement::Posted) => {
                kept(&[Measure::Reported])?.less(kept(&[Measure::Unmatched, Measure::BeforeCutOver])?)
            }
        };
        sums.map(Sums::negated)
    }
}

impl Listing for Memos {
    type Row = MemoRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<MemoRow>> {
        let mut query = self.query(view)?;
        if self.from.is_some() && self.order_id.is_none() {
            let (first, last) = memo_ids(view.conn, &period(self.from, self.to, view.zone)?)?;
            query = query.filter(memos::id.between(first, last));
        }
        Ok(converted(by_number!(query, memos::id, slice, self.newest_first).load::<Memo>(view.conn)?))
    }
}
