//! The one runner of jobs. Any process may take the next step of any job, so work that was cut short is finished by
//! whoever needs it next. A step and the record of its progress are one commit.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::Semaphore;

use super::context::ActionContext;
use super::handle::App;
use super::settings::Actor;
use crate::error::{Error, Result};
use crate::store::jobs::{self, Job};
use crate::store::{Connection, Event, Role};

/// Each request that waits without its permit still takes a thread.
static WAITING_REQUESTS: Semaphore = Semaphore::const_new(32);

enum Step {
    NoJob,
    Done,
    Failed,
}

impl App {
    /// Runs jobs, oldest first, until each is done or set aside. Those that were set aside before get another try.
    pub fn finish_jobs(&self) -> Result<()> {
        if self.store.read(|conn| Ok(jobs::next(conn)?.or(jobs::set_aside(conn)?)))?.is_none() {
            return Ok(());
        }
        self.without_permit(|| {
            let warn = |error: &Error| tracing::warn!(%error, "a job that is set aside could not be tried again");
            while let Ok(Step::Done) = self.run_step(jobs::set_aside).inspect_err(warn) {}
            while !matches!(self.run_step(jobs::next)?, Step::NoJob) {}
            Ok(())
        })
    }

    /// So that the requests that wait for a long job do not crowd out those that need not wait.
    fn without_permit(&self, work: impl FnOnce() -> Result<()>) -> Result<()> {
        let (Some(permit), Ok(_waiting)) = (&self.permit, WAITING_REQUESTS.try_acquire()) else { return work() };
        let lane = permit.lock().take().map(|permit| Arc::clone(permit.semaphore()));
        work()?;
        let again = lane.and_then(|lane| tokio::runtime::Handle::current().block_on(lane.acquire_owned()).ok());
        *permit.lock() = again;
        Ok(())
    }

    /// For what decides on the whole books: a write that begins when no job is half done. It refuses beside a failed
    /// job, whose rest would be posted on top of the decision.
    pub fn write_after_jobs<T>(&self, actor: &Actor, work: impl Fn(&mut ActionContext) -> Result<T>) -> Result<T> {
        self.write_beside_failed_jobs(actor, |cx| {
            let Some(job) = jobs::unresolved(cx.tx.db()?)? else { return work(cx) };
            let id = job.discrepancy.as_deref().unwrap_or_default();
            Err(Error::conflict(format!("{job} failed half done; see to discrepancy {id} first")).coded("job_failed"))
        })
    }

    /// The same without the refusal, for `undo`, which can mend a failed job, and `erase`, which moves no money.
    pub fn write_beside_failed_jobs<T>(
        &self,
        actor: &Actor,
        work: impl Fn(&mut ActionContext) -> Result<T>,
    ) -> Result<T> {
        loop {
            self.finish_jobs()?;
            let unless_overtaken =
                |cx: &mut ActionContext| jobs::next(cx.tx.db()?)?.is_none().then(|| work(cx)).transpose();
            if let Some(result) = self.write_as(actor, unless_overtaken)? {
                return Ok(result);
            }
        }
    }

    /// For after an import or an undo was accepted, which must not look finished if it is not.
    pub fn require_finished(&self, action: i64) -> Result<()> {
        let Some(job) = self.store.read(|conn| jobs::of_action(conn, action))?.into_iter().next() else {
            return Ok(());
        };
        let why = self.store.read(|conn| jobs::problem(conn, &job))?.unwrap_or(format!("{job} goes on by itself"));
        Err(Error::unavailable(format!("it was accepted, but is not finished: {why}")).coded("unfinished"))
    }

    /// An error is the database's: the step's own is stored with the job.
    fn run_step(&self, pick: impl Fn(&mut Connection) -> Result<Option<Job>>) -> Result<Step> {
        // The lock only spares webhooks a queue of steps, so after a time-out the step goes ahead without it.
        let runner = self.store.job_runner.try_lock_for(Duration::from_secs(5));
        if self.store.read(&pick)?.is_none() {
            return Ok(Step::NoJob);
        }
        let (started, mut taken, mut next_event) = (Instant::now(), None, 0);
        let result = self.store.write(|tx| {
            let Some(job) = pick(tx.db()?)? else { return Ok(()) };
            (taken, next_event) = (Some(job.clone()), tx.peek_id::<Event>()?);
            let actor = Actor { name: job.author.clone(), role: Role::Process };
            let next = self.in_context(tx, &actor, |cx| (self.job_step)(cx, &job))?;
            tx.advance_job(job, next)
        });
        // While events arrive, pause, so that none of them waits for two steps.
        if let Some(mut seen) = runner
            && std::mem::replace(&mut *seen, next_event) < next_event
        {
            std::thread::sleep(started.elapsed().min(Duration::from_secs(1)) / 2);
        }
        match (result, taken) {
            (Err(why), Some(job)) => self.store.write(|tx| tx.fail_job(job, &why)).map(|()| Step::Failed),
            (result, _) => result.map(|()| Step::Done),
        }
    }
}
