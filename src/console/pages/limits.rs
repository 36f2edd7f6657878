//! The amounts above which credit needs a second person, for admins.

use crate::console::parts::{Control, Page, beside, table};
use crate::console::visit::Visit;
use crate::credit::limits::{LiftLimit, Limits, SetLimit};
use crate::error::Result;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let limits = visit.rows(&Limits {})?;
    let table = table!(visit, limits.data, "There is no limit, so one person can give any amount.", |limit| {
        "Currency" => limit.currency,
        "Most for one person" => limit.amount,
        "Action" => visit.form::<LiftLimit>("Lift").note("One person can then give any amount.")
            .hidden("currency", limit.currency).folded(),
    });
    let main = visit.paged(&limits, table);
    let set = visit
        .form::<SetLimit>("Set the limit")
        .required("currency", "Currency", Control::Text)
        .value(visit.app.settings.default_currency)
        .required("amount", "Amount", Control::Amount)
        .hint("With 0, all credit needs a second person.");
    let lead = "The most that one person may give a line in 24 hours. More waits for someone else's approval, \
        whether it is added here, by command or through the API.";
    Ok(Page::new("Limits", lead, beside(main, "Set a limit", set.open())))
}
