//! What a journal export is asked for: its period, its format, and the names of its accounts.

use crate::error::Error;
use crate::files::DateOrder;
use crate::input::{Day, Id, request};
use crate::ledger::{Account, Currency, string_enum};

string_enum! {
    JournalFormat { Hledger, Csv, Xero, Quickbooks, Datev }
}

string_enum! {
    Summary { Day, Month }
}

string_enum! {
    /// An account in the reader's books: one of the ledger's, or the one for balances that were brought over.
    Book { Liability, Issued, Clearing, Expired, Adjustments, Opening }
}

request! {
    /// Gives the journal as hledger text, as CSV, or as a file for Xero, QuickBooks Online or DATEV.
    #[derive(Default)]
    ExportJournal {
        from: Option<Day>,
        to: Option<Day>,
        /// By default hledger.
        format: Option<JournalFormat>,
        /// Gives one journal for each day or month, and not one for each entry.
        summary: Option<Summary>,
        /// Leaves the other currencies out. A file for Xero, QuickBooks or DATEV has only one.
        #[arg(value_name = "CODE")]
        currency: Option<Currency>,
        /// Leaves out hledger's opening balances, for a file that follows the last period's.
        #[serde(default)]
        no_opening: bool,
        /// By default "liabilities:store credit". Xero and DATEV need each account's code.
        #[arg(env = "RIVERLEDGER_LIABILITY_ACCOUNT", value_name = "NAME")]
        liability_account: Option<Id>,
        /// By default "expenses:store credit:issued".
        #[arg(env = "RIVERLEDGER_ISSUED_ACCOUNT", value_name = "NAME")]
        issued_account: Option<Id>,
        /// For redemptions and returns. By default "assets:store credit clearing".
        #[arg(env = "RIVERLEDGER_CLEARING_ACCOUNT", value_name = "NAME")]
        clearing_account: Option<Id>,
        /// By default "income:store credit:expired".
        #[arg(env = "RIVERLEDGER_EXPIRED_ACCOUNT", value_name = "NAME")]
        expired_account: Option<Id>,
        /// By default "expenses:store credit:adjustments".
        #[arg(env = "RIVERLEDGER_ADJUSTMENTS_ACCOUNT", value_name = "NAME")]
        adjustments_account: Option<Id>,
        /// For balances brought over: the imports with a cut-over, or all of them in a ledger that has none.
        /// Without it they count as issued.
        #[arg(env = "RIVERLEDGER_OPENING_ACCOUNT", value_name = "NAME")]
        opening_account: Option<Id>,
        /// Xero: the name of the tax rate that means no tax. By default "Tax Exempt".
        #[arg(env = "RIVERLEDGER_XERO_TAX_RATE", value_name = "NAME")]
        tax_rate: Option<Id>,
        /// QuickBooks: the order of day and month. By default mdy.
        dates: Option<DateOrder>,
        /// DATEV: the Beraternummer.
        #[arg(env = "RIVERLEDGER_DATEV_CONSULTANT", value_name = "NUMBER")]
        consultant: Option<i64>,
        /// DATEV: the Mandantennummer.
        #[arg(env = "RIVERLEDGER_DATEV_CLIENT", value_name = "NUMBER")]
        client: Option<i64>,
        /// DATEV: the month that the fiscal year begins with, from 1 to 12. By default 1.
        #[arg(env = "RIVERLEDGER_FISCAL_YEAR_START", value_name = "MONTH")]
        fiscal_year_start: Option<i64>,
    }
}

impl From<Account> for Book {
    fn from(account: Account) -> Self {
        match account {
            Account::Liability => Self::Liability,
            Account::Issued => Self::Issued,
            Account::Clearing => Self::Clearing,
            Account::Expired => Self::Expired,
            Account::Adjustments => Self::Adjustments,
        }
    }
}

impl Book {
    pub fn refusal(self, why: impl std::fmt::Display) -> Error {
        Error::invalid(&format!("{self}Account"), why)
    }
}

impl ExportJournal {
    /// Those that an entry can go to.
    pub(super) fn books(&self) -> impl Iterator<Item = Book> {
        let all = <Book as clap::ValueEnum>::value_variants().iter().copied();
        all.filter(|book| *book != Book::Opening || self.opening_account.is_some())
    }

    pub(super) fn name(&self, book: Book) -> &str {
        let (given, usual) = match book {
            Book::Liability => (&self.liability_account, "liabilities:store credit"),
            Book::Issued => (&self.issued_account, "expenses:store credit:issued"),
            Book::Clearing => (&self.clearing_account, "assets:store credit clearing"),
            Book::Expired => (&self.expired_account, "income:store credit:expired"),
            Book::Adjustments => (&self.adjustments_account, "expenses:store credit:adjustments"),
            Book::Opening => (&self.opening_account, "equity:opening balances"),
        };
        given.as_deref().unwrap_or(usual)
    }
}
