//! Many deliveries and callouts in one commit.

use super::delivery::Delivery;
use super::{checkout, delivery};
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::follow_up::outbox;
use crate::ledger::{Authorization, Money, Outcome, Problem, Reading};
use crate::store::{Prefetch, Via, WriteTx};

pub enum Submission {
    Event(Delivery),
    Authorize(Authorization),
    /// A shopper removed this line's credit from a checkout.
    Remove(String),
}

#[derive(Debug)]
pub enum Answer {
    /// With the problem if it is unreadable. Such an event is stored all the same.
    Event(Outcome, Option<Problem>),
    /// With the amount, if a hold was placed.
    Callout(Option<Money>),
}

impl App {
    /// Each submission has its own result, and `Ok` means committed. If the database is unavailable, all fail.
    /// Under `high_load`, what the events change in their lines' expiries is left for later: see `defer_recompute`.
    pub fn commit_batch(&self, submissions: &mut [Submission], high_load: bool) -> Vec<Result<Answer>> {
        let prefetch = || {
            let (deliveries, line_ids) = deliveries_and_lines(submissions);
            Prefetch::batch(
                &Vec::from_iter(deliveries.iter().filter_map(|one| delivery::order_facts(&one.evidence))),
                &line_ids,
            )
        };
        let error = match self.store.write_prefetching(prefetch, |tx| self.apply(tx, submissions, high_load)) {
            Ok(answers) => {
                for pair in submissions.iter().zip(&answers) {
                    if let (Submission::Event(delivery), Answer::Event(outcome, _)) = pair {
                        delivery.log(*outcome);
                    }
                }
                return answers.into_iter().map(Ok).collect();
            }
            Err(error) => error,
        };
        match submissions {
            // Bisect, so that one bad submission fails alone.
            [_, _, ..] if error.kind != ErrorKind::ServiceUnavailable => {
                let (first, second) = submissions.split_at_mut(submissions.len() / 2);
                let first = self.commit_batch(first, high_load);
                first.into_iter().chain(self.commit_batch(second, high_load)).collect()
            }
            // The books refused it, as when it would overflow a balance. Keep it like any that cannot be read.
            [Submission::Event(delivery)]
                if error.kind == ErrorKind::BadRequest && delivery.evidence.order_id().is_some() =>
            {
                delivery.evidence.reading =
                    Reading::Unreadable(Problem { parameter: error.parameter, message: error.message });
                self.commit_batch(submissions, high_load)
            }
            _ => submissions.iter().map(|_| Err(error.clone())).collect(),
        }
    }

    /// Events go first, so that callouts see the balances that they leave.
    fn apply(&self, tx: &mut WriteTx<'_>, submissions: &[Submission], high_load: bool) -> Result<Vec<Answer>> {
        let (deliveries, line_ids) = deliveries_and_lines(submissions);
        tx.preload_lines(line_ids.iter().copied())?;
        tx.preload_holds(line_ids)?;
        let outcomes = delivery::ingest(tx, &deliveries)?;
        if self.settings.mail.smtp.is_some() {
            let from_webhooks = deliveries.iter().zip(&outcomes).filter(|(delivery, _)| delivery.via == Via::Webhook);
            outbox::queue_for_events(
                tx,
                from_webhooks.map(|(one, outcome)| (&one.evidence, *outcome == Outcome::Applied)),
            )?;
        }
        if high_load {
            tx.defer_recompute()?;
        }
        let mut outcomes = outcomes.into_iter();
        let answer = |submission: &Submission| match submission {
            Submission::Event(Delivery { evidence, .. }) => {
                let outcome = outcomes.next().ok_or_else(|| Error::internal("an event has no outcome"))?;
                let problem =
                    if let Reading::Unreadable(problem) = &evidence.reading { Some(problem.clone()) } else { None };
                Ok(Answer::Event(outcome, problem))
            }
            Submission::Authorize(asked) => checkout::authorize(tx, asked, self.settings.hold_ttl).map(Answer::Callout),
            Submission::Remove(line_id) => checkout::remove(tx, line_id).map(|()| Answer::Callout(None)),
        };
        submissions.iter().map(answer).collect()
    }
}

/// The lines are those of the callouts.
fn deliveries_and_lines(submissions: &[Submission]) -> (Vec<&Delivery>, Vec<&String>) {
    let (mut deliveries, mut line_ids) = (Vec::new(), Vec::new());
    for submission in submissions {
        match submission {
            Submission::Event(delivery) => deliveries.push(delivery),
            Submission::Authorize(Authorization { upstream_id, .. }) | Submission::Remove(upstream_id) => {
                line_ids.push(upstream_id)
            }
        }
    }
    (deliveries, line_ids)
}
