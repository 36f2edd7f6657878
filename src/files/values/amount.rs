//! Amounts as people write them: `1.240,50 €`, `(12.00)`, `USD 1,240`, `20.00 DR`.

use rust_decimal::Decimal;

use super::readings::Readings;
use super::text::is_among;
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::options::DecimalMark;
use crate::ledger::money::{excerpt, parse_decimal};
use crate::ledger::{Currency, MoneyError};

const MINUS: [char; 6] = ['-', '−', '–', '—', '▲', '△'];
const SPACERS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// The symbols that only one currency is likely to mean.
const SYMBOLS: [(&str, &str); 5] = [("€", "EUR"), ("£", "GBP"), ("R$", "BRL"), ("US$", "USD"), ("円", "JPY")];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Debit,
    Credit,
}

/// Accountants write a dash for no amount, with or without the currency: `-`, `$ -`, `–,– €`.
pub fn is_dash(text: &str) -> bool {
    let is_unit = |unit: &str| unit.chars().filter(|c| c.is_alphabetic()).count() < 2 || currency_of(unit).is_some();
    let mut rest = text.split(MINUS).map(str::trim);
    !text.contains(|c: char| c.is_numeric()) && text.contains(MINUS) && rest.all(is_unit)
}

/// By its code or its symbol.
pub fn currency_of(unit: &str) -> Option<Currency> {
    let unit = unit.trim().trim_end_matches('.');
    SYMBOLS.iter().find(|(symbol, _)| *symbol == unit).map_or(unit, |(_, code)| code).parse().ok()
}

/// The currency's code, its symbol, or its symbol after the start of its code, as in `US$`.
pub fn stands_for(unit: &str, currency: Currency) -> bool {
    let code = currency.code();
    let symbol = iso_currency::Currency::from_code(code).map(|iso| iso.symbol().symbol).unwrap_or_default();
    // The byte of the yen sign in Shift JIS decodes as a backslash.
    let unit = unit.replace(['￥', '円', '\\'], "¥");
    let (unit, symbol) = (unit.trim_end_matches('.'), symbol.trim_end_matches('.'));
    let sign = symbol.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let is_signed = !sign.is_empty() && unit.strip_suffix(sign).is_some_and(|country| code.starts_with(country));
    unit.eq_ignore_ascii_case(code) || (!unit.is_empty() && unit == symbol) || is_signed
}

pub struct Written<'a> {
    text: &'a str,
    readings: Readings<DecimalMark, Decimal>,
    is_scientific: bool,
    /// What stands before and after the figures, signs aside.
    units: [&'a str; 2],
    /// From `DR`, `CR` and the like. Which of them is negative depends on the table.
    pub side: Option<Side>,
}

impl<'a> Written<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        if let Some(amount) = text.contains(['e', 'E']).then(|| parse_decimal(&text.replace(',', ".")).ok()).flatten() {
            let readings = Readings([DecimalMark::Point, DecimalMark::Comma].map(|mark| (mark, Some(amount))));
            return Some(Self { text, readings, is_scientific: true, units: ["", ""], side: None });
        }
        let first = text.find(|c: char| c.is_ascii_digit())?;
        let end = text.rfind(|c: char| c.is_ascii_digit())? + 1;
        // The mark belongs to the figures in `.50`, but not in `kr.50`.
        let bare_fraction = text[..first].strip_suffix(['.', ',']).filter(|rest| !rest.ends_with(char::is_alphabetic));
        let start = bare_fraction.map_or(first, str::len);
        let (before, figures, after) = (&text[..start], &text[start..end], &text[end..]);
        // `12,-` is a whole amount.
        let whole = after.strip_prefix(['.', ',']).filter(|rest| rest.starts_with(MINUS));
        let figures = whole.map_or(figures.to_owned(), |_| format!("{figures}{}0", &after[..1]));
        let (after, side) = without_side(whole.map_or(after, |rest| rest.trim_start_matches(MINUS)));
        let (before, side) = if side.is_none() && before.len() > 2 { without_side(before) } else { (before, side) };

        let is_sign = |c: char| MINUS.contains(&c) || "+()<>".contains(c);
        let signs = |side: &str| side.chars().filter(|c| is_sign(*c)).collect::<String>().replace(MINUS, "-");
        let is_negative = match (signs(before).as_str(), signs(after).as_str()) {
            ("" | "+", "") | ("", "+") => false,
            ("-", "") | ("", "-") | ("(", ")") | ("<", ">") if side.is_none() => true,
            _ => return None,
        };
        let read = |mark, separator| read(&figures, mark, separator).map(|size| if is_negative { -size } else { size });
        let readings = Readings([(DecimalMark::Point, read('.', ',')), (DecimalMark::Comma, read(',', '.'))]);
        let units = [before, after].map(|side| side.trim_matches(|c: char| is_sign(c) || c.is_whitespace()));
        Some(Self { text, readings, is_scientific: false, units, side })
    }

    pub fn clue(&self) -> Option<DecimalMark> {
        self.readings.clue()
    }

    pub fn currency(&self) -> Option<Currency> {
        self.units.into_iter().filter(|unit| !unit.is_empty()).find_map(currency_of)
    }

    /// Its likely value, to look a file over with. No money is posted from this.
    pub fn roughly(&self, mark: DecimalMark) -> Option<Decimal> {
        self.readings.leaning(mark).filter(|_| self.units.iter().all(|unit| unit.chars().count() <= 4))
    }

    pub fn exactly(&self, currency: Currency, mark: Option<DecimalMark>) -> Result<Decimal, ImportError> {
        let fault = |problem: &str| ImportError::new(format!("{:?} {problem}", excerpt(self.text)));
        if self.is_scientific && !shows_every_digit(self.text, currency) {
            return Err(fault("may have been rounded by a spreadsheet; write it in full"));
        }
        if !self.units.iter().all(|unit| unit.is_empty() || stands_for(unit, currency)) {
            return Err(fault(&format!("is not an amount in {currency}")));
        }
        match (self.readings.infer(mark), self.clue()) {
            (Ok(Some(amount)), _) => Ok(amount),
            (Ok(None), Some(other)) => Err(fault(&format!("has a decimal {other}, which --decimal rules out"))),
            (Ok(None), None) => Err(ImportError::new(MoneyError::NotANumber(excerpt(self.text)))),
            (Err((point, comma)), _) => self.by_currency(currency, point, comma).ok_or_else(|| {
                let [point, comma] = [point, comma].map(|amount| amount.normalize());
                fault(&format!("is {point} with --decimal point and {comma} with --decimal comma; say which"))
                    .offering([Choice::new(point, "decimal", "point"), Choice::new(comma, "decimal", "comma")])
            }),
        }
    }

    /// `1,200` yen has no fraction, and neither has `$1,200`. But `5.000` yen may be a database's 5.
    fn by_currency(&self, currency: Currency, point: Decimal, comma: Decimal) -> Option<Decimal> {
        match currency.decimals() {
            0 if self.text.contains(',') => Some(point),
            0 if !point.fract().is_zero() => Some(comma),
            2 if self.text.contains(',') && ["$", "US$", "£"].contains(&self.units[0]) => Some(point),
            _ => None,
        }
    }
}

fn without_side(text: &str) -> (&str, Option<Side>) {
    let rest = text.trim_end().trim_end_matches('.');
    let start = rest.trim_end_matches(|c: char| c.is_ascii_alphabetic()).len();
    match rest[start..].to_ascii_lowercase().as_str() {
        "" => (text, None),
        word if is_among(word, "dr db d s") => (&rest[..start], Some(Side::Debit)),
        word if is_among(word, "cr c h") => (&rest[..start], Some(Side::Credit)),
        _ => (text, None),
    }
}

/// `1.2345E+02` reaches down to the cent, and `1.23E+02` does not.
fn shows_every_digit(scientific: &str, currency: Currency) -> bool {
    let Some((mantissa, exponent)) = scientific.split_once(['e', 'E']) else { return false };
    let decimals = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len()) as i64;
    exponent.parse::<i32>().is_ok_and(|exponent| decimals - i64::from(exponent) >= currency.decimals().into())
}

fn read(figures: &str, mark: char, separator: char) -> Option<Decimal> {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = figures.split_once(mark).unwrap_or((figures, "0"));
    let groups: Vec<&str> = whole.split(|c| c == separator || SPACERS.contains(&c)).collect();
    let is_grouped_well = match groups.as_slice() {
        // India groups by twos above the first thousand.
        [first, middle @ .., last] => {
            let all_of = |size| middle.iter().all(|group| group.len() == size) && (1..=size).contains(&first.len());
            !first.starts_with('0') && last.len() == 3 && (all_of(3) || all_of(2))
        }
        _ => true,
    };
    let whole = groups.concat();
    (is_grouped_well && is_digits(&whole) && is_digits(fraction))
        .then(|| parse_decimal(&format!("0{whole}.{fraction}")).ok())?
}
