//! The tables that several pages share.

use maud::{Markup, html};

use super::blocks::words;
use super::show::{Figure, Show, amount, badge, day};
use super::table::table;
use crate::accounting::discrepancies::DiscrepancyRow;
use crate::console::{links, visit::Visit};
use crate::credit::{Balance, EntryRow, ReservationRow};
use crate::customers::{Contact, search::FoundLine};
use crate::input::Day;
use crate::ledger::{CLOCK, DiscrepancyKind, Kind, Money, Origin};
use crate::render::table::grouped;
use crate::store::sums::Sums;

/// A customer by name, with their id below it.
pub fn person(customer_id: Option<&str>, name: Option<&str>) -> Markup {
    html! {
        @match (customer_id, name) {
            (Some(id), Some(name)) => { a href=(links::to("customer", &[("customerId", id)])) { (name) } small { (id) } }
            (Some(id), None) => (links::customer(id)),
            (None, name) => (name.unwrap_or_default()),
        }
    }
}

pub fn found_lines(visit: &Visit<'_>, rows: &[FoundLine]) -> Markup {
    table!(visit, rows, "", |line| {
        "Customer" => person(line.customer_id.as_deref(), line.name.as_deref()),
        "E-mail" => line.email,
        "Line" => links::line(&line.upstream_id),
        "Balance" => line.balance,
    })
}

/// `contacts` go with the rows, as far as there are any.
pub fn lines(visit: &Visit<'_>, rows: &[Balance], contacts: &[Contact], none: &str) -> Markup {
    let names = contacts.iter().map(|contact| contact.name.as_deref()).chain(std::iter::repeat(None));
    table!(visit, rows.iter().zip(names).collect::<Vec<_>>(), none, |(line, name)| {
        "Line" => html! {
            (links::line(&line.upstream_id))
            @if line.balance.minor < 0 { " " (badge("bad", "Overdrawn")) }
            @if line.frozen { " " (badge("warn", "Frozen")) }
        },
        "Customer" => person(line.customer_id.as_deref(), *name),
        "Currency" => line.currency,
        "Balance" => Figure(amount(line.balance)),
        "Held" => Figure(amount(line.held)),
        "Available" => Figure(amount(line.available)),
    })
}

pub fn entry_name(entry: &EntryRow) -> &'static str {
    let (is_correction, is_plus) = (entry.kind.is_correction(entry.amount.minor), entry.amount.minor > 0);
    match (entry.kind, entry.origin, is_plus) {
        (Kind::Redemption, ..) if is_correction => "Redemption corrected",
        (Kind::Return, ..) if is_correction => "Return corrected",
        (Kind::Expiry, ..) if is_correction => "Expiry corrected",
        (Kind::Redemption, ..) => "Redeemed",
        (Kind::Return, Origin::Refund, _) => "Refunded",
        (Kind::Return, ..) => "Returned",
        (Kind::Expiry, ..) => "Expired",
        (_, Origin::TransferIn, true) => "Transferred in",
        (_, Origin::TransferOut, false) => "Transferred out",
        (_, Origin::TransferIn | Origin::TransferOut, _) => "Transfer undone",
        (_, Origin::WriteOff, true) => "Written off",
        (_, Origin::WriteOff, false) => "Write-off reversed",
        (_, Origin::Recovery, true) => "Paid outside",
        (_, Origin::Recovery, false) => "Payment outside undone",
        (_, Origin::Debit, false) => "Debited",
        (_, Origin::Debit, true) => "Debit undone",
        (Kind::Issue, Origin::Import, true) => "Imported",
        (Kind::Issue, Origin::Import, false) => "Import undone",
        (Kind::Issue, _, true) => "Issued",
        (Kind::Issue, _, false) => "Issue undone",
        (Kind::Adjustment, ..) => "Adjusted",
    }
}

/// Without the balance of each entry, which follows the order of recording.
pub fn entries(visit: &Visit<'_>, rows: &[EntryRow], one_line: bool) -> Markup {
    history(visit, rows.iter().map(|entry| (entry, None)).collect(), one_line, |_| html! {})
}

/// Each entry with the balance after it, where that is known, and with what `beside` puts after its name.
pub fn history(
    visit: &Visit<'_>,
    rows: Vec<(&EntryRow, Option<Money>)>,
    one_line: bool,
    beside: impl Fn(&EntryRow) -> Markup,
) -> Markup {
    table!(visit, rows, "There are no entries here.", |(entry, balance)| {
        "When" => entry.effective_at,
        "No." => balance.is_none().then(|| html! { span.muted { (entry.entry) } }),
        "Entry" => html! {
            (entry_name(entry)) (beside(entry))
            @if entry.late { " " (badge("warn", &format!("Late, from {}", day(Day(entry.happened_at.day(visit.zone())))))) }
            @if let Some(note) = &entry.note { small { (note) } }
        },
        "Line" => (!one_line).then(|| links::line(&entry.upstream_id)),
        "Order" => entry.order_id.as_deref().map(links::order),
        "By" => match (entry.author.as_deref(), entry.event) {
            (Some(CLOCK), _) => html! { span.muted { "Automatic" } },
            (None, Some(number)) => links::event(number),
            (author, _) => html! { (author.unwrap_or_default()) },
        },
        "Amount" => entry.amount,
        "Balance" => balance.map(|balance| Figure(amount(balance))),
    })
}

pub fn discrepancy_name(kind: DiscrepancyKind) -> String {
    match kind {
        DiscrepancyKind::MissingUpstreamId => "No line named".to_owned(),
        DiscrepancyKind::NearCutOver => "Near a cut-over".to_owned(),
        other => words(other.as_str()),
    }
}

/// A line that does not exist has no page.
pub fn discrepancy_line(row: &DiscrepancyRow) -> Option<Markup> {
    let id = row.upstream_id.as_deref()?;
    Some(html! { @if row.kind == DiscrepancyKind::UnknownLine { span.id { (id) } } @else { (links::line(id)) } })
}

/// With a `form`, each row has a box that sends its id with that form.
pub fn discrepancies(visit: &Visit<'_>, rows: &[DiscrepancyRow], none: &str, form: Option<&str>) -> Markup {
    let is_ticked = |id: &str| visit.posted.fields.iter().any(|(name, value)| name == "ids" && value == id);
    table!(visit, rows, none, |row| {
        "Discrepancy" => html! { div.tickable {
            @let name = discrepancy_name(row.kind);
            @if let Some(form) = form {
                @let about = row.order_id.as_deref().or(row.upstream_id.as_deref()).unwrap_or(&row.id);
                input type="checkbox" form=(form) name="ids" value=(row.id) checked[is_ticked(&row.id)]
                    aria-label={ "Tick " (name) " " (about) };
            }
            div {
                a href=(links::to("discrepancy", &[("id", &row.id)])) { (name) }
                small { (row.resolution.as_deref().unwrap_or(&row.what_happened)) }
            }
        } },
        "Order" => row.order_id.as_deref().map(links::order),
        "Line" => discrepancy_line(row),
        "Resolved by" => row.resolved_by,
        "Amount" => row.amount,
    })
}

/// A balance on either side of a change.
pub fn balance_or(visit: &Visit<'_>, balance: Option<Money>, none: &str) -> Figure {
    Figure(balance.map_or_else(|| html! { span.muted { (none) } }, |balance| balance.show(visit.zone())))
}

pub fn reservations(visit: &Visit<'_>, rows: &[ReservationRow]) -> Markup {
    table!(visit, rows, "No credit is reserved.", |row| {
        "Charge" => html! {
            a.id href=(links::to("reservations", &[("upstreamId", &row.upstream_id), ("chargeId", &row.charge_id)])) {
                (row.charge_id)
            }
        },
        "Order" => row.order_id.as_deref().map(links::order),
        "Status" => row.status,
        "Total" => row.total,
        "Credit" => row.applied,
        "To charge" => row.to_charge,
    })
}

/// What a whole list comes to, beyond the page that is shown.
pub fn summary(sums: &Sums, one: &str, many: &str) -> Markup {
    html! {
        @if sums.count() > 0 {
            p.summary {
                strong { (grouped(&sums.count().to_string())) " " (if sums.count() == 1 { one } else { many }) }
                @for sum in sums.amounts() { " " span.sum { (amount(sum)) " " span.unit { (sum.currency) } } }
            }
        }
    }
}

/// `order.charge.refund.complete` is "Order charge refund complete".
pub fn event_name(event_type: Option<&str>) -> String {
    event_type.map_or("An event of no known type".to_owned(), |name| words(&name.replace('.', " ")))
}
