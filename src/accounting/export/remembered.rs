//! What each accounting package calls the accounts, kept in the ledger so that it is typed once.

use std::collections::HashMap;
use std::str::FromStr;

use diesel::prelude::*;

use super::request::{ExportJournal, JournalFormat};
use crate::app::{About, Action, ActionContext, Query, View};
use crate::error::{Error, Result};
use crate::files::DateOrder;
use crate::input::{Id, request};
use crate::render::row;
use crate::store::rows::AccountName;
use crate::store::schema::account_names;
use crate::store::{ActionKind, Connection, Role};

row! {
    RememberedRow {
        /// The export's parameter that it stands in for.
        option: String,
        value: String,
    }
}

request! {
    /// Lists the accounts and other options that the ledger remembers for a format of the journal.
    GetAccounts {
        /// The export's format.
        package: JournalFormat;
    }
}

impl Query for GetAccounts {
    type Output = Vec<RememberedRow>;

    fn fetch(self, view: &mut View<'_>) -> Result<Vec<RememberedRow>> {
        remembered(view.conn, self.package)
    }
}

fn remembered(conn: &mut Connection, format: JournalFormat) -> Result<Vec<RememberedRow>> {
    let own = account_names::table.filter(account_names::format.eq(format.as_str())).order(account_names::account);
    let rows = own.load::<AccountName>(conn)?.into_iter();
    Ok(rows.map(|row| RememberedRow { option: row.account, value: row.name }).collect())
}

fn parsed<T: FromStr<Err: std::fmt::Display>>(text: Option<&String>) -> Result<Option<T>> {
    text.map(|text| text.parse().map_err(Error::internal)).transpose()
}

/// Each option that can be remembered, with the name that it is stored under.
macro_rules! rememberable {
    ($($(#[$doc:meta])* $field:ident: $type:ident = $name:literal,)+) => {
        request! {
            /// Has the ledger remember accounts for a format of the journal. An export's own options go before them.
            NameAccounts {
                /// The export's format.
                package: JournalFormat;
                $($(#[$doc])* $field: Option<$type>,)+
                /// First forgets all that was remembered for this format.
                #[serde(default)]
                clear: bool,
            }
        }

        impl NameAccounts {
            fn given(&self) -> Vec<AccountName> {
                let all = [$(($name, self.$field.as_ref().map(ToString::to_string))),+];
                let row = |account: &str, name| AccountName { format: self.package.to_string(), account: account.to_owned(), name };
                all.into_iter().filter_map(|(account, name)| Some(row(account, name?))).collect()
            }
        }

        impl ExportJournal {
            pub(super) fn or_remembered(mut self, conn: &mut Connection) -> Result<Self> {
                let rows = remembered(conn, self.format.unwrap_or(JournalFormat::Hledger))?;
                let known: HashMap<String, String> = rows.into_iter().map(|row| (row.option, row.value)).collect();
                $(self.$field = self.$field.or(parsed(known.get($name))?);)+
                Ok(self)
            }
        }
    };
}

rememberable! {
    /// For what is owed to customers.
    liability_account: Id = "liabilityAccount",
    /// For credit that is issued.
    issued_account: Id = "issuedAccount",
    /// For redemptions and returns.
    clearing_account: Id = "clearingAccount",
    /// For credit that expires.
    expired_account: Id = "expiredAccount",
    /// For edits, debits and write-offs.
    adjustments_account: Id = "adjustmentsAccount",
    /// For balances brought over.
    opening_account: Id = "openingAccount",
    /// Xero: the name of the tax rate that means no tax.
    tax_rate: Id = "taxRate",
    /// QuickBooks: the order of day and month.
    dates: DateOrder = "dates",
    /// DATEV: the Beraternummer.
    consultant: i64 = "consultant",
    /// DATEV: the Mandantennummer.
    client: i64 = "client",
    /// DATEV: the month that the fiscal year begins with, from 1 to 12.
    fiscal_year_start: i64 = "fiscalYearStart",
}

impl Action for NameAccounts {
    const ROLE: Role = Role::Process;
    type Output = Vec<RememberedRow>;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Vec<RememberedRow>> {
        let given = self.given();
        if self.clear {
            let own = account_names::table.filter(account_names::format.eq(self.package.as_str()));
            diesel::delete(own).execute(cx.tx.db()?)?;
        } else if given.is_empty() {
            return Err(Error::invalid("liabilityAccount", "name at least one account"));
        }
        cx.tx.save(&given)?;
        let now = remembered(cx.tx.db()?, self.package)?;
        let listed: Vec<String> =
            now.iter().map(|row| format!("{} {}", row.option.trim_end_matches("Account"), row.value)).collect();
        let detail = format!("for {}: {}", self.package, listed.join(", "));
        cx.record(ActionKind::NameAccounts, About::default(), detail, None)?;
        Ok(now)
    }
}
