//! The console's users. Passwords are hashed before the write lock is taken.

use argon2::Argon2;
use argon2::password_hash::PasswordHasher;
use diesel::prelude::*;
use secrecy::{ExposeSecret, SecretString};

use super::tokens::hash_secret;
use crate::app::{About, Action, ActionContext, Actor, App, Listing, Slice, Task, View, converted, narrowed};
use crate::error::{Error, Result};
use crate::input::{Id, request};
use crate::ledger::Time;
use crate::render::row;
use crate::store::schema::{attempts, sessions, users};
use crate::store::{ActionKind, Connection, Role, User};

pub const SHORTEST_PASSWORD: usize = 8;
const LONGEST_PASSWORD: usize = 256;

request! {
    /// Adds a console user. The password comes from a prompt, or from standard input.
    AddUser {
        /// Recorded as the author of what they do.
        name: Id;
        role: Role,
        /// Their company account, such as ann@example.com. They then need no password.
        account: Option<Id>,
    }
}

impl Task for AddUser {
    const ROLE: Role = Role::Admin;
    type Output = UserRow;
    type Input = SecretString;

    fn run(self, app: &App, actor: &Actor, password: SecretString) -> Result<UserRow> {
        if self.name.trim() != &*self.name {
            return Err(Error::invalid("name", "it cannot begin or end with a space"));
        }
        let needs_none = self.account.is_some() && password.expose_secret().is_empty();
        let password_hash = if needs_none { String::new() } else { hash_password(&password)? };
        app.write_as(actor, |cx| {
            if find(cx.tx.db()?, &self.name)?.is_some() {
                return Err(Error::conflict(format!("user {:?} already exists", &*self.name)));
            }
            let account = free_account(cx, &self.name, self.account)?;
            let user = User { password_hash, account, ..User::new(self.name.into(), self.role, cx.now()) };
            save_user(cx, user, ActionKind::AddUser)
        })
    }
}

request! {
    /// Sets a user's password, which signs them out everywhere and lifts a lock-out.
    SetPassword { name: Id; }
}

impl Task for SetPassword {
    const ROLE: Role = Role::View;
    type Output = UserRow;
    type Input = SecretString;

    fn run(self, app: &App, actor: &Actor, password: SecretString) -> Result<UserRow> {
        if actor.name != *self.name {
            actor.require(Role::Admin)?;
        }
        let password_hash = hash_password(&password)?;
        app.write_as(actor, |cx| {
            let user = User { password_hash, ..known(cx, &self.name)? };
            end_sessions(cx, &user)?;
            forget_attempts(cx.tx.db()?, &user.name)?;
            save_user(cx, user, ActionKind::SetPassword)
        })
    }
}

request! {
    /// Says which company account a user is, so that they keep their name. It signs them out everywhere.
    LinkUser {
        name: Id,
        /// Such as ann@example.com. Without one, the link is removed.
        account: Option<Id>;
    }
}

impl Action for LinkUser {
    const ROLE: Role = Role::Admin;
    type Output = UserRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<UserRow> {
        let account = free_account(cx, &self.name, self.account)?;
        let user = User { account, subject: None, ..known(cx, &self.name)? };
        end_sessions(cx, &user)?;
        save_user(cx, user, ActionKind::LinkUser)
    }
}

/// In lower case, if it is nobody else's.
fn free_account(cx: &mut ActionContext<'_, '_>, name: &str, account: Option<Id>) -> Result<Option<String>> {
    let Some(account) = account.map(|account| account.trim().to_lowercase()) else { return Ok(None) };
    let others = users::table.filter(users::account.eq(&account).and(users::name.ne(name)));
    match others.first::<User>(cx.tx.db()?).optional()? {
        Some(other) => Err(Error::conflict(format!("{account} is already the account of user {:?}", other.name))),
        None => Ok(Some(account)),
    }
}

request! {
    /// Signs a user out everywhere, and keeps them out.
    DisableUser { name: Id; }
}

impl Action for DisableUser {
    const ROLE: Role = Role::Admin;
    type Output = UserRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<UserRow> {
        let mut user = known(cx, &self.name)?;
        user.disabled_at.get_or_insert(cx.now());
        end_sessions(cx, &user)?;
        save_user(cx, user, ActionKind::DisableUser)
    }
}

request! {
    /// Lets a disabled user sign in again.
    EnableUser { name: Id; }
}

impl Action for EnableUser {
    const ROLE: Role = Role::Admin;
    type Output = UserRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<UserRow> {
        let user = User { disabled_at: None, ..known(cx, &self.name)? };
        save_user(cx, user, ActionKind::EnableUser)
    }
}

request! {
    /// Changes a user's role, from their next page on.
    SetRole { name: Id, role: Role; }
}

impl Action for SetRole {
    const ROLE: Role = Role::Admin;
    type Output = UserRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<UserRow> {
        let user = User { role: self.role, role_claimed_at: None, ..known(cx, &self.name)? };
        save_user(cx, user, ActionKind::SetRole)
    }
}

impl User {
    /// With no way to sign in yet.
    pub(super) fn new(name: String, role: Role, created_at: Time) -> Self {
        let (password_hash, account, subject) = (String::new(), None, None);
        Self { name, role, password_hash, created_at, disabled_at: None, account, subject, role_claimed_at: None }
    }
}

pub fn check_new_password(password: &str) -> Result<()> {
    if !(SHORTEST_PASSWORD..=LONGEST_PASSWORD).contains(&password.chars().count()) {
        let rule = format!("it must have from {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters");
        return Err(Error::invalid("password", rule));
    }
    Ok(())
}

fn hash_password(password: &SecretString) -> Result<String> {
    let password = password.expose_secret();
    check_new_password(password)?;
    Ok(Argon2::default().hash_password(password.as_bytes()).map_err(Error::internal)?.to_string())
}

pub fn find(conn: &mut Connection, name: &str) -> Result<Option<User>> {
    Ok(users::table.find(name).first(conn).optional()?)
}

pub fn forget_attempts(conn: &mut Connection, name: &str) -> Result<()> {
    Ok(diesel::delete(attempts::table.find(hash_secret(name))).execute(conn).map(drop)?)
}

fn known(cx: &mut ActionContext<'_, '_>, name: &str) -> Result<User> {
    find(cx.tx.db()?, name)?.ok_or_else(|| Error::not_found(format!("user {name:?}")))
}

pub(super) fn end_sessions(cx: &mut ActionContext<'_, '_>, user: &User) -> Result<()> {
    Ok(diesel::delete(sessions::table.filter(sessions::user_name.eq(&user.name))).execute(cx.tx.db()?).map(drop)?)
}

pub(super) fn save_user(cx: &mut ActionContext<'_, '_>, user: User, action: ActionKind) -> Result<UserRow> {
    cx.tx.save([&user])?;
    let account = user.account.as_ref().map(|account| format!(", account {account}")).unwrap_or_default();
    cx.record(action, About::default(), format!("user {}, {}{account}", user.name, user.role), None)?;
    Ok(user.into())
}

row! {
    UserRow {
        name: String,
        role: Role,
        created_at: Time,
        disabled_at: Option<Time>,
        /// At the company's sign-in.
        account: Option<String>;
        has_password: bool,
        /// The company's sign-in gave the role, and can take it away.
        role_is_claimed: bool,
    }
}

impl From<User> for UserRow {
    fn from(user: User) -> Self {
        let (has_password, role_is_claimed) = (!user.password_hash.is_empty(), user.role_claimed_at.is_some());
        let User { name, role, created_at, disabled_at, account, .. } = user;
        Self { name, role, created_at, disabled_at, account, has_password, role_is_claimed }
    }
}

request! {
    /// Lists the console's users.
    Users {}
}

impl Listing for Users {
    const ROLE: Role = Role::Admin;
    type Row = UserRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<UserRow>> {
        let query = narrowed!(users, after = slice.after => users::name.gt(after));
        Ok(converted(query.order(users::name).limit(slice.limit).load::<User>(view.conn)?))
    }
}
