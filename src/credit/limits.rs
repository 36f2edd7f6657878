//! The amount above which credit needs a second person.

use diesel::prelude::*;

use crate::app::{About, Action, ActionContext, Listing, Slice, View, converted};
use crate::error::{Error, Result};
use crate::input::{Amount, request};
use crate::ledger::{Currency, Grant, Minor, Money, caution};
use crate::render::row;
use crate::store::rows::Limit;
use crate::store::schema::{grants, limits};
use crate::store::{ActionKind, Connection, Role};

row! {
    LimitRow {
        currency: Currency,
        /// Null once it is lifted.
        amount: Option<Money>,
    }
}

impl From<Limit> for LimitRow {
    fn from(Limit { currency, amount }: Limit) -> Self {
        Self { currency, amount: Some(currency.of(amount)) }
    }
}

request! {
    /// Lists the most that one person may give a line in 24 hours, for each currency that has a limit.
    Limits {}
}

impl Listing for Limits {
    type Row = LimitRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<LimitRow>> {
        let rest = limits::table.filter(limits::currency.gt(slice.after.unwrap_or_default()));
        Ok(converted(rest.order(limits::currency).limit(slice.limit).load::<Limit>(view.conn)?))
    }
}

request! {
    /// Sets the most that one person may give a line in 24 hours. More waits for someone else's approval.
    SetLimit {
        currency: Currency,
        /// With 0, all credit needs a second person.
        amount: Amount;
    }
}

impl Action for SetLimit {
    const ROLE: Role = Role::Admin;
    type Output = LimitRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<LimitRow> {
        let limit = Limit { currency: self.currency, amount: self.amount.minor(self.currency, "amount")? };
        cx.tx.save([&limit])?;
        cx.record(ActionKind::SetLimit, About::default(), self.currency.of(limit.amount).to_string(), None)?;
        Ok(limit.into())
    }
}

request! {
    /// Lets one person give any amount in a currency again.
    LiftLimit { currency: Currency; }
}

impl Action for LiftLimit {
    const ROLE: Role = Role::Admin;
    type Output = LimitRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<LimitRow> {
        let Self { currency } = self;
        let was = limit(cx.tx.db()?, currency)?.ok_or_else(|| Error::not_found(format!("limit in {currency}")))?;
        diesel::delete(limits::table.find(currency.code())).execute(cx.tx.db()?)?;
        cx.record(ActionKind::LiftLimit, About::default(), was.to_string(), None)?;
        Ok(LimitRow { currency, amount: None })
    }
}

pub fn limit(conn: &mut Connection, currency: Currency) -> Result<Option<Money>> {
    let amount = limits::table.find(currency.code()).select(limits::amount).first(conn).optional()?;
    Ok(amount.map(|amount| currency.of(amount)))
}

/// For credit that cannot wait as a request.
pub fn above(limit: Money, what: &str, advice: &str) -> Error {
    let message = format!("{what} is above the {limit} that one person may give a line in 24 hours; {advice}");
    Error::conflict(message).coded("needs_second_person")
}

impl ActionContext<'_, '_> {
    /// The limit, if the actor would pass it by giving the line so much more.
    pub fn limit_passed(&mut self, line_id: &str, currency: Currency, more: Minor) -> Result<Option<Money>> {
        let Some(limit) = limit(self.tx.db()?, currency)?.filter(|_| more > 0) else { return Ok(None) };
        let own: Vec<Grant> = grants::table.filter(grants::line_id.eq(line_id)).load(self.tx.db()?)?;
        let given = caution::given_alone(&own, &self.actor.name, self.now());
        Ok((given.saturating_add(more) > limit.minor).then_some(limit))
    }
}
