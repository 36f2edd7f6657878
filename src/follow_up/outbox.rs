//! Putting messages to customers in the outbox, in the commit of whatever calls for them.

use diesel::prelude::*;

use super::messages::{DraftMessage, MessageRow};
use crate::app::{About, Action, ActionContext, Query};
use crate::error::{Error, Result};
use crate::input::{Email, Id, request};
use crate::ledger::{Evidence, Grant, GrantStatus, Reading, Stage, Time, Topic};
use crate::store::load::{among, grouped};
use crate::store::{ActionKind, Message, MessageStatus, Role, WriteTx, schema::messages};

impl Message {
    fn new(tx: &mut WriteTx<'_>, topic: Topic) -> Result<Self> {
        Ok(Self {
            id: tx.next_id::<Self>()?,
            topic,
            order_id: None,
            grant_id: None,
            line_id: None,
            email: None,
            locale: None,
            status: MessageStatus::Queued,
            attempts: 0,
            due_at: Some(tx.now()),
            queued_at: tx.now(),
            queued_by: None,
            ended_at: None,
            follows: None,
            problem: None,
        })
    }

    fn queue(&mut self, now: Time) {
        (self.status, self.attempts, self.due_at) = (MessageStatus::Queued, 0, Some(now));
        (self.ended_at, self.problem) = (None, None);
    }

    pub(super) fn end(&mut self, status: MessageStatus, problem: Option<String>, now: Time) {
        (self.status, self.problem, self.due_at, self.ended_at) = (status, problem, None, Some(now));
        // Only a retry needs the address again.
        if status != MessageStatus::Failed {
            self.email = None;
        }
    }

    fn record(self, cx: &mut ActionContext<'_, '_>, action: ActionKind) -> Result<MessageRow> {
        let about = About { line_id: self.line_id.as_deref(), order_id: self.order_id.as_deref() };
        cx.record(action, about, format!("message {}: {}", self.id, self.topic), None)?;
        Ok(self.into())
    }
}

/// For events that were just delivered, each with whether it was new. Only events about delayed payments cost a query.
pub fn queue_for_events<'e>(tx: &mut WriteTx<'_>, events: impl Iterator<Item = (&'e Evidence, bool)>) -> Result<()> {
    let mut wanted = Vec::new();
    for (evidence, is_new) in events {
        if let Reading::Order { order_id, facts: told, stage: Some(stage) } = &evidence.reading
            && let Some(facts) = tx.facts(order_id)?
            && let Some(notice) = facts.notice(order_id)
            && notice.status.stage() == Some(*stage)
            && notice.email.is_some()
            // A debit that is on its way is awaited too, but the shopper has nothing to do.
            && (*stage == Stage::Expiry || facts.payment_details.iter().any(|told| told.from_delayed_event))
        {
            let is_renewal = is_new && told.payment_details.iter().any(|request| facts.is_renewed_by(request));
            wanted.push((notice.order_id, Topic::from(*stage), is_renewal));
        }
    }
    let order_ids: Vec<&String> = wanted.iter().map(|(order_id, ..)| order_id).collect();
    let mut by_order = grouped(among!(tx.db()?, messages::order_id, &order_ids), |one: &Message| {
        one.order_id.as_deref().unwrap_or_default()
    });
    let mut new = Vec::new();
    for (order_id, topic, is_renewal) in wanted {
        let earlier = by_order.entry(order_id.clone()).or_default();
        // One that still waits will be written from the latest request.
        let last = earlier.iter().filter(|one| one.topic == topic).max_by_key(|one| one.id);
        if last.is_none_or(|last| is_renewal && last.status != MessageStatus::Queued) {
            let message =
                Message { order_id: Some(order_id), follows: last.map(|last| last.id), ..Message::new(tx, topic)? };
            earlier.push(message.clone());
            new.push(message);
        }
    }
    tx.insert(&new)
}

/// The message of a pending grant is held until someone decides it.
pub fn queue_for_grant(cx: &mut ActionContext<'_, '_>, grant: &Grant, to: &Email, locale: Option<Id>) -> Result<()> {
    cx.settings.mail.require_sending()?;
    let mut message = Message {
        grant_id: Some(grant.id),
        line_id: Some(grant.line_id.clone()),
        email: Some(to.to_string()),
        locale: locale.map(String::from),
        queued_by: Some(cx.actor.name.clone()),
        ..Message::new(cx.tx, Topic::Credit)?
    };
    if grant.status == GrantStatus::Pending {
        (message.status, message.due_at) = (MessageStatus::Held, None);
    }
    cx.tx.insert([&message])
}

pub fn grant_was_decided(cx: &mut ActionContext<'_, '_>, grant: &Grant) -> Result<()> {
    let held = messages::table.filter(messages::grant_id.eq(grant.id)).first::<Message>(cx.tx.db()?).optional()?;
    let Some(mut message) = held.filter(|message| message.status == MessageStatus::Held) else { return Ok(()) };
    match grant.status {
        GrantStatus::Active => message.queue(cx.now()),
        status => message.end(MessageStatus::Skipped, Some(format!("the grant is {status}")), cx.now()),
    }
    cx.tx.save([&message])
}

request! {
    /// Queues the reminder or the expiry message for a delayed payment. Each goes once, unless a further reminder is asked for.
    SendMessage {
        order_id: Id;
        /// In place of the shopper's own, such as en, pt-BR or ja.
        locale: Option<Id>,
        /// For a further reminder: the id of the last one, which was sent. So a repeat of this sends nothing.
        #[arg(value_name = "MESSAGE")]
        after: Option<i64>,
    }
}

impl Action for SendMessage {
    const ROLE: Role = Role::Request;
    type Output = MessageRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<MessageRow> {
        let Self { order_id, locale, after } = self;
        let draft = DraftMessage { order_id, locale: locale.clone() }.fetch(&mut cx.view()?)?;
        match (draft.obstacle, draft.message_id.filter(|_| draft.may_follow)) {
            (None, _) if after.is_none() => {}
            (_, Some(last)) if after == Some(last) => {}
            (None, _) => return Err(Error::invalid("after", "no reminder has been sent yet")),
            (Some(why), Some(last)) => {
                return Err(Error::conflict(format!("{why}; a further one needs `after` {last}")));
            }
            (Some(why), None) => return Err(Error::conflict(why)),
        }
        let message = Message {
            order_id: Some(draft.order_id),
            follows: after,
            locale: locale.map(String::from),
            queued_by: Some(cx.actor.name.clone()),
            ..Message::new(cx.tx, draft.topic)?
        };
        cx.tx.insert([&message])?;
        message.record(cx, ActionKind::SendMessage)
    }
}

request! {
    /// Queues a failed message again.
    RetryMessage {
        id: i64;
    }
}

impl Action for RetryMessage {
    const ROLE: Role = Role::Request;
    type Output = MessageRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<MessageRow> {
        let found: Option<Message> = messages::table.find(self.id).first(cx.tx.db()?).optional()?;
        let mut message = found.ok_or_else(|| Error::not_found(format!("message {}", self.id)))?;
        if message.status != MessageStatus::Failed {
            return Err(Error::conflict(format!("message {} is {}, not failed", message.id, message.status)));
        }
        cx.settings.mail.require_sending()?;
        message.queue(cx.now());
        cx.tx.save([&message])?;
        message.record(cx, ActionKind::RetryMessage)
    }
}
