//! What a comparison is asked, and what it answers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::currencies::Currencies;
use super::record::{self, Recorded};
use super::tally::{ComparedTotal, Difference, Tally};
use super::{balances, orders};
use crate::app::{Actor, App, Task};
use crate::error::{Error, Result};
use crate::files::{self, Reading, Source, TableOptions};
use crate::input::{Day, period_in_words};
use crate::ledger::provider::ProviderName;
use crate::providers;
use crate::render::{Document, Present, Section};
use crate::store::Role;

/// Holds a statement of the credit that orders used, or a table of balances, against the ledger.
#[derive(Debug, Clone, Default, clap::Args, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
pub struct Compare {
    /// The statement's first day.
    #[arg(long, conflicts_with_all = ["balances", "as_of"])]
    pub from: Option<Day>,
    /// The statement's last day.
    #[arg(long, conflicts_with_all = ["balances", "as_of"])]
    pub to: Option<Day>,
    /// Keeps to this provider's orders, whose ids in the file need no prefix: digital-river, stripe or a shop's name.
    #[arg(long, value_name = "NAME", conflicts_with_all = ["balances", "as_of"])]
    pub provider: Option<ProviderName>,
    /// The file holds balances, by line or by customer.
    #[arg(long)]
    pub balances: bool,
    /// The file holds balances at the end of this day.
    #[arg(long, value_name = "DATE")]
    pub as_of: Option<Day>,
    /// Keeps the differences as discrepancies, which needs the `process` role.
    #[arg(long)]
    pub record: bool,
    #[command(flatten)]
    #[serde(flatten)]
    pub table: TableOptions,
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Compared {
    /// What was compared, such as "Orders, all time".
    pub scope: String,
    pub totals: Vec<ComparedTotal>,
    pub differences: Vec<Difference>,
    /// Null unless the differences were recorded.
    pub recorded: Option<Recorded>,
    pub reading: Reading,
}

impl Task for Compare {
    const ROLE: Role = Role::View;
    type Output = Compared;
    type Input = Source;

    fn run(mut self, app: &App, actor: &Actor, source: Source) -> Result<Compared> {
        if self.record {
            actor.require(Role::Process)?;
        }
        let mut currencies = Currencies::new(self.table.currency);
        let (scope, tally, mut reading) = if self.balances || self.as_of.is_some() {
            if self.from.or(self.to).is_some() || self.provider.is_some() {
                let why = "balances are as of one day, and have no `from`, `to` or `provider`";
                return Err(Error::invalid("asOf", why));
            }
            let mut rows = files::balances(&source, &self.table)?;
            let stated = balances::read(&mut rows, &mut currencies)?;
            let (within, tally) = (currencies.in_words(), Tally::new(currencies.compared()));
            let scope =
                self.as_of.map_or(format!("Current balances{within}"), |day| format!("Balances{within} as of {day}"));
            (scope, app.view_after_jobs(|view| balances::compare(view, stated, self.as_of, tally))?, rows.reading)
        } else {
            let mut rows = files::statement(&source, &self.table)?;
            self.provider = self.provider.or_else(|| rows.provider()?.parse().ok());
            let stated = orders::read(&mut rows, self.provider.as_deref(), &mut currencies)?;
            let (within, tally) = (currencies.in_words(), Tally::new(currencies.compared()));
            let only = providers::only(self.provider.as_deref());
            let scope = format!("Orders{within}, {}{only}", period_in_words(self.from, self.to).to_lowercase());
            let asked = (self.from, self.to, self.provider.as_deref());
            (scope, app.view_after_jobs(|view| orders::compare(view, stated, asked, tally))?, rows.reading)
        };
        let (totals, differences) = tally.finish();
        reading.notes.extend(currencies.remark(&totals));
        let recorded = self.record.then(|| record::record(app, actor, &scope, &differences, source.name()));
        Ok(Compared { recorded: recorded.transpose()?, scope, totals, differences, reading })
    }
}

impl Compared {
    pub fn totals_section(&self) -> Section {
        let totals = Section { notes: self.reading.sentences(), ..Section::of("Totals", &self.totals) };
        self.recorded.iter().fold(totals, |totals, recorded| totals.noting(recorded.to_string()))
    }
}

impl Present for Compared {
    fn document(&self) -> Document {
        Document {
            title: "Comparison with the ledger".to_owned(),
            subtitle: Some(self.scope.clone()),
            sections: vec![Section::of("Differences", &self.differences), self.totals_section()],
        }
    }
}
