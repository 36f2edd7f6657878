//! Values from outside, which cannot hold a bad value. Each reads the same from a flag, a form and JSON.

use std::borrow::Cow;
use std::str::FromStr;

use derive_more::{Deref, Display, Into};
use jiff::Span;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use rust_decimal::Decimal;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use crate::error::{Error, Result};
use crate::ledger::{Currency, Digest, LONGEST_ID, Minor, Money, Time, When, check_id, excerpt, parse_decimal};

const LONGEST_NOTE: usize = 2000;

/// An id, or a name that serves as one.
#[derive(Debug, Clone, PartialEq, Eq, Display, Deref, Into)]
#[deref(forward)]
pub struct Id(String);

/// Free text, such as a reason.
#[derive(Debug, Clone, PartialEq, Eq, Display, Deref, Into)]
#[deref(forward)]
pub struct Note(String);

/// One e-mail address, with no name.
#[derive(Debug, Clone, PartialEq, Eq, Display)]
pub struct Email(pub lettre::Address);

/// In major units, never negative. Whether it is too precise depends on the currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Display)]
pub struct Amount(Decimal);

/// A day in the ledger's time zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Display)]
pub struct Day(pub Date);

/// A number of days, weeks, months or years.
#[derive(Debug, Clone, Copy, Display)]
pub struct Age(pub Span);

/// How long something lasts.
#[derive(Debug, Clone, Copy, Display)]
#[display("{}", _0.as_secs_f64())]
pub struct Lifetime(pub std::time::Duration);

/// An address from a payload, if it may be a link: schemes other than http and https can run code.
pub fn web_address(text: &str) -> Option<String> {
    url::Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https")).map(String::from)
}

impl FromStr for Id {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        check_id(text).map(|()| Self(text.to_owned()))
    }
}

impl FromStr for Note {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().is_empty() {
            Err("it cannot be empty".to_owned())
        } else if text.chars().count() > LONGEST_NOTE {
            Err(format!("it is longer than {LONGEST_NOTE} characters"))
        } else if text.contains('\0') {
            Err("it has a NUL character".to_owned())
        } else {
            Ok(Self(text.to_owned()))
        }
    }
}

impl FromStr for Email {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        // The standard allows these within quotes, where they serve only to mislead a mail server.
        let plain = Some(text.trim()).filter(|text| !text.contains(|c: char| c.is_control() || " \"<>".contains(c)));
        let address = plain.and_then(|text| text.parse().ok());
        address.map(Self).ok_or_else(|| "it is not an e-mail address such as ana@example.com".to_owned())
    }
}

impl FromStr for Amount {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let amount = parse_decimal(text).map_err(|error| format!("{error}; write it like 1240.50"))?;
        if amount < Decimal::ZERO { Err(format!("{amount} is negative")) } else { Ok(Self(amount)) }
    }
}

impl FromStr for Day {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse() {
            Ok(When::Day(day)) if day.year() > 0 => Ok(Self(day)),
            _ => Err(format!("{:?} is not a date such as 2026-03-31", excerpt(text))),
        }
    }
}

impl FromStr for Age {
    type Err = String;

    /// `6m` is minutes, and is refused because it was likely meant as months.
    fn from_str(text: &str) -> Result<Self, String> {
        let in_days = |span: &Span| [span.get_years().into(), span.get_months(), span.get_weeks(), span.get_days()];
        let span = text.parse().ok().filter(|span| in_days(span).iter().any(|count| *count > 0));
        span.map(Self).ok_or_else(|| format!("{:?} is not an age such as 90d, 12w, 18mo or 2y", excerpt(text)))
    }
}

impl FromStr for Lifetime {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let span = text.parse::<Span>().or_else(|_| format!("{text}s").parse()).ok();
        let length = span.and_then(|span| span.to_duration(jiff::SpanRelativeTo::days_are_24_hours()).ok());
        let length = length.filter(|length| length.is_positive()).map(|length| Self(length.unsigned_abs()));
        length.ok_or_else(|| format!("{:?} is not seconds or a time such as 30m, 24h or 7d", excerpt(text)))
    }
}

impl Amount {
    pub fn minor(self, currency: Currency, parameter: &str) -> Result<Minor> {
        currency.exact(self.0).map_err(|error| Error::invalid(parameter, error))
    }

    /// For the parameter `amount`, where zero would do nothing.
    pub fn positive(self, currency: Currency) -> Result<Minor> {
        let minor = self.minor(currency, "amount")?;
        if minor > 0 { Ok(minor) } else { Err(Error::invalid("amount", "it must be above 0")) }
    }
}

impl From<Money> for Amount {
    /// The size of an amount, without its sign.
    fn from(money: Money) -> Self {
        Self(money.decimal().abs())
    }
}

impl Day {
    pub fn start(self, zone: &TimeZone) -> Time {
        Time::start_of(self.0, zone)
    }

    /// The first instant of the next day.
    pub fn after(self, zone: &TimeZone) -> Time {
        Time(Time::end_of(self.0, zone).0 + 1)
    }
}

/// The instants from the start of `from` until just before the day after `to`.
pub fn period(from: Option<Day>, to: Option<Day>, zone: &TimeZone) -> Result<std::ops::Range<Time>> {
    if let Some((from, to)) = from.zip(to).filter(|(from, to)| from > to) {
        return Err(Error::invalid("from", format!("{from} is after the period's last day, {to}")));
    }
    Ok(from.map_or(Time::DAWN, |day| day.start(zone))..to.map_or(Time(Time::NEVER.0 + 1), |day| day.after(zone)))
}

pub fn period_in_words<D: std::fmt::Display>(from: Option<D>, to: Option<D>) -> String {
    match (from, to) {
        (Some(from), Some(to)) => format!("{from} to {to}"),
        (Some(from), None) => format!("From {from}"),
        (None, Some(to)) => format!("Through {to}"),
        (None, None) => "All time".to_owned(),
    }
}

macro_rules! as_text {
    ($($type:ty),+) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            /// A JSON number is read from its own digits.
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match Value::deserialize(deserializer)? {
                    Value::String(text) => text.parse().map_err(D::Error::custom),
                    Value::Number(number) => number.as_str().parse().map_err(D::Error::custom),
                    other => Err(D::Error::custom(format!("{} is not text or a number", excerpt(&other.to_string())))),
                }
            }
        }
    )+};
}
as_text!(Id, Note, Email, Amount, Day, Age, Lifetime);

macro_rules! schemas {
    ($($type:ident $schema:tt)+) => {$(
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                stringify!($type).into()
            }

            fn inline_schema() -> bool {
                true
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!($schema)
            }
        }
    )+};
}

schemas! {
    Id { "type": ["string", "number"], "minLength": 1, "maxLength": LONGEST_ID }
    Note { "type": ["string", "number"], "minLength": 1, "maxLength": LONGEST_NOTE }
    Amount { "type": ["string", "number"], "minimum": 0, "pattern": r"^\+?\d+(\.\d+)?([eE][-+]?\d+)?$", "examples": ["12.50"] }
    Email { "type": "string", "format": "email" }
    Digest { "type": "string", "pattern": r"^\d+-[0-9a-fA-F]{64}$" }
    Day { "type": "string", "format": "date" }
    Age { "type": "string", "pattern": r"^[1-9]\d{0,2}(d|w|mo|y)$", "examples": ["90d"] }
    Lifetime { "type": ["string", "number"], "exclusiveMinimum": 0, "pattern": r"^[1-9]\d{0,4}(s|m|h|d)?$", "examples": ["30m"] }
    When { "type": "string", "pattern": r"^\d{4}-\d\d-\d\d", "examples": ["2099-12-31", "2099-12-31T09:00:00Z"] }
    Time { "type": "string", "format": "date-time" }
    Money { "type": "string", "pattern": r"^-?\d+(\.\d+)?$" }
    Currency { "type": "string", "pattern": "^[A-Za-z]{3}$", "examples": ["USD"] }
}

/// Declares an operation's request, once for the CLI, the API, the console and the OpenAPI file.
///
/// On the command line, the fields before a semicolon are positional, and the rest are flags.
macro_rules! request {
    ($(#[$meta:meta])* $name:ident {
        $($(#[$own:meta])* $argument:ident: $its:ident $(<$within:ty>)?),*;
        $($(#[$field_meta:meta])* $flag:ident: $type:ident $(<$inner:ty>)?),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, clap::Args, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct $name {
            $($(#[$own])* pub $argument: $its $(<$within>)?,)*
            $(#[arg(long)] $(#[$field_meta])* pub $flag: $type $(<$inner>)?,)*
        }
    };
    ($(#[$meta:meta])* $name:ident { $($flags:tt)* }) => {
        $crate::input::request! { $(#[$meta])* $name { ; $($flags)* } }
    };
}
pub(crate) use request;
