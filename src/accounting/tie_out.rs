//! The tie-out: what providers reported against what the journal has, in all and for each provider.

use std::collections::BTreeSet;
use std::ops::Range;

use schemars::JsonSchema;
use serde::Serialize;

use crate::app::View;
use crate::error::Result;
use crate::ledger::{Currency, Money, Time, money, provider, tally};
use crate::providers;
use crate::render::row;
use crate::store::Measure;
use crate::store::totals::{self, Sums};

row! {
    /// Credit that the provider's orders used, less what came back, and where it went.
    TieOut {
        currency: Currency,
        reported: Money,
        posted: Money,
        unmatched: Money,
        before_cut_over: Money,
        /// 0 when the journal agrees with the events.
        unexplained: Money;
        /// Redeemed less returned for charges that no provider reports, which the roll-forward also counts.
        reservations: Money,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ProviderTieOut {
    pub provider: String,
    pub tie_out: Vec<TieOut>,
}

impl TieOut {
    /// A row of zeros is left out: whether it exists would depend on the order that events came in.
    pub fn of(sums: &Sums) -> Result<Vec<Self>> {
        use Measure::{BeforeCutOver, Redeemed, Reported, Reservations, Returned, Unmatched};
        let mut rows = Vec::new();
        for currency in sums.keys().map(|(currency, _)| *currency).collect::<BTreeSet<_>>() {
            let [reported, unmatched, before_cut_over, reservations, redeemed, returned] =
                [Reported, Unmatched, BeforeCutOver, Reservations, Redeemed, Returned]
                    .map(|measure| -sums.get(&(currency, measure)).copied().unwrap_or(0));
            let posted = money::sum([redeemed, returned, -reservations])?;
            let unexplained = money::sum([reported, -posted, -unmatched, -before_cut_over])?;
            let figures = [reported, posted, unmatched, before_cut_over, unexplained, reservations];
            if redeemed != 0 || figures.iter().any(|minor| *minor != 0) {
                let [reported, posted, unmatched, before_cut_over, unexplained, reservations] =
                    figures.map(|minor| currency.of(minor));
                rows.push(Self { currency, reported, posted, unmatched, before_cut_over, unexplained, reservations });
            }
        }
        Ok(rows)
    }

    fn is_of_orders(&self) -> bool {
        let figures = [self.reported, self.posted, self.unmatched, self.before_cut_over];
        self.reservations.minor == 0 || figures.iter().any(|figure| figure.minor != 0)
    }
}

/// A part for each provider whose orders moved credit in the period. Reservations belong to none.
pub fn by_provider(view: &mut View<'_>, period: &Range<Time>) -> Result<Vec<ProviderTieOut>> {
    let others = totals::by_provider(view.conn, period.start, period.end)?;
    let less_others = others.values().flatten().map(|(key, amount)| (*key, -amount));
    let rest = tally(totals::between(view.conn, period.start, period.end)?.into_iter().chain(less_others));
    let unreserved = |row: TieOut| TieOut { reservations: row.currency.of(0), ..row };
    let first = TieOut::of(&rest)?.into_iter().filter(TieOut::is_of_orders).map(unreserved).collect();
    let mut parts = vec![ProviderTieOut { provider: provider::DIGITAL_RIVER.to_owned(), tie_out: first }];
    for (provider, sums) in others {
        parts.push(ProviderTieOut { provider, tie_out: TieOut::of(&sums)? });
    }
    parts.retain(|part| !part.tie_out.is_empty());
    Ok(parts)
}

pub fn title(provider: Option<&str>) -> String {
    provider.map_or("Tie-out".to_owned(), |name| format!("Tie-out to {}", providers::title(name)))
}
