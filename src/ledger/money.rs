//! Exact money: decimal text in, whole minor units inside.

use std::fmt;
use std::str::FromStr;

use super::string_enum::serde_as_text;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Serialize, Serializer};

/// An amount in a currency's smallest unit.
pub type Minor = i64;

/// Fifteen digits: providers may send amounts as doubles, which hold no more exactly.
const LARGEST: Minor = 999_999_999_999_999;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum MoneyError {
    #[error("{0:?} is not an ISO 4217 currency")]
    UnknownCurrency(String),
    #[error("{0:?} is not an amount")]
    NotANumber(String),
    #[error("{0} is negative")]
    Negative(Decimal),
    #[error("{0} has more decimals than {1} allows ({decimals})", decimals = .1.decimals())]
    TooPrecise(Decimal, Currency),
    #[error("{0} is too large and would overflow")]
    Overflow(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Currency {
    code: &'static str,
    decimals: u32,
}

impl Currency {
    pub fn code(self) -> &'static str {
        self.code
    }

    pub fn decimals(self) -> u32 {
        self.decimals
    }

    pub fn of(self, minor: Minor) -> Money {
        Money { minor, currency: self }
    }

    /// An amount that a person wrote: never negative, and no more precise than the currency.
    pub fn exact(self, amount: Decimal) -> Result<Minor, MoneyError> {
        if amount < Decimal::ZERO {
            return Err(MoneyError::Negative(amount));
        }
        self.signed(amount)
    }

    /// As `exact`, for a figure that may be below zero, such as an overdrawn balance.
    pub fn signed(self, amount: Decimal) -> Result<Minor, MoneyError> {
        if amount.normalize().scale() > self.decimals {
            return Err(MoneyError::TooPrecise(amount, self));
        }
        self.scaled(amount)
            .filter(|minor| (-LARGEST..=LARGEST).contains(minor))
            .ok_or_else(|| MoneyError::Overflow(amount.to_string()))
    }

    /// The whole minor units in an amount that was read before its currency was known.
    pub fn floor(self, amount: Decimal) -> Minor {
        self.scaled(amount).map_or(LARGEST, |minor| minor.min(LARGEST))
    }

    fn scaled(self, amount: Decimal) -> Option<Minor> {
        amount.checked_mul(Decimal::from(10_i64.pow(self.decimals)))?.trunc().to_i64()
    }
}

impl FromStr for Currency {
    type Err = MoneyError;

    fn from_str(text: &str) -> Result<Self, MoneyError> {
        iso_currency::Currency::from_code(&text.trim().to_ascii_uppercase())
            .and_then(|iso| Some(Self { code: iso.code(), decimals: iso.exponent()?.into() }))
            .ok_or_else(|| MoneyError::UnknownCurrency(excerpt(text)))
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code)
    }
}

serde_as_text!(Currency);

/// Displays as `88.60 USD`, and serialises as `"88.60"`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Money {
    pub minor: Minor,
    pub currency: Currency,
}

impl Money {
    /// Major units, with exactly the currency's decimals.
    pub fn decimal(self) -> Decimal {
        Decimal::new(self.minor, self.currency.decimals)
    }

    /// For the few outside formats that want a JSON number. It keeps every digit.
    pub fn number(self) -> serde_json::Result<serde_json::Number> {
        self.decimal().to_string().parse()
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.decimal(), self.currency)
    }
}

impl Serialize for Money {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.decimal())
    }
}

/// Reads a number as JSON writes it: `75`, `75.0` or `7.5e1`.
pub fn parse_decimal(text: &str) -> Result<Decimal, MoneyError> {
    let text = text.trim();
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = |part: &str| digits(part.strip_prefix(['-', '+']).unwrap_or(part));
    if !(unsigned(whole) && digits(fraction) && unsigned(exponent)) {
        return Err(MoneyError::NotANumber(excerpt(text)));
    }
    let overflow = || MoneyError::Overflow(excerpt(text));
    let mut value = Decimal::from_str(mantissa).map_err(|_| overflow())?;
    let exponent: i32 = exponent.parse().map_err(|_| overflow())?;
    // A decimal has 28 digits, so after 60 steps it is zero or has overflowed.
    for _ in 0..exponent.unsigned_abs().min(60) {
        let step = if exponent < 0 { value.checked_div(Decimal::TEN) } else { value.checked_mul(Decimal::TEN) };
        value = step.ok_or_else(overflow)?;
    }
    Ok(value)
}

/// Rounds away the noise under a millionth that a sender's floats leave: 11.399999999999999 is 11.4.
pub fn without_noise(amount: Decimal) -> Decimal {
    // No currency has more than four decimals.
    let rounded = amount.round_dp(4);
    let is_noise = (amount - rounded).abs() < Decimal::new(1, 6);
    if is_noise { rounded.normalize() } else { amount.normalize() }
}

pub fn add(a: Minor, b: Minor) -> Result<Minor, MoneyError> {
    // Half the range, so that the difference of two totals fits too.
    a.checked_add(b)
        .filter(|sum| sum.unsigned_abs() < (Minor::MAX / 2).unsigned_abs())
        .ok_or_else(|| MoneyError::Overflow("the total".to_owned()))
}

pub fn sum(amounts: impl IntoIterator<Item = Minor>) -> Result<Minor, MoneyError> {
    amounts.into_iter().try_fold(0, add)
}

/// Enough of an outside value to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    const SHOWN: usize = 48;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sent(text: &str, code: &str) -> Result<Minor, MoneyError> {
        code.parse::<Currency>()?.exact(without_noise(parse_decimal(text)?))
    }

    #[test]
    fn every_spelling_of_an_amount_is_equal() {
        for text in ["75", "75.0", "7.5e1", "75.00", "7500E-2", "74.99999999999999", "75.0000009"] {
            assert_eq!(sent(text, "USD"), Ok(7500), "{text}");
        }
        assert_eq!(sent("450.0", "JPY"), Ok(450));
        assert_eq!(sent("1.234", "kwd"), Ok(1234));
        assert_eq!(sent("-1.4e-45", "USD"), Ok(0));
    }

    #[test]
    fn bad_amounts_are_refused_by_name() {
        for (text, code, cause) in [
            ("1.005", "USD", "more decimals"),
            ("1.000001", "USD", "more decimals"),
            ("450.5", "JPY", "450.5"),
            ("-1", "USD", "negative"),
            ("1e400", "USD", "overflow"),
            ("1e99999999999", "USD", "overflow"),
            ("10000000000000", "USD", "overflow"),
            ("1_000", "USD", "not an amount"),
            ("", "USD", "not an amount"),
            ("1", "XXX", "ISO 4217"),
        ] {
            let message = sent(text, code).unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
