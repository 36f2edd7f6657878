//! `user`

use std::io::{IsTerminal, stdin};

use secrecy::SecretString;

use super::shell::{Shell, WithFormat, commands};
use crate::access::users::{AddUser, DisableUser, EnableUser, LinkUser, SetPassword, SetRole, Users};
use crate::error::{Error, Result};

commands! {
    UserCommand {
        Add(WithFormat<AddUser>) => add,
        List(WithFormat<Users>) => Shell::list,
        Password(WithFormat<SetPassword>) => set_password,
        Role(WithFormat<SetRole>) => Shell::act,
        Link(WithFormat<LinkUser>) => Shell::act,
        Disable(WithFormat<DisableUser>) => Shell::act,
        Enable(WithFormat<EnableUser>) => Shell::act,
    }
}

fn add(shell: &mut Shell, WithFormat { request, format }: WithFormat<AddUser>) -> Result<()> {
    let password = if request.account.is_some() { SecretString::default() } else { password()? };
    let app = shell.settings.open_or_create()?;
    shell.show(&app, &app.perform(&shell.settings.actor(), request, password)?, format)
}

fn set_password(shell: &mut Shell, WithFormat { request, format }: WithFormat<SetPassword>) -> Result<()> {
    let app = shell.settings.open()?;
    shell.show(&app, &app.perform(&shell.settings.actor(), request, password()?)?, format)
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
