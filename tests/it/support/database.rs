//! An empty database for each test, and a way behind the product's back.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use diesel::connection::SimpleConnection;
use diesel::{Connection, QueryResult, RunQueryDsl};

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

/// Keeps every writer out until it is dropped.
pub fn hold_write_lock(url: &str) -> Box<dyn SimpleConnection> {
    let mut conn = connect(url);
    let lock = if is_postgres(url) { "SELECT pg_advisory_lock(1919513714, 2)" } else { "BEGIN IMMEDIATE" };
    conn.batch_execute(lock).unwrap();
    conn
}

/// The values of a query's one text column, which it names `text`.
pub fn texts(url: &str, sql: &str) -> Vec<String> {
    #[derive(diesel::QueryableByName)]
    struct Row {
        #[diesel(sql_type = diesel::sql_types::Text)]
        text: String,
    }
    let (query, texts) = (diesel::sql_query(sql), |rows: Vec<Row>| rows.into_iter().map(|row| row.text).collect());
    #[cfg(feature = "postgres")]
    if is_postgres(url) {
        return texts(query.load(&mut diesel::PgConnection::establish(url).unwrap()).unwrap());
    }
    texts(query.load(&mut diesel::SqliteConnection::establish(url).unwrap()).unwrap())
}

/// Every row of every table that the database itself lists, as sorted text that is the same for both databases.
pub fn contents(url: &str) -> BTreeMap<String, Vec<String>> {
    let columns = if is_postgres(url) {
        "SELECT concat_ws(' ', table_name, column_name, data_type) AS text FROM information_schema.columns \
         WHERE table_schema = current_schema()"
    } else {
        "SELECT t.name || ' ' || c.name || ' ' || c.type AS text \
         FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'"
    };
    let mut tables: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for column in BTreeSet::from_iter(texts(url, columns)).iter().filter(|column| !column.starts_with("__diesel")) {
        let [table, name, kind] = column.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{column}") };
        let value = match kind {
            "bytea" => format!("upper(encode(\"{name}\", 'hex'))"),
            "BLOB" => format!("hex(\"{name}\")"),
            _ => format!("CAST(\"{name}\" AS TEXT)"),
        };
        let shown = format!("CASE WHEN \"{name}\" IS NULL THEN '' ELSE ' {name}=' || {value} END");
        tables.entry(table.to_owned()).or_default().push(shown);
    }
    for (table, list) in &mut tables {
        *list = texts(url, &format!("SELECT {} AS text FROM {table}", list.join(" || ")));
        list.sort();
    }
    tables
}

/// SQL that makes inserting a row with this value fail, and SQL that ends that.
pub fn blocking(url: &str, table: &str, column: &str, value: &str) -> [String; 2] {
    if is_postgres(url) {
        let add = format!("ALTER TABLE {table} ADD CONSTRAINT cut CHECK ({column} <> {value})");
        return [add, format!("ALTER TABLE {table} DROP CONSTRAINT cut")];
    }
    let when = format!("BEFORE INSERT ON {table} WHEN NEW.{column} = {value}");
    [
        format!("CREATE TRIGGER cut_{table} {when} BEGIN SELECT RAISE(ABORT, 'cut'); END"),
        format!("DROP TRIGGER cut_{table}"),
    ]
}
