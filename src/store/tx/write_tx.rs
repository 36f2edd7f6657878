//! One write, with what it has loaded and not yet saved.

use std::collections::hash_map::Entry as Slot;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use diesel::dsl::max;
use diesel::prelude::*;

use crate::error::Result;
use crate::ledger::{
    Cause, Discrepancy, DiscrepancyKind, Effect, Entry, Holds, Line, Moment, Money, OrderBooks, OrderFacts,
};
use crate::store::connection::Connection;
use crate::store::prefetch::Prefetch;
use crate::store::record::{Record, Writes};
use crate::store::rows::{EffectRow, Event, Header, Memo, MentionRow, Source};
use crate::store::schema::{discrepancies, entries, events, ledger, memos};
use crate::store::totals;

/// The largest id of a table that has rows.
type Last = Option<i64>;

/// One write transaction, with what it has loaded and not yet saved.
pub struct WriteTx<'a> {
    pub conn: &'a mut Connection,
    pub header: Header,
    pub moment: Moment,
    /// Rows that no query sees until the next `save`.
    pub writes: Writes,
    /// The latest action that was recorded in it.
    pub recorded: Option<i64>,
    /// Once set, it collects each line's balance before and after. A line that does not exist has none.
    pub moved: Option<BTreeMap<String, [Option<Money>; 2]>>,
    /// It put a line in the backlog.
    pub is_reposting: bool,
    /// What was done since the last action was recorded, with its line.
    effects: Vec<(String, Effect)>,
    last_ids: HashMap<&'static str, i64>,
    /// Good until the first rows are written.
    pub(super) prefetch: Prefetch,
    /// `None` for a line that is known not to exist.
    pub(super) lines: HashMap<String, Option<CachedLine>>,
    /// The lines whose own entries must be worked out again, and why.
    pub(super) dirty: BTreeMap<String, Cause>,
    pub(super) orders: HashMap<String, CachedOrder>,
    /// The orders that list each source.
    pub(super) listed_by: HashMap<String, Vec<String>>,
    pub(super) holds: CachedHolds,
    pub(super) named: NamedReservations,
    pub(super) new_sources: Vec<Source>,
    pub(super) new_entries: Vec<Entry>,
    pub(super) new_memos: Vec<Memo>,
    /// By id; `None` when its cause is gone.
    discrepancies: BTreeMap<String, Option<Discrepancy>>,
}

impl<'a> WriteTx<'a> {
    pub fn open(conn: &'a mut Connection) -> Result<Self> {
        Self::with_prefetch(conn, Prefetch::default())
    }

    pub fn with_prefetch(conn: &'a mut Connection, mut prefetch: Prefetch) -> Result<Self> {
        let (header, [event, entry, memo]) = prefetch.read(conn)?.map_or_else(|| head(conn), Ok)?;
        let last_ids = [(Event::TABLE, event), (Entry::TABLE, entry), (Memo::TABLE, memo)];
        Ok(Self {
            conn,
            moment: Moment { now: crate::store::clock::now(), first_open: header.first_open },
            header,
            writes: Writes::default(),
            recorded: None,
            moved: None,
            is_reposting: false,
            effects: Vec::new(),
            last_ids: last_ids.into_iter().map(|(table, id)| (table, id.unwrap_or(0))).collect(),
            prefetch,
            lines: HashMap::new(),
            dirty: BTreeMap::new(),
            orders: HashMap::new(),
            listed_by: HashMap::new(),
            holds: CachedHolds::default(),
            named: NamedReservations::default(),
            new_sources: Vec::new(),
            new_entries: Vec::new(),
            new_memos: Vec::new(),
            discrepancies: BTreeMap::new(),
        })
    }

    /// There is one writer at a time, so ids need no sequence and have no gaps.
    pub fn next_id<R: Record>(&mut self) -> Result<i64> {
        self.next_in(R::TABLE, "id")
    }

    /// What `next_id` will give.
    pub fn upcoming_id<R: Record>(&mut self) -> Result<i64> {
        Ok(*self.last_in(R::TABLE, "id")? + 1)
    }

    pub(super) fn next_in(&mut self, table: &'static str, column: &'static str) -> Result<i64> {
        let last = self.last_in(table, column)?;
        *last += 1;
        Ok(*last)
    }

    pub(super) fn last_in(&mut self, table: &'static str, column: &'static str) -> Result<&mut i64> {
        Ok(match self.last_ids.entry(table) {
            Slot::Occupied(known) => known.into_mut(),
            Slot::Vacant(slot) => slot.insert(self.conn.largest(table, column)?),
        })
    }

    /// Notes what `undo` would have to reverse. The line may be empty.
    pub fn add_effect(&mut self, line_id: &str, effect: Effect) {
        self.effects.push((line_id.to_owned(), effect));
    }

    /// Stores what was noted as this action's work.
    pub fn attach_effects(&mut self, action: i64) -> Result<()> {
        let mut rows = Vec::new();
        for (line_id, effect) in std::mem::take(&mut self.effects) {
            rows.push(EffectRow { id: self.next_id::<EffectRow>()?, action, line_id, effect });
        }
        self.writes.insert(&rows)
    }

    /// Replaces the discrepancies that a cause had with those it has now, keeping staff's resolutions.
    pub fn replace_discrepancies(&mut self, before: &[Discrepancy], now: Vec<Discrepancy>) -> Vec<Discrepancy> {
        if before.iter().chain(&now).any(|one| one.kind == DiscrepancyKind::CurrencyMismatch) {
            (self.holds.contested, self.holds.is_contest_unsaved) = (HashMap::new(), true);
        }
        let before: HashMap<&str, &Discrepancy> = before.iter().map(|one| (one.id.as_str(), one)).collect();
        self.discrepancies.extend(before.keys().map(|id| ((*id).to_owned(), None)));
        let kept = |one: Discrepancy| match before.get(one.id.as_str()) {
            Some(earlier) => one.keeping_resolution(earlier),
            None => one,
        };
        let now: Vec<Discrepancy> = now.into_iter().map(kept).collect();
        self.discrepancies.extend(now.iter().map(|one| (one.id.clone(), Some(one.clone()))));
        now
    }

    /// Finishes the work in memory and writes it, so that queries see it. The commit does this by itself.
    pub fn save(&mut self) -> Result<()> {
        self.recompute()?;
        self.stage_journal()?;
        self.stage_lines()?;
        self.stage_orders()?;
        self.stage_holds()?;
        let changes = std::mem::take(&mut self.discrepancies);
        let gone = changes.iter().filter(|(_, now)| now.is_none()).map(|(id, _)| id.clone());
        self.writes.delete::<Discrepancy, _>(discrepancies::id, gone.collect());
        self.writes.save(changes.values().flatten())?;
        self.flush()
    }

    pub(super) fn save_journal(&mut self) -> Result<()> {
        self.stage_journal()?;
        self.flush()
    }

    fn flush(&mut self) -> Result<()> {
        self.prefetch = Prefetch::default();
        self.conn.write(&mut self.writes)
    }

    fn stage_journal(&mut self) -> Result<()> {
        let (entries, memos) = (std::mem::take(&mut self.new_entries), std::mem::take(&mut self.new_memos));
        self.writes.insert(&entries)?;
        self.writes.insert(&memos)?;
        let counted = entries.iter().flat_map(totals::of_entry).chain(memos.iter().flat_map(totals::of_memo));
        totals::add(&mut self.writes, counted)
    }
}

/// Nearly every write needs the last event, entry and memo, and one query for all saves round trips.
fn head(conn: &mut Connection) -> Result<(Header, [Last; 3])> {
    let last_ids = (
        events::table.select(max(events::id)).single_value(),
        entries::table.select(max(entries::id)).single_value(),
        memos::table.select(max(memos::id)).single_value(),
    );
    let (header, ids) =
        ledger::table.select((ledger::all_columns, last_ids)).get_result::<(Header, (Last, Last, Last))>(conn)?;
    Ok((header, ids.into()))
}

/// The keys that a map does not have yet, each once.
pub fn missing<'k, V>(map: &HashMap<String, V>, keys: impl IntoIterator<Item = &'k String>) -> Vec<String> {
    let mut missing: Vec<String> = keys.into_iter().filter(|key| !map.contains_key(*key)).cloned().collect();
    missing.sort_unstable();
    missing.dedup();
    missing
}

pub struct CachedLine {
    pub line: Line,
    /// As the database has it.
    pub stored: Option<Line>,
}

#[derive(Default)]
pub struct CachedHolds {
    pub by_line: HashMap<String, Holds>,
    pub changed: BTreeSet<String>,
    /// The open `currency_mismatch` discrepancies of the lines that they were looked up for.
    pub contested: HashMap<String, Vec<Discrepancy>>,
    pub is_contest_unsaved: bool,
}

/// The reservations that open orders name.
#[derive(Default)]
pub struct NamedReservations {
    /// The line of each that exists.
    pub lines: HashMap<i64, String>,
    /// Those whose orders have changed, and why.
    pub changed: BTreeMap<i64, Cause>,
    pub new: Vec<MentionRow>,
}

#[derive(Default)]
pub struct CachedOrder {
    pub facts: OrderFacts,
    /// What the books show for it, this write's work included.
    pub books: OrderBooks,
    pub is_stored: bool,
    pub is_changed: bool,
}
