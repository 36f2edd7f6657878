//! The mail settings, and filling in a template.

use super::language::Language;
use super::smtp::Smtp;
use super::templates::{Letter, Templates};
use super::variables::Variables;
use crate::error::{Error, Result};
use crate::ledger::Topic;

/// By default it has the built-in wording, and sends nothing.
#[derive(Debug, Clone, Default)]
pub struct Mail {
    pub templates: Templates,
    pub smtp: Option<Smtp>,
}

impl Mail {
    pub fn require_sending(&self) -> Result<()> {
        let off = || Error::conflict("sending is off: set RIVERLEDGER_SMTP_URL and RIVERLEDGER_MAIL_FROM");
        self.smtp.as_ref().map(|_| ()).ok_or_else(|| off().coded("sending_off"))
    }

    pub fn write(&self, topic: Topic, language: Language, variables: Variables) -> Result<Letter> {
        let shop = self.smtp.as_ref().and_then(Smtp::sender_name).unwrap_or_default().to_owned();
        self.templates.render(topic, language, &Variables { shop, ..variables })
    }
}
