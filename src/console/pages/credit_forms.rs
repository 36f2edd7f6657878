//! What can be done to a line or a customer.

use maud::{Markup, html};

use crate::console::parts::{Control, Form};
use crate::console::visit::Visit;
use crate::credit::{AddCredit, Balance, DebitLine, EditLine, FreezeLine, Reserve, Transfer, UnfreezeLine, WriteOff};
use crate::customers::{Contact, EditCustomer, NoteCustomer, profile::Profile};
use crate::store::Role;

pub fn on_customer(visit: &Visit<'_>, profile: &Profile) -> Markup {
    let (Some(id), Contact { name, email }) = (&profile.credit.customer_id, &profile.contact) else { return html! {} };
    let note =
        visit.form::<NoteCustomer>("Add a note").hidden("customerId", id).required("note", "Note", Control::Lines);
    let edit = visit
        .form::<EditCustomer>("Change name or e-mail")
        .note("What is left empty comes from their orders.")
        .hidden("customerId", id)
        .hidden("clear", true)
        .optional("name", "Name", Control::Text)
        .value(name.as_deref().unwrap_or_default())
        .optional("email", "E-mail", Control::Text)
        .value(email.as_deref().unwrap_or_default());
    html! { (note.folded()) (edit.folded()) }
}

pub fn on_lines(visit: &Visit<'_>, lines: &[Balance]) -> Markup {
    let apply = on_line(visit.form::<Reserve>("Apply to charges"), lines)
        .note("For charges billed outside a checkout. The credit is spread over them in proportion.")
        .required("amount", "Credit to apply", Control::Amount)
        .required("_charges", "Charges", Control::Lines)
        .hint("One to a line: its id, then its total after tax, such as INV-204 59.90")
        .optional("orderId", "Order", Control::Text)
        .optional("ttl", "Release it after", Control::Text)
        .hint("Such as 30m or 7d. Without it, the credit stays reserved until the charge has ended.")
        .optional("reason", "Reason", Control::Text);
    let debit = on_line(visit.form::<DebitLine>("Take credit off").reviewed(), lines)
        .required("amount", "Amount", Control::Amount)
        .with_reason();
    html! { (credit_fields(visit, on_line(add_form(visit), lines)).folded()) (apply.folded()) (debit.folded()) }
}

/// The ways to put a mistake right, each for the lines that it fits.
pub fn corrections(visit: &Visit<'_>, lines: &[Balance]) -> Markup {
    let such =
        |fits: fn(&Balance) -> bool| -> Vec<Balance> { lines.iter().filter(|line| fits(line)).cloned().collect() };
    let change_owner = on_line(visit.form::<EditLine>("Change the owner").reviewed(), lines);
    let forms = [
        choosing(visit.form::<Transfer>("Transfer to another line").reviewed(), "from", &such(|line| !line.frozen))
            .required("to", "To line", Control::Text)
            .hint("In the same currency. Each part keeps its expiry.")
            .required("amount", "Amount", Control::Amount),
        change_owner.required("customerId", "New customer's id", Control::Text),
        on_line(visit.form::<FreezeLine>("Freeze"), &such(|line| !line.frozen))
            .note("Checkouts, reservations and transfers out are declined. Orders that happened still post."),
        on_line(visit.form::<UnfreezeLine>("Unfreeze"), &such(|line| line.frozen)),
        on_line(write_off(visit), &such(|line| line.balance.minor < 0)),
    ];
    html! { @for form in forms { (form.with_reason().folded()) } }
}

pub fn write_off<'a>(visit: &'a Visit<'_>) -> Form<'a> {
    visit
        .form::<WriteOff>("Write off the shortfall")
        .reviewed()
        .optional("amount", "Amount", Control::Amount)
        .hint("Left empty, all of it.")
        .optional("recovered", "The customer paid it outside the ledger", Control::Check)
}

fn on_line<'a>(form: Form<'a>, lines: &[Balance]) -> Form<'a> {
    choosing(form, "upstreamId", lines)
}

/// Asks which of the lines, unless there is only one. With none, the form is not offered.
fn choosing<'a>(form: Form<'a>, name: &'static str, lines: &[Balance]) -> Form<'a> {
    if let [only] = lines {
        return form.hidden(name, &only.upstream_id);
    }
    let choice = |line: &Balance| (line.upstream_id.clone(), format!("{} ({})", line.upstream_id, line.currency));
    form.only_if(!lines.is_empty()).required(name, "Line", Control::Choice(lines.iter().map(choice).collect()))
}

pub fn add_form<'a>(visit: &'a Visit<'_>) -> Form<'a> {
    visit.form::<AddCredit>(if visit.may(Role::Process) { "Add credit" } else { "Request credit" }).reviewed()
}

/// What `add_form` asks once it knows the line.
pub fn credit_fields<'a>(visit: &Visit<'_>, form: Form<'a>) -> Form<'a> {
    let form = form
        .required("amount", "Amount", Control::Amount)
        .optional("expires", "Last day to spend it", Control::Date)
        .with_reason();
    if visit.app.settings.mail.require_sending().is_err() {
        return form;
    }
    let languages = [("", "English"), ("pt-BR", "Brazilian Portuguese"), ("ja", "Japanese")];
    form.optional("notify", "Tell the customer at", Control::Text)
        .hint("An e-mail address. The message goes once the credit counts.")
        .optional("locale", "In", Control::choice(&languages))
}
