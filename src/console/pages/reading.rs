//! How an uploaded table is read: its first rows under a drop-down for each column, and its questions as choices.
//!
//! Each choice is an option of the request, kept in the page's query, so what is confirmed is what was shown.

use maud::{Markup, html};

use crate::console::parts::form::hidden;
use crate::console::parts::{capitalized, card, sentence, without_flags, words};
use crate::console::{links, reply::Reply, visit::Visit};
use crate::error::{Choice, Error, Question};
use crate::files::{Column, Preview, Reading};
use crate::http::input::Pairs;

/// A drop-down that was changed sends `FIELD=HEADING`, with no field for a column to pass over.
const CHANGED: &str = "_column";
const REPEATABLE: [&str; 6] = ["columns", "where", "ignore", "minus", "fill", "notTotal"];

fn field_name(field: Column) -> String {
    match field {
        Column::UpstreamId => "Line".to_owned(),
        Column::Issued => "Date issued".to_owned(),
        Column::Expires => "Last day".to_owned(),
        other => words(other.as_str().trim_end_matches("_id")),
    }
}

/// Turns changed drop-downs into options. Unchanged ones set none, or they would answer questions not yet shown.
pub fn with_changed_columns(visit: &Visit<'_>) -> Option<Reply> {
    let (changes, mut query): (Pairs, Pairs) = visit.query.iter().cloned().partition(|(name, _)| name == CHANGED);
    for (field, heading) in changes.iter().filter_map(|(_, change)| change.split_once('=')) {
        let is_amount = |field: &str| [Column::Amount.as_str(), Column::Balance.as_str()].contains(&field);
        let is_rival =
            |(other, of): (&str, &str)| of == heading || other == field || (is_amount(other) && is_amount(field));
        query.retain(|(name, value)| match name.as_str() {
            "columns" => !value.split_once('=').is_some_and(is_rival),
            "ignore" => value != heading,
            _ => true,
        });
        let (option, value) =
            if field.is_empty() { ("ignore", heading.to_owned()) } else { ("columns", format!("{field}={heading}")) };
        query.push((option.to_owned(), value));
    }
    (!changes.is_empty()).then(|| Reply::to(links::with_query(&visit.page, &query)))
}

pub fn grid(visit: &Visit<'_>, Preview { fields, reading, rows, .. }: &Preview) -> Markup {
    let choices = || [None].into_iter().chain(fields.iter().copied().map(Some));
    let body = html! {
        p.note { "These are its first rows. Each drop-down says what its column is read as." }
        form.columns method="get" {
            @for (name, value) in &visit.query { (hidden(name, value)) }
            div.matrix role="group" aria-label="The first rows" tabindex="0" { table {
                thead { tr { @for column in &reading.columns { th scope="col" { label {
                    span { (column.heading) }
                    select.unused[column.field.is_none()] name=(CHANGED) { @for field in choices() {
                        @let change = format!("{}={}", field.map_or("", Column::as_str), column.heading);
                        option value=(if field == column.field { "" } else { &change }) selected[field == column.field] {
                            (field.map_or("Not used".to_owned(), field_name))
                        }
                    } }
                } } } } }
                tbody { @for row in rows { tr { @for (cell, column) in row.iter().zip(&reading.columns) {
                    td.muted[column.field.is_none()] { (cell) }
                } } } }
            } }
            button { "Read it with these columns" }
        }
    };
    card(&reading.system.map_or("The file".to_owned(), |system| format!("The file, known as {system}")), body)
}

/// What the grid does not show: rows that were left out, and the like.
pub fn remarks(reading: &Reading) -> Markup {
    let is_in_grid = |said: &String| said.starts_with("Read") || said.starts_with("Passed over");
    html! { @for said in reading.sentences().iter().filter(|said| !is_in_grid(said)) { p.note { (without_flags(said)) } } }
}

pub fn refusal(visit: &Visit<'_>, error: &Error) -> Markup {
    let is_asked =
        |line: &&str| line.starts_with("  ") || error.questions.iter().any(|asked| line.ends_with(&asked.text));
    let told = error.to_string();
    let faults: Vec<&str> = told.lines().filter(|line| !is_asked(line) && !line.ends_with(':')).collect();
    html! {
        @if !faults.is_empty() { p.banner.bad role="alert" { (without_flags(&faults.join("\n"))) } }
        @if !error.questions.is_empty() {
            (card("The file can be read in more than one way", html! { @for asked in &error.questions { (question(visit, asked)) } }))
        }
    }
}

fn question(visit: &Visit<'_>, Question { row, column, text, choices }: &Question) -> Markup {
    let place = [row.map(|row| format!("row {row}")), column.as_ref().map(|heading| format!("column “{heading}”"))];
    let place = place.into_iter().flatten().collect::<Vec<_>>().join(", ");
    // The clauses that name a flag say what the choices do.
    let mut clauses = text.split("; ");
    let plain: Vec<&str> = clauses.next().into_iter().chain(clauses.filter(|clause| !clause.contains("--"))).collect();
    html! {
        div.question {
            @if !place.is_empty() { span.label { (capitalized(&place)) } }
            p { (sentence(&without_flags(&plain.join("; ")))) }
            div.tools { @for choice in choices { a.button href=(chosen(visit, choice)) { (capitalized(&choice.label)) } } }
        }
    }
}

fn chosen(visit: &Visit<'_>, Choice { options, .. }: &Choice) -> String {
    let mut query = visit.query.clone();
    query.retain(|(name, _)| REPEATABLE.contains(&name.as_str()) || options.iter().all(|set| set.option != name));
    query.extend(options.iter().map(|set| (set.option.to_owned(), set.value.clone())));
    links::with_query(&visit.page, &query)
}

/// The choices that no field of the page shows, each with a way to take it back.
pub fn answers(visit: &Visit<'_>) -> Markup {
    let said = |name: &str, value: &str| {
        Some(match (name, value.split_once('=')) {
            ("columns", Some((field, heading))) => {
                format!("“{heading}” is: {}", field.parse().map_or(field.to_owned(), field_name))
            }
            ("where", Some((heading, value))) => match heading.strip_suffix('!') {
                Some(heading) => format!("Leave out rows whose “{heading}” is “{value}”"),
                None => format!("Read rows whose “{heading}” is “{value}”"),
            },
            ("minus", Some((heading, value))) => format!("Rows whose “{heading}” is “{value}” are negative"),
            ("ignore", _) => format!("“{value}” is not used"),
            ("fill", _) => format!("An empty “{value}” repeats the one above"),
            ("notTotal", _) => format!("“{value}” is not a total"),
            _ => return None,
        })
    };
    let given: Vec<_> = visit.query.iter().filter_map(|pair| Some((pair, said(&pair.0, &pair.1)?))).collect();
    html! {
        @if !given.is_empty() {
            ul.answers aria-label="Your choices" { @for (pair, said) in given {
                @let rest: Pairs = visit.query.iter().filter(|other| *other != pair).cloned().collect();
                li { span { (said) } a href=(links::with_query(&visit.page, &rest)) aria-label={ "Take back: " (said) } { "Take back" } }
            } }
        }
    }
}
