//! The 47 digits of a Boleto.

use std::fmt;
use std::ops::Range;

use jiff::ToSpan;
use jiff::civil::{Date, date};
use jiff::tz::TimeZone;

use super::money::Money;
use super::time::Time;

/// Day 0 of the due date's four digits.
const EPOCH: Date = date(1997, 10, 7);

/// The count reached 9999 on 2025-02-21 and restarted at 1000, so each number comes round again after this many days.
const CYCLE: i64 = 9000;

/// The three fields that are each followed by a check digit.
const FIELDS: [Range<usize>; 3] = [0..9, 10..20, 21..31];
const GENERAL_CHECK: usize = 32;
const DUE: Range<usize> = 33..37;
const CENTAVOS: Range<usize> = 37..47;

/// The line that a shopper types into a bank's app.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct BoletoLine([u8; 47]);

impl BoletoLine {
    /// Takes the digits bare, or with points, dashes and spaces.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.chars().filter(|c| !c.is_whitespace() && !matches!(c, '.' | '-'));
        let digits: Option<Vec<u8>> = digits.map(|c| c.to_digit(10)?.try_into().ok()).collect();
        digits?.try_into().ok().map(Self)
    }

    /// A line that checks out, of a bank that does not exist.
    pub fn made_up(number: u64, centavos: i64, due: Date) -> Self {
        let days = (due.duration_since(EPOCH).as_hours() / 24 - 1000).rem_euclid(CYCLE) + 1000;
        let digits = format!("0009{number:027}00{days:04}{centavos:010}");
        let mut line = Self([0; 47]);
        line.0.iter_mut().zip(digits.bytes()).for_each(|(place, digit)| *place = digit % 16);
        for field in FIELDS {
            line.0[field.end] = modulo_10(&line.0[field.clone()]) as u8;
        }
        line.0[GENERAL_CHECK] = line.modulo_11() as u8;
        line
    }

    /// How the line disagrees with itself or with its order. These only warn: the order's own figures stand.
    pub fn warnings(&self, amount: Option<Money>, deadline: Option<Time>) -> Vec<String> {
        let fields = FIELDS.map(|field| (field.end, modulo_10(&self.0[field])));
        let checks = fields.into_iter().chain([(GENERAL_CHECK, self.modulo_11())]);
        let wrong = checks.filter(|(at, expected)| i64::from(self.0[*at]) != *expected).map(|(at, expected)| {
            format!("The check digit at position {} is {}, but should be {expected}.", at + 1, self.0[at])
        });
        wrong
            .chain(amount.and_then(|amount| self.other_amount(amount)))
            .chain(deadline.and_then(|deadline| self.other_due_date(deadline)))
            .collect()
    }

    fn other_amount(&self, amount: Money) -> Option<String> {
        // Zero leaves the amount for the payer to fill in.
        let centavos = Some(self.number(CENTAVOS)).filter(|centavos| *centavos != 0)?;
        (amount.currency.code() != "BRL" || amount.minor != centavos).then(|| {
            format!("The line is for {}.{:02} BRL, but the amount due is {amount}.", centavos / 100, centavos % 100)
        })
    }

    fn other_due_date(&self, deadline: Time) -> Option<String> {
        // A line with no due date has 0 here, and may use the next three digits for its amount.
        let days = Some(self.number(DUE)).filter(|days| *days >= 1000)?;
        let day = deadline.day(&TimeZone::UTC);
        let elapsed = day.duration_since(EPOCH).as_hours() / 24;
        let nearest = days + ((elapsed - days + CYCLE / 2) / CYCLE).max(0) * CYCLE;
        let due = EPOCH.saturating_add(nearest.days());
        // Brazil is two to five hours behind UTC, so the end of its day falls early on the next.
        let brazil = TimeZone::fixed(jiff::tz::offset(-5));
        let is_that_day = due == day || due == Time(deadline.0.saturating_sub(1)).day(&brazil);
        (!is_that_day).then(|| format!("The line is due on {due}, but the deadline is {day}."))
    }

    fn number(&self, place: Range<usize>) -> i64 {
        self.0[place].iter().fold(0, |number, digit| number * 10 + i64::from(*digit))
    }

    /// Over the barcode, which has the same digits in another order and without the fields' checks.
    fn modulo_11(&self) -> i64 {
        let barcode = [0..4, 33..47, 4..9, 10..20, 21..31].into_iter().flat_map(|place| &self.0[place]);
        let sum: i64 = barcode.rev().zip((2..=9).cycle()).map(|(digit, weight)| i64::from(*digit) * weight).sum();
        Some(11 - sum % 11).filter(|check| *check < 10).unwrap_or(1)
    }
}

fn modulo_10(digits: &[u8]) -> i64 {
    let products = digits.iter().rev().zip([2, 1].into_iter().cycle()).map(|(digit, weight)| i64::from(digit * weight));
    (10 - products.map(|product| product / 10 + product % 10).sum::<i64>() % 10) % 10
}

/// `00000.00000 00000.000000 00000.000000 0 00000000000000`
impl fmt::Display for BoletoLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(at, digit)| match at {
            5 | 15 | 26 => write!(f, ".{digit}"),
            10 | 21 | 32 | 33 => write!(f, " {digit}"),
            _ => write!(f, "{digit}"),
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::money::Currency;
    use super::*;

    /// 87.40 BRL, due on 2026-03-16.
    const LINE: &str = "34191090080441730552310678340000213870000008740";

    fn warnings(line: &str, minor: i64, code: &str, deadline: &str) -> Vec<String> {
        let amount = code.parse::<Currency>().unwrap().of(minor);
        BoletoLine::parse(line).unwrap().warnings(Some(amount), Some(deadline.parse().unwrap()))
    }

    #[test]
    fn a_line_is_printed_in_its_usual_groups() {
        assert_eq!(
            BoletoLine::parse(LINE).unwrap().to_string(),
            "34191.09008 04417.305523 10678.340000 2 13870000008740"
        );
        for text in ["", &LINE[1..], &format!("{LINE}0"), &format!("https://example.com/{LINE}")] {
            assert_eq!(BoletoLine::parse(text), None, "{text}");
        }
    }

    #[test]
    fn the_due_date_is_its_day_in_utc_or_in_brazil() {
        for deadline in ["2026-03-16T00:00:00Z", "2026-03-16T23:59:59-03:00", "2026-03-17T00:00:00-05:00"] {
            assert_eq!(warnings(LINE, 8740, "BRL", deadline), [""; 0], "{deadline}");
        }
        for day in ["2026-03-15", "2026-03-17"] {
            let expected = format!("The line is due on 2026-03-16, but the deadline is {day}.");
            assert_eq!(warnings(LINE, 8740, "BRL", &format!("{day}T12:00:00Z")), [expected]);
        }
    }

    #[test]
    fn the_count_of_days_restarts_in_2025() {
        for (line, day) in [
            ("34191090080441730552310678340000199990000008740", "2025-02-21"),
            ("34191090080441730552310678340000710000000008740", "2025-02-22"),
            ("34191090080441730552310678340000710000000008740", "2000-07-03"),
        ] {
            assert_eq!(warnings(line, 8740, "BRL", &format!("{day}T12:00:00Z")), [""; 0], "{day}");
        }
    }

    #[test]
    fn another_amount_or_currency_warns() {
        for (minor, code, shown) in [(8741, "BRL", "87.41 BRL"), (8740, "USD", "87.40 USD")] {
            let expected = format!("The line is for 87.40 BRL, but the amount due is {shown}.");
            assert_eq!(warnings(LINE, minor, code, "2026-03-16T12:00:00Z"), [expected]);
        }
    }

    #[test]
    fn a_line_that_leaves_amount_and_date_open_fits_any() {
        assert_eq!(
            warnings("34191090080441730552310678340000400000000000000", 500, "BRL", "2026-03-16T12:00:00Z"),
            [""; 0]
        );
    }

    #[test]
    fn any_mistyped_digit_up_to_the_general_check_is_caught() {
        for (at, step) in (0..=GENERAL_CHECK).flat_map(|at| (1..10).map(move |step| (at, step))) {
            let mut line = BoletoLine::parse(LINE).unwrap();
            line.0[at] = (line.0[at] + step) % 10;
            assert!(line.warnings(None, None)[0].contains("check digit"), "{line}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(512))]

        #[test]
        fn any_text_is_refused_or_survives_printing(text in "[0-9]{47}|[0-9. -]{45,60}|.{0,60}", minor: i64, at: i64) {
            if let Some(line) = BoletoLine::parse(&text) {
                let amount = "BRL".parse::<Currency>().unwrap().of(minor);
                prop_assert!(line.warnings(Some(amount), Some(Time(at))).len() <= 6);
                prop_assert_eq!(BoletoLine::parse(&line.to_string()), Some(line));
            } else {
                prop_assert!(text.len() != 47 || !text.bytes().all(|byte| byte.is_ascii_digit()));
            }
        }
    }
}
