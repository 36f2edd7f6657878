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
    /// With the problem, if it is unreadable.
    Event(Outcome, Option<Problem>),
    /// With the amount, if a hold was placed.
    Callout(Option<Money>),
}

impl App {
    /// Each job has its own result, and `Ok` means committed. One bad job does not fail its neighbours.
    /// In a `high_load`, what the events change in their lines' expiries is left to the next callout or read.
    /// `make_way` is called when the next batch can begin.
    pub fn run_batch(
        &self,
        submissions: &mut [Submission],
        high_load: bool,
        make_way: &dyn Fn(),
    ) -> Vec<Result<Answer>> {
        let prefetch = || {
            let (deliveries, line_ids) = apart(submissions);
            Prefetch::batch(
                &Vec::from_iter(deliveries.iter().filter_map(|one| delivery::news(&one.evidence))),
                &line_ids,
            )
        };
        let error = match self.store.write_batch(prefetch, make_way, |tx| self.apply(tx, submissions, high_load)) {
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
            [_, _, ..] if error.kind != ErrorKind::ServiceUnavailable => {
                let (first, second) = submissions.split_at_mut(submissions.len() / 2);
                let first = self.run_batch(first, high_load, &|| {});
                first.into_iter().chain(self.run_batch(second, high_load, make_way)).collect()
            }
            // The books refused it, as when it would overflow a balance. Keep it like any that cannot be read.
            [Submission::Event(delivery)]
                if error.kind == ErrorKind::BadRequest && delivery.evidence.order_id().is_some() =>
            {
                delivery.evidence.reading =
                    Reading::Unreadable(Problem { parameter: error.parameter, message: error.message });
                self.run_batch(submissions, high_load, make_way)
            }
            _ => submissions.iter().map(|_| Err(error.clone())).collect(),
        }
    }

    /// Events go first, so that callouts see the balances that they leave.
    fn apply(&self, tx: &mut WriteTx<'_>, submissions: &[Submission], high_load: bool) -> Result<Vec<Answer>> {
        let (deliveries, line_ids) = apart(submissions);
        let outcomes = delivery::ingest(tx, &deliveries)?;
        if self.settings.mail.smtp.is_some() {
            let live = deliveries.iter().zip(&outcomes).filter(|(delivery, _)| delivery.via == Via::Webhook);
            outbox::queue_for_events(tx, live.map(|(one, outcome)| (&one.evidence, *outcome == Outcome::Applied)))?;
        }
        if high_load {
            tx.defer_recompute()?;
        }
        let mut outcomes = outcomes.into_iter();
        tx.load_lines(line_ids.iter().copied())?;
        tx.load_holds(line_ids)?;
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

/// The deliveries, and the lines of the callouts.
fn apart(submissions: &[Submission]) -> (Vec<&Delivery>, Vec<&String>) {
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

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use diesel::prelude::*;

    use super::*;
    use crate::app::Actor;
    use crate::credit::import::Import;
    use crate::files::Source;
    use crate::ledger::Time;
    use crate::store::Role;
    use crate::store::schema::entries;

    /// How many rows each write of an import posts, when that many events come between any two.
    fn permits(events: usize) -> Vec<usize> {
        let (app, sent) = (App::in_memory(), Cell::new(0));
        let event = |_| {
            let body = format!(r#"{{"type":"sku.created","id":"{}"}}"#, sent.replace(sent.get() + 1));
            Submission::Event(Delivery::read(None, body.as_bytes(), app.store.mode, Time(0), Via::Replay).unwrap())
        };
        // Checking the rows holds the one connection of a ledger in memory, and reports progress three times.
        let calls = Cell::new(0);
        let between = || {
            if calls.replace(calls.get() + 1) >= 3 {
                assert!(
                    app.run_batch(&mut Vec::from_iter((0..events).map(event)), false, &|| {}).iter().all(Result::is_ok)
                );
            }
        };
        let rows: String = (0..230).map(|line| format!("L{line},USD,1\n")).collect();
        let source = Source::bytes("f", format!("upstream_id,currency,amount\n{rows}").into_bytes());
        Import::default()
            .run_with(&app, &Actor { name: "ann".to_owned(), role: Role::Admin }, &source, &between)
            .unwrap();
        let all = entries::table.order(entries::id).select(entries::recorded_at);
        let times: Vec<i64> = app.store.read(|conn| Ok(all.load(conn)?)).unwrap();
        times.chunk_by(|a, b| a == b).map(<[_]>::len).collect()
    }

    #[test]
    fn an_import_takes_shorter_turns_in_a_rush_of_events() {
        assert_eq!(permits(1), [100, 100, 30]);
        assert_eq!(permits(8), [100, 25, 25, 25, 25, 25, 5]);
    }
}
