//! Handing one message to the mail server.

use std::fmt;
use std::time::Duration;

use lettre::message::Mailbox;
use lettre::message::header::{ContentType, HeaderName, HeaderValue};
use lettre::transport::smtp::Error as SmtpError;
use lettre::transport::smtp::client::SmtpConnection;
use lettre::transport::smtp::commands::{Data, Mail, Rcpt};
use lettre::transport::smtp::extension::{Extension, MailBodyParameter, MailParameter};
use lettre::{Address, Message};
use secrecy::{ExposeSecret, SecretString};
use url::Host;

use super::relay::Relay;
use super::templates::Letter;
use super::variables::one_line;
use crate::input::Email;

/// For each step before the message is sent, where giving up loses nothing.
const STEP: Duration = Duration::from_secs(30);
/// For the reply to the message, by RFC 5321, 4.5.3.2.6. The server may have taken it, so giving up sends it twice.
const FINAL_REPLY: Duration = Duration::from_secs(10 * 60);
pub const LONGEST_CONVERSATION: Duration = FINAL_REPLY.saturating_add(STEP.saturating_mul(16));

/// Refusals of our login, which some servers give only when they hear the recipient.
const LOGIN_CODES: [u16; 4] = [530, 534, 535, 538];
/// Postfix and others also put off their refusal of the sender or of our host until then.
const ABOUT_US: [&str; 6] = ["5.1.7", "5.1.8", "sender address", "client host", "helo command", "relay"];
const LONGEST_PROBLEM: usize = 300;

#[derive(Clone)]
pub struct Smtp {
    relay: Relay,
    from: Mailbox,
}

impl fmt::Debug for Smtp {
    /// Without the relay, which has the credentials.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Smtp").field("from", &self.from).finish_non_exhaustive()
    }
}

/// Why a message did not go. It names no address.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Failure {
    pub problem: String,
    /// The fault is the message's own, and no change of our settings would let it go.
    pub is_final: bool,
}

impl Smtp {
    pub fn new(url: &SecretString, from: Mailbox) -> Result<Self, &'static str> {
        let from = Mailbox { email: with_ascii_domain(&from.email), ..from };
        Ok(Self { relay: Relay::at(url.expose_secret())?, from })
    }

    pub fn sender(&self) -> String {
        self.from.to_string()
    }

    pub(super) fn sender_name(&self) -> Option<&str> {
        self.from.name.as_deref()
    }

    /// `id` is the same for each attempt, so that a mailbox can drop a repeat.
    pub fn send(&self, id: &str, to: &Email, letter: Letter) -> Result<(), Failure> {
        let to = with_ascii_domain(&to.0);
        let automatic = HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".to_owned());
        let message = Message::builder()
            .message_id(Some(format!("<riverledger.{id}@{}>", self.from.email.domain())))
            .from(self.from.clone())
            .to(to.clone().into())
            .subject(letter.subject)
            .raw_header(automatic)
            .header(lettre::message::header::MIME_VERSION_1_0)
            .header(ContentType::TEXT_PLAIN)
            .body(letter.body)
            .map_err(|error| Failure::new(&error, true))?;
        let mut session = self.relay.open(STEP).map_err(transient)?;
        let outcome = self.transmit(&mut session, to, &message.formatted());
        // The outcome is known, so QUIT gets a short time-out and its reply is ignored.
        if session.set_timeout(Some(Duration::from_secs(1))).is_ok() {
            session.abort();
        }
        outcome
    }

    fn transmit(&self, session: &mut SmtpConnection, to: Address, message: &[u8]) -> Result<(), Failure> {
        let mut options = Vec::new();
        if !(to.user().is_ascii() && self.from.email.user().is_ascii()) {
            if !session.server_info().supports_feature(Extension::SmtpUtfEight) {
                let cause = "an address has letters beyond ASCII before its domain, and the server lacks SMTPUTF8";
                return Err(Failure::new(&cause, self.from.email.user().is_ascii()));
            }
            options = vec![MailParameter::SmtpUtfEight, MailParameter::Body(MailBodyParameter::EightBitMime)];
        }
        session.command(Mail::new(Some(self.from.email.clone()), options)).map_err(transient)?;
        session.command(Rcpt::new(to, Vec::new())).map_err(|error| self.classify(&error))?;
        session.command(Data).map_err(|error| self.classify(&error))?;
        session.set_timeout(Some(FINAL_REPLY)).map_err(transient)?;
        session.message(message).map(drop).map_err(|error| self.classify(&error))
    }

    /// A refusal of the recipient or of the text is final, unless it is about us.
    fn classify(&self, error: &SmtpError) -> Failure {
        let reply = error.to_string().to_lowercase();
        let mut words = reply.split(|c: char| c.is_whitespace() || "<>:;,()".contains(c));
        let (sender, mut plain) = (self.from.email.to_string().to_lowercase(), words.clone().collect::<Vec<_>>());
        plain.retain(|word| !word.contains('@'));
        let plain = plain.join(" ");
        let is_about_us = error.status().is_some_and(|code| LOGIN_CODES.contains(&code.into()))
            || words.any(|word| word.trim_end_matches('.') == sender)
            || !plain.contains("5.1.1") && ABOUT_US.iter().any(|sign| plain.contains(sign));
        Failure::new(error, error.is_permanent() && !is_about_us)
    }
}

/// Until the recipient is named, no refusal can be the message's fault.
fn transient(cause: impl fmt::Display) -> Failure {
    Failure::new(&cause, false)
}

/// Every server takes an international domain in this form.
fn with_ascii_domain(address: &Address) -> Address {
    let ascii = Some(address.domain()).filter(|domain| !domain.is_ascii()).and_then(|domain| Host::parse(domain).ok());
    ascii.and_then(|domain| Address::new(address.user(), domain.to_string()).ok()).unwrap_or_else(|| address.clone())
}

impl Failure {
    /// Servers repeat the address that they refuse, and neither the log nor the outbox should keep it.
    pub fn new(cause: &impl fmt::Display, is_final: bool) -> Self {
        let cause = one_line(&cause.to_string());
        let words: Vec<&str> =
            cause.split(' ').map(|word| if word.contains('@') { "[address]" } else { word }).collect();
        Self { problem: words.join(" ").chars().take(LONGEST_PROBLEM).collect(), is_final }
    }
}
