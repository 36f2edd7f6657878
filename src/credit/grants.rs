//! Putting credit on the books: adding, requesting, approving and editing.

use diesel::prelude::*;

use super::grant_list::GrantRow;
use super::limits;
use super::lines::LineSelector;
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::follow_up::outbox;
use crate::input::{Amount, Email, Id, Note, request};
use crate::ledger::timeline::Lot;
use crate::ledger::{Currency, Edit, Effect, Grant, GrantStatus, Line, Minor, Origin, Time, When, walk};
use crate::store::{ActionKind, Depth, Role, load, schema::grants};

request! {
    /// Adds credit to a line. From the `request` role, or above the limit, it counts only once it is approved.
    AddCredit {
        amount: Amount;
        /// The line. With a currency, it is made if it does not exist.
        #[arg(long = "line", required_unless_present = "customer_id")]
        upstream_id: Option<Id>,
        /// Without a line: this customer's line, which is made if there is none.
        #[arg(long = "customer")]
        customer_id: Option<Id>,
        currency: Option<Currency>,
        /// A date means the end of that day.
        expires: Option<When>,
        reason: Note,
        /// An e-mail address to tell, once the credit counts. Sending must be configured.
        #[arg(value_name = "ADDRESS")]
        notify: Option<Email>,
        /// The language to tell it in, such as en, pt-BR or ja.
        #[arg(requires = "notify")]
        locale: Option<Id>,
    }
}

impl AddCredit {
    /// Credit that never expires, on a line that exists.
    pub fn to(line_id: Id, amount: Amount, reason: Note) -> Self {
        Self {
            amount,
            upstream_id: Some(line_id),
            customer_id: None,
            currency: None,
            expires: None,
            reason,
            notify: None,
            locale: None,
        }
    }
}

impl Action for AddCredit {
    const ROLE: Role = Role::Request;
    type Output = GrantRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<GrantRow> {
        let (line_id, customer_id) = (self.upstream_id.as_deref(), self.customer_id.as_deref());
        let line = cx.line_or_new(LineSelector { line_id, customer_id, currency: self.currency, website_id: None })?;
        let (id, amount) = (cx.tx.next_id::<Grant>()?, self.amount.positive(line.currency)?);
        let at_once = cx.actor.role >= Role::Process && cx.limit_passed(&line.id, line.currency, amount)?.is_none();
        let grant = Grant {
            status: if at_once { GrantStatus::Active } else { GrantStatus::Pending },
            expires_at: self.expires.map(|when| expiry(cx, when, cx.now())).transpose()?,
            note: Some(self.reason.to_string()),
            ..Grant::new(id, &line, amount, cx.now(), &cx.actor.name)
        };
        cx.tx.add_effect(&line.id, Effect::Granted(id));
        if let Some(address) = &self.notify {
            outbox::queue_for_grant(cx, &grant, address, self.locale)?;
        }
        let action = if at_once { ActionKind::AddCredit } else { ActionKind::RequestCredit };
        save_grant(cx, grant, action, Some(&self.reason))
    }
}

request! {
    /// Approves a pending grant, which counts from now. Its requester cannot.
    ApproveGrant {
        id: i64;
        /// The amount that you saw. If the request was edited since, nothing is approved.
        amount: Option<Amount>,
        reason: Option<Note>,
    }
}

impl Action for ApproveGrant {
    const ROLE: Role = Role::Process;
    type Output = GrantRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<GrantRow> {
        let grant = decided(cx, self.id, GrantStatus::Active)?;
        let seen = self.amount.map(|seen| seen.minor(grant.currency, "amount")).transpose()?;
        if seen.is_some_and(|seen| seen != grant.amount) {
            return Err(Error::conflict(format!("grant {} is now for {}", grant.id, grant.currency.of(grant.amount))));
        }
        cx.tx.add_effect(&grant.line_id, Effect::Approved(grant.id));
        save_grant(cx, grant, ActionKind::ApproveGrant, self.reason.as_deref())
    }
}

request! {
    /// Cancels a pending grant. Its requester cannot.
    CancelGrant {
        id: i64;
        reason: Option<Note>,
    }
}

impl Action for CancelGrant {
    const ROLE: Role = Role::Process;
    type Output = GrantRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<GrantRow> {
        let grant = decided(cx, self.id, GrantStatus::Cancelled)?;
        let cancelled = save_grant(cx, grant, ActionKind::CancelGrant, self.reason.as_deref())?;
        cx.tx.clean_up_lines(std::slice::from_ref(&cancelled.upstream_id))?;
        Ok(cancelled)
    }
}

request! {
    /// Changes a grant's amount or expiry by posting an adjustment. What was spent comes off if it comes back.
    EditGrant {
        id: i64;
        /// The new amount; 0 takes off all that is left.
        amount: Option<Amount>,
        #[arg(conflicts_with = "never_expires")]
        expires: Option<When>,
        #[serde(default)]
        never_expires: bool,
        reason: Note,
    }
}

impl Action for EditGrant {
    const ROLE: Role = Role::Request;
    type Output = GrantRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<GrantRow> {
        let mut grant = find(cx, self.id)?;
        if grant.status != GrantStatus::Pending || grant.requested_by != cx.actor.name {
            cx.actor.require(Role::Process)?;
        }
        let at = grant.edits.iter().map(|edit| edit.at).fold(cx.now().max(grant.issued_at), Time::max);
        let amount = self.amount.map(|amount| amount.minor(grant.currency, "amount")).transpose()?;
        let expires_at = match (self.expires, self.never_expires) {
            (Some(_), true) => {
                return Err(Error::invalid("expires", "give a last day or say that it never expires, but not both"));
            }
            (None, false) if amount.is_none() => {
                return Err(Error::invalid("amount", "give a new amount or a new expiry"));
            }
            (None, false) => grant.current_expiry(),
            (when, _) => when.map(|when| expiry(cx, when, at)).transpose()?,
        };
        let amount = amount.unwrap_or(grant.wanted_amount());
        match grant.status {
            GrantStatus::Cancelled | GrantStatus::Undone => {
                return Err(Error::conflict(format!("grant {} was {}", grant.id, grant.status)));
            }
            _ if grant.origin == Origin::WriteOff => {
                return Err(Error::conflict(format!("grant {} is a write-off, which can only be undone", grant.id)));
            }
            GrantStatus::Pending => {
                // Whoever raises another's request could then approve it.
                if grant.requested_by != cx.actor.name && amount > grant.amount {
                    check_limit(cx, &grant, amount)?;
                }
                let before = Effect::Revised { grant: grant.id, amount: grant.amount, expires_at: grant.expires_at };
                cx.tx.add_effect(&grant.line_id, before);
                (grant.amount, grant.expires_at) = (amount, expires_at);
            }
            GrantStatus::Active if expires_at.is_some_and(|expiry| expiry <= at) => {
                let why = format!("grant {} has expired; only a new expiry brings it back", grant.id);
                return Err(Error::conflict(why));
            }
            GrantStatus::Active => {
                let change = allowed_change(cx, &grant, amount)?;
                let is_revived = grant.current_expiry().is_some_and(|expiry| expiry <= at);
                check_limit(cx, &grant, if is_revived { amount } else { change })?;
                let (author, withheld) = (cx.actor.name.clone(), grant.current_amount() + change - amount);
                cx.tx.add_effect(&grant.line_id, Effect::Edited { grant: grant.id, edit: grant.edits.len() });
                grant.edits.push(Edit { at, change, expires_at, author, withheld, void_from: None });
            }
        }
        save_grant(cx, grant, ActionKind::EditGrant, Some(&self.reason))
    }
}

fn check_limit(cx: &mut ActionContext<'_, '_>, grant: &Grant, more: Minor) -> Result<()> {
    let passed = cx.limit_passed(&grant.line_id, grant.currency, more)?;
    passed
        .map_or(Ok(()), |limit| Err(limits::above(limit, "that", "add it as new credit, which someone else approves")))
}

/// Lowering a grant takes only what is unspent, and never what a checkout holds.
fn allowed_change(cx: &mut ActionContext<'_, '_>, grant: &Grant, wanted: Minor) -> Result<Minor> {
    let line = cx.tx.line(&grant.line_id)?;
    let lots = lots_of(cx, &line)?;
    let Some(lot) = lots.iter().find(|lot| lot.grant == Some(grant.id)) else {
        return Ok(grant.change_to(wanted, grant.current_amount()));
    };
    let change = grant.change_to(wanted, lot.expired.unwrap_or(lot.left) + lot.taken_off);
    if lot.expired.is_none() {
        line.check_available(-change - lot.taken_off, &cx.tx.holds(&line.id)?)?;
    }
    Ok(change)
}

/// What is left of each of the line's grants, in this transaction.
pub fn lots_of(cx: &mut ActionContext<'_, '_>, line: &Line) -> Result<Vec<Lot>> {
    let facts = load::line_facts(cx.tx.flush()?, std::slice::from_ref(&line.id), Depth::Lots)?.remove(&line.id);
    Ok(walk(&line.id, &facts.unwrap_or_default(), cx.now().max(line.computed_at)).lots)
}

fn expiry(cx: &ActionContext<'_, '_>, when: When, after: Time) -> Result<Time> {
    let expiry = Some(when.end(&cx.settings.zone)).filter(|expiry| *expiry > after);
    expiry.ok_or_else(|| Error::invalid("expires", format!("{when} is over before the credit would begin")))
}

pub fn find(cx: &mut ActionContext<'_, '_>, id: i64) -> Result<Grant> {
    grants::table.find(id).first(cx.tx.db()?).optional()?.ok_or_else(|| Error::not_found(format!("grant {id}")))
}

fn decided(cx: &mut ActionContext<'_, '_>, id: i64, status: GrantStatus) -> Result<Grant> {
    let mut grant = find(cx, id)?;
    grant.decide(status, &cx.actor.name, cx.now())?;
    outbox::grant_was_decided(cx, &grant)?;
    Ok(grant)
}

fn save_grant(cx: &mut ActionContext, grant: Grant, action: ActionKind, reason: Option<&str>) -> Result<GrantRow> {
    cx.tx.save([&grant])?;
    let life =
        grant.current_expiry().map_or("no expiry".to_owned(), |at| format!("expires {}", at.day(&cx.settings.zone)));
    let detail = format!("grant {}: {}, {life}", grant.id, grant.currency.of(grant.current_amount()));
    cx.record(action, About::line(&grant.line_id), detail, reason)?;
    Ok(grant.into())
}
