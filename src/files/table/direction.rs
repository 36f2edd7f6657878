//! Whether a column of words, such as `Redeemed` and `Refund`, gives its rows their signs.

use super::shape::{Shape, Test};
use super::survey::{Profile, Survey, Tally};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::options::Column;
use crate::files::values::amount::Side::{Credit, Debit};
use crate::files::vocabulary::Meaning;
use crate::files::vocabulary::cells::{self, Movement, Movement::*};
use crate::ledger::money::excerpt;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Plus,
    Minus,
    Unknown,
}
use Sign::{Minus, Plus, Unknown};

/// What a word says of its row. A statement counts spending as positive, so its signs are mostly the other way round.
#[rustfmt::skip]
fn sign(word: Movement, shape: &Shape, has_spending: bool) -> Sign {
    let [in_credits, in_balances, in_statement] = match word {
        Booked(Debit)  => [Minus,   Minus,   Plus],
        Booked(Credit) => [Plus,    Plus,    if has_spending { Minus } else { Plus }],
        Taken          => [Minus,   Unknown, Plus],
        Returned       => [Plus,    Unknown, Minus],
        Given          => [Plus,    Unknown, Unknown],
        Sold           => [Unknown, Unknown, Plus],
    };
    if shape.is_statement() { in_statement } else if shape.holds_balances() { in_balances } else { in_credits }
}

/// What the file shows of one column.
struct Clues {
    /// Its heading is that of a direction or a type.
    is_headed: bool,
    /// The rows are movements: an id repeats, it is a statement, or every word is a debit or a credit.
    is_history: bool,
    /// Every word has a known sign.
    is_understood: bool,
    has_unknown_word: bool,
    /// The file is the export of a system that writes no signs.
    is_from_unsigned_system: bool,
    has_negatives: bool,
    /// A word says minus beside an amount above zero.
    is_contradicted: bool,
    /// All amounts have the opposite of their word's sign.
    is_reversed: bool,
    /// Its words are such as `Order`, or codes, which may mark credit that was spent.
    may_mark_spending: bool,
    /// It is known to be the direction, and has several words.
    must_mark_something: bool,
}

/// The column gives the signs if it is headed and understood, in a history, and one of these holds.
const READ_IF: [fn(&Clues) -> bool; 3] = [
    // The exporting system never writes a sign.
    |it| it.is_from_unsigned_system,
    // `Credit 10, Debit 5`: only the words have signs.
    |it| it.is_contradicted && !it.has_negatives,
    // `Credit -10, Debit 5`: every figure has the opposite sign.
    |it| it.is_contradicted && it.is_reversed,
];

/// Otherwise the file is refused with a question if one of these holds. If none does, the column is passed over.
const ASK_IF: [fn(&Clues) -> bool; 4] = [
    // `Gift 10, Order 5`: the order may have spent credit, or earned it.
    |it| !it.has_negatives && it.may_mark_spending,
    // `Credit 10, Xfer 5` under the heading "Direction".
    |it| !it.has_negatives && it.must_mark_something && it.has_unknown_word,
    // Only the word could give the sign, and it is unknown.
    |it| it.is_from_unsigned_system && it.has_unknown_word,
    // `Debit 5, Debit -3`: words and figures disagree.
    |it| it.is_contradicted && (it.is_headed || it.is_history),
];

/// The tests for the rows that are negative, if this column is what says so.
pub fn read(shape: &Shape, survey: &Survey, index: usize, profile: &Profile) -> Result<Option<Vec<Test>>, ImportError> {
    let meaning = shape.columns.field_at(index).map_or(shape.columns.headings[index].meaning, Meaning::Is);
    let is_direction = meaning == Meaning::Is(Column::Direction);
    let is_headed = is_direction || meaning == Meaning::Kind;
    let is_free_text = matches!(meaning, Meaning::Unknown | Meaning::Is(Column::Note));
    if !(is_headed || is_free_text && shape.options.signs.is_none()) {
        return Ok(None);
    }
    let words: Vec<Option<Movement>> = profile.values.keys().map(|value| cells::movement(value, is_headed)).collect();
    let has = |word: Movement| words.contains(&Some(word));
    let is_booked = words.iter().all(|word| matches!(word, Some(Booked(_))));
    // A letter alone could stand for anything, unless there are just a D and a C.
    let takes_letters = is_direction || (is_booked && has(Booked(Debit)) && has(Booked(Credit)));
    let [minus, plus, unknown] = [Minus, Plus, Unknown].map(|wanted| -> Vec<(&String, &Tally)> {
        let signs = profile.values.keys().zip(&words).map(|(value, word)| match word {
            Some(word) if takes_letters || value.chars().count() != 1 => {
                sign(*word, shape, has(Booked(Debit)) || has(Taken))
            }
            _ => Unknown,
        });
        profile.values.iter().zip(signs).filter(|(_, sign)| *sign == wanted).map(|(rows, _)| rows).collect()
    });
    let is_list_of_credits = !shape.holds_balances() && !shape.is_statement();
    let is_vague = has(Sold) || profile.values.keys().all(|code| code.parse::<u8>().is_ok());
    let clues = Clues {
        is_headed,
        is_history: survey.repeats_an_id || shape.is_statement() || is_booked,
        is_understood: unknown.is_empty() && profile.is_whole(),
        has_unknown_word: !unknown.is_empty(),
        is_from_unsigned_system: shape.columns.system.is_some_and(|system| system.is_unsigned),
        has_negatives: survey.all.negative > 0,
        is_contradicted: minus.iter().any(|(_, rows)| rows.positive > 0),
        is_reversed: minus.iter().all(|(_, rows)| rows.negative == 0)
            && plus.iter().all(|(_, rows)| rows.positive == 0),
        may_mark_spending: is_headed && is_vague && is_list_of_credits && survey.repeats_an_id && words.len() > 1,
        must_mark_something: is_direction && words.len() > 1,
    };
    let [minus, unknown] = [minus, unknown].map(|all| Vec::from_iter(all.into_iter().map(|(value, _)| value)));
    if clues.is_headed && clues.is_understood && clues.is_history && READ_IF.iter().any(|rule| rule(&clues)) {
        Ok(Some(minus.into_iter().map(|value| Test { index, value: value.clone(), is_negated: false }).collect()))
    } else if ASK_IF.iter().any(|rule| rule(&clues)) {
        let (name, as_written) = (shape.columns.name(index), "take every amount as it is written");
        let last = if is_headed {
            shape.columns.ignoring(index, as_written)
        } else {
            Choice::new(as_written, "signs", "keep")
        };
        Err(question(name, profile, &minus, &unknown).offering([last]))
    } else {
        Ok(None)
    }
}

/// It offers the words that say minus, alone and with each of the first unknown ones.
fn question(column: &str, profile: &Profile, minus: &[&String], unknown: &[&String]) -> ImportError {
    let choice = |values: Vec<&String>| {
        let shown: Vec<String> = values.iter().map(|value| format!("{:?}", excerpt(value))).collect();
        let tests = values.iter().map(|value| format!("{column}={value}"));
        Choice::all(format!("only {} rows are negative", shown.join(" and ")), "minus", tests)
    };
    let sets = [minus.to_vec()].into_iter().chain(unknown.iter().take(4).map(|other| [minus, &[*other]].concat()));
    let values: Vec<String> = profile.values.keys().take(10).map(|value| excerpt(value)).collect();
    let problem = format!("it has {values:?}, so some amounts may count as negative; say which");
    ImportError::new(problem).in_column(column).offering(sets.filter(|values| !values.is_empty()).map(choice))
}
