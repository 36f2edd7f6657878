//! The stored things that are not types of the core.

use crate::error::Result;
use crate::ledger::{
    Currency, Digest, Effect, EventStatus, Minor, Mode, OrderFacts, Origin, Placement, Reported, Time, Topic,
    string_enum,
};

/// The ledger's one row about itself.
#[derive(Debug, Clone)]
pub struct Header {
    pub id: i64,
    pub mode: Mode,
    /// Everything before this is closed.
    pub first_open: Time,
    /// The zone whose days were closed.
    pub timezone: Option<String>,
    /// The rules that the books were last brought under.
    pub rules: i64,
    /// The zone for commands that name none, until a closing fixes one.
    pub usual_zone: Option<String>,
}

impl Header {
    /// Raise it when a rule or a reader changes what stored facts or bodies call for. 0.1.0 has 0.
    pub const RULES: i64 = 1;
}

#[derive(Debug, Clone)]
pub struct Closing {
    pub id: i64,
    /// It closed everything before this.
    pub first_open: Time,
    pub closed_at: Time,
    pub closed_by: String,
    pub digest: Digest,
    /// What its report showed beside the journal, compressed.
    pub snapshot: Vec<u8>,
}

string_enum! {
    /// How an event reached the ledger.
    Via { Webhook, Replay, Backfill }
}

#[derive(Debug, Clone)]
pub struct Event {
    pub id: i64,
    pub fingerprint: String,
    pub event_id: Option<String>,
    pub event_type: Option<String>,
    pub status: EventStatus,
    pub order_id: Option<String>,
    /// Why it is unreadable, or why it was ignored.
    pub problem: Option<String>,
    pub via: Via,
    pub received_at: Time,
    /// Who sent it: a provider, or a shop under any name that it chose.
    pub provider: String,
    /// The name of the `Provider` that reads its body.
    pub format: String,
}

/// An event as it was received. Erasing and pruning remove it.
#[derive(Debug, Clone)]
pub struct Body {
    pub event: i64,
    pub compressed: Vec<u8>,
}

pub fn compress(bytes: &[u8]) -> Result<Vec<u8>> {
    thread_local! {
        // Making a compressor costs as much as compressing an event.
        static KEPT: std::cell::Cell<Option<zstd::bulk::Compressor<'static>>> = const { std::cell::Cell::new(None) };
    }
    let mut compressor = KEPT.take().map_or_else(|| zstd::bulk::Compressor::new(1), Ok)?;
    let mut compressed = compressor.compress(bytes)?;
    compressed.shrink_to_fit();
    KEPT.set(Some(compressor));
    Ok(compressed)
}

pub fn decompress(compressed: &[u8]) -> Result<Vec<u8>> {
    thread_local! {
        static KEPT: std::cell::Cell<Option<zstd::bulk::Decompressor<'static>>> = const { std::cell::Cell::new(None) };
    }
    // A damaged row can claim any size.
    let Ok(Some(size @ ..=0xff_ffff)) = zstd::zstd_safe::get_frame_content_size(compressed) else {
        return Ok(zstd::decode_all(compressed)?);
    };
    let mut decompressor = KEPT.take().map_or_else(zstd::bulk::Decompressor::new, Ok)?;
    let bytes = decompressor.decompress(compressed, size as usize)?;
    KEPT.set(Some(decompressor));
    Ok(bytes)
}

#[derive(Debug, Clone)]
pub struct Order {
    pub id: String,
    pub facts: OrderFacts,
    /// In lower case, for search.
    pub email: Option<String>,
}

#[derive(Debug, Clone)]
pub struct Source {
    pub id: String,
    pub order_id: String,
}

/// An order that names a reservation, which need not exist.
#[derive(Debug, Clone)]
pub struct MentionRow {
    pub reservation: i64,
    pub order_id: String,
}

/// A change in the credit that a provider reported for an order, posted or not. Like entries, memos are only added.
#[derive(Debug, Clone)]
pub struct Memo {
    pub id: i64,
    pub order_id: String,
    pub source_id: String,
    pub line_id: Option<String>,
    pub origin: Origin,
    pub placement: Placement,
    pub currency: Currency,
    pub amount: Minor,
    pub happened_at: Time,
    pub effective_at: Time,
}

impl Memo {
    pub fn reported(self) -> (Reported, Minor) {
        let Self { happened_at, origin, source_id, line_id, currency, placement, amount, .. } = self;
        (Reported { happened_at, origin, source_id, line_id, currency, placement }, amount)
    }
}

string_enum! {
    /// `held` waits for its grant's approval, and `skipped` was no longer called for when it was to be sent.
    MessageStatus { Held, Queued, Sent, Skipped, Failed }
}

/// A message to a customer, about either an order or a grant.
#[derive(Debug, Clone)]
pub struct Message {
    pub id: i64,
    pub topic: Topic,
    pub order_id: Option<String>,
    pub grant_id: Option<i64>,
    pub line_id: Option<String>,
    /// Only for a grant, and only while it may still be sent. An order's address is read from its notice.
    pub email: Option<String>,
    pub locale: Option<String>,
    pub status: MessageStatus,
    pub attempts: i64,
    /// While it is queued: the next attempt, or the end of the lease on the present one.
    pub due_at: Option<Time>,
    pub queued_at: Time,
    pub queued_by: Option<String>,
    pub ended_at: Option<Time>,
    pub problem: Option<String>,
    /// For a further reminder, the one before it.
    pub follows: Option<i64>,
}

string_enum! {
    ActionKind {
        AddCredit, AddUser, ApproveGrant, Assign, CancelGrant, Close, Compare, Contact, CreateLine, CreateToken, Debit,
        DisableUser, EditCustomer, EditGrant, EditLine, EnableUser, EndReservation, Erase, Freeze, Import, LiftLimit,
        LinkUser, Mark, NameAccounts, Note, NoteCustomer, Prune, Recover, Reprocess, RequestCredit, Reserve, Resolve,
        RetryMessage, RevokeToken, SendMessage, SetLimit, SetPassword, SetRole, SetTimezone, Transfer, Undo, Unfreeze,
        WriteOff,
    }
}

/// Something that a person or a program did.
#[derive(Debug, Clone)]
pub struct AuditRecord {
    pub id: i64,
    pub at: Time,
    pub author: String,
    pub action: ActionKind,
    pub line_id: Option<String>,
    pub order_id: Option<String>,
    pub detail: String,
    pub note: Option<String>,
}

string_enum!(JobKind { Import, Undo, Repost });

/// Work that is done in steps, each in a write of its own. Its row goes with its last step.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Job {
    pub id: i64,
    pub kind: JobKind,
    /// The import that it posts, or the action that it undoes.
    pub action: Option<i64>,
    /// The line whose orders it posts.
    pub line_id: Option<String>,
    pub author: String,
    /// What is left to do, in its kind's own format.
    pub payload: Vec<u8>,
    /// Of its next step.
    pub failures: i64,
    /// Why the books refused that step, as for an overflow. An import then leaves the step's rows out.
    pub refusal: Option<String>,
    /// The id of its `job_failed`, while it is set aside.
    pub discrepancy: Option<String>,
}

impl std::fmt::Display for Job {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (action, line_id) = (self.action.unwrap_or_default(), self.line_id.as_deref().unwrap_or_default());
        match self.kind {
            JobKind::Import => write!(f, "the import of action {action}"),
            JobKind::Undo => write!(f, "the undo of action {action}"),
            JobKind::Repost => write!(f, "the update of line {line_id:?}"),
        }
    }
}

/// One effect of an action that still stands.
#[derive(Debug, Clone)]
pub struct EffectRow {
    pub id: i64,
    pub action: i64,
    /// Empty where it names none.
    pub line_id: String,
    pub effect: Effect,
}

#[derive(Debug, Clone)]
pub struct UndoRow {
    pub action: i64,
    pub undone_by: i64,
    /// The balances that its steps have moved so far, and their warnings. Empty for an undo by 0.2.0.
    pub outcome: Vec<u8>,
}

/// A line that was taken back, whose entries stay.
#[derive(Debug, Clone)]
pub struct FormerLine {
    pub id: String,
    pub number: i64,
    pub head: Vec<u8>,
}

string_enum! {
    /// Each role can do all that the one before it can.
    Role { View, Request, Process, Admin }
}

#[derive(Debug, Clone)]
pub struct Token {
    pub id: i64,
    pub name: String,
    pub role: Role,
    pub hash: String,
    pub created_at: Time,
    pub revoked_at: Option<Time>,
    /// For OAuth 1.0a. It is useless without the consumer key and the token, of which only `hash` is kept.
    pub signing_key: Option<String>,
}

#[derive(Debug, Clone)]
pub struct StoredReply {
    /// A hash of the caller's name and key.
    pub id: String,
    /// A hash of what was asked.
    pub request: Vec<u8>,
    pub body: String,
    pub at: Time,
}

#[derive(Clone)]
pub struct User {
    pub name: String,
    pub role: Role,
    /// Empty for a user who has only a company account.
    pub password_hash: String,
    pub created_at: Time,
    pub disabled_at: Option<Time>,
    /// What the company's sign-in calls them, in lower case.
    pub account: Option<String>,
    /// The issuer and its lasting id for them, from their first sign-in there.
    pub subject: Option<String>,
    /// When the company's sign-in last gave the role, unless an admin has set it since.
    pub role_claimed_at: Option<Time>,
}

/// Credit above this amount needs a second person.
#[derive(Debug, Clone)]
pub struct Limit {
    pub currency: Currency,
    pub amount: Minor,
}

/// What an accounting package calls one of the ledger's accounts.
#[derive(Debug, Clone)]
pub struct AccountName {
    pub format: String,
    pub account: String,
    pub name: String,
}

/// The requests that one endpoint or interface refused for one cause in one hour.
#[derive(Debug, Clone)]
pub struct RefusalCount {
    pub door: String,
    pub cause: String,
    pub hour: Time,
    pub requests: i64,
    pub last_at: Time,
}

#[derive(Debug, Clone)]
pub struct Session {
    /// A hash of the cookie.
    pub id: String,
    pub user_name: String,
    pub until: Time,
}

/// Tries at one name's password since the last right one.
#[derive(Debug, Clone)]
pub struct Attempts {
    /// A hash of the name, which may be a password typed in the wrong box, or of an OAuth request's nonce.
    pub id: String,
    pub tries: i64,
    pub until: Time,
}

/// A file that a user has seen the effect of, and may confirm.
#[derive(Debug, Clone)]
pub struct Preview {
    pub user_name: String,
    pub id: String,
    pub file_name: String,
    pub until: Time,
    pub compressed: Vec<u8>,
}

string_enum! {
    /// Each is signed as it moves a line.
    Measure {
        Issued,
        Redeemed,
        Returned,
        Expired,
        Adjusted,
        /// The part of `Redeemed` and `Returned` that is for reservations, which no provider reports.
        Reservations,
        /// All that the provider reported, posted or not.
        Reported,
        Unmatched,
        BeforeCutOver,
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Total {
    /// Empty for the whole ledger.
    pub provider: String,
    pub currency: Currency,
    pub measure: Measure,
    /// When the quarter of an hour begins.
    pub quarter: Time,
    pub amount: Minor,
    /// The entries or memos that it is the sum of.
    pub counted: i64,
}

impl Measure {
    /// Together these are the liability.
    pub const JOURNAL: [Self; 5] = [Self::Issued, Self::Redeemed, Self::Returned, Self::Expired, Self::Adjusted];
}
