//! The events that any shop can send, signed by Standard Webhooks.

mod event;
mod provider;
mod signature;
#[cfg(test)]
mod tests;

pub use self::provider::PROVIDER;
