//! How far a ledger is set up, and how its mail fares.

use diesel::dsl::count_star;
use diesel::prelude::*;

use crate::app::View;
use crate::error::Result;
use crate::ledger::Time;
use crate::store::schema::{messages, tokens, users};
use crate::store::{Message, MessageStatus};

pub struct Health {
    pub has_credit: bool,
    pub has_events: bool,
    /// Those who can sign in, and those that work.
    pub users: i64,
    pub tokens: i64,
    pub queued: i64,
    pub failed: i64,
    pub last_sent_at: Option<Time>,
    /// Why the oldest queued message has not gone.
    pub mail_problem: Option<String>,
}

impl View<'_> {
    pub fn health(&mut self) -> Result<Health> {
        let with = |status: MessageStatus| messages::table.filter(messages::status.eq(status.as_str()));
        let sent: Option<Message> = with(MessageStatus::Sent).order(messages::id.desc()).first(self.conn).optional()?;
        let oldest: Option<Message> = with(MessageStatus::Queued).order(messages::id).first(self.conn).optional()?;
        Ok(Health {
            has_credit: self.conn.largest("entries", "id")? > 0,
            has_events: self.conn.largest("events", "id")? > 0,
            users: users::table.filter(users::disabled_at.is_null()).select(count_star()).first(self.conn)?,
            tokens: tokens::table.filter(tokens::revoked_at.is_null()).select(count_star()).first(self.conn)?,
            queued: with(MessageStatus::Queued).count().first(self.conn)?,
            failed: with(MessageStatus::Failed).count().first(self.conn)?,
            last_sent_at: sent.and_then(|message| message.ended_at),
            mail_problem: oldest.and_then(|message| message.problem),
        })
    }
}
