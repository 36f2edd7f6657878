//! Credit that staff put on a line, and debits that take it off.

use serde::{Deserialize, Serialize};

use super::journal::Origin;
use super::line::Line;
use super::money::{Currency, Minor};
use super::refusal::Refusal;
use super::string_enum::string_enum;
use super::time::Time;

string_enum! {
    GrantStatus { Pending, Active, Cancelled, Undone }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Grant {
    pub id: i64,
    pub line_id: String,
    pub currency: Currency,
    pub status: GrantStatus,
    /// As first issued; `edits` hold what changed since.
    pub amount: Minor,
    pub issued_at: Time,
    pub expires_at: Option<Time>,
    pub edits: Vec<Edit>,
    pub note: Option<String>,
    pub requested_by: String,
    pub decided_by: Option<String>,
    /// Identifies the row of a table that it came from, so that no row is imported twice.
    pub import_key: Option<String>,
    /// `Grant`, `Import`, `TransferIn`, `WriteOff` or `Recovery`.
    pub origin: Origin,
    /// The cut-over that it was imported with. Undoing the last such grant removes its line's cut-over.
    pub cut_over: Option<Time>,
    /// Set by `undo` to the start of the open period. The grant still counts in the closed periods before that.
    pub void_from: Option<Time>,
}

/// The JSON of this type is a stored format.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edit {
    pub at: Time,
    pub change: Minor,
    pub expires_at: Option<Time>,
    pub author: String,
    /// The part of a reduction that was already spent. It is deducted if a refund ever returns it.
    #[serde(default)]
    pub withheld: Minor,
    /// As for a grant.
    #[serde(default)]
    pub void_from: Option<Time>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Debit {
    pub id: i64,
    pub line_id: String,
    pub amount: Minor,
    pub at: Time,
    pub note: Option<String>,
    pub author: String,
    /// `Debit`, `TransferOut` or `ImportDebit`.
    pub origin: Origin,
    /// These three are as for a grant.
    pub void_from: Option<Time>,
    pub import_key: Option<String>,
    pub cut_over: Option<Time>,
}

impl Debit {
    pub fn new(id: i64, line: &Line, amount: Minor, at: Time, origin: Origin, author: &str) -> Self {
        let (line_id, author) = (line.id.clone(), author.to_owned());
        Self { id, line_id, amount, at, note: None, author, origin, void_from: None, import_key: None, cut_over: None }
    }
}

impl Grant {
    /// Credit that counts from `at`, and never expires.
    pub fn new(id: i64, line: &Line, amount: Minor, at: Time, author: &str) -> Self {
        Self {
            id,
            line_id: line.id.clone(),
            currency: line.currency,
            status: GrantStatus::Active,
            amount,
            issued_at: at,
            expires_at: None,
            edits: Vec::new(),
            note: None,
            requested_by: author.to_owned(),
            decided_by: None,
            import_key: None,
            origin: Origin::Grant,
            cut_over: None,
            void_from: None,
        }
    }

    pub fn active_edits(&self) -> impl DoubleEndedIterator<Item = &Edit> {
        self.edits.iter().filter(|edit| edit.void_from.is_none())
    }

    /// The amount that staff last asked for, which is less than the current one if more than that was spent.
    pub fn wanted_amount(&self) -> Minor {
        self.current_amount() - self.active_edits().next_back().map_or(0, |edit| edit.withheld)
    }

    /// When spending can first draw on it. One that was imported after its expiry was issued at some unknown time
    /// before that.
    pub fn valid_from(&self) -> Time {
        if self.expires_at.is_some_and(|expiry| expiry < self.issued_at) { Time::DAWN } else { self.issued_at }
    }

    pub fn current_amount(&self) -> Minor {
        self.active_edits().fold(self.amount, |amount, edit| amount.saturating_add(edit.change))
    }

    pub fn current_expiry(&self) -> Option<Time> {
        self.active_edits().next_back().map_or(self.expires_at, |edit| edit.expires_at)
    }

    /// Whether it has expired, is a write-off or has a withheld reduction. Each amount depends on what orders drew.
    pub fn depends_on_orders(&self, now: Time) -> bool {
        let has_passed = |expiry: Option<Time>| expiry.is_some_and(|expiry| expiry <= now);
        has_passed(self.expires_at)
            || self.origin == Origin::WriteOff
            || self.edits.iter().any(|edit| has_passed(edit.expires_at) || edit.withheld > 0)
    }

    /// Approves (`Active`) or cancels a pending grant. An approved grant counts from `now`.
    pub fn decide(&mut self, status: GrantStatus, by: &str, now: Time) -> Result<(), Refusal> {
        let refuse = |why: String| Err(Refusal::WrongState(format!("grant {} {why}", self.id)));
        if self.status != GrantStatus::Pending {
            return refuse(format!("is {}, not pending", self.status));
        }
        if status == GrantStatus::Active && self.expires_at.is_some_and(|expiry| expiry <= now) {
            return refuse("expired before it was approved; cancel it or edit its expiry".to_owned());
        }
        if self.requested_by == by {
            return Err(Refusal::OwnRequest(self.id));
        }
        (self.status, self.decided_by, self.issued_at) = (status, Some(by.to_owned()), now);
        Ok(())
    }

    /// The change that sets the amount to `wanted`. What was spent stays spent: at most `unspent` comes off.
    pub fn change_to(&self, wanted: Minor, unspent: Minor) -> Minor {
        (wanted - self.current_amount()).max(-unspent)
    }
}
