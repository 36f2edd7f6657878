//! Finding the table in a file: its delimiter, sheet or list, and the row that is its header.

use super::columns::{Columns, Layout};
use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::{self, Grid, Kind, Record};
use crate::files::options::{Column, TableOptions};
use crate::files::source::Source;
use crate::files::vocabulary::Meaning;
use crate::ledger::money::excerpt;

/// How many rows of titles and notes may stand above the header.
const PREAMBLE: usize = 100;

/// A wider row is not looked at for headings.
const MOST_COLUMNS: usize = 2_000;

pub struct Header {
    pub record: Record,
    pub above: Vec<Record>,
    pub columns: Columns,
    fit: Fit,
}

/// How well a row would do as the header. The earlier a field is, the more it counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    is_complete: bool,
    /// Nothing in it is guessed.
    is_core: bool,
    /// A JSON object that has an id and an amount of its own is a row, and not the wrapping of a list.
    is_own: bool,
    recognised: usize,
    cells: usize,
}

/// The best there is. Its columns' `gap` says whether that is good enough.
pub fn find(source: &Source, options: &TableOptions, layout: Layout) -> Result<(Grid, Header), ImportError> {
    let (mut found, mut first_fault) = (Vec::new(), None);
    for grid in formats::grids(source, options).map_err(|error| source.fault(error))? {
        let (header, fault) = best_row(source, &grid, options, layout)?;
        first_fault = first_fault.or(fault);
        found.extend(header.map(|header| (grid, header)));
    }
    let best = (0..found.len()).rev().max_by_key(|at| found[*at].1.fit);
    let Some(best) = best.filter(|best| found[*best].1.fit.recognised > 0 || first_fault.is_none()) else {
        return Err(first_fault.unwrap_or_else(|| source.fault("the file has no rows")));
    };
    let (grid, Header { fit, .. }) = &found[best];
    let is_as_good = |other: &Fit| other.is_complete && other.is_core == fit.is_core;
    let names: Vec<&str> =
        found.iter().filter(|(_, other)| is_as_good(&other.fit)).filter_map(|(grid, _)| grid.kind.name()).collect();
    if grid.kind.name().is_some() && names.len() > 1 {
        let all: Vec<String> = names.iter().map(|name| excerpt(name)).collect();
        let choices = names.iter().map(|name| Choice::new(format!("read {:?}", excerpt(name)), "sheet", name));
        return Err(source.fault(format!("{all:?} all have these columns; choose one with --sheet")).offering(choices));
    }
    Ok(found.swap_remove(best))
}

/// Also the fault that ended the search, if one did.
fn best_row(
    source: &Source,
    grid: &Grid,
    options: &TableOptions,
    layout: Layout,
) -> Result<(Option<Header>, Option<ImportError>), ImportError> {
    let named = layout.named(options).map_err(|fault| fault.in_file(source.name()))?;
    let is_list = matches!(grid.kind, Kind::List(_));
    let (mut above, mut best, mut fault) = (Vec::new(), None::<(usize, Columns, Fit)>, None);
    for record in (grid.records)().map_err(|error| source.fault(error))?.take(if is_list { 1 } else { PREAMBLE + 1 }) {
        let Ok(record) = record.map_err(|error| fault = Some(error)) else { break };
        let columns = Columns::of(&record.cells[..record.cells.len().min(MOST_COLUMNS)], layout, &named, options);
        let fit = fit(&columns, &grid.kind, options);
        if best.as_ref().is_none_or(|(.., best)| fit > *best) {
            best = Some((above.len(), columns, fit));
        }
        above.push(record);
        if fit.is_core {
            break;
        }
    }
    let header = best.map(|(at, columns, fit)| {
        let record = above.swap_remove(at);
        above.truncate(at);
        Header { record, above, columns, fit }
    });
    Ok((header, fault))
}

fn fit(columns: &Columns, kind: &Kind, options: &TableOptions) -> Fit {
    let is_complete = columns.gap().is_none();
    let has_core = |any: &[Column]| any.iter().any(|column| columns.is_core(*column));
    let has_currency = options.currency.is_some() || has_core(&[Column::Currency]);
    let is_flat = columns.keys().chain(columns.money()).all(|index| !columns.name(index).contains('.'));
    let is_known =
        |index: &usize| columns.headings[*index].meaning != Meaning::Unknown || columns.field_at(*index).is_some();
    Fit {
        is_complete,
        is_core: is_complete
            && has_currency
            && has_core(columns.layout.keys())
            && has_core(&[Column::Amount, Column::Balance]),
        is_own: is_complete && *kind == Kind::List(String::new()) && (is_flat || columns.system.is_some()),
        recognised: (0..columns.headings.len()).filter(is_known).count(),
        cells: columns.headings.len(),
    }
}
