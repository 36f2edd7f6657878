//! Magecredit's REST API: every value is text, and amounts have four decimals.

use std::num::NonZeroU32;

use diesel::prelude::*;
use diesel::sql_types::Bool;
use jiff::tz::TimeZone;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::customer::{about_customer, id_of, reason};
use crate::app::{Action, ActionContext, Listing, Query, View};
use crate::credit::{AddCredit, DEFAULT_WEBSITE, DebitLine, EntryRow, History, LineSelector, limits};
use crate::error::Result;
use crate::follow_up::notified;
use crate::input::{Amount, Id, Note};
use crate::ledger::{Currency, Kind, Line, Money, Origin, string_enum};
use crate::store::{Connection, Role, load, schema::lines};

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "MagecreditRow")]
pub struct Row {
    /// Null until the customer has a line.
    balance_id: Option<String>,
    customer_id: Option<String>,
    website_id: String,
    amount: String,
    base_currency_code: Currency,
}

impl Row {
    fn of(line: Line) -> Self {
        Self {
            balance_id: Some(line.number.to_string()),
            customer_id: line.customer_id,
            website_id: line.website_id.unwrap_or_else(|| DEFAULT_WEBSITE.to_owned()),
            amount: four_decimals(line.currency.of(line.balance)),
            base_currency_code: line.currency,
        }
    }
}

fn four_decimals(money: Money) -> String {
    format!("{:.4}", money.decimal())
}

/// Magento's size of a page, where `page` comes without `limit`.
const USUAL_PAGE: NonZeroU32 = NonZeroU32::MIN.saturating_add(9);

/// The offset and the limit. With neither parameter, all rows are listed.
fn window(limit: Option<NonZeroU32>, page: Option<NonZeroU32>) -> (i64, i64) {
    let Some(limit) = limit.or(page.map(|_| USUAL_PAGE)).map(|limit| i64::from(limit.get())) else {
        return (0, i64::MAX);
    };
    (page.map_or(0, |page| i64::from(page.get() - 1).saturating_mul(limit)), limit)
}

/// No website means the first. While none of the customer's lines has a website, a new line gets none either.
fn on_website<'a>(
    selector: LineSelector<'a>,
    given: Option<&'a str>,
    conn: &mut Connection,
) -> Result<LineSelector<'a>> {
    let lines = load::lines_of_customers(conn, &Vec::from_iter(selector.customer_id.map(str::to_owned)))?;
    let first = lines.iter().any(|line| line.website_id.is_some()).then_some(DEFAULT_WEBSITE);
    Ok(LineSelector { website_id: given.or(first), ..selector })
}

/// Magecredit: lists every balance that belongs to a customer.
#[derive(Deserialize, JsonSchema)]
pub struct MagecreditBalances {
    website_id: Option<Id>,
    limit: Option<NonZeroU32>,
    /// From 1.
    page: Option<NonZeroU32>,
}

impl Query for MagecreditBalances {
    type Output = Vec<Row>;

    fn fetch(self, view: &mut View<'_>) -> Result<Vec<Row>> {
        let mut owned = lines::table.filter(lines::customer_id.is_not_null()).into_boxed();
        if let Some(id) = self.website_id.as_deref() {
            let unset = lines::website_id.is_null().and((id == DEFAULT_WEBSITE).into_sql::<Bool>());
            owned = owned.filter(lines::website_id.eq(id).or(unset));
        }
        let (offset, limit) = window(self.limit, self.page);
        let page: Vec<Line> = owned.order(lines::number).offset(offset).limit(limit).load(view.conn)?;
        Ok(page.into_iter().map(Row::of).collect())
    }
}

about_customer! {
    /// Magecredit: gives a customer's balance.
    MagecreditBalance { website_id: Option<Id> }
}

impl Query for MagecreditBalance {
    type Output = Row;

    fn fetch(self, view: &mut View<'_>) -> Result<Row> {
        let selector = on_website(self.selector(), self.website_id.as_deref(), view.conn)?;
        Ok(match selector.find(view.conn)? {
            Some(line) => Row::of(line),
            None => Row { balance_id: None, ..Row::of(selector.blank(view.settings.default_currency)) },
        })
    }
}

string_enum! {
    #[derive(Default)]
    MagecreditAction { Add, Subtract, #[default] Update }
}

about_customer! {
    /// Magecredit: adds to a customer's balance, subtracts from it, or sets it.
    #[serde(deny_unknown_fields)]
    MagecreditUpdate {
        amount: Amount,
        action: Option<MagecreditAction>,
        website_id: Option<Id>,
        /// Recorded as the reason.
        comment: Option<Note>,
    }
}

impl Action for MagecreditUpdate {
    const ROLE: Role = Role::Process;
    const NAMES_ITSELF: bool = false;
    type Output = Row;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Row> {
        let selector = on_website(self.selector(), self.website_id.as_deref(), cx.tx.db()?)?;
        let line = cx.line_or_new(selector)?;
        let (given, action) = (self.amount.minor(line.currency, "amount")?, self.action.unwrap_or_default());
        let change = match action {
            MagecreditAction::Add => given,
            MagecreditAction::Subtract => -given,
            MagecreditAction::Update => given - line.balance,
        };
        let (upstream_id, amount) = (id_of(&line)?, line.currency.of(change).into());
        let reason = reason(self.comment, &format!("Magecredit {action}"))?;
        // Magecredit's reply has no way to say that credit waits for approval.
        if let Some(limit) = cx.limit_passed(&line.id, line.currency, change)? {
            return Err(limits::above(limit, "that", "request it under /api/v1/grants or in the console"));
        }
        if change > 0 {
            cx.act(AddCredit::to(upstream_id, amount, reason))?;
        } else if change < 0 {
            cx.act(DebitLine { amount, upstream_id, reason })?;
        }
        cx.tx.line(&line.id).map(Row::of)
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "MagecreditChange")]
pub struct Change {
    history_id: String,
    balance_id: String,
    /// In UTC.
    updated_at: String,
    /// 1 updated, 2 created, 3 used, 4 refunded, 5 reverted, 6 imported.
    action: &'static str,
    balance_amount: String,
    balance_delta: String,
    additional_info: String,
    is_customer_notified: &'static str,
}

about_customer! {
    /// Magecredit: lists the changes to a customer's balance, newest first.
    MagecreditHistory { website_id: Option<Id>, limit: Option<NonZeroU32>, page: Option<NonZeroU32> }
}

impl Query for MagecreditHistory {
    type Output = Vec<Change>;

    fn fetch(self, view: &mut View<'_>) -> Result<Vec<Change>> {
        let selector = on_website(self.selector(), self.website_id.as_deref(), view.conn)?;
        let Some(line) = selector.find(view.conn)? else { return Ok(Vec::new()) };
        let entries =
            History { upstream_id: Some(id_of(&line)?), newest_first: true, ..History::default() }.all(view)?;
        let first = entries.last().map(|entry| entry.entry);
        let told = notified(view.conn, &entries.iter().filter_map(issued_grant).collect::<Vec<_>>())?;
        let change = |entry: &EntryRow| Change {
            history_id: entry.entry.to_string(),
            balance_id: line.number.to_string(),
            updated_at: entry.recorded_at.in_zone(&TimeZone::UTC).strftime("%Y-%m-%d %H:%M:%S").to_string(),
            action: action_code(entry, Some(entry.entry) == first),
            balance_amount: four_decimals(entry.balance),
            balance_delta: four_decimals(entry.amount),
            additional_info: match (&entry.order_id, entry.kind) {
                (Some(order_id), _) => format!("Order #{order_id}"),
                (None, Kind::Expiry) => "Expired.".to_owned(),
                (None, _) => format!("By admin: {}.", entry.author.as_deref().unwrap_or_default()),
            },
            is_customer_notified: if issued_grant(entry).is_some_and(|id| told.contains(&id)) { "1" } else { "0" },
        };
        let (offset, limit) = window(self.limit, self.page);
        let [offset, limit] = [offset, limit].map(|count| usize::try_from(count).unwrap_or(usize::MAX));
        Ok(entries.iter().skip(offset).take(limit).map(change).collect())
    }
}

fn issued_grant(entry: &EntryRow) -> Option<i64> {
    entry.reference.parse().ok().filter(|_| entry.origin == Origin::Grant)
}

fn action_code(entry: &EntryRow, is_first: bool) -> &'static str {
    match (entry.kind, entry.origin) {
        (_, Origin::Import) => "6",
        (Kind::Issue, _) if is_first => "2",
        (Kind::Issue | Kind::Adjustment | Kind::Expiry, _) => "1",
        // By sign, because a correction goes the other way under the same kind.
        (Kind::Redemption | Kind::Return, _) if entry.amount.minor < 0 => "3",
        (_, Origin::Refund) => "4",
        (Kind::Redemption | Kind::Return, _) => "5",
    }
}
