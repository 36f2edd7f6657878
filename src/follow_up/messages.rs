//! Messages to customers: the text for a delayed payment, and the outbox.

use std::collections::HashSet;

use diesel::prelude::*;

use super::notices::notice;
use crate::app::{Listing, Query, Slice, View, by_number, converted, narrowed};
use crate::error::{Error, Result};
use crate::input::{Email, Id, request};
use crate::ledger::{Time, Topic};
use crate::mail::{Language, Letter, Variables};
use crate::render::row;
use crate::store::{Connection, Message, MessageStatus, schema::messages};

row! {
    Draft {
        order_id: String,
        topic: Topic,
        /// `en`, `pt-BR` or `ja`.
        language: String,
        to: Option<String>,
        subject: String,
        /// Plain text.
        body: String,
        /// Why it cannot be queued now. It can still be copied.
        obstacle: Option<String>,
        /// Its id in the outbox, once it is there. Of several reminders, the latest.
        message_id: Option<i64>,
        message_status: Option<MessageStatus>,
        /// A reminder was sent, and a further one can follow it.
        may_follow: bool,
    }
}

request! {
    /// Writes the reminder for a payment that is awaited, or the message for one that expired. It sends nothing.
    DraftMessage {
        order_id: Id;
        /// In place of the shopper's own, such as en, pt-BR or ja.
        locale: Option<Id>,
    }
}

impl Query for DraftMessage {
    type Output = Draft;

    fn fetch(self, view: &mut View<'_>) -> Result<Draft> {
        let notice = notice(view.conn, &self.order_id)?;
        let over =
            || Error::conflict(format!("order {:?} is {}, so it has no message", notice.order_id, notice.status));
        let stage = notice.status.stage().ok_or_else(|| over().coded("wrong_state"))?;
        let (topic, language) = (Topic::from(stage), Language::of(self.locale.as_deref().or(notice.locale.as_deref())));
        let variables = Variables::of_notice(&notice, language, view.zone, view.now)?;
        let Letter { subject, body } = view.settings.mail.write(topic, language, variables)?;

        let same = messages::order_id.eq(&notice.order_id).and(messages::topic.eq(topic.as_str()));
        let earlier: Option<Message> =
            messages::table.filter(same).order(messages::id.desc()).first(view.conn).optional()?;
        let unsendable = match notice.email.as_deref().map(str::parse::<Email>) {
            None => Some("the order has no e-mail address".to_owned()),
            Some(Err(_)) => Some("the order's e-mail address is not valid".to_owned()),
            Some(Ok(_)) => view.settings.mail.require_sending().err().map(|off| off.message),
        };
        let is_sent = earlier.as_ref().is_some_and(|message| message.status == MessageStatus::Sent);
        let may_follow = is_sent && topic == Topic::Reminder && unsendable.is_none();
        let obstacle = match &earlier {
            Some(Message { id, status: MessageStatus::Failed, .. }) => {
                Some(format!("this {topic} failed as message {id}, which can be retried"))
            }
            Some(Message { id, status, .. }) => Some(format!("this {topic} is already {status}, as message {id}")),
            None => unsendable,
        };
        Ok(Draft {
            order_id: notice.order_id,
            topic,
            language: language.tag().to_owned(),
            to: notice.email,
            subject,
            body,
            obstacle,
            may_follow,
            message_id: earlier.as_ref().map(|message| message.id),
            message_status: earlier.map(|message| message.status),
        })
    }
}

/// Those of these grants whose customer was told of them.
pub fn notified(conn: &mut Connection, grant_ids: &[i64]) -> Result<HashSet<i64>> {
    let mut sent = HashSet::new();
    for ids in grant_ids.chunks(crate::app::BATCH as usize) {
        let found: Vec<Message> = messages::table.filter(messages::grant_id.eq_any(ids)).load(conn)?;
        sent.extend(found.iter().filter(|one| one.status == MessageStatus::Sent).filter_map(|one| one.grant_id));
    }
    Ok(sent)
}

row! {
    MessageRow {
        id: i64,
        topic: Topic,
        order_id: Option<String>,
        upstream_id: Option<String>,
        status: MessageStatus,
        attempts: i64,
        queued_at: Time,
        /// Why the last attempt failed, or why it was skipped.
        problem: Option<String>;
        grant_id: Option<i64>,
        /// None when an event queued it.
        queued_by: Option<String>,
        next_attempt_at: Option<Time>,
        /// When it was sent, skipped or given up.
        ended_at: Option<Time>,
    }
}

impl From<Message> for MessageRow {
    fn from(message: Message) -> Self {
        Self {
            id: message.id,
            topic: message.topic,
            order_id: message.order_id,
            upstream_id: message.line_id,
            status: message.status,
            attempts: message.attempts,
            queued_at: message.queued_at,
            problem: message.problem,
            grant_id: message.grant_id,
            queued_by: message.queued_by,
            next_attempt_at: message.due_at,
            ended_at: message.ended_at,
        }
    }
}

request! {
    /// Lists the outbox, newest first.
    #[derive(Default)]
    Messages {
        status: Option<MessageStatus>,
        #[arg(long = "order")]
        order_id: Option<Id>,
    }
}

impl Listing for Messages {
    type Row = MessageRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<MessageRow>> {
        let query = narrowed!(messages,
            status = self.status => messages::status.eq(status.as_str()),
            id = self.order_id.as_deref() => messages::order_id.eq(id),
        );
        Ok(converted(by_number!(query, messages::id, slice, true).load::<Message>(view.conn)?))
    }
}
