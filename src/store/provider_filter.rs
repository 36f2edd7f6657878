//! Narrowing a query to one provider.

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{Bool, Text};

use super::connection::{Connection, MultiBackend};
use super::load::distinct;
use super::schema::events;
use crate::error::Result;
use crate::ledger::provider::DIGITAL_RIVER;

type Condition<T> = Box<dyn BoxableExpression<T, MultiBackend, SqlType = Bool>>;

/// The rows whose `order_id` is this provider's: `provider::of_order`, in SQL.
pub fn order_is_of<T: 'static>(provider: &str) -> Condition<T> {
    if provider == DIGITAL_RIVER {
        return Box::new(sql::<Bool>("(order_id NOT LIKE '%:%')"));
    }
    // A range can use an index, and the semicolon follows the colon.
    let from = sql::<Bool>("(order_id >= ").bind::<Text, _>(format!("{provider}:"));
    Box::new(from.sql(" AND order_id < ").bind::<Text, _>(format!("{provider};")).sql(")"))
}

/// The discrepancies of this provider's orders, and of its events that could not be read.
pub fn discrepancy_is_of<T: 'static>(provider: &str) -> Condition<T> {
    let of_event = sql::<Bool>("EXISTS (SELECT 1 FROM events WHERE events.id = discrepancies.event AND provider = ");
    Box::new(order_is_of::<T>(provider).or(of_event.bind::<Text, _>(provider.to_owned()).sql(")")))
}

/// Every provider that an event came from, by name. It takes one step in the index for each.
pub fn providers(conn: &mut Connection) -> Result<Vec<String>> {
    distinct!(conn, events::provider)
}
