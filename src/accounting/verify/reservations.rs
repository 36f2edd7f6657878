//! Checking each reservation against the orders that name it.

use diesel::prelude::*;

use super::verifier::{PAGE, Verifier};
use crate::error::Result;
use crate::ledger::Reservation;
use crate::store::load::next_page;
use crate::store::schema::{mentions, reservations};
use crate::store::{Connection, OrderSnapshot};

pub fn check(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let (stored, told) = (mentions::table.count().get_result(conn)?, verifier.mentions);
    verifier.expect(stored, told, "the number of times that an order names a reservation");
    let mut after = 0;
    while let Some(page) = next_page!(conn, reservations::table, reservations::id as Reservation, after, PAGE) {
        for id in OrderSnapshot::load(conn, &[])?.wrong_reservations(page)? {
            verifier.fault(format!("reservation {id}: it differs from what the orders that name it say"));
        }
    }
    Ok(())
}
