//! Erasing personal data, pruning old bodies, and a server's chores.

pub mod erase;
pub mod health;
pub mod housekeeping;
pub mod prune;
pub mod refusals;
mod upgrade;
