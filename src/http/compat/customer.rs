//! What Magecredit's and Vrio's customer requests share.

use crate::error::{Error, Result};
use crate::input::{Id, Note};
use crate::ledger::Line;

/// Declares a request about one customer, with the fields that choose among their lines.
/// Other fields are ignored, because callers also send fields that only the original product uses. A request in which
/// a misspelt field would change what happens to the money denies unknown fields.
macro_rules! about_customer {
    ($(#[$meta:meta])* $name:ident { $($(#[$field_meta:meta])* $field:ident: $type:ty),* $(,)? }) => {
        #[derive(serde::Deserialize, schemars::JsonSchema)]
        $(#[$meta])*
        pub struct $name {
            customer_id: Id,
            $($(#[$field_meta])* $field: $type,)*
            /// Chooses among the customer's lines.
            upstream_id: Option<Id>,
            /// Chooses among the customer's lines, and is the currency of a new one.
            #[serde(alias = "base_currency_code")]
            currency: Option<$crate::ledger::Currency>,
        }

        impl $name {
            fn selector(&self) -> LineSelector<'_> {
                let (line_id, customer_id) = (self.upstream_id.as_deref(), Some(&*self.customer_id));
                LineSelector { line_id, customer_id, currency: self.currency, website_id: None }
            }
        }
    };
}
pub(super) use about_customer;

pub fn id_of(line: &Line) -> Result<Id> {
    line.id.parse().map_err(Error::internal)
}

/// Neither product asks for a reason.
pub fn reason(given: Option<Note>, usual: &str) -> Result<Note> {
    given.map_or_else(|| usual.parse().map_err(Error::internal), Ok)
}
