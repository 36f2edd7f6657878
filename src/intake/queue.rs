//! The bounded queue to the writers, which take turns to commit whatever is waiting together. One waits for the disk
//! and answers, while the next works on its batch.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::{mpsc, oneshot};

use super::batch::{Answer, Submission};
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::store::{HIGH_LOAD, StallDetector};

const CAPACITY: usize = 1024;
const BATCH: usize = 256;
const WRITERS: usize = 2;
/// The least patient provider waits 3000 ms.
const DEADLINE: Duration = Duration::from_millis(2500);

type Caller = oneshot::Sender<Result<Answer>>;
type Ticket = (Submission, Caller);

pub struct Queue {
    tickets: mpsc::Sender<Ticket>,
    writers: Arc<Writers>,
}

struct Writers {
    app: Arc<App>,
    /// Hears of the size of each batch.
    observe: Box<dyn Fn(usize) + Send + Sync>,
    waiting: Mutex<mpsc::Receiver<Ticket>>,
    current: Mutex<Arc<Shift>>,
    failing: AtomicBool,
}

/// What the threads share that were started together.
#[derive(Default)]
struct Shift {
    /// Held from taking a batch until the next can begin, so that batches keep their order.
    turn: Mutex<()>,
    watch: StallDetector,
}

impl Writers {
    /// Starts threads that work until others take over from them.
    fn hand_over(self: &Arc<Self>, current: &mut Arc<Shift>) -> Result<()> {
        *current = Arc::default();
        for _ in 0..WRITERS {
            let (writers, shift) = (Arc::clone(self), Arc::clone(current));
            std::thread::Builder::new().name("writer".to_owned()).spawn(move || writers.work(&shift))?;
        }
        Ok(())
    }

    fn work(&self, shift: &Arc<Shift>) {
        loop {
            let (turn, mut batch) = (Cell::new(Some(shift.turn.lock())), Vec::new());
            let is_relieved = !Arc::ptr_eq(shift, &self.current.lock());
            if is_relieved || self.waiting.lock().blocking_recv_many(&mut batch, BATCH) == 0 {
                return;
            }
            let _committing = shift.watch.start();
            self.commit(batch, &|| turn.set(None));
        }
    }

    fn commit(&self, batch: Vec<Ticket>, make_way: &dyn Fn()) {
        // A caller that was already told 503 will ask again.
        let (mut submissions, callers): (Vec<_>, Vec<_>) =
            batch.into_iter().filter(|(_, caller)| !caller.is_closed()).unzip();
        if submissions.is_empty() {
            return;
        }
        (self.observe)(submissions.len());
        // After a panic the callers get 503, and the writer lives on.
        let commit = || self.app.run_batch(&mut submissions, callers.len() >= HIGH_LOAD, make_way);
        let results = catch_unwind(AssertUnwindSafe(commit)).unwrap_or_default();
        let is_fault =
            |result: &Result<Answer>| result.as_ref().is_err_and(|error| error.kind == ErrorKind::ServiceUnavailable);
        self.failing.store(results.iter().all(is_fault), Ordering::Relaxed);
        for (caller, result) in callers.into_iter().zip(results) {
            if caller.send(result).is_err() {
                tracing::debug!("a commit came after its caller had left");
            }
        }
    }
}

impl Queue {
    pub fn start(app: Arc<App>, observe: impl Fn(usize) + Send + Sync + 'static) -> Result<Self> {
        let (tickets, waiting) = mpsc::channel::<Ticket>(CAPACITY);
        let (waiting, current, failing) = (Mutex::new(waiting), Mutex::default(), AtomicBool::new(false));
        let writers = Arc::new(Writers { app, observe: Box::new(observe), waiting, current, failing });
        writers.hand_over(&mut writers.current.lock())?;
        Ok(Self { tickets, writers })
    }

    /// The last commit failed. It stays set until one succeeds.
    pub fn failing(&self) -> &AtomicBool {
        &self.writers.failing
    }

    /// A thread that waits on a database link that went silent may never come back.
    fn replace_stalled_writers(&self) -> Result<()> {
        let mut current = self.writers.current.lock();
        if current.watch.is_stalled() { self.writers.hand_over(&mut current) } else { Ok(()) }
    }

    /// `Ok` means committed. An error does not mean the opposite, and a repeated event or authorization does no harm.
    pub async fn submit(&self, submission: Submission) -> Result<Answer> {
        self.replace_stalled_writers()?;
        let (caller, answer) = oneshot::channel();
        self.tickets.try_send((submission, caller)).map_err(|_| Error::overloaded("the queue is full; try again"))?;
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

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[test]
    fn a_full_queue_refuses_at_once_and_takes_jobs_again_when_it_drains() {
        let app = Arc::new(App::in_memory());
        let queue = Queue::start(Arc::clone(&app), drop).unwrap();
        let submit = || queue.submit(Submission::Remove("A".to_owned()));
        actix_web::rt::System::new().block_on(async {
            let mut waiting: Vec<_> = (0..2 * CAPACITY).map(|_| Box::pin(submit())).collect();
            let while_locked =
                |_: &mut _| Ok(waiting.iter_mut().filter_map(|submission| submission.now_or_never()).collect());
            let answered: Vec<Result<Answer>> = app.store.read(while_locked).unwrap();
            assert!((CAPACITY - BATCH..=CAPACITY).contains(&answered.len()), "{}", answered.len());
            assert!(answered.into_iter().all(|answer| answer.unwrap_err().message.contains("the queue is full")));
            drop(waiting);
            while queue.depth() > 0 {
                std::thread::yield_now();
            }
            submit().await.unwrap();
        });
    }
}
