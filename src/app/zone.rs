//! The time zone that bounds the ledger's days.

use diesel::prelude::*;
use jiff::tz::TimeZone;

use crate::error::{Error, Result};
use crate::store::{Header, Store, schema};

/// The zone to use: the one that the books were closed in, which no setting can change; else the configured one; else
/// the one that the ledger remembers.
pub fn zone_of(store: &Store, configured: Option<TimeZone>) -> Result<TimeZone> {
    let Header { timezone: closed_in, usual_zone, .. } = store.read(|conn| Ok(schema::ledger::table.first(conn)?))?;
    match (closed_in, configured) {
        (Some(name), Some(other)) if name != name_of(&other) => Err(Error::conflict(format!(
            "the books were closed in {name}, but RIVERLEDGER_TIMEZONE is {}",
            name_of(&other)
        ))),
        (_, Some(configured)) => Ok(configured),
        (closed_in, None) => {
            closed_in.or(usual_zone).map_or(Ok(TimeZone::UTC), |name| TimeZone::get(&name).map_err(Error::internal))
        }
    }
}

/// Has the ledger remember a zone that was configured, if it has none yet or this one is to `replace` it.
pub fn remember_zone(store: &Store, zone: &TimeZone, replace: bool) -> Result<()> {
    let is_news = |header: &Header| header.usual_zone.as_ref().is_none_or(|name| replace && name != name_of(zone));
    if !is_news(&store.read(|conn| Ok(schema::ledger::table.first(conn)?))?) {
        return Ok(());
    }
    store.write(|tx| {
        let edit = |header: &mut Header| header.usual_zone = Some(name_of(zone).to_owned());
        if is_news(tx.header()) { tx.edit_header(edit) } else { Ok(()) }
    })
}

pub fn name_of(zone: &TimeZone) -> &str {
    zone.iana_name().unwrap_or("UTC")
}
