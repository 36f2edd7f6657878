//! `serve`

use std::net::TcpListener;
use std::time::Duration;

use secrecy::SecretString;

use super::provider_settings::{EventsApiSettings, WebhookSettings, basic};
use super::settings::duration;
use super::shell::Shell;
use super::sign_in::SignInSettings;
use crate::error::{Error, Result};
use crate::http;

/// Runs the receiver, the API and the console.
#[derive(clap::Args)]
pub struct Serve {
    #[arg(long, env = "RIVERLEDGER_LISTEN", default_value = "127.0.0.1:8080", value_name = "ADDRESS")]
    listen: String,
    #[command(flatten)]
    webhook: WebhookSettings,
    /// How far a signature's time may be from ours, in either direction.
    #[arg(long, env = "RIVERLEDGER_SIGNATURE_TOLERANCE", default_value = "5m", value_parser = duration, value_name = "TIME")]
    signature_tolerance: Duration,
    /// Unset, the checkout callouts answer 401.
    #[arg(long, env = "RIVERLEDGER_CALLOUT_BASIC_AUTH", hide_env_values = true, value_name = "USER:PASSWORD")]
    callout_basic_auth: Option<SecretString>,
    #[command(flatten)]
    events_api: EventsApiSettings,
    #[command(flatten)]
    sign_in: SignInSettings,
}

pub fn run(Shell { settings, .. }: &mut Shell, serve: Serve) -> Result<()> {
    let webhooks = serve.events_api.connect(serve.webhook.webhooks(serve.signature_tolerance)?)?;
    let callout_auth = basic("RIVERLEDGER_CALLOUT_BASIC_AUTH", &serve.callout_basic_auth)?;
    let console = crate::console::mount(serve.sign_in.load()?);
    let mut app = settings.open_at(settings.location()?, true, http::LOCK_TIMEOUT)?;
    app.settings.webhooks = webhooks.into();
    settings.remember_zone(&app, true)?;
    http::serve(app, callout_auth, listen(&serve.listen)?, console)
}

pub fn listen(address: &str) -> Result<TcpListener> {
    TcpListener::bind(address).map_err(|error| Error::from(error).context(format!("cannot listen on {address}")))
}
