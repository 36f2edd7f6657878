//! OAuth 1.0a credentials, which Magento's clients sign their requests with.

use std::time::Duration;

use diesel::prelude::*;

use super::tokens::{insert_token, new_secret};
use crate::app::{Action, ActionContext, Actor, App};
use crate::error::{Error, ErrorKind, Result};
use crate::input::{Id, request};
use crate::ledger::{Time, hash_of};
use crate::render::row;
use crate::store::schema::attempts;
use crate::store::{self, Attempts, Role};

/// How far a request's time may be from ours. Its nonce is remembered for as long as it could pass.
const TOLERANCE: Duration = Duration::from_secs(10 * 60);

request! {
    /// Makes OAuth 1.0a credentials for Magecredit's routes and prints them, this once.
    CreateOauth {
        /// Recorded as the author of what they do.
        name: Id;
        role: Role,
    }
}

row! {
    OauthCredentials {
        /// As in `token list`.
        id: i64,
        consumer_key: String,
        consumer_secret: String,
        token: String,
        token_secret: String,
    }
}

impl Action for CreateOauth {
    const ROLE: Role = Role::Admin;
    type Output = OauthCredentials;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<OauthCredentials> {
        // Magento's have 32 characters, and some clients keep no more.
        let part = || new_secret().map(|secret| secret[..32].to_owned());
        let (consumer_key, consumer_secret, token, token_secret) = (part()?, part()?, part()?, part()?);
        let signing_key = Some(format!("{consumer_secret}&{token_secret}"));
        let id = insert_token(cx, self.name, self.role, hash_pair(&consumer_key, &token), signing_key)?;
        Ok(OauthCredentials { id, consumer_key, consumer_secret, token, token_secret })
    }
}

/// No bearer token has this hash, so what a request shows cannot be used without its signature.
fn hash_pair(consumer_key: &str, token: &str) -> String {
    hex::encode(hash_of([consumer_key.as_bytes(), token.as_bytes()]))
}

/// The OAuth parameters that identify a request's sender and detect a replay.
pub struct Signed {
    pub consumer_key: String,
    pub token: String,
    pub at: Time,
    pub nonce: String,
}

pub fn refused(why: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Unauthorized, why).coded("bad_oauth")
}

impl App {
    /// `fits` says whether the request's signature is the one that a key gives.
    pub fn oauth(&self, signed: &Signed, fits: impl Fn(&str) -> bool) -> Result<Actor> {
        let (hash, now) = (hash_pair(&signed.consumer_key, &signed.token), store::now());
        let token =
            self.live_token(&hash)?.ok_or_else(|| refused("the consumer key or the token is unknown or revoked"))?;
        if !token.signing_key.as_deref().is_some_and(fits) {
            let why = "the signature does not match; behind a proxy, pass on the Host header that the client sent";
            return Err(refused(why));
        }
        if !(now.before(TOLERANCE)..=now.after(TOLERANCE)).contains(&signed.at) {
            let why = format!("oauth_timestamp is {}, more than ten minutes from this server's {now}", signed.at);
            return Err(refused(why));
        }
        let id = hex::encode(hash_of([hash.as_bytes(), &signed.at.0.to_be_bytes(), signed.nonce.as_bytes()]));
        self.store.write(|tx| {
            if attempts::table.find(&id).first::<Attempts>(tx.db()?).optional()?.is_some() {
                return Err(refused("oauth_nonce was used before; sign each request anew"));
            }
            tx.insert([&Attempts { id: id.clone(), tries: 1, until: signed.at.after(TOLERANCE * 2) }])
        })?;
        Ok(Actor { name: token.name, role: token.role })
    }
}
