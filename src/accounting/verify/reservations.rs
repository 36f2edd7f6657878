//! Checking each reservation against the orders that name it.

use diesel::prelude::*;

use super::verifier::{PAGE, Verifier};
use crate::error::Result;
use crate::ledger::Reservation;
use crate::store::schema::{mentions, reservations};
use crate::store::{Connection, OrderSnapshot};

pub fn check(conn: &mut Connection, verifier: &mut Verifier) -> Result<()> {
    let (stored, told) = (mentions::table.count().get_result(conn)?, verifier.mentions);
    verifier.expect(stored, told, || "the number of times that an order names a reservation".to_owned());
    let mut after = 0;
    loop {
        let rest = reservations::table.filter(reservations::id.gt(after));
        let page: Vec<Reservation> = rest.order(reservations::id).limit(PAGE).load(conn)?;
        let Some(last) = page.last() else { return Ok(()) };
        after = last.id;
        for id in OrderSnapshot::load(conn, &[])?.wrong_reservations(page)? {
            verifier.fault(format!("reservation {id}: it differs from what the orders that name it say"));
        }
    }
}
