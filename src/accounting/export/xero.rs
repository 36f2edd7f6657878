//! Xero's template for manual journals. Rows with one narration and date are one journal.

use std::io::Write;

use super::package::{DECIMALS, Package, csv_writer, is_inert, put};
use super::request::ExportJournal;
use crate::app::View;
use crate::error::{Error, Result};

const XERO: Package = Package {
    name: "Xero",
    most_lines: 300,
    lines_of: |voucher| Ok(voucher.postings()?.len()),
    is_account: |code| is_inert(code) && code.chars().count() <= 10,
    account: "code, of up to 10 characters",
};

const HEADINGS: [&str; 10] = [
    "*Narration",
    "*Date",
    "Description",
    "*AccountCode",
    "*TaxRate",
    "*Amount",
    "TrackingName1",
    "TrackingOption1",
    "TrackingName2",
    "TrackingOption2",
];

pub fn write(export: &ExportJournal, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
    let tax_rate = export.tax_rate.as_deref().unwrap_or("Tax Exempt");
    if !is_inert(tax_rate) {
        return Err(Error::invalid("taxRate", "a spreadsheet would run it as a formula"));
    }
    let (checked, mut writer) = (XERO.check(export, view)?, csv_writer(out));
    put(&mut writer, HEADINGS)?;
    for voucher in &checked.vouchers {
        let day = voucher.day.strftime("%d %b %Y").to_string();
        for posting in voucher.postings()? {
            let (text, mut amount) = (voucher.describe(&posting), posting.amount.decimal());
            amount.rescale(DECIMALS);
            let (code, amount) = (export.name(posting.book), amount.to_string());
            put(&mut writer, [&voucher.title, &day, &text, code, tax_rate, &amount, "", "", "", ""])?;
        }
    }
    writer.flush()?;
    Ok(checked.warning())
}
