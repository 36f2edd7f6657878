//! Each provider's settings. Their flags are made from the registry: `RIVERLEDGER_STRIPE_URL` is `--stripe-url`.

use std::time::Duration;

use clap::{Arg, ArgMatches, Command, value_parser};
use secrecy::{ExposeSecret, SecretString};

use super::output::usage;
use super::settings::duration;
use crate::error::Result;
use crate::providers::events_api::{Client, Dialect};
use crate::providers::{AuthPolicy, Basic, PROVIDERS, WebhookEndpoint, WebhookEndpoints, digital_river};

/// For every provider: its signing secrets, or with `FOR_API` the settings of its Events API.
pub struct PerProvider<const FOR_API: bool>(ArgMatches);

type SigningSecrets = PerProvider<false>;
pub type EventsApiSettings = PerProvider<true>;

/// The variables for an API's key, URL and time-out, such as `RIVERLEDGER_STRIPE_URL`.
fn api_settings(dialect: &Dialect) -> [String; 3] {
    ["API_KEY", "URL", "TIMEOUT"].map(|name| dialect.setting.replace("API_KEY", name))
}

fn flag(setting: &str, value_name: &'static str, help: String) -> Arg {
    let long = setting.trim_start_matches("RIVERLEDGER_").to_lowercase().replace('_', "-");
    Arg::new(setting.to_owned()).long(long).env(setting.to_owned()).value_name(value_name).help(help)
}

impl<const FOR_API: bool> clap::Args for PerProvider<FOR_API> {
    fn augment_args(command: Command) -> Command {
        let secret = |flag: Arg| flag.hide_env_values(true).value_parser(value_parser!(SecretString));
        PROVIDERS.iter().fold(command, |command, provider| match (provider.title, provider.events_api) {
            _ if !FOR_API => {
                let help = format!("The secrets that sign the events at {}, comma-separated", provider.route());
                command.arg(secret(flag(provider.setting, "SECRETS", help)))
            }
            (title, Some(dialect)) => {
                let [key, url, timeout] = api_settings(dialect);
                let url = flag(&url, "URL", format!("Where {title}'s API is")).hide_env_values(true);
                let timeout = flag(&timeout, "TIME", "How long one request to it may take".to_owned());
                let key =
                    secret(flag(&key, "KEY", format!("The secret key that backfill reads {title}'s events with")));
                command.args([key, url.default_value(dialect.url), timeout.default_value("30s").value_parser(duration)])
            }
            (_, None) => command,
        })
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const FOR_API: bool> clap::FromArgMatches for PerProvider<FOR_API> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|new| *self = new)
    }
}

#[derive(clap::Args)]
pub struct WebhookSettings {
    #[command(flatten)]
    secrets: SigningSecrets,
    /// The basic credentials of Digital River's webhook.
    #[arg(long, env = "RIVERLEDGER_WEBHOOK_BASIC_AUTH", hide_env_values = true, value_name = "USER:PASSWORD")]
    webhook_basic_auth: Option<SecretString>,
    /// If Digital River's webhook has a signing secret and basic credentials: whether a delivery needs both, or either.
    #[arg(long, env = "RIVERLEDGER_WEBHOOK_AUTH", default_value = "all")]
    webhook_auth: AuthPolicy,
}

impl WebhookSettings {
    /// Fails unless at least one endpoint has credentials.
    pub fn webhooks(&self, tolerance: Duration) -> Result<WebhookEndpoints> {
        let mut webhooks = WebhookEndpoints::default();
        for &provider in PROVIDERS {
            if let Some(secrets) = self.secrets.0.get_one(provider.setting) {
                webhooks.of_mut(provider).set_secrets(secrets, tolerance).map_err(usage)?;
            }
        }
        let endpoint = webhooks.of_mut(&digital_river::PROVIDER);
        endpoint.basic = basic("RIVERLEDGER_WEBHOOK_BASIC_AUTH", &self.webhook_basic_auth)?;
        endpoint.needs = self.webhook_auth;
        if !webhooks.iter().any(WebhookEndpoint::is_set) {
            let settings = Vec::from_iter(PROVIDERS.iter().map(|one| format!("{} ({})", one.setting, one.title)));
            let settings = settings.join(", ");
            return Err(usage(format!(
                "webhooks must be authenticated: set {settings} or RIVERLEDGER_WEBHOOK_BASIC_AUTH"
            )));
        }
        Ok(webhooks)
    }
}

/// Checked here, because clap would print a value that it refuses.
pub fn basic(name: &str, given: &Option<SecretString>) -> Result<Option<Basic>> {
    let given = given.clone().filter(|given| !given.expose_secret().is_empty());
    let is_whole =
        |given: &SecretString| given.expose_secret().split_once(':').is_some_and(|(_, password)| !password.is_empty());
    if given.as_ref().is_none_or(is_whole) {
        Ok(given.map(Basic))
    } else {
        Err(usage(format!("{name} must be user:password")))
    }
}

impl EventsApiSettings {
    /// Gives a client to each provider that has a key.
    pub fn connect(self, mut webhooks: WebhookEndpoints) -> Result<WebhookEndpoints> {
        for (provider, dialect) in PROVIDERS.iter().filter_map(|&provider| Some((provider, provider.events_api?))) {
            let [key, url, timeout] = api_settings(dialect);
            let key = self.0.get_one::<SecretString>(&key).filter(|key| !key.expose_secret().is_empty());
            if let (Some(key), Some(url), Some(timeout)) =
                (key, self.0.get_one::<String>(&url), self.0.get_one(&timeout))
            {
                let refused = |why| usage(format!("{}: {why}", provider.title));
                let client = Client::new(dialect, url, key.clone()).map_err(refused)?;
                webhooks.of_mut(provider).events_api = Some(client.with_timeout(*timeout));
            }
        }
        Ok(webhooks)
    }
}
