//! The journal's entries, and the difference between what it shows and what it should.

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

use super::money::{Currency, Minor};
use super::string_enum::string_enum;
use super::time::Time;

string_enum! {
    Kind { Issue, Redemption, Return, Expiry, Adjustment }
}

string_enum! {
    /// The fact that an entry comes from.
    Origin {
        Import, Grant, Edit, Debit, Expiry, Reservation, Order, Cancel, Refund,
        TransferIn, TransferOut, WriteOff, Recovery, ImportDebit,
    }
}

string_enum! {
    /// An entry moves money between one line (`liability`) and one shared account.
    Account { Liability, Issued, Clearing, Expired, Adjustments }
}

impl Origin {
    /// These follow from an order's facts; the rest follow from a line's own.
    pub const REPORTED: [Self; 3] = [Self::Order, Self::Cancel, Self::Refund];

    pub fn is_reported(self) -> bool {
        Self::REPORTED.contains(&self)
    }
}

impl Kind {
    /// Whether an amount goes against its kind, which only late news makes it do.
    pub fn is_correction(self, amount: Minor) -> bool {
        match self {
            Self::Issue | Self::Return => amount < 0,
            Self::Redemption | Self::Expiry => amount > 0,
            Self::Adjustment => false,
        }
    }

    /// The accounts to debit and to credit, for an amount signed as it moves the line.
    pub fn accounts(self, origin: Origin, amount: Minor) -> (Account, Account) {
        let shared = match self {
            // The customer paid, so it is no expense.
            Self::Adjustment if origin == Origin::Recovery => Account::Clearing,
            Self::Issue => Account::Issued,
            Self::Redemption | Self::Return => Account::Clearing,
            Self::Expiry => Account::Expired,
            Self::Adjustment => Account::Adjustments,
        };
        if amount < 0 { (Account::Liability, shared) } else { (shared, Account::Liability) }
    }
}

/// What an amount is posted for. A correction has the same subject as what it corrects.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subject {
    pub happened_at: Time,
    pub kind: Kind,
    pub origin: Origin,
    pub line_id: String,
    pub order_id: Option<String>,
    /// The id of the source, grant, debit or reservation.
    pub reference: String,
}

/// Amounts, signed as they move the line, summed for each subject.
pub type Postings<K = Subject> = BTreeMap<K, Minor>;

pub fn tally<K: Ord>(amounts: impl IntoIterator<Item = (K, Minor)>) -> Postings<K> {
    let mut postings = Postings::new();
    for (subject, amount) in amounts {
        let total: &mut Minor = postings.entry(subject).or_default();
        *total = total.saturating_add(amount);
    }
    postings
}

/// What to post so that `posted` adds up to `wanted`. A wanted zero is posted once, for the record.
pub fn difference<K: Ord>(mut wanted: Postings<K>, posted: Postings<K>) -> Postings<K> {
    for (subject, amount) in posted {
        let missing = wanted.remove(&subject).unwrap_or(0).saturating_sub(amount);
        if missing != 0 {
            wanted.insert(subject, missing);
        }
    }
    wanted
}

/// The event or the person that an entry traces to.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cause {
    pub event: Option<i64>,
    pub author: Option<String>,
}

/// The author of what time alone causes.
pub const CLOCK: &str = "(clock)";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entry {
    pub id: i64,
    pub line_id: String,
    pub kind: Kind,
    pub origin: Origin,
    pub order_id: Option<String>,
    pub reference: String,
    pub currency: Currency,
    /// Signed as it moves the line.
    pub amount: Minor,
    pub debit: Account,
    pub credit: Account,
    /// The line's balance after it, in the order of recording.
    pub balance: Minor,
    pub happened_at: Time,
    /// `happened_at`, or the first open day if that period was closed.
    pub effective_at: Time,
    pub recorded_at: Time,
    pub event: Option<i64>,
    pub author: Option<String>,
    pub hash: Vec<u8>,
}

impl Entry {
    pub fn posting(&self) -> (Subject, Minor) {
        let subject = Subject {
            happened_at: self.happened_at,
            kind: self.kind,
            origin: self.origin,
            line_id: self.line_id.clone(),
            order_id: self.order_id.clone(),
            reference: self.reference.clone(),
        };
        (subject, self.amount)
    }

    /// Covers every other field and the hash of the line's previous entry. The layout is a stored format.
    pub fn chained_hash(&self, previous: &[u8]) -> Vec<u8> {
        let times = [self.happened_at, self.effective_at, self.recorded_at].map(|time| time.0);
        let numbers = [[self.id, self.amount, self.balance, self.event.unwrap_or(0)].as_slice(), &times].concat();
        let numbers: Vec<u8> = numbers.into_iter().flat_map(i64::to_be_bytes).collect();
        let texts = [
            self.line_id.as_str(),
            self.kind.as_str(),
            self.origin.as_str(),
            self.order_id.as_deref().unwrap_or_default(),
            &self.reference,
            self.currency.code(),
            self.debit.as_str(),
            self.credit.as_str(),
            self.author.as_deref().unwrap_or_default(),
        ];
        hash_of([previous, &numbers].into_iter().chain(texts.map(str::as_bytes)))
    }
}

/// SHA-256 of the parts, each after its length so that no two lists give the same bytes.
pub fn hash_of<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.len() as u64).to_be_bytes());
        hasher.update(part);
    }
    hasher.finalize().to_vec()
}
