//! Forms that move credit. Each is shown first as a dry run, and is done only if it still does what was shown.

use super::form::{Flash, SEEN, Sent, forms};
use crate::app::{Action, Moved};
use crate::console::visit::Visit;
use crate::credit::cautions::spelled;
use crate::credit::{AddCredit, Balance, DebitLine, EditGrant, EditLine, Transfer, WriteOff};
use crate::customers::review::{Intent, seal};
use crate::error::{Error, Result};
use crate::http::input::Request;
use crate::ledger::GrantStatus;

const STALE: &str = "changed_since_review";

fn review<A: Action + Request, F: Into<Flash>>(
    visit: &Visit<'_>,
    intent: fn(&A::Output, &[Moved]) -> Intent,
    flash: fn(A::Output) -> F,
) -> Result<Sent> {
    if visit.posted.has(SEEN) {
        let action: A = visit.sent()?;
        let sent = visit.act(|cx| {
            let output = cx.act(action)?;
            let is_as_seen = seal(&cx.moved()?) == visit.posted.get(SEEN);
            if is_as_seen { Ok(flash(output)) } else { Err(Error::conflict("a balance has changed").coded(STALE)) }
        });
        if !sent.as_ref().is_err_and(|error| error.code == STALE) {
            return sent;
        }
    }
    Ok(Sent::Review(Box::new(visit.app.review::<A>(&visit.actor, visit.sent()?, intent)?)))
}

macro_rules! reviewed {
    ($($type:ident => $intent:expr, $flash:expr;)+) => {
        forms! { $($type: <$type as Action>::ROLE => |visit| review::<$type, _>(visit, $intent, $flash),)+ }
    };
}

reviewed! {
    AddCredit => |grant, _| {
        let waits_for_approval = grant.status == GrantStatus::Pending;
        let sentence = format!("{} {}", if waits_for_approval { "Request" } else { "Add" }, spelled(grant.amount));
        Intent { credit: Some(grant.amount), waits_for_approval, ..on(&grant.upstream_id, sentence) }
    }, |grant| Flash::on_line(&grant.upstream_id, match grant.status {
        GrantStatus::Pending => format!("Requested {}. It counts once someone else approves it.", grant.amount),
        _ => format!("Added {} to {}.", grant.amount, grant.upstream_id),
    });
    EditGrant => |grant, _| on(&grant.upstream_id, format!("Set grant {} to {}", grant.id, spelled(grant.amount))),
        |grant| format!("Saved. Grant {} is for {}, counting what was already spent.", grant.id, grant.amount);
    DebitLine => |line, moved| on(&line.upstream_id, format!("Take off {}", change(line, moved))),
        |line| format!("Debited. The balance is now {}.", line.balance);
    Transfer => |moved, _| {
        let (from, to) = (&moved.from.upstream_id, &moved.to.upstream_id);
        on(from, format!("Move {} from {from} to {to}", spelled(moved.amount)))
    }, |moved| format!("Moved {}.", moved.amount);
    WriteOff => |line, moved| on(&line.upstream_id, format!("Settle a shortfall of {}", change(line, moved))),
        |line| format!("Settled. The balance is now {}.", line.balance);
    EditLine => |line, _| {
        let owner = line.customer_id.as_deref().unwrap_or_default();
        on(&line.upstream_id, format!("Give line {} to customer {owner}, with its credit and history", line.upstream_id))
    }, |line| format!("Line {} now belongs to customer {}.", line.upstream_id, line.customer_id.unwrap_or_default());
}

fn on(line_id: &str, sentence: String) -> Intent {
    Intent { sentence, line_id: line_id.to_owned(), credit: None, waits_for_approval: false }
}

/// By how much the line's balance moves, either way.
fn change(line: &Balance, moved: &[Moved]) -> String {
    let before = moved.iter().find(|moved| moved.upstream_id == line.upstream_id).and_then(|moved| moved.before);
    spelled(line.currency.of(line.balance.minor.saturating_sub(before.unwrap_or(line.balance).minor).saturating_abs()))
}
