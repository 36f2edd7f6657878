//! The journal.

use std::collections::HashMap;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool};

use crate::app::{Listing, Slice, Summed, View, bad_cursor, by_number, narrowed};
use crate::error::Result;
use crate::input::{Day, Id, period, request};
use crate::ledger::{Account, Currency, Entry, Kind, Money, Origin, ProviderName, Time, provider};
use crate::render::{Table, row};
use crate::store::planner::{is_among_own, is_no_redemption, unindexed};
use crate::store::schema::{debits, entries, former_lines, grants, reservations};
use crate::store::sums::{Scope, Sums};
use crate::store::totals::measure_of;
use crate::store::{Connection, Measure, MultiBackend, load, provider_filter};

row! {
    EntryRow {
        entry: i64,
        effective_at: Time,
        upstream_id: String,
        kind: Kind,
        /// Signed as it moves the line.
        amount: Money,
        currency: Currency,
        /// The line's balance after it, in the order of recording.
        balance: Money,
        order_id: Option<String>,
        /// The number of the event that it traces to.
        event: Option<i64>,
        author: Option<String>;
        note: Option<String>,
        origin: Origin,
        /// The id of its source, grant, debit or reservation.
        reference: String,
        debit: Account,
        credit: Account,
        /// It happened in a period that was closed by then, and takes effect on the first open day.
        late: bool,
        happened_at: Time,
        recorded_at: Time,
    }
}

request! {
    /// Lists journal entries: a line's, a customer's or an order's as recorded, any others by date.
    #[derive(Default)]
    History {
        #[arg(value_name = "LINE")]
        upstream_id: Option<Id>;
        #[arg(long = "customer")]
        customer_id: Option<Id>,
        #[arg(long = "order")]
        order_id: Option<Id>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        currency: Option<Currency>,
        kind: Option<Kind>,
        /// The fact that the entries come from.
        origin: Option<Origin>,
        from: Option<Day>,
        to: Option<Day>,
        /// Only late news for a closed period.
        #[serde(default)]
        late: bool,
        #[serde(default)]
        newest_first: bool,
    }
}

impl History {
    /// Every filter but the period.
    fn query(&self, view: &mut View<'_>) -> Result<entries::BoxedQuery<'_, MultiBackend>> {
        if let Some(id) = self.upstream_id.as_deref()
            && former_lines::table.find(id).count().get_result::<i64>(view.conn)? == 0
        {
            load::line(view.conn, id)?;
        }
        let owned =
            self.customer_id.as_deref().map(|id| load::lines_of_customers(view.conn, &[id.to_owned()])).transpose()?;
        Ok(narrowed!(entries,
            id = self.upstream_id.as_deref() => entries::line_id.eq(id),
            lines = owned => entries::line_id.eq_any(lines.into_iter().map(|line| line.id)),
            id = self.order_id.as_deref() => entries::order_id.eq(id),
            name = self.provider.as_deref() => provider_filter::order_is_of(name),
            _ = &self.provider => entries::origin.eq_any(Origin::REPORTED.map(Origin::as_str)),
            currency = self.currency => entries::currency.eq(currency.code()),
            kind = self.kind => entries::kind.eq(kind.as_str()),
            _ = self.kind.filter(|kind| *kind != Kind::Redemption) => is_no_redemption(),
            _ = self.late.then_some(()) => entries::effective_at.ne(entries::happened_at),
            origin = self.origin => entries::origin.eq(origin.as_str()),
            _ = self.own_origin() => is_among_own(),
        ))
    }

    fn own_origin(&self) -> Option<Origin> {
        self.origin.filter(|origin| !origin.is_reported())
    }

    /// Whether an index other than the one by time finds its entries.
    fn is_narrow(&self) -> bool {
        self.upstream_id.is_some()
            || self.customer_id.is_some()
            || self.order_id.is_some()
            || self.own_origin().is_some()
    }
}

impl Summed for History {
    fn sums(&self, view: &mut View<'_>) -> Result<Sums> {
        let (period, at) = (period(self.from, self.to, view.zone)?, entries::effective_at);
        if self.is_narrow() {
            let query = self.query(view)?.filter(unindexed(at).ge(period.start.0).and(unindexed(at).lt(period.end.0)));
            return Sums::of(view.conn, query, "amount");
        } else if self.late || self.origin.is_some() {
            let query = self.query(view)?.filter(at.ge(period.start.0).and(at.lt(period.end.0)));
            return Sums::of(view.conn, query, "amount");
        }
        let mut measures = self.kind.map_or(Measure::JOURNAL.to_vec(), |kind| vec![measure_of(kind)]);
        measures.retain(|measure| self.provider.is_none() || matches!(measure, Measure::Redeemed | Measure::Returned));
        let scope = Scope { provider: self.provider.as_deref(), currency: self.currency, period };
        let sums = Sums::from_totals(view.conn, &scope, &measures)?;
        if scope.provider != Some(provider::DIGITAL_RIVER) {
            return Ok(sums);
        }
        // What the other providers leave also has the reservations, which none reports.
        sums.less(Self { provider: None, origin: Some(Origin::Reservation), ..self.clone() }.sums(view)?)
    }
}

impl Listing for History {
    type Row = EntryRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<EntryRow>> {
        let (period, query) = (period(self.from, self.to, view.zone)?, self.query(view)?);
        let (at, id) = (entries::effective_at, entries::id);
        let query = if self.is_narrow() {
            let within = query.filter(unindexed(at).ge(period.start.0).and(unindexed(at).lt(period.end.0)));
            by_number!(within, id, slice, self.newest_first)
        } else {
            let time_of = |number: i64| {
                let time = entries::table.find(number).select(at).first(view.conn).optional()?;
                time.map(|time| (time, number)).ok_or_else(bad_cursor)
            };
            let after: Option<(i64, i64)> = slice.after_number()?.map(time_of).transpose()?;
            let beyond = |sign: &str, (time, number): (i64, i64)| {
                let start = sql::<Bool>(&format!("(effective_at, id) {sign} ("));
                start.bind::<BigInt, _>(time).sql(", ").bind::<BigInt, _>(number).sql(")")
            };
            let (first, last) = ((period.start.0, 0), (period.end.0, 0));
            let query = if self.newest_first {
                let rest = beyond("<", after.map_or(last, |after| after.min(last)));
                query.filter(rest).filter(at.ge(first.0)).order((at.desc(), id.desc()))
            } else {
                let rest = beyond(">", after.map_or(first, |after| after.max(first)));
                query.filter(rest).filter(at.lt(last.0)).order((at, id))
            };
            query.limit(slice.limit)
        };
        let entries = query.load(view.conn)?;
        with_notes(view.conn, entries)
    }

    /// Late news is shown with its true date.
    fn shown(&self, rows: &[EntryRow]) -> Table {
        let (table, has_late) = (Table::of(rows), rows.iter().any(|row| row.late));
        let usual = table.shown;
        let table = table.keeping(|index, column| index < usual || (has_late && column == "happened_at"));
        Table { shown: table.columns.len(), ..table }
    }
}

/// The reason for an entry is kept with its grant, debit or reservation, where it can be erased.
pub fn with_notes(conn: &mut Connection, entries: Vec<Entry>) -> Result<Vec<EntryRow>> {
    use Origin::{Debit, Import, ImportDebit, Recovery, Reservation, TransferIn, TransferOut, WriteOff};
    let mut notes: HashMap<(Origin, String), Option<String>> = HashMap::new();
    for origin in [Import, ImportDebit, Origin::Grant, Debit, Reservation, TransferIn, TransferOut, WriteOff, Recovery]
    {
        let own = entries.iter().filter(|entry| entry.origin == origin);
        let ids: Vec<i64> = own.filter_map(|entry| entry.reference.parse().ok()).collect();
        let found: Vec<(i64, Option<String>)> = match origin {
            _ if ids.is_empty() => continue,
            Debit | ImportDebit | TransferOut => {
                debits::table.filter(debits::id.eq_any(ids)).select((debits::id, debits::note)).load(conn)?
            }
            Reservation => reservations::table
                .filter(reservations::id.eq_any(ids))
                .select((reservations::id, reservations::note))
                .load(conn)?,
            _ => grants::table.filter(grants::id.eq_any(ids)).select((grants::id, grants::note)).load(conn)?,
        };
        notes.extend(found.into_iter().map(|(id, note)| ((origin, id.to_string()), note)));
    }
    let row = |entry: Entry| EntryRow {
        note: notes.get(&(entry.origin, entry.reference.clone())).cloned().flatten(),
        entry: entry.id,
        effective_at: entry.effective_at,
        upstream_id: entry.line_id,
        kind: entry.kind,
        amount: entry.currency.of(entry.amount),
        currency: entry.currency,
        balance: entry.currency.of(entry.balance),
        order_id: entry.order_id,
        event: entry.event,
        author: entry.author,
        origin: entry.origin,
        reference: entry.reference,
        debit: entry.debit,
        credit: entry.credit,
        late: entry.effective_at != entry.happened_at,
        happened_at: entry.happened_at,
        recorded_at: entry.recorded_at,
    };
    Ok(entries.into_iter().map(row).collect())
}
