//! Other columns that could be the amount. They matter only where they would give other figures.

use std::collections::HashMap;

use rust_decimal::Decimal;

use super::classify::{Classifier, RowKind};
use super::fields::roughly;
use super::shape::Shape;
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::Records;
use crate::files::options::Column::{self, Amount, Balance, Credit, Debit};
use crate::files::options::DecimalMark;
use crate::files::vocabulary::Meaning::{self, Is, MaybeLeft, Refunded, Spent};

/// A column, and the field that it would feed.
pub type Rival = (usize, Column);

const MOST_RIVALS: usize = 8;

/// For each kind of table: the meanings that compete with its amount, and the field that each would feed.
const IN_CREDITS: &[(Meaning, Column)] = &[
    (Is(Balance), Balance),
    (MaybeLeft, Balance),
    (Spent, Debit),
    (Is(Debit), Debit),
    (Is(Amount), Amount),
    (Is(Credit), Amount),
];
const IN_BALANCES: &[(Meaning, Column)] = &[(Is(Balance), Balance), (MaybeLeft, Balance)];
const IN_STATEMENT: &[(Meaning, Column)] =
    &[(Spent, Amount), (Is(Balance), Amount), (Is(Amount), Amount), (Is(Credit), Amount), (Refunded, Credit)];

pub fn find(shape: &Shape) -> Vec<Rival> {
    let columns = &shape.columns;
    let meanings = match (shape.is_statement(), shape.holds_balances()) {
        _ if columns.is_money_named() => &[],
        (true, _) => IN_STATEMENT,
        (_, true) => IN_BALANCES,
        _ => IN_CREDITS,
    };
    let is_credit =
        |index: usize| ["credit", "gift", "guthaben"].iter().any(|word| columns.headings[index].folded.contains(word));
    let is_settled = |index: usize| {
        shape.is_statement()
            && columns.amount().is_some_and(|own| columns.headings[own].meaning == Spent)
            && columns.headings[index].meaning != Refunded
    };
    // A statement's running balance says nothing of its orders, but a column of store credit does.
    let matters = |meaning: Meaning, index: usize| {
        let is_running = shape.is_statement() && meaning == Is(Balance) && !is_credit(index);
        !is_running && !is_settled(index) && !shape.minus.iter().any(|test| test.index == index)
    };
    let of = |(meaning, field)| {
        columns.free(meaning).into_iter().filter(move |index| matters(meaning, *index)).map(move |index| (index, field))
    };
    meanings.iter().copied().flat_map(of).take(MOST_RIVALS).collect()
}

/// One rival's figures for one id.
#[derive(Clone, Copy, Default)]
struct Seen {
    sum: Decimal,
    first: Option<Decimal>,
    last: Decimal,
}

pub fn question(shape: &Shape, rivals: &[Rival], records: Records) -> Option<ImportError> {
    let (columns, mark) = (&shape.columns, shape.decimal.unwrap_or(DecimalMark::Point));
    let (mut classifier, mut ids) = (Classifier::new(shape), HashMap::<_, (u64, Decimal, Vec<Seen>)>::new());
    let mut has_figures = vec![false; rivals.len()];
    for mut record in records.flatten() {
        if !matches!(classifier.classify(shape, &mut record), RowKind::Data | RowKind::Blank)
            || shape.objection(&record).is_some()
        {
            continue;
        }
        let fields = classifier.fields(shape, &record);
        let currency = fields.currency().ok();
        let major = |amount: Decimal, is_in_cents: bool| match is_in_cents {
            true => amount * Decimal::new(1, currency.map_or(2, |currency| currency.decimals())),
            false => amount,
        };
        let Some(own) = fields.roughly(mark) else { continue };
        let id = shape.key(&record).map(String::from);
        let (_, sum, seen) = ids
            .entry((id, currency))
            .or_insert_with(|| (record.number, Decimal::ZERO, vec![Seen::default(); rivals.len()]));
        *sum = sum.saturating_add(major(own, shape.is_in_cents()));
        for (((index, _), seen), has_figures) in rivals.iter().zip(seen).zip(&mut has_figures) {
            let Some((figure, _)) = roughly(record.cell(*index), mark) else { continue };
            let figure = major(figure, columns.headings[*index].is_in_cents);
            *seen = Seen { sum: seen.sum.saturating_add(figure), first: seen.first.or(Some(figure)), last: figure };
            *has_figures = true;
        }
    }
    let mut differing = Vec::new();
    for (at, rival) in rivals.iter().enumerate().filter(|(at, _)| has_figures[*at]) {
        let differences = ids.values().filter(|(_, own, seen)| !agrees(rival.1, *own, seen[at]));
        let first = differences.min_by_key(|(row, ..)| *row);
        differing.extend(first.map(|(row, own, seen)| (*rival, *row, *own, seen[at].last)));
    }

    let ((index, _), row, own, other) = *differing.first()?;
    let chosen = columns.money().next()?;
    let choice = |&(index, field): &Rival| match field {
        Debit | Credit => {
            Choice { label: format!("{:?} comes off the amount", columns.name(index)), ..columns.choice(field, index) }
        }
        _ => columns.choice(field, index),
    };
    let mut choices: Vec<Choice> = differing.iter().map(|(rival, ..)| choice(rival)).collect();
    choices.extend(columns.field_at(chosen).map(|field| columns.choice(field, chosen)));
    if own == other.saturating_mul(Decimal::ONE_HUNDRED) {
        choices.push(Choice::new(format!("{:?} is in cents", columns.name(chosen)), "unit", "minor"));
    }
    let (other, own) = (other.normalize(), own.normalize());
    let problem = format!("it has {other} where {:?} gives {own}; say which is the credit", columns.name(chosen));
    Some(columns.fault(index, problem).in_row(row).offering(choices))
}

/// A running balance agrees with the amounts that lead to it, whichever end of the file is the latest.
fn agrees(field: Column, own: Decimal, Seen { sum, first, last }: Seen) -> bool {
    match field {
        Debit | Credit => sum.is_zero(),
        Balance => [sum, first.unwrap_or_default(), last].iter().any(|figure| figure.abs() == own.abs()),
        _ => sum.abs() == own.abs(),
    }
}
