//! The bounded queue of events and callouts. One writer thread commits whatever is waiting together.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::{mpsc, oneshot};

use super::batch::{Answer, Submission};
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::store::StallDetector;

const CAPACITY: usize = 1024;
const BATCH: usize = 256;
/// From this size of batch on, more are assumed to be coming, and corrections of expiries are deferred.
const HIGH_LOAD: usize = 8;
/// The least patient provider waits 3000 ms.
const DEADLINE: Duration = Duration::from_millis(2500);

/// A submission and its reply channel.
type Waiting = (Submission, oneshot::Sender<Result<Answer>>);

pub struct Queue {
    sender: mpsc::Sender<Waiting>,
    writer: Arc<Writer>,
}

struct Writer {
    app: Arc<App>,
    /// Is told the size of each batch.
    observe: Box<dyn Fn(usize) + Send + Sync>,
    receiver: Mutex<mpsc::Receiver<Waiting>>,
    /// The current writer thread's. A thread that was replaced ends when it finds a different one here.
    detector: Mutex<Arc<StallDetector>>,
}

impl Writer {
    fn spawn(self: &Arc<Self>, detector: Arc<StallDetector>) -> Result<()> {
        let writer = Arc::clone(self);
        Ok(std::thread::Builder::new().name("writer".to_owned()).spawn(move || writer.run(&detector)).map(drop)?)
    }

    fn run(&self, detector: &Arc<StallDetector>) {
        while Arc::ptr_eq(detector, &self.detector.lock()) {
            let mut batch = Vec::new();
            if self.receiver.lock().blocking_recv_many(&mut batch, BATCH) == 0 {
                return;
            }
            let _committing = detector.start();
            self.write_and_reply(batch);
        }
    }

    fn write_and_reply(&self, batch: Vec<Waiting>) {
        // A caller that was already told 503 will ask again.
        let (mut submissions, callers): (Vec<_>, Vec<_>) =
            batch.into_iter().filter(|(_, caller)| !caller.is_closed()).unzip();
        if submissions.is_empty() {
            return;
        }
        (self.observe)(submissions.len());
        // A panic gives no results. That drops the reply channels, so the callers get 503, and the writer lives on.
        let commit = || self.app.commit_batch(&mut submissions, callers.len() >= HIGH_LOAD);
        let results = catch_unwind(AssertUnwindSafe(commit)).unwrap_or_default();
        for (caller, result) in callers.into_iter().zip(results) {
            if caller.send(result).is_err() {
                tracing::debug!("a commit came after its caller had left");
            }
        }
    }
}

impl Queue {
    pub fn start(app: Arc<App>, observe: impl Fn(usize) + Send + Sync + 'static) -> Result<Self> {
        let ((sender, receiver), detector) = (mpsc::channel(CAPACITY), Arc::<StallDetector>::default());
        let (observe, receiver) = (Box::new(observe), Mutex::new(receiver));
        let writer = Arc::new(Writer { app, observe, receiver, detector: Mutex::new(Arc::clone(&detector)) });
        writer.spawn(detector)?;
        Ok(Self { sender, writer })
    }

    /// A thread that waits on a connection that went silent may never come back.
    fn replace_stalled_writer(&self) -> Result<()> {
        let mut detector = self.writer.detector.lock();
        if detector.is_stalled() {
            let new = Arc::default();
            self.writer.spawn(Arc::clone(&new))?;
            *detector = new;
        }
        Ok(())
    }

    /// `Ok` means committed. A submission that timed out may still commit, and repeating it is safe.
    pub async fn submit(&self, submission: Submission) -> Result<Answer> {
        self.replace_stalled_writer()?;
        let (caller, answer) = oneshot::channel();
        self.sender.try_send((submission, caller)).map_err(|_| Error::overloaded("the queue is full; try again"))?;
        let answer = tokio::time::timeout(DEADLINE, answer)
            .await
            .map_err(|_| Error::overloaded("it could not be committed in time; try again"))?;
        // Even our own fault is a 503, which tells the provider to send the event again.
        answer.map_err(|_| Error::unavailable("the writer failed"))?.map_err(|error| match error.kind {
            ErrorKind::InternalServerError => Error { kind: ErrorKind::ServiceUnavailable, ..error },
            _ => error,
        })
    }

    pub fn depth(&self) -> usize {
        CAPACITY - self.sender.capacity()
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;
    use crate::app::Settings;
    use crate::store::{Location, OpenOptions, Store};

    #[test]
    fn a_full_queue_refuses_at_once_and_takes_submissions_again_when_it_drains() {
        let options = OpenOptions { create: true, mode: None, lock_timeout: DEADLINE * 20 };
        let settings = Settings {
            zone: jiff::tz::TimeZone::UTC,
            hold_ttl: DEADLINE,
            default_currency: "USD".parse().unwrap(),
            mail: Default::default(),
            webhooks: Default::default(),
        };
        let app =
            Arc::new(App::new(Store::open(Location::Memory, options).unwrap(), settings, |_, _| Ok(None), |_| ()));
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
