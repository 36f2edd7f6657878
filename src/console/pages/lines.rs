//! All lines, and making a new one.

use maud::html;

use super::credit_forms::{add_form, credit_fields};
use crate::console::parts::{Control, Page, beside, listings};
use crate::console::{links, visit::Visit};
use crate::credit::{Balances, CreateLine};
use crate::error::Result;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let asked: Balances = visit.asked()?;
    let (lines, sums) = (visit.rows(&asked)?, visit.sums(&asked)?);
    let contacts = visit.app.view(|view| view.contacts(&lines.data))?;
    let main = html! {
        (visit.tabs("nonzero", &[("", "All lines"), ("true", "With a balance")]))
        section.card { (listings::summary(&sums, "line", "lines")) (listings::lines(visit, &lines.data, &contacts, "There are no lines here yet. Credit makes them.")) }
        (visit.pager(&lines))
    };
    let add = add_form(visit)
        .note("It goes on the customer's line in this currency, which is made if they have none.")
        .required("customerId", "Customer's id", Control::Text)
        .required("currency", "Currency", Control::Text)
        .value(visit.app.settings.default_currency);
    let create = visit
        .form::<CreateLine>("Create a line")
        .required("upstreamId", "Line", Control::Text)
        .hint("The id that your checkout names it by.")
        .required("currency", "Currency", Control::Text)
        .value(visit.app.settings.default_currency)
        .optional("customerId", "Customer", Control::Text);
    let side = html! {
        (credit_fields(visit, add).then(links::CHANGED_LINE).folded())
        (create.then(links::CHANGED_LINE).folded())
    };
    let lead = "Each line holds credit in one currency. Search by name, number or e-mail address to find one.";
    Ok(Page::new("Customers and lines", lead, beside(main, "Actions", side)))
}
