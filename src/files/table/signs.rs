//! Which rows count as negative.

use super::columns::Layout;
use super::shape::{Shape, Test};
use super::survey::{Profile, Survey, Tally};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::options::Column;
use crate::files::values::amount::Side;
use crate::files::vocabulary::Meaning;
use crate::files::vocabulary::cells::{self, Movement};
use crate::ledger::money::excerpt;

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
            match direction(shape, survey, *index, profile) {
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
    Some(
        ImportError::new("some amounts have CR and some have nothing")
            .in_column(shape.columns.name(index))
            .offering(choices),
    )
}

/// Negative amounts are debits in a history. In a list of balances, or with no others, they may be the credit.
pub fn of_negatives(shape: &Shape, all: &Tally) -> Option<ImportError> {
    let is_open = shape.columns.layout == Layout::Credits && shape.options.signs.is_none() && !shape.may_overdraw();
    let index = shape
        .columns
        .money()
        .next()
        .filter(|_| is_open && all.negative > 0 && (all.positive == 0 || shape.holds_balances()))?;
    let (problem, kept, reversed) = match shape.holds_balances() {
        true => (
            "the balance is negative",
            "such a line is overdrawn",
            "negative is credit; what customers owe is left out",
        ),
        false => ("the amount is negative, and none is above zero", "they take credit away", "negative is credit"),
    };
    let choices = [Choice::new(kept, "signs", "keep"), Choice::new(reversed, "signs", "reverse")];
    Some(ImportError::new(problem).in_row(all.first_negative).in_column(shape.columns.name(index)).offering(choices))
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

/// The tests for the rows that are negative, if this column is what says so.
fn direction(
    shape: &Shape,
    survey: &Survey,
    index: usize,
    profile: &Profile,
) -> Result<Option<Vec<Test>>, ImportError> {
    let columns = &shape.columns;
    let meaning = columns.field_at(index).map_or(columns.headings[index].meaning, Meaning::Is);
    let is_named = meaning == Meaning::Is(Column::Direction);
    let is_headed = is_named || meaning == Meaning::Kind;
    if !is_headed && (!matches!(meaning, Meaning::Unknown | Meaning::Is(Column::Note)) || shape.options.signs.is_some())
    {
        return Ok(None);
    }
    let moves: Vec<Option<Movement>> = profile.values.keys().map(|value| cells::movement(value, is_headed)).collect();
    let has = |wanted: Movement| moves.contains(&Some(wanted));
    let is_booked = moves.iter().all(|moved| matches!(moved, Some(Movement::Booked(_))));
    let is_paired = is_booked && has(Movement::Booked(Side::Debit)) && has(Movement::Booked(Side::Credit));
    let is_negative = |value: &str, moved: Option<Movement>| match moved? {
        // A letter alone could stand for anything.
        _ if value.chars().count() == 1 && !is_named && !is_paired => None,
        Movement::Booked(side) if !shape.is_statement() => Some(side == Side::Debit),
        _ if shape.holds_balances() => None,
        Movement::Booked(Side::Credit) => Some(has(Movement::Booked(Side::Debit)) || has(Movement::Taken)),
        Movement::Returned => Some(shape.is_statement()),
        Movement::Taken | Movement::Booked(Side::Debit) => Some(!shape.is_statement()),
        Movement::Given => Some(false).filter(|_| !shape.is_statement()),
        Movement::Sold => Some(false).filter(|_| shape.is_statement()),
    };
    let those = |sign: Option<bool>| -> Vec<(&String, &Tally)> {
        profile
            .values
            .iter()
            .zip(&moves)
            .filter(|((value, _), moved)| is_negative(value, **moved) == sign)
            .map(|(pair, _)| pair)
            .collect()
    };
    let (minus, plus, unknown) = (those(Some(true)), those(Some(false)), those(None));

    let is_unsigned = columns.system.is_some_and(|system| system.is_unsigned);
    let is_contradicted = minus.iter().any(|(_, tally)| tally.positive > 0);
    let is_history = survey.repeats_an_id || shape.is_statement() || is_booked;
    let is_reversed =
        minus.iter().all(|(_, tally)| tally.negative == 0) && plus.iter().all(|(_, tally)| tally.positive == 0);
    let is_plain = is_headed && is_history && unknown.is_empty() && profile.is_whole();
    if is_plain && (is_unsigned || (is_contradicted && (survey.all.negative == 0 || is_reversed))) {
        let test = |(value, _): &(&String, _)| Test { index, value: (*value).clone(), is_negated: false };
        return Ok(Some(minus.iter().map(test).collect()));
    }
    let may_be_spent = is_headed
        && (has(Movement::Sold) || profile.values.keys().all(|code| code.parse::<u8>().is_ok()))
        && survey.repeats_an_id
        && moves.len() > 1
        && !shape.holds_balances()
        && !shape.is_statement();
    let is_unexplained =
        survey.all.negative == 0 && (may_be_spent || (is_named && moves.len() > 1 && !unknown.is_empty()));
    if !(is_unexplained || (is_unsigned && !unknown.is_empty()) || (is_contradicted && (is_headed || is_history))) {
        return Ok(None);
    }

    let name = columns.name(index);
    let choice = |values: Vec<&(&String, &Tally)>| {
        let shown: Vec<String> = values.iter().map(|(value, _)| format!("{:?}", excerpt(value))).collect();
        let tests = values.iter().map(|(value, _)| format!("{name}={value}"));
        (!values.is_empty())
            .then(|| Choice::all(format!("only {} rows are negative", shown.join(" and ")), "minus", tests))
    };
    let mut choices: Vec<Choice> = choice(minus.iter().collect()).into_iter().collect();
    choices.extend(unknown.iter().take(4).filter_map(|other| choice(minus.iter().chain([other]).collect())));
    let as_written = "take every amount as it is written";
    choices.push(if is_headed {
        columns.ignoring(index, as_written)
    } else {
        Choice::new(as_written, "signs", "keep")
    });
    let values: Vec<String> = profile.values.keys().take(10).map(|value| excerpt(value)).collect();
    Err(ImportError::new(format!("it has {values:?}, so some amounts may count as negative; say which"))
        .in_column(name)
        .offering(choices))
}
