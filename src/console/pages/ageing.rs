//! The liability by age and by month of expiry, as grids.

use std::collections::BTreeSet;

use jiff::civil::Date;
use maud::{Markup, html};

use crate::accounting::liability::Liability;
use crate::console::parts::table::{Labelled, grid};
use crate::console::parts::{Figure, amount, capitalized, card};
use crate::console::visit::Visit;
use crate::ledger::Money;

pub fn grids(visit: &Visit<'_>, liability: &Liability) -> Markup {
    let totals: Vec<Money> = liability.totals.iter().map(|total| total.liability).collect();
    let by_age: Vec<_> = liability.by_age.iter().map(|part| (part.age.as_str(), part.amount)).collect();
    let by_expiry: Vec<_> = liability.by_expiry.iter().map(|part| (part.expires.as_str(), part.amount)).collect();
    html! {
        div.grids {
            (card("By age", pivot(visit, "Age", &by_age, &totals)))
            (card("By month of expiry", pivot(visit, "Expires", &by_expiry, &totals)))
        }
    }
}

/// A row for each part, and a column for each currency.
fn pivot(visit: &Visit<'_>, heading: &str, parts: &[(&str, Money)], totals: &[Money]) -> Markup {
    let row = |label: Markup, figure: &dyn Fn(Money) -> Markup| {
        let figures =
            totals.iter().map(|total| Labelled::new(total.currency.code(), &Figure(figure(*total)), visit.zone()));
        [Labelled::new(heading, &label, visit.zone())].into_iter().chain(figures).collect()
    };
    let labels: BTreeSet<_> = parts.iter().map(|(label, _)| (place(label), *label)).collect();
    let mut rows: Vec<Vec<Labelled>> = Vec::new();
    for (_, label) in labels {
        rows.push(row(html! { (in_words(label)) }, &|total| {
            let own = parts.iter().find(|(own, part)| *own == label && part.currency == total.currency);
            amount(own.map_or(total.currency.of(0), |(_, part)| *part))
        }));
    }
    if !rows.is_empty() {
        rows.push(row(html! { strong { "Total" } }, &|total| html! { strong { (amount(total)) } }));
    }
    // A `matrix` stays a grid on a phone, and scrolls sideways there.
    html! { div.matrix role="group" aria-label=(heading) tabindex="0" { (grid(rows, "There was no credit on the books.")) } }
}

/// Bands and months go by their first number, and the rest follow.
fn place(label: &str) -> u32 {
    let number = label.split(|letter: char| !letter.is_ascii_digit()).find_map(|digits| digits.parse().ok());
    number.unwrap_or(u32::MAX - u32::from(label != "overdrawn"))
}

fn in_words(label: &str) -> String {
    format!("{label}-01")
        .parse::<Date>()
        .map_or_else(|_| capitalized(label), |month| month.strftime("%B %Y").to_string())
}
