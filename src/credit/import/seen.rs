//! Knowing a row that was imported before: by its key, or by its values if the file spells them another way.

use std::collections::HashMap;

use diesel::prelude::*;
use icu_normalizer::ComposingNormalizerBorrowed;
use jiff::tz::TimeZone;

use super::post::{Planned, SET_KEY};
use crate::credit::lines::DEFAULT_WEBSITE;
use crate::error::Result;
use crate::files::CreditRow;
use crate::ledger::{Line, Minor, Money, Time, When, hash_of};
use crate::store::Connection;
use crate::store::load::among;
use crate::store::schema::{debits, grants};

/// A line's id, or else its customer and website.
type Owner<'a> = [Option<&'a str>; 3];

/// The hash of a row's line, amount, times and note, in one spelling. It is never stored.
type Values = Vec<u8>;

/// The line, amount, time, expiry, note and key of a stored grant or debit.
type Stored = (String, Minor, i64, Option<i64>, Option<String>, Option<String>);

/// The hash of a row's contents, with which its import key begins. This is a stored format.
fn row_hash(
    owner: Owner<'_>,
    amount: Money,
    issued: Option<When>,
    expires: Option<When>,
    note: Option<&str>,
) -> String {
    let [issued, expires] = [issued.map(When::without_midnight), expires].map(|when| when.map(|when| when.to_string()));
    let amount = amount.to_string();
    let parts = owner.into_iter().chain([Some(amount.as_str()), issued.as_deref(), expires.as_deref(), note]);
    hex::encode(&hash_of(parts.map(|part| part.unwrap_or_default().as_bytes()))[..16])
}

/// Equal rows in one file are separate grants, so a key also counts the equal rows before it.
#[derive(Default)]
pub struct Keys(HashMap<String, u64>);

impl Keys {
    pub fn of(&mut self, row: &CreditRow) -> String {
        let owner = match row.upstream_id.as_deref() {
            Some(id) => [Some(id), None, None],
            None => [None, row.customer_id.as_deref(), row.website_id.as_deref()],
        };
        self.next(&row_hash(owner, row.currency.of(row.amount), row.issued, row.expires, row.note.as_deref()))
    }

    fn next(&mut self, hash: &str) -> String {
        let occurrence = self.0.entry(hash.to_owned()).or_default();
        *occurrence += 1;
        format!("{hash}-{occurrence}")
    }
}

/// What earlier imports put on the lines that the file names.
#[derive(Default)]
pub struct Earlier {
    by_key: HashMap<String, Values>,
    /// How many no row of this file has matched yet.
    unmatched: HashMap<Values, u64>,
    unmatched_amounts: HashMap<(String, Minor), u64>,
}

impl Earlier {
    pub fn load(&mut self, conn: &mut Connection, lines: &[Line], zone: &TimeZone) -> Result<()> {
        let lines: HashMap<&String, &Line> = lines.iter().map(|line| (&line.id, line)).collect();
        let ids: Vec<&String> = lines.keys().copied().collect();
        let of_grant =
            (grants::line_id, grants::amount, grants::issued_at, grants::expires_at, grants::note, grants::import_key);
        let granted: Vec<Stored> = among!(conn, grants::line_id, &ids, select(of_grant));
        let of_debit = (debits::line_id, debits::amount, debits::at, debits::note, debits::import_key);
        let debited: Vec<(String, Minor, i64, _, _)> = among!(conn, debits::line_id, &ids, select(of_debit));
        let debited = debited.into_iter().map(|(id, amount, at, note, key)| (id, -amount, at, None, note, key));
        for (id, amount, at, expires, note, key) in granted.into_iter().chain(debited) {
            let Some((line, key)) = lines.get(&id).zip(key.filter(|key| !key.starts_with(SET_KEY))) else { continue };
            let (money, expires, note) = (line.currency.of(amount), expires.map(Time), note.as_deref());
            let issued = Some(Time(at)).filter(|_| !was_undated(line, money, expires, note, &key, zone));
            let values = values(&id, money, issued, expires, note, zone);
            *self.unmatched.entry(values.clone()).or_default() += 1;
            *self.unmatched_amounts.entry((id, amount)).or_default() += 1;
            self.by_key.insert(key, values);
        }
        Ok(())
    }

    /// Each earlier row stands for one of this file's. A row that is new ends up with a key that is free.
    pub fn has(&mut self, row: &mut Planned, is_key_stored: bool, keys: &mut Keys, zone: &TimeZone) -> bool {
        if self.by_key.is_empty() {
            return is_key_stored;
        }
        let (money, issued) = (row.currency.of(row.amount), Some(row.issued_at).filter(|_| row.is_dated));
        let values = values(&row.line_id, money, issued, row.expires_at, row.note.as_deref(), zone);
        let is_matched = self.unmatched.get_mut(&values).filter(|left| **left > 0).map(|left| *left -= 1).is_some();
        // Its values can have changed since, as when a note is erased or the time zone is set.
        if is_matched || (is_key_stored && self.by_key.get(&row.key) != Some(&values)) {
            let left = self.unmatched_amounts.get_mut(&(row.line_id.clone(), row.amount));
            left.into_iter().for_each(|left| *left = left.saturating_sub(1));
            return true;
        }
        while self.by_key.contains_key(&row.key) {
            row.key = keys.next(row.key.split('-').next().unwrap_or_default());
        }
        false
    }

    /// Whether an earlier row with this line and amount is not in the file, as far as that has been read.
    pub fn misses(&self, line_and_amount: &(String, Minor)) -> bool {
        self.unmatched_amounts.get(line_and_amount).is_some_and(|left| *left > 0)
    }
}

/// An undated row is stored with a default date, so only its key shows that the file gave none.
fn was_undated(
    line: &Line,
    money: Money,
    expires: Option<Time>,
    note: Option<&str>,
    key: &str,
    zone: &TimeZone,
) -> bool {
    let spelled = |at: Time| [When::Day(at.day(zone)), When::Local(at.in_zone(zone).datetime()), When::Instant(at)];
    let spellings = expires.map_or(vec![None], |at| spelled(at).map(Some).into());
    let websites = [line.website_id.as_deref(), None, Some(DEFAULT_WEBSITE)];
    let by_customer = line.customer_id.iter().flat_map(|id| websites.map(|website| [None, Some(id.as_str()), website]));
    let mut owners = [[Some(line.id.as_str()), None, None]].into_iter().chain(by_customer);
    owners.any(|owner| spellings.iter().any(|expires| key.starts_with(&row_hash(owner, money, None, *expires, note))))
}

fn values(
    line_id: &str,
    money: Money,
    issued: Option<Time>,
    expires: Option<Time>,
    note: Option<&str>,
    zone: &TimeZone,
) -> Values {
    let [issued, expires] = [issued, expires].map(|at| at.map(|at| day_or_second(at, zone)).unwrap_or_default());
    let note = note.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
    let note = ComposingNormalizerBorrowed::new_nfc().normalize(&note);
    hash_of([line_id, &money.to_string(), &issued, &expires, &note].map(str::as_bytes))
}

/// A program that saves a date again gives it the day's first or last minute, in local time or in UTC.
fn day_or_second(at: Time, zone: &TimeZone) -> String {
    let day_in = |zone: &TimeZone| {
        let time = at.in_zone(zone).datetime();
        let is_edge = at == Time::start_of(time.date(), zone) || (time.hour(), time.minute()) == (23, 59);
        is_edge.then(|| time.date().to_string())
    };
    day_in(zone).or_else(|| day_in(&TimeZone::UTC)).unwrap_or_else(|| at.seconds().to_string())
}
