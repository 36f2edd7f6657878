//! The reconciliation report as a file.

use std::io::Write;

use crate::accounting::report::GetReport;
use crate::app::{Export, Listing, Query, View, file_name};
use crate::credit::{EntryRow, History};
use crate::error::Result;
use crate::input::{Day, request};
use crate::ledger::ProviderName;
use crate::render::{self, FileKind, Format, Present, Table, Workbook};

request! {
    /// Gives the reconciliation report. Both days are included; by default it covers all time.
    ExportReport {
        from: Option<Day>,
        to: Option<Day>,
        /// Narrows all but the liability, which no provider has a part of: digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        /// The workbook also has the period's entries.
        #[arg(default_value = "text")]
        format: Format,
    }
}

impl Export for ExportReport {
    const KINDS: &'static [FileKind] =
        &[Format::Xlsx.kind(), Format::Html.kind(), Format::Csv.kind(), Format::Text.kind(), Format::Json.kind()];

    fn file(&self) -> (String, FileKind) {
        (file_name("report", self.from, self.to), self.format.kind())
    }

    fn write(&self, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
        let Self { from, to, provider, format } = self.clone();
        let report = GetReport { from, to, provider: provider.clone() }.fetch(view)?;
        if format != Format::Xlsx {
            return render::present(&report, format, view.zone, out).map(|()| None);
        }
        let made_at = report.closing.as_ref().map_or(view.now, |closing| closing.closed_at);
        let (mut workbook, mut is_first) = (Workbook::of(&report.document(), view.zone, made_at)?, true);
        History { from, to, provider, ..History::default() }.each(view, |rows: Vec<EntryRow>| {
            // A note can be erased, and a closed period's workbook must not change. The running balance follows the
            // order of recording, and these rows go by date.
            let table = Table::of(&rows).keeping(|_, column| !matches!(column, "note" | "balance"));
            workbook.append("Entries", &table, std::mem::take(&mut is_first))
        })?;
        workbook.finish(out).map(|()| None)
    }
}
