//! The parts of the report that do not come from the journal, kept as they stood at a closing.

use std::collections::BTreeMap;
use std::ops::Range;

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use super::discrepancies::DiscrepancyRow;
use crate::app::{BATCH, View, narrowed};
use crate::error::Result;
use crate::ledger::{
    Currency, Discrepancy, DiscrepancyKind, Minor, Money, Notice, NoticeStatus, Time, money, provider,
};
use crate::providers;
use crate::render::row;
use crate::store::load::next_page;
use crate::store::schema::{discrepancies, notices};
use crate::store::{Closing, compress, decompress, provider_filter};

const DISCREPANCIES_LISTED: i64 = 1000;

/// Its JSON is a stored format. It can never be erased, so it holds no personal data.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Snapshot {
    pub open: OpenDiscrepancies,
    pub delayed: DelayedByDay,
    /// The same for each provider. 0.1.0 knew only one, and kept none.
    #[serde(default)]
    pub providers: Option<BTreeMap<String, Snapshot>>,
}

impl Snapshot {
    pub fn of(closing: &Closing) -> Result<Self> {
        Ok(serde_json::from_slice(&decompress(&closing.snapshot)?)?)
    }

    /// The slow part of a closing, which needs no lock. `with_discrepancies` completes it.
    pub fn of_payments(view: &mut View<'_>, end: Time) -> Result<Self> {
        let mut parts = BTreeMap::<String, Self>::new();
        let delayed = DelayedByDay::placed_before(view, end, None)?;
        for name in provider_filter::providers(view.conn)? {
            parts.entry(name.clone()).or_default().delayed = DelayedByDay::placed_before(view, end, Some(&name))?;
        }
        Ok(Self { delayed, providers: Some(parts), ..Self::default() })
    }

    pub fn with_discrepancies(mut self, view: &mut View<'_>) -> Result<Self> {
        self.open = OpenDiscrepancies::now(view, None)?.without_personal_data();
        for name in provider_filter::providers(view.conn)? {
            let open = OpenDiscrepancies::now(view, Some(&name))?.without_personal_data();
            self.providers.get_or_insert_default().entry(name).or_default().open = open;
        }
        Ok(self)
    }

    pub fn narrowed_to(self, name: Option<&str>) -> Self {
        match (name, self.providers) {
            (Some(name), Some(mut parts)) => parts.remove(name).unwrap_or_default(),
            (None | Some(provider::DIGITAL_RIVER), providers) => Self { providers, ..self },
            (Some(_), None) => Self::default(),
        }
    }

    pub fn into_bytes(self) -> Result<Vec<u8>> {
        compress(&serde_json::to_vec(&self)?)
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct OpenDiscrepancies {
    pub count: u64,
    pub first: Vec<Discrepancy>,
    /// What was said of each kind, so that rewording it changes no closed report. 0.1.0 kept none.
    #[serde(default)]
    advice: BTreeMap<DiscrepancyKind, (String, String)>,
}

impl OpenDiscrepancies {
    pub fn now(view: &mut View<'_>, provider: Option<&str>) -> Result<Self> {
        use discrepancies::{id, kind, opens_at, resolved_at};
        let is_open = resolved_at.is_null().and(opens_at.le(view.now.0));
        let open =
            || narrowed!(discrepancies, name = provider => provider_filter::discrepancy_is_of(name)).filter(is_open);
        let first: Vec<Discrepancy> = open().order((kind, id)).limit(DISCREPANCIES_LISTED).load(view.conn)?;
        let worded = |one: &Discrepancy| {
            let (happened, to_do) = one.kind.explanation();
            (one.kind, (happened.to_owned(), to_do.to_owned()))
        };
        Ok(Self {
            advice: first.iter().map(worded).collect(),
            count: open().count().get_result::<i64>(view.conn)?.unsigned_abs(),
            first,
        })
    }

    /// An unreadable event's detail may quote its body.
    fn without_personal_data(mut self) -> Self {
        let unreadable = self.first.iter_mut().filter(|one| one.kind == DiscrepancyKind::UnreadableEvent);
        unreadable.for_each(|one| one.detail = None);
        self
    }

    pub fn rows(self) -> Vec<DiscrepancyRow> {
        let worded = |mut row: DiscrepancyRow| {
            match self.advice.get(&row.kind) {
                Some(kept) => (row.what_happened, row.what_to_do) = kept.clone(),
                None => row.what_to_do = legacy_advice(row.kind).unwrap_or(row.what_to_do),
            }
            row
        };
        self.first.into_iter().map(DiscrepancyRow::from).map(worded).collect()
    }
}

/// The advice of 0.1.0, where it differs from today's.
fn legacy_advice(kind: DiscrepancyKind) -> Option<String> {
    let provider = providers::title(provider::DIGITAL_RIVER);
    Some(match kind {
        DiscrepancyKind::Overdrawn => {
            "Add the credit that is missing, or recover the shortfall and resolve this with a note.".to_owned()
        }
        DiscrepancyKind::ConflictingEvents => {
            format!("Check the order at {provider}, adjust the line if needed, then resolve this with a note.")
        }
        DiscrepancyKind::OverReturned => format!("Check the refunds at {provider}, then resolve this with a note."),
        _ => return None,
    })
}

/// Orders and amounts by the start of the day they were placed, so that any closed period can be added up.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct DelayedByDay(Vec<(Group, Sum)>);

type Group = (Time, NoticeStatus, Option<Currency>);

#[derive(Clone, Default, Serialize, Deserialize)]
struct Sum {
    orders: i64,
    amount: Minor,
}

impl Sum {
    fn add(&mut self, orders: i64, amount: Minor) -> Result<()> {
        (self.orders, self.amount) = (self.orders + orders, money::add(self.amount, amount)?);
        Ok(())
    }
}

impl DelayedByDay {
    fn placed_before(view: &mut View<'_>, end: Time, provider: Option<&str>) -> Result<Self> {
        let (mut sums, mut after) = (BTreeMap::<_, Sum>::new(), String::new());
        let own = || narrowed!(notices, name = provider => provider_filter::order_is_of(name));
        let placed = || own().filter(notices::placed_at.lt(end.0));
        while let Some(page) = next_page!(view.conn, placed(), notices::order_id as Notice, after, BATCH) {
            for (notice, placed_at) in page.iter().filter_map(|notice| Some((notice, notice.placed_at?))) {
                let day = Time::start_of(placed_at.day(view.zone), view.zone);
                sums.entry((day, notice.status, notice.currency)).or_default().add(1, notice.amount.unwrap_or(0))?;
            }
        }
        Ok(Self(sums.into_iter().collect()))
    }

    pub fn within(self, period: &Range<Time>) -> Result<Vec<DelayedTotal>> {
        let mut sums = BTreeMap::<_, Sum>::new();
        for ((_, status, currency), sum) in self.0.into_iter().filter(|((day, ..), _)| period.contains(day)) {
            sums.entry((status, currency)).or_default().add(sum.orders, sum.amount)?;
        }
        Ok(sums.into_iter().map(|(key, sum)| DelayedTotal::new(key, sum.orders, sum.amount)).collect())
    }
}

row! {
    DelayedTotal { status: NoticeStatus, currency: Option<Currency>, orders: i64, amount: Option<Money> }
}

impl DelayedTotal {
    pub fn new((status, currency): (NoticeStatus, Option<Currency>), orders: i64, amount: Minor) -> Self {
        Self { status, currency, orders, amount: currency.map(|currency| currency.of(amount)) }
    }
}
