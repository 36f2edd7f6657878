//! One delayed payment: how to pay it, what to tell the customer, and what was done.

use maud::{Markup, html};
use serde_json::Value;

use super::follow_up::{method, standing};
use super::order::timeline;
use crate::accounting::order::GetOrder;
use crate::console::parts::{Control, Page, Show, beside, card, card_with, copyable, empty, facts, sentence, words};
use crate::console::{links, visit::Visit};
use crate::error::Result;
use crate::follow_up::{DraftMessage, GetNotice, MarkOrder, NoteOrder, NoticeRow, SendMessage};
use crate::ledger::NoticeStatus;

/// The usual methods' fields, in the order that a shopper needs them.
const KNOWN: [(&str, &str); 15] = [
    ("documentCode", "Boleto line"),
    ("document", "Printable slip"),
    ("storeName", "Store"),
    ("localizedStoreName", "Store's own name"),
    ("storeId", "Store id"),
    ("receiptNumber", "Receipt number"),
    ("printableInvoiceUrl", "Printable invoice"),
    ("referenceId", "Payment reference"),
    ("accountHolder", "Account holder"),
    ("accountNumber", "Account number"),
    ("bankName", "Bank"),
    ("swiftCode", "SWIFT code"),
    ("city", "City"),
    ("country", "Country"),
    ("additionalBankInformation", "More about the bank"),
];

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let asked: DraftMessage = visit.asked()?;
    let notice = visit.app.ask(GetNotice { order_id: asked.order_id.clone() })?;
    let order = visit.app.ask(GetOrder { order_id: asked.order_id.clone() })?;
    let main = html! {
        section.card { (facts!(visit, {
            "Status" => standing(visit, &notice),
            if notice.status == NoticeStatus::Awaiting { "To pay" } else { "Amount" } => notice.to_pay,
            "Deadline" => notice.expires_at,
            "Placed" => notice.placed_at,
            "Last contact" => notice.last_contact_at,
            "Customer" => notice.name,
            "E-mail" => notice.email,
            "Order total" => notice.order_total.filter(|total| Some(*total) != notice.to_pay),
            "Products" => notice.products.join(", "),
        })) }
        (instructions(&notice))
        @if notice.status.stage().is_some() { (message(visit, asked)) }
        (timeline(visit, &order))
    };
    let lead = html! { (method(&notice)) " for order " (links::order(&notice.order_id)) };
    let body = beside(main, "Follow up", actions(visit, &notice));
    Ok(Page::new(format!("Payment of order {}", notice.order_id), lead, body))
}

fn instructions(notice: &NoticeRow) -> Markup {
    let mut fields: Vec<_> = notice.instructions.iter().filter_map(Value::as_object).flatten().collect();
    let known = |name: &str| KNOWN.iter().position(|(own, _)| *own == name);
    fields.retain(|(name, value)| !value.is_null() && *name != "storeLogoUrl");
    fields.sort_by_key(|(name, _)| known(name).unwrap_or(KNOWN.len()));
    let body = html! {
        @for warning in &notice.warnings { p.banner.warn { (warning) } }
        @if notice.boleto_line.is_some() && notice.warnings.is_empty() {
            p.note { "The line's check digits are right. Its amount and due date, where it has them, are the order's." }
        }
        @if fields.is_empty() { (empty("No event has given instructions for this payment.")) }
        @for (name, value) in fields {
            @let given = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            @let text = notice.boleto_line.clone().filter(|_| name == "documentCode").unwrap_or(given);
            (copyable(&known(name).map_or_else(|| words(name), |at| KNOWN[at].1.to_owned()), &text))
        }
    };
    card(if notice.status == NoticeStatus::Awaiting { "How to pay" } else { "The instructions that were given" }, body)
}

/// A fault in a template must not hide the instructions.
fn message(visit: &Visit<'_>, asked: DraftMessage) -> Markup {
    let draft = match visit.app.ask(asked.clone()) {
        Ok(draft) => draft,
        Err(error) => return card("Message to the customer", empty(&sentence(&error.for_caller().message))),
    };
    let sending = |button: &str| {
        let form = visit.form::<SendMessage>(button).hidden("orderId", &draft.order_id);
        form.hidden("locale", asked.locale.as_deref().unwrap_or_default())
    };
    let send =
        sending(&format!("Send to {}", draft.to.as_deref().unwrap_or_default())).only_if(draft.obstacle.is_none());
    let again = sending("Send a further reminder")
        .only_if(draft.may_follow)
        .hidden("after", draft.message_id.unwrap_or_default())
        .required("_sure", "They have had a reminder, and I want to send another", Control::Check);
    let body = html! {
        @if let Some(obstacle) = &draft.obstacle { p.note { (sentence(obstacle)) " You can still copy the text." } }
        div.letter lang=(draft.language) { (copyable("Subject", &draft.subject)) (copyable("Text", draft.body.trim_end())) }
        (send.open()) (again.folded())
    };
    let languages =
        visit.tabs("locale", &[("", "Their language"), ("en", "English"), ("pt-BR", "Português"), ("ja", "日本語")]);
    card_with("Message to the customer", html! { (draft.message_status.show(visit.zone())) (languages) }, body)
}

fn actions(visit: &Visit<'_>, notice: &NoticeRow) -> Markup {
    let channels =
        [("email", "By e-mail"), ("phone", "By phone"), ("other", "In another way"), ("", "No, this is only a note")];
    let note = visit
        .form::<NoteOrder>("Record contact or a note")
        .hidden("orderId", &notice.order_id)
        .optional("contact", "Contacted", Control::choice(&channels))
        .value("email")
        .required("note", "Note", Control::Lines);
    let mark = |button: &str, status: &str, effect: &str| {
        let form = visit.form::<MarkOrder>(button).note(format!("{effect} It can be undone from the timeline."));
        let form = form.hidden("orderId", &notice.order_id).hidden("status", status);
        form.required("reason", "How you know", Control::Text)
    };
    html! {
        (note.folded())
        (mark("Mark as paid", "paid", "Its credit stays spent.").only_if(notice.status.stage().is_some()).folded())
        (mark("Mark as cancelled", "cancelled", "Its credit goes back.").only_if(notice.status == NoticeStatus::Awaiting).folded())
    }
}
