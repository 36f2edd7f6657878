//! The closings of the books, and the digest of the journal.

use diesel::prelude::*;
use jiff::tz::TimeZone;

use crate::app::{BATCH, Listing, Slice, View, by_number};
use crate::error::Result;
use crate::input::{Day, request};
use crate::ledger::{Digest, Time};
use crate::render::row;
use crate::store::schema::{closings, entries};
use crate::store::{Closing, Connection};

row! {
    ClosingRow {
        number: i64,
        /// The last closed day.
        through: Day,
        closed_at: Time,
        closed_by: String,
        /// Of the whole journal at that moment. `verify` checks it.
        digest: Digest,
    }
}

impl ClosingRow {
    pub fn of(closing: &Closing, zone: &TimeZone) -> Self {
        Self {
            number: closing.id,
            through: Day(Time(closing.first_open.0 - 1).day(zone)),
            closed_at: closing.closed_at,
            closed_by: closing.closed_by.clone(),
            digest: closing.digest,
        }
    }
}

request! {
    /// Lists the closings of the books, with who closed and the journal's digest.
    #[derive(Default)]
    Closings {
        #[serde(default)]
        newest_first: bool,
    }
}

impl Listing for Closings {
    type Row = ClosingRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<ClosingRow>> {
        let query = by_number!(closings::table.into_boxed(), closings::id, slice, self.newest_first);
        Ok(query.load(view.conn)?.iter().map(|closing| ClosingRow::of(closing, view.zone)).collect())
    }
}

/// The closing that first closed everything before `end`.
pub fn covering(conn: &mut Connection, end: Time) -> Result<Option<Closing>> {
    Ok(closings::table.filter(closings::first_open.ge(end.0)).order(closings::first_open).first(conn).optional()?)
}

pub fn latest(conn: &mut Connection) -> Result<Option<Closing>> {
    Ok(closings::table.order(closings::id.desc()).first(conn).optional()?)
}

/// Folds in the entries after the digest's own, up to the one numbered `last`.
pub fn extend(conn: &mut Connection, mut digest: Digest, last: i64) -> Result<Digest> {
    loop {
        let rest = entries::table.filter(entries::id.gt(digest.last_entry).and(entries::id.le(last)));
        let page: Vec<(i64, Vec<u8>)> =
            rest.select((entries::id, entries::hash)).order(entries::id).limit(BATCH).load(conn)?;
        if page.is_empty() {
            return Ok(digest);
        }
        page.iter().for_each(|(entry, hash)| digest.fold(*entry, hash));
    }
}
