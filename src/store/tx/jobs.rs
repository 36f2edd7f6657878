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
    /// One job for each payload, stored as a set.
    pub fn queue_jobs(
        &mut self,
        kind: JobKind,
        action: Option<i64>,
        line: Option<&str>,
        payloads: &[Vec<u8>],
    ) -> Result<()> {
        let mut all = Vec::new();
        for payload in payloads.iter().cloned() {
            let (id, author) = (self.next_id::<Job>()?, self.author.as_deref().unwrap_or(CLOCK).to_owned());
            let (line_id, refusal, discrepancy) = (line.map(str::to_owned), None, None);
            all.push(Job { id, kind, action, line_id, author, payload, failures: 0, refusal, discrepancy });
        }
        self.has_queued_jobs = true;
        self.insert(&all)
    }

    /// With no payload for a next step, the job is done.
    pub fn advance_job(&mut self, job: Job, next: Option<Vec<u8>>) -> Result<()> {
        // The jobs of one import share a discrepancy, which closes with the last of them.
        let others = jobs::table.filter(jobs::discrepancy.eq(&job.discrepancy).and(jobs::id.ne(job.id)));
        if job.discrepancy.is_some() && others.count().get_result::<i64>(self.db()?)? == 0 {
            let stored = load::discrepancies(self.conn, job.discrepancy.as_slice())?;
            self.replace_discrepancies(&stored, Vec::new());
        }
        match next {
            Some(payload) => self.save([&Job { payload, failures: 0, refusal: None, discrepancy: None, ..job }]),
            None => Ok(diesel::delete(jobs::table.find(job.id)).execute(self.db()?).map(drop)?),
        }
    }

    /// Drops the rest of the import that this discrepancy is about, and says whether there was one. If it were kept, it
    /// could be posted on top of later imports.
    pub fn abandon_import(&mut self, discrepancy: &str) -> Result<bool> {
        let imports = jobs::table.filter(jobs::kind.eq(JobKind::Import.as_str()));
        let failed = imports.filter(jobs::discrepancy.eq(discrepancy)).first::<Job>(self.db()?).optional()?;
        let rest = imports.filter(jobs::action.eq(failed.and_then(|job| job.action)));
        Ok(diesel::delete(rest).execute(self.conn)? > 0)
    }

    /// For after the step was rolled back. It does nothing if another process has tried the step since.
    pub fn fail_job(&mut self, mut job: Job, why: &Error) -> Result<()> {
        if jobs::table.find(job.id).first::<Job>(self.db()?).optional()?.as_ref() != Some(&job) {
            return Ok(());
        }
        job.failures += 1;
        job.refusal = (why.kind == ErrorKind::BadRequest).then(|| why.to_string());
        if job.failures >= MOST_FAILURES {
            let reference = job.to_string();
            let failed = Discrepancy::new(DiscrepancyKind::JobFailed, None, job.line_id.as_deref(), Some(&reference));
            job.discrepancy = Some(failed.id.clone());
            let stored = load::discrepancies(self.conn, job.discrepancy.as_slice())?;
            let detail = Some(format!("{job} failed: {}", why.message));
            self.replace_discrepancies(&stored, vec![Discrepancy { detail, ..failed }]);
        }
        self.save([&job])
    }
}
