//! What the files for accounting packages share: all is checked before a byte is written.

use std::collections::BTreeSet;
use std::io::Write;

use super::request::{Book, ExportJournal, Summary};
use super::vouchers::Voucher;
use crate::app::View;
use crate::error::{Error, Result};

/// The most decimal places that Xero, QuickBooks and DATEV accept.
pub const DECIMALS: u32 = 2;

pub struct Package {
    pub name: &'static str,
    pub most_lines: usize,
    pub lines_of: fn(&Voucher) -> Result<usize>,
    /// What it takes for an account, as a test and in words.
    pub is_account: fn(&str) -> bool,
    pub account: &'static str,
}

pub struct Checked {
    pub vouchers: Vec<Voucher>,
    pub warnings: Vec<String>,
}

impl Package {
    pub fn check(&self, export: &ExportJournal, view: &mut View<'_>) -> Result<Checked> {
        let (mut vouchers, mut lines, name) = (Vec::<Voucher>::new(), 0, self.name);
        let warning = export.each_voucher(view, |voucher| {
            let (currency, number) = (voucher.currency, &voucher.number);
            if voucher.legs.iter().all(|leg| leg.amount == 0) {
                return Ok(());
            }
            if let Some(other) = vouchers.first().map(|first| first.currency).filter(|first| *first != currency) {
                let why = format!("{name} takes one currency, and the period has {other} and {currency}");
                return Err(Error::invalid("currency", format!("{why}; choose one with --currency")));
            }
            let mut amounts = voucher.legs.iter().map(|leg| currency.of(leg.amount));
            if let Some(fine) = amounts.find(|amount| amount.decimal().normalize().scale() > DECIMALS) {
                let why = format!("{name} takes {DECIMALS} decimals, and journal {number} has {fine}");
                return Err(Error::invalid("currency", why));
            }
            lines += (self.lines_of)(&voucher)?;
            vouchers.push(voucher);
            if lines > self.most_lines { Err(self.too_long(export)) } else { Ok(()) }
        })?;
        self.check_accounts(export, &vouchers)?;
        Ok(Checked { vouchers, warnings: warning.into_iter().collect() })
    }

    fn too_long(&self, export: &ExportJournal) -> Error {
        let advice = match export.summary {
            None => "give --summary day or --summary month",
            Some(Summary::Day) => "give --summary month or a shorter period",
            Some(Summary::Month) => "give a shorter period",
        };
        Error::invalid("summary", format!("a file for {} has at most {} lines; {advice}", self.name, self.most_lines))
    }

    /// Only the accounts that the file uses need a name.
    fn check_accounts(&self, export: &ExportJournal, vouchers: &[Voucher]) -> Result<()> {
        let used = vouchers.iter().flat_map(|voucher| &voucher.legs).flat_map(|leg| [Book::Liability, leg.other]);
        let unfit: BTreeSet<Book> = used.filter(|book| !(self.is_account)(export.name(*book))).collect();
        let flags: Vec<String> = unfit.iter().map(|book| format!("--{book}-account")).collect();
        let why = format!("{} takes an account's {}; give that with {}", self.name, self.account, flags.join(", "));
        unfit.first().map_or(Ok(()), |first| Err(first.refusal(why)))
    }
}

impl Checked {
    pub fn warning(self) -> Option<String> {
        Some(self.warnings.join("; ")).filter(|all| !all.is_empty())
    }
}

/// False if a spreadsheet would run the name as a formula. Escaping it is no option: packages match names exactly.
pub fn is_inert(name: &str) -> bool {
    !name.trim_start().starts_with(['=', '+', '-', '@'])
}

/// UTF-8 with commas, and Windows' line ends.
pub fn csv_writer(out: &mut dyn Write) -> csv::Writer<&mut dyn Write> {
    csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out)
}

pub fn put<const N: usize>(writer: &mut csv::Writer<&mut dyn Write>, cells: [&str; N]) -> Result<()> {
    writer.write_record(cells).map_err(|error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error.into(),
        other => Error::internal(format!("{other:?}")),
    })
}
