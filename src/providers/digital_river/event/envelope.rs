//! What every event has: its kind, its times and the state of its object.

use crate::ledger::{Currency, Dated, Problem, Time};
use crate::providers::json::Json;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    PendingPayment,
    Paid,
    /// With the name that its transition has.
    Cancelled(&'static str),
}

impl State {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "pending_payment" => Some(Self::PendingPayment),
            "in_review" | "accepted" | "fulfilled" | "complete" | "returned" | "dispute" => Some(Self::Paid),
            "cancelled" => Some(Self::Cancelled("cancelled")),
            "blocked" => Some(Self::Cancelled("blocked")),
            _ => None,
        }
    }

    pub fn of_type(kind: &str) -> Option<Self> {
        let name = kind.strip_prefix("order.")?;
        Self::named(if name == "review_opened" { "in_review" } else { name })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Order,
    Charge,
    Refund,
    DelayedPayment,
}

pub struct Event<'a> {
    pub kind: &'a str,
    pub created: Option<Json<'a>>,
    pub object: Json<'a>,
    /// The object's, if it names a known one.
    pub currency: Option<Currency>,
    pub received_at: Time,
}

impl Event<'_> {
    /// The object's fields decide before the type does, because `order.charge.refund.failed` can hold an order.
    pub fn shape(&self) -> Option<Shape> {
        let has_any = |names: &[&str]| names.iter().any(|name| self.object.has(name));
        let names_an_order = self.object.has("orderId");
        if self.kind.starts_with("delayed_payment.") {
            Some(Shape::DelayedPayment)
        } else if !names_an_order && has_any(&["payment", "sources"]) {
            Some(Shape::Order)
        } else if names_an_order && self.object.has("charges") {
            Some(Shape::Refund)
        } else if has_any(&["sourceId", "cancels", "refunds"]) && names_an_order
            || self.kind.starts_with("order.charge.")
        {
            Some(Shape::Charge)
        } else if self.kind.starts_with("refund.") {
            Some(Shape::Refund)
        } else {
            // Such as `order.invoice.created` or `order.chargeback`: about an order, but not one.
            let is_a_part = self.kind.strip_prefix("order.").is_some_and(|rest| rest.contains('.'));
            let is_other = is_a_part || names_an_order && State::of_type(self.kind).is_none();
            (!is_other).then_some(Shape::Order)
        }
    }

    /// The time in a field, else the event's own, else the time of receipt. A bad one is a problem.
    pub fn dated(&self, stated: Option<Json>) -> Result<Dated, Problem> {
        match (stated, self.created) {
            (Some(time), _) => time.parsed().map(Dated::Stated),
            (None, Some(time)) => time.parsed().map(Dated::OfEvent),
            (None, None) => Ok(Dated::OfReceipt(self.received_at)),
        }
    }

    /// For a time that dates no money, where a bad one is passed over.
    pub fn roughly(&self) -> Dated {
        self.dated(None).unwrap_or(Dated::OfReceipt(self.received_at))
    }

    /// When an order, a source or a charge entered a state.
    pub fn entered(&self, holder: Json, state: &str) -> Result<Dated, Problem> {
        self.dated(holder.get("stateTransitions").and_then(|transitions| transitions.given(state)))
    }

    /// When a source or a charge failed or was cancelled. Every other state, known or not, leaves its credit spent.
    pub fn failure(&self, holder: Json, state: Option<&str>) -> Result<Option<Dated>, Problem> {
        let failed = state.filter(|state| matches!(*state, "failed" | "cancelled"));
        failed.map(|state| self.entered(holder, state)).transpose()
    }
}
