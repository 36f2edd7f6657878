//! The rows behind the report's figures: the journal, and what providers reported.

use maud::{Markup, html};

use super::period;
use crate::accounting::memos::Memos;
use crate::console::parts::{Control, Form, Page, badge, listings, table};
use crate::console::{links, visit::Visit};
use crate::credit::History;
use crate::error::Result;
use crate::ledger::{Origin, Placement};
use crate::providers;

pub fn journal(visit: &Visit<'_>) -> Result<Page> {
    let asked = History { newest_first: true, ..visit.asked()? };
    let entries = visit.rows(&asked)?;
    let kinds = [
        ("", "All"),
        ("issue", "Issued"),
        ("redemption", "Redeemed"),
        ("return", "Returned"),
        ("expiry", "Expired"),
        ("adjustment", "Adjusted"),
    ];
    let filter = visit.filter("Show").keeping(&["upstreamId", "customerId", "orderId", "late", "origin"]);
    let body = html! {
        (bar(filter.optional("kind", "Kind", Control::choice(&kinds))))
        (period::providers(visit)?)
        section.card { (listings::summary(&visit.sums(&asked)?, "entry", "entries")) (listings::entries(visit, &entries.data, asked.upstream_id.is_some())) }
        (visit.pager(&entries))
    };
    let lead = html! {
        (if asked.late { "Late news" } else { "Entries" })
        @if let Some(origin) = asked.origin { " from a " (origin.as_str().replace('_', " ")) }
        @if let Some(id) = &asked.upstream_id { " of line " (links::line(id)) }
        @if let Some(id) = &asked.customer_id { " of customer " (links::customer(id)) }
        @if let Some(id) = &asked.order_id { " of order " (links::order(id)) }
        ", newest first. " (period::name(asked.from, asked.to)) "."
    };
    Ok(Page::new("Journal", lead, body))
}

pub fn reported(visit: &Visit<'_>) -> Result<Page> {
    let asked = Memos { newest_first: true, ..visit.asked()? };
    let memos = visit.rows(&asked)?;
    let placements =
        [("", "All"), ("posted", "Posted"), ("unmatched", "Unmatched"), ("before_cut_over", "Before cut-over")];
    let body = html! {
        (bar(visit.filter("Show").optional("placement", "Where it went", Control::choice(&placements))))
        (period::providers(visit)?)
        section.card { (listings::summary(&visit.sums(&asked)?, "row", "rows")) (table!(visit, memos.data, "Nothing was reported here.", |memo| {
            "When" => memo.effective_at,
            "No." => html! { span.muted { (memo.memo) } },
            "What" => match memo.origin {
                Origin::Order => "Used by the order",
                Origin::Refund => "Refunded",
                _ => "Returned",
            },
            "Order" => links::order(&memo.order_id),
            "Line" => memo.upstream_id.as_deref().map(if memo.placement == Placement::Unmatched { links::search } else { links::line }),
            "Where it went" => match memo.placement {
                Placement::Posted => badge("good", "Posted"),
                Placement::Unmatched => badge("warn", "Unmatched"),
                Placement::BeforeCutOver => badge("plain", "Before cut-over"),
            },
            "Used" => memo.used,
        })) }
        (visit.pager(&memos))
    };
    let lead =
        format!("{}. Credit that came back, or was reassigned, is negative.", period::name(asked.from, asked.to));
    let provider = asked.provider.as_deref().map_or("providers", providers::title);
    Ok(Page::new(format!("What {provider} reported"), lead, body))
}

fn bar(filter: Form<'_>) -> Markup {
    html! { div.bar { (period::dates(filter.optional("currency", "Currency", Control::Text)).open()) } }
}
