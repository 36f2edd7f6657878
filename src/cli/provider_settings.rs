//! The settings that open each provider's door.

use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use super::output::usage;
use super::settings::duration;
use crate::error::Result;
use crate::providers::digital_river::DigitalRiver;
use crate::providers::events_api::Client;
use crate::providers::shop::Shop;
use crate::providers::stripe::Stripe;
use crate::providers::{AuthPolicy, Basic, Provider, WebhookEndpoint, WebhookEndpoints};

#[derive(clap::Args)]
pub struct WebhookSettings {
    /// Digital River's signing secrets, comma-separated.
    #[arg(long, env = "RIVERLEDGER_WEBHOOK_SECRETS", hide_env_values = true, value_name = "SECRETS")]
    webhook_secrets: Option<SecretString>,
    /// The basic credentials of Digital River's webhook.
    #[arg(long, env = "RIVERLEDGER_WEBHOOK_BASIC_AUTH", hide_env_values = true, value_name = "USER:PASSWORD")]
    webhook_basic_auth: Option<SecretString>,
    /// Where both of those are set: whether a delivery needs all of them, or any one.
    #[arg(long, env = "RIVERLEDGER_WEBHOOK_AUTH", default_value = "all")]
    webhook_auth: AuthPolicy,
    /// Stripe's signing secrets, comma-separated.
    #[arg(long, env = "RIVERLEDGER_STRIPE_WEBHOOK_SECRETS", hide_env_values = true, value_name = "SECRETS")]
    stripe_webhook_secrets: Option<SecretString>,
    /// The secrets that your shop signs its own events with, comma-separated.
    #[arg(long, env = "RIVERLEDGER_EVENTS_SECRETS", hide_env_values = true, value_name = "SECRETS")]
    events_secrets: Option<SecretString>,
}

impl WebhookSettings {
    /// At least one of them is open.
    pub fn webhooks(&self, tolerance: Duration) -> Result<WebhookEndpoints> {
        let mut webhooks = WebhookEndpoints::default();
        let all: [(&dyn Provider, _); 3] = [
            (&DigitalRiver, &self.webhook_secrets),
            (&Stripe, &self.stripe_webhook_secrets),
            (&Shop, &self.events_secrets),
        ];
        for (provider, secrets) in all {
            secrets
                .iter()
                .try_for_each(|secrets| webhooks.of_mut(provider).set_secrets(secrets, tolerance))
                .map_err(usage)?;
        }
        let first = webhooks.of_mut(&DigitalRiver);
        (first.basic, first.needs) =
            (basic("RIVERLEDGER_WEBHOOK_BASIC_AUTH", &self.webhook_basic_auth)?, self.webhook_auth);
        if !webhooks.iter().any(WebhookEndpoint::is_set) {
            return Err(usage(
                "webhooks must be authenticated: set RIVERLEDGER_WEBHOOK_SECRETS or RIVERLEDGER_WEBHOOK_BASIC_AUTH for \
                 Digital River, RIVERLEDGER_STRIPE_WEBHOOK_SECRETS for Stripe, or RIVERLEDGER_EVENTS_SECRETS for any shop",
            ));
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

#[derive(clap::Args)]
pub struct EventsApiSettings {
    /// The secret key that backfill reads Digital River's events with.
    #[arg(long, env = "RIVERLEDGER_DIGITAL_RIVER_API_KEY", hide_env_values = true, value_name = "KEY")]
    digital_river_api_key: Option<SecretString>,
    /// Where Digital River's API is.
    #[arg(long, env = "RIVERLEDGER_DIGITAL_RIVER_URL", hide_env_values = true, value_name = "URL")]
    #[arg(default_value = "https://api.digitalriver.com")]
    digital_river_url: String,
    /// How long one request to it may take.
    #[arg(long, env = "RIVERLEDGER_DIGITAL_RIVER_TIMEOUT", default_value = "30s", value_parser = duration, value_name = "TIME")]
    digital_river_timeout: Duration,
    /// The key that backfill reads Stripe's events with.
    #[arg(long, env = "RIVERLEDGER_STRIPE_API_KEY", hide_env_values = true, value_name = "KEY")]
    stripe_api_key: Option<SecretString>,
    /// Where Stripe's API is.
    #[arg(long, env = "RIVERLEDGER_STRIPE_URL", hide_env_values = true, value_name = "URL")]
    #[arg(default_value = "https://api.stripe.com")]
    stripe_url: String,
    /// How long one request to it may take.
    #[arg(long, env = "RIVERLEDGER_STRIPE_TIMEOUT", default_value = "30s", value_parser = duration, value_name = "TIME")]
    stripe_timeout: Duration,
}

impl EventsApiSettings {
    /// Gives a client to each door that has a key.
    pub fn connect(self, mut webhooks: WebhookEndpoints) -> Result<WebhookEndpoints> {
        let all: [(&dyn Provider, _, _, _); 2] = [
            (&DigitalRiver, self.digital_river_api_key, self.digital_river_url, self.digital_river_timeout),
            (&Stripe, self.stripe_api_key, self.stripe_url, self.stripe_timeout),
        ];
        for (provider, key, url, timeout) in all {
            let Some((key, dialect)) = key.filter(|key| !key.expose_secret().is_empty()).zip(provider.events_api())
            else {
                continue;
            };
            let client =
                Client::new(dialect, &url, key).map_err(|why| usage(format!("{}: {why}", provider.title())))?;
            webhooks.of_mut(provider).events_api = Some(client.with_timeout(timeout));
        }
        Ok(webhooks)
    }
}
