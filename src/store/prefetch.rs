//! Rows that a write will ask for, read from a database server in one round trip. It only saves time: whatever was not
//! prefetched is read in the usual way.

use diesel::Column;

use super::connection::Connection;
use super::field::{Select, Value};
use super::record::Record;
use super::rows::Header;
use crate::error::{Error, Result};

const LAST_IDS: [&str; 3] =
    ["(SELECT MAX(id) FROM events)", "(SELECT MAX(id) FROM entries)", "(SELECT MAX(id) FROM memos)"];

#[derive(Default)]
pub struct Prefetch(Vec<Select>);

/// Like `among!`, with the same condition as the rows were asked for with.
macro_rules! prefetched {
    ($prefetch:expr, $conn:expr, $table:ident::$column:ident, $keys:expr $(, $method:ident $arguments:tt)*) => {
        match $prefetch.rows($table::$column, $keys)? {
            Some(rows) => rows,
            None => $crate::store::load::among!($conn, $table::$column, $keys $(, $method $arguments)*),
        }
    };
}
pub(super) use prefetched;

impl Prefetch {
    pub(super) fn ask<R: Record, C: Column>(
        &mut self,
        _: C,
        keys: impl Iterator<Item = String>,
        condition: &'static str,
    ) {
        let mut keys = Vec::from_iter(keys);
        keys.sort_unstable();
        keys.dedup();
        let (table, columns, nulls, among) = (R::TABLE, R::COLUMNS, R::NULLS, Some((C::NAME, keys)));
        self.0.push(Select { table, columns, nulls, condition, among, rows: Vec::new() });
    }

    /// Reads all that was asked for, if anything, with the ledger's header and its last event, entry and memo.
    pub(super) fn read(&mut self, conn: &mut Connection) -> Result<Option<(Header, [Option<i64>; 3])>> {
        if self.0.is_empty() {
            return Ok(None);
        }
        let of_ledger = |columns, nulls| Select {
            table: Header::TABLE,
            columns,
            nulls,
            condition: "TRUE",
            among: None,
            rows: Vec::new(),
        };
        const NO_IDS: &[Value] = &[Value::Int(None), Value::Int(None), Value::Int(None)];
        self.0.extend([of_ledger(Header::COLUMNS, Header::NULLS), of_ledger(&LAST_IDS, NO_IDS)]);
        match conn {
            Connection::Sqlite(_) => self.0.clear(),
            #[cfg(feature = "postgres")]
            Connection::Postgres(conn) => super::postgres_sets::read(conn, &mut self.0)?,
        }
        let [ids, header] = [(); 2].map(|()| self.0.pop().and_then(|mut select| select.rows.pop()));
        let (Some(&[Value::Int(event), Value::Int(entry), Value::Int(memo)]), Some(header)) = (ids.as_deref(), header)
        else {
            return Ok(None);
        };
        Ok(Some((Header::of_values(header).map_err(Error::internal)?, [event, entry, memo])))
    }

    /// None unless every key was asked for.
    pub(super) fn rows<R: Record, C: Column>(&self, _: C, keys: &[impl AsRef<str>]) -> Result<Option<Vec<R>>> {
        let covers = |select: &&Select| {
            let Some((_, asked)) =
                select.among.as_ref().filter(|(column, _)| (select.table, *column) == (R::TABLE, C::NAME))
            else {
                return false;
            };
            keys.iter().all(|key| asked.binary_search_by(|one| one.as_str().cmp(key.as_ref())).is_ok())
        };
        let (Some(select), Some(place)) =
            (self.0.iter().find(covers), R::COLUMNS.iter().position(|name| *name == C::NAME))
        else {
            return Ok(None);
        };
        let keys: std::collections::HashSet<&str> = keys.iter().map(AsRef::as_ref).collect();
        let is_wanted =
            |row: &&Vec<Value>| matches!(&row[place], Value::Text(Some(key)) if keys.contains(key.as_str()));
        let rows = select.rows.iter().filter(is_wanted).cloned().map(R::of_values);
        rows.collect::<Result<_, _>>().map(Some).map_err(Error::internal)
    }
}
