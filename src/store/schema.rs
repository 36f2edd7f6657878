//! The tables, as `migrations/` makes them, and the type of each one's rows.

use super::people::{Customer, CustomerNote, Name, NameWord, WordEnding};
use super::record::{Storable, records};
use super::rows::{
    AccountName, Attempts, AuditRecord, Body, Closing, EffectRow, Event, FormerLine, Header, Job, Limit, Memo,
    MentionRow, Message, Order, Preview, RefusalCount, Session, Source, StoredReply, Token, Total, UndoRow, User,
};
use crate::ledger::{Approval, Debit, Discrepancy, Entry, Grant, Hold, Line, Notice, Reservation};

records! {
    ledger (id) => Header {
        id: BigInt, mode: Text, first_open: BigInt, timezone: Nullable<Text>, rules: BigInt, usual_zone: Nullable<Text>,
    }
    closings (id) => Closing {
        id: BigInt, first_open: BigInt, closed_at: BigInt, closed_by: Text, digest: Text, snapshot: Binary,
    }
    events (id) => Event {
        id: BigInt, fingerprint: Text, event_id: Nullable<Text>, event_type: Nullable<Text>, status: Text,
        order_id: Nullable<Text>, problem: Nullable<Text>, via: Text, received_at: BigInt, provider: Text,
        format: Text,
    }
    bodies (event) => Body {
        event: BigInt, compressed: Binary,
    }
    orders (id) => Order {
        id: Text, facts: Text, email: Nullable<Text>,
    }
    sources (id, order_id) => Source {
        id: Text, order_id: Text,
    }
    lines (id) => Line {
        id: Text, number: BigInt, currency: Text, customer_id: Nullable<Text>, website_id: Nullable<Text>,
        cut_over: Nullable<BigInt>, balance: BigInt, reserved: BigInt, head: Binary, next_due: Nullable<BigInt>,
        last_expiry: Nullable<BigInt>, computed_at: BigInt, cut_over_day_end: Nullable<BigInt>, is_frozen: BigInt,
        auto_created: BigInt, is_reposting: BigInt, pending_delete: BigInt,
    }
    jobs (id) => Job {
        id: BigInt, kind: Text, action: Nullable<BigInt>, line_id: Nullable<Text>, author: Text, payload: Binary,
        failures: BigInt, refusal: Nullable<Text>, discrepancy: Nullable<Text>,
    }
    former_lines (id) => FormerLine {
        id: Text, number: BigInt, head: Binary,
    }
    entries (id) => Entry {
        id: BigInt, line_id: Text, kind: Text, origin: Text, order_id: Nullable<Text>, reference: Text,
        currency: Text, amount: BigInt, debit: Text, credit: Text, balance: BigInt, happened_at: BigInt,
        effective_at: BigInt, recorded_at: BigInt, event: Nullable<BigInt>, author: Nullable<Text>, hash: Binary,
    }
    memos (id) => Memo {
        id: BigInt, order_id: Text, source_id: Text, line_id: Nullable<Text>, origin: Text, placement: Text,
        currency: Text, amount: BigInt, happened_at: BigInt, effective_at: BigInt,
    }
    totals (provider, currency, measure, quarter) => Total {
        provider: Text, currency: Text, measure: Text, quarter: BigInt, amount: BigInt, counted: BigInt,
    }
    grants (id) => Grant {
        id: BigInt, line_id: Text, currency: Text, status: Text, amount: BigInt, issued_at: BigInt,
        expires_at: Nullable<BigInt>, edits: Text, note: Nullable<Text>, requested_by: Text,
        decided_by: Nullable<Text>, import_key: Nullable<Text>, origin: Text, cut_over: Nullable<BigInt>,
        void_from: Nullable<BigInt>,
    }
    debits (id) => Debit {
        id: BigInt, line_id: Text, amount: BigInt, at: BigInt, note: Nullable<Text>, author: Text, origin: Text,
        void_from: Nullable<BigInt>, import_key: Nullable<Text>, cut_over: Nullable<BigInt>,
    }
    reservations (id) => Reservation {
        id: BigInt, line_id: Text, currency: Text, order_id: Nullable<Text>, charge_id: Text, total: BigInt,
        amount: BigInt, status: Text, reserved_at: BigInt, collected_at: Nullable<BigInt>,
        released_at: Nullable<BigInt>, note: Nullable<Text>, author: Text, expires_at: Nullable<BigInt>,
        replaced_by: Nullable<Text>, replaced_source: Nullable<Text>, replaced_at: Nullable<BigInt>,
        dropped_at: Nullable<BigInt>,
    }
    mentions (reservation, order_id) => MentionRow {
        reservation: BigInt, order_id: Text,
    }
    holds (line_id) => Hold {
        line_id: Text, session: Nullable<Text>, amount: BigInt, until: BigInt,
    }
    approvals (line_id, session) => Approval {
        line_id: Text, session: Text, amount: BigInt, at: BigInt,
    }
    notices (order_id) => Notice {
        order_id: Text, status: Text, method: Nullable<Text>, currency: Nullable<Text>, amount: Nullable<BigInt>,
        due: Nullable<BigInt>, order_total: Nullable<BigInt>, placed_at: Nullable<BigInt>, due_at: BigInt,
        name: Nullable<Text>, email: Nullable<Text>, locale: Nullable<Text>, products: Text, instructions: Nullable<Text>,
        is_followed: BigInt,
    }
    messages (id) => Message {
        id: BigInt, topic: Text, order_id: Nullable<Text>, grant_id: Nullable<BigInt>, line_id: Nullable<Text>,
        email: Nullable<Text>, locale: Nullable<Text>, status: Text, attempts: BigInt, due_at: Nullable<BigInt>,
        queued_at: BigInt, queued_by: Nullable<Text>, ended_at: Nullable<BigInt>, problem: Nullable<Text>,
        follows: Nullable<BigInt>,
    }
    discrepancies (id) => Discrepancy {
        id: Text, kind: Text, order_id: Nullable<Text>, line_id: Nullable<Text>, reference: Nullable<Text>,
        currency: Nullable<Text>, amount: Nullable<BigInt>, detail: Nullable<Text>, event: Nullable<BigInt>,
        opens_at: BigInt, resolved_at: Nullable<BigInt>, resolved_by: Nullable<Text>, resolution: Nullable<Text>,
    }
    actions (id) => AuditRecord {
        id: BigInt, at: BigInt, author: Text, action: Text, line_id: Nullable<Text>, order_id: Nullable<Text>,
        detail: Text, note: Nullable<Text>,
    }
    effects (id) => EffectRow {
        id: BigInt, action: BigInt, line_id: Text, effect: Text,
    }
    undos (action) => UndoRow {
        action: BigInt, undone_by: BigInt, outcome: Binary,
    }
    tokens (id) => Token {
        id: BigInt, name: Text, role: Text, hash: Text, created_at: BigInt, revoked_at: Nullable<BigInt>,
        signing_key: Nullable<Text>,
    }
    customers (id) => Customer {
        id: Text, name: Nullable<Text>, email: Nullable<Text>,
    }
    customer_notes (id) => CustomerNote {
        id: BigInt, customer_id: Text, at: BigInt, author: Text, note: Text,
    }
    names (holder, folded) => Name {
        holder: Text, folded: Text, name: Text, order_id: Nullable<Text>,
    }
    name_words (word, folded, holder) => NameWord {
        word: Text, folded: Text, holder: Text,
    }
    word_endings (ending, word) => WordEnding {
        ending: Text, word: Text,
    }
    limits (currency) => Limit {
        currency: Text, amount: BigInt,
    }
    account_names (format, account) => AccountName {
        format: Text, account: Text, name: Text,
    }
    refusals (door, cause, hour) => RefusalCount {
        door: Text, cause: Text, hour: BigInt, requests: BigInt, last_at: BigInt,
    }
    users (name) => User {
        name: Text, role: Text, password_hash: Text, created_at: BigInt, disabled_at: Nullable<BigInt>,
        account: Nullable<Text>, subject: Nullable<Text>, role_claimed_at: Nullable<BigInt>,
    }
    sessions (id) => Session {
        id: Text, user_name: Text, until: BigInt,
    }
    attempts (id) => Attempts {
        id: Text, tries: BigInt, until: BigInt,
    }
    previews (user_name) => Preview {
        user_name: Text, id: Text, file_name: Text, until: BigInt, compressed: Binary,
    }
    replies (id) => StoredReply {
        id: Text, request: Binary, body: Text, at: BigInt,
    }
}

macro_rules! storable {
    ($($type:ty),+; facts of a line: $($fact:ty),+) => {
        $(impl Storable for $type {})+
        $(impl Storable for $fact {
            fn fact_of_line(&self) -> Option<&str> {
                Some(&self.line_id)
            }
        })+
    };
}

storable! {
    AccountName, Approval, Attempts, AuditRecord, Body, CustomerNote, Discrepancy, EffectRow, Event,
    Job, Limit, Message, Preview, RefusalCount, Session, StoredReply, Token, UndoRow, User;
    facts of a line: Debit, Grant, Reservation
}

diesel::allow_tables_to_appear_in_same_query!(ledger, events, entries, memos);
diesel::allow_tables_to_appear_in_same_query!(name_words, word_endings);

diesel::allow_tables_to_appear_in_same_query!(actions, effects, jobs, undos);
