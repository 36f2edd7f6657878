//! For admins: whether each endpoint is configured and in use, what it refused, and what is left to set up.

use maud::{Markup, html};

use crate::app::{Listing, Query};
use crate::console::parts::{Page, Show, badge, card, card_with, facts, listings, sentence, table, words};
use crate::console::{company, links, visit::Visit};
use crate::credit::limits::Limits;
use crate::error::Result;
use crate::store::Role;
use crate::upkeep::health::Health;
use crate::upkeep::refusals::{API, CALLOUT, CONSOLE, RefusalRow, Refusals};

const CALLOUTS: &str = "Checkout callouts";

struct EndpointRow {
    title: &'static str,
    route: String,
    setting: &'static str,
    is_set: bool,
    last: Option<Markup>,
}

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let (webhooks, refused, health, limits) = visit.app.view(|view| {
        let mut webhooks = Vec::new();
        for endpoint in visit.app.settings.webhooks.iter() {
            let last = view.last_accepted(endpoint.provider)?.map(|event| {
                html! {
                    (event.received_at.show(visit.zone()))
                    small { (links::event(event.number)) ", " (listings::event_name(event.event_type.as_deref())) }
                }
            });
            let (title, route, setting) =
                (endpoint.provider.title, endpoint.provider.route(), endpoint.provider.setting);
            webhooks.push(EndpointRow { title, route, setting, is_set: endpoint.is_set(), last });
        }
        webhooks.push(EndpointRow {
            title: CALLOUTS,
            route: "/checkouts/store-credits".to_owned(),
            setting: "RIVERLEDGER_CALLOUT_BASIC_AUTH",
            is_set: visit.takes_callouts,
            last: view.last_accepted_at(CALLOUT)?.map(|at| at.show(visit.zone())),
        });
        Ok((webhooks, Refusals {}.fetch(view)?, view.health()?, Limits {}.all(view)?))
    })?;
    let link = |page: &str, text: String| html! { a href=(links::to(page, &[])) { (text) } };
    let limits: Vec<String> = limits.iter().filter_map(|limit| Some(limit.amount?.to_string())).collect();
    let body = html! {
        (next_step(visit, &health))
        (card("Endpoints", table!(visit, webhooks, "", |endpoint| {
            "Endpoint" => html! { (endpoint.title) small { code.address { (visit.origin) (endpoint.route) } } },
            "Secret" => if endpoint.is_set { badge("good", "Set") } else { html! { (badge("plain", "Not set")) small { (endpoint.setting) } } },
            "Last accepted" => endpoint.last.clone().unwrap_or_else(|| html! { span.muted { "None lately" } }),
        })))
        (card("Refused in the last 7 days", html! {
            p.note { "Only these counts are kept, and nothing of a refused request." }
            (table!(visit, refused, "Nothing was refused.", |row| {
                "Cause" => { let (cause, advice) = explained(row); html! { (cause) small { (advice) } } },
                "Endpoint" => interface_name(visit, &row.door),
                "Latest" => row.last_at,
                "Requests" => row.requests,
            }))
        }))
        (card_with("Mail", link("messages", "Outbox".to_owned()), mail(visit, &health)))
        (card("People and programs", facts!(visit, {
            "Users" => link("users", format!("{} active", health.users)),
            "API tokens" => link("tokens", format!("{} active", health.tokens)),
            "Second person above" => link("limits", if limits.is_empty() { "No limit".to_owned() } else { limits.join(", ") }),
            "Passwords" => if visit.methods.refuses_passwords { "Off" } else { "On" },
            "Company sign-in" => visit.methods.company.as_ref().map_or("Off", |company| &company.issuer),
            "Its redirect address" => visit.methods.company.as_ref().map(|_| company::callback(&visit.origin)),
        })))
    };
    Ok(Page::new("Set-up and health", "Secrets are settings of the server, and are never shown.", body))
}

fn mail(visit: &Visit<'_>, health: &Health) -> Markup {
    let mail = &visit.app.settings.mail;
    html! {
        @if let Err(off) = mail.require_sending() { p.note { (sentence(&off.message)) } }
        @if let Some(problem) = &health.mail_problem { p.banner.warn { "The oldest message has not gone: " (problem) } }
        (facts!(visit, {
            "Sent from" => mail.smtp.as_ref().map(|smtp| smtp.sender()),
            "Last sent" => health.last_sent_at,
            "Waiting" => health.queued,
            "Failed" => health.failed,
        }))
    }
}

fn interface_name(visit: &Visit<'_>, name: &str) -> String {
    let webhook = visit.app.settings.webhooks.iter().find(|endpoint| endpoint.provider.name == name);
    match (name, webhook) {
        (_, Some(endpoint)) => endpoint.provider.title.to_owned(),
        (CALLOUT, _) => CALLOUTS.to_owned(),
        (API, _) => "API".to_owned(),
        _ => words(name),
    }
}

/// The cause in words, and what to do about it.
fn explained(RefusalRow { door, cause, .. }: &RefusalRow) -> (String, &'static str) {
    let (name, advice) = match (door.as_str(), cause.as_str()) {
        (_, "wrong_secret") => ("Wrong secret", "The sender signs with another secret, or a proxy changes the body."),
        (_, "no_secret") => ("No secret is set", "Set this endpoint's secret, and start the server again."),
        (_, "no_signature") => ("No signature", "The sender does not sign, or a proxy drops the header."),
        (_, "malformed_signature") => ("Malformed signature", "The sender may be using another provider's address."),
        (_, "stale_signature") => ("Signature out of date", "Check this server's clock and the sender's."),
        (_, "bad_credentials") => {
            ("Wrong basic credentials", "Compare the sender's user and password with the server's.")
        }
        (_, "invalid_json" | "invalid_parameter") => {
            ("Unreadable", "The event log has each event that could not be read.")
        }
        (_, "payload_too_large") => ("Too large", "The body was over the limit."),
        (_, "overloaded" | "service_unavailable") => {
            ("The ledger was busy or down", "Senders try again by themselves.")
        }
        (API, "unauthorized") => ("Wrong or missing token", "A program may still use a token that was revoked."),
        (API, "forbidden") => ("Not allowed", "A token asked for more than its role allows."),
        (CONSOLE, "unauthorized") => {
            ("Failed sign-in", "A wrong name or password, or a company sign-in that did not finish.")
        }
        (CONSOLE, "forbidden") => ("No access", "The person is not a user here, or passwords are off."),
        (CONSOLE, "too_many_requests") => ("Too many sign-ins", "Five wrong passwords lock a name for 15 minutes."),
        _ => return (words(cause), ""),
    };
    (name.to_owned(), advice)
}

/// What a new ledger still needs, with the first such step marked. Nothing once it has credit and events.
pub fn next_step(visit: &Visit<'_>, health: &Health) -> Markup {
    let step = |page: &str, role: Role, text: &str| {
        html! {
            @if visit.may(role) { a href=(links::to(page, &[])) { (text) } } @else { (text) " (needs the " (role) " role)" }
        }
    };
    let steps = [
        (
            health.has_credit,
            step("import", Role::Process, "Import your customers' balances"),
            "Or add credit to one customer, under Customers and lines.",
        ),
        (
            health.has_events,
            step("set-up", Role::Admin, "Give your provider its endpoint's address and secret"),
            "Its events then post what orders spend.",
        ),
        (
            health.users > 1,
            step("users", Role::Admin, "Add your colleagues"),
            "A request for credit needs someone else to approve it.",
        ),
    ];
    let next = steps.iter().position(|(is_done, ..)| !is_done);
    html! {
        @if !health.has_credit || !health.has_events {
            (card("Getting started", html! { ol.timeline { @for (at, (is_done, step, more)) in steps.iter().enumerate() {
                li.entry[next == Some(at)] {
                    @if next == Some(at) { (badge("warn", "Next")) " " } @else if *is_done { (badge("good", "Done")) " " }
                    (step) small { (more) }
                }
            } } }))
        }
    }
}
