//! Stripe: its signature, its PaymentIntents, Checkout Sessions and refunds, and its Events API.

mod instructions;
mod metadata;
mod object;
mod payment;
mod provider;
mod refund;
mod signature;
#[cfg(test)]
mod tests;

pub use self::metadata::Metadata;
pub use self::provider::PROVIDER;
