//! How a shopper pays a delayed payment.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::money::{Currency, Minor};
use super::time::Time;

/// The fields after a semicolon are left out of its JSON when they are empty.
macro_rules! method {
    ($name:ident { $($(#[$doc:meta])* $field:ident),+ $(; $($later:ident),+)? }) => {
        #[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "camelCase")]
        pub struct $name {
            $($(#[$doc])* pub $field: Option<String>,)+
            $($(#[serde(default, skip_serializing_if = "Option::is_none")] pub $later: Option<String>,)+)?
        }
    };
}

method!(Boleto {
    /// The 47 digits.
    document_code,
    /// The address of the printable slip.
    document
});
method!(Konbini {
    store_id, receipt_number, printable_invoice_url, store_name, localized_store_name, store_logo_url;
    confirmation_number
});
method!(WireTransfer {
    reference_id,
    account_holder,
    account_number,
    bank_name,
    swift_code,
    city,
    country,
    additional_bank_information;
    iban,
    instructions_url
});

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Instructions {
    Boleto(Boleto),
    Konbini(Konbini),
    WireTransfer(WireTransfer),
    /// Any other method's details, as the JSON text that was given.
    Other(String),
}

impl Instructions {
    /// The method's own fields, as reports show them.
    pub fn fields(&self) -> serde_json::Result<Value> {
        match self {
            Self::Boleto(boleto) => serde_json::to_value(boleto),
            Self::Konbini(konbini) => serde_json::to_value(konbini),
            Self::WireTransfer(wire) => serde_json::to_value(wire),
            Self::Other(json) => serde_json::from_str(json),
        }
    }
}

/// What one event said of a delayed payment. Of several, the greatest is believed first: the latest request,
/// then a delayed payment's own event before an order snapshot, then the latest deadline.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(default)]
pub struct PaymentDetails {
    /// When the payment was asked for, if it can be asked for again. That replaces any earlier deadline and instructions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub asked: Option<Time>,
    pub from_delayed_event: bool,
    pub deadline: Option<Time>,
    pub placed: Option<Time>,
    pub method: Option<String>,
    pub currency: Option<Currency>,
    /// What the delayed method has to pay: less than `order_total` when credit pays a part.
    pub due: Option<Minor>,
    pub order_total: Option<Minor>,
    pub name: Option<String>,
    pub email: Option<String>,
    pub locale: Option<String>,
    pub products: Vec<String>,
    pub instructions: Option<Instructions>,
}

impl PaymentDetails {
    pub fn anonymous(self) -> Self {
        Self { name: None, email: None, instructions: None, ..self }
    }
}
