//! `user`

use std::io::{IsTerminal, stdin};

use secrecy::SecretString;

use super::shell::{Shell, WithFormat};
use crate::access::users::{AddUser, DisableUser, EnableUser, LinkUser, SetPassword, SetRole, Users};
use crate::error::{Error, Result};

#[derive(clap::Subcommand)]
pub enum UserCommand {
    Add(WithFormat<AddUser>),
    List(WithFormat<Users>),
    Password(WithFormat<SetPassword>),
    Role(WithFormat<SetRole>),
    Link(WithFormat<LinkUser>),
    Disable(WithFormat<DisableUser>),
    Enable(WithFormat<EnableUser>),
}

impl UserCommand {
    pub fn run(self, shell: &mut Shell) -> Result<()> {
        let actor = shell.settings.actor();
        match self {
            Self::Add(WithFormat { request, format }) => {
                let password = if request.account.is_some() { SecretString::default() } else { password()? };
                let app = shell.settings.open_or_create()?;
                shell.show(&app, &app.perform(&actor, request, password)?, format)
            }
            Self::Password(WithFormat { request, format }) => {
                let app = shell.settings.open()?;
                shell.show(&app, &app.perform(&actor, request, password()?)?, format)
            }
            Self::List(shown) => shell.list(shown),
            Self::Role(shown) => shell.act(shown),
            Self::Link(shown) => shell.act(shown),
            Self::Disable(shown) => shell.act(shown),
            Self::Enable(shown) => shell.act(shown),
        }
    }
}

/// Never a flag, which other users of the machine could read.
fn password() -> Result<SecretString> {
    if !stdin().is_terminal() {
        let missing = || Error::invalid("password", "give it as the first line of standard input");
        return Ok(stdin().lines().next().ok_or_else(missing)??.into());
    }
    let password = rpassword::prompt_password("Password: ")?;
    if rpassword::prompt_password("Password again: ")? != password {
        return Err(Error::invalid("password", "the two differ"));
    }
    Ok(password.into())
}
