//! The bounded queue to the one writer, which commits whatever is waiting together.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tokio::sync::{mpsc, oneshot};

use super::metrics::Metrics;
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::ops::batch::{Answer, Job};

const CAPACITY: usize = 1024;
const BATCH: usize = 256;
/// Digital River waits 3000 ms.
const DEADLINE: Duration = Duration::from_millis(2500);

type Ticket = (Job, oneshot::Sender<Result<Answer>>);

pub struct Queue {
    tickets: mpsc::Sender<Ticket>,
    /// The last commit failed. It stays set until one succeeds.
    pub failing: Arc<AtomicBool>,
}

impl Queue {
    pub fn start(app: Arc<App>, metrics: Arc<Metrics>) -> Result<Self> {
        let (tickets, mut waiting) = mpsc::channel::<Ticket>(CAPACITY);
        let failing = Arc::new(AtomicBool::new(false));
        let queue = Self { tickets, failing: Arc::clone(&failing) };
        std::thread::Builder::new().name("writer".to_owned()).spawn(move || {
            let mut batch = Vec::new();
            while waiting.blocking_recv_many(&mut batch, BATCH) > 0 {
                // A caller that was already told 503 will ask again.
                let (mut jobs, callers): (Vec<_>, Vec<_>) =
                    batch.drain(..).filter(|(_, caller)| !caller.is_closed()).unzip();
                if jobs.is_empty() {
                    continue;
                }
                metrics.committed(jobs.len());
                // After a panic the callers get 503, and the writer lives on.
                let results = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| app.run_batch(&mut jobs)))
                    .unwrap_or_default();
                let is_fault = |result: &Result<Answer>| {
                    result.as_ref().is_err_and(|error| error.kind == ErrorKind::ServiceUnavailable)
                };
                failing.store(results.iter().all(is_fault), Ordering::Relaxed);
                for (caller, result) in callers.into_iter().zip(results) {
                    if caller.send(result).is_err() {
                        tracing::debug!("a commit came after its caller had left");
                    }
                }
            }
        })?;
        Ok(queue)
    }

    /// `Ok` means committed. An error does not mean the opposite, so every job is safe to repeat.
    pub async fn submit(&self, job: Job) -> Result<Answer> {
        let (caller, answer) = oneshot::channel();
        self.tickets.try_send((job, caller)).map_err(|_| Error::overloaded("the queue is full; try again"))?;
        let answer = tokio::time::timeout(DEADLINE, answer)
            .await
            .map_err(|_| Error::overloaded("it could not be committed in time; try again"))?;
        answer.map_err(|_| Error::unavailable("the writer failed"))?.map_err(|error| match error.kind {
            ErrorKind::InternalServerError => Error { kind: ErrorKind::ServiceUnavailable, ..error },
            _ => error,
        })
    }

    pub fn depth(&self) -> usize {
        CAPACITY - self.tickets.capacity()
    }
}
