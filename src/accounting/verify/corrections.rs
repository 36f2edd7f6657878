//! Checking what was moved or taken back: transfers, former lines, and what undoing relies on.

use std::collections::BTreeMap;

use diesel::prelude::*;

use super::lines::check_chain;
use super::verifier::{PAGE, Verifier};
use crate::error::Result;
use crate::ledger::{Effect, Line};
use crate::store::Connection;
use crate::store::load::next_page;
use crate::store::rows::{EffectRow, FormerLine};
use crate::store::schema::{debits, effects, former_lines, grants, jobs, undos};

/// Every line that was taken back, or only those of `starts`, each from that entry on.
pub fn check_former_lines(
    conn: &mut Connection,
    verifier: &mut Verifier,
    starts: Option<&BTreeMap<String, i64>>,
) -> Result<()> {
    let (mut after, no_currency) = (String::new(), "USD".parse()?);
    while let Some(page) = next_page!(conn, former_lines::table, former_lines::id as FormerLine, after, PAGE) {
        for FormerLine { id, number, head } in page {
            if let Some(first) = starts.map_or(Some(0), |starts| starts.get(&id).copied()) {
                check_chain(conn, verifier, &Line { head, ..Line::new(id, number, no_currency) }, first)?;
            }
        }
    }
    Ok(())
}

/// For after the lines were checked.
pub fn check(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    for ((currency, at), sum) in std::mem::take(&mut verifier.transfers) {
        let money = |minor| currency.of(minor).to_string();
        verifier.expect(money(sum), money(0), format_args!("the sum of the transfer at {at}"));
    }
    let running = jobs::table.filter(jobs::action.is_not_null()).select(jobs::action.assume_not_null());
    let finished = undos::table.filter(undos::action.ne_all(running)).select(undos::action);
    let left = effects::table.filter(effects::action.eq_any(finished)).count().get_result(conn)?;
    verifier.expect(left, 0_i64, "the number of effects that finished undos left");
    check_effects(conn, verifier)
}

/// Each grant and debit that an action could take back is there, and was not taken back.
fn check_effects(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let mut after = 0;
    while let Some(page) = next_page!(conn, effects::table, effects::id as EffectRow, after, PAGE) {
        let (mut granted, mut debited) = (Vec::new(), Vec::new());
        for done in &page {
            match done.effect {
                Effect::Granted(id) => granted.push(id),
                Effect::Debited(id) => debited.push(id),
                _ => {}
            }
        }
        let grants = grants::table.filter(grants::id.eq_any(&granted).and(grants::void_from.is_null()));
        let debits = debits::table.filter(debits::id.eq_any(&debited).and(debits::void_from.is_null()));
        let standing: [i64; 2] = [grants.count().get_result(conn)?, debits.count().get_result(conn)?];
        let what = format_args!("the number of grants and of debits behind the effects up to {after}");
        verifier.expect(standing, [granted.len() as i64, debited.len() as i64], what);
    }
    Ok(())
}
