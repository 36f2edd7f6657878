//! Structs as table rows, read with diesel's query builder and written as sets.

use diesel::dsl::sql;
use diesel::expression::{ValidGrouping, is_aggregate};
use diesel::prelude::*;
use diesel::query_builder::{AstPass, QueryFragment, QueryId};
use diesel::sql_types::{BigInt, Bool, Text};

use super::connection::{Connection, MultiBackend};
use super::field::{Delete, Insert, Value};
use super::sqlite;
use crate::error::{Error, Result};

pub trait Record: Sized {
    const TABLE: &'static str;
    const KEY: &'static [&'static str];
    const COLUMNS: &'static [&'static str];
    /// The type of each column.
    const NULLS: &'static [Value];

    fn values(&self) -> diesel::deserialize::Result<Vec<Value>>;

    fn of_values(values: Vec<Value>) -> diesel::deserialize::Result<Self>;

    /// The assignments that replace a stored row with a new one.
    fn overwrite() -> String {
        let others = Self::COLUMNS.iter().filter(|column| !Self::KEY.contains(column));
        others.map(|column| format!("{column} = excluded.{column}")).collect::<Vec<_>>().join(", ")
    }
}

/// A row that a caller may store. Lines, orders, entries and all else that is worked out are the transaction's own.
pub trait Storable: Record {
    /// The line that must be recomputed when this row changes.
    fn fact_of_line(&self) -> Option<&str> {
        None
    }
}

/// Declares a table and maps its columns to the fields of the same names.
macro_rules! records {
    ($($table:ident ($($key:ident),+) => $type:ident { $($field:ident: $sql:ident $(<$inner:ident>)?),+ $(,)? })+) => {
        /// Every table, so that what works on all of them cannot miss one.
        pub(super) const TABLES: &[$crate::store::record::Table] = &[$($crate::store::record::Table {
            name: stringify!($table),
            copy: |from, to| {
                use diesel::{RunQueryDsl, connection::DefaultLoadingMode};
                $crate::store::record::copy($table::table.load_iter::<$type, DefaultLoadingMode>(from)?, to)
            },
        }),+];
    $(
        diesel::table! { $table ($($key),+) { $($field -> $sql $(<$inner>)?,)+ } }

        const _: () = {
            use diesel::deserialize::{Queryable, Result};
            use diesel::sql_types::*;
            use $crate::store::field::{Field, Sql, Value};

            impl Queryable<$table::SqlType, $crate::store::connection::MultiBackend> for $type {
                type Row = ($(<$sql $(<$inner>)? as Sql>::Raw,)+);

                fn build(($($field,)+): Self::Row) -> Result<Self> {
                    match ($(Field::restore($field),)+) {
                        ($(Ok($field),)+) => Ok(Self { $($field),+ }),
                        ($($field,)+) => {
                            let key = [$($key.as_ref().map_or("?".to_owned(), |key| format!("{key:?}"))),+].join(", ");
                            let faults = [$($field.err().map(|error| format!("{}: {error}", stringify!($field)))),+];
                            let faults = faults.into_iter().flatten().collect::<Vec<_>>().join("; ");
                            Err(format!("row {key} of {} is damaged: {faults}", stringify!($table)).into())
                        }
                    }
                }
            }

            impl $crate::store::record::Record for $type {
                const TABLE: &'static str = stringify!($table);
                const KEY: &'static [&'static str] = &[$(stringify!($key)),+];
                const COLUMNS: &'static [&'static str] = &[$(stringify!($field)),+];
                const NULLS: &'static [Value] = &[$(<$sql $(<$inner>)? as Sql>::NULL),+];

                fn of_values(values: Vec<Value>) -> Result<Self> {
                    let mut values = values.into_iter();
                    let row = ($(values.next().and_then(<$sql $(<$inner>)? as Sql>::raw).ok_or(stringify!($field))?,)+);
                    <Self as Queryable<$table::SqlType, $crate::store::connection::MultiBackend>>::build(row)
                }

                fn values(&self) -> Result<Vec<Value>> {
                    Ok(vec![$(<$sql $(<$inner>)? as Sql>::value(self.$field.store()?)),+])
                }
            }
        };
    )+};
}
pub(super) use records;

/// Rows for several tables, which PostgreSQL takes in one round trip. No row may be in it twice.
#[derive(Default)]
pub struct Writes(Vec<Insert>, Vec<Delete>);

impl Writes {
    pub fn is_empty(&self) -> bool {
        self.tables().next().is_none()
    }

    fn tables(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|insert| insert.table).chain(self.1.iter().map(|delete| delete.table))
    }

    pub fn shares_a_table_with(&self, other: &Self) -> bool {
        self.tables().any(|own| other.tables().any(|table| table == own))
    }

    pub fn append(&mut self, Self(inserts, deletes): Self) {
        self.0.extend(inserts);
        self.1.extend(deletes);
    }

    /// Only for a table with no unique key, or for rows that are not inserted again with these writes.
    pub fn delete<R: Record, C: Column>(&mut self, _: C, keys: Vec<String>) {
        self.1.extend((!keys.is_empty()).then_some(Delete { table: R::TABLE, column: C::NAME, keys }));
    }

    pub fn insert<'a, R: Record + 'a>(&mut self, rows: impl IntoIterator<Item = &'a R>) -> Result<()> {
        self.upsert(rows, "")
    }

    /// Inserts each row, or replaces the one with its key.
    pub fn save<'a, R: Record + 'a>(&mut self, rows: impl IntoIterator<Item = &'a R>) -> Result<()> {
        self.upsert(rows, &R::overwrite())
    }

    /// Inserts each row, or applies `assignments` to the one with its key.
    pub fn upsert<'a, R: Record + 'a>(
        &mut self,
        rows: impl IntoIterator<Item = &'a R>,
        assignments: &str,
    ) -> Result<()> {
        let rows: Vec<Vec<Value>> =
            rows.into_iter().map(R::values).collect::<Result<_, _>>().map_err(Error::internal)?;
        if rows.is_empty() {
            return Ok(());
        }
        let on_conflict = match assignments {
            "" => String::new(),
            _ => format!(" ON CONFLICT ({}) DO UPDATE SET {assignments}", R::KEY.join(", ")),
        };
        let into = format!(" INTO {} ({})", R::TABLE, R::COLUMNS.join(", "));
        self.0.push(Insert { table: R::TABLE, into, rows, on_conflict });
        Ok(())
    }
}

impl Connection {
    /// Outside a `WriteTx`: for a new ledger's header, and for copying a ledger.
    pub(super) fn insert<'a, R: Record + 'a>(&mut self, rows: impl IntoIterator<Item = &'a R>) -> Result<()> {
        let mut writes = Writes::default();
        writes.insert(rows).and_then(|()| self.write(writes))
    }

    pub(super) fn write(&mut self, Writes(inserts, deletes): Writes) -> Result<()> {
        Ok(match self {
            _ if inserts.is_empty() && deletes.is_empty() => Ok(()),
            Self::Sqlite(conn) => sqlite::write(conn, &deletes, &inserts),
            #[cfg(feature = "postgres")]
            Self::Postgres(conn) => super::postgres_sets::write(conn, deletes, inserts),
        }?)
    }

    /// The largest value of an indexed integer column, or 0.
    pub fn largest(&mut self, table: &'static str, column: &'static str) -> Result<i64> {
        Ok(diesel::select(sql::<BigInt>(&format!("COALESCE(MAX({column}), 0) FROM {table}"))).get_result(self)?)
    }

    /// Like `eq_any` on a text column, but one cached statement for any number of keys.
    pub fn one_of<C: Column>(&self, column: C, keys: impl IntoIterator<Item = impl AsRef<str>>) -> OneOf<C> {
        let keys: serde_json::Value = keys.into_iter().map(|key| key.as_ref().to_owned()).collect();
        OneOf { column, around: self.dialect().one_of, json: keys.to_string() }
    }
}

pub struct OneOf<C> {
    column: C,
    around: (&'static str, &'static str),
    json: String,
}

impl<C> Expression for OneOf<C> {
    type SqlType = Bool;
}

impl<C: AppearsOnTable<T>, T> AppearsOnTable<T> for OneOf<C> {}

impl<C, G> ValidGrouping<G> for OneOf<C> {
    type IsAggregate = is_aggregate::Never;
}

impl<C> QueryId for OneOf<C> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<C: QueryFragment<MultiBackend>> QueryFragment<MultiBackend> for OneOf<C> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, MultiBackend>) -> QueryResult<()> {
        self.column.walk_ast(out.reborrow())?;
        out.push_sql(self.around.0);
        out.push_bind_param::<Text, _>(&self.json)?;
        out.push_sql(self.around.1);
        Ok(())
    }
}

pub const PAGE_ROWS: usize = 2000;

pub const PAGE_BYTES: usize = 4 * 1024 * 1024;

pub struct Table {
    pub name: &'static str,
    /// From the first connection to the second.
    pub copy: fn(&mut Connection, &mut Connection) -> Result<()>,
}

/// Inserts rows as they are read, a page at a time.
pub fn copy<R: Record>(rows: impl Iterator<Item = QueryResult<R>>, to: &mut Connection) -> Result<()> {
    let size = |value: &Value| match value {
        Value::Int(_) => 0,
        Value::Text(text) => text.as_ref().map_or(0, String::len),
        Value::Bytes(bytes) => bytes.as_ref().map_or(0, Vec::len),
    };
    let (mut page, mut bytes) = (Vec::new(), 0);
    for row in rows {
        bytes += page.push_mut(row?).values().map_err(Error::internal)?.iter().map(size).sum::<usize>();
        if page.len() == PAGE_ROWS || bytes >= PAGE_BYTES {
            to.insert(&std::mem::take(&mut page))?;
            bytes = 0;
        }
    }
    to.insert(&page)
}
