//! What one event tells the ledger, whichever provider sent it.

use super::order::OrderFacts;
use super::string_enum::string_enum;

string_enum! {
    /// Whether a ledger takes real events or a provider's test events.
    Mode { Live, Test }
}

string_enum! {
    /// What became of a stored event.
    EventStatus { Applied, Ignored, Unreadable }
}

string_enum! {
    /// What became of one delivery.
    Outcome { Applied, Duplicate, Ignored, Unreadable }
}

string_enum! {
    /// The step of a delayed payment that a customer is told about.
    Stage { Reminder, Expiry }
}

#[derive(Debug, Clone)]
pub struct Evidence {
    pub provider: String,
    pub format: &'static str,
    /// Equal for repeats of one event.
    pub fingerprint: Vec<u8>,
    pub event_id: Option<String>,
    pub event_type: Option<String>,
    pub reading: Reading,
}

#[derive(Debug, Clone)]
pub enum Reading {
    Order {
        order_id: String,
        facts: Box<OrderFacts>,
        stage: Option<Stage>,
    },
    /// It says nothing of orders, charges, refunds or delayed payments.
    Irrelevant,
    /// Its sender probably meant it to count, so the reason is logged and kept.
    Ignored(String),
    /// It belongs to a ledger of this other mode.
    OtherMode(Mode),
    Unreadable(Problem),
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", parameter.as_ref().map(|name| format!("{name}: ")).unwrap_or_default())]
pub struct Problem {
    /// The path of the field at fault, if one is.
    pub parameter: Option<String>,
    pub message: String,
}

impl Evidence {
    pub fn order_id(&self) -> Option<&str> {
        match &self.reading {
            Reading::Order { order_id, .. } => Some(order_id),
            _ => None,
        }
    }
}

string_enum! {
    /// What a message is about.
    Topic { Reminder, Expiry, Credit }
}

impl From<Stage> for Topic {
    fn from(stage: Stage) -> Self {
        match stage {
            Stage::Reminder => Self::Reminder,
            Stage::Expiry => Self::Expiry,
        }
    }
}
