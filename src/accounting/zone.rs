//! Showing and choosing the ledger's time zone.

use diesel::prelude::*;
use jiff::tz::TimeZone;

use crate::app::{About, Action, ActionContext, Query, View, name_of};
use crate::error::{Error, Result};
use crate::input::{Id, request};
use crate::render::row;
use crate::store::{ActionKind, Header, Role, schema::ledger};

row! {
    ZoneRow {
        timezone: String,
        /// The first closing fixes it for good.
        fixed: bool,
    }
}

request! {
    /// Shows the time zone that bounds days and periods.
    GetZone {}
}

impl Query for GetZone {
    type Output = ZoneRow;

    fn fetch(self, view: &mut View<'_>) -> Result<ZoneRow> {
        let header: Header = ledger::table.first(view.conn)?;
        Ok(ZoneRow { timezone: name_of(view.zone).to_owned(), fixed: header.timezone.is_some() })
    }
}

request! {
    /// Sets the time zone that the ledger remembers. A running server takes it up when it restarts.
    SetZone {
        /// An IANA name, such as Asia/Tokyo.
        zone: Id;
    }
}

impl Action for SetZone {
    const ROLE: Role = Role::Admin;
    type Output = ZoneRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<ZoneRow> {
        let zone = TimeZone::get(&self.zone)
            .map_err(|_| Error::invalid("zone", "it is not an IANA time zone such as Europe/Berlin"))?;
        let (timezone, header) = (name_of(&zone).to_owned(), cx.tx.header().clone());
        if let Some(closed_in) = header.timezone.as_ref().filter(|name| **name != timezone) {
            return Err(Error::conflict(format!("the books were closed in {closed_in}, which cannot change")));
        }
        let fixed = header.timezone.is_some();
        cx.tx.edit_header(|header| header.usual_zone = Some(timezone.clone()))?;
        cx.record(ActionKind::SetTimezone, About::default(), timezone.clone(), None)?;
        Ok(ZoneRow { timezone, fixed })
    }
}
