//! Which rows count as negative.

use super::columns::Layout;
use super::direction;
use super::shape::Shape;
use super::survey::{Profile, Survey, Tally};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::options::Column;
use crate::files::values::amount::Side;
use crate::files::vocabulary::Meaning;
use crate::files::vocabulary::cells::{self, Movement};

/// Reads the signs off a direction column or `DR` and `CR` where that is plain, and else asks.
pub fn infer(shape: &mut Shape, survey: &Survey) -> Option<ImportError> {
    shape.has_signed_debits = !survey.has_positive_debit;
    let has = |side| survey.sides.contains(&side);
    // Among plain amounts, the marked ones are the exceptions.
    shape.is_debit_negative |= has(None) && has(Some(Side::Debit)) && !has(Some(Side::Credit));
    let is_marked = has(Some(Side::Debit)) || has(Some(Side::Credit));
    if shape.minus.is_empty() && !is_marked && shape.columns.index(Column::Debit).is_none() {
        for (index, profile) in &survey.profiles {
            if let Some(question) = flagged(shape, *index, profile).filter(|_| survey.all.negative == 0) {
                return Some(question);
            }
            match direction::read(shape, survey, *index, profile) {
                Ok(None) => continue,
                Ok(Some(minus)) => (shape.minus, shape.is_unsigned) = (minus, true),
                Err(question) => return Some(question),
            }
            shape.columns.indexes.insert(Column::Direction, *index);
            break;
        }
    }
    let is_unsure = has(None) && has(Some(Side::Credit)) && !has(Some(Side::Debit)) && !shape.is_statement();
    let index = shape.columns.amount().filter(|_| is_unsure && shape.options.signs.is_none())?;
    let choices = [
        Choice::new("all are credit", "signs", "keep"),
        Choice::new("only those with CR are credit", "signs", "reverse"),
    ];
    Some(shape.columns.fault(index, "some amounts have CR and some have nothing").offering(choices))
}

/// Negative amounts are debits in a history. In a list of balances, or with no others, they may be the credit.
pub fn of_negatives(shape: &Shape, all: &Tally) -> Option<ImportError> {
    let is_open = shape.columns.layout == Layout::Credits && shape.options.signs.is_none() && !shape.may_overdraw();
    let is_unclear = all.negative > 0 && (all.positive == 0 || shape.holds_balances());
    let index = shape.columns.money().next().filter(|_| is_open && is_unclear)?;
    let (problem, kept, reversed) = match shape.holds_balances() {
        true => (
            "the balance is negative",
            "such a line is overdrawn",
            "negative is credit; what customers owe is left out",
        ),
        false => ("the amount is negative, and none is above zero", "they take credit away", "negative is credit"),
    };
    let choices = [Choice::new(kept, "signs", "keep"), Choice::new(reversed, "signs", "reverse")];
    Some(shape.columns.fault(index, problem).in_row(all.first_negative).offering(choices))
}

/// A yes or no under a heading such as `is_debit`.
fn flagged(shape: &Shape, index: usize, profile: &Profile) -> Option<ImportError> {
    let (columns, heading) = (&shape.columns, &shape.columns.headings[index]);
    let is_open = matches!(heading.meaning, Meaning::Unknown | Meaning::Is(Column::Debit | Column::Credit));
    let is_flag = is_open && !shape.holds_balances() && profile.values.keys().all(|value| cells::flag(value).is_some());
    let word = heading.folded.strip_prefix("is").unwrap_or(&heading.folded);
    let negative = match cells::movement(word, false).filter(|_| is_flag && word.len() > 2)? {
        Movement::Booked(Side::Debit) | Movement::Taken => !shape.is_statement(),
        Movement::Booked(Side::Credit) => shape.is_statement(),
        _ => return None,
    };
    let values = profile.values.keys().filter(|value| cells::flag(value) == Some(negative));
    let tests: Vec<String> = values.map(|value| format!("{}={value}", heading.text)).collect();
    let choices =
        [Choice::all("those rows are negative", "minus", &tests), columns.ignoring(index, "no row is negative")];
    let question = ImportError::new("it may mark the rows that count as negative").in_column(&heading.text);
    (!tests.is_empty()).then(|| question.offering(choices))
}
