//! Bearer tokens. Only their hashes are stored.

use diesel::prelude::*;

use crate::app::{About, Action, ActionContext, Actor, App, Listing, Slice, View, by_number, converted};
use crate::error::{Error, ErrorKind, Result};
use crate::input::{Id, request};
use crate::ledger::{Time, hash_of};
use crate::render::row;
use crate::store::{ActionKind, Role, Token, schema::tokens};

/// 256 random bits, as text.
pub fn new_secret() -> Result<String> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).map_err(Error::internal)?;
    Ok(hex::encode(bytes))
}

/// A fast hash is enough for a secret that is too long to guess.
pub fn hash_secret(secret: &str) -> String {
    hex::encode(hash_of([secret.as_bytes()]))
}

request! {
    /// Makes an API token and prints it, this once.
    CreateToken {
        /// Recorded as the author of what the token does.
        name: Id;
        role: Role,
    }
}

impl Action for CreateToken {
    const ROLE: Role = Role::Admin;
    type Output = String;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<String> {
        let secret = format!("rl_{}", new_secret()?);
        insert_token(cx, self.name, self.role, hash_secret(&secret), None).map(|_| secret)
    }
}

/// Gives the new token's id.
pub(super) fn insert_token(
    cx: &mut ActionContext<'_, '_>,
    name: Id,
    role: Role,
    hash: String,
    signing_key: Option<String>,
) -> Result<i64> {
    let id = cx.tx.next_id::<Token>()?;
    cx.record(ActionKind::CreateToken, About::default(), format!("token {id}: {name}, {role}"), None)?;
    let token = Token { id, name: name.into(), role, hash, created_at: cx.now(), revoked_at: None, signing_key };
    cx.tx.insert([&token]).map(|()| id)
}

request! {
    /// Stops a token from working, at once and on every instance.
    RevokeToken {
        id: i64;
    }
}

impl Action for RevokeToken {
    const ROLE: Role = Role::Admin;
    type Output = TokenRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<TokenRow> {
        let found: Option<Token> = tokens::table.find(self.id).first(cx.tx.db()?).optional()?;
        let mut token = found.ok_or_else(|| Error::not_found(format!("token {}", self.id)))?;
        token.revoked_at.get_or_insert(cx.now());
        cx.tx.save([&token])?;
        cx.record(ActionKind::RevokeToken, About::default(), format!("token {}: {}", token.id, token.name), None)?;
        Ok(token.into())
    }
}

impl App {
    pub(super) fn live_token(&self, hash: &str) -> Result<Option<Token>> {
        let live = tokens::table.filter(tokens::hash.eq(hash)).filter(tokens::revoked_at.is_null());
        self.store.read(|conn| Ok(live.first(conn).optional()?))
    }

    pub fn bearer(&self, secret: &str) -> Result<Actor> {
        let token = self.live_token(&hash_secret(secret))?;
        let unknown = || Error::new(ErrorKind::Unauthorized, "the token is unknown or revoked");
        token.map(|token| Actor { name: token.name, role: token.role }).ok_or_else(unknown)
    }
}

row! {
    TokenRow { id: i64, name: String, role: Role, created_at: Time, revoked_at: Option<Time>, oauth: bool }
}

impl From<Token> for TokenRow {
    fn from(Token { id, name, role, created_at, revoked_at, signing_key, .. }: Token) -> Self {
        Self { id, name, role, created_at, revoked_at, oauth: signing_key.is_some() }
    }
}

request! {
    /// Lists API tokens.
    Tokens {}
}

impl Listing for Tokens {
    const ROLE: Role = Role::Admin;
    type Row = TokenRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<TokenRow>> {
        Ok(converted(by_number!(tokens::table.into_boxed(), tokens::id, slice, false).load::<Token>(view.conn)?))
    }
}
