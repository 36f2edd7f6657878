//! The HTTP endpoints. Each authenticates, calls an operation and renders; none has business rules.

mod api;
pub mod auth;
pub mod body;
mod checkout;
mod compat;
pub mod download;
mod error;
mod health;
pub mod input;
pub mod metrics;
pub mod oauth;
mod routes;
mod serve;
pub mod server;
mod webhook;

pub use self::serve::serve;
pub use self::server::{LOCK_TIMEOUT, Lane, REPLAY_HEADER, Server};
