//! Who may do what, and who did: users, sessions, tokens, idempotency keys and the record of actions.

pub mod actions;
mod company;
pub mod idempotency;
pub mod oauth;
pub mod oidc;
pub mod previews;
pub mod sessions;
pub mod sign_in;
pub mod tokens;
pub mod users;
