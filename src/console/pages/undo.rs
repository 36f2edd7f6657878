//! Taking an action back, with the balances that it would leave.

use maud::html;

use crate::console::parts::{Page, audit, card, facts, listings, sentence, table};
use crate::console::{links, visit::Visit};
use crate::error::{Error, ErrorKind, Result};
use crate::undo::Undo;

const LINES_SHOWN: usize = 50;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let id = visit.param("id").and_then(|id| id.parse().ok()).ok_or_else(|| Error::invalid("id", "name an action"))?;
    let record = visit.app.view(|view| view.action(id))?;
    let from = visit.param("_from").and_then(links::own);
    let trial = Undo { id, reason: "a preview".parse().map_err(Error::internal)?, dry_run: true };
    let preview = match visit.app.perform(&visit.actor, trial, ()) {
        Err(refusal) if refusal.kind == ErrorKind::Conflict => html! { p.banner.bad { (sentence(&refusal.message)) } },
        Err(error) => return Err(error),
        Ok(undone) => {
            // The page that led here may be that of a line which the undo deletes.
            let then = from.filter(|_| undone.lines.iter().all(|line| line.after.is_some()));
            let form = visit
                .form::<Undo>("Undo it")
                .hidden("id", id)
                .then(then.unwrap_or(&links::to("activity", &[])))
                .with_reason();
            let shown = &undone.lines[..undone.lines.len().min(LINES_SHOWN)];
            html! {
                @for warning in &undone.warnings { p.banner.warn { (sentence(warning)) } }
                (card("What undoing it does", html! {
                    @if (shown.len() as u64) < undone.lines_changed {
                        p.note { "These are the first " (shown.len()) " of " (undone.lines_changed) " lines." }
                    }
                    (table!(visit, shown, "No balance changes.", |line| {
                        "Line" => html! { span.id { (line.upstream_id) } },
                        "Balance before" => listings::balance_or(visit, line.before, "None"),
                        "Balance after" => listings::balance_or(visit, line.after, "The line goes"),
                    }))
                    (form.open())
                }))
            }
        }
    };
    let body = html! { div.stack.review {
        (card(audit::name(record.action), html! {
            p.prose { (audit::detail(record.action, &record.detail)) }
            (facts!(visit, {
                "By" => record.author, "When" => record.at, "Line" => record.upstream_id, "Order" => record.order_id, "Why" => record.note,
            }))
        }))
        (preview)
    } };
    let back = html! { @if let Some(address) = from { a.button href=(address) { "Go back" } } };
    let lead = "The books become as if it had never been done. A closed period does not change.";
    Ok(Page::new(format!("Undo action {id}"), lead, body).with_tools(back))
}
