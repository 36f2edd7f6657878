//! What an import is asked, and what it answers.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::files::{Reading, TableOptions};
use crate::ledger::{Currency, Minor, Money, Time, When, string_enum};
use crate::render::{Document, Present, Section, counted, row};

string_enum!(ImportMode {
    /// Each amount is added to what its line has
    Add,
    /// Each line is brought to the file's balance
    Set,
});

/// Puts the amounts of a table on their lines. Rows imported before are skipped.
#[derive(Debug, Clone, Default, clap::Args, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
pub struct Import {
    /// The amounts already reflect everything before this time, so earlier orders are not deducted again. A date means
    /// the start of that day, so give the next day for figures from `balances --as-of`.
    #[arg(long, value_name = "TIME")]
    pub as_of: Option<When>,
    /// By default add. A list of balances needs it if it repeats a line, or names one that has credit.
    #[arg(id = "import_mode", long = "import-mode", value_name = "MODE")]
    #[arg(help = "Also written --mode add|set. By default add; a list of balances that meets credit must be told")]
    pub mode: Option<ImportMode>,
    /// Shows what would change, and changes nothing.
    #[arg(long)]
    pub dry_run: bool,
    #[command(flatten)]
    #[serde(flatten)]
    pub table: TableOptions,
}

#[derive(Debug, Clone, Default, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Imported {
    pub dry_run: bool,
    /// What `undo` takes. Null if nothing was added.
    pub action_id: Option<i64>,
    /// The exact instant that `asOf` stands for.
    pub cut_over: Option<Time>,
    pub mode: Option<ImportMode>,
    /// The rows that are posted. With `set`, the lines whose balance changes.
    pub added: u64,
    /// Those of them that take credit away.
    pub debits: u64,
    /// With `set`, the lines that have the file's balance already.
    pub unchanged: u64,
    /// Rows that were imported before.
    pub skipped: u64,
    pub new_lines: u64,
    /// Orders that named one of the new lines, and are posted with it.
    pub waiting_orders: u64,
    /// What may not be what was meant.
    pub warnings: Vec<String>,
    /// Credit less debits.
    pub totals: Vec<ImportTotal>,
    /// The first of the added rows.
    pub rows: Vec<ImportedRow>,
    pub reading: Reading,
    /// The number and the size of the largest row in each currency.
    #[serde(skip)]
    pub largest: BTreeMap<Currency, (u64, Minor)>,
}

row! {
    ImportTotal { currency: Currency, amount: Money }
}

row! {
    ImportedRow {
        row: u64,
        upstream_id: String,
        new_line: bool,
        customer_id: Option<String>,
        /// With `set`, the difference.
        amount: Money,
        currency: Currency,
        issued_at: Time,
        expires_at: Option<Time>;
        /// The line's balance on either side of this row, without waiting orders and expiries.
        before: Money,
        after: Money,
    }
}

impl Imported {
    pub fn summary(&self) -> String {
        let count = |count: u64, one: &str| counted(count, one, &format!("{one}s"));
        let debits = if self.debits > 0 { format!(" ({} taking credit away)", self.debits) } else { String::new() };
        let (new_lines, waiting) = (count(self.new_lines, "new line"), count(self.waiting_orders, "waiting order"));
        let done = if self.mode == Some(ImportMode::Set) {
            let verb = if self.dry_run { "Dry run: would set" } else { "Set" };
            format!("{verb} {}{debits}, with {new_lines}; {} unchanged", count(self.added, "balance"), self.unchanged)
        } else {
            let verb = if self.dry_run { "Dry run: would add" } else { "Added" };
            let (added, skipped) = (count(self.added, "row"), count(self.skipped, "row"));
            format!("{verb} {added}{debits} and {new_lines}; {skipped} skipped as imported before")
        };
        let cut_over =
            self.cut_over.map(|at| format!(" The amounts reflect everything before {at}.")).unwrap_or_default();
        let warnings: String = self.warnings.iter().map(|warning| format!(" Warning: {warning}")).collect();
        format!("{done}; {waiting} matched.{cut_over}{warnings}")
    }
}

impl Present for Imported {
    fn document(&self) -> Document {
        let rows = self.dry_run.then(|| Section::of("Rows", &self.rows).first_of(self.added));
        let credit = Section { notes: self.reading.sentences(), ..Section::of("Credit", &self.totals) };
        let sections = rows.into_iter().chain([credit]).collect();
        Document { title: "Import".to_owned(), subtitle: Some(self.summary()), sections }
    }
}
