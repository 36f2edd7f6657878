//! What every posted form has: a name, a role, a one-time key and its news.

use serde_json::Value;

use crate::access::idempotency::Key;
use crate::console::{links, reply::Reply, visit::Visit};
use crate::customers::review::Review;
use crate::error::{Error, Result};
use crate::input::Day;
use crate::store::Role;

pub trait Submit {
    /// The form's `_action`.
    const NAME: &'static str;
    const ROLE: Role;

    fn submit(visit: &Visit<'_>) -> Result<Sent>;
}

pub enum Sent {
    Done(Reply),
    /// A new token's secret, which no redirect should carry.
    Token(String),
    /// Nothing is done until the form comes again, confirmed.
    Review(Box<Review>),
    ReviewClosing(Day),
    /// From a review, to the form as it was filled in.
    Back,
}

/// The field that confirms a review. It holds the seal of what was shown.
pub const SEEN: &str = "_seen";

pub type Entry = (&'static str, Role, fn(&Visit<'_>) -> Result<Sent>);

pub const fn entry<S: Submit>() -> Entry {
    (S::NAME, S::ROLE, S::submit)
}

pub fn key(visit: &Visit<'_>) -> Result<Option<Key>> {
    if visit.posted.get("_once").is_empty() {
        return Err(Error::bad_request("the form has no one-time key"));
    }
    let once = format!("{} {}", visit.posted.get("_once"), visit.posted.get("_form"));
    let fields = visit.posted.fields.iter().filter(|(name, _)| name != "password" && name != SEEN);
    let asked: Vec<&[u8]> = fields.flat_map(|(name, value)| [name.as_bytes(), value.as_bytes()]).collect();
    Ok(Some(Key::new(&visit.actor, once.as_bytes(), &asked)))
}

/// An operation's reply, which is kept as JSON so that a repeat can be given the same.
pub struct Outcome(pub Value);

impl Outcome {
    pub fn get(&self, name: &str) -> String {
        self.0[name].as_str().map_or_else(|| self.0[name].to_string(), str::to_owned)
    }

    pub fn money(&self, name: &str) -> String {
        format!("{} {}", self.get(name), self.get("currency"))
    }
}

/// Says what was done, on the page that the form named, else on its own.
pub fn done(visit: &Visit<'_>, reply: &str, flash: fn(&Outcome) -> String) -> Result<Sent> {
    let outcome = Outcome(serde_json::from_str(reply)?);
    let to = match links::own(visit.posted.get("_then")) {
        Some(links::CHANGED_LINE) => links::to("line", &[("upstreamId", &outcome.get("upstreamId"))]),
        then => then.map_or_else(|| visit.here(), str::to_owned),
    };
    Ok(Sent::Done(Reply::Redirect { to, flash: Some(flash(&outcome)), session: None }))
}
