//! A customer's or a line's statement for a period.

use schemars::JsonSchema;
use serde::Serialize;

use crate::app::{Listing, Query, View, name_of};
use crate::credit::{Balance, Balances, History};
use crate::error::{Error, Result};
use crate::input::{Day, Id, period, period_in_words, request};
use crate::ledger::{Currency, Kind, Money, Time, money};
use crate::render::{Document, Present, Section, row};
use crate::store::as_of::BalancesAsOf;

request! {
    /// Gives a customer's or a line's statement: the opening balance, each entry by date, and the closing balance.
    #[derive(Default)]
    GetStatement {
        #[arg(long = "customer", required_unless_present = "upstream_id")]
        customer_id: Option<Id>,
        #[arg(long = "line")]
        upstream_id: Option<Id>,
        from: Option<Day>,
        to: Option<Day>,
    }
}

row! {
    /// closing = opening + added − taken
    StatementLine { upstream_id: String, currency: Currency, opening: Money, added: Money, taken: Money, closing: Money }
}

row! {
    StatementEntry {
        effective_at: Time,
        entry: i64,
        upstream_id: String,
        kind: Kind,
        order_id: Option<String>,
        amount: Money,
        /// The line's balance after it, in the order of dates.
        balance: Money,
        currency: Currency,
        /// Only for late news, which happened in a closed period.
        happened_at: Option<Time>,
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Statement {
    pub customer_id: Option<String>,
    pub from: Option<Day>,
    pub to: Option<Day>,
    pub timezone: String,
    pub lines: Vec<StatementLine>,
    /// Line by line.
    pub entries: Vec<StatementEntry>,
}

impl Query for GetStatement {
    const IS_REPORT: bool = true;
    type Output = Statement;

    fn fetch(self, view: &mut View<'_>) -> Result<Statement> {
        let Self { customer_id, upstream_id, from, to } = self;
        let whose = match (&upstream_id, &customer_id) {
            (Some(line), None) => format!("line {:?}", &**line),
            (Some(line), Some(customer)) => format!("line {:?} of customer {:?}", &**line, &**customer),
            (None, Some(customer)) => format!("line of customer {:?}", &**customer),
            (None, None) => return Err(Error::invalid("customerId", "name a customer, or a line by upstreamId")),
        };
        let lines = Balances { customer_id, upstream_id, ..Balances::default() }.all(view)?;
        let mut statement = Statement {
            customer_id: lines.first().ok_or_else(|| Error::not_found(whose))?.customer_id.clone(),
            from,
            to,
            timezone: name_of(view.zone).to_owned(),
            lines: Vec::new(),
            entries: Vec::new(),
        };
        lines.into_iter().try_for_each(|line| statement.add(view, line))?;
        Ok(statement)
    }
}

impl Statement {
    fn add(&mut self, view: &mut View<'_>, Balance { upstream_id, currency, .. }: Balance) -> Result<()> {
        let (from, to) = (self.from, self.to);
        let (start, ids) = (period(from, to, view.zone)?.start, std::slice::from_ref(&upstream_id));
        let before = BalancesAsOf::new(view.conn, start, Some(ids))?.of(view.conn, ids)?;
        let opening = before.first().map_or(0, |(_, balance)| balance.minor);
        let line = upstream_id.parse().map_err(Error::internal)?;
        let mut moves = History { upstream_id: Some(line), from, to, ..History::default() }.all(view)?;
        // A line that was taken back can have had this id, in another currency.
        moves.retain(|entry| entry.currency == currency);
        moves.sort_by_key(|entry| (entry.effective_at, entry.happened_at));
        let added = money::sum(moves.iter().map(|entry| entry.amount.minor.max(0)))?;
        let taken = money::sum(moves.iter().map(|entry| -entry.amount.minor.min(0)))?;
        let mut balance = opening;
        for entry in moves {
            balance = money::add(balance, entry.amount.minor)?;
            self.entries.push(StatementEntry {
                effective_at: entry.effective_at,
                entry: entry.entry,
                upstream_id: entry.upstream_id,
                kind: entry.kind,
                order_id: entry.order_id,
                amount: entry.amount,
                balance: currency.of(balance),
                currency,
                happened_at: entry.late.then_some(entry.happened_at),
            });
        }
        let [opening, added, taken, closing] = [opening, added, taken, balance].map(|minor| currency.of(minor));
        self.lines.push(StatementLine { upstream_id, currency, opening, added, taken, closing });
        Ok(())
    }
}

impl Present for Statement {
    fn document(&self) -> Document {
        let mut entries = Section::of("Entries", &self.entries);
        if self.entries.iter().any(|entry| entry.happened_at.is_some()) {
            entries = entries.noting("An entry with a second date happened in a period that was closed by then.");
        } else {
            entries.table = entries.table.keeping(|_, column| column != "happened_at");
        }
        if self.entries.iter().any(|entry| entry.kind.is_correction(entry.amount.minor)) {
            entries = entries.noting("An entry with the opposite of its usual sign corrects another of that date.");
        }
        let whose = self.customer_id.as_ref().map(|id| format!(" for customer {id}")).unwrap_or_default();
        Document {
            title: format!("Store credit statement{whose}"),
            subtitle: Some(format!("{} ({})", period_in_words(self.from, self.to), self.timezone)),
            sections: vec![Section::of("Balances", &self.lines), entries],
        }
    }
}
