//! What staff did.

use maud::html;

use super::period;
use crate::access::actions::Actions;
use crate::console::parts::{Control, Page, audit};
use crate::console::visit::Visit;
use crate::error::Result;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let rows = visit.rows(&Actions { newest_first: true, ..visit.asked()? })?;
    let (mut authors, kinds) = visit.app.view(|view| Ok((view.authors()?, view.kinds_of_action()?)))?;
    // A user who has done nothing yet can still be asked for.
    authors.extend(visit.param("author").map(str::to_owned).filter(|name| !authors.contains(name)));
    let mut kinds: Vec<(String, String)> =
        kinds.into_iter().map(|kind| (kind.to_string(), audit::name(kind).to_owned())).collect();
    kinds.sort_by(|(_, one), (_, other)| one.cmp(other));
    let filter = visit
        .filter("Show")
        .keeping(&["upstreamId", "orderId"])
        .optional("author", "Who", Control::any_or("Anyone", authors.into_iter().map(|name| (name.clone(), name))))
        .optional("action", "What", Control::any_or("Anything", kinds));
    let body = html! {
        div.bar { (period::dates(filter).open()) }
        (visit.paged(&rows, audit::list(visit, &rows.data, false, "Nobody has done anything like that.")))
    };
    Ok(Page::new("Staff activity", "Who did what, when and why: here, by command or through the API.", body))
}
