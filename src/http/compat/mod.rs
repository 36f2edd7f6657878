//! Other store credit products' routes, translated to and from our own operations.

mod magecredit;
mod vrio;

use actix_web::http::Method;

use super::api::Routes;
use crate::error::{Error, Result};
use crate::input::{Id, Note};
use crate::ledger::line::Line;

pub fn add(routes: &mut Routes) {
    routes.get::<magecredit::MagecreditBalances>("/customer/store_credit");
    routes.get::<magecredit::MagecreditBalance>("/customer/{customer_id}/store_credit");
    routes.action::<magecredit::MagecreditUpdate>(Method::PUT, "/customer/{customer_id}/store_credit");
    routes.get::<magecredit::MagecreditHistory>("/customer/{customer_id}/store_credit/history");

    routes.post::<vrio::VrioAddCredit>("/customers/{customer_id}/credits");
    routes.get::<vrio::VrioBalance>("/customers/{customer_id}/balance");
    routes.post::<vrio::VrioProcess>("/orders/{order_id}/process");
    routes.post::<vrio::VrioAuthorize>("/orders/{order_id}/authorize");
    routes.post::<vrio::VrioApplyBalance>("/transactions/{transaction_id}/apply_balance");
}

/// Declares a request about one customer, with the fields that choose among their lines.
/// Other fields are ignored, because callers also send what only the original uses, unless a misspelt one would
/// change what happens to the money.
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
            currency: Option<$crate::ledger::money::Currency>,
        }

        impl $name {
            fn choice(&self) -> Choice<'_> {
                let (line_id, customer_id) = (self.upstream_id.as_deref(), Some(&*self.customer_id));
                Choice { line_id, customer_id, currency: self.currency, website_id: None }
            }
        }
    };
}
use about_customer;

fn id_of(line: &Line) -> Result<Id> {
    line.id.parse().map_err(Error::internal)
}

/// Neither original asks for a reason.
fn reason(given: Option<Note>, usual: &str) -> Result<Note> {
    given.map_or_else(|| usual.parse().map_err(Error::internal), Ok)
}
