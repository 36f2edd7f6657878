//! Connecting to PostgreSQL, directly or through a pooler.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use diesel::connection::{CacheSize, InstrumentationEvent};
use diesel::dsl::sql;
use diesel::sql_types::{Bool, Text};
use diesel::{Connection as _, PgConnection, RunQueryDsl};
use diesel_migrations::{EmbeddedMigrations, embed_migrations};
use secrecy::{ExposeSecret, SecretString};

use super::connection::Connection;
use super::stall::STATEMENTS;
use crate::error::{Error, Result};

pub const MIGRATIONS: EmbeddedMigrations = embed_migrations!("migrations/postgres");

/// For the one transaction of all migrations.
pub const LOCK_MIGRATIONS: &str = "SET LOCAL client_min_messages = error; SELECT pg_advisory_xact_lock(1919513714, 1)";

/// So that a connection that died silently fails in seconds. The URL's own parameters come later, and win.
const LINK_DEFAULTS: &str =
    "connect_timeout=2&tcp_user_timeout=5000&keepalives_idle=3&keepalives_interval=1&application_name=riverledger";

/// Displays without its user, password and parameters.
#[derive(Clone)]
pub struct Address {
    url: SecretString,
    /// Known to have no pooler in between.
    is_direct: Arc<AtomicBool>,
}

impl Address {
    pub fn new(url: &str) -> Self {
        let (base, own) = url.split_once('?').map_or((url, String::new()), |(base, own)| (base, format!("&{own}")));
        let hosts = base.rsplit('@').next().into_iter().chain(own.split('&').filter(|one| one.starts_with("host=")));
        // Of several servers, libpq would take the first that answers, even a standby.
        let primary =
            if hosts.into_iter().any(|hosts| hosts.contains(',')) { "&target_session_attrs=read-write" } else { "" };
        Self { url: format!("{base}?{LINK_DEFAULTS}{primary}{own}").into(), is_direct: Arc::default() }
    }

    /// A server takes any setting at start-up. A pooler refuses one that it does not know, or drops it.
    fn is_direct(&self) -> bool {
        let is_heard = || {
            let url = format!("{}&options=-c%20riverledger.direct%3Don", self.url.expose_secret());
            let heard = diesel::select(sql::<Bool>("current_setting('riverledger.direct', true) IS NOT NULL"));
            let mut conn = PgConnection::establish(&url).map_err(Error::unavailable)?;
            conn.set_prepared_statement_cache_size(CacheSize::Disabled);
            Ok(heard.get_result(&mut conn)?)
        };
        let is_direct = self.is_direct.load(Ordering::Relaxed)
            || is_heard().unwrap_or_else(|error: Error| {
                tracing::debug!(%error, "taking the database for a pooler");
                false
            });
        self.is_direct.store(is_direct, Ordering::Relaxed);
        is_direct
    }

    pub fn connect(&self, lock_timeout: Duration) -> Result<Connection> {
        let _connecting = STATEMENTS.start();
        let url = self.url.expose_secret();
        // libpq quotes the part of a malformed URL that it stumbles on, which can be the password.
        let mut conn = PgConnection::establish(url).map_err(|error| match is_malformed(url) {
            true => Error::unavailable("the URL is malformed; percent-encode its password"),
            false => Error::unavailable(error.to_string().trim().replace(url, "the URL")),
        })?;
        let mut running = None;
        conn.set_instrumentation(move |event: InstrumentationEvent<'_>| {
            drop(running.take());
            running =
                matches!(event, InstrumentationEvent::StartQuery { .. } | InstrumentationEvent::CacheQuery { .. })
                    .then(|| STATEMENTS.start());
        });
        let mut conn = Connection::Postgres(conn);
        if self.is_direct() {
            // For `VACUUM`, which runs outside any transaction.
            conn.run(&format!("SET lock_timeout = {}", lock_timeout.as_millis()))?;
        } else {
            conn.set_prepared_statement_cache_size(CacheSize::Disabled);
        }
        // Any other encoding would fail only at the first name that it cannot hold.
        let encoding: String =
            diesel::select(sql::<Text>("current_setting('server_encoding')")).get_result(&mut conn)?;
        if encoding != "UTF8" {
            let advice = "make one with CREATE DATABASE name ENCODING 'UTF8' TEMPLATE template0";
            return Err(Error::conflict(format!(
                "the database's encoding is {encoding}, and a ledger needs UTF8; {advice}"
            )));
        }
        Ok(conn)
    }
}

/// Whether libpq may take a part of the password for something else: a host, a port, a parameter or an escape.
fn is_malformed(url: &str) -> bool {
    let (base, query) = url.split_once('?').unwrap_or((url, ""));
    let rest = base.split_once("://").map_or(base, |(_, rest)| rest);
    let (user, place) = rest.rsplit_once('@').unwrap_or(("", rest));
    let hosts = place.split('/').next().unwrap_or_default().split(',');
    let mut ports = hosts.filter_map(|host| Some(host.rsplit(']').next()?.split_once(':')?.1));
    let is_escape =
        |rest: &str| rest.get(..2).is_some_and(|digits| u8::from_str_radix(digits, 16).is_ok_and(|it| it > 0));
    user.contains(['@', '/', ' '])
        || ports.any(|port| port.parse::<u16>().is_err())
        || query.split('&').any(|pair| pair.matches('=').count() != 1)
        || !url.split('%').skip(1).all(is_escape)
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let url = self.url.expose_secret();
        let place = url.rsplit_once('@').or_else(|| url.split_once("://")).map_or("", |(_, place)| place);
        write!(f, "postgres://{}", place.split(['?', '&']).next().unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_url_is_malformed_if_libpq_could_quote_a_part_of_its_password() {
        let judge = |rest: &str| is_malformed(Address::new(&format!("postgres://{rest}")).url.expose_secret());
        for rest in
            ["u:a%zz@db", "u:a%00@db", "u:a@b@db", "u:a/b@db", "u:a?b@db", "u:a b@db", "u:a/db", "db?password=a&b"]
        {
            assert!(judge(rest), "{rest}");
        }
        for rest in ["u:a%40b@db/ledger", "u@one:5432,[::1]:6432,two/ledger?sslmode=require", "/ledger?host=%2Frun"] {
            assert!(!judge(rest), "{rest}");
        }
    }
}
