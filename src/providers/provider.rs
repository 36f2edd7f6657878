//! What the ledger needs of a payment provider.

use super::events_api::Dialect;
use super::fingerprint;
use super::json::{Document, Json};
use super::signature::Scheme;
use crate::ledger::provider::DIGITAL_RIVER;
use crate::ledger::{Evidence, Mode, Problem, Reading, Time};

/// In bytes.
pub const LARGEST_BODY: usize = 4 * 1024 * 1024;

/// The names that no shop may take. A new provider is not added here: a shop may be using its name already.
pub const RESERVED_NAMES: [&str; 2] = [DIGITAL_RIVER, "stripe"];

#[derive(Debug, Default)]
pub struct Named {
    pub order_id: Option<String>,
    pub customer_id: Option<String>,
}

/// One format of events. Its secrets are in its `WebhookEndpoint`.
#[derive(Debug)]
pub struct Provider {
    /// Stored as the format of its events, and the end of its route.
    pub name: &'static str,
    /// As people write it.
    pub title: &'static str,
    /// The setting that holds its signing secrets.
    pub setting: &'static str,
    pub scheme: &'static dyn Scheme,
    /// How to ask it for past events, if it keeps them.
    pub events_api: Option<&'static Dialect>,
    /// Its part of the OpenAPI file's `paths`, what those call its signature, and the JSON Schemas that they name.
    pub paths: &'static str,
    pub security_scheme: &'static str,
    pub schemas: &'static [(&'static str, &'static str)],
    /// Whether an event from a file has this format's shape.
    pub(super) recognises: fn(Json) -> bool,
    /// For a format that many senders use: whose an event is. None if only the provider sends it.
    pub(super) sender: Option<fn(Json) -> Option<String>>,
    pub(super) stated_mode: fn(Json) -> Option<Mode>,
    /// Equal for repeats of one event. It is a stored format. The flag says that the event is of the other mode.
    pub(super) fingerprint: fn(Json, bool) -> Vec<u8>,
    /// It is given the time of receipt.
    pub(super) reading: fn(Json, Time) -> Result<Reading, Problem>,
    /// Whom an event is about, even if the ledger ignored it or could not read it.
    pub(super) names: fn(Json) -> Option<Named>,
}

impl Provider {
    pub fn may_be_sent_by(&self, sender: &str) -> bool {
        sender == self.name || (self.sender.is_some() && !RESERVED_NAMES.contains(&sender))
    }

    pub fn route(&self) -> String {
        format!("/webhooks/{}", self.name)
    }

    /// Fingerprints and parses an event. It never fails: a bad body gives `Reading::Unreadable`.
    pub fn read(&self, body: &[u8], mode: Mode, received_at: Time) -> Evidence {
        match Document::parse(body) {
            Ok(document) => self.evidence(document.root(), mode, received_at),
            Err(problem) => Evidence {
                provider: self.name.to_owned(),
                format: self.name,
                fingerprint: fingerprint::of_bytes(body),
                event_id: None,
                event_type: None,
                reading: Reading::Unreadable(problem),
            },
        }
    }

    pub(super) fn evidence(&self, event: Json, mode: Mode, received_at: Time) -> Evidence {
        let other_mode = (self.stated_mode)(event).filter(|stated| *stated != mode);
        Evidence {
            provider: self.sender.and_then(|sender| sender(event)).unwrap_or_else(|| self.name.to_owned()),
            format: self.name,
            fingerprint: (self.fingerprint)(event, other_mode.is_some()),
            event_id: event.text("id"),
            event_type: event.text("type"),
            reading: match other_mode {
                Some(other) => Reading::OtherMode(other),
                None => (self.reading)(event, received_at).unwrap_or_else(Reading::Unreadable),
            },
        }
    }

    pub fn mode_of(&self, body: &[u8]) -> Option<Mode> {
        (self.stated_mode)(Document::parse(body).ok()?.root())
    }

    pub fn named_in(&self, body: &[u8]) -> Named {
        Document::parse(body).ok().and_then(|document| (self.names)(document.root())).unwrap_or_default()
    }
}
