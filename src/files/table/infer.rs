//! Deciding what a survey makes plain, and asking about whatever else would change the money.

use std::collections::BTreeSet;

use super::columns::Layout;
use super::shape::Shape;
use super::survey::{Profile, Survey};
use super::{rivals, signs};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::Records;
use crate::files::options::Column;
use crate::files::vocabulary::cells::{self, Verdict};
use crate::files::vocabulary::{Meaning, Trust};
use crate::ledger::Time;
use crate::ledger::money::excerpt;

/// `body` gives the records below the header, as often as it is asked. The result is the open questions.
pub fn infer(
    shape: &mut Shape,
    body: &dyn Fn() -> Result<Records, ImportError>,
    now: Time,
) -> Result<Vec<ImportError>, ImportError> {
    let mut survey = Survey::of(shape, body()?, now);
    // Each of these changes what the rows say, so they are looked over again.
    for adapt in [read_as_roll_forward, fill_groups, use_spare_line, read_as_history] {
        if adapt(shape, &survey) {
            survey = Survey::of(shape, body()?, now);
        }
    }
    let mut questions: Vec<ImportError> =
        survey.profiles.iter().filter_map(|(index, profile)| set_apart(shape, *index, profile)).collect();
    let of_signs = signs::infer(shape, &survey);
    let have_signs_changed =
        shape.is_unsigned || (shape.has_signed_debits && shape.columns.index(Column::Debit).is_some());
    if have_signs_changed {
        survey = Survey::of(shape, body()?, now);
    }
    shape.has_debits = survey.all.negative > 0;
    if date_the_rows(shape, &survey) {
        survey = Survey::of(shape, body()?, now);
    }
    shape.decimal = shape.decimal.or(only(&survey.marks));
    shape.dates = shape.dates.or(only(&survey.orders));
    shape.has_currency_groups = survey.has_currency_titles && shape.columns.index(Column::Currency).is_none();

    let rivals = rivals::find(shape);
    // What the other columns are held against depends on the signs.
    questions.extend(match of_signs.or_else(|| signs::of_negatives(shape, &survey.all)) {
        None if !rivals.is_empty() => rivals::question(shape, &rivals, body()?),
        question => question,
    });
    questions.extend([nothing_left, guests, cents, expiry].iter().filter_map(|ask| ask(shape, &survey)));
    Ok(questions)
}

/// The one value that all clues agree on, if they do.
fn only<T: Copy>(clues: &BTreeSet<T>) -> Option<T> {
    clues.iter().next().copied().filter(|_| clues.len() == 1)
}

/// Beside a balance, `Issued` may head what was issued, and not when.
fn read_as_roll_forward(shape: &mut Shape, survey: &Survey) -> bool {
    let is_roll_forward = survey.has_issued_amounts && shape.holds_balances();
    let index = shape.columns.index(Column::Issued).filter(|_| is_roll_forward);
    let Some(index) = index.filter(|index| shape.columns.headings[*index].folded == "issued") else { return false };
    shape.columns.headings[index].meaning = Meaning::Original;
    shape.columns.indexes.remove(&Column::Issued).is_some()
}

/// In a grouped report, each id has a row of its own above its amounts.
fn fill_groups(shape: &mut Shape, survey: &Survey) -> bool {
    let is_grouped = survey.has_lone_ids && survey.has_lone_amounts && !survey.has_whole_rows && shape.fills.is_empty();
    shape.fills.extend(shape.columns.keys().filter(|_| is_grouped));
    is_grouped
}

/// Guests have no customer's line to go on, but their cards have codes.
fn use_spare_line(shape: &mut Shape, survey: &Survey) -> bool {
    !survey.guests.is_empty()
        && shape.columns.assign(Column::UpstreamId, Meaning::Is(Column::UpstreamId), Trust::Trimmed)
}

/// With several rows for an id and amounts beside it, a balance is a running one.
fn read_as_history(shape: &mut Shape, survey: &Survey) -> bool {
    let is_history = survey.repeats_an_id
        && shape.holds_balances()
        && !shape.columns.is_money_named()
        && shape.columns.assign_movements();
    is_history && shape.columns.indexes.remove(&Column::Balance).is_some()
}

/// Where the order of a line's rows matters, a plain `Date` says when each happened.
fn date_the_rows(shape: &mut Shape, survey: &Survey) -> bool {
    let matters = if shape.holds_balances() {
        survey.repeats_an_id
    } else {
        shape.has_debits || shape.columns.index(Column::Debit).is_some()
    };
    if !matters || shape.columns.layout != Layout::Credits || shape.columns.index(Column::Issued).is_some() {
        return false;
    }
    let is_dated = |index: &usize| {
        survey.profiles.get(index).is_some_and(|profile| profile.has_dates && !profile.has_other_than_dates)
    };
    let free = [Meaning::Is(Column::Issued), Meaning::Date].map(|meaning| shape.columns.free(meaning));
    let dated = free.into_iter().flatten().find(is_dated);
    shape.columns.indexes.extend(dated.map(|index| (Column::Issued, index)));
    dated.is_some()
}

/// A status, a flag or a type by which some rows are not like the others.
fn set_apart(shape: &Shape, index: usize, profile: &Profile) -> Option<ImportError> {
    if shape.columns.field_at(index).is_some() || shape.only.iter().any(|test| test.index == index && !test.is_negated)
    {
        return None;
    }
    let those = |wanted: Verdict| -> Vec<&String> {
        profile.values.keys().filter(|value| shape.verdict(index, value) == wanted).collect()
    };
    let (counting, unknown) = (those(Verdict::Counts), those(Verdict::Unknown));
    // Rows that cancel out change nothing.
    let apart: Vec<&String> =
        those(Verdict::SetApart).into_iter().filter(|value| !profile.values[*value].net.is_zero()).collect();
    let odd = match (apart.is_empty(), unknown.is_empty() || profile.values.len() == 1) {
        (false, _) => &apart,
        (true, false) => &unknown,
        (true, true) => return None,
    };
    let name = shape.columns.name(index);
    let shown = |values: &[&String]| {
        let one =
            |value: &&String| if value.is_empty() { "nothing".to_owned() } else { format!("{:?}", excerpt(value)) };
        values.iter().take(5).map(one).collect::<Vec<_>>().join(" or ")
    };
    let keeping = |values: &[&String]| {
        let tests = values.iter().map(|value| format!("{name}={value}"));
        Choice::all(format!("read only the rows with {}", shown(values)), "where", tests)
    };
    let mut choices: Vec<Choice> = (!counting.is_empty()).then(|| keeping(&counting)).into_iter().collect();
    choices.extend(unknown.iter().take(5).map(|value| keeping(&[&counting[..], &[*value]].concat())));
    choices.push(shape.columns.ignoring(index, "read every row"));
    let rows: u64 = odd.iter().map(|value| profile.values[*value].rows()).sum();
    let problem = format!("{} in {rows} of the rows may mean that their amounts do not count", shown(odd));
    Some(ImportError::new(problem).in_column(name).offering(choices))
}

fn nothing_left(shape: &Shape, survey: &Survey) -> Option<ImportError> {
    let is_all_unwanted = survey.unwanted > 0 && survey.wanted == 0;
    if let Some(test) = shape.only.first().filter(|_| is_all_unwanted) {
        return Some(shape.columns.fault(test.index, "--where leaves none of the rows"));
    }
    let index = shape.columns.money().next().filter(|_| survey.blanks > 0 && survey.wanted + survey.unwanted == 0)?;
    let problem = "it is empty in every row; if it has formulas, open the file in a spreadsheet and save it again";
    (!shape.holds_balances() && shape.columns.system.is_none()).then(|| shape.columns.fault(index, problem))
}

fn guests(shape: &Shape, survey: &Survey) -> Option<ImportError> {
    let columns = &shape.columns;
    let (index, guest) = (columns.index(Column::CustomerId)?, survey.guests.iter().find(|guest| !guest.is_empty())?);
    let name = columns.name(index);
    let owners = columns.free(Meaning::Owner(Column::UpstreamId));
    let lines = owners.into_iter().map(|index| columns.choice(Column::UpstreamId, index));
    let leaving =
        Choice::all("leave the guests out", "where", survey.guests.iter().map(|guest| format!("{name}!={guest}")));
    let problem = format!(
        "{guest:?} stands for any guest, and guests are not one customer; give each a line with --column upstream_id=HEADING"
    );
    Some(ImportError::new(problem).in_column(name).offering(lines.chain([leaving])))
}

fn cents(shape: &Shape, survey: &Survey) -> Option<ImportError> {
    let columns = &shape.columns;
    let is_open = shape.options.unit.is_none() && !shape.is_in_cents() && !survey.has_fractions;
    let index = columns.money().next().filter(|_| is_open)?;
    let has_unit = |(index, profile): (&usize, &Profile)| {
        columns.headings[*index].meaning == Meaning::Kind
            && profile.values.keys().any(|value| cells::mentions_cents(value))
    };
    // Payment APIs count in cents, and are known by `livemode` beside `object`, or by `…_money.amount`.
    let is_api = ["livemode", "object"].iter().all(|name| columns.find(name).is_some())
        || columns.headings[index].folded.ends_with("moneyamount");
    let has_hint = columns.headings.iter().any(|heading| match heading.meaning {
        Meaning::Is(Column::Amount | Column::Balance) => false,
        _ => heading.is_in_cents || ["exponent", "fractiondigits"].iter().any(|end| heading.folded.ends_with(end)),
    });
    let choices = [Choice::new("1250 is 12.50", "unit", "minor"), Choice::new("1250 is 1,250.00", "unit", "major")];
    (survey.has_title_in_cents || survey.profiles.iter().any(has_unit) || is_api || has_hint)
        .then(|| columns.fault(index, "the file suggests that the amounts are in cents; say which").offering(choices))
}

/// A column that sounds like an expiry, or one of dates that are still to come.
fn expiry(shape: &Shape, survey: &Survey) -> Option<ImportError> {
    let columns = &shape.columns;
    if columns.layout != Layout::Credits || columns.index(Column::Expires).is_some() {
        return None;
    }
    survey.profiles.iter().filter(|(index, _)| columns.field_at(**index).is_none()).find_map(|(index, profile)| {
        let is_dated = profile.has_dates && !profile.has_other_than_dates;
        let problem = match columns.headings[*index].meaning {
            Meaning::MaybeExpiry if is_dated => "it may say when the credit expires",
            Meaning::MaybeExpiry if profile.values.keys().any(|value| value.contains(|c| ('1'..='9').contains(&c))) => {
                "it may say when the credit expires, but only dates can be read as that"
            }
            Meaning::Unknown if is_dated && profile.has_future_dates => {
                "it has dates to come, which may be when the credit expires"
            }
            _ => return None,
        };
        let reading =
            is_dated.then(|| Choice { label: "it does".to_owned(), ..columns.choice(Column::Expires, *index) });
        let choices = reading.into_iter().chain([columns.ignoring(*index, "the credit never expires")]);
        Some(columns.fault(*index, problem).offering(choices))
    })
}
