//! Which provider an order is from. Its id begins with the provider's name and a colon, except for Digital River's.

use std::str::FromStr;

use schemars::JsonSchema;

use super::id::check_id;
use super::string_enum::serde_as_text;

/// Its ids have no prefix, because ledgers stored them before there were other providers.
pub const DIGITAL_RIVER: &str = "digital-river";
const LONGEST_NAME: usize = 64;

pub fn of_order(order_id: &str) -> &str {
    order_id.split_once(':').map(|(name, _)| name).filter(|name| !name.is_empty()).unwrap_or(DIGITAL_RIVER)
}

/// The id as its provider has it, which is the one that a shopper may know.
pub fn own_id(order_id: &str) -> &str {
    order_id.split_once(':').map_or(order_id, |(_, own)| own)
}

/// `digital-river`, `stripe`, or the name in a shop's own events.
#[derive(Debug, Clone, PartialEq, Eq, JsonSchema, derive_more::Deref, derive_more::Display)]
#[schemars(inline)]
#[deref(forward)]
pub struct ProviderName(String);

impl FromStr for ProviderName {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if check_id(text).is_err() || text.contains(':') || text.trim() != text || text.chars().count() > LONGEST_NAME {
            return Err(format!(
                "a provider's name has 1 to {LONGEST_NAME} characters, no colon, and no space at an end"
            ));
        }
        Ok(Self(if text.replace('_', "-") == DIGITAL_RIVER { DIGITAL_RIVER } else { text }.to_owned()))
    }
}

serde_as_text!(ProviderName);
