//! Dates as people and programs write them: `31.03.2026 14:30`, `March 31st, 2026 2:30 PM`, `1774915200`, `46112`.

use jiff::SignedDuration;
use jiff::civil::{self, Date};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::calendar;
use super::readings::Readings;
use super::text::{fold, is_among, words};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::options::DateOrder;
use crate::ledger::money::{excerpt, parse_decimal};
use crate::ledger::{Time, When};

const NO_DATE: &str = "never none null nil na n no false noexpiry noexpiration neverexpires doesnotexpire unlimited \
    nie kein keine unbegrenzt unbefristet nunca jamais なし 無期限";

/// Also a dash, and the zeros that MySQL writes.
pub fn is_none(text: &str) -> bool {
    let folded = fold(text);
    let is_zeros = folded.trim_matches(['0', 't', 'z']).is_empty() && !text.contains(['#', '?']);
    is_zeros || is_among(&folded, NO_DATE)
}

/// What a program writes for a date that was never set: the start of its calendar.
pub fn is_epoch(when: When) -> bool {
    let day = when.start(&jiff::tz::TimeZone::UTC).day(&jiff::tz::TimeZone::UTC);
    day <= civil::date(1970, 1, 1)
}

pub fn clue(text: &str) -> Option<DateOrder> {
    // Most dates begin with their year, and say nothing of the order.
    (text.get(4..5) != Some("-")).then(|| readings(text).clue())?
}

/// Its likely value, to look a file over with.
pub fn roughly(text: &str) -> Option<When> {
    readings(text).leaning(DateOrder::Dmy)
}

pub fn parse(text: &str, order: Option<DateOrder>) -> Result<When, ImportError> {
    let readings = readings(text);
    let fault = |problem: &str| ImportError::new(format!("{:?} {problem}", excerpt(text)));
    match (readings.infer(order), readings.clue()) {
        (Ok(Some(when)), _) => Ok(when),
        (Ok(None), Some(other)) => Err(fault(&format!("is in {other} order, which --dates rules out"))),
        (Ok(None), None) => Err(fault("is not a date such as 2026-03-31 or 31 March 2026 14:30")),
        (Err((dmy, mdy)), _) => Err(fault(&format!("is {dmy} with --dates dmy and {mdy} with --dates mdy; say which"))
            .offering([Choice::new(dmy, "dates", "dmy"), Choice::new(mdy, "dates", "mdy")])),
    }
}

fn readings(text: &str) -> Readings<DateOrder, When> {
    let plain = counted(text).or_else(|| text.parse().ok());
    Readings([DateOrder::Dmy, DateOrder::Mdy].map(|order| (order, plain.or_else(|| read(text, order)))))
}

/// A number, whose count of digits tells what it counts.
fn counted(text: &str) -> Option<When> {
    let text = text.strip_prefix("/Date(").and_then(|rest| rest.split(['+', '-', ')']).next()).unwrap_or(text);
    let digits = text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    // An exponent would change what the digits count.
    let number = (digits >= 5 && !text.contains(['e', 'E'])).then(|| parse_decimal(&text.replace(',', ".")).ok())??;
    let times = |factor: i64| number.checked_mul(factor.into())?.round().to_i64();
    match digits {
        // A spreadsheet's days, from 1970.
        5 if number >= Decimal::from(25_569) => {
            let start = civil::date(1899, 12, 30).at(0, 0, 0, 0);
            Some(When::Local(start.checked_add(SignedDuration::from_secs(times(86_400)?)).ok()?).without_midnight())
        }
        7 if text == "2958465" => Some(When::Day(Date::MAX)),
        9 | 10 if !text.starts_with(['0', '1']) || digits == 10 => Some(When::Instant(Time(times(1_000_000)?))),
        13 => Some(When::Instant(Time(times(1_000)?))),
        14 => format!("{}T{}", &text[..8], &text[8..]).parse().ok(),
        _ => None,
    }
}

fn read(text: &str, order: DateOrder) -> Option<When> {
    // JavaScript ends a time with its zone's name in brackets.
    let text = text.split_once(" (").filter(|(time, _)| time.contains(':')).map_or(text, |(time, _)| time);
    let text = text.to_lowercase();
    let Some(colon) = text.find(':') else { return day(&text, order).map(When::Day) };
    let date = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    let time = text[date.len()..].trim_end_matches("uhr");
    // Unix's `date` puts the year last.
    let is_year = |word: &str| word.len() == 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    let (time, year) = time.rsplit_once(' ').filter(|(_, last)| is_year(last)).unwrap_or((time, ""));
    let (time, offset) = clock(time, date.starts_with(char::is_alphabetic))?;
    let local = day(&format!("{date} {year}"), order)?.to_datetime(time);
    if offset.is_empty() {
        Some(When::Local(local))
    } else {
        format!("{local}{offset}").parse().ok().map(When::Instant)
    }
}

fn day(text: &str, order: DateOrder) -> Option<Date> {
    let (mut month, mut is_reiwa) = (None::<(usize, String)>, false);
    for word in words(&text.replace(|c: char| c.is_ascii_digit(), " ")) {
        match calendar::month(&word) {
            // `mar.` is Tuesday as well as March.
            Some(number) if month.as_ref().is_none_or(|(_, earlier)| calendar::is_weekday(earlier)) => {
                month = Some((number, word));
            }
            None if word == "令和" => is_reiwa = true,
            None if calendar::is_filler(&word) || calendar::is_weekday(&word) => {}
            _ => return None,
        }
    }
    let month = month.map(|(number, _)| number.to_string());
    let numbers: Vec<&str> = text.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty()).collect();
    let (year, month, day) = match (month.as_deref(), numbers.as_slice()) {
        (Some(month), &[year, day]) | (None, &[year, month, day]) if year.len() == 4 || is_reiwa => (year, month, day),
        _ if text.contains('年') => return None,
        (Some(month), &[day, year]) => (year, month, day),
        (None, &[day, month, year]) if order == DateOrder::Dmy => (year, month, day),
        (None, &[month, day, year]) => (year, month, day),
        _ => return None,
    };
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (1 | 2, year) if is_reiwa => 2018 + year,
        (4, year) => year,
        // Later ones could as well be last century's.
        (2, year @ ..70) => 2000 + year,
        _ => return None,
    };
    Date::new(year, month.parse().ok()?, day.parse().ok()?).ok()
}

/// The time of day, and its offset from UTC as ISO 8601 writes it, or nothing.
fn clock(text: &str, is_mail_style: bool) -> Option<(civil::Time, String)> {
    let end = text.find(|c: char| !c.is_ascii_digit() && c != ':' && c != '.').unwrap_or(text.len());
    let (hour, minutes) = text[..end].split_once(':')?;
    let rest: String = text[end..].chars().filter(|c| !c.is_whitespace() && *c != '.').collect();
    let (hour, zone) = match (hour.parse::<u8>().ok()?, rest.split_at_checked(2)) {
        (hour @ 1..=12, Some(("am", zone))) => (hour % 12, zone),
        (hour @ 1..=12, Some(("pm", zone))) => (hour % 12 + 12, zone),
        (hour, _) => (hour, rest.as_str()),
    };
    let offset = match zone.strip_prefix("utc").or(zone.strip_prefix("gmt")) {
        Some("") => "Z",
        Some(offset) => offset,
        None => calendar::offset(zone, is_mail_style).unwrap_or(zone),
    };
    let is_offset = offset.is_empty() || offset.starts_with(['+', '-', 'z', 'Z']);
    Some((format!("{hour:02}:{minutes}").parse().ok().filter(|_| is_offset)?, offset.to_owned()))
}
