//! API tokens, without their secrets.

use diesel::prelude::*;

use super::table::row;
use super::{Listing, Slice, View, by_number, converted};
use crate::error::Result;
use crate::input::request;
use crate::ledger::time::Time;
use crate::store::rows::{Role, Token};
use crate::store::schema::tokens;

row! {
    TokenRow { id: i64, name: String, role: Role, created_at: Time, revoked_at: Option<Time> }
}

impl From<Token> for TokenRow {
    fn from(Token { id, name, role, created_at, revoked_at, .. }: Token) -> Self {
        Self { id, name, role, created_at, revoked_at }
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

    fn cursor(row: &TokenRow) -> String {
        row.id.to_string()
    }
}
