//! Forms. One that the user's role cannot send draws nothing; one that was refused keeps what was typed.

use maud::{Markup, html};

use super::blocks::{sentence, words};
use crate::access::tokens::hash_secret;
use crate::console::submit::Submit;
use crate::console::visit::Visit;
use crate::error::Error;

pub enum Control {
    Text,
    Amount,
    Date,
    Lines,
    /// With what a password manager should put there.
    Password(&'static str),
    Check,
    File,
    /// Values and their labels.
    Choice(Vec<(String, String)>),
}

impl Control {
    pub fn choice(choices: &[(&str, &str)]) -> Self {
        Self::Choice(choices.iter().map(|(value, label)| ((*value).to_owned(), (*label).to_owned())).collect())
    }

    /// For a filter: any of the values, or one of them.
    pub fn any_or(any: &str, choices: impl IntoIterator<Item = (String, String)>) -> Self {
        Self::Choice([(String::new(), any.to_owned())].into_iter().chain(choices).collect())
    }
}

struct Field {
    name: &'static str,
    label: String,
    control: Control,
    is_required: bool,
    hint: Option<String>,
    value: String,
}

pub struct Form<'a> {
    visit: &'a Visit<'a>,
    /// None for a form that only changes the page's query.
    action: Option<&'static str>,
    is_offered: bool,
    button: String,
    /// The words on its button, where they differ from its name.
    submit: Option<&'static str>,
    note: Option<String>,
    hidden: Vec<(String, String)>,
    fields: Vec<Field>,
}

impl Visit<'_> {
    pub fn form<S: Submit>(&self, button: &str) -> Form<'_> {
        Form { action: Some(S::NAME), is_offered: self.may(S::ROLE), ..self.filter(button) }
    }

    pub fn filter(&self, button: &str) -> Form<'_> {
        let (button, hidden, fields) = (button.to_owned(), Vec::new(), Vec::new());
        Form { visit: self, action: None, is_offered: true, button, submit: None, note: None, hidden, fields }
    }
}

impl Form<'_> {
    pub fn only_if(self, is_wanted: bool) -> Self {
        Self { is_offered: self.is_offered && is_wanted, ..self }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    /// For a form that shows what it would do before it does it.
    pub fn reviewed(self) -> Self {
        Self { submit: Some("Review"), ..self }
    }

    pub fn hidden(mut self, name: &str, value: impl ToString) -> Self {
        self.hidden.push((name.to_owned(), value.to_string()));
        self
    }

    /// Carries over these parameters of the page's query.
    pub fn keeping(self, names: &[&str]) -> Self {
        let visit = self.visit;
        let kept = names.iter().filter_map(|name| Some((name, visit.param(name)?)));
        kept.fold(self, |form, (name, value)| form.hidden(name, value))
    }

    /// Carries over every parameter of the page's query that its fields do not set.
    pub fn keeping_the_rest(mut self) -> Self {
        let rest = self.visit.query.iter().filter(|(name, _)| self.fields.iter().all(|field| field.name != name));
        self.hidden.extend(rest.cloned().collect::<Vec<_>>());
        self
    }

    /// Where to go once it is done, instead of back to this page.
    pub fn then(self, address: &str) -> Self {
        self.hidden("_then", address)
    }

    pub fn optional(mut self, name: &'static str, label: &str, control: Control) -> Self {
        let value = self.visit.param(name).filter(|_| self.action.is_none()).unwrap_or_default().to_owned();
        self.fields.push(Field { name, label: label.to_owned(), control, is_required: false, hint: None, value });
        self
    }

    pub fn required(self, name: &'static str, label: &str, control: Control) -> Self {
        self.optional(name, label, control).last(|field| field.is_required = true)
    }

    pub fn with_reason(self) -> Self {
        self.required("reason", "Reason", Control::Text)
    }

    /// Like `value`, this applies to the field that was added last.
    pub fn hint(self, hint: impl Into<String>) -> Self {
        self.last(|field| field.hint = Some(hint.into()))
    }

    pub fn value(self, value: impl ToString) -> Self {
        self.last(|field| field.value = value.to_string())
    }

    fn last(mut self, change: impl FnOnce(&mut Field)) -> Self {
        if let Some(field) = self.fields.last_mut() {
            change(field);
        }
        self
    }

    /// Collapsed under its button's label, until it is opened or refused.
    pub fn folded(self) -> Markup {
        html! {
            @if self.is_offered {
                details.fold open[self.was_sent()] { summary { (self.button) } (self.open()) }
            }
        }
    }

    pub fn open(&self) -> Markup {
        if !self.is_offered {
            return html! {};
        }
        let was_sent = self.was_sent();
        let refusal = if was_sent { self.visit.refusal.take() } else { None };
        let has_file = self.fields.iter().any(|field| matches!(field.control, Control::File));
        html! {
            form id=[self.action.map(|_| self.element_id())] method=(if self.action.is_some() { "post" } else { "get" }) data-action=[self.action]
                enctype=[has_file.then_some("multipart/form-data")] {
                @if let Some(refusal) = &refusal {
                    p.banner.bad role="alert" tabindex="-1" autofocus { (self.explain(refusal)) }
                }
                @if let Some(note) = &self.note { p.hint { (note) } }
                @if let Some(action) = self.action {
                    (hidden("_action", action)) (hidden("_csrf", &self.visit.csrf_token()))
                    (hidden("_form", &self.id())) (hidden("_once", &self.visit.once))
                }
                @for (name, value) in &self.hidden { (hidden(name, value)) }
                @for field in &self.fields {
                    @let is_wrong = refusal.as_ref().is_some_and(|error| error.parameter.as_deref() == Some(field.name));
                    @let value = if was_sent { self.visit.posted.get(field.name) } else { &field.value };
                    (field.draw(value, is_wrong, self.action.is_some()))
                }
                button.primary[self.action.is_some()] { (self.submit.unwrap_or(&self.button)) }
            }
        }
    }

    /// For the `form` attribute of a control outside the form.
    pub fn element_id(&self) -> String {
        format!("form-{}", self.id())
    }

    /// Distinguishes this form from the page's others.
    fn id(&self) -> String {
        hash_secret(&format!("{:?} {} {:?}", self.action, self.button, self.hidden))[..16].to_owned()
    }

    fn was_sent(&self) -> bool {
        self.visit.posted.get("_form") == self.id()
    }

    /// Names a field as the form does.
    fn explain(&self, error: &Error) -> String {
        let Some(name) = &error.parameter else { return sentence(&error.message) };
        let field = self.fields.iter().find(|field| field.name == name);
        sentence(&format!("{}: {}", field.map_or_else(|| words(name), |field| field.label.clone()), error.message))
    }
}

pub fn hidden(name: &str, value: &str) -> Markup {
    html! { input type="hidden" name=(name) value=(value); }
}

impl Field {
    fn draw(&self, value: &str, is_wrong: bool, marks_optional: bool) -> Markup {
        let (name, required, invalid) = (self.name, self.is_required, is_wrong.then_some("true"));
        let control = match &self.control {
            Control::Check => {
                let check = html! { input type="checkbox" name=(name) value="true" checked[value == "true"] required[required]; };
                return html! { label.check { (check) span { (self.label) } } };
            }
            Control::Text | Control::Amount => html! {
                input name=(name) value=(value) required[required] aria-invalid=[invalid] autocomplete="off"
                    inputmode=[matches!(self.control, Control::Amount).then_some("decimal")];
            },
            Control::Date => {
                html! { input type="date" name=(name) value=(value) required[required] aria-invalid=[invalid]; }
            }
            Control::Lines => {
                html! { textarea name=(name) rows="3" required[required] aria-invalid=[invalid] { (value) } }
            }
            Control::Password(fill) => html! {
                input type="password" name=(name) required[required] aria-invalid=[invalid] autocomplete=(fill);
            },
            Control::File => html! { input type="file" name=(name) required[required]; },
            Control::Choice(choices) => html! {
                select name=(name) required[required] aria-invalid=[invalid] {
                    @for (own, label) in choices { option value=(own) selected[own == value] { (label) } }
                }
            },
        };
        html! {
            label.field {
                span { (self.label) @if marks_optional && !required { " " span.muted { "(optional)" } } }
                (control)
                @if let Some(hint) = &self.hint { small { (hint) } }
            }
        }
    }
}
