//! Other store credit products' routes, translated to and from our own operations.

mod customer;
mod magecredit;
mod vrio;

use actix_web::http::Method;

use super::routes::Routes;

/// Magecredit's routes are also served under this.
pub const MAGENTO_PREFIX: &str = "/api/rest";

/// These routes take OAuth 1.0a too.
pub fn is_magentos(path: &str) -> bool {
    path.starts_with("/customer/")
}

pub fn add(routes: &mut Routes) {
    routes.for_checkouts(|routes| {
        routes.get::<magecredit::MagecreditBalance>("/customer/{customer_id}/store_credit");
        routes.action::<magecredit::MagecreditUpdate>(Method::PUT, "/customer/{customer_id}/store_credit");
        routes.get::<vrio::VrioBalance>("/customers/{customer_id}/balance");
        routes.post::<vrio::VrioProcess>("/orders/{order_id}/process");
        routes.post::<vrio::VrioAuthorize>("/orders/{order_id}/authorize");
        routes.post::<vrio::VrioApplyBalance>("/transactions/{transaction_id}/apply_balance");
    });

    routes.get::<magecredit::MagecreditBalances>("/customer/store_credit");
    routes.get::<magecredit::MagecreditHistory>("/customer/{customer_id}/store_credit/history");

    routes.post::<vrio::VrioAddCredit>("/customers/{customer_id}/credits");
}
