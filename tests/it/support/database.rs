//! An empty database for each test, and a way behind the product's back.

use std::path::Path;

use diesel::connection::SimpleConnection;
use diesel::{Connection, QueryResult};

/// The server's URL without a database, such as `postgres://user@127.0.0.1:5432`.
pub fn postgres_server() -> Option<String> {
    let server = std::env::var("RIVERLEDGER_TEST_POSTGRES").ok().filter(|url| !url.is_empty());
    assert!(server.is_none() || cfg!(feature = "postgres"), "RIVERLEDGER_TEST_POSTGRES needs --features postgres");
    server
}

pub fn sqlite_in(folder: &Path) -> String {
    folder.join("ledger.db").to_str().unwrap().to_owned()
}

/// A new database's URL. On PostgreSQL it is named after the test's own folder.
pub fn create(folder: &Path) -> String {
    let Some(server) = postgres_server() else { return sqlite_in(folder) };
    let name = format!("test_{}", hex::encode(folder.file_name().unwrap().as_encoded_bytes()));
    execute(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}")).unwrap();
    format!("{server}/{name}")
}

pub fn is_postgres(url: &str) -> bool {
    url.starts_with("postgres://")
}

pub fn connect(url: &str) -> Box<dyn SimpleConnection> {
    #[cfg(feature = "postgres")]
    if is_postgres(url) {
        return Box::new(diesel::PgConnection::establish(url).unwrap());
    }
    let mut conn = diesel::SqliteConnection::establish(url).unwrap();
    conn.batch_execute("PRAGMA busy_timeout = 30000").unwrap();
    Box::new(conn)
}

pub fn execute(url: &str, sql: &str) -> QueryResult<()> {
    connect(url).batch_execute(sql)
}
