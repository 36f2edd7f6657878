//! Payment providers' side of the wire: signatures and bytes in, evidence out. Nothing here knows SQL.

pub mod agent;
mod basic;
pub mod digital_river;
mod endpoint;
pub mod events_api;
mod export;
mod field;
mod fingerprint;
mod instructions;
mod json;
mod provider;
mod registry;
mod secrets;
pub mod shop;
pub mod signature;
pub mod stripe;
#[cfg(test)]
mod testing;

pub use self::basic::{Basic, bad_credentials};
pub use self::endpoint::{AuthPolicy, Rejection, WebhookEndpoint, WebhookEndpoints};
pub use self::export::{export_line, imported, redact};
pub use self::provider::{LARGEST_BODY, Named, Provider};
pub use self::registry::{PROVIDERS, of_format, only, read_any, recognised, title};
pub use self::stripe::Metadata;
