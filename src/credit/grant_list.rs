//! Grants, the queue for approval among them.

use diesel::prelude::*;

use crate::app::{Listing, Slice, View, by_number, converted, narrowed};
use crate::error::Result;
use crate::input::{Id, request};
use crate::ledger::{Currency, Grant, GrantStatus, Money, Origin, Time};
use crate::render::row;
use crate::store::schema::grants;

row! {
    GrantRow {
        id: i64,
        upstream_id: String,
        status: GrantStatus,
        /// After any edits; not what is left of it.
        amount: Money,
        currency: Currency,
        issued_at: Time,
        expires_at: Option<Time>,
        requested_by: String,
        reason: Option<String>;
        decided_by: Option<String>,
        /// `grant`, `import`, `transfer_in`, `write_off` or `recovery`.
        origin: Origin,
    }
}

impl From<Grant> for GrantRow {
    fn from(grant: Grant) -> Self {
        let (amount, expires_at) = (grant.currency.of(grant.current_amount()), grant.current_expiry());
        let Grant { id, line_id, currency, status, issued_at, note, requested_by, decided_by, origin, .. } = grant;
        Self {
            id,
            upstream_id: line_id,
            status,
            amount,
            currency,
            issued_at,
            expires_at,
            requested_by,
            reason: note,
            decided_by,
            origin,
        }
    }
}

request! {
    /// Lists grants, oldest first. The pending ones wait for approval.
    #[derive(Default)]
    Grants {
        status: Option<GrantStatus>,
        #[arg(long = "line")]
        upstream_id: Option<Id>,
    }
}

impl Listing for Grants {
    type Row = GrantRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<GrantRow>> {
        let query = narrowed!(grants,
            status = self.status => grants::status.eq(status.as_str()),
            id = self.upstream_id.as_deref() => grants::line_id.eq(id),
        );
        Ok(converted(by_number!(query, grants::id, slice, false).load::<Grant>(view.conn)?))
    }
}
