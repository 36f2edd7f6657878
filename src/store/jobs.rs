//! The queue of work that is too long for one write. `app/jobs.rs` runs it.

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::connection::Connection;
use super::load;
use super::schema::jobs;
use crate::error::Result;

pub use super::rows::{Job, JobKind};

/// The oldest job that is not set aside.
pub fn next(conn: &mut Connection) -> Result<Option<Job>> {
    Ok(jobs::table.filter(jobs::discrepancy.is_null()).order(jobs::id).first(conn).optional()?)
}

/// The job that was tried least, of those that are set aside.
pub fn set_aside(conn: &mut Connection) -> Result<Option<Job>> {
    let set_aside = jobs::table.filter(jobs::discrepancy.is_not_null());
    Ok(set_aside.order((jobs::failures, jobs::id)).first(conn).optional()?)
}

/// A job that is set aside, and whose discrepancy staff have not resolved.
pub fn unresolved(conn: &mut Connection) -> Result<Option<Job>> {
    let is_open = "EXISTS (SELECT 1 FROM discrepancies WHERE discrepancies.id = discrepancy AND resolved_at IS NULL)";
    Ok(jobs::table.filter(sql::<Bool>(is_open)).order(jobs::id).first(conn).optional()?)
}

/// Why it is set aside, if it is.
pub fn problem(conn: &mut Connection, job: &Job) -> Result<Option<String>> {
    let found = load::discrepancies(conn, job.discrepancy.as_slice())?.pop();
    Ok(found.map(|one| format!("{} (discrepancy {})", one.detail.unwrap_or_default(), one.id)))
}

/// Those that post or undo this action, set aside or not.
pub fn of_action(conn: &mut Connection, action: i64) -> Result<Vec<Job>> {
    Ok(jobs::table.filter(jobs::action.eq(action)).order(jobs::id).load(conn)?)
}
