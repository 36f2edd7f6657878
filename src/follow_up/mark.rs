//! Following up a delayed payment.

use super::notices::{GetNotice, NoticeRow};
use crate::access::actions::ActionRow;
use crate::app::{About, Action, ActionContext, Query};
use crate::error::{Error, Result};
use crate::input::{Id, Note, request};
use crate::ledger::{Effect, Mark, OrderFacts, string_enum};
use crate::store::{ActionKind, Role};

string_enum! {
    /// How a customer was reached.
    Channel { Email, Phone, Other }
}

request! {
    /// Says that an order with a delayed payment was paid or cancelled. What its provider says outweighs this.
    MarkOrder {
        order_id: Id,
        status: Mark;
        reason: Note,
    }
}

impl Action for MarkOrder {
    const ROLE: Role = Role::Process;
    type Output = NoticeRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<NoticeRow> {
        let facts = cx.known_order(&self.order_id)?;
        let refuse = |why: &str| Err(Error::conflict(format!("order {:?} {why}", &*self.order_id)));
        match self.status {
            _ if !facts.delayed => return refuse("has no delayed payment"),
            // A second cancellation would also move the first one's return to today.
            _ if facts.cancelled_at().is_some() => return refuse("was cancelled, and its credit has gone back"),
            Mark::Cancelled if facts.paid => {
                return refuse("is paid, by its provider's word; cancel or refund it there");
            }
            Mark::Paid | Mark::Cancelled => {}
        }
        let (at, mark) = (cx.now(), self.status);
        cx.tx.add_effect("", Effect::Marked { order_id: self.order_id.to_string(), at, mark });
        let news = OrderFacts { marks: [(at, mark)].into(), ..OrderFacts::default() };
        cx.tx.merge_and_post(&self.order_id, news, None)?;
        cx.record(ActionKind::Mark, About::order(&self.order_id), format!("marked {mark}"), Some(&self.reason))?;
        GetNotice { order_id: self.order_id }.fetch(&mut cx.view()?)
    }
}

request! {
    /// Records a note on an order, or a contact with its customer.
    NoteOrder {
        order_id: Id,
        note: Note;
        /// How the customer was contacted, if they were.
        contact: Option<Channel>,
    }
}

impl Action for NoteOrder {
    const ROLE: Role = Role::Request;
    type Output = ActionRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<ActionRow> {
        cx.known_order(&self.order_id)?;
        let (action, detail) = self
            .contact
            .map_or((ActionKind::Note, "a note".to_owned()), |by| (ActionKind::Contact, format!("contact by {by}")));
        Ok(cx.record(action, About::order(&self.order_id), detail, Some(&self.note))?.into())
    }
}

impl ActionContext<'_, '_> {
    pub fn known_order(&mut self, id: &str) -> Result<OrderFacts> {
        self.tx.facts(id)?.cloned().ok_or_else(|| Error::not_found(format!("order {id:?}")))
    }
}
