//! Which user a company account is. One person stays one name, or they could approve their own request.

use diesel::prelude::*;
use serde_json::Value;

use super::oidc::Claims;
use super::sessions::open_session;
use super::sign_in::Company;
use super::users::{end_sessions, save_user};
use crate::app::{ActionContext, Actor, App};
use crate::error::{Error, Result};
use crate::ledger::check_id;
use crate::store::{ActionKind, Role, User, schema::users};

struct Person {
    subject: String,
    /// In lower case.
    account: String,
    /// The highest that the role claim gives.
    role: Option<Role>,
    /// What a user made for them by hand may be called.
    likely_names: Vec<String>,
}

fn normalized(name: &str) -> String {
    name.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "")
}

impl Person {
    fn of(company: &Company, claims: &Claims) -> Result<Self> {
        let claim = &company.account_claim;
        let account = claims.get(claim).and_then(Value::as_str).map(|account| account.trim().to_lowercase());
        let unnamed = || Error::forbidden(format!("the company's sign-in gave no {claim} for you"));
        let account = account.filter(|account| check_id(account).is_ok()).ok_or_else(unnamed)?;
        if claim == "email" && claims.get("email_verified") == Some(&Value::Bool(false)) {
            return Err(Error::forbidden(format!("the company's sign-in has not verified {account}")));
        }
        check_id(&claims.subject).map_err(|why| Error::forbidden(format!("the account's id cannot be kept: {why}")))?;
        let given = company.role_claim.as_ref().and_then(|claim| claims.get(claim));
        let values = given.map_or(&[][..], |given| given.as_array().map_or(std::slice::from_ref(given), Vec::as_slice));
        let roles = company.roles.iter().filter(|(value, _)| values.iter().any(|given| given == value.as_str()));
        let others =
            ["preferred_username", "name", "given_name"].into_iter().filter_map(|name| claims.get(name)?.as_str());
        let likely_names = others.chain(account.split('@').next()).map(normalized).collect();
        Ok(Self { subject: claims.subject.clone(), role: roles.map(|(_, role)| *role).max(), account, likely_names })
    }

    /// By the provider's lasting id, else by the account that an admin named.
    fn among(&self, all: &[User]) -> Result<Option<User>> {
        let Self { subject, account, .. } = self;
        let known = all.iter().find(|user| user.subject.as_ref() == Some(subject));
        let linked = || all.iter().find(|user| user.account.as_ref() == Some(account));
        let named = || all.iter().find(|user| user.name.to_lowercase() == *account);
        let Some(user) = known.or_else(linked).or_else(named) else { return Ok(None) };
        let is_anothers = user.subject.is_some() || user.account.as_ref().is_some_and(|own| own != account);
        if known.is_none() && is_anothers {
            let why =
                format!("{account} is the name of a user with another company account; an admin can link it anew");
            return Err(Error::forbidden(why));
        }
        Ok(Some(user.clone()))
    }

    fn new_user(&self, cx: &ActionContext<'_, '_>, all: &[User]) -> Result<User> {
        let role = self.role.ok_or_else(|| self.no_access())?;
        if all.iter().any(|user| user.account.is_none() && self.likely_names.contains(&normalized(&user.name))) {
            let account = &self.account;
            let why =
                format!("{account} looks like a user who is already here; ask an admin to link the two, or to add you");
            return Err(Error::forbidden(why));
        }
        Ok(User::new(self.account.clone(), role, cx.now()))
    }

    fn no_access(&self) -> Error {
        Error::forbidden(format!("{} has no access to this ledger; ask an admin", self.account))
    }

    /// Gives the user's name and their session's secret. `None` if they lost access, which ends their sessions.
    fn admit(&self, cx: &mut ActionContext<'_, '_>) -> Result<Option<(String, String)>> {
        let all: Vec<User> = users::table.load(cx.tx.db()?)?;
        let found = self.among(&all)?;
        let before = found.as_ref().map(|user| (user.role, user.subject.is_some()));
        let mut user = found.map_or_else(|| self.new_user(cx, &all), Ok)?;
        if user.disabled_at.is_some() || (self.role.is_none() && user.role_claimed_at.is_some()) {
            return end_sessions(cx, &user).map(|()| None);
        }
        user.subject = Some(self.subject.clone());
        user.account.get_or_insert_with(|| self.account.clone());
        if let Some(role) = self.role {
            (user.role, user.role_claimed_at) = (role, Some(cx.now()));
        }
        let secret = open_session(cx.tx, &user.name)?;
        cx.tx.save([&user])?;
        let change = match before {
            None => Some(ActionKind::AddUser),
            Some((role, _)) if role != user.role => Some(ActionKind::SetRole),
            Some((_, was_linked)) => (!was_linked).then_some(ActionKind::LinkUser),
        };
        let name = user.name.clone();
        change.map(|action| save_user(cx, user, action)).transpose()?;
        Ok(Some((name, secret)))
    }
}

impl App {
    /// Gives the user's name and the new session's secret.
    pub fn sign_in_as(&self, company: &Company, claims: &Claims) -> Result<(String, String)> {
        let person = Person::of(company, claims)?;
        let provider = Actor { name: "company sign-in".to_owned(), role: Role::Admin };
        self.write_as(&provider, |cx| person.admit(cx))?.ok_or_else(|| person.no_access())
    }
}
