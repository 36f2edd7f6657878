//! Forms for passwords, sessions and tokens.

use secrecy::SecretString;
use serde_json::Map;

use super::form::{Sent, forms, key};
use crate::access::tokens::CreateToken;
use crate::access::users::{AddUser, SetPassword, check_new_password};
use crate::app::{Action, Task};
use crate::console::visit::{Visit, filled};
use crate::console::{links, reply::Reply};
use crate::error::{Error, ErrorKind, Result};
use crate::http::input::{self, Request};
use crate::store::Role;

forms! {
    AddUser: Role::Admin => |visit| with_password::<AddUser>(visit, |user| format!("{} can now sign in.", user.name)),
    // Other roles use `ChangePassword`, which asks for the current password.
    SetPassword: Role::Admin => |visit| {
        with_password::<SetPassword>(visit, |user| format!("{} has a new password.", user.name))
    },
    ChangePassword: Role::View => change_password,
    SignOut: Role::View => sign_out,
    CreateToken: <CreateToken as Action>::ROLE => create_token,
}

fn with_password<T: Task<Input = SecretString> + Request>(
    visit: &Visit<'_>,
    flash: fn(T::Output) -> String,
) -> Result<Sent> {
    let mut fields = filled(&visit.posted.fields);
    fields.retain(|(name, _)| name != "password");
    let task: T = input::read(fields, Map::new())?;
    visit.perform(task, visit.posted.get("password").into(), flash)
}

/// Changes the signed-in user's own password.
pub struct ChangePassword;

fn change_password(visit: &Visit<'_>) -> Result<Sent> {
    let Visit { app, methods, actor, posted, .. } = visit;
    methods.require_passwords()?;
    if posted.get("password").is_empty() || posted.get("password") != posted.get("again") {
        return Err(Error::invalid("again", "type the new password twice, the same both times"));
    }
    // Before the current one is checked, which counts toward a lock-out.
    check_new_password(posted.get("password"))?;
    app.check_password(&actor.name, posted.get("current")).map_err(|error| match error.kind {
        ErrorKind::Unauthorized => Error::invalid("current", "it is wrong"),
        _ => error,
    })?;
    let own = SetPassword { name: actor.name.parse().map_err(Error::internal)? };
    app.perform(actor, own, posted.get("password").into())?;
    Ok(signed_out("Your password is changed. Sign in with the new one."))
}

pub struct SignOut;

fn sign_out(visit: &Visit<'_>) -> Result<Sent> {
    visit.app.sign_out(&visit.secret).map(|()| signed_out("You are signed out."))
}

fn signed_out(flash: &str) -> Sent {
    let to = links::to("login", &[]);
    Sent::Done(Reply::Redirect { to, flash: Some(flash.to_owned()), session: Some(String::new()) })
}

fn create_token(visit: &Visit<'_>) -> Result<Sent> {
    let (create, mut secret) = (visit.sent::<CreateToken>()?, None);
    // The secret stays out of the reply, which is stored.
    visit.app.write_once(&visit.actor, key(visit)?, |cx| cx.act(create).map(|made| secret = Some(made)))?;
    secret.map(Sent::Token).ok_or_else(|| Error::conflict("that token was made already, and is shown only once"))
}
