//! The rules by which a heading comes to feed a field, as far as the headings alone say.
//!
//! `vocabulary` gives each heading a meaning, and a `Trust` in it. In each list here, the first rule that finds its
//! heading wins. A field that `--column` named is never given another.

use super::columns::{Columns, Layout};
use crate::files::options::Column::{self, *};
use crate::files::vocabulary::Meaning::{self, FromCurrency, Is, Original, Spent};
use crate::files::vocabulary::Trust::{self, Core, Nested, System, Trimmed};

enum Rule {
    /// The field takes the best free heading that has this meaning, and at least this trust.
    Take(Column, Meaning, Trust),
    /// A debit column and a credit column.
    BothSides,
    /// The columns of a history: `BothSides` if the header has both, or else one amount.
    Movements,
}
use Rule::{BothSides, Movements, Take};

/// For credits and balances. A balance is better than the amount that a card began with.
const MONEY: &[Rule] =
    &[Take(Amount, Is(Amount), System), Take(Balance, Is(Balance), Nested), Movements, Take(Amount, Original, Trimmed)];

/// In a statement the amount is what an order spent, and a balance is the last thing to try.
const STATEMENT_MONEY: &[Rule] = &[
    Take(Amount, Is(Amount), System),
    Take(Amount, Spent, Trimmed),
    Movements,
    Take(Amount, Is(Balance), Nested),
    // A debit column that was taken without its credit column can still get an amount.
    Movements,
    Take(Amount, Is(Debit), Trimmed),
];

/// Where `--column` named only a debit or a credit: the other side, or the amount that it comes off.
const REST_OF_MONEY: &[Rule] = &[BothSides, Take(Amount, Is(Amount), Trimmed), Take(Amount, Original, Trimmed)];
const REST_OF_STATEMENT_MONEY: &[Rule] = &[Take(Amount, Spent, Trimmed)];

/// A list for each other field. To trust more headings here would change what a row's import key is made of.
const OTHERS: &[&[Rule]] = &[
    &[Take(UpstreamId, Is(UpstreamId), System)],
    &[Take(WebsiteId, Is(WebsiteId), System)],
    &[Take(Issued, Is(Issued), Core)],
    &[Take(Note, Is(Note), Core)],
    &[Take(Expires, Is(Expires), Nested)],
    &[Take(Currency, Is(Currency), Nested), Take(Currency, FromCurrency, System)],
];

impl Columns {
    pub(super) fn assign_all(&mut self) {
        self.assign_keys();
        let money: &[&[Rule]] = match (self.is_money_named(), self.layout) {
            _ if self.amount().is_some() => &[],
            (true, Layout::Statement) => &[REST_OF_MONEY, REST_OF_STATEMENT_MONEY],
            (true, _) => &[REST_OF_MONEY],
            (false, Layout::Statement) => &[STATEMENT_MONEY],
            (false, _) => &[MONEY],
        };
        self.apply_first(money.iter().copied().flatten());
        OTHERS.iter().for_each(|rules| _ = self.apply_first(*rules));
    }

    /// Every key with a sure heading; else every key with a likely one; else the only column that may name an owner.
    fn assign_keys(&mut self) {
        for least in [System, Trimmed] {
            if self.layout.keys().iter().filter(|key| self.assign(**key, Is(**key), least)).count() > 0 {
                return;
            }
        }
        if let [(column, index)] = self.owners()[..] {
            self.indexes.insert(column, index);
        }
    }

    pub fn assign_movements(&mut self) -> bool {
        match [Debit, Credit].iter().all(|side| !self.free(Is(*side)).is_empty()) {
            true => self.apply_first(&[BothSides]),
            false => self.apply_first(&[Take(Amount, Is(Amount), Trimmed), Take(Amount, Is(Credit), Trimmed)]),
        }
    }

    /// Says whether any rule found its heading.
    fn apply_first<'r>(&mut self, rules: impl IntoIterator<Item = &'r Rule>) -> bool {
        rules.into_iter().any(|rule| match *rule {
            Take(column, meaning, least) => self.assign(column, meaning, least),
            BothSides => [Debit, Credit].iter().all(|side| self.assign(*side, Is(*side), Trimmed)),
            Movements => self.assign_movements(),
        })
    }

    /// Applies one `Take`, unless the field has a heading. Says whether it has one now.
    pub fn assign(&mut self, column: Column, meaning: Meaning, least: Trust) -> bool {
        let is_open = self.layout.fields().contains(&column) && !self.named.contains_key(&column);
        if let Some(index) = self.free(meaning).into_iter().find(|at| is_open && self.headings[*at].trust <= least) {
            self.indexes.entry(column).or_insert(index);
        }
        self.indexes.contains_key(&column)
    }
}
