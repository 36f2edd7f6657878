//! The one runner of jobs. Any process may take the next step of any job, so work that was cut short is finished by
//! whoever needs it next. A step and the record of its progress are one commit.

use clap::ValueEnum;

use super::context::ActionContext;
use super::handle::App;
use super::settings::Actor;
use crate::error::{Error, Result};
use crate::store::jobs::{self, Job, JobKind};
use crate::store::{Connection, Role};

impl App {
    /// Runs jobs, oldest first, until each is done or set aside. One that was set aside before gets another try.
    pub fn finish_jobs(&self) -> Result<()> {
        let set_aside = |conn: &mut Connection| jobs::set_aside(conn, JobKind::value_variants());
        if let Err(error) = self.run_step(set_aside) {
            tracing::warn!(%error, "a job that is set aside could not be tried again");
        }
        while self.run_step(jobs::next)? {}
        Ok(())
    }

    /// For what decides on the whole books: a write that begins when no job is half done.
    pub fn write_after_jobs<T>(
        &self,
        actor: &Actor,
        mut work: impl FnMut(&mut ActionContext<'_, '_>) -> Result<T>,
    ) -> Result<T> {
        loop {
            self.finish_jobs()?;
            let unless_overtaken =
                |cx: &mut ActionContext<'_, '_>| jobs::next(cx.tx.db()?)?.is_none().then(|| work(cx)).transpose();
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

    /// Says whether there was a job. An error is the database's: the step's own is stored with the job.
    fn run_step(&self, pick: impl Fn(&mut Connection) -> Result<Option<Job>>) -> Result<bool> {
        if self.store.read(&pick)?.is_none() {
            return Ok(false);
        }
        let mut taken = None;
        let result = self.store.write(|tx| {
            let Some(job) = pick(tx.db()?)? else { return Ok(()) };
            taken = Some(job.clone());
            let actor = Actor { name: job.author.clone(), role: Role::Process };
            let next = self.in_context(tx, &actor, |cx| (self.job_step)(cx, &job))?;
            tx.advance_job(job, next)
        });
        match (result, taken) {
            (Err(why), Some(job)) => self.store.write(|tx| tx.fail_job(job, &why)),
            (result, _) => result,
        }?;
        Ok(true)
    }
}

/// The rest of a failed import or undo would be posted later, on top of whatever was decided without it.
pub fn refuse_beside_failed_jobs(conn: &mut Connection) -> Result<()> {
    let Some(job) = jobs::set_aside(conn, &[JobKind::Import, JobKind::Undo])? else { return Ok(()) };
    let id = job.discrepancy.as_deref().unwrap_or_default();
    Err(Error::conflict(format!("{job} failed half done; see to discrepancy {id} first")).coded("job_failed"))
}
