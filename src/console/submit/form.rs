//! What every posted form has: a name, a role, a one-time key and its flash message.

use serde::{Deserialize, Serialize};
use serde_json::Map;

use crate::access::idempotency::Key;
use crate::app::{ActionContext, Task};
use crate::console::visit::{Visit, filled};
use crate::console::{links, reply::Reply};
use crate::customers::review::Review;
use crate::error::{Error, Result};
use crate::http::input::{self, Request};
use crate::input::Day;
use crate::store::Role;

pub trait Submit {
    /// The form's `_action`.
    const NAME: &'static str;
    const ROLE: Role;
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

/// Declares forms, each with its role and the function that submits it, and lists them in `ALL`.
macro_rules! forms {
    ($($type:ident: $role:expr => $submit:expr,)+) => {
        pub const ALL: &[super::form::Entry] = &[$((stringify!($type), $role, $submit)),+];

        $(impl super::form::Submit for $type {
            const NAME: &'static str = stringify!($type);
            const ROLE: crate::store::Role = $role;
        })+
    };
}
pub(super) use forms;

pub fn key(visit: &Visit<'_>) -> Result<Option<Key>> {
    if visit.posted.get("_once").is_empty() {
        return Err(Error::bad_request("the form has no one-time key"));
    }
    let once = format!("{} {}", visit.posted.get("_once"), visit.posted.get("_form"));
    let fields = visit.posted.fields.iter().filter(|(name, _)| name != "password" && name != SEEN);
    let asked: Vec<&[u8]> = fields.flat_map(|(name, value)| [name.as_bytes(), value.as_bytes()]).collect();
    Ok(Some(Key::new(&visit.actor, once.as_bytes(), &asked)))
}

/// What a form says once it is done. It is stored, so that a repeat of the form says the same.
#[derive(Serialize, Deserialize)]
pub struct Flash {
    text: String,
    /// For a form that leads on to the line that it made or chose.
    line_id: Option<String>,
}

impl Flash {
    pub fn on_line(line_id: &str, text: String) -> Self {
        Self { text, line_id: Some(line_id.to_owned()) }
    }
}

impl<T: Into<String>> From<T> for Flash {
    fn from(text: T) -> Self {
        Self { text: text.into(), line_id: None }
    }
}

impl Visit<'_> {
    /// The posted fields, as an operation's request.
    pub fn sent<T: Request>(&self) -> Result<T> {
        input::read(filled(&self.posted.fields), Map::new())
    }

    pub fn act<F: Into<Flash>>(&self, work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<F>) -> Result<Sent> {
        Ok(self.done(self.app.write_once(&self.actor, key(self)?, |cx| work(cx).map(F::into))?))
    }

    pub fn perform<T: Task>(&self, task: T, input: T::Input, flash: fn(T::Output) -> String) -> Result<Sent> {
        Ok(self.done(self.app.perform_once(&self.actor, key(self)?, (task, input), |done| Ok(flash(done).into()))?))
    }

    /// Redirects with the message to the page in `_then`, or else to the form's own page.
    fn done(&self, Flash { text, line_id }: Flash) -> Sent {
        let to = match (links::own(self.posted.get("_then")), line_id) {
            (Some(links::CHANGED_LINE), Some(id)) => links::to("line", &[("upstreamId", &id)]),
            (then, _) => then.map_or_else(|| self.here(), str::to_owned),
        };
        Sent::Done(Reply::Redirect { to, flash: Some(text), session: None })
    }
}
