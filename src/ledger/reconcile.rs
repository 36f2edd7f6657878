//! What the books should show for one order, given all the facts.

use std::cmp::Reverse;
use std::time::Duration;

use super::discrepancy::{Discrepancy, DiscrepancyKind};
use super::journal::{Kind, Origin, Postings, Subject, tally};
use super::line::Line;
use super::money::{Currency, Minor};
use super::order::{Mark, OrderFacts};
use super::redemption::Redemption;
use super::string_enum::string_enum;
use super::time::Time;

/// How long a cancel or refund may wait for its order before that is a discrepancy.
const GRACE: Duration = Duration::from_secs(24 * 60 * 60);

string_enum! {
    /// Where credit that the provider reported ended up.
    Placement { Posted, Unmatched, BeforeCutOver }
}

/// A redemption or a return as the provider reported it, posted or not. The tie-out adds these up.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reported {
    pub happened_at: Time,
    pub origin: Origin,
    pub source_id: String,
    pub line_id: Option<String>,
    pub currency: Currency,
    pub placement: Placement,
}

#[derive(Debug, Default)]
pub struct OrderBooks {
    pub postings: Postings,
    pub reported: Postings<Reported>,
    pub discrepancies: Vec<Discrepancy>,
}

/// What an order's books depend on, beside its own facts.
pub trait OrderContext {
    fn line(&self, id: &str) -> Option<&Line>;

    /// Every known order that lists this source, with its id.
    fn orders_with(&self, source_id: &str) -> Vec<(&str, &OrderFacts)>;

    /// The line of this reservation, if there is one.
    fn reserved_on(&self, reservation: i64) -> Option<&str>;
}

pub fn reconcile(order_id: &str, facts: &OrderFacts, around: &impl OrderContext) -> OrderBooks {
    let mut reported = Vec::new();
    let mut discrepancies = order_discrepancies(order_id, facts);
    discrepancies.extend(facts.mismatches(order_id, |reservation| around.reserved_on(reservation)));
    for redemption in facts.redemptions() {
        let about = |kind: DiscrepancyKind, amount: Minor| {
            Discrepancy::new(kind, Some(order_id), redemption.line_id.as_deref(), Some(&redemption.source_id))
                .of(redemption.currency.of(amount))
        };
        if let Some(owner) = other_owner(order_id, &redemption, around) {
            let detail = Some(format!("order {owner} lists the same source, which is counted there"));
            discrepancies.push(Discrepancy { detail, ..about(DiscrepancyKind::ConflictingEvents, redemption.amount) });
            continue;
        }
        let line = matching_line(&redemption, around);
        let found = [
            line.err().filter(|_| redemption.net() > 0).map(|kind| about(kind, redemption.net())),
            redemption.disputed.then(|| about(DiscrepancyKind::ConflictingEvents, redemption.amount)),
            (redemption.excess > 0).then(|| about(DiscrepancyKind::OverReturned, redemption.excess)),
        ];
        discrepancies.extend(found.into_iter().flatten());
        discrepancies.extend(line.ok().and_then(|line| near_cut_over(&redemption, line)).map(|(amount, detail)| {
            Discrepancy { detail: Some(detail), ..about(DiscrepancyKind::NearCutOver, amount) }
        }));
        reported.extend(movements(&redemption, line.ok()));
    }
    let postings = tally(reported.iter().filter_map(|(movement, amount)| Some((movement.subject(order_id)?, *amount))));
    OrderBooks { postings, reported: tally(reported), discrepancies }
}

pub fn overdrawn(line: &Line) -> Option<Discrepancy> {
    let discrepancy = || Discrepancy::new(DiscrepancyKind::Overdrawn, None, Some(&line.id), None);
    (line.balance < 0).then(|| discrepancy().of(line.currency.of(-line.balance)))
}

fn order_discrepancies(order_id: &str, facts: &OrderFacts) -> Vec<Discrepancy> {
    let about = |kind: DiscrepancyKind| Discrepancy::new(kind, Some(order_id), None, None);
    let paid_late = facts.is_paid() && facts.expired_at().is_some() && facts.cancelled_at().is_none();
    let contradicted = match (facts.paid, facts.cancelled) {
        (true, None) => facts.marked(Mark::Cancelled).map(|_| "marked cancelled, but paid: its credit stays spent"),
        (false, Some(_)) => facts.marked(Mark::Paid).map(|_| "marked paid, but cancelled: its credit has gone back"),
        _ => None,
    };
    // Only a return makes a source known without a claim.
    let is_unspent = facts.sources.values().any(|source| source.claims.is_empty());
    let never_seen = facts.reversal_news.filter(|_| facts.placed.is_none() || is_unspent);
    let detail = facts.placed.map(|_| "credit came back that the order was not seen to spend".to_owned());
    let found = [
        paid_late.then(|| about(DiscrepancyKind::PaidAfterExpiry)),
        contradicted
            .map(|how| Discrepancy { detail: Some(how.to_owned()), ..about(DiscrepancyKind::MarkContradicted) }),
        never_seen.map(|news| Discrepancy {
            opens_at: news.time().after(GRACE),
            detail,
            ..about(DiscrepancyKind::OrderNeverSeen)
        }),
    ];
    found.into_iter().flatten().collect()
}

/// By how much the balance would be wrong if the imported figure was taken at another moment than is assumed, and why.
fn near_cut_over(redemption: &Redemption, line: &Line) -> Option<(Minor, String)> {
    let cut_over = line.cut_over?;
    let straddles = redemption.at < cut_over && cut_over <= redemption.completed_at;
    let that_day = |at: Time| line.cut_over_day_end.is_some_and(|end| (cut_over..=end).contains(&at));
    let returned: Minor = redemption.returns.iter().filter(|given| that_day(given.at)).map(|given| given.amount).sum();
    let (amount, what) = match (straddles, that_day(redemption.at)) {
        (true, _) => (redemption.amount, "not deducted: the order began before the cut-over and was placed after it"),
        (_, true) => (redemption.amount - returned, "deducted on the day of the cut-over"),
        _ => (returned, "given back on the day of the cut-over"),
    };
    (amount > 0).then(|| (amount, format!("{what}, which is {cut_over}")))
}

/// A source is one redemption even if several orders list it. It counts for the one that keeps most of it.
fn other_owner<'a>(order_id: &str, redemption: &Redemption, around: &'a impl OrderContext) -> Option<&'a str> {
    let others = around.orders_with(&redemption.source_id).into_iter().filter(|(id, _)| *id != order_id);
    let claims = others.filter_map(|(id, facts)| Some((facts.redemption(&redemption.source_id)?.net(), Reverse(id))));
    claims.max().filter(|best| *best > (redemption.net(), Reverse(order_id))).map(|(_, Reverse(id))| id)
}

pub fn matching_line<'a>(redemption: &Redemption, around: &'a impl OrderContext) -> Result<&'a Line, DiscrepancyKind> {
    let id = redemption.line_id.as_deref().ok_or(DiscrepancyKind::MissingUpstreamId)?;
    let line = around.line(id).ok_or(DiscrepancyKind::UnknownLine)?;
    if line.currency == redemption.currency { Ok(line) } else { Err(DiscrepancyKind::CurrencyMismatch) }
}

fn movements(redemption: &Redemption, line: Option<&Line>) -> impl Iterator<Item = (Reported, Minor)> {
    let returns = redemption.returns.iter().map(|given| (given.at, given.origin, given.amount));
    let all = std::iter::once((redemption.at, Origin::Order, -redemption.amount)).chain(returns);
    all.filter(|(_, _, amount)| *amount != 0).map(move |(happened_at, origin, amount)| {
        let placement = match line {
            None => Placement::Unmatched,
            Some(line) if line.cut_over.is_some_and(|cut_over| happened_at < cut_over) => Placement::BeforeCutOver,
            Some(_) => Placement::Posted,
        };
        let (source_id, line_id) = (redemption.source_id.clone(), redemption.line_id.clone());
        (Reported { happened_at, origin, source_id, line_id, currency: redemption.currency, placement }, amount)
    })
}

impl Reported {
    fn subject(&self, order_id: &str) -> Option<Subject> {
        Some(Subject {
            happened_at: self.happened_at,
            kind: if self.origin == Origin::Order { Kind::Redemption } else { Kind::Return },
            origin: self.origin,
            line_id: self.line_id.clone().filter(|_| self.placement == Placement::Posted)?,
            order_id: Some(order_id.to_owned()),
            reference: self.source_id.clone(),
        })
    }
}
