//! A transaction's state, and the order in which its work reaches the database.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use diesel::dsl::max;
use diesel::prelude::*;

use crate::error::{Error, Result};
use crate::ledger::{Cause, Discrepancy, Effect, Entry, Holds, Line, Moment, Money, OrderBooks, OrderFacts, Time};
use crate::store::connection::Connection;
use crate::store::prefetch::Prefetch;
use crate::store::record::{Record, Writes};
use crate::store::rows::{Event, Header, Memo, MentionRow, Source};
use crate::store::schema::{entries, events, ledger, memos};

/// One transaction under the ledger's write lock.
///
/// A caller states facts: it saves a grant, changes a line, or adds to an order. The transaction works out the entries
/// that follow, before it shows a balance and before it commits. Methods load what they need, so `preload_*` only
/// saves queries.
pub struct WriteTx<'a> {
    pub(super) conn: &'a mut Connection,
    pub(super) header: Header,
    pub(super) now: Time,
    pub(super) author: Option<String>,
    /// Rows on their way to the database, where PostgreSQL takes them all in one round trip.
    pub(super) buffer: Writes,
    pub(super) prefetch: Prefetch,
    pub(super) last_ids: HashMap<&'static str, i64>,
    pub(super) last_action: Option<i64>,
    pub(super) has_queued_jobs: bool,
    /// Each with its line, until their action is recorded.
    pub(super) effects: Vec<(String, Effect)>,
    /// `None` for a line that is known not to exist.
    pub(super) lines: HashMap<String, Option<CachedLine>>,
    /// The lines whose grants, debits and reservations must be walked again, and why.
    pub(super) dirty: BTreeMap<String, Cause>,
    /// Each changed line's balance before and after. A line that does not exist has none.
    pub(super) moved: BTreeMap<String, [Option<Money>; 2]>,
    pub(super) orders: HashMap<String, CachedOrder>,
    /// The orders that list each source.
    pub(super) listed_by: HashMap<String, Vec<String>>,
    pub(super) holds: CachedHolds,
    pub(super) reservations: NamedReservations,
    pub(super) new_sources: Vec<Source>,
    pub(super) new_entries: Vec<Entry>,
    pub(super) new_memos: Vec<Memo>,
    /// By id; `None` for one to delete.
    pub(super) discrepancies: BTreeMap<String, Option<Discrepancy>>,
}

impl<'a> WriteTx<'a> {
    pub(in crate::store) fn new(conn: &'a mut Connection, mut prefetch: Prefetch) -> Result<Self> {
        let (header, [event, entry, memo]) = prefetch.read(conn)?.map_or_else(|| header_and_last_ids(conn), Ok)?;
        let last_ids = [(Event::TABLE, event), (Entry::TABLE, entry), (Memo::TABLE, memo)];
        Ok(Self {
            conn,
            header,
            now: crate::store::clock::now(),
            author: None,
            buffer: Writes::default(),
            prefetch,
            last_ids: last_ids.into_iter().map(|(table, id)| (table, id.unwrap_or(0))).collect(),
            last_action: None,
            has_queued_jobs: false,
            effects: Vec::new(),
            lines: HashMap::new(),
            dirty: BTreeMap::new(),
            moved: BTreeMap::new(),
            orders: HashMap::new(),
            listed_by: HashMap::new(),
            holds: CachedHolds::default(),
            reservations: NamedReservations::default(),
            new_sources: Vec::new(),
            new_entries: Vec::new(),
            new_memos: Vec::new(),
            discrepancies: BTreeMap::new(),
        })
    }

    pub fn header(&self) -> &Header {
        &self.header
    }

    pub fn now(&self) -> Time {
        self.now
    }

    pub fn moment(&self) -> Moment {
        Moment { now: self.now, first_open: self.header.first_open }
    }

    /// Whom the entries trace to. Those of an event have no author.
    pub fn set_author(&mut self, name: &str) {
        self.author = Some(name.to_owned());
    }

    pub(super) fn cause(&self, event: Option<i64>) -> Cause {
        Cause { event, author: self.author.clone() }
    }

    /// Writes the pending rows, and gives the connection for queries. Unlike `flush`, it recomputes no line.
    pub fn db(&mut self) -> Result<&mut Connection> {
        let mut staged = Writes::default();
        self.stage_journal(&mut staged)?;
        self.stage_lines(&mut staged)?;
        self.stage_orders(&mut staged)?;
        self.stage_holds(&mut staged)?;
        self.stage_discrepancies(&mut staged)?;
        self.append(staged)?;
        self.write_buffer()?;
        Ok(self.conn)
    }

    /// Posts all that the facts so far call for, and gives the database as a commit would leave it.
    pub fn flush(&mut self) -> Result<&mut Connection> {
        self.recompute()?;
        self.delete_pending_lines()?;
        self.update_overdrawn()?;
        self.db()
    }

    pub(in crate::store) fn prepare_commit(&mut self) -> Result<()> {
        if !self.effects.is_empty() {
            return Err(Error::internal("a change has no action on record, so it could not be undone"));
        }
        self.flush().map(drop)
    }

    pub(super) fn append(&mut self, writes: Writes) -> Result<()> {
        // One statement cannot change a row twice.
        if self.buffer.shares_a_table_with(&writes) {
            self.write_buffer()?;
        }
        self.buffer.append(writes);
        Ok(())
    }

    fn write_buffer(&mut self) -> Result<()> {
        if !self.buffer.is_empty() {
            self.prefetch = Prefetch::default();
        }
        self.conn.write(std::mem::take(&mut self.buffer))
    }
}

/// Nearly every write needs the last event, entry and memo, and one query for all saves round trips.
fn header_and_last_ids(conn: &mut Connection) -> Result<(Header, [Option<i64>; 3])> {
    type Id = Option<i64>;
    let last_ids = (
        events::table.select(max(events::id)).single_value(),
        entries::table.select(max(entries::id)).single_value(),
        memos::table.select(max(memos::id)).single_value(),
    );
    let (header, ids): (Header, (Id, Id, Id)) =
        ledger::table.select((ledger::all_columns, last_ids)).get_result(conn)?;
    Ok((header, ids.into()))
}

/// The keys that a map does not have yet, each once.
pub fn missing<'k, V>(map: &HashMap<String, V>, keys: impl IntoIterator<Item = &'k String>) -> Vec<String> {
    let missing: BTreeSet<&String> = keys.into_iter().filter(|key| !map.contains_key(*key)).collect();
    missing.into_iter().cloned().collect()
}

pub struct CachedLine {
    pub line: Line,
    /// As the database has it. None for a new line, here and below.
    pub stored: Option<Line>,
    /// Its `Line::repost_key` when its orders were last posted.
    pub repost_key: Option<(Option<Time>, bool)>,
    /// The discrepancy that was last stored for it.
    pub overdrawn: Option<Discrepancy>,
}

#[derive(Default)]
pub struct CachedHolds {
    pub by_line: HashMap<String, Holds>,
    pub changed: BTreeSet<String>,
    /// The checkouts whose holds are all in `by_line`.
    pub sessions: HashSet<String>,
    /// Each line's open `currency_mismatch` discrepancies.
    pub contested: HashMap<String, Vec<Discrepancy>>,
}

/// The reservations that the cached orders name.
#[derive(Default)]
pub struct NamedReservations {
    /// The line of each. None for a reservation that does not exist.
    pub lines: HashMap<i64, Option<String>>,
    /// Those whose orders have changed, and why.
    pub changed: BTreeMap<i64, Cause>,
    pub new: Vec<MentionRow>,
}

#[derive(Default)]
pub struct CachedOrder {
    pub facts: OrderFacts,
    /// What the books show for it, this transaction's work included.
    pub books: OrderBooks,
    pub is_stored: bool,
    pub is_changed: bool,
}
