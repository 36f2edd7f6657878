//! Finding the form that was posted.

use subtle::ConstantTimeEq;

use super::form::Sent;
use super::{account, actions, reviewed, tasks};
use crate::console::visit::Visit;
use crate::error::{Error, Result};

pub fn check_token(visit: &Visit<'_>) -> Result<()> {
    let is_right = visit.posted.get("_csrf").as_bytes().ct_eq(visit.csrf_token().as_bytes());
    if is_right.into() { Ok(()) } else { Err(Error::forbidden("this form is out of date; open its page again")) }
}

pub fn run(visit: &Visit<'_>) -> Result<Sent> {
    let wanted = visit.posted.get("_action");
    let mut forms = [actions::ALL, reviewed::ALL, tasks::ALL, account::ALL].into_iter().flatten();
    let found = forms.find(|(name, ..)| *name == wanted);
    let (_, role, submit) = found.ok_or_else(|| Error::bad_request("there is no such form"))?;
    visit.actor.require(*role)?;
    if visit.posted.has("_back") {
        return Ok(Sent::Back);
    }
    submit(visit).map_err(|error| match error.code {
        "key_reused" => {
            Error::conflict("this form was already sent, with other values; send it again to do this as well")
        }
        _ => error,
    })
}
