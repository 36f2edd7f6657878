//! Reading one snapshot of the books.

use jiff::tz::TimeZone;
use serde::Serialize;

use super::settings::Settings;
use crate::error::Result;
use crate::ledger::Time;
use crate::store::{Connection, Role};

/// One snapshot of the books.
pub struct View<'a> {
    pub conn: &'a mut Connection,
    pub settings: &'a Settings,
    pub zone: &'a TimeZone,
    pub now: Time,
}

impl<'a> View<'a> {
    pub fn new(conn: &'a mut Connection, settings: &'a Settings, now: Time) -> Self {
        Self { conn, settings, zone: &settings.zone, now }
    }
}

/// A question with one answer.
pub trait Query {
    const ROLE: Role = Role::View;
    /// A report waits for jobs at every interface, because it may be saved apart from any warning.
    const IS_REPORT: bool = false;
    type Output: Serialize;

    fn fetch(self, view: &mut View<'_>) -> Result<Self::Output>;
}
