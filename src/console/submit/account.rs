//! Forms for passwords, sessions and tokens.

use schemars::JsonSchema;
use secrecy::SecretString;
use serde::de::DeserializeOwned;
use serde_json::Map;

use super::form::{Entry, Sent, Submit, done, entry, key};
use crate::access::tokens::CreateToken;
use crate::access::users::{AddUser, SetPassword, check_new_password};
use crate::app::{Action, ActionContext, Task};
use crate::console::visit::{Visit, filled};
use crate::console::{links, reply::Reply};
use crate::error::{Error, ErrorKind, Result};
use crate::http::input;
use crate::store::Role;

pub const ALL: &[Entry] = &[
    entry::<AddUser>(),
    entry::<SetPassword>(),
    entry::<ChangePassword>(),
    entry::<SignOut>(),
    entry::<CreateToken>(),
];

impl Submit for AddUser {
    const NAME: &'static str = "AddUser";
    const ROLE: Role = Role::Admin;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        done(visit, &with_password::<Self>(visit)?, |user| format!("{} can now sign in.", user.get("name")))
    }
}

impl Submit for SetPassword {
    const NAME: &'static str = "SetPassword";
    /// Anyone else has to know their current one.
    const ROLE: Role = Role::Admin;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        done(visit, &with_password::<Self>(visit)?, |user| format!("{} has a new password.", user.get("name")))
    }
}

fn with_password<T: Task<Input = SecretString> + DeserializeOwned + JsonSchema>(visit: &Visit<'_>) -> Result<String> {
    let mut fields = filled(&visit.posted.fields);
    fields.retain(|(name, _)| name != "password");
    let task: T = input::read(fields, Map::new())?;
    visit.app.perform_once(&visit.actor, task, visit.posted.get("password").into(), key(visit)?)
}

/// One's own.
pub struct ChangePassword;

impl Submit for ChangePassword {
    const NAME: &'static str = "ChangePassword";
    const ROLE: Role = Role::View;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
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
}

pub struct SignOut;

impl Submit for SignOut {
    const NAME: &'static str = "SignOut";
    const ROLE: Role = Role::View;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        visit.app.sign_out(&visit.secret).map(|()| signed_out("You are signed out."))
    }
}

fn signed_out(flash: &str) -> Sent {
    Sent::Done(Reply::Redirect {
        to: links::to("login", &[]),
        flash: Some(flash.to_owned()),
        session: Some(String::new()),
    })
}

/// Keeps the secret out of the reply, which is stored for a repeat of the form.
struct Unrecorded<'a>(CreateToken, &'a mut Option<String>);

impl Action for Unrecorded<'_> {
    const ROLE: Role = <CreateToken as Action>::ROLE;
    type Output = ();

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<()> {
        cx.act(self.0).map(|secret| *self.1 = Some(secret))
    }
}

impl Submit for CreateToken {
    const NAME: &'static str = "CreateToken";
    const ROLE: Role = <Self as Action>::ROLE;

    fn submit(visit: &Visit<'_>) -> Result<Sent> {
        let (create, mut secret) = (input::read(filled(&visit.posted.fields), Map::new())?, None);
        visit.app.act_once(&visit.actor, Unrecorded(create, &mut secret), key(visit)?)?;
        secret.map(Sent::Token).ok_or_else(|| Error::conflict("that token was made already, and is shown only once"))
    }
}
