//! Which entries are balances that were brought over. Their expense was booked by the system that they came from.

use std::collections::HashMap;

use diesel::prelude::*;

use crate::credit::EntryRow;
use crate::error::Result;
use crate::ledger::{GrantStatus, Origin, Time};
use crate::store::schema::{debits, grants};
use crate::store::{Connection, load};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BroughtOver {
    /// Other imports are new credit, such as a campaign's.
    WithCutOver,
    /// No import has a cut-over, so nothing tells them apart.
    EveryImport,
}

impl BroughtOver {
    pub fn of(conn: &mut Connection) -> Result<Self> {
        let dated = grants::cut_over.is_not_null().and(grants::status.eq(GrantStatus::Active.as_str()));
        let first: Option<i64> = grants::table.filter(dated).select(grants::id).first(conn).optional()?;
        Ok(first.map_or(Self::EveryImport, |_| Self::WithCutOver))
    }

    /// For each entry, whether it is.
    pub fn among(self, conn: &mut Connection, entries: &[EntryRow]) -> Result<Vec<bool>> {
        let id = |entry: &EntryRow| entry.reference.parse::<i64>().ok();
        let of = |origins: &'static [Origin]| entries.iter().filter(move |entry| origins.contains(&entry.origin));
        let ids = |origins| of(origins).filter_map(id).collect::<Vec<_>>();
        let imported = grants::id.eq_any(ids(&[Origin::Import, Origin::Expiry])).and(grants::origin.eq("import"));
        let granted = grants::table.filter(imported).select((grants::id, (grants::issued_at, grants::cut_over)));
        let debited = debits::table.filter(debits::id.eq_any(ids(&[Origin::ImportDebit])));
        let debited = debited.select((debits::id, (debits::at, debits::cut_over)));
        let [granted, debited]: [HashMap<i64, (i64, Option<i64>)>; 2] =
            [granted.load(conn)?, debited.load(conn)?].map(HashMap::from_iter);
        let line_ids =
            of(&[Origin::Import, Origin::Expiry, Origin::ImportDebit]).map(|entry| entry.upstream_id.clone());
        let lines = load::lines(conn, &line_ids.collect::<Vec<_>>())?;
        let of_lines: HashMap<&str, Time> =
            lines.iter().filter_map(|line| Some((line.id.as_str(), line.cut_over?))).collect();

        let until = |entry: &EntryRow| {
            let (at, own) = *match entry.origin {
                Origin::Import | Origin::Expiry => granted.get(&id(entry)?),
                Origin::ImportDebit => debited.get(&id(entry)?),
                _ => None,
            }?;
            // What is dated no later than its line's cut-over is part of that line's opening balance.
            let of_line = of_lines.get(entry.upstream_id.as_str()).copied().filter(|cut_over| at <= cut_over.0);
            own.map(Time).or(of_line).or((self == Self::EveryImport).then_some(Time(at)))
        };
        // Credit that had expired by then was the other system's income.
        let is_brought = |entry: &EntryRow| {
            until(entry).is_some_and(|end| entry.origin != Origin::Expiry || entry.happened_at <= end)
        };
        Ok(entries.iter().map(is_brought).collect())
    }
}
