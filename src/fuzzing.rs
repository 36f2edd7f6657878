//! The targets of `fuzz/`. Each takes any bytes, and panics if a reader breaks one of its promises.
#![allow(clippy::unwrap_used)]

use std::time::Duration;

use crate::files::options::{DateOrder, DecimalMark};
use crate::files::values::amount::Written;
use crate::files::values::date;
use crate::files::{self, Layout, Source, TableOptions};
use crate::http::oauth::Oauth;
use crate::ledger::{Currency, Mode, OrderFacts, Reading, Time, check_id};
use crate::providers::signature::Keys;
use crate::providers::{self, PROVIDERS};

const NOW: Time = Time(1_800_000_000_000_000);

/// As a delivery at each webhook endpoint, and as a saved file.
pub fn events(bytes: &[u8]) {
    for provider in PROVIDERS {
        let evidence = provider.read(bytes, Mode::Live, NOW);
        provider.named_in(bytes);
        let Reading::Order { order_id, facts, .. } = evidence.reading else { continue };
        assert_eq!(check_id(&order_id), Ok(()));
        let stored: OrderFacts = serde_json::from_str(&serde_json::to_string(&facts).unwrap()).unwrap();
        assert_eq!(stored, *facts, "facts change when they are stored");
        let mut known = OrderFacts::default();
        known.merge(stored.clone());
        let once = known.clone();
        known.merge(stored);
        assert_eq!(known, once, "a repeat changes the facts");
    }
    let line = providers::export_line(bytes, NOW);
    assert!(!line.contains('\n'));
    let (exported, received_at) = providers::imported(line.into_bytes());
    assert_eq!(received_at, Some(NOW));
    let [before, after] = [bytes, &exported].map(|body| providers::read_any(body, Mode::Live, NOW));
    assert_eq!(before.order_id().is_some(), after.order_id().is_some(), "an export reads differently");

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    for event in files::event_files(&[file.path().to_owned()]).unwrap().flatten() {
        assert!(str::from_utf8(&event.body).is_ok());
    }
}

/// Lines: three header values, in which `$` stands for the true one, and then a query string.
pub fn signatures(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let lines: Vec<&str> = text.split('\n').collect();
    let line = |at: usize| lines.get(at).copied().unwrap_or_default();
    for scheme in PROVIDERS.iter().map(|provider| provider.scheme) {
        let tolerance = Duration::from_secs(300);
        let [ours, other] =
            ["b3Vycw", "b3RoZXI"].map(|secret| Keys::new(scheme, &secret.into(), tolerance).unwrap().unwrap());
        let signed = ours.sign(bytes, NOW);
        let passes = |keys: &Keys, headers: &[(&str, String)], body: &[u8], now| {
            let header = |name: &str| headers.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str());
            keys.verify(&header, body, now).is_ok()
        };
        assert!(passes(&ours, &signed, bytes, NOW));
        let changed = signed.iter().enumerate().map(|(at, (name, value))| (*name, line(at).replace('$', value)));
        let changed: Vec<(&str, String)> = changed.collect();
        assert!(!passes(&other, &changed, bytes, NOW), "another secret passes");
        assert!(!passes(&ours, &changed, &[bytes, b" "].concat(), NOW), "another body passes");
        assert!(!passes(&ours, &changed, bytes, NOW.after(2 * tolerance)), "a replay passes");
    }
    let mut query = crate::http::input::pairs(line(3).as_bytes()).unwrap_or_default();
    if let Ok(Some(oauth)) = Oauth::of_parts("GET", "shop.example", "/api/rest", Some(line(0)), &mut query) {
        assert!(!(oauth.fits("one&key") && oauth.fits("another&key")));
        assert!(query.iter().all(|(name, _)| !name.starts_with("oauth_")));
    }
}

/// As each kind of table.
pub fn tables(bytes: &[u8]) {
    let source = Source::bytes("f", bytes.to_vec());
    let options = TableOptions {
        currency: "USD".parse().ok().filter(|_| bytes.len().is_multiple_of(2)),
        ..TableOptions::default()
    };
    let read = files::credits(&source, &options);
    let is_settled = files::preview(&source, &options, Layout::Credits).is_ok_and(|seen| seen.questions.is_empty());
    assert!(is_settled || read.is_err(), "the preview asks what the import does not");
    let mut last = 0;
    for row in read.into_iter().flatten().flatten() {
        assert!(std::mem::replace(&mut last, row.row) < row.row, "a row is read twice");
        assert_eq!(check_id(&row.upstream_id.or(row.customer_id).unwrap()), Ok(()));
        assert_eq!(row.currency.signed(row.currency.of(row.amount).decimal()), Ok(row.amount));
        assert!(!row.note.unwrap_or_default().contains('\0'));
    }
    for row in files::statement(&source, &options).into_iter().flatten().flatten() {
        assert_eq!(check_id(&row.order_id), Ok(()));
    }
    for row in files::balances(&source, &options).into_iter().flatten().flatten() {
        assert!(row.upstream_id.or(row.customer_id).is_some());
    }
}

pub fn amounts(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some(written) = Written::of(&text) else { return };
    // A decimal keeps 28 digits, and an exponent moves them.
    let is_exact = text.matches(|c: char| c.is_ascii_digit()).count() < 28 && !text.contains(['e', 'E']);
    let figures = |text: &str| text.matches(|c| ('1'..='9').contains(&c)).collect::<String>();
    for currency in ["USD", "EUR", "JPY", "KWD"].map(|code| code.parse::<Currency>().unwrap()) {
        let [unsaid, point, comma] =
            [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)].map(|mark| written.exactly(currency, mark).ok());
        assert!(unsaid.is_none() || unsaid == point || unsaid == comma);
        for amount in [point, comma].into_iter().flatten() {
            let plain = amount.to_string();
            assert!(!is_exact || figures(&plain) == figures(&text), "{text:?} is read as {plain}");
            assert_eq!(Written::of(&plain).unwrap().exactly(currency, Some(DecimalMark::Point)), Ok(amount));
        }
    }
}

pub fn dates(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let [unsaid, dmy, mdy] =
        [None, Some(DateOrder::Dmy), Some(DateOrder::Mdy)].map(|order| date::parse(&text, order).ok());
    assert!(unsaid.is_none() || dmy.zip(mdy).is_none_or(|(dmy, mdy)| dmy == mdy), "{text:?} has two meanings");
    for when in [dmy, mdy].into_iter().flatten() {
        assert_eq!(date::parse(&when.to_string(), None), Ok(when), "{text:?}");
        let (start, end) = (when.start(&jiff::tz::TimeZone::UTC), when.end(&jiff::tz::TimeZone::UTC));
        assert!(start <= end || [Time::DAWN, Time::NEVER].contains(&start), "{text:?}");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_target_keeps_its_promises_on_the_fixtures() {
        let folders = ["fixtures/events", "tests/tables"].map(|name| format!("{}/{name}", env!("CARGO_MANIFEST_DIR")));
        let files = folders.iter().flat_map(|folder| std::fs::read_dir(folder).unwrap());
        let cells = ["$", "1.240,50 €", "(5.00)", "31. März 2026 14:30", "46112"].map(|cell| cell.as_bytes().to_vec());
        for bytes in files.map(|file| std::fs::read(file.unwrap().path()).unwrap()).chain(cells) {
            [events, signatures, tables, amounts, dates].iter().for_each(|target| target(&bytes));
        }
    }

    #[test]
    fn a_body_with_a_stray_nul_stays_unreadable_through_an_export() {
        let order = include_str!("../fixtures/events/01-order-paid-with-credit-and-card.json");
        events(order.replacen(',', ",\0", 1).as_bytes());
    }
}
