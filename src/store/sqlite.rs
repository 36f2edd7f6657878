//! What is particular to SQLite.

use std::time::Duration;

use diesel::query_builder::{AstPass, QueryFragment, QueryId};
use diesel::sql_types::{BigInt, Binary, Nullable, Text};
use diesel::sqlite::Sqlite;
use diesel::{Connection as _, QueryResult, SqliteConnection};
use diesel_migrations::{EmbeddedMigrations, embed_migrations};

use super::connection::Connection;
use super::field::{Delete, Insert, Value};
use crate::error::{Error, Result};

pub const MIGRATIONS: EmbeddedMigrations = embed_migrations!("migrations/sqlite");

pub fn connect(path: &str, lock_timeout: Duration) -> Result<Connection> {
    let mut conn = Connection::Sqlite(SqliteConnection::establish(path).map_err(Error::unavailable)?);
    conn.run(&format!("PRAGMA busy_timeout = {}; PRAGMA cache_size = -1000", lock_timeout.as_millis()))?;
    Ok(conn)
}

/// A row at a time: in SQLite a cached statement costs no round trip.
pub fn write(conn: &mut SqliteConnection, deletes: &[Delete], inserts: &[Insert]) -> QueryResult<()> {
    for Delete { table, column, keys } in deletes {
        let start = format!("DELETE FROM {table} WHERE {column} = ");
        for key in keys {
            conn.execute_returning_count(&OneRow(&start, &[Value::Text(Some(key.clone()))], ""))?;
        }
    }
    for Insert { into, rows, on_conflict, .. } in inserts {
        // Any error rolls the whole transaction back, so SQLite need not copy pages to undo one statement.
        let start = format!("INSERT OR FAIL{into} VALUES ");
        rows.iter().try_for_each(|row| conn.execute_returning_count(&OneRow(&start, row, on_conflict)).map(drop))?;
    }
    Ok(())
}

/// Values in brackets, with the SQL before and after them.
struct OneRow<'a>(&'a str, &'a [Value], &'a str);

impl QueryId for OneRow<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl QueryFragment<Sqlite> for OneRow<'_> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        out.push_sql(self.0);
        for (index, value) in self.1.iter().enumerate() {
            out.push_sql(if index == 0 { "(" } else { "," });
            match value {
                Value::Int(value) => out.push_bind_param::<Nullable<BigInt>, _>(value)?,
                Value::Text(value) => out.push_bind_param::<Nullable<Text>, _>(value)?,
                Value::Bytes(value) => out.push_bind_param::<Nullable<Binary>, _>(value)?,
            }
        }
        out.push_sql(")");
        out.push_sql(self.2);
        Ok(())
    }
}
