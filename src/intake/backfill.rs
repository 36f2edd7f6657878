//! Fetching missed events from the providers' APIs.

use std::time::Duration;

use super::feed::{Arrival, Counts};
use crate::app::{Actor, App, Task};
use crate::error::{Error, Result};
use crate::input::{Day, request};
use crate::ledger::{ProviderName, Time, When};
use crate::providers::events_api::Client;
use crate::providers::{Provider, WebhookEndpoints};
use crate::render::row;
use crate::store;
use crate::store::{Role, Via};

/// How far back the Events API goes.
const KEPT: Duration = Duration::from_secs(30 * 24 * 60 * 60);

request! {
    /// Fetches missed events from each provider whose API key is set. It is safe to interrupt and repeat.
    Backfill {
        /// A date means the start of that day. By default, all 30 days that the provider keeps.
        #[arg(value_name = "TIME")]
        since: Option<When>,
        /// A date means the end of that day.
        #[arg(value_name = "TIME")]
        until: Option<When>,
        /// Only from this one: digital-river or stripe.
        provider: Option<ProviderName>,
    }
}

row! {
    #[derive(Default)]
    Backfilled {
        since: Time,
        until: Option<Time>,
        fetched: u64,
        /// Readable events that the ledger did not have: `applied` and `ignored`.
        new: u64,
        applied: u64,
        ignored: u64,
        duplicate: u64,
        unreadable: u64,
        warning: Option<String>,
    }
}

impl Task for Backfill {
    const ROLE: Role = Role::Process;
    type Output = Backfilled;
    type Input = ();

    fn run(self, app: &App, _: &Actor, (): ()) -> Result<Backfilled> {
        let (zone, oldest) = (&app.settings.zone, store::now().before(KEPT));
        let since = self.since.map_or(oldest, |since| since.start(zone));
        let until = self.until.map(|until| match until {
            When::Day(day) => Day(day).after(zone),
            time => time.start(zone),
        });
        if until.is_some_and(|until| until <= since) {
            return Err(Error::invalid("until", format!("it is not after the start, {since}")));
        }
        let (mut done, mut faults, mut warnings) =
            (Backfilled { since, until, ..Backfilled::default() }, Vec::new(), Vec::new());
        // One provider's failure must not keep another's events out.
        for (provider, client) in self.sources(&app.settings.webhooks)? {
            let (title, before) = (provider.title, done.fetched);
            warnings.extend(
                (since < oldest).then(|| format!("{title} keeps 30 days of events; replay older ones from files.")),
            );
            let mode = app.store.mode;
            match done.fetch(app, provider, client) {
                Ok(0) => {}
                Ok(others) if others == done.fetched - before => {
                    let why = format!(
                        "all {others} events were ignored, because this is a {mode} ledger and they are not; use a {mode} key"
                    );
                    faults.push(Error::conflict(why).coded("other_mode").context(title));
                }
                Ok(others) => warnings
                    .push(format!("{others} of {title}'s events were ignored, because this is a {mode} ledger.")),
                Err(error) => faults.push(done.cut_short(error.context(title))),
            }
        }
        done.warning = (!warnings.is_empty()).then(|| warnings.join(" "));
        faults.into_iter().reduce(|first, next| next.context(first)).map_or(Ok(done), Err)
    }
}

impl Backfill {
    /// The providers to ask, of which there is at least one.
    pub fn sources<'a>(&self, webhooks: &'a WebhookEndpoints) -> Result<Vec<(&'static Provider, &'a Client)>> {
        let chosen = || {
            webhooks
                .iter()
                .filter(|endpoint| self.provider.as_deref().is_none_or(|name| name == endpoint.provider.name))
        };
        let sources: Vec<_> =
            chosen().filter_map(|endpoint| Some((endpoint.provider, endpoint.events_api.as_ref()?))).collect();
        let settings: Vec<&str> = chosen().filter_map(|endpoint| Some(endpoint.provider.events_api?.setting)).collect();
        if settings.is_empty() {
            return Err(Error::invalid("provider", "it keeps no events to fetch"));
        }
        let keyless =
            || Error::conflict(format!("backfill needs a secret key in {}", settings.join(" or "))).coded("no_api_key");
        if sources.is_empty() { Err(keyless()) } else { Ok(sources) }
    }
}

impl Backfilled {
    /// Gives the number of events that were of the other mode.
    fn fetch(&mut self, app: &App, provider: &'static Provider, client: &Client) -> Result<u64> {
        let mut of_other_mode = 0;
        // Each page is committed before the next is asked for, which may take minutes of retries.
        for (index, page) in client.pages(self.since, self.until).enumerate() {
            let page = page.map_err(|why| Error::conflict(why).coded("events_api"))?;
            let modes = page.iter().filter_map(|body| provider.mode_of(body));
            of_other_mode += modes.filter(|mode| *mode != app.store.mode).count() as u64;
            let arrival = |body| Ok(Arrival { origin: format!("page {}", index + 1), body, received_at: None });
            // The intake logs each unreadable event, with its id.
            self.add(app.feed(page.into_iter().map(arrival), Some(provider), Via::Backfill, &drop)?);
        }
        Ok(of_other_mode)
    }

    fn add(&mut self, Counts { applied, duplicate, ignored, unreadable }: Counts) {
        self.fetched += applied + ignored + duplicate + unreadable;
        self.new += applied + ignored;
        self.applied += applied;
        self.ignored += ignored;
        self.duplicate += duplicate;
        self.unreadable += unreadable;
    }

    fn cut_short(&self, error: Error) -> Error {
        let Self { fetched, new, .. } = self;
        match fetched {
            0 => error,
            _ => error.context(format!("stopped after {fetched} events ({new} new), which are kept; run it again")),
        }
    }
}
