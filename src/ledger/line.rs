//! A line of credit, and appending to its chain of entries.

use super::hold::{CHECKOUT_LIFETIME, Holds};
use super::journal::{Cause, Entry, Subject};
use super::money::{self, Currency, Minor, Money, MoneyError};
use super::refusal::Refusal;
use super::time::Time;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    /// What orders call it: their `upstreamId`.
    pub id: String,
    /// Counts lines in the order they were made.
    pub number: i64,
    pub currency: Currency,
    pub customer_id: Option<String>,
    pub website_id: Option<String>,
    /// Its opening balance already reflects everything before this.
    pub cut_over: Option<Time>,
    /// The end of the cut-over's day, if it was given with no time. The balance may reflect that day too.
    pub cut_over_day_end: Option<Time>,
    pub is_frozen: bool,
    /// A grant or an import made it, so undoing the last of those deletes it.
    pub auto_created: bool,
    /// Its orders are being posted anew, some at a time, so its balance is not final.
    pub is_reposting: bool,
    /// Orders are no longer posted to it, and it is deleted once those that were have been reversed.
    pub pending_delete: bool,
    pub balance: Minor,
    /// Set aside by open reservations.
    pub reserved: Minor,
    /// The hash of its latest entry.
    pub head: Vec<u8>,
    /// When it next needs a recompute: a grant starts or expires, a reservation lapses, or a recompute was deferred.
    pub next_due: Option<Time>,
    /// When credit last expired or was withheld. An order over `CHECKOUT_LIFETIME` later cannot change how much.
    pub last_expiry: Option<Time>,
    /// The time of its last recompute. The next is never earlier, so a clock that is set back reverses no expiry.
    pub computed_at: Time,
}

/// When an entry is written, and how far the books are closed.
#[derive(Debug, Clone, Copy)]
pub struct Moment {
    pub now: Time,
    pub first_open: Time,
}

impl Moment {
    /// Late news for a closed period is posted on the first open day.
    pub fn effective(self, happened_at: Time) -> Time {
        happened_at.max(self.first_open)
    }
}

impl Line {
    pub fn new(id: String, number: i64, currency: Currency) -> Self {
        Self {
            id,
            number,
            currency,
            customer_id: None,
            website_id: None,
            cut_over: None,
            cut_over_day_end: None,
            is_frozen: false,
            auto_created: true,
            is_reposting: false,
            pending_delete: false,
            balance: 0,
            reserved: 0,
            head: Vec::new(),
            next_due: None,
            last_expiry: None,
            computed_at: Time::default(),
        }
    }

    pub fn money(&self) -> Money {
        self.currency.of(self.balance)
    }

    pub fn held(&self, holds: &Holds) -> Minor {
        self.reserved.saturating_add(holds.total())
    }

    pub fn available(&self, holds: &Holds) -> Minor {
        if self.is_reposting { 0 } else { self.balance.saturating_sub(self.held(holds)).max(0) }
    }

    /// What can be spent: nothing on a frozen line, and nothing that an order in another currency may have spent.
    pub fn offered(&self, holds: &Holds) -> Minor {
        if self.is_frozen { 0 } else { self.available(holds).saturating_sub(holds.contested).max(0) }
    }

    /// Staff and API debits cannot overdraw a line; an order that already happened can.
    pub fn check_available(&self, requested: Minor, holds: &Holds) -> Result<(), Refusal> {
        self.check_within(requested, self.available(holds))
    }

    /// For credit that would leave the merchant's hands.
    pub fn check_spendable(&self, requested: Minor, holds: &Holds) -> Result<(), Refusal> {
        if self.is_frozen {
            return Err(Refusal::WrongState(format!("line {:?} is frozen", self.id)));
        }
        self.check_within(requested, self.offered(holds))
    }

    fn check_within(&self, requested: Minor, available: Minor) -> Result<(), Refusal> {
        if requested <= available {
            return Ok(());
        }
        Err(Refusal::BeyondAvailable { requested: self.currency.of(requested), available: self.currency.of(available) })
    }

    /// Whether an order placed then can change how much expired. Its checkout may have drawn the credit a day earlier.
    pub fn order_affects_expiry(&self, began: Time) -> bool {
        self.last_expiry.is_some_and(|last| last >= began.before(CHECKOUT_LIFETIME))
    }

    /// The fields that an order's entries depend on. When they change, the line's orders are reposted.
    pub fn repost_key(&self) -> (Option<Time>, bool) {
        (self.cut_over, self.pending_delete)
    }

    pub fn needs_recompute(&self, now: Time) -> bool {
        self.next_due.is_some_and(|due| due <= now.max(self.computed_at))
    }

    /// Makes the line due, so that the next read recomputes it, or the next write that loads it and does not defer.
    pub fn defer_recompute(&mut self, now: Time) {
        self.computed_at = self.computed_at.max(now);
        self.next_due = Some(self.next_due.map_or(now, |due| due.min(now)));
    }

    pub fn is_deferred(&self) -> bool {
        self.needs_recompute(self.computed_at)
    }

    pub fn post(
        &mut self,
        id: i64,
        (subject, amount): (Subject, Minor),
        cause: &Cause,
        moment: Moment,
    ) -> Result<Entry, MoneyError> {
        self.balance = money::add(self.balance, amount)?;
        let (debit, credit) = subject.kind.accounts(subject.origin, amount);
        let mut entry = Entry {
            id,
            line_id: subject.line_id,
            kind: subject.kind,
            origin: subject.origin,
            order_id: subject.order_id,
            reference: subject.reference,
            currency: self.currency,
            amount,
            debit,
            credit,
            balance: self.balance,
            happened_at: subject.happened_at,
            effective_at: moment.effective(subject.happened_at),
            recorded_at: moment.now,
            event: cause.event,
            author: cause.author.clone(),
            hash: Vec::new(),
        };
        entry.hash = entry.chained_hash(&self.head);
        self.head.clone_from(&entry.hash);
        Ok(entry)
    }
}
