//! Checking the journal against the digest of each closing, and against one that was kept elsewhere.

use diesel::prelude::*;

use super::verifier::Verifier;
use crate::accounting::closings::extend;
use crate::accounting::snapshot::Snapshot;
use crate::error::Result;
use crate::ledger::{Digest, Time};
use crate::store::schema::{closings, entries, ledger};
use crate::store::{Closing, Connection, Header};

pub fn check(conn: &mut Connection, verifier: &mut Verifier, given: Option<Digest>) -> Result<()> {
    let mut claims = Vec::from_iter(given.map(|digest| (digest, "the digest that was given".to_owned())));
    let mut first_open = Time::DAWN;
    for number in 1..=conn.largest("closings", "id")? {
        let Some(closing) = closings::table.find(number).first::<Closing>(conn).optional()? else {
            verifier.fault(format!("closing {number} was removed"));
            continue;
        };
        if let Err(error) = Snapshot::of(&closing) {
            verifier.fault(format!("closing {number}: its report cannot be read: {error}"));
        }
        // Those dated before the last closing's end were looked at with that closing.
        let dated_within = entries::effective_at.ge(first_open.0).and(entries::effective_at.lt(closing.first_open.0));
        let added = entries::table.filter(dated_within.and(entries::id.gt(closing.digest.last_entry)));
        let added: i64 = added.count().get_result(conn)?;
        verifier.expect(added, 0, format_args!("closing {number}: the number of entries added to its period since"));
        claims.push((closing.digest, format!("the digest of closing {number}")));
        first_open = closing.first_open;
    }
    let header: Header = ledger::table.first(conn)?;
    verifier.expect(header.first_open.to_string(), first_open.to_string(), "the first open moment");

    claims.sort_by_key(|(digest, _)| digest.last_entry);
    let mut actual = Digest::default();
    for (claimed, whose) in claims {
        actual = extend(conn, actual, claimed.last_entry)?;
        if actual != claimed {
            verifier.fault(format!("{whose} is {claimed}, but the journal gives {actual}"));
        }
    }
    Ok(())
}
