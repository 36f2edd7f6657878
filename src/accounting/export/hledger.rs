//! hledger's journal format.

use std::collections::BTreeSet;
use std::io::Write;

use jiff::tz::TimeZone;

use super::request::{Book, ExportJournal};
use crate::accounting::report::figures;
use crate::app::{View, name_of};
use crate::credit::EntryRow;
use crate::error::Result;
use crate::input::{period, period_in_words};
use crate::ledger::{Currency, Money};

pub fn write(export: &ExportJournal, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
    export.books().try_for_each(|book| check(book, export.name(book)))?;
    let (zone, period) = (view.zone, period(export.from, export.to, view.zone)?);
    let opening_day = export.from.filter(|_| !export.no_opening);
    writeln!(out, "; Store credit journal. {} ({}).", period_in_words(export.from, export.to), name_of(zone))?;
    // Without this, 1.250 KWD could be read as over a thousand.
    writeln!(out, "decimal-mark .\n")?;
    let names = export.books().chain(opening_day.map(|_| Book::Opening)).map(|book| export.name(book));
    names.collect::<BTreeSet<_>>().iter().try_for_each(|name| writeln!(out, "account {name}"))?;

    let mut declared = BTreeSet::new();
    if let Some(day) = opening_day {
        let is_wanted = |currency| export.currency.is_none_or(|only| only == currency);
        for row in figures(view, &period)?.0.iter().filter(|row| row.opening.minor != 0 && is_wanted(row.currency)) {
            declare(row.currency, &mut declared, out)?;
            writeln!(out, "\n{day} opening balance")?;
            posting(export.name(Book::Opening), row.opening, "", out)?;
            posting(export.name(Book::Liability), row.currency.of(-row.opening.minor), "", out)?;
        }
    }
    export.each_voucher(view, |voucher| {
        declare(voucher.currency, &mut declared, out)?;
        match &voucher.entry {
            Some(entry) => writeln!(out, "\n{}", first_line(entry, zone)),
            None => writeln!(out, "\n{} ({}) {}", voucher.day, voucher.number, voucher.title),
        }?;
        voucher.postings()?.into_iter().try_for_each(|one| {
            let tag = one.kind.filter(|_| voucher.entry.is_none()).map(|kind| format!("  ; kind:{kind}"));
            posting(export.name(one.book), one.amount, &tag.unwrap_or_default(), out)
        })
    })
}

fn declare(currency: Currency, declared: &mut BTreeSet<Currency>, out: &mut dyn Write) -> Result<()> {
    if declared.insert(currency) {
        writeln!(out, "\ncommodity 1000.{} {currency}", "0".repeat(currency.decimals() as usize))?;
    }
    Ok(())
}

fn first_line(entry: &EntryRow, zone: &TimeZone) -> String {
    let tags = [
        ("line", Some(entry.upstream_id.clone())),
        ("order", entry.order_id.clone()),
        ("happened", entry.late.then(|| entry.happened_at.day(zone).to_string())),
        ("note", entry.note.clone()),
    ];
    let tags: Vec<String> =
        tags.into_iter().filter_map(|(tag, text)| Some(format!("{tag}:{}", escaped(&text?)))).collect();
    format!("{} ({}) {}  ; {}", entry.effective_at.day(zone), entry.entry, entry.kind, tags.join(", "))
}

fn posting(account: &str, amount: Money, comment: &str, out: &mut dyn Write) -> Result<()> {
    Ok(writeln!(out, "    {account:<36}  {:>16}{comment}", amount.to_string())?)
}

/// Percent-encodes whatever could end the line, a tag or a field, or begin one, so the text can be had back.
fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let is_lone_space = c == ' ' && at > 0 && at + 1 < text.len() && !escaped.ends_with(' ');
        if is_lone_space || c.is_alphanumeric() || "-_./@'+&!?()#".contains(c) {
            escaped.push(c);
        } else {
            escaped.extend(c.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        }
    }
    escaped
}

/// An account's name cannot be quoted, so one that hledger would misread is refused.
fn check(book: Book, name: &str) -> Result<()> {
    let is_odd = |c: char| c == ';' || c.is_control() || (c.is_whitespace() && c != ' ');
    if name.starts_with(char::is_alphanumeric) && !name.ends_with(' ') && !name.contains("  ") && !name.contains(is_odd)
    {
        return Ok(());
    }
    let rule = "for hledger, a name begins with a letter or a digit, and has no semicolon, tab or spare space";
    Err(book.refusal(rule))
}
