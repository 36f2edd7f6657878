//! The settings for messages to customers, and a message as text to copy.

use std::io::Write;
use std::path::PathBuf;

use secrecy::{ExposeSecret, SecretString};

use super::shell::{Shell, Shown};
use super::usage;
use crate::error::Result;
use crate::mail::Mail;
use crate::mail::smtp::Smtp;
use crate::mail::templates::Templates;
use crate::report::messages::DraftMessage;
use crate::report::render::Format;
use crate::report::render::text::printable;

#[derive(clap::Args)]
pub struct MailSettings {
    /// Turns on messages to customers, such as smtps://user:password@host.
    #[arg(long, global = true, env = "RIVERLEDGER_SMTP_URL", hide_env_values = true, value_name = "URL")]
    smtp_url: Option<SecretString>,
    /// Their sender, such as "Shop <help@example.com>".
    #[arg(long, global = true, env = "RIVERLEDGER_MAIL_FROM", value_name = "ADDRESS")]
    mail_from: Option<String>,
    /// A folder of templates that replace the built-in wording.
    #[arg(long, global = true, env = "RIVERLEDGER_MAIL_TEMPLATES", value_name = "FOLDER")]
    mail_templates: Option<PathBuf>,
}

impl MailSettings {
    pub fn load(&self) -> Result<Mail> {
        let templates = self.mail_templates.as_deref().map(Templates::overridden_from).transpose();
        let templates = templates.map_err(|error| usage(format!("RIVERLEDGER_MAIL_TEMPLATES: {error}")))?;
        let url = self.smtp_url.as_ref().filter(|url| !url.expose_secret().is_empty());
        Ok(Mail { templates: templates.unwrap_or_default(), smtp: url.map(|url| self.smtp(url)).transpose()? })
    }

    /// Checked here, because clap would print a value that it refuses.
    fn smtp(&self, url: &SecretString) -> Result<Smtp> {
        let from = self.mail_from.as_deref().and_then(|from| from.parse().ok()).ok_or_else(|| {
            usage("RIVERLEDGER_SMTP_URL needs a sender in RIVERLEDGER_MAIL_FROM, such as \"Shop <help@example.com>\"")
        })?;
        Smtp::new(url, from).map_err(|why| usage(format!("RIVERLEDGER_SMTP_URL: {why}")))
    }
}

pub fn draft(shell: &mut Shell, shown: Shown<DraftMessage>) -> Result<()> {
    if shown.format != Format::Text {
        return shell.ask(shown);
    }
    let draft = shell.settings.open()?.ask(shown.request)?;
    let head = draft.to.map(|to| format!("To: {to}")).into_iter().chain([format!("Subject: {}", draft.subject)]);
    let mut lines = head.chain([String::new()]).chain(draft.body.lines().map(str::to_owned));
    Ok(lines.try_for_each(|line| writeln!(shell.out, "{}", printable(&line)))?)
}
