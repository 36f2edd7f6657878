//! The model of orders: what the books should show, given all the facts.

use std::collections::{BTreeMap, BTreeSet};

use super::facts::{Charge, Currency, Facts, Reversal, Snapshot, Source, Step, Time, Told, money, unit};
use super::pool::Pool;

const PAID: [&str; 6] = ["in_review", "accepted", "fulfilled", "complete", "returned", "dispute"];

#[derive(Default)]
pub struct Books {
    pub pools: BTreeMap<String, Pool>,
    /// The status of each order that has one.
    pub notices: BTreeMap<String, &'static str>,
    /// `kind order line amount currency`, or only `kind order` where the rules give no amount.
    pub discrepancies: Vec<String>,
    /// Each order, source and currency that is on no line.
    pub unmatched: Vec<(String, String, Currency)>,
    /// By line: what orders in another currency spent in its name, figure for figure.
    pub contested: BTreeMap<String, i64>,
    /// When, in which currency, where it went, and how much was used.
    pub tie_out: Vec<(Time, Currency, &'static str, i64)>,
}

pub struct Order<'a> {
    news: &'a [Told],
    snapshots: Vec<&'a Snapshot>,
    paid: bool,
    pub paid_by_provider: bool,
    is_contradicted: bool,
    pub cancelled: Option<Time>,
    expired: Option<Time>,
}

struct Redemption {
    line: Option<String>,
    currency: Currency,
    /// The amount at its time, then each return as a negative amount.
    moves: Vec<(Time, i64)>,
    /// The same, for its line.
    steps: Vec<Step>,
    /// When both the source and its order were there.
    completed: Time,
    in_conflict: bool,
    over_returned: bool,
}

impl Books {
    pub fn of(facts: &Facts) -> Self {
        let mut books = Self::default();
        let mut lines = facts.lines.clone();
        for (id, news) in &facts.orders {
            let order = Order::of(news);
            books.notices.extend(order.notice().map(|status| (id.clone(), status)));
            let mut flag =
                |kind: &str, is_open: bool| books.discrepancies.extend(is_open.then(|| format!("{kind} {id}")));
            flag("paid_after_expiry", order.paid && order.expired.is_some() && order.cancelled.is_none());
            flag("mark_contradicted", order.is_contradicted);
            let is_reversal = |told: &Told| matches!(told, Told::Charge { charge, .. } if charge.cancels.len() + charge.refunds.len() > 0);
            let is_unspent = |told: &Told| match told {
                Told::Returned { source, .. } | Told::Voided { source, .. } => {
                    order.sources().all(|seen| seen.id != *source)
                }
                other => order.snapshots.is_empty() && is_reversal(other),
            };
            flag("order_never_seen", news.iter().any(is_unspent));
            let sources: BTreeSet<&String> = order.sources().map(|source| &source.id).collect();
            let redemptions: Vec<_> = sources.into_iter().map(|source| (source, order.redemption(source))).collect();
            for (_, redemption) in &redemptions {
                flag("conflicting_events", redemption.in_conflict);
                flag("over_returned", redemption.over_returned);
            }
            for (source, Redemption { line: named, currency, moves, steps, completed, .. }) in redemptions {
                let kind = match named.as_ref().map(|id| lines.get_mut(id)) {
                    None => "missing_upstream_id",
                    Some(None) => "unknown_line",
                    Some(Some(line)) if line.currency != currency => {
                        let figure = total(&moves) * unit(line.currency) / unit(currency);
                        *books.contested.entry(named.clone().unwrap()).or_default() += figure;
                        "currency_mismatch"
                    }
                    Some(Some(line)) => {
                        if line.cut_over.is_some_and(|cut_over| moves[0].0 < cut_over && cut_over <= completed) {
                            let (line, amount) = (named.unwrap(), money(moves[0].1, currency));
                            books.discrepancies.push(format!("near_cut_over {id} {line} {amount} {currency}"));
                        }
                        for ((at, used), step) in moves.into_iter().zip(steps) {
                            let is_posted = line.cut_over.is_none_or(|cut_over| at >= cut_over);
                            line.steps.extend(is_posted.then_some((at, step)));
                            books.tie_out.push((
                                at,
                                currency,
                                if is_posted { "posted" } else { "beforeCutOver" },
                                used,
                            ));
                        }
                        continue;
                    }
                };
                books.tie_out.extend(moves.iter().map(|(at, used)| (*at, currency, "unmatched", *used)));
                books.unmatched.push((id.clone(), source.clone(), currency));
                let (left, line) = (moves.iter().map(|(_, used)| used).sum(), named.as_deref().unwrap_or("null"));
                if left > 0 {
                    books.discrepancies.push(format!("{kind} {id} {line} {} {currency}", money(left, currency)));
                }
            }
        }
        for (id, line) in lines {
            let pool = Pool::of(line.steps, facts.now);
            if pool.balance() < 0 {
                let short = money(-pool.balance(), line.currency);
                books.discrepancies.push(format!("overdrawn null {id} {short} {}", line.currency));
            }
            books.pools.insert(id, pool);
        }
        books
    }

    pub fn held(&self, facts: &Facts, line: &str) -> i64 {
        let in_checkouts: i64 = facts.holds.values().filter(|(id, _)| id == line).map(|(_, amount)| amount).sum();
        self.pools[line].reserved + in_checkouts
    }

    pub fn available(&self, facts: &Facts, line: &str) -> i64 {
        (self.pools[line].balance() - self.held(facts, line)).max(0)
    }

    /// Unless the line is frozen.
    pub fn offered(&self, facts: &Facts, line: &str) -> i64 {
        (self.available(facts, line) - self.contested.get(line).unwrap_or(&0)).max(0)
    }
}

impl<'a> Order<'a> {
    pub fn of(news: &'a [Told]) -> Self {
        let (mut snapshots, mut paid, mut cancellations, mut expiries) = (Vec::new(), false, Vec::new(), Vec::new());
        let (mut marked_paid, mut marked_cancelled) = (false, None);
        for told in news {
            match told {
                Told::Order(snapshot) => {
                    snapshots.push(snapshot);
                    paid |= PAID.contains(&snapshot.state);
                    cancellations.extend(["cancelled", "blocked"].contains(&snapshot.state).then_some(snapshot.since));
                }
                Told::Paid => paid = true,
                Told::Cancelled(at) => cancellations.push(*at),
                Told::MarkedPaid => marked_paid = true,
                Told::MarkedCancelled(at) => marked_cancelled = marked_cancelled.or(Some(*at)),
                Told::Expired { deadline } => expiries.push(*deadline),
                _ => {}
            }
        }
        let is_contradicted = match (paid, cancellations.is_empty()) {
            (true, true) => marked_cancelled.is_some(),
            (false, false) => marked_paid,
            _ => false,
        };
        // Payment wins.
        let cancelled = cancellations.into_iter().chain(marked_cancelled.filter(|_| !paid)).min();
        let stands = |expiry: &Time| !news.iter().any(|told| matches!(told, Told::Asked(at) if at > expiry));
        let expired = expiries.into_iter().filter(stands).min();
        Self { news, snapshots, paid: paid || marked_paid, paid_by_provider: paid, is_contradicted, cancelled, expired }
    }

    fn sources(&self) -> impl Iterator<Item = &'a Source> {
        self.snapshots.iter().flat_map(|snapshot| &snapshot.sources)
    }

    fn notice(&self) -> Option<&'static str> {
        let is_delayed = self.news.iter().any(|told| match told {
            Told::Order(snapshot) => snapshot.by_wire && snapshot.state == "pending_payment",
            other => matches!(other, Told::Reminder { .. } | Told::Expired { .. } | Told::Asked(_)),
        });
        is_delayed.then_some(match (self.paid, self.expired, self.cancelled) {
            (true, _, None) => "paid",
            (false, Some(_), _) => "expired",
            (_, _, Some(_)) => "cancelled",
            _ => "awaiting",
        })
    }

    fn redemption(&self, id: &str) -> Redemption {
        let mut seen: Vec<&Source> = self.sources().filter(|source| source.id == id).collect();
        seen.sort_by_key(|source| -source.amount);
        let mut charges: Vec<&Charge> = seen.iter().map(|source| &source.charge).collect();
        let mut line = seen.iter().find_map(|source| source.line.clone());
        let (mut named, mut voided) = (BTreeMap::new(), Vec::new());
        let has_failed = |own: i64| self.news.iter().any(|told| matches!(told, Told::ReturnFailed(id) if *id == own));
        for told in self.news {
            match told {
                Told::Returned { source, id: own, at, amount, .. } if source == id && !has_failed(*own) => {
                    named.insert(own, (*at, *amount));
                }
                Told::Voided { source, at } if source == id => voided.push(Some(*at)),
                Told::Charge { source, charge, .. } if source == id => charges.push(charge),
                Told::Assigned { source, line: assigned } if source == id => line = Some(assigned.clone()),
                _ => {}
            }
        }
        let placed = self.snapshots.iter().map(|snapshot| snapshot.placed);
        let began = placed.chain(seen.iter().filter_map(|source| source.created));
        let (at, completed, amount) = (began.clone().min().unwrap(), began.max().unwrap(), seen[0].amount);

        let cancels = largest(charges.iter().map(|charge| &charge.cancels));
        let mut refunds = largest(charges.iter().map(|charge| &charge.refunds));
        refunds.extend(named.into_values());
        let over_returned = total(&cancels) + total(&refunds) > amount;
        let failures = seen.iter().map(|source| source.failed).chain(charges.iter().map(|charge| charge.failed));
        let in_whole = failures.chain(voided).chain([self.cancelled, self.expired.filter(|_| !self.paid)]).flatten();
        let mut returns = Vec::from_iter(cancels.into_iter().map(|part| (part, false)));
        returns.extend(refunds.into_iter().map(|part| (part, true)));
        returns.extend(in_whole.map(|at| ((at, amount), false)));
        returns.sort_by_key(|((when, _), _)| *when);
        let (mut moves, mut steps) = (vec![(at, amount)], vec![Step::Redeem(id.to_owned(), amount)]);
        for ((when, asked), is_refund) in returns {
            let back = asked.min(total(&moves));
            if back > 0 {
                moves.push((when.max(at), -back));
                steps.push(if is_refund { Step::Refund } else { Step::Return }(id.to_owned(), back));
            }
        }

        let in_conflict = differ(seen.iter().map(|source| source.amount))
            || differ(seen.iter().filter_map(|source| source.line.as_ref()))
            || differ(seen.iter().filter_map(|source| source.currency));
        let currency = seen.iter().find_map(|source| source.currency).unwrap_or(self.snapshots[0].currency);
        Redemption { line, currency, moves, steps, completed, in_conflict, over_returned }
    }
}

/// The complete entries of the list in which they add up to most.
fn largest<'a>(lists: impl Iterator<Item = &'a Vec<Reversal>>) -> Vec<(Time, i64)> {
    let complete = |list: &Vec<Reversal>| {
        list.iter().filter(|entry| entry.state == "complete").map(|entry| (entry.at, entry.amount)).collect::<Vec<_>>()
    };
    lists.map(complete).max_by_key(|list| total(list)).unwrap_or_default()
}

fn total(moves: &[(Time, i64)]) -> i64 {
    moves.iter().map(|(_, amount)| amount).sum()
}

fn differ<T: Ord>(values: impl Iterator<Item = T>) -> bool {
    values.collect::<BTreeSet<_>>().len() > 1
}
