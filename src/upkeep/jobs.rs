//! Every kind of job, with the function that does its steps.

use crate::app::ActionContext;
use crate::error::Result;
use crate::store::jobs::{Job, JobKind};
use crate::{credit, undo};

pub fn step(cx: &mut ActionContext<'_, '_>, job: &Job) -> Result<Option<Vec<u8>>> {
    match job.kind {
        JobKind::Import => credit::import::step(cx.tx, job).map(|()| None),
        JobKind::Undo => undo::step(cx, job),
        JobKind::Repost => cx.tx.repost_step(job),
    }
}
