//! Keeping a comparison's differences as discrepancies, a chunk to a write.

use std::collections::HashSet;

use diesel::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::tally::Difference;
use crate::app::{About, Actor, App};
use crate::error::Result;
use crate::ledger::DiscrepancyKind::{AmountDiffers, MissingInLedger, MissingInStatement};
use crate::ledger::{Discrepancy, Money};
use crate::store::{ActionKind, load, schema::discrepancies};

const AT_ONCE: usize = 500;

pub fn record(app: &App, actor: &Actor, scope: &str, differences: &[Difference], file: &str) -> Result<Recorded> {
    let (mut recorded, mut found) = (Recorded::default(), HashSet::new());
    for chunk in differences.chunks(AT_ONCE) {
        let now: Vec<Discrepancy> = chunk.iter().map(|difference| discrepancy(scope, difference)).collect();
        let ids: Vec<String> = now.iter().map(|one| one.id.clone()).collect();
        recorded.new += replace(app, &ids, now).map(|known| ids.len() as u64 - known)?;
        found.extend(ids);
    }
    let mut gone: Vec<String> = app.store.read(|conn| {
        let kinds = [MissingInLedger, MissingInStatement, AmountDiffers].map(|kind| kind.as_str());
        let earlier = discrepancies::table.filter(discrepancies::kind.eq_any(kinds));
        let earlier: Vec<(String, Option<String>)> =
            earlier.select((discrepancies::id, discrepancies::reference)).load(conn)?;
        // Not by LIKE, since a provider's name in the scope may have a wildcard.
        let start = format!("{scope}: ");
        let of_scope =
            earlier.into_iter().filter(|(_, reference)| reference.as_ref().is_some_and(|it| it.starts_with(&start)));
        Ok(of_scope.map(|(id, _)| id).collect())
    })?;
    gone.retain(|id| !found.contains(id));
    for ids in gone.chunks(AT_ONCE) {
        recorded.closed += replace(app, ids, Vec::new())?;
    }
    let detail = format!("{scope}, from {file:?}: {} differences", differences.len());
    app.write_as(actor, |cx| cx.record(ActionKind::Compare, About::default(), detail, None))?;
    Ok(recorded)
}

/// Says how many of the ids were stored.
fn replace(app: &App, ids: &[String], now: Vec<Discrepancy>) -> Result<u64> {
    app.store.write(|tx| {
        let before = load::discrepancies(tx.db()?, ids)?;
        tx.replace_discrepancies(&before, now);
        Ok(before.len() as u64)
    })
}

fn discrepancy(scope: &str, found: &Difference) -> Discrepancy {
    let Difference { kind, order_id, upstream_id, currency, .. } = found;
    let customer = found.customer_id.as_ref().map(|id| format!(" of customer {id}")).unwrap_or_default();
    let reference = format!("{scope}: {currency}{customer}");
    let side = |amount: Option<Money>| amount.map_or("nothing".to_owned(), |amount| amount.to_string());
    let more = found.detail.as_ref().map(|detail| format!("; {detail}")).unwrap_or_default();
    let detail = format!("{scope}: statement {}, ledger {}{more}", side(found.statement), side(found.ledger));
    let about = Discrepancy::new(*kind, order_id.as_deref(), upstream_id.as_deref(), Some(&reference));
    Discrepancy { detail: Some(detail), ..about.of(currency.of(found.difference.minor.abs())) }
}

#[derive(Debug, Default, Serialize, JsonSchema, derive_more::Display)]
#[display("Recorded as discrepancies: {new} new, {closed} closed.")]
pub struct Recorded {
    /// Differences that were not discrepancies yet.
    pub new: u64,
    /// Discrepancies from an earlier comparison of this scope that are gone.
    pub closed: u64,
}
