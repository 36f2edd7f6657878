//! `replay --to`: delivering events as their providers would.

use std::time::Duration;

use serde_json::Value;
use url::Url;

use super::output::{say, usage};
use super::provider_settings::WebhookSettings;
use crate::error::{Error, Result};
use crate::http::REPLAY_HEADER;
use crate::intake::feed::{Arrival, Counts};
use crate::ledger::Outcome;
use crate::providers::{self, WebhookEndpoints, agent};
use crate::store;

const ATTEMPTS: u32 = 5;
const TIMEOUT: Duration = Duration::from_secs(30);

pub struct Sender {
    agent: ureq::Agent,
    url: Url,
    webhooks: WebhookEndpoints,
}

impl Sender {
    /// A URL with no path means the usual route of each event's provider.
    pub fn new(url: &str, settings: &WebhookSettings) -> Result<Self> {
        let parsed = Url::parse(url).ok().filter(|url| ["http", "https"].contains(&url.scheme()));
        let url = parsed.ok_or_else(|| usage("--to takes a URL such as http://127.0.0.1:8080"))?;
        Ok(Self { agent: agent::towards(&url), url, webhooks: settings.webhooks(Duration::ZERO)? })
    }

    pub fn send_all(&self, arrivals: impl Iterator<Item = Result<Arrival>>) -> Result<Counts> {
        let mut counts = Counts::default();
        for arrival in arrivals {
            counts.add(match arrival {
                Ok(arrival) => self.send(&arrival).map_err(|error| error.context(&arrival.origin))?,
                Err(error) => unreadable(error.to_string()),
            });
        }
        Ok(counts)
    }

    fn send(&self, Arrival { origin, body, .. }: &Arrival) -> Result<Outcome> {
        let failed = |error: ureq::Error| Error::unavailable(format!("cannot reach the receiver: {error}"));
        let (endpoint, mut url) = (self.webhooks.of(providers::recognised(body)), self.url.clone());
        if url.path() == "/" {
            url.set_path(&endpoint.provider.route());
        }
        for _ in 0..ATTEMPTS {
            let mut request = self.agent.post(url.as_str()).content_type("application/json").header(REPLAY_HEADER, "1");
            for (name, value) in endpoint.credentials(body, store::now())? {
                request = request.header(name, value);
            }
            let mut response = request.config().timeout_global(Some(TIMEOUT)).build().send(body).map_err(failed)?;
            // Anything but JSON, such as a proxy's page, is reported by its status alone.
            let reply: Value =
                serde_json::from_slice(&response.body_mut().read_to_vec().map_err(failed)?).unwrap_or_default();
            let fault = |field: &str| reply["errors"][0][field].as_str();
            let message = [fault("parameter"), fault("message")].into_iter().flatten().collect::<Vec<_>>().join(": ");
            match (response.status().as_u16(), reply["outcome"].as_str().and_then(|word| word.parse().ok())) {
                (200, Some(outcome)) => return Ok(outcome),
                (400 | 413, _) => return Ok(unreadable(format!("{origin}: {message}"))),
                (503, _) => std::thread::sleep(Duration::from_secs(1)),
                (status, _) => {
                    return Err(Error::bad_request(format!("the receiver answered HTTP {status} {message}")));
                }
            }
        }
        Err(Error::unavailable(format!("the receiver answered HTTP 503 {ATTEMPTS} times")))
    }
}

fn unreadable(problem: String) -> Outcome {
    say(problem);
    Outcome::Unreadable
}
