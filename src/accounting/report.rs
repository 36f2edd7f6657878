//! The reconciliation report.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use diesel::dsl::count_star;
use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::closings::{self, ClosingRow};
use super::discrepancies::DiscrepancyRow;
use super::late::LateNews;
use super::snapshot::{DelayedTotal, OpenDiscrepancies, Snapshot};
use super::tie_out::{self, ProviderTieOut, TieOut};
use crate::app::{Query, View, name_of};
use crate::error::{Error, Result};
use crate::input::{Day, period, period_in_words, request};
use crate::ledger::{Currency, Money, ProviderName, Time, money, provider};
use crate::providers;
use crate::render::{Document, Present, Section, Table, row};
use crate::store::totals::{self, sum_of_amounts};
use crate::store::{Measure, provider_filter, schema::notices};

request! {
    /// Gives the reconciliation report. Both days are included; by default it covers all time.
    #[derive(Default)]
    GetReport {
        from: Option<Day>,
        to: Option<Day>,
        /// Narrows all but the liability, which no provider has a part of: digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
    }
}

row! {
    /// closing = opening + issued − redeemed + returned − expired + adjusted
    RollForward {
        currency: Currency,
        opening: Money,
        issued: Money,
        redeemed: Money,
        returned: Money,
        expired: Money,
        adjusted: Money,
        closing: Money,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub from: Option<Day>,
    pub to: Option<Day>,
    pub timezone: String,
    /// Only if the report was narrowed to one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provider: Option<ProviderName>,
    pub currencies: Vec<RollForward>,
    pub tie_out: Vec<TieOut>,
    /// Only where the period has orders of another provider than Digital River.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tie_out_by_provider: Option<Vec<ProviderTieOut>>,
    /// The provider that `tie_out` is all about, if it is one.
    #[serde(skip)]
    pub tied_to: Option<String>,
    pub open_discrepancies: u64,
    /// The first 1,000 of them.
    pub discrepancies: Vec<DiscrepancyRow>,
    /// For orders placed in the period.
    pub delayed_payments: Vec<DelayedTotal>,
    /// Only where the period has some.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub late_news: Option<LateNews>,
    /// Left out of JSON, so that the report that was checked before closing is the one that is kept.
    #[serde(skip)]
    pub closing: Option<ClosingRow>,
}

impl Query for GetReport {
    const IS_REPORT: bool = true;
    type Output = Report;

    fn fetch(self, view: &mut View<'_>) -> Result<Report> {
        let period = period(self.from, self.to, view.zone)?;
        let ((currencies, mut tie_out), only) = (figures(view, &period)?, self.provider.as_deref());
        let closing = closings::covering(view.conn, period.end)?;
        let kept = closing.as_ref().map(Snapshot::of).transpose()?;
        let mut parts = tie_out::by_provider(view, &period)?;
        // It was closed when there was one provider, and reads as it did then.
        if kept.as_ref().is_some_and(|kept| kept.providers.is_none()) {
            parts = vec![ProviderTieOut { provider: provider::DIGITAL_RIVER.to_owned(), tie_out: tie_out.clone() }];
        }
        let tied_to = only.or((parts.len() == 1).then(|| parts[0].provider.as_str())).map(str::to_owned);
        if let Some(name) = only {
            tie_out = parts.drain(..).filter(|part| part.provider == name).flat_map(|part| part.tie_out).collect();
        }
        let placed_within = self.from.or(self.to).map(|_| &period);
        let (open, delayed_payments) = match kept.map(|kept| kept.narrowed_to(only)) {
            Some(kept) => (kept.open, kept.delayed.within(&period)?),
            None => (OpenDiscrepancies::now(view, only)?, delayed_payments(view, placed_within, only)?),
        };
        Ok(Report {
            from: self.from,
            to: self.to,
            timezone: name_of(view.zone).to_owned(),
            currencies,
            tie_out,
            tie_out_by_provider: Some(parts)
                .filter(|parts| parts.iter().any(|part| part.provider != provider::DIGITAL_RIVER)),
            tied_to,
            provider: self.provider,
            open_discrepancies: open.count,
            discrepancies: open.rows(),
            delayed_payments,
            late_news: LateNews::within(view, &period)?,
            closing: closing.map(|closing| ClosingRow::of(&closing, view.zone)),
        })
    }
}

/// A row of zeros is left out: whether it exists would depend on the order that events came in.
pub fn figures(view: &mut View<'_>, period: &Range<Time>) -> Result<(Vec<RollForward>, Vec<TieOut>)> {
    let before = totals::between(view.conn, Time::DAWN, period.start)?;
    let during = totals::between(view.conn, period.start, period.end)?;
    let mut rows = Vec::new();
    for currency in before.keys().chain(during.keys()).map(|(currency, _)| *currency).collect::<BTreeSet<_>>() {
        let moved = |measure: Measure| during.get(&(currency, measure)).copied().unwrap_or(0);
        let opening =
            money::sum(Measure::JOURNAL.iter().filter_map(|measure| before.get(&(currency, *measure)).copied()))?;
        let [issued, redeemed, returned, expired, adjusted] = Measure::JOURNAL.map(moved);
        let closing = money::sum([opening, issued, redeemed, returned, expired, adjusted])?;
        let minors = [opening, issued, -redeemed, returned, -expired, adjusted, closing];
        if minors != [0; 7] {
            let [opening, issued, redeemed, returned, expired, adjusted, closing] =
                minors.map(|minor| currency.of(minor));
            rows.push(RollForward { currency, opening, issued, redeemed, returned, expired, adjusted, closing });
        }
    }
    Ok((rows, TieOut::of(&during)?))
}

fn delayed_payments(
    view: &mut View<'_>,
    period: Option<&Range<Time>>,
    provider: Option<&str>,
) -> Result<Vec<DelayedTotal>> {
    use notices::{currency, placed_at, status};
    let groups = notices::table.group_by((status, currency));
    let mut query = groups.select((status, currency, count_star(), sum_of_amounts())).into_boxed();
    if let Some(period) = period {
        query = query.filter(placed_at.ge(period.start.0).and(placed_at.lt(period.end.0)));
    }
    if let Some(name) = provider {
        query = query.filter(provider_filter::order_is_of(name));
    }
    let mut rows = Vec::new();
    for (word, code, orders, sum) in query.load::<(String, Option<String>, i64, i64)>(view.conn)? {
        let unit: Option<Currency> = code.map(|code| code.parse()).transpose()?;
        rows.push(DelayedTotal::new((word.parse().map_err(Error::internal)?, unit), orders, sum));
    }
    rows.sort_by_key(|row| (row.status, row.currency));
    Ok(rows)
}

impl Report {
    /// The parts of the tie-out, unless one is all of it.
    pub fn parts(&self) -> impl Iterator<Item = &ProviderTieOut> {
        self.tie_out_by_provider.iter().flatten().filter(|_| self.tied_to.is_none())
    }
}

impl Present for Report {
    fn document(&self) -> Document {
        let mut tie_out = Section::of(&tie_out::title(self.tied_to.as_deref()), &self.tie_out)
            .noting("Credit that orders used, less what came back. Unexplained should be 0.");
        if self.tie_out.iter().any(|row| row.reservations.minor != 0) {
            tie_out.table.shown = tie_out.table.columns.len();
            tie_out = tie_out
                .noting("Providers do not report reservations. Add them to Posted to get Redeemed less Returned.");
        }
        let mut discrepancies =
            Section::of("Open discrepancies", &self.discrepancies).first_of(self.open_discrepancies);
        let advice: BTreeMap<_, _> =
            self.discrepancies.iter().map(|row| (row.kind.as_str(), (&row.what_happened, &row.what_to_do))).collect();
        for (kind, (happened, to_do)) in advice {
            discrepancies.notes.push(format!("{kind}: {happened} {to_do}"));
        }
        if self.closing.is_none() && self.to.is_some() && self.open_discrepancies > 0 {
            discrepancies.notes.insert(0, "These are open now, whatever the period.".to_owned());
        }
        let mut liability = Section::of("Liability", &self.currencies);
        if self.provider.is_some() {
            liability = liability.noting("This is the whole ledger's: providers share the lines.");
        }
        let mut sections = vec![liability, tie_out];
        sections.extend(self.parts().map(|part| Section::of(&tie_out::title(Some(&part.provider)), &part.tie_out)));
        if let Some(LateNews { count, entries }) = &self.late_news {
            let note = "These happened in a period that was closed by the time they were known, so they count here.";
            sections.push(Section::of("Late news", entries).noting(note).first_of(*count));
        }
        sections.extend([discrepancies, Section::of("Delayed payments", &self.delayed_payments)]);
        let mut subtitle = format!("{} ({})", period_in_words(self.from, self.to), self.timezone);
        subtitle += &providers::only(self.provider.as_deref());
        if let Some(closing) = &self.closing {
            let note = "The period is closed. Discrepancies and delayed payments are as they stood at this closing.";
            sections.push(Section::new("Closing", Table::record(closing)).noting(note));
            subtitle += ", closed";
        }
        Document { title: "Store credit reconciliation".to_owned(), subtitle: Some(subtitle), sections }
    }
}
