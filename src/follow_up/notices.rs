//! Delayed payments.

use std::collections::{BTreeSet, HashMap};

use diesel::prelude::*;
use serde_json::Value;

use crate::app::{Listing, Query, Slice, Summed, View, bad_cursor, narrowed};
use crate::error::{Error, Result};
use crate::input::{Day, Id, period, request};
use crate::ledger::{BoletoLine, Currency, Instructions, Money, Notice, NoticeStatus, ProviderName, Time};
use crate::render::row;
use crate::store::load::among;
use crate::store::schema::{actions, messages, notices};
use crate::store::sums::Sums;
use crate::store::{ActionKind, AuditRecord, Connection, Message, MessageStatus, MultiBackend, provider_filter};

row! {
    NoticeRow {
        order_id: String,
        status: NoticeStatus,
        /// The provider's name for it.
        method: Option<String>,
        /// What the delayed method has to pay, where an event says; else the order's total.
        amount: Option<Money>,
        currency: Option<Currency>,
        expires_at: Option<Time>,
        overdue: bool,
        email: Option<String>;
        name: Option<String>,
        locale: Option<String>,
        products: Vec<String>,
        /// Null while store credit may have paid a part of `amount`, because the order itself has not been seen.
        to_pay: Option<Money>,
        order_total: Option<Money>,
        placed_at: Option<Time>,
        instructions: Option<Value>,
        /// A Boleto's digits as they are printed.
        boleto_line: Option<String>,
        /// Where a Boleto's digits disagree with themselves or with the order.
        warnings: Vec<String>,
        /// The latest contact that staff recorded, or message that was sent.
        last_contact_at: Option<Time>,
    }
}

impl NoticeRow {
    pub fn of(notice: Notice, now: Time) -> Result<Self> {
        let (amount, expires_at, overdue) = (notice.money(), notice.deadline(), notice.is_overdue(now));
        let code = match &notice.instructions {
            Some(Instructions::Boleto(boleto)) => boleto.document_code.as_deref(),
            _ => None,
        };
        let line = code.and_then(BoletoLine::parse);
        let warnings = match (&line, code) {
            (Some(line), _) => line.warnings(amount, expires_at),
            (None, Some(_)) => vec!["The Boleto line does not have 47 digits.".to_owned()],
            (None, None) => Vec::new(),
        };
        let to_pay = notice.to_pay();
        let instructions = notice.instructions.as_ref().map(Instructions::fields).transpose()?;
        let Notice {
            order_id, status, method, currency, order_total, placed_at, name, email, locale, products, ..
        } = notice;
        let order_total = currency.zip(order_total).map(|(currency, total)| currency.of(total));
        let boleto_line = line.map(|line| line.to_string());
        Ok(Self {
            order_id,
            status,
            method,
            amount,
            currency,
            expires_at,
            overdue,
            email,
            name,
            locale,
            products,
            to_pay,
            order_total,
            placed_at,
            instructions,
            boleto_line,
            warnings,
            last_contact_at: None,
        })
    }
}

request! {
    /// Lists delayed payments, soonest deadline first.
    #[derive(Default)]
    Notices {
        status: Option<NoticeStatus>,
        /// Such as boletoBancario, konbini or wireTransfer.
        method: Option<Id>,
        /// digital-river, stripe, or a shop's own name.
        provider: Option<ProviderName>,
        currency: Option<Currency>,
        /// The first day on which their orders were placed.
        from: Option<Day>,
        to: Option<Day>,
        /// Only those still awaited after their deadline.
        #[serde(default)]
        overdue: bool,
    }
}

impl Notices {
    fn query(&self, view: &View<'_>) -> Result<notices::BoxedQuery<'_, MultiBackend>> {
        use notices::{currency, due_at, method, placed_at, status};
        let period = period(self.from, self.to, view.zone)?;
        Ok(narrowed!(notices,
            wanted = self.status => status.eq(wanted.as_str()),
            wanted = self.method.as_deref() => method.eq(wanted),
            name = self.provider.as_deref() => provider_filter::order_is_of(name),
            wanted = self.currency => currency.eq(wanted.code()),
            _ = self.from.or(self.to) => placed_at.ge(period.start.0).and(placed_at.lt(period.end.0)),
            now = self.overdue.then_some(view.now) => status.eq(NoticeStatus::Awaiting.as_str()).and(due_at.lt(now.0)),
        ))
    }
}

impl Summed for Notices {
    fn sums(&self, view: &mut View<'_>) -> Result<Sums> {
        let query = self.query(view)?;
        Sums::of(view.conn, query, "amount")
    }
}

impl Listing for Notices {
    type Row = NoticeRow;

    fn rows(&self, view: &mut View<'_>, slice: Slice<'_>) -> Result<Vec<NoticeRow>> {
        use notices::{due_at, order_id};
        let parts = |cursor| str::split_once(cursor, '.').and_then(|(due, id)| Some((due.parse::<i64>().ok()?, id)));
        let mut query = self.query(view)?;
        if let Some((last_due, last_id)) = slice.after.map(|cursor| parts(cursor).ok_or_else(bad_cursor)).transpose()? {
            query = query.filter(due_at.ge(last_due).and(due_at.gt(last_due).or(order_id.gt(last_id))));
        }
        let found: Vec<Notice> = query.order((due_at, order_id)).limit(slice.limit).load(view.conn)?;
        with_contacts(view, found)
    }

    fn cursor(row: &NoticeRow) -> String {
        format!("{}.{}", row.expires_at.unwrap_or(Time::NEVER).0, row.order_id)
    }
}

request! {
    /// Shows one delayed payment, with its instructions.
    GetNotice { order_id: Id; }
}

impl Query for GetNotice {
    type Output = NoticeRow;

    fn fetch(self, view: &mut View<'_>) -> Result<NoticeRow> {
        let found = notice(view.conn, &self.order_id)?;
        with_contacts(view, vec![found])?.pop().ok_or_else(|| Error::internal("a notice gave no row"))
    }
}

fn with_contacts(view: &mut View<'_>, found: Vec<Notice>) -> Result<Vec<NoticeRow>> {
    let ids: Vec<&String> = found.iter().map(|notice| &notice.order_id).collect();
    let records: Vec<AuditRecord> = among!(view.conn, actions::order_id, &ids);
    let queued: Vec<Message> = among!(view.conn, messages::order_id, &ids);
    let contacts = records.into_iter().filter(|record| record.action == ActionKind::Contact);
    let recorded = contacts.map(|record| (record.order_id, Some(record.at)));
    let sent =
        queued.into_iter().filter(|one| one.status == MessageStatus::Sent).map(|one| (one.order_id, one.ended_at));
    // Sorted, so that each order's latest is the one that the map keeps.
    let latest: HashMap<_, _> = recorded.chain(sent).collect::<BTreeSet<_>>().into_iter().collect();
    let row = |notice: Notice| {
        let last_contact_at = latest.get(&Some(notice.order_id.clone())).copied().flatten();
        Ok(NoticeRow { last_contact_at, ..NoticeRow::of(notice, view.now)? })
    };
    found.into_iter().map(row).collect()
}

pub fn notice(conn: &mut Connection, order_id: &str) -> Result<Notice> {
    let found = notices::table.find(order_id).first(conn).optional()?;
    found.ok_or_else(|| Error::not_found(format!("delayed payment for order {order_id:?}")))
}
