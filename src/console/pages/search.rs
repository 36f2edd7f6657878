//! The search box.

use maud::html;

use crate::console::parts::{Page, card, empty, listings, table};
use crate::console::{links, reply::Reply, visit::Visit};
use crate::customers::Search;
use crate::customers::search::{Found, FoundLine, FoundOrder};
use crate::error::{Error, Result};

pub fn page(visit: &Visit<'_>) -> Result<Reply> {
    let Some(text) = visit.param("q").map(str::trim).filter(|text| !text.is_empty()) else {
        return Ok(Reply::to(links::to("lines", &[])));
    };
    let found = visit.app.ask(Search { text: text.parse().map_err(Error::bad_request)? })?;
    if let Some(address) = only_match(&found) {
        return Ok(Reply::to(address));
    }
    let Found { lines, orders, has_more, .. } = found;
    let body = html! {
        @if lines.is_empty() && orders.is_empty() {
            section.card { (empty("Nothing was found. Try part of a name, a whole number, or the start of an id or e-mail address.")) }
        }
        @if has_more { p.banner.plain { "These are only the first matches. Type more to narrow them." } }
        @if !lines.is_empty() { (card("Customers and lines", listings::found_lines(visit, &lines))) }
        @if !orders.is_empty() {
            (card("Orders", table!(visit, orders, "", |order| {
                "Order" => links::order(&order.order_id),
                "Placed" => order.placed_at,
                "Customer" => order.name.as_ref().or(order.customer_id.as_ref()).cloned(),
                "E-mail" => order.email,
            })))
        }
    };
    Ok(Page::new("Search", format!("What matches “{text}”"), body).reply(visit))
}

/// Where to go at once, when everything found is one thing and was named in full.
fn only_match(found: &Found) -> Option<String> {
    let to = |page, parameter, id: &String| found.named.contains(id).then(|| links::to(page, &[(parameter, id)]));
    match (found.lines.as_slice(), found.orders.as_slice()) {
        ([], [FoundOrder { order_id, .. }]) => to("order", "orderId", order_id),
        ([FoundLine { upstream_id, .. }], []) if found.named.contains(upstream_id) => {
            to("line", "upstreamId", upstream_id)
        }
        ([first, rest @ ..], []) if rest.iter().all(|line| line.customer_id == first.customer_id) => {
            to("customer", "customerId", first.customer_id.as_ref()?)
        }
        _ => None,
    }
}
