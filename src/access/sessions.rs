//! Signing in to the console. Sessions and the count of wrong passwords are stored, so every instance agrees.

use std::time::Duration;

use argon2::Argon2;
use argon2::password_hash::{self, PasswordHasher, PasswordVerifier};
use diesel::prelude::*;

use super::tokens::{hash_secret, new_secret};
use super::users::{find, forget_attempts};
use crate::app::{Actor, App};
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::{Time, check_id};
use crate::store::schema::{attempts, previews, sessions};
use crate::store::{self, Attempts, Connection, Session, User, WriteTx};

pub const SESSION_LIFE: Duration = Duration::from_secs(12 * 60 * 60);
const TRIES: i64 = 5;
/// How long a wrong password counts against its name.
const LOCK_OUT: Duration = Duration::from_secs(15 * 60);

impl App {
    /// Gives the new session's secret.
    pub fn sign_in(&self, name: &str, password: &str) -> Result<String> {
        let checked = self.check_password(name, password)?;
        self.store.write(|tx| {
            // The user may have been disabled, or given a new password, while the old one was checked.
            find(tx.db()?, name)?
                .filter(|user| user.password_hash == checked.password_hash && user.disabled_at.is_none())
                .ok_or_else(wrong)?;
            forget_attempts(tx.db()?, name)?;
            open_session(tx, name)
        })
    }

    /// An unknown name takes the same time, gets the same answer and is locked out in the same way.
    pub fn check_password(&self, name: &str, password: &str) -> Result<User> {
        check_id(name).map_err(|_| wrong())?;
        // A name that is locked out costs no write.
        let user = self.store.read(|conn| next_attempt(conn, name, store::now()).and_then(|_| find(conn, name)))?;
        // Counted before it is checked, so that racing instances get no extra tries.
        self.store.write(|tx| {
            let now = tx.now();
            let counted = next_attempt(tx.db()?, name, now)?;
            tx.save([&counted])
        })?;
        let Some(user) = user.filter(|user| user.disabled_at.is_none() && !user.password_hash.is_empty()) else {
            Argon2::default().hash_password(password.as_bytes()).map_err(Error::internal)?;
            return Err(wrong());
        };
        match Argon2::default().verify_password(password.as_bytes(), user.password_hash.as_str()) {
            Ok(()) => Ok(user),
            Err(password_hash::Error::PasswordInvalid) => Err(wrong()),
            Err(error) => Err(Error::internal(format!("the stored password of {name:?}: {error}"))),
        }
    }

    /// The user of a live session, with the role that they have now.
    pub fn signed_in(&self, secret: &str) -> Result<Option<Actor>> {
        let live = sessions::table.find(hash_secret(secret)).filter(sessions::until.gt(store::now().0));
        let user = self.store.read(|conn| match live.first::<Session>(conn).optional()? {
            Some(session) => find(conn, &session.user_name),
            None => Ok(None),
        })?;
        Ok(user.map(|User { name, role, .. }| Actor { name, role }))
    }

    pub fn sign_out(&self, secret: &str) -> Result<()> {
        let session = sessions::table.find(hash_secret(secret));
        self.store.write(|tx| Ok(diesel::delete(session).execute(tx.db()?).map(drop)?))
    }
}

pub fn remove_lapsed(conn: &mut Connection, now: Time) -> Result<()> {
    diesel::delete(sessions::table.filter(sessions::until.le(now.0))).execute(conn)?;
    diesel::delete(attempts::table.filter(attempts::until.le(now.0))).execute(conn)?;
    diesel::delete(previews::table.filter(previews::until.le(now.0))).execute(conn)?;
    Ok(())
}

/// Gives its secret.
pub(super) fn open_session(tx: &mut WriteTx<'_>, name: &str) -> Result<String> {
    let (secret, until) = (new_secret()?, tx.now().after(SESSION_LIFE));
    tx.insert([&Session { id: hash_secret(&secret), user_name: name.to_owned(), until }])?;
    Ok(secret)
}

fn next_attempt(conn: &mut Connection, name: &str, now: Time) -> Result<Attempts> {
    let id = hash_secret(name);
    let earlier: Option<Attempts> =
        attempts::table.find(&id).filter(attempts::until.gt(now.0)).first(conn).optional()?;
    let tries = earlier.map_or(0, |earlier| earlier.tries) + 1;
    if tries > TRIES {
        let minutes = LOCK_OUT.as_secs() / 60;
        let message = format!("too many wrong passwords; wait {minutes} minutes, or ask an admin for a new one");
        return Err(Error::new(ErrorKind::TooManyRequests, message));
    }
    Ok(Attempts { id, tries, until: now.after(LOCK_OUT) })
}

fn wrong() -> Error {
    Error::new(ErrorKind::Unauthorized, "the name or the password is wrong")
}
