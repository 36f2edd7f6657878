//! What the ledger needs of a payment provider.

use std::fmt::Debug;

use super::events_api::Dialect;
use super::fingerprint;
use super::json::{Document, Json};
use super::signature::Scheme;
use crate::ledger::{Evidence, Mode, Problem, Reading, Time};

/// In bytes.
pub const LARGEST_BODY: usize = 4 * 1024 * 1024;

#[derive(Debug, Default)]
pub struct Named {
    pub order_id: Option<String>,
    pub customer_id: Option<String>,
}

/// One format of events. Its secrets are in its `WebhookEndpoint`.
pub trait Provider: Debug + Send + Sync {
    /// Stored as the format of its events, and the end of its route.
    fn name(&self) -> &'static str;

    /// As people write it.
    fn title(&self) -> &'static str;

    /// The setting that holds its signing secrets.
    fn setting(&self) -> &'static str;

    fn scheme(&self) -> &'static dyn Scheme;

    /// How to ask it for past events, if it keeps them.
    fn events_api(&self) -> Option<&'static Dialect> {
        None
    }

    /// Its part of the OpenAPI file's `paths`, as JSON.
    fn paths(&self) -> &'static str;

    /// What those paths call its signature.
    fn security_scheme(&self) -> &'static str;

    /// A JSON Schema that they refer to, and its name.
    fn schema(&self) -> Option<(&'static str, &'static str)> {
        None
    }

    /// Whether an event from a file has this format's shape.
    fn recognises(&self, event: Json) -> bool;

    /// Whose event it is, where a format serves several senders.
    fn sender(&self, _event: Json) -> Option<String> {
        None
    }

    fn may_send_as(&self, sender: &str) -> bool {
        sender == self.name()
    }

    fn stated_mode(&self, event: Json) -> Option<Mode>;

    /// Equal for repeats of one event. It is a stored format.
    fn fingerprint(&self, event: Json, is_other_mode: bool) -> Vec<u8>;

    fn reading(&self, event: Json, received_at: Time) -> Result<Reading, Problem>;

    /// Whom an event is about, even if the ledger ignored it or could not read it.
    fn names(&self, event: Json) -> Option<Named>;
}

impl dyn Provider {
    pub fn route(&self) -> String {
        format!("/webhooks/{}", self.name())
    }

    /// Names the event, and says what it tells. It never fails: a bad body is evidence of the unreadable kind.
    pub fn read(&self, body: &[u8], mode: Mode, received_at: Time) -> Evidence {
        match Document::parse(body) {
            Ok(document) => self.evidence(document.root(), mode, received_at),
            Err(problem) => Evidence {
                provider: self.name().to_owned(),
                format: self.name(),
                fingerprint: fingerprint::of_bytes(body),
                event_id: None,
                event_type: None,
                reading: Reading::Unreadable(problem),
            },
        }
    }

    pub(super) fn evidence(&self, event: Json, mode: Mode, received_at: Time) -> Evidence {
        let other_mode = self.stated_mode(event).filter(|stated| *stated != mode);
        Evidence {
            provider: self.sender(event).unwrap_or_else(|| self.name().to_owned()),
            format: self.name(),
            fingerprint: self.fingerprint(event, other_mode.is_some()),
            event_id: event.text("id"),
            event_type: event.text("type"),
            reading: match other_mode {
                Some(other) => Reading::OtherMode(other),
                None => self.reading(event, received_at).unwrap_or_else(Reading::Unreadable),
            },
        }
    }

    pub fn mode_of(&self, body: &[u8]) -> Option<Mode> {
        self.stated_mode(Document::parse(body).ok()?.root())
    }

    pub fn named_in(&self, body: &[u8]) -> Named {
        Document::parse(body).ok().and_then(|document| self.names(document.root())).unwrap_or_default()
    }
}
