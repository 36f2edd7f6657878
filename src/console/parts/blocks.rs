//! Cards, tabs and wording that many pages use.

use maud::{Markup, Render, html};

use crate::app::Page;
use crate::console::visit::Visit;
use crate::input::web_address;

pub fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// An error's message as a sentence.
pub fn sentence(message: &str) -> String {
    format!("{}.", capitalized(message).trim_end_matches('.'))
}

/// `unknown_line` and `unknownLine` are "Unknown line".
pub fn words(name: &str) -> String {
    let spaced = name.chars().flat_map(|c| match c {
        '_' => [Some(' '), None],
        c if c.is_ascii_uppercase() => [Some(' '), Some(c.to_ascii_lowercase())],
        c => [Some(c), None],
    });
    capitalized(spaced.flatten().collect::<String>().trim_start())
}

/// A refusal that names the command line's flags, in the words of the console's forms.
pub fn without_flags(message: &str) -> String {
    const FIELDS: [(&str, &str); 15] = [
        ("--consultant and --client", "“Consultant” and “Client”"),
        ("--summary day", "a journal for each day"),
        ("--summary month", "a journal for each month"),
        ("--from and --to", "a period"),
        ("--fiscal-year-start", "the fiscal year's first month"),
        ("--decimal", "the decimal mark"),
        ("--dates", "the dates as"),
        ("--column", "the drop-down"),
        ("--currency", "“Currency”"),
        ("--sheet", "“Sheet”"),
        ("--encoding", "“Encoding”"),
        ("--balances", "the box at the side"),
        ("--as-of", "“Balances as of”"),
        ("--mode", "“The amounts”"),
        (" by --where", ""),
    ];
    let named = FIELDS.into_iter().fold(message.to_owned(), |text, (flag, field)| text.replace(flag, field));
    let spelled = |word: &str| match word.strip_prefix("--").and_then(|flag| flag.split_once("-account")) {
        Some((account, rest)) => format!("“{}”{rest}", capitalized(account)),
        None => word.to_owned(),
    };
    named.split(' ').map(spelled).collect::<Vec<_>>().join(" ")
}

pub fn method_name(name: &str) -> String {
    match name {
        "boletoBancario" => "Boleto".to_owned(),
        "bPay" => "BPAY".to_owned(),
        other => words(other),
    }
}

pub fn card(title: &str, body: Markup) -> Markup {
    card_with(title, html! {}, body)
}

/// `aside` goes beside the title.
pub fn card_with(title: impl Render, aside: Markup, body: Markup) -> Markup {
    html! { section.card { header { h2 { (title) } div.aside { (aside) } } (body) } }
}

pub fn empty(text: &str) -> Markup {
    html! { p.empty { (text) } }
}

/// A page's content, with what can be done about it at the side if anything can.
pub fn beside(main: Markup, title: &str, side: Markup) -> Markup {
    html! {
        @if side.0.is_empty() { (main) } @else {
            a.jump href="#side" { (title) " ↓" }
            div.split { div.stack { (main) } div.side #side { (card(title, side)) } }
        }
    }
}

/// Text from a payload, with a button that copies it.
pub fn copyable(label: &str, text: &str) -> Markup {
    html! {
        div.copyable {
            div { span.label { (label) } code {
                @if let Some(address) = web_address(text) {
                    a href=(address) target="_blank" rel="noopener noreferrer" { (text) }
                } @else { (text) }
            } }
            button.copy type="button" data-copy=(text) aria-label={ "Copy " (label) } hidden { "Copy" }
        }
    }
}

impl Visit<'_> {
    /// Links that each set one parameter. The first is in force when the parameter is not given.
    pub fn tabs(&self, name: &str, choices: &[(&str, &str)]) -> Markup {
        self.labelled_tabs("Filter", name, choices)
    }

    pub fn labelled_tabs(&self, label: &str, name: &str, choices: &[(&str, &str)]) -> Markup {
        let current = self.param(name).or(choices.first().map(|(value, _)| *value));
        html! {
            nav.tabs aria-label=(label) {
                @for (value, label) in choices {
                    a href=(self.here_with(&[(name, value), ("_cursor", "")]))
                        aria-current=[(current == Some(value)).then_some("true")] { (label) }
                }
            }
        }
    }

    /// A page's table in a card, with the links to the other pages.
    pub fn paged<R>(&self, page: &Page<R>, table: Markup) -> Markup {
        html! { section.card { (table) } (self.pager(page)) }
    }

    pub fn pager<R>(&self, page: &Page<R>) -> Markup {
        let is_later = self.param("_cursor").is_some();
        html! {
            @if is_later || page.has_more {
                nav.pager aria-label="Pages" {
                    @if is_later { a.button href=(self.here_with(&[("_cursor", "")])) { "First page" } }
                    @if let Some(next) = &page.next_cursor {
                        a.button rel="next" href=(self.here_with(&[("_cursor", next)])) { "Next page" }
                    }
                }
            }
        }
    }
}
