//! The console's users, without their passwords.

use diesel::prelude::*;

use super::table::row;
use super::{Listing, Slice, View, converted, narrowed};
use crate::error::Result;
use crate::input::request;
use crate::ledger::time::Time;
use crate::store::rows::{Role, User};
use crate::store::schema::users;

row! {
    UserRow { name: String, role: Role, created_at: Time, disabled_at: Option<Time> }
}

impl From<User> for UserRow {
    fn from(User { name, role, created_at, disabled_at, .. }: User) -> Self {
        Self { name, role, created_at, disabled_at }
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

    fn cursor(row: &UserRow) -> String {
        row.name.clone()
    }
}
