//! `demo`: a throwaway ledger with a made-up shop in it.

mod events;
mod office;
mod shop;
mod story;

use std::io::Write;
use std::net::SocketAddr;
use std::path::Path;
use std::time::Duration;

use tracing::subscriber::{NoSubscriber, with_default};

use super::progress;
use super::serve::listen;
use super::shell::Shell;
use crate::access::tokens::{CreateToken, new_secret};
use crate::access::users::AddUser;
use crate::app::Actor;
use crate::error::{Error, Result};
use crate::http;
use crate::providers::{Basic, WebhookEndpoints, digital_river};
use crate::store::Role;

const USER: &str = "demo";
const SIGNATURE_TOLERANCE: Duration = Duration::from_secs(5 * 60);

/// Serves a throwaway ledger with a few months of a made-up shop. It leaves your own ledger alone.
#[derive(clap::Args)]
pub struct Demo {
    /// Port 0 takes any that is free.
    #[arg(long, default_value = "127.0.0.1:0", value_name = "ADDRESS")]
    listen: SocketAddr,
}

pub fn run(shell: &mut Shell, demo: Demo) -> Result<()> {
    let listener = listen(&demo.listen.to_string())?;
    let folder = tempfile::Builder::new().prefix("riverledger-demo-").tempdir()?;
    let (ledger, event) = (folder.path().join("ledger.db"), folder.path().join("order.json"));
    let mut app = shell.settings.throwaway(ledger.clone())?;

    // Log lines from filling the ledger would bury the login details.
    let next_order =
        progress::spinning("Filling the ledger", || with_default(NoSubscriber::new(), || story::fill(&app)))?;
    std::fs::write(&event, format!("{next_order:#}\n"))?;
    let cards = folder.path().join("gift-cards.csv");
    std::fs::write(&cards, office::GIFT_CARDS)?;
    let [password, secret, callout] = [short_secret()?, short_secret()?, format!("checkout:{}", short_secret()?)];
    let admin = Actor { name: USER.to_owned(), role: Role::Admin };
    let user = AddUser { name: story::parsed(USER)?, role: Role::Admin, account: None };
    app.perform(&admin, user, password.as_str().into())?;
    let token = app.act(&admin, CreateToken { name: story::parsed(USER)?, role: Role::Admin })?;

    let url = format!("http://{}", listener.local_addr()?);
    let [program, ledger, event, cards] = [&std::env::current_exe()?, &ledger, &event, &cards].map(|path| quoted(path));
    writeln!(
        shell.out,
        "A made-up shop's ledger. It sends no mail, and Ctrl-C removes it.\n\n\
         Console   {url}/console\n\
         Name      {USER}\n\
         Password  {password}\n\
         Token     {token}\n\
         Callouts  {callout}\n\
         Ledger    {ledger}\n\n\
         In the console, search for \"conceicao\", add 5000 to a line, undo a staff action, or import:\n  {cards}\n\n\
         Send a signed order:\n  {program} replay --to {url} --webhook-secrets {secret} {event}\n\n\
         Ask the API:\n  curl -H \"Authorization: Bearer {token}\" {url}/api/v1/report\n"
    )?;
    shell.out.flush()?;

    let mut webhooks = WebhookEndpoints::default();
    let endpoint = webhooks.of_mut(&digital_river::PROVIDER);
    endpoint.set_secrets(&secret.into(), SIGNATURE_TOLERANCE).map_err(Error::internal)?;
    app.settings.webhooks = webhooks.into();
    http::serve(app, Some(Basic(callout.into())), listener, crate::console::mount(Default::default()))?;
    Ok(folder.close()?)
}

/// Short enough to type.
fn short_secret() -> Result<String> {
    Ok(new_secret()?.chars().take(20).collect())
}

/// As one word of a shell's command.
fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "/._-:".contains(c) || c == std::path::MAIN_SEPARATOR);
    if is_plain { text } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
