//! A stream of events through the intake, for `replay` and `backfill`.

use std::fmt;
use std::sync::mpsc;

use super::batch::{Answer, Submission};
use super::delivery::Delivery;
use crate::app::App;
use crate::error::{Error, Result};
use crate::ledger::{Outcome, Time};
use crate::providers::Provider;
use crate::render::row;
use crate::store;
use crate::store::Via;

/// Small enough that a running server never waits long for the write lock.
const BATCH: usize = 250;
const BATCH_BYTES: usize = 4 * 1024 * 1024;

pub struct Arrival {
    /// Where it came from, for messages.
    pub origin: String,
    pub body: Vec<u8>,
    /// When it was first received, if that was not now.
    pub received_at: Option<Time>,
}

row! {
    #[derive(Default)]
    Counts { applied: u64, duplicate: u64, ignored: u64, unreadable: u64 }
}

impl Counts {
    pub fn add(&mut self, outcome: Outcome) {
        *match outcome {
            Outcome::Applied => &mut self.applied,
            Outcome::Duplicate => &mut self.duplicate,
            Outcome::Ignored => &mut self.ignored,
            Outcome::Unreadable => &mut self.unreadable,
        } += 1;
    }

    pub fn all_read(&self) -> Result<()> {
        match self.unreadable {
            0 => Ok(()),
            count => Err(Error::bad_request(format!("{count} unreadable; the other events were applied"))),
        }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { applied, duplicate, ignored, unreadable } = self;
        write!(f, "Events: {applied} applied, {duplicate} duplicate, {ignored} ignored, {unreadable} unreadable.")
    }
}

impl App {
    /// Reads on this thread while another commits. An arrival that is an error counts as unreadable, and
    /// `complain` hears of each. With no provider, each body's shape says whose it is.
    pub fn feed(
        &self,
        arrivals: impl Iterator<Item = Result<Arrival>>,
        provider: Option<&'static Provider>,
        via: Via,
        complain: &(dyn Fn(String) + Sync),
    ) -> Result<Counts> {
        std::thread::scope(|scope| {
            let (sender, batches) = mpsc::sync_channel(1);
            let writer = scope.spawn(move || self.commit_all(batches, complain));
            let (mut arrivals, mut lost) = (arrivals.peekable(), 0);
            while arrivals.peek().is_some() {
                let (mut batch, mut bytes) = (Vec::new(), 0);
                while batch.len() < BATCH && bytes < BATCH_BYTES {
                    match arrivals.next() {
                        Some(Ok(Arrival { origin, body, received_at })) => {
                            let at = received_at.unwrap_or_else(store::now);
                            let delivery = Delivery::read(provider, &body, self.store.mode, at, via)?;
                            bytes += body.len();
                            batch.push((origin, Submission::Event(delivery)));
                        }
                        Some(Err(error)) => {
                            complain(error.to_string());
                            lost += 1;
                        }
                        None => break,
                    }
                }
                // The writer stops only on an error, which it gives below.
                if sender.send(batch).is_err() {
                    break;
                }
            }
            drop(sender);
            let counts = writer.join().map_err(|_| Error::internal("the writer failed"))??;
            Ok(Counts { unreadable: counts.unreadable + lost, ..counts })
        })
    }

    fn commit_all(
        &self,
        batches: mpsc::Receiver<Vec<(String, Submission)>>,
        complain: &dyn Fn(String),
    ) -> Result<Counts> {
        let mut counts = Counts::default();
        for batch in batches {
            let (origins, mut submissions): (Vec<String>, Vec<Submission>) = batch.into_iter().unzip();
            for (origin, result) in origins.iter().zip(self.commit_batch(&mut submissions, origins.len() == BATCH)) {
                if let Answer::Event(outcome, problem) = result.map_err(|error| error.context(origin))? {
                    counts.add(outcome);
                    problem.into_iter().for_each(|problem| complain(format!("{origin}: {problem}")));
                }
            }
        }
        Ok(counts)
    }
}
