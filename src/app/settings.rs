//! What a ledger is opened with, and who is asking.

use std::sync::Arc;
use std::time::Duration;

use jiff::tz::TimeZone;

use super::zone::name_of;
use crate::error::{Error, Result};
use crate::ledger::Currency;
use crate::mail::Mail;
use crate::providers::WebhookEndpoints;
use crate::store::{Header, Role};

#[derive(Debug, Clone)]
pub struct Settings {
    pub zone: TimeZone,
    pub hold_ttl: Duration,
    /// For a customer's first line, when the caller names no currency.
    pub default_currency: Currency,
    pub mail: Mail,
    /// With whatever secrets were configured.
    pub webhooks: Arc<WebhookEndpoints>,
}

/// Who is asking. The same name is the same person, at every interface.
#[derive(Debug, Clone)]
pub struct Actor {
    pub name: String,
    pub role: Role,
}

impl Actor {
    pub fn require(&self, role: Role) -> Result<()> {
        if self.role >= role {
            return Ok(());
        }
        Err(Error::forbidden(format!("this needs the {role} role, and {} has {}", self.name, self.role)))
    }
}

impl Settings {
    /// A closing fixes the zone, also for a server that was started before it with another.
    pub fn under(&self, header: &Header) -> Result<Self> {
        match header.timezone.as_deref().filter(|name| *name != name_of(&self.zone)) {
            Some(name) => Ok(Self { zone: TimeZone::get(name).map_err(Error::internal)?, ..self.clone() }),
            None => Ok(self.clone()),
        }
    }
}
