//! Erasing personal data, pruning old bodies, the kinds of job, and a server's housekeeping.

pub mod erase;
pub mod health;
pub mod housekeeping;
pub mod jobs;
pub mod prune;
pub mod refusals;
mod upgrade;
