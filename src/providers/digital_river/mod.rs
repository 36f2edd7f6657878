//! Digital River: its signature, its events, its checkout callouts and its Events API.

pub mod callout;
mod event;
mod provider;
mod signature;

#[cfg(test)]
pub use self::provider::EVENTS_API;
pub use self::provider::PROVIDER;
