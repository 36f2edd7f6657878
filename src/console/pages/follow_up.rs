//! The queue of delayed payments, and the outbox.

use maud::{Markup, html};

use super::{downloads, period};
use crate::console::parts::{Page, Show, badge, capitalized, listings, method_name, sentence, span, table, words};
use crate::console::visit::{Visit, filled};
use crate::console::{links, reply::Reply};
use crate::error::{Error, Result};
use crate::follow_up::{Messages, NoticeRow, Notices, RetryMessage};
use crate::http::input;
use crate::ledger::NoticeStatus;
use crate::store::{self, MessageStatus};

const TABS: [(&str, &str); 5] = [
    ("awaiting", "Awaiting"),
    ("overdue", "Overdue"),
    ("paid", "Paid"),
    ("expired", "Expired"),
    ("cancelled", "Cancelled"),
];

/// The tabs set `show`, which stands for two of the list's own filters.
fn asked(visit: &Visit<'_>) -> Result<Notices> {
    let mut filters = filled(&visit.query);
    filters.retain(|(name, _)| name != "show");
    let notices: Notices = input::read(filters, Default::default())?;
    Ok(match visit.param("show").unwrap_or("awaiting") {
        "overdue" => Notices { overdue: true, ..notices },
        word => {
            let status = word.parse().map_err(|_| Error::invalid("show", "there is no such status"))?;
            Notices { status: Some(status), ..notices }
        }
    })
}

pub fn file(visit: &Visit<'_>) -> Result<Option<Reply>> {
    downloads::of_list(visit, &asked(visit)?)
}

pub fn queue(visit: &Visit<'_>) -> Result<Page> {
    let asked = asked(visit)?;
    let (notices, sums) = (visit.rows(&asked)?, visit.sums(&asked)?);
    let body = html! {
        (visit.tabs("show", &TABS))
        (period::providers(visit)?)
        @if asked.from.or(asked.to).is_some() || asked.currency.is_some() {
            p.banner.plain {
                "Only orders " @if let Some(currency) = asked.currency { "in " (currency) " " }
                "of this period: " (period::name(asked.from, asked.to)) ". "
                a href=(visit.here_with(&[("from", ""), ("to", ""), ("currency", ""), ("_cursor", "")])) { "Show all" }
            }
        }
        section.card { (listings::summary(&sums, "payment", "payments")) (table!(visit, notices.data, "There are no delayed payments here.", |notice| {
            "Order" => links::payment(&notice.order_id),
            "Customer" => html! {
                (notice.name.as_deref().unwrap_or_default())
                @if let Some(email) = &notice.email { small { (email) } }
            },
            "Method" => html! { (method(notice)) @if !notice.warnings.is_empty() { " " (badge("warn", "Check")) } },
            "Deadline" => notice.expires_at,
            "Status" => standing(visit, notice),
            "Last contact" => notice.last_contact_at,
            "Amount" => notice.amount,
        })) }
        (visit.pager(&notices))
    };
    let tools = html! { a.button href=(links::to("messages", &[])) { "Outbox" } };
    Ok(Page::new("Follow-up", "Orders that wait for a delayed payment, soonest deadline first.", body)
        .with_tools(tools))
}

pub fn method(notice: &NoticeRow) -> String {
    notice.method.as_deref().map_or("Not known".to_owned(), method_name)
}

pub fn standing(visit: &Visit<'_>, notice: &NoticeRow) -> Markup {
    match notice.expires_at.filter(|_| notice.status == NoticeStatus::Awaiting).map(|due| span(due, store::now())) {
        Some(time) if notice.overdue => badge("bad", &format!("Overdue by {time}")),
        Some(time) => badge("warn", &capitalized(&format!("{time} left"))),
        None => notice.status.show(visit.zone()),
    }
}

pub fn outbox(visit: &Visit<'_>) -> Result<Page> {
    let messages = visit.rows(&visit.asked::<Messages>()?)?;
    let body = html! {
        @if let Err(off) = visit.app.settings.mail.require_sending() { p.banner.plain { (sentence(&off.message)) } }
        (visit.tabs("status", &[("", "All"), ("queued", "Queued"), ("sent", "Sent"), ("failed", "Failed")]))
        (visit.paged(&messages, table!(visit, messages.data, "There are no messages here.", |message| {
            "Message" => html! {
                (words(message.topic.as_str()))
                @if let Some(problem) = &message.problem { small { (sentence(problem)) } }
            },
            "Order" => message.order_id.as_deref().map(links::payment),
            "Line" => message.upstream_id.as_deref().map(links::line),
            "Queued" => message.queued_at,
            "Status" => message.status,
            "Action" => visit.form::<RetryMessage>("Retry").only_if(message.status == MessageStatus::Failed).hidden("id", message.id).open(),
        })))
    };
    Ok(Page::new("Outbox", "Messages to customers, newest first.", body))
}
