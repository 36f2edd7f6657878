//! A preview of an action: the lines it would change, and warnings about likely mistakes.

use std::collections::BTreeSet;

use super::contact::Contact;
use super::search::{FoundLine, Search};
use crate::app::{Action, Actor, App, Moved, Query, View};
use crate::credit::Balance;
use crate::error::Result;
use crate::ledger::{Money, hash_of};
use crate::store::load;

const SIMILAR: usize = 5;

/// What an action is meant to do, in its own terms.
pub struct Intent {
    pub sentence: String,
    pub line_id: String,
    /// What it adds as new credit, now or once that is approved.
    pub credit: Option<Money>,
    pub waits_for_approval: bool,
}

pub struct Touched {
    /// As it would stand.
    pub line: Balance,
    pub contact: Contact,
    /// None for a new line.
    pub before: Option<Money>,
}

pub struct Review {
    pub intent: Intent,
    pub lines: Vec<Touched>,
    pub warnings: Vec<String>,
    /// Who may have been meant in place of a new customer.
    pub similar: Vec<FoundLine>,
    pub seal: String,
}

/// A hash of the balance changes, to check that a confirmed action does what its preview showed.
pub fn seal(moved: &[Moved]) -> String {
    let changes: Vec<&Moved> = moved.iter().filter(|line| line.before != line.after).collect();
    hex::encode(&hash_of([format!("{changes:?}").as_bytes()])[..12])
}

impl App {
    /// Runs the action as a dry run, so it fails wherever the real one would.
    pub fn review<A: Action>(
        &self,
        actor: &Actor,
        action: A,
        intent: fn(&A::Output, &[Moved]) -> Intent,
    ) -> Result<Review> {
        let mut review = self.dry_run(actor, |cx| {
            let (output, moved) = (cx.act(action)?, cx.moved()?);
            let intent = intent(&output, &moved);
            let lines = cx.view()?.touched(&moved, &intent.line_id)?;
            Ok(Review { intent, lines, warnings: Vec::new(), similar: Vec::new(), seal: seal(&moved) })
        })?;
        self.view(|view| review.warn(view))?;
        Ok(review)
    }
}

impl View<'_> {
    /// The line that is `named` comes first, even if its balance stays.
    fn touched(&mut self, moved: &[Moved], named: &String) -> Result<Vec<Touched>> {
        let ids: BTreeSet<String> = moved.iter().map(|line| &line.upstream_id).chain([named]).cloned().collect();
        let mut lines = load::lines(self.conn, &Vec::from_iter(ids))?;
        lines.sort_by_key(|line| line.id != *named);
        let balances = self.balances(&lines)?;
        let touched = |line: Balance| {
            let own = moved.iter().find(|moved| moved.upstream_id == line.upstream_id);
            let before = own.map_or(Some(line.balance), |moved| moved.before);
            Ok(Touched { contact: self.contact(std::slice::from_ref(&line))?, before, line })
        };
        balances.into_iter().map(touched).collect()
    }
}

impl Review {
    /// Compares with the ledger as it is before the action.
    fn warn(&mut self, view: &mut View<'_>) -> Result<()> {
        for Touched { line, before, .. } in &self.lines {
            match &line.customer_id {
                Some(id) if load::lines_of_customers(view.conn, std::slice::from_ref(id))?.is_empty() => {
                    self.warnings.push(format!(
                        "This makes a new customer: nobody with the id {id} has had credit. Check that it is typed right."
                    ));
                    let found = id.parse().ok().map(|text| Search { text }.fetch(view)).transpose()?;
                    self.similar = found.map(|found| found.lines).unwrap_or_default();
                    self.similar.truncate(SIMILAR);
                }
                _ if before.is_none() => self
                    .warnings
                    .push(format!("This makes a new line: the customer has had no credit in {}.", line.currency)),
                _ => {}
            }
            if line.frozen {
                self.warnings.push(format!("Line {} is frozen, so its credit cannot be spent.", line.upstream_id));
            }
        }
        let change = |Touched { line, before, .. }: &Touched| {
            let before = before.map_or(0, |before| before.minor);
            line.currency.of(line.balance.minor.saturating_sub(before).saturating_abs())
        };
        if let Some(amount) = self.intent.credit.or(self.lines.first().map(change)) {
            self.warnings.extend(view.unusual_amount(amount)?);
        }
        if let Some(amount) = self.intent.credit {
            self.warnings.extend(view.repeated_credit(&self.intent.line_id, amount)?);
        }
        Ok(())
    }
}
