//! Instants, and how days in the ledger's time zone bound them.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::money::excerpt;
use super::string_enum::serde_as_text;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a date such as 2026-03-31 or a time such as 2026-03-31T09:00:00Z")]
pub struct TimeError(pub String);

/// Microseconds since 1970. Displays and serialises as RFC 3339 in UTC.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Time(pub i64);

impl Time {
    /// Before and after every real time, to bound an open period.
    pub const DAWN: Self = Self(-62_135_596_800_000_000);
    pub const NEVER: Self = Self(253_402_000_000_000_000);

    /// None beyond the calendar, as when milliseconds were given.
    pub fn of_seconds(seconds: i64) -> Option<Self> {
        seconds.checked_mul(1_000_000).map(Self).filter(|time| (Self::DAWN..Self::NEVER).contains(time))
    }

    pub fn seconds(self) -> i64 {
        self.0.div_euclid(1_000_000)
    }

    pub fn after(self, span: Duration) -> Self {
        Self(self.0.saturating_add(micros(span)).min(Self::NEVER.0))
    }

    pub fn before(self, span: Duration) -> Self {
        Self(self.0.saturating_sub(micros(span)).max(Self::DAWN.0))
    }

    pub fn in_zone(self, zone: &TimeZone) -> ZonedDateTime {
        self.timestamp().to_zoned_datetime(zone.clone())
    }

    pub fn day(self, zone: &TimeZone) -> Date {
        self.in_zone(zone).date()
    }

    pub fn start_of(day: Date, zone: &TimeZone) -> Self {
        Self::local(day.into(), zone)
    }

    /// The last microsecond of a day, so that what ends with the day is dated within it.
    pub fn end_of(day: Date, zone: &TimeZone) -> Self {
        day.tomorrow().map_or(Self::NEVER, |next| Self(Self::start_of(next, zone).0 - 1))
    }

    fn local(time: DateTime, zone: &TimeZone) -> Self {
        // This fails only at the very ends of the calendar.
        let end = if time.year() < 1970 { Self::DAWN } else { Self::NEVER };
        zone.to_timestamp(time).map_or(end, Self::from)
    }

    fn timestamp(self) -> Timestamp {
        Timestamp::from_microsecond(self.clamp(Self::DAWN, Self::NEVER).0).unwrap_or(Timestamp::MAX)
    }
}

fn micros(span: Duration) -> i64 {
    span.as_micros().try_into().unwrap_or(i64::MAX)
}

impl From<Timestamp> for Time {
    fn from(timestamp: Timestamp) -> Self {
        Self(timestamp.as_microsecond()).clamp(Self::DAWN, Self::NEVER)
    }
}

impl FromStr for Time {
    type Err = TimeError;

    fn from_str(text: &str) -> Result<Self, TimeError> {
        text.trim().parse::<Timestamp>().map(Self::from).map_err(|_| TimeError(excerpt(text)))
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.timestamp().fmt(f)
    }
}

/// A time as a person wrote it, before the ledger's time zone is applied.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum When {
    Day(Date),
    Local(DateTime),
    Instant(Time),
}

impl When {
    /// As a beginning: a bare date means the start of that day.
    pub fn start(self, zone: &TimeZone) -> Time {
        match self {
            Self::Day(day) => Time::start_of(day, zone),
            Self::Local(time) => Time::local(time, zone),
            Self::Instant(time) => time,
        }
    }

    /// The same beginning, in its shortest spelling: a spreadsheet may add a time to a date.
    pub fn without_midnight(self) -> Self {
        match self {
            Self::Local(time) if time.time() == jiff::civil::Time::midnight() => Self::Day(time.date()),
            _ => self,
        }
    }

    /// As a deadline: a bare date means the end of that day.
    pub fn end(self, zone: &TimeZone) -> Time {
        match self {
            Self::Day(day) => Time::end_of(day, zone),
            _ => self.start(zone),
        }
    }
}

impl FromStr for When {
    type Err = TimeError;

    /// ISO 8601 only.
    fn from_str(text: &str) -> Result<Self, TimeError> {
        let text = text.trim();
        let has_time = text.contains(['T', 't', ' ']);
        let civil = || if has_time { text.parse().map(Self::Local) } else { text.parse().map(Self::Day) };
        text.parse().map(Self::Instant).or_else(|error| civil().map_err(|_| error))
    }
}

impl fmt::Display for When {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Day(day) => day.fmt(f),
            Self::Local(time) => time.fmt(f),
            Self::Instant(time) => time.fmt(f),
        }
    }
}

serde_as_text!(Time, When);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_follows_daylight_saving() {
        let zone = TimeZone::get("America/New_York").unwrap();
        let short: When = "2026-03-08".parse().unwrap();
        assert_eq!(short.start(&zone).to_string(), "2026-03-08T05:00:00Z");
        assert_eq!(short.end(&zone).to_string(), "2026-03-09T03:59:59.999999Z");
    }

    #[test]
    fn the_last_day_of_the_calendar_is_a_valid_expiry() {
        assert_eq!("9999-12-31".parse::<When>().unwrap().end(&TimeZone::UTC), Time::NEVER);
    }
}
