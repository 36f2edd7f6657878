//! A provider's Events API, which lists the last 30 days of events, newest first.

#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use serde::Deserialize;
use serde_json::value::RawValue;
use ureq::Agent;
use url::Url;

use super::agent;
use super::field::storable;
use super::json::{Document, Json};
use crate::ledger::Time;

const ATTEMPTS: u32 = 6;
/// A server that asks for more is neither waited for nor called early.
const LONGEST_WAIT: Duration = Duration::from_secs(15 * 60);
/// In bytes. A usual page has half a megabyte.
const LARGEST_PAGE: u64 = 64 * 1024 * 1024;

type Parameters = Vec<(&'static str, String)>;

/// How one provider spells the requests.
#[derive(Debug)]
pub struct Dialect {
    /// The setting that holds the key.
    pub setting: &'static str,
    /// Where the API is, unless a setting says otherwise.
    pub url: &'static str,
    pub path: &'static str,
    /// The parameters that select the events from a time until just before another.
    pub query: fn(Time, Option<Time>) -> Parameters,
    /// The parameter that names the last event seen.
    pub cursor: &'static str,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ApiError {
    #[error("the address of the Events API {0}")]
    BadUrl(String),
    #[error("the API key is empty, or has a character that no key has")]
    MalformedKey,
    #[error("the provider refused the API key (HTTP {0}): check that it is a current secret key")]
    BadKey(u16),
    #[error("the Events API answered HTTP {status}: {message}")]
    Refused { status: u16, message: String },
    #[error("the Events API failed {ATTEMPTS} times in a row, the last time with: {0}")]
    Unavailable(String),
    #[error("the Events API asks for a wait of {} seconds; run this again after it", .0.as_secs())]
    Throttled(Duration),
    #[error("the Events API's reply cannot be read: {0}")]
    BadPage(String),
    #[error("the Events API says there are more events, but its paging does not advance: {0}")]
    Stuck(String),
}

#[derive(Debug, Clone)]
pub struct Client {
    dialect: &'static Dialect,
    agent: Agent,
    events: Url,
    key: SecretString,
    timeout: Duration,
    /// It doubles with each retry.
    first_wait: Duration,
}

#[derive(Deserialize)]
struct Page {
    #[serde(alias = "hasMore")]
    has_more: bool,
    data: Vec<Box<RawValue>>,
}

enum Attempt {
    Done(Result<Page, ApiError>),
    Again { cause: String, retry_after: Option<Duration> },
}

impl Client {
    pub fn new(dialect: &'static Dialect, url: &str, key: SecretString) -> Result<Self, ApiError> {
        let mut events = Url::parse(url).map_err(|error| ApiError::BadUrl(format!("is not a URL: {error}")))?;
        if !(events.scheme() == "https" || events.scheme() == "http" && agent::is_loopback(&events)) {
            return Err(ApiError::BadUrl("must begin with https://, or the key would travel in the clear".to_owned()));
        }
        if key.expose_secret().is_empty() || !key.expose_secret().bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(ApiError::MalformedKey);
        }
        events.set_path(&format!("{}{}", events.path().trim_end_matches('/'), dialect.path));

        let agent = agent::towards(&events);
        Ok(Self {
            dialect,
            agent,
            events,
            key,
            timeout: Duration::from_secs(30),
            first_wait: Duration::from_millis(250),
        })
    }

    /// How long one request may take, from connecting to its last byte.
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// The raw events of each page, from `since` up to but not including `until`. An error is the last item.
    pub fn pages(&self, since: Time, until: Option<Time>) -> impl Iterator<Item = Result<Vec<Vec<u8>>, ApiError>> {
        let mut first = self.events.clone();
        first.query_pairs_mut().append_pair("limit", "100").extend_pairs((self.dialect.query)(since, until));
        let mut next = Some(Ok(first.clone()));
        let mut cursors = HashSet::new();
        std::iter::from_fn(move || {
            let page = match next.take()?.and_then(|url| self.fetch(&url)) {
                Ok(page) => page,
                Err(error) => return Some(Err(error)),
            };
            let last = page.data.last()?;
            next = page.has_more.then(|| page_after(last, first.clone(), self.dialect.cursor, &mut cursors));
            Some(Ok(page.data.iter().map(|event| event.get().as_bytes().to_vec()).collect()))
        })
    }

    fn fetch(&self, url: &Url) -> Result<Page, ApiError> {
        let mut attempts = 0;
        loop {
            let (cause, retry_after) = match self.attempt(url) {
                Ok(Attempt::Done(outcome)) => return outcome,
                Ok(Attempt::Again { cause, retry_after }) => (cause, retry_after),
                Err(error @ ureq::Error::BodyExceedsLimit(_)) => return Err(ApiError::BadPage(error.to_string())),
                Err(error) => (error.to_string(), None),
            };
            attempts += 1;
            if attempts == ATTEMPTS {
                return Err(ApiError::Unavailable(cause));
            }
            let wait = self.wait(attempts, retry_after)?;
            tracing::warn!(cause, ?wait, "the Events API failed; trying again");
            std::thread::sleep(wait);
        }
    }

    fn wait(&self, attempts: u32, retry_after: Option<Duration>) -> Result<Duration, ApiError> {
        let wait = retry_after.unwrap_or(self.first_wait * 2_u32.pow(attempts - 1));
        if wait > LONGEST_WAIT { Err(ApiError::Throttled(wait)) } else { Ok(wait) }
    }

    fn attempt(&self, url: &Url) -> Result<Attempt, ureq::Error> {
        let request =
            self.agent.get(url.as_str()).header("Authorization", format!("Bearer {}", self.key.expose_secret()));
        let mut response = request.config().timeout_global(Some(self.timeout)).build().call()?;
        let status = response.status().as_u16();
        if matches!(status, 408 | 429 | 500..) {
            let retry_after =
                response.headers().get("Retry-After").and_then(|value| parse_retry_after(value.to_str().ok()?));
            return Ok(Attempt::Again { cause: format!("HTTP {status}"), retry_after });
        }
        let mut body = || response.body_mut().with_config().limit(LARGEST_PAGE).read_to_vec();
        Ok(Attempt::Done(match status {
            200 => serde_json::from_str(&String::from_utf8_lossy(&body()?))
                .map_err(|error| ApiError::BadPage(self.redacted(&error.to_string()))),
            401 | 403 => Err(ApiError::BadKey(status)),
            300..=399 => Err(ApiError::Refused { status, message: "a redirect, which is not followed".to_owned() }),
            _ => {
                let message = self.redacted(reason(&body()?).as_deref().unwrap_or("it gave no reason"));
                Err(ApiError::Refused { status, message })
            }
        }))
    }

    /// The server's message without the API key, which it may have echoed.
    fn redacted(&self, text: &str) -> String {
        storable(&text.replace(self.key.expose_secret(), "[the key]").replace(char::is_control, " "), 300)
    }
}

/// `Retry-After` is seconds or a date.
fn parse_retry_after(text: &str) -> Option<Duration> {
    text.trim().parse().map(Duration::from_secs).ok().or_else(|| {
        let until = jiff::fmt::rfc2822::DateTimeParser::new().parse_timestamp(text).ok()?;
        Some(jiff::Timestamp::now().duration_until(until).try_into().unwrap_or_default())
    })
}

fn page_after(last: &RawValue, mut url: Url, cursor: &str, cursors: &mut HashSet<String>) -> Result<Url, ApiError> {
    let id = Document::parse(last.get().as_bytes()).ok().and_then(|event| event.root().optional_id("id"));
    let id = id.ok_or_else(|| ApiError::Stuck("the last event of a page has no id".to_owned()))?;
    if !cursors.insert(id.clone()) {
        return Err(ApiError::Stuck(format!("two pages end with the event {id}")));
    }
    url.query_pairs_mut().append_pair(cursor, &id);
    Ok(url)
}

/// The first message in a list of `errors`, or that of the one `error`.
fn reason(body: &[u8]) -> Option<String> {
    let document = Document::parse(body).ok()?;
    let listed = document.root().get("errors").into_iter().flat_map(Json::items);
    listed.chain(document.root().get("error")).find_map(|error| Some(error.word("message")?.into_owned()))
}
