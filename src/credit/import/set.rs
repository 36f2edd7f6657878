//! `--mode set`: from the balance that the file gives each line to the difference that brings the line there.

use std::collections::{HashMap, HashSet};

use diesel::prelude::*;

use super::post::{Planned, SET_KEY};
use crate::app::View;
use crate::error::{Error, Result};
use crate::ledger::{Line, Minor, Origin, Time, money};
use crate::store::load::among;
use crate::store::planner::{is_active, unindexed};
use crate::store::schema::{entries, grants};
use crate::store::totals::sum_of_amounts;

/// One row for each line, whose amount is what the line is to have.
pub struct Targets {
    /// The cut-over, or else now.
    at: Time,
    /// Then a line's latest row counts. Otherwise its rows add up.
    holds_balances: bool,
    pub rows: Vec<Planned>,
    places: HashMap<String, usize>,
}

impl Targets {
    pub fn new(at: Time, holds_balances: bool) -> Self {
        Self { at, holds_balances, rows: Vec::new(), places: HashMap::new() }
    }

    /// Gives the number of a row that this one replaces, or its own if it is the older.
    pub fn add(&mut self, row: Planned) -> Result<Option<u64>> {
        let Some(place) = self.places.get(&row.line_id) else {
            self.places.insert(row.line_id.clone(), self.rows.len());
            self.rows.push(row);
            return Ok(None);
        };
        let kept = &mut self.rows[*place];
        let owners = kept.customer_id.as_ref().zip(row.customer_id.as_ref());
        if kept.currency != row.currency || owners.is_some_and(|(one, other)| one != other) {
            return Err(Error::conflict(format!("row {} gives its line another currency or customer", kept.row)));
        }
        if self.holds_balances {
            let older = if row.issued_at < kept.issued_at { row } else { std::mem::replace(kept, row) };
            return Ok(Some(older.row));
        }
        if kept.expires_at != row.expires_at {
            let why = "gives its line another expiry, and --mode set makes one balance of them";
            return Err(Error::conflict(format!("row {} {why}", kept.row)));
        }
        kept.amount = money::add(kept.amount, row.amount)?;
        Ok(None)
    }

    /// For a line that is to have no credit yet, and for one that has some.
    pub fn difference(&self, mut row: Planned, has: Has, last_import: i64) -> Result<Planned> {
        if row.expires_at.is_some_and(|expiry| expiry < self.at) {
            (row.amount, row.expires_at) = (0, None);
        }
        (row.key, row.issued_at) = (format!("{SET_KEY}{last_import}-{}", row.row), row.issued_at.min(self.at));
        let id = &row.line_id;
        match has {
            Has::Nothing => {}
            Has::WaitingOrders => {
                let advice = "say with --as-of which of them the balance reflects";
                return Err(Error::conflict(format!("orders are waiting for line {id:?}; {advice}")));
            }
            Has::LaterImport => {
                let advice = "give a later --as-of, or undo that import";
                return Err(Error::conflict(format!("line {id:?} has credit imported as of a later time; {advice}")));
            }
            Has::Balance(balance) => {
                // The line keeps the cut-over that it has.
                (row.issued_at, row.cut_over, row.cut_over_day_end) = (self.at, None, None);
                (row.amount, row.spares_holds) = (money::add(row.amount, -balance)?, true);
            }
        }
        Ok(Planned { expires_at: row.expires_at.filter(|_| row.amount > 0), ..row })
    }
}

/// What a line has to set against the file's figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Has {
    Nothing,
    WaitingOrders,
    LaterImport,
    Balance(Minor),
}

/// For these lines, which have had credit, at a cut-over. An order of that very instant comes after it.
pub fn had_at(view: &mut View<'_>, lines: &[&Line], at: Time) -> Result<HashMap<String, Has>> {
    let ids: Vec<&String> = lines.iter().map(|line| &line.id).collect();
    let happened = || unindexed(entries::happened_at);
    let is_own = entries::order_id.is_null().and(happened().eq(at.0));
    let earlier =
        entries::table.filter(view.conn.one_of(entries::line_id, &ids)).filter(happened().lt(at.0).or(is_own));
    let sums: Vec<(String, Minor)> =
        earlier.group_by(entries::line_id).select((entries::line_id, sum_of_amounts())).load(view.conn)?;
    let sums: HashMap<String, Minor> = sums.into_iter().collect();
    let is_imported = grants::origin.eq(Origin::Import.as_str()).and(is_active());
    let is_later = is_imported.and(unindexed(grants::issued_at).gt(at.0));
    let later: Vec<String> = among!(view.conn, grants::line_id, &ids, filter(is_later), select(grants::line_id));
    let later: HashSet<String> = later.into_iter().collect();
    let had = |line: &&Line| match later.contains(&line.id) || line.cut_over > Some(at) {
        true => (line.id.clone(), Has::LaterImport),
        false => (line.id.clone(), Has::Balance(sums.get(&line.id).copied().unwrap_or(0))),
    };
    Ok(lines.iter().map(had).collect())
}
