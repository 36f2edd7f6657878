//! QuickBooks Online's import of journal entries. Rows with one number are one journal.

use std::io::Write;

use super::package::{DECIMALS, Package, csv_writer, is_inert, put};
use super::request::ExportJournal;
use crate::app::View;
use crate::error::Result;
use crate::files::DateOrder;

const QUICKBOOKS: Package = Package {
    name: "QuickBooks",
    most_lines: 1000,
    lines_of: |voucher| Ok(voucher.postings()?.len()),
    is_account: is_inert,
    account: "name, which may not begin as a formula does",
};

pub fn write(export: &ExportJournal, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
    let (checked, mut writer) = (QUICKBOOKS.check(export, view)?, csv_writer(out));
    let layout = if export.dates == Some(DateOrder::Dmy) { "%d/%m/%Y" } else { "%m/%d/%Y" };
    put(&mut writer, ["Journal No.", "Journal Date", "Account Name", "Description", "Debits", "Credits"])?;
    for voucher in &checked.vouchers {
        let day = voucher.day.strftime(layout).to_string();
        for posting in voucher.postings()? {
            let (text, mut size) = (voucher.describe(&posting), posting.amount.decimal().abs());
            size.rescale(DECIMALS);
            let size = size.to_string();
            let (debit, credit) = if posting.amount.minor > 0 { (size.as_str(), "") } else { ("", size.as_str()) };
            put(&mut writer, [&voucher.number, &day, export.name(posting.book), &text, debit, credit])?;
        }
    }
    writer.flush()?;
    Ok(checked.warning())
}
