//! What a form would do, before it does it.

use maud::{Markup, html};

use crate::console::parts::form::hidden;
use crate::console::parts::{Page, badge, card, day, facts, listings, table};
use crate::console::submit::SEEN;
use crate::console::visit::Visit;
use crate::customers::review::{Review, Touched};

pub fn page(visit: &Visit<'_>, Review { intent, lines, warnings, similar, seal }: &Review) -> Page {
    let typed = |name| visit.posted.get(name);
    let awaited = intent.credit.filter(|_| intent.waits_for_approval);
    let balances = table!(visit, lines, "", |Touched { line, contact, before }| {
        "Customer" => html! {
            strong { (contact.name.as_deref().or(line.customer_id.as_deref()).unwrap_or("No customer")) }
            @if contact.name.is_some() { small { (line.customer_id.as_deref().unwrap_or_default()) } }
            @if let Some(email) = &contact.email { small { (email) } }
        },
        "Line" => html! { span.id { (line.upstream_id) } @if before.is_none() { " " (badge("warn", "New")) } },
        "Balance before" => listings::balance_or(visit, *before, "None"),
        if awaited.is_some() { "If it is approved" } else { "Balance after" } =>
            line.currency.of(line.balance.minor.saturating_add(awaited.map_or(0, |credit| credit.minor))),
    });
    let body = html! {
        @if visit.posted.has(SEEN) {
            p.banner.bad role="alert" { "A balance changed while you were looking, so nothing was done. These are the new figures." }
        }
        @for warning in warnings { p.banner.warn { (warning) } }
        @if !similar.is_empty() { (card("Did you mean one of these?", listings::found_lines(visit, similar))) }
        (card(&intent.sentence, html! {
            @if awaited.is_some() { p.note { "It needs a second person, and counts once they approve it." } }
            (balances)
            (facts!(visit, {
                "Reason" => typed("reason"),
                "Last day to spend it" => match typed("expires").parse() {
                    Ok(last) => day(last),
                    Err(_) if typed("neverExpires") == "true" => "It never expires".to_owned(),
                    Err(_) => typed("expires").to_owned(),
                },
                "Message goes to" => typed("notify"),
                "The shortfall" => (typed("recovered") == "true").then_some("Was paid outside the ledger"),
            }))
            (confirmation(visit, seal, "Confirm", html! {}))
        }))
    };
    Page::new("Review", "Nothing has changed yet.", html! { div.stack.review { (body) } })
}

/// The posted form again, to be confirmed or to go back to.
pub fn confirmation(visit: &Visit<'_>, seal: &str, button: &str, more: Markup) -> Markup {
    html! {
        form method="post" data-action="Confirm" {
            @for (name, value) in visit.posted.fields.iter().filter(|(name, _)| name != SEEN) { (hidden(name, value)) }
            (hidden(SEEN, seal))
            (more)
            div.tools {
                button.primary { (button) }
                button name="_back" value="true" formnovalidate { "Go back and change it" }
            }
        }
    }
}
