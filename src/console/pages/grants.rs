//! Grants and reservations, each with what can be done to it. The approval queue is the pending grants.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use maud::{Markup, html};

use crate::app::View;
use crate::console::parts::{Control, Page, Show, badge, card_with, empty, facts, listings};
use crate::console::{links, visit::Visit};
use crate::credit::grant_list::{GrantRow, Grants};
use crate::credit::{
    ApproveGrant, CancelGrant, EditGrant, EndReservation, GetLine, ReservationRow, Reservations, cautions,
};
use crate::error::Result;
use crate::ledger::{GrantStatus, Money, ReservationStatus};
use crate::store::{self, Role, load};

pub fn approvals(visit: &Visit<'_>) -> Result<Page> {
    let pending = visit.rows(&Grants { status: Some(GrantStatus::Pending), ..Grants::default() })?;
    let about = visit.app.view(|view| requested_for(visit, view, &pending.data))?;
    let draw = |row: &GrantRow| grant(visit, row, None, about.get(&row.id).cloned().unwrap_or_default());
    let lead = "Requested credit counts for nothing until someone other than its requester approves it.";
    Ok(Page::new("Approvals", lead, cards(visit, &pending, "No request is waiting.", draw)))
}

/// For each request: whom it is for, what it does to their balance, and whether its amount is unusual.
fn requested_for(visit: &Visit<'_>, view: &mut View<'_>, requests: &[GrantRow]) -> Result<HashMap<i64, Markup>> {
    let lines = load::lines(view.conn, &requests.iter().map(|row| row.upstream_id.clone()).collect::<Vec<_>>())?;
    let lines = view.balances(&lines)?;
    let currencies: BTreeSet<_> = lines.iter().map(|line| line.currency).collect();
    let usual = currencies.into_iter().map(|currency| Ok((currency, view.usual_grant(currency)?)));
    let (usual, mut about): (BTreeMap<_, _>, _) = (usual.collect::<Result<_>>()?, HashMap::new());
    for (line, contact) in lines.iter().zip(view.contacts(&lines)?) {
        for row in requests.iter().filter(|row| row.upstream_id == line.upstream_id) {
            let warning = cautions::unusual(row.amount, usual.get(&row.currency).copied().flatten());
            let facts = facts!(visit, {
                "For" => listings::person(line.customer_id.as_deref(), contact.name.as_deref()),
                "Balance now" => line.balance,
                "If approved" => line.currency.of(line.balance.minor.saturating_add(row.amount.minor)),
            });
            about.insert(row.id, html! { @if let Some(warning) = warning { p.banner.warn { (warning) } } (facts) });
        }
    }
    Ok(about)
}

pub fn of_line(visit: &Visit<'_>) -> Result<Page> {
    let asked: Grants = visit.asked()?;
    let credit = asked.upstream_id.clone().map(|upstream_id| visit.app.ask(GetLine { upstream_id })).transpose()?;
    let left = |row: &GrantRow| {
        let lot = credit.as_ref()?.unspent.iter().find(|lot| lot.grant == Some(row.id));
        let counts = row.status == GrantStatus::Active && row.issued_at <= store::now();
        counts.then(|| lot.map_or(row.currency.of(0), |lot| lot.left))
    };
    let body =
        cards(visit, &visit.rows(&asked)?, "There are no grants here.", |row| grant(visit, row, left(row), html! {}));
    Ok(Page::new("Grants", lead(asked.upstream_id.as_deref()), body))
}

pub fn reservations(visit: &Visit<'_>) -> Result<Page> {
    let asked: Reservations = visit.asked()?;
    let body = cards(visit, &visit.rows(&asked)?, "There are no reservations here.", |row| reservation(visit, row));
    Ok(Page::new("Reservations", lead(asked.upstream_id.as_deref()), body))
}

fn lead(line: Option<&str>) -> Markup {
    html! { @if let Some(id) = line { "Of line " (links::line(id)) ", oldest first." } @else { "Oldest first." } }
}

fn cards<R>(visit: &Visit<'_>, page: &crate::app::Page<R>, none: &str, draw: impl Fn(&R) -> Markup) -> Markup {
    html! {
        @if page.data.is_empty() { section.card { (empty(none)) } }
        @for row in &page.data { (draw(row)) }
        (visit.pager(page))
    }
}

fn grant(visit: &Visit<'_>, grant: &GrantRow, left: Option<Money>, about: Markup) -> Markup {
    let (is_pending, is_own) = (grant.status == GrantStatus::Pending, grant.requested_by == visit.actor.name);
    let approve = visit.form::<ApproveGrant>("Approve").hidden("id", grant.id).hidden("amount", grant.amount.decimal());
    let decline =
        visit.form::<CancelGrant>("Decline").hidden("id", grant.id).optional("reason", "Reason", Control::Text);
    let may_edit = visit.may(Role::Process) || (is_pending && is_own);
    let edit = visit
        .form::<EditGrant>("Change amount or expiry")
        .reviewed()
        .only_if((is_pending || grant.status == GrantStatus::Active) && may_edit)
        .hidden("id", grant.id)
        .optional("amount", "New amount", Control::Amount)
        .hint("What was spent stays spent. 0 takes off all that is left.")
        .optional("expires", "New last day", Control::Date)
        .optional("neverExpires", "It never expires", Control::Check)
        .with_reason();
    let body = html! {
        @if let Some(reason) = &grant.reason { p.note { (reason) } }
        (about)
        (facts!(visit, {
            "Left" => left,
            "Line" => links::line(&grant.upstream_id),
            if is_pending { "Requested" } else { "Issued" } => grant.issued_at,
            "By" => grant.requested_by,
            "Decided by" => grant.decided_by,
            "Expires" => grant.expires_at.map_or_else(|| html! { "Never" }, |at| at.show(visit.zone())),
        }))
        @if is_pending && is_own { p.note { "You requested this, so someone else has to decide it." } }
        (approve.only_if(is_pending && !is_own).open())
        (decline.only_if(is_pending && !is_own).folded())
        (edit.folded())
    };
    let title = html! { span id={ "grant-" (grant.id) } { (grant.amount.show(visit.zone())) } };
    let status = match left {
        Some(_) if grant.expires_at.is_some_and(|expiry| expiry <= store::now()) => badge("plain", "Expired"),
        Some(left) if left.minor == 0 => badge("plain", "Used up"),
        _ => grant.status.show(visit.zone()),
    };
    card_with(title, html! { span.muted { "Grant " (grant.id) } (status) }, body)
}

fn reservation(visit: &Visit<'_>, row: &ReservationRow) -> Markup {
    let endings = [
        (ReservationStatus::Collected, "Collected: the credit is spent"),
        (ReservationStatus::Skipped, "Skipped: the credit is released"),
        (ReservationStatus::Cancelled, "Cancelled: the credit is released"),
        (ReservationStatus::Declined, "Declined: the credit goes back"),
        (ReservationStatus::Voided, "Voided: the credit goes back"),
    ];
    let possible = endings.into_iter().filter(|(outcome, _)| row.status.can_become(*outcome));
    let possible: Vec<(&str, &str)> = possible.map(|(outcome, label)| (outcome.as_str(), label)).collect();
    let end = visit
        .form::<EndReservation>("Say how it ended")
        .only_if(!possible.is_empty())
        .hidden("id", row.id)
        .required("outcome", "The charge was", Control::choice(&[vec![("", "Choose")], possible].concat()))
        .optional("reason", "Reason", Control::Text);
    let body = html! {
        @if let Some(reason) = &row.reason { p.note { (reason) } }
        (facts!(visit, {
            "Total" => row.total,
            "Credit" => row.applied,
            "To charge" => row.to_charge,
            "Line" => links::line(&row.upstream_id),
            "Order" => row.order_id.as_deref().map(links::order),
            "Reserved" => row.reserved_at,
            "By" => row.author,
            "Lapses" => row.expires_at.filter(|_| row.status == ReservationStatus::Reserved),
            "Replaced by" => row.replaced_by.as_deref().map(links::order),
            "Collected" => row.collected_at,
            "Released" => row.released_at,
        }))
        (end.folded())
    };
    card_with(format!("Charge {}", row.charge_id), row.status.show(visit.zone()), body)
}
