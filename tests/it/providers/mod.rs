//! Stripe and any shop beside Digital River, on one ledger.

mod checkout;
mod digital_river;
mod endpoints;
mod month;
mod senders;
