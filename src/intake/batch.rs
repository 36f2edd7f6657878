//! Many deliveries and callouts in one commit.

use super::delivery::Delivery;
use super::{checkout, delivery};
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::follow_up::outbox;
use crate::ledger::{Authorization, Money, Outcome, Problem, Reading};
use crate::store::{Books, Foreseen, Via};

pub enum Job {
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
    /// In a `rush`, what the events change in their lines' expiries is left to the next callout or read.
    /// `make_way` is called when the next batch can begin.
    pub fn run_batch(&self, jobs: &mut [Job], rush: bool, make_way: &dyn Fn()) -> Vec<Result<Answer>> {
        let foresee = || {
            let (deliveries, line_ids) = apart(jobs);
            Foreseen::batch(
                &Vec::from_iter(deliveries.iter().filter_map(|one| delivery::news(&one.evidence))),
                &line_ids,
            )
        };
        let error = match self.store.write_batch(foresee, make_way, |books| self.apply(books, jobs, rush)) {
            Ok(answers) => {
                for pair in jobs.iter().zip(&answers) {
                    if let (Job::Event(delivery), Answer::Event(outcome, _)) = pair {
                        delivery.log(*outcome);
                    }
                }
                return answers.into_iter().map(Ok).collect();
            }
            Err(error) => error,
        };
        match jobs {
            [_, _, ..] if error.kind != ErrorKind::ServiceUnavailable => {
                let (first, second) = jobs.split_at_mut(jobs.len() / 2);
                let first = self.run_batch(first, rush, &|| {});
                first.into_iter().chain(self.run_batch(second, rush, make_way)).collect()
            }
            // The books refused it, as when it would overflow a balance. Keep it like any that cannot be read.
            [Job::Event(delivery)] if error.kind == ErrorKind::BadRequest && delivery.evidence.order_id().is_some() => {
                delivery.evidence.reading =
                    Reading::Unreadable(Problem { parameter: error.parameter, message: error.message });
                self.run_batch(jobs, rush, make_way)
            }
            _ => jobs.iter().map(|_| Err(error.clone())).collect(),
        }
    }

    /// Events go first, so that callouts see the balances that they leave.
    fn apply(&self, books: &mut Books<'_>, jobs: &[Job], rush: bool) -> Result<Vec<Answer>> {
        let (deliveries, line_ids) = apart(jobs);
        let outcomes = delivery::take_in(books, &deliveries)?;
        if self.settings.mail.smtp.is_some() {
            let live = deliveries.iter().zip(&outcomes).filter(|(delivery, _)| delivery.via == Via::Webhook);
            outbox::queue_for_events(books, live.map(|(one, outcome)| (&one.evidence, *outcome == Outcome::Applied)))?;
        }
        if rush {
            books.put_off()?;
        }
        let mut outcomes = outcomes.into_iter();
        books.open_lines(line_ids.iter().copied())?;
        books.open_holds(line_ids)?;
        let answer = |job: &Job| match job {
            Job::Event(Delivery { evidence, .. }) => {
                let outcome = outcomes.next().ok_or_else(|| Error::internal("an event has no outcome"))?;
                let problem =
                    if let Reading::Unreadable(problem) = &evidence.reading { Some(problem.clone()) } else { None };
                Ok(Answer::Event(outcome, problem))
            }
            Job::Authorize(asked) => checkout::authorize(books, asked, self.settings.hold_ttl).map(Answer::Callout),
            Job::Remove(line_id) => checkout::remove(books, line_id).map(|()| Answer::Callout(None)),
        };
        jobs.iter().map(answer).collect()
    }
}

/// The deliveries, and the lines of the callouts.
fn apart(jobs: &[Job]) -> (Vec<&Delivery>, Vec<&String>) {
    let (mut deliveries, mut line_ids) = (Vec::new(), Vec::new());
    for job in jobs {
        match job {
            Job::Event(delivery) => deliveries.push(delivery),
            Job::Authorize(Authorization { upstream_id, .. }) | Job::Remove(upstream_id) => line_ids.push(upstream_id),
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
    fn turns(events: usize) -> Vec<usize> {
        let (app, sent) = (App::in_memory(), Cell::new(0));
        let event = |_| {
            let body = format!(r#"{{"type":"sku.created","id":"{}"}}"#, sent.replace(sent.get() + 1));
            Job::Event(Delivery::read(None, body.as_bytes(), app.store.mode, Time(0), Via::Replay).unwrap())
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
        assert_eq!(turns(1), [100, 100, 30]);
        assert_eq!(turns(8), [100, 25, 25, 25, 25, 25, 5]);
    }
}
