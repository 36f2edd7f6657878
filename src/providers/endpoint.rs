//! A provider with the secrets that this ledger has for it.

use std::time::Duration;

use secrecy::SecretString;

use super::basic::Basic;
use super::events_api::Client;
use super::provider::Provider;
use super::registry::PROVIDERS;
use super::signature::{Headers, Keys, SignatureError};
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::{Time, string_enum};

string_enum! {
    /// What a delivery must have, where both secrets and basic credentials are set.
    #[derive(Default)]
    AuthPolicy { #[default] All, Any }
}

#[derive(Debug, Clone)]
pub struct WebhookEndpoint {
    pub provider: &'static Provider,
    keys: Option<Keys>,
    pub basic: Option<Basic>,
    pub needs: AuthPolicy,
    pub events_api: Option<Client>,
}

/// One for each provider. By default none has a secret, so all refuse every delivery.
#[derive(Debug, Clone)]
pub struct WebhookEndpoints(Vec<WebhookEndpoint>);

impl Default for WebhookEndpoints {
    fn default() -> Self {
        let unset =
            |&provider| WebhookEndpoint { provider, keys: None, basic: None, needs: AuthPolicy::All, events_api: None };
        Self(PROVIDERS.iter().map(unset).collect())
    }
}

impl WebhookEndpoints {
    pub fn iter(&self) -> impl Iterator<Item = &WebhookEndpoint> {
        self.0.iter()
    }

    pub fn of(&self, provider: &Provider) -> &WebhookEndpoint {
        &self.0[index_of(provider)]
    }

    pub fn of_mut(&mut self, provider: &Provider) -> &mut WebhookEndpoint {
        &mut self.0[index_of(provider)]
    }
}

fn index_of(provider: &Provider) -> usize {
    PROVIDERS.iter().take_while(|known| known.name != provider.name).count()
}

impl WebhookEndpoint {
    /// Takes comma-separated secrets. No refusal quotes one.
    pub fn set_secrets(&mut self, secrets: &SecretString, tolerance: Duration) -> Result<(), String> {
        let keys = Keys::new(self.provider.scheme, secrets, tolerance);
        self.keys = keys.map_err(|why| format!("{}: {why}", self.provider.setting))?;
        Ok(())
    }

    /// Whether any delivery could pass.
    pub fn is_set(&self) -> bool {
        self.keys.is_some() || self.basic.is_some()
    }

    /// Checks the headers first, so that an unauthenticated body is not read. True if the signature remains to check.
    pub fn needs_signature(&self, headers: Headers<'_>) -> Result<bool, Rejection> {
        let is_signed = headers(self.provider.scheme.header()).is_some();
        match (self.basic.as_ref().map(|basic| basic.check(headers("Authorization"))), &self.keys, self.needs) {
            (None, None, _) => Err(self.no_secret().into()),
            (None, Some(_), _) => Ok(true),
            (Some(Err(_)), Some(_), AuthPolicy::Any) if is_signed => Ok(true),
            (Some(checked), keys, needs) => Ok(checked.map(|()| keys.is_some() && needs == AuthPolicy::All)?),
        }
    }

    pub fn verify(&self, headers: Headers<'_>, body: &[u8], now: Time) -> Result<(), Rejection> {
        self.keys.as_ref().ok_or_else(|| self.no_secret())?.verify(headers, body, now).map_err(refusal)
    }

    /// The headers that this endpoint requires of a delivery with this body.
    pub fn credentials(&self, body: &[u8], now: Time) -> Result<Vec<(&'static str, String)>> {
        let mut headers = self.keys.as_ref().map(|keys| keys.sign(body, now)).unwrap_or_default();
        headers.extend(self.basic.as_ref().map(|basic| ("Authorization", basic.header())));
        if headers.is_empty() { Err(self.no_secret()) } else { Ok(headers) }
    }

    fn no_secret(&self) -> Error {
        let (route, setting) = (self.provider.route(), self.provider.setting);
        Error::new(ErrorKind::Unauthorized, format!("{route} has no secret: set {setting}")).coded("no_secret")
    }
}

/// A delivery that is answered with an error. If it was unreadable or timed out, it may still be stored.
#[derive(Debug)]
pub struct Rejection {
    /// One of a few fixed words, to count by. It is finer than the code that the sender is told.
    pub cause: &'static str,
    pub error: Error,
}

impl From<Error> for Rejection {
    fn from(error: Error) -> Self {
        Self { cause: error.code, error }
    }
}

fn refusal(why: SignatureError) -> Rejection {
    let cause = match why {
        SignatureError::Missing(_) => "no_signature",
        SignatureError::Malformed(..) => "malformed_signature",
        SignatureError::OutsideTolerance { .. } => "stale_signature",
        SignatureError::Mismatch => "wrong_secret",
    };
    Rejection { cause, error: Error::new(ErrorKind::Unauthorized, why).coded("bad_signature") }
}
