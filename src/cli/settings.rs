//! The settings that every command takes, as flags, variables or lines of `.env`.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::time::Duration;

use jiff::SignedDuration;
use jiff::tz::TimeZone;
use secrecy::{ExposeSecret, SecretString};
use tracing_subscriber::EnvFilter;

use super::output::usage;
use crate::app::{self, Actor, App};
use crate::error::{Error, Result};
use crate::input::Id;
use crate::ledger::{Currency, Mode, string_enum};
use crate::mail::Mail;
use crate::mail::smtp::Smtp;
use crate::mail::templates::Templates;
use crate::store::{Location, OpenOptions, Role, Store};

/// A command can afford to wait for another writer.
pub const LOCK_TIMEOUT: Duration = Duration::from_secs(60);

string_enum! {
    LogFormat { Text, Json }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Settings")]
pub struct Settings {
    /// A SQLite path or a postgres:// URL.
    #[arg(long, global = true, env = "RIVERLEDGER_DATABASE_URL", hide_env_values = true)]
    #[arg(default_value = "riverledger.db", value_name = "URL")]
    database_url: SecretString,
    /// A command ends if PostgreSQL leaves one statement unanswered for this long.
    #[arg(long, global = true, env = "RIVERLEDGER_DATABASE_TIMEOUT", default_value = "5m", value_parser = duration, value_name = "TIME")]
    pub database_timeout: Duration,
    /// A new ledger is live unless this says test, and keeps its mode.
    #[arg(long, global = true, env = "RIVERLEDGER_MODE")]
    mode: Option<Mode>,
    /// The IANA zone that bounds days and periods [default: the ledger's own, else UTC].
    #[arg(long, global = true, env = "RIVERLEDGER_TIMEZONE", value_parser = zone, value_name = "ZONE")]
    timezone: Option<TimeZone>,
    /// How long a checkout's hold lasts.
    #[arg(long, global = true, env = "RIVERLEDGER_HOLD_TTL", default_value = "1h", value_parser = duration, value_name = "TIME")]
    hold_ttl: Duration,
    /// For a customer's first line, when no currency is named.
    #[arg(long, global = true, env = "RIVERLEDGER_DEFAULT_CURRENCY", default_value = "USD", value_name = "CODE")]
    default_currency: Currency,
    /// Who is recorded as doing this [default: your login name].
    #[arg(long, global = true, env = "RIVERLEDGER_BY", value_name = "NAME")]
    by: Option<Id>,
    /// Which logs to write, such as warn or debug [default: info].
    #[arg(long, global = true, env = "RIVERLEDGER_LOG", value_name = "FILTER")]
    log: Option<String>,
    #[arg(long, global = true, env = "RIVERLEDGER_LOG_FORMAT", default_value = "text", value_name = "FORMAT")]
    log_format: LogFormat,
    #[command(flatten)]
    mail: MailSettings,
}

fn zone(name: &str) -> Result<TimeZone, String> {
    TimeZone::get(name).map_err(|_| "it is not an IANA time zone such as Europe/Berlin".to_owned())
}

pub fn duration(text: &str) -> Result<Duration, String> {
    let span = text.parse::<SignedDuration>().ok().filter(SignedDuration::is_positive);
    span.map(SignedDuration::unsigned_abs).ok_or_else(|| "it is not a time such as 30s, 15m or 1h".to_owned())
}

/// Reads only the current folder's `.env`: a parent folder's may belong to another project.
pub fn read_dotenv() -> Result<()> {
    // A file that cannot be read is reported below.
    if let Some(name) = std::fs::read_to_string(".env").unwrap_or_default().lines().find_map(with_bare_dollar) {
        return Err(usage(format!(
            ".env: the $ in {name} would be taken for a variable; put its value in single quotes"
        )));
    }
    match dotenvy::from_path(".env") {
        // The line itself may hold a secret.
        Err(dotenvy::Error::LineParse(line, _)) => {
            let name = line.split(|c: char| !c.is_ascii_uppercase() && c != '_').next();
            let name = name.filter(|name| name.starts_with("RIVERLEDGER_")).unwrap_or("a line");
            Err(usage(format!(
                ".env: {name} cannot be read; write NAME=value, and put a value with spaces or quotes in single quotes"
            )))
        }
        Err(error) if !error.not_found() && std::path::Path::new(".env").is_file() => {
            Err(usage(format!(".env: {error}")))
        }
        _ => Ok(()),
    }
}

/// `pa$word` would silently become `pa`. `${NAME}` is plainly meant as a variable.
fn with_bare_dollar(line: &str) -> Option<&str> {
    let (name, value) = line.split_once('=')?;
    let (name, value) = (name.trim().trim_start_matches("export "), value.split(" #").next()?.trim());
    let is_bare = !value.starts_with('\'') && value.replace("${", "").replace("\\$", "").contains('$');
    (is_bare && name.starts_with("RIVERLEDGER_")).then_some(name)
}

impl Settings {
    pub fn start_logs(&self, with_times: bool) -> Result<()> {
        // actix's dispatcher logs every malformed request as an error.
        let filter =
            EnvFilter::try_new(self.log.as_deref().unwrap_or("warn,riverledger=info,actix_http::h1::dispatcher=off"));
        let logs = tracing_subscriber::fmt()
            .with_env_filter(filter.map_err(|error| usage(format!("RIVERLEDGER_LOG: {error}")))?)
            .with_writer(std::io::stderr)
            // Reporting that a line could not be written would panic, as when the logs are on a full disk.
            .log_internal_errors(false)
            .with_target(false)
            .with_ansi(std::io::stderr().is_terminal());
        match self.log_format {
            LogFormat::Json => logs.json().flatten_event(true).try_init(),
            LogFormat::Text if with_times => logs.try_init(),
            LogFormat::Text => logs.without_time().try_init(),
        }
        .map_err(Error::internal)
    }

    pub fn location(&self) -> Result<Location> {
        Location::parse(self.database_url.expose_secret())
    }

    /// Opens the ledger, which must exist.
    pub fn open(&self) -> Result<App> {
        self.open_and_finish_jobs(false)
    }

    pub fn open_or_create(&self) -> Result<App> {
        self.open_and_finish_jobs(true)
    }

    /// An import or an undo is all or nothing, so a command first finishes any that was interrupted.
    fn open_and_finish_jobs(&self, create: bool) -> Result<App> {
        let app = self.open_at(self.location()?, create, LOCK_TIMEOUT)?;
        if create {
            self.remember_zone(&app, false)?;
        }
        app.finish_jobs().map(|()| app)
    }

    /// Stores the configured zone, so that later commands need no setting. Only a server will `replace` a stored zone.
    pub fn remember_zone(&self, app: &App, replace: bool) -> Result<()> {
        self.timezone.iter().try_for_each(|zone| app::remember_zone(&app.store, zone, replace))
    }

    /// Leaves interrupted jobs unfinished, for a command that copies them with the ledger.
    pub fn open_as_it_is(&self) -> Result<App> {
        self.open_at(self.location()?, false, LOCK_TIMEOUT)
    }

    pub fn scratch(&self) -> Result<App> {
        self.open_at(Location::Memory, true, LOCK_TIMEOUT)
    }

    pub fn open_at(&self, location: Location, create: bool, lock_timeout: Duration) -> Result<App> {
        let mail = self.mail.load()?;
        let app = self.app(Store::open(location, OpenOptions { create, mode: self.mode, lock_timeout })?, mail)?;
        app.upgrade().map(|()| app)
    }

    /// A new live ledger that sends no mail, whatever is configured.
    pub fn throwaway(&self, file: PathBuf) -> Result<App> {
        let opening = OpenOptions { create: true, mode: Some(Mode::Live), lock_timeout: crate::http::LOCK_TIMEOUT };
        self.app(Store::open(Location::File(file), opening)?, Mail::default())
    }

    fn app(&self, store: Store, mail: Mail) -> Result<App> {
        let zone = app::zone_of(&store, self.timezone.clone())?;
        let (hold_ttl, default_currency) = (self.hold_ttl, self.default_currency);
        let settings = app::Settings { zone, hold_ttl, default_currency, mail, webhooks: Default::default() };
        Ok(App::new(store, settings, crate::upkeep::jobs::step, |warning| super::output::say(warning)))
    }

    /// Whoever can open the database can do anything to it, so the command line has every role.
    pub fn actor(&self) -> Actor {
        let login = || ["USER", "USERNAME"].iter().find_map(|name| std::env::var(name).ok()?.parse::<Id>().ok());
        let name = self.by.clone().or_else(login).map_or("command line".to_owned(), String::from);
        Actor { name, role: Role::Admin }
    }
}

#[derive(clap::Args)]
pub struct MailSettings {
    /// Turns on messages to customers, such as smtps://user:password@host.
    #[arg(long, global = true, env = "RIVERLEDGER_SMTP_URL", hide_env_values = true, value_name = "URL")]
    pub smtp_url: Option<SecretString>,
    /// Their sender, such as "Shop <help@example.com>".
    #[arg(long, global = true, env = "RIVERLEDGER_MAIL_FROM", value_name = "ADDRESS")]
    pub mail_from: Option<String>,
    /// A folder of templates that replace the built-in wording.
    #[arg(long, global = true, env = "RIVERLEDGER_MAIL_TEMPLATES", value_name = "FOLDER")]
    pub mail_templates: Option<PathBuf>,
}

impl MailSettings {
    pub fn load(&self) -> Result<Mail> {
        let templates = self.mail_templates.as_deref().map(Templates::overridden_from).transpose();
        let templates = templates.map_err(|error| usage(format!("RIVERLEDGER_MAIL_TEMPLATES: {error}")))?;
        let url = self.smtp_url.as_ref().filter(|url| !url.expose_secret().is_empty());
        Ok(Mail { templates: templates.unwrap_or_default(), smtp: url.map(|url| self.smtp(url)).transpose()? })
    }

    /// Checked here, because clap would print a value that it refuses.
    pub fn smtp(&self, url: &SecretString) -> Result<Smtp> {
        let from = self.mail_from.as_deref().and_then(|from| from.parse().ok()).ok_or_else(|| {
            usage("RIVERLEDGER_SMTP_URL needs a sender in RIVERLEDGER_MAIL_FROM, such as \"Shop <help@example.com>\"")
        })?;
        Smtp::new(url, from).map_err(|why| usage(format!("RIVERLEDGER_SMTP_URL: {why}")))
    }
}
