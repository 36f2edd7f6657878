//! Emptying the outbox. Any number of instances can: each claims one message at a time, and sends it with no lock held.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::JoinHandle;
use std::time::Duration;

use diesel::prelude::*;

use super::notices::notice;
use crate::app::App;
use crate::error::{Error, Result};
use crate::input::Email;
use crate::ledger::{Grant, GrantStatus, Time, Topic};
use crate::mail::smtp::{self, Failure, Smtp};
use crate::mail::{Language, Letter, Variables};
use crate::store::schema::{grants, messages};
use crate::store::{self, Connection, Message, MessageStatus};

const POLL_INTERVAL: Duration = Duration::from_secs(1);
/// How long a claim keeps other instances off: more than the slowest conversation with a mail server.
const LEASE: Duration = smtp::LONGEST_CONVERSATION.saturating_add(Duration::from_secs(2 * 60));
const LONGEST_WAIT: Duration = Duration::from_secs(60 * 60);
/// About two days' worth.
const ATTEMPTS: i64 = 60;

/// The thread that sends. Dropping it waits for the current message, which could otherwise be sent twice.
pub struct MailWorker(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl MailWorker {
    /// It does nothing unless sending is configured.
    pub fn start(app: Arc<App>) -> Result<Self> {
        let Some(smtp) = app.settings.mail.smtp.clone() else { return Ok(Self(None)) };
        let (running, stop) = mpsc::channel();
        let thread = std::thread::Builder::new().name("mail".to_owned()).spawn(move || {
            let mut pause = Duration::ZERO;
            while keeps_running(&stop, pause) {
                let found = send_next(&app, &smtp, &stop).unwrap_or_else(|error| {
                    tracing::warn!(error = error.to_string(), "the outbox cannot be reached, and will be tried again");
                    false
                });
                pause = if found { Duration::ZERO } else { POLL_INTERVAL };
            }
        })?;
        Ok(Self(Some((running, thread))))
    }
}

impl Drop for MailWorker {
    fn drop(&mut self) {
        if let Some((running, thread)) = self.0.take() {
            drop(running);
            if thread.join().is_err() {
                tracing::error!("the mail thread failed");
            }
        }
    }
}

fn keeps_running(stop: &Receiver<()>, pause: Duration) -> bool {
    stop.recv_timeout(pause) == Err(RecvTimeoutError::Timeout)
}

enum SendResult {
    Sent,
    /// There is no longer anything to say, or anyone to say it to.
    Skipped(String),
    Failed(Failure),
}

/// Whether a message was due.
fn send_next(app: &Arc<App>, smtp: &Smtp, stop: &Receiver<()>) -> Result<bool> {
    let own = Arc::clone(app);
    let Some((written, claim)) = store::unless_stalled(move || claim_next(&own))? else { return Ok(false) };
    let sent = match written {
        Ok((to, letter)) => smtp
            .send(&format!("{}.{}", claim.id, claim.queued_at.0), &to, letter)
            .map_or_else(SendResult::Failed, |()| SendResult::Sent),
        Err(sent) => sent,
    };
    let sent = Arc::new(sent);
    // Retry until the outcome is stored, or the message would be sent again when its lease ends.
    loop {
        let (app, message, sent) = (Arc::clone(app), claim.clone(), Arc::clone(&sent));
        match store::unless_stalled(move || record(&app, &message, &sent)) {
            Err(error) if keeps_running(stop, POLL_INTERVAL) => {
                tracing::warn!(id = claim.id, error = error.to_string(), "a message's outcome is not recorded yet")
            }
            result => return result.map(|()| true),
        }
    }
}

/// To whom and what, or why there is nothing to send.
type Written = Result<(Email, Letter), SendResult>;

fn claim_next(app: &App) -> Result<Option<(Written, Message)>> {
    // Looking first keeps an idle outbox off the write lock.
    if app.store.read(|conn| next_due(conn, store::now()))?.is_none() {
        return Ok(None);
    }
    app.store.write(|tx| {
        let now = tx.now();
        let Some(mut message) = next_due(tx.db()?, now)? else { return Ok(None) };
        (message.attempts, message.due_at) = (message.attempts + 1, Some(now.after(LEASE)));
        tx.save([&message])?;
        Ok(Some((write(app, tx.db()?, &message, now)?, message)))
    })
}

fn next_due(conn: &mut Connection, now: Time) -> Result<Option<Message>> {
    Ok(messages::table.filter(messages::due_at.le(now.0)).order(messages::due_at).first(conn).optional()?)
}

/// The message as the books stand now, which may no longer call for it.
fn write(app: &App, conn: &mut Connection, message: &Message, now: Time) -> Result<Written> {
    let (mail, zone, locale) = (&app.settings.mail, &app.settings.zone, message.locale.as_deref());
    let (address, letter) = match (&message.order_id, message.grant_id) {
        (Some(order_id), _) => {
            let notice = notice(conn, order_id)?;
            if notice.status.stage().map(Topic::from) != Some(message.topic) {
                return Ok(Err(SendResult::Skipped(format!("the order is {}", notice.status))));
            }
            let language = Language::of(locale.or(notice.locale.as_deref()));
            let variables = Variables::of_notice(&notice, language, zone, now);
            (notice.email, variables.and_then(|variables| mail.write(message.topic, language, variables)))
        }
        (None, Some(grant_id)) => {
            let grant: Grant = grants::table.find(grant_id).first(conn)?;
            if grant.status == GrantStatus::Undone
                || grant.wanted_amount() <= 0
                || grant.current_expiry().is_some_and(|expiry| expiry <= now)
            {
                return Ok(Err(SendResult::Skipped("the credit has expired or was taken off".to_owned())));
            }
            let language = Language::of(locale);
            (message.email.clone(), mail.write(Topic::Credit, language, Variables::of_grant(&grant, language, zone)))
        }
        (None, None) => return Err(Error::internal(format!("message {} is about nothing", message.id))),
    };
    Ok(match (address.map(|address| address.parse::<Email>()), letter) {
        (None, _) => Err(SendResult::Skipped("the address was erased".to_owned())),
        (Some(Err(_)), _) => Err(SendResult::Failed(Failure::new(&"the customer's e-mail address is not valid", true))),
        (_, Err(error)) => Err(SendResult::Failed(Failure::new(&error, true))),
        (Some(Ok(to)), Ok(letter)) => Ok((to, letter)),
    })
}

fn record(app: &App, claim: &Message, sent: &SendResult) -> Result<()> {
    let Message { id, topic, order_id, status, attempts, problem, .. } = app.store.write(|tx| {
        // Read again, so that an erasure in the meantime stands.
        let (mut message, now): (Message, _) = (messages::table.find(claim.id).first(tx.db()?)?, tx.now());
        match sent {
            SendResult::Sent => message.end(MessageStatus::Sent, None, now),
            // The lease ran out, and the message is another instance's.
            _ if message.due_at != claim.due_at => {}
            SendResult::Skipped(why) => message.end(MessageStatus::Skipped, Some(why.clone()), now),
            SendResult::Failed(Failure { problem, is_final }) => {
                match wait_after(message.attempts).filter(|_| !is_final) {
                    Some(wait) => (message.due_at, message.problem) = (Some(now.after(wait)), Some(problem.clone())),
                    None => message.end(MessageStatus::Failed, Some(problem.clone()), now),
                }
            }
        }
        tx.save([&message])?;
        Ok(message)
    })?;
    let topic = topic.as_str();
    match status {
        MessageStatus::Failed => tracing::error!(id, topic, order_id, attempts, problem, "gave up on a message"),
        MessageStatus::Queued => {
            tracing::warn!(id, topic, order_id, attempts, problem, "a message will be tried again")
        }
        _ => tracing::info!(id, topic, order_id, problem, "message {status}"),
    }
    Ok(())
}

/// It doubles from two seconds. None means giving up.
fn wait_after(attempts: i64) -> Option<Duration> {
    (attempts < ATTEMPTS).then(|| Duration::from_secs(1 << attempts.clamp(1, 20)).min(LONGEST_WAIT))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn retries_back_off_and_end_after_about_two_days() {
        let waits: Vec<u64> = (1..1000).map_while(wait_after).map(|wait| wait.as_secs()).collect();
        assert_eq!((&waits[..4], waits.last()), (&[2, 4, 8, 16][..], Some(&3600)));
        assert_eq!(waits.iter().sum::<u64>() / 3600, 49);
    }
}
