//! DATEV's Buchungsstapel, in `EXTF` format 700, version 13. A row is a booking between two accounts.

use std::io::Write;
use std::ops::RangeInclusive;

use encoding_rs::WINDOWS_1252;
use jiff::civil::Date;

use super::package::{DECIMALS, Package};
use super::request::{Book, ExportJournal};
use super::vouchers::{Leg, Voucher};
use crate::app::View;
use crate::error::{Error, Result};
use crate::ledger::Kind;

const DATEV: Package = Package {
    name: "DATEV",
    most_lines: 99_999,
    lines_of: |voucher| Ok(voucher.legs.len()),
    is_account: |number| number.len() <= 9 && number.bytes().all(|byte| byte.is_ascii_digit()),
    account: "number, of up to 9 digits",
};

const LONGEST_TEXT: usize = 60;
/// Ten digits, the comma and two more.
const LONGEST_AMOUNT: usize = 13;
const COLUMNS: usize = 125;
/// The place of `Festschreibung`. Left empty, it would lock the batch before the accountant has seen it.
const LOCKED: usize = 113;

/// DATEV reads by position, so every column is there.
fn headings() -> String {
    let pairs = |count: u8, first: &str, second: &str| -> String {
        (1..=count).map(|number| format!("{first} {number};{second} {number};")).collect()
    };
    [
        "Umsatz (ohne Soll/Haben-Kz);Soll/Haben-Kennzeichen;WKZ Umsatz;Kurs;Basis-Umsatz;WKZ Basis-Umsatz;Konto;\
        Gegenkonto (ohne BU-Schlüssel);BU-Schlüssel;Belegdatum;Belegfeld 1;Belegfeld 2;Skonto;Buchungstext;\
        Postensperre;Diverse Adressnummer;Geschäftspartnerbank;Sachverhalt;Zinssperre;Beleglink;",
        &pairs(8, "Beleginfo - Art", "Beleginfo - Inhalt"),
        "KOST1 - Kostenstelle;KOST2 - Kostenstelle;Kost-Menge;EU-Land u. UStID (Bestimmung);\
        EU-Steuersatz (Bestimmung);Abw. Versteuerungsart;Sachverhalt L+L;Funktionsergänzung L+L;\
        BU 49 Hauptfunktionstyp;BU 49 Hauptfunktionsnummer;BU 49 Funktionsergänzung;",
        &pairs(20, "Zusatzinformation - Art", "Zusatzinformation- Inhalt"),
        "Stück;Gewicht;Zahlweise;Forderungsart;Veranlagungsjahr;Zugeordnete Fälligkeit;Skontotyp;Auftragsnummer;\
        Buchungstyp;USt-Schlüssel (Anzahlungen);EU-Land (Anzahlungen);Sachverhalt L+L (Anzahlungen);\
        EU-Steuersatz (Anzahlungen);Erlöskonto (Anzahlungen);Herkunft-Kz;Buchungs GUID;KOST-Datum;\
        SEPA-Mandatsreferenz;Skontosperre;Gesellschaftername;Beteiligtennummer;Identifikationsnummer;Zeichnernummer;\
        Postensperre bis;Bezeichnung SoBil-Sachverhalt;Kennzeichen SoBil-Buchung;Festschreibung;Leistungsdatum;\
        Datum Zuord. Steuerperiode;Fälligkeit;Generalumkehr (GU);Steuersatz;Land;Abrechnungsreferenz;BVV-Position;\
        EU-Land u. UStID (Ursprung);EU-Steuersatz (Ursprung);Abw. Skontokonto",
    ]
    .concat()
}

pub fn write(export: &ExportJournal, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
    let mut checked = DATEV.check(export, view)?;
    let currency = checked.vouchers.first().map(|first| first.currency).or(export.currency);
    let currency = currency.map_or("EUR", |currency| currency.code());
    let mut records = vec![header(export, view, &checked.vouchers, currency)?, headings()];
    for voucher in &checked.vouchers {
        voucher.legs.iter().try_for_each(|leg| booking(export, voucher, leg).map(|record| records.push(record)))?;
    }
    for record in records {
        out.write_all(&WINDOWS_1252.encode(&format!("{record}\r\n")).0)?;
    }
    if export.consultant.and(export.client).is_none() {
        let warning = "the header needs your Beraternummer and Mandantennummer; give --consultant and --client";
        checked.warnings.push(warning.to_owned());
    }
    if currency != "EUR" {
        checked.warnings.push(format!("the file has no exchange rates, so it suits only books kept in {currency}"));
    }
    Ok(checked.warning())
}

/// By default the least that is allowed.
fn within(parameter: &str, given: Option<i64>, range: RangeInclusive<i64>) -> Result<i64> {
    let (least, most) = (*range.start(), *range.end());
    let number = Some(given.unwrap_or(least)).filter(|number| range.contains(number));
    number.ok_or_else(|| Error::invalid(parameter, format!("it must be from {least} to {most}")))
}

fn header(export: &ExportJournal, view: &View<'_>, vouchers: &[Voucher], currency: &str) -> Result<String> {
    let consultant = within("consultant", export.consultant, 1001..=9_999_999)?;
    let client = within("client", export.client, 1..=99_999)?;
    let month = within("fiscalYearStart", export.fiscal_year_start, 1..=12)?;
    let [from, to] = [(export.from, vouchers.first()), (export.to, vouchers.last())]
        .map(|(asked, voucher)| asked.map(|day| day.0).or(voucher.map(|voucher| voucher.day)));
    let from = from.or(to).unwrap_or(view.now.day(view.zone));
    let to = to.unwrap_or(from);
    // A booking's date has no year.
    let year_of = |day: Date| day.year() - i16::from(i64::from(day.month()) < month);
    let year = year_of(from);
    if year != year_of(to) {
        let why = format!("a file for DATEV holds one fiscal year, and the next begins on {}-{month:02}-01", year + 1);
        return Err(Error::invalid("to", format!("{why}; give --from and --to within one, or --fiscal-year-start")));
    }
    let made_at = view.now.in_zone(view.zone).datetime().strftime("%Y%m%d%H%M%S000");
    let [from, to] = [from, to].map(|day| day.strftime("%Y%m%d"));
    let liability = export.name(Book::Liability);
    let digits = if (DATEV.is_account)(liability) { liability.len().clamp(4, 8) } else { 4 };
    Ok(format!(
        "\"EXTF\";700;21;\"Buchungsstapel\";13;{made_at};;\"RE\";\"riverledger\";\"\";{consultant};{client};\
        {year:04}{month:02}01;{digits};{from};{to};\"Kundenguthaben\";\"\";1;0;0;\"{currency}\";;\"\";;;\"\";;;\"\";\"\""
    ))
}

fn booking(export: &ExportJournal, voucher: &Voucher, leg: &Leg) -> Result<String> {
    let Voucher { number, day, currency, .. } = voucher;
    let mut size = currency.of(leg.amount).decimal().abs();
    size.rescale(DECIMALS);
    let size = size.to_string().replace('.', ",");
    if size.len() > LONGEST_AMOUNT {
        return Err(Error::invalid("summary", format!("DATEV takes ten digits, and journal {number} has {size}")));
    }
    let mut cells = vec![String::new(); COLUMNS];
    for (place, cell) in [
        (0, size),
        // The side is that of `Konto`.
        (1, quoted(if leg.amount > 0 { "H" } else { "S" })),
        (2, quoted(currency.code())),
        (6, export.name(Book::Liability).to_owned()),
        (7, export.name(leg.other).to_owned()),
        (9, day.strftime("%d%m").to_string()),
        (10, quoted(number)),
        (13, quoted(&text(voucher, leg))),
        (LOCKED, "0".to_owned()),
    ] {
        cells[place] = cell;
    }
    Ok(cells.join(";"))
}

/// It begins with a word of ours, so no spreadsheet takes it for a formula.
fn text(voucher: &Voucher, leg: &Leg) -> String {
    let what = match leg.kind {
        Kind::Issue => "Guthaben ausgegeben",
        Kind::Redemption => "Guthaben eingelöst",
        Kind::Return => "Guthaben erstattet",
        Kind::Expiry => "Guthaben verfallen",
        Kind::Adjustment => "Guthaben korrigiert",
    };
    let brought = (leg.other == Book::Opening).then_some("(Vortrag)");
    let ids = voucher.entry.iter().flat_map(|entry| entry.order_id.as_deref().into_iter().chain([&*entry.upstream_id]));
    [what].into_iter().chain(brought).chain(ids).collect::<Vec<_>>().join(" ")
}

/// Cut to its column's length, with `?` for what Windows-1252 lacks.
fn quoted(text: &str) -> String {
    let fits = |c: char| !c.is_control() && !WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
    let text: String = text.chars().take(LONGEST_TEXT).map(|c| if fits(c) { c } else { '?' }).collect();
    format!("\"{}\"", text.replace('"', "\"\""))
}
