//! Queueing a job, and recording how one of its steps ended.

use diesel::prelude::*;

use super::write_tx::WriteTx;
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::{CLOCK, Discrepancy, DiscrepancyKind};
use crate::store::jobs::{Job, JobKind};
use crate::store::load;
use crate::store::schema::jobs;

/// A step that fails this many times in a row is set aside. Fewer could be one lost connection.
const MOST_FAILURES: i64 = 3;

impl WriteTx<'_> {
    pub fn queue_job(
        &mut self,
        kind: JobKind,
        action: Option<i64>,
        line: Option<&str>,
        payload: Vec<u8>,
    ) -> Result<()> {
        let (id, author) = (self.next_id::<Job>()?, self.author.as_deref().unwrap_or(CLOCK).to_owned());
        let line_id = line.map(str::to_owned);
        self.has_queued_jobs = true;
        self.insert([&Job {
            id,
            kind,
            action,
            line_id,
            author,
            payload,
            failures: 0,
            refusal: None,
            discrepancy: None,
        }])
    }

    /// With no payload for a next step, the job is done.
    pub fn advance_job(&mut self, job: Job, next: Option<Vec<u8>>) -> Result<()> {
        let stored = load::discrepancies(self.db()?, job.discrepancy.as_slice())?;
        self.replace_discrepancies(&stored, Vec::new());
        match next {
            Some(payload) => self.save([&Job { payload, failures: 0, refusal: None, discrepancy: None, ..job }]),
            None => Ok(diesel::delete(jobs::table.find(job.id)).execute(self.conn).map(drop)?),
        }
    }

    /// For after the step was rolled back. It does nothing if another process has tried the step since.
    pub fn fail_job(&mut self, mut job: Job, why: &Error) -> Result<()> {
        if jobs::table.find(job.id).first::<Job>(self.db()?).optional()?.as_ref() != Some(&job) {
            return Ok(());
        }
        job.failures += 1;
        job.refusal = (why.kind == ErrorKind::BadRequest).then(|| why.to_string());
        if job.failures >= MOST_FAILURES {
            let reference = format!("job {}", job.id);
            let failed = Discrepancy::new(DiscrepancyKind::JobFailed, None, job.line_id.as_deref(), Some(&reference));
            let stored = load::discrepancies(self.conn, job.discrepancy.replace(failed.id.clone()).as_slice())?;
            let detail = Some(format!("{job} failed: {}", why.message));
            self.replace_discrepancies(&stored, vec![Discrepancy { detail, ..failed }]);
        }
        self.save([&job])
    }
}
