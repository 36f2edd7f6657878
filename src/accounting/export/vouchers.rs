//! The entries as balanced journals: one for each entry, or one for each day or month.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::opening::BroughtOver;
use super::request::{Book, ExportJournal, Summary};
use crate::app::{Listing, View};
use crate::credit::{EntryRow, History};
use crate::error::Result;
use crate::ledger::{Account, Currency, Kind, Minor, Money, money};

pub struct Voucher {
    /// Such as `SC-USD-2026-03`, or `SC-41` for an entry. QuickBooks has room for 21 characters.
    pub number: String,
    pub title: String,
    pub day: Date,
    pub currency: Currency,
    pub legs: Vec<Leg>,
    /// Unless it is a summary.
    pub entry: Option<EntryRow>,
}

/// An amount between the liability and one other account.
pub struct Leg {
    pub kind: Kind,
    pub other: Book,
    /// Signed as it moves the liability.
    pub amount: Minor,
}

/// An amount on one account.
pub struct Posting {
    pub book: Book,
    /// None for the liability's side of a summary.
    pub kind: Option<Kind>,
    /// A debit is above zero.
    pub amount: Money,
}

impl Voucher {
    /// The debits first. The liability has one posting for all legs, which keeps a month of days within Xero's limit.
    pub fn postings(&self) -> Result<Vec<Posting>> {
        let posting = |book, kind, amount| Posting { book, kind, amount: self.currency.of(amount) };
        let mut postings: Vec<Posting> =
            self.legs.iter().map(|leg| posting(leg.other, Some(leg.kind), leg.amount)).collect();
        let (net, kind) = (money::sum(self.legs.iter().map(|leg| leg.amount))?, self.entry.as_ref().map(|it| it.kind));
        postings.extend((net != 0 || kind.is_some()).then(|| posting(Book::Liability, kind, -net)));
        postings.sort_by_key(|posting| posting.amount.minor < 0);
        Ok(postings)
    }

    /// It begins with a word of ours, so no spreadsheet takes it for a formula. Notes stay in the ledger.
    pub fn describe(&self, posting: &Posting) -> String {
        let what = match posting.kind {
            None => "Net change",
            Some(Kind::Issue) => "Issued",
            Some(Kind::Redemption) => "Redeemed",
            Some(Kind::Return) => "Returned",
            Some(Kind::Expiry) => "Expired",
            Some(Kind::Adjustment) => "Adjusted",
        };
        let brought = if posting.book == Book::Opening { " before the move" } else { "" };
        let line = self.entry.as_ref().map(|entry| format!(", line {}", entry.upstream_id));
        let order = self.entry.as_ref().and_then(|entry| Some(format!(", order {}", entry.order_id.as_ref()?)));
        format!("{what}{brought}{}{}", line.unwrap_or_default(), order.unwrap_or_default())
    }
}

/// The sums of one day or month so far.
#[derive(Default)]
struct Sums {
    latest: Date,
    amounts: BTreeMap<Currency, BTreeMap<(Kind, Book), Minor>>,
}

impl ExportJournal {
    /// In the order of their days. Gives a warning, if there is one.
    pub(super) fn each_voucher(
        &self,
        view: &mut View<'_>,
        mut visit: impl FnMut(Voucher) -> Result<()>,
    ) -> Result<Option<String>> {
        let (zone, today, mut sums) = (view.zone, view.now.day(view.zone), Sums::default());
        let warning = self.each_leg(view, |entry, leg| {
            let (day, currency, id) = (entry.effective_at.day(zone), entry.currency, entry.entry);
            let Some(summary) = self.summary else {
                let (number, title) = (format!("SC-{id}"), format!("Store credit, entry {id}"));
                return visit(Voucher { number, title, day, currency, legs: vec![leg], entry: Some(entry) });
            };
            if last_day(summary, day) != last_day(summary, sums.latest) {
                self.summarise(std::mem::take(&mut sums), today).try_for_each(&mut visit)?;
            }
            let sum = sums.amounts.entry(currency).or_default().entry((leg.kind, leg.other)).or_default();
            (*sum, sums.latest) = (money::add(*sum, leg.amount)?, day);
            Ok(())
        })?;
        self.summarise(sums, today).try_for_each(visit)?;
        Ok(warning)
    }

    /// A month's journal is dated on its last day, unless the period ends sooner or that day is still to come.
    fn summarise(&self, Sums { latest, amounts }: Sums, today: Date) -> impl Iterator<Item = Voucher> {
        let summary = self.summary.unwrap_or(Summary::Day);
        let day = last_day(summary, latest).min(self.to.map_or(today.max(latest), |to| to.0));
        let span =
            if summary == Summary::Day { day.to_string() } else { format!("{:04}-{:02}", day.year(), day.month()) };
        amounts.into_iter().filter_map(move |(currency, amounts)| {
            let legs = amounts.into_iter().map(|((kind, other), amount)| Leg { kind, other, amount });
            let legs: Vec<Leg> = legs.filter(|leg| leg.amount != 0).collect();
            let (number, title) = (format!("SC-{currency}-{span}"), format!("Store credit, {span}"));
            (!legs.is_empty()).then_some(Voucher { number, title, day, currency, legs, entry: None })
        })
    }

    fn each_leg(&self, view: &mut View, mut visit: impl FnMut(EntryRow, Leg) -> Result<()>) -> Result<Option<String>> {
        let history = History { from: self.from, to: self.to, currency: self.currency, ..History::default() };
        let rule = self.opening_account.as_ref().map(|_| BroughtOver::of(view.conn)).transpose()?;
        let mut has_any = false;
        history.each_with(view, |view, entries| {
            let mut brought = rule.map(|rule| rule.among(view.conn, &entries)).transpose()?.into_iter().flatten();
            for entry in entries {
                let own = if entry.debit == Account::Liability { entry.credit } else { entry.debit };
                let other = if brought.next() == Some(true) { Book::Opening } else { own.into() };
                has_any |= other == Book::Opening;
                let leg = Leg { kind: entry.kind, other, amount: entry.amount.minor };
                visit(entry, leg)?;
            }
            Ok(())
        })?;
        let is_guess = has_any && rule == Some(BroughtOver::EveryImport);
        Ok(is_guess.then(|| "no import has a cut-over, so every import went to the opening account".to_owned()))
    }
}

fn last_day(summary: Summary, day: Date) -> Date {
    if summary == Summary::Day { day } else { day.last_of_month() }
}
