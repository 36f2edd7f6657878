//! Forms that move credit. Each is rehearsed and shown first, and is done only if it still does what was shown.

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde_json::Map;

use super::form::{Entry, Outcome, SEEN, Sent, Submit, done, entry, key};
use crate::app::{Action, ActionContext, Moved};
use crate::console::visit::{Visit, filled};
use crate::credit::cautions::spelled;
use crate::credit::{AddCredit, Balance, DebitLine, EditGrant, EditLine, Transfer, WriteOff};
use crate::customers::review::{Intent, seal};
use crate::error::{Error, Result};
use crate::http::input;
use crate::ledger::GrantStatus;
use crate::store::Role;

const STALE: &str = "changed_since_review";

struct AsSeen<'a, A>(A, &'a str);

impl<A: Action> Action for AsSeen<'_, A> {
    const ROLE: Role = A::ROLE;
    type Output = A::Output;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<A::Output> {
        let (output, moved) = (cx.act(self.0)?, cx.moved()?);
        if seal(&moved) == self.1 { Ok(output) } else { Err(Error::conflict("a balance has changed").coded(STALE)) }
    }
}

fn review<A: Action + Clone + DeserializeOwned + JsonSchema>(
    visit: &Visit<'_>,
    intent: fn(&A::Output, &[Moved]) -> Intent,
    flash: fn(&Outcome) -> String,
) -> Result<Sent> {
    let action: A = input::read(filled(&visit.posted.fields), Map::new())?;
    if visit.posted.has(SEEN) {
        match visit.app.act_once(&visit.actor, AsSeen(action.clone(), visit.posted.get(SEEN)), key(visit)?) {
            Err(error) if error.code == STALE => {}
            reply => return done(visit, &reply?, flash),
        }
    }
    Ok(Sent::Review(Box::new(visit.app.review(&visit.actor, action, intent)?)))
}

macro_rules! reviewed {
    ($($type:ident => $intent:expr, $flash:expr;)+) => {
        pub const ALL: &[Entry] = &[$(entry::<$type>()),+];

        $(impl Submit for $type {
            const NAME: &'static str = stringify!($type);
            const ROLE: Role = <Self as Action>::ROLE;

            fn submit(visit: &Visit<'_>) -> Result<Sent> {
                review::<Self>(visit, $intent, $flash)
            }
        })+
    };
}

reviewed! {
    AddCredit => |grant, _| {
        let waits_for_approval = grant.status == GrantStatus::Pending;
        let sentence = format!("{} {}", if waits_for_approval { "Request" } else { "Add" }, spelled(grant.amount));
        Intent { credit: Some(grant.amount), waits_for_approval, ..on(&grant.upstream_id, sentence) }
    }, |grant| match grant.get("status").as_str() {
        "pending" => format!("Requested {}. It counts once someone else approves it.", grant.money("amount")),
        _ => format!("Added {} to {}.", grant.money("amount"), grant.get("upstreamId")),
    };
    EditGrant => |grant, _| on(&grant.upstream_id, format!("Set grant {} to {}", grant.id, spelled(grant.amount))),
        |grant| format!("Saved. Grant {} is for {}, counting what was already spent.", grant.get("id"), grant.money("amount"));
    DebitLine => |line, moved| on(&line.upstream_id, format!("Take off {}", change(line, moved))),
        |line| format!("Debited. The balance is now {}.", line.money("balance"));
    Transfer => |moved, _| {
        let (from, to) = (&moved.from.upstream_id, &moved.to.upstream_id);
        on(from, format!("Move {} from {from} to {to}", spelled(moved.amount)))
    }, |moved| format!("Moved {}.", moved.money("amount"));
    WriteOff => |line, moved| on(&line.upstream_id, format!("Settle a shortfall of {}", change(line, moved))),
        |line| format!("Settled. The balance is now {}.", line.money("balance"));
    EditLine => |line, _| {
        let owner = line.customer_id.as_deref().unwrap_or_default();
        on(&line.upstream_id, format!("Give line {} to customer {owner}, with its credit and history", line.upstream_id))
    }, |line| format!("Line {} now belongs to customer {}.", line.get("upstreamId"), line.get("customerId"));
}

fn on(line_id: &str, sentence: String) -> Intent {
    Intent { sentence, line_id: line_id.to_owned(), credit: None, waits_for_approval: false }
}

/// By how much the line's balance moves, either way.
fn change(line: &Balance, moved: &[Moved]) -> String {
    let before = moved.iter().find(|moved| moved.upstream_id == line.upstream_id).and_then(|moved| moved.before);
    spelled(line.currency.of(line.balance.minor.saturating_sub(before.unwrap_or(line.balance).minor).saturating_abs()))
}
