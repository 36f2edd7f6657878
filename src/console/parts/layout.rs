//! The frame around every page.

use actix_web::ResponseError;
use actix_web::http::StatusCode;
use maud::{DOCTYPE, Markup, html};

use super::blocks::{sentence, words};
use super::show::{badge, day};
use crate::console::assets::address;
use crate::console::submit::SignOut;
use crate::console::{links, reply::Reply, visit::Visit};
use crate::error::{Error, ErrorKind};
use crate::ledger::Mode;

pub struct Page {
    pub title: String,
    /// A line under the title.
    pub lead: Markup,
    /// Links beside the title.
    pub tools: Markup,
    pub body: Markup,
}

impl Page {
    pub fn new(title: impl Into<String>, lead: impl maud::Render, body: Markup) -> Self {
        Self { title: title.into(), lead: lead.render(), tools: html! {}, body }
    }

    pub fn with_tools(self, tools: Markup) -> Self {
        Self { tools, ..self }
    }

    pub fn reply(self, visit: &Visit<'_>) -> Reply {
        Reply::Html(StatusCode::OK, self.framed(visit))
    }

    fn framed(self, visit: &Visit<'_>) -> Markup {
        let section = (visit.place_of)(&visit.page).map(|(section, _)| section);
        let sections = html! {
            @for (group, entries) in SECTIONS {
                @let is_allowed = |page| (visit.place_of)(page).is_some_and(|(_, role)| visit.may(role));
                @let allowed: Vec<_> = entries.iter().filter(|(page, _)| is_allowed(page)).collect();
                @if !allowed.is_empty() { div {
                    @if !group.is_empty() { p { (group) } }
                    @for (page, label) in allowed {
                        a href=(links::to(page, &[])) aria-current=[(section == Some(page)).then_some("page")] { (label) }
                    }
                } }
            }
        };
        let body = html! {
            a.skip href="#content" { "Skip to the content" }
            aside.sidebar aria-label="riverledger" {
                a.brand href=(links::HOME) { (brand()) }
                nav aria-label="Sections" { (sections) }
                // Phones show this menu, not the list above: no style can open a closed `details` in every browser.
                details.menu { summary { "Menu" } nav aria-label="Sections" { (sections) } }
            }
            header.top {
                form role="search" action=(links::to("search", &[])) {
                    input type="search" name="q" value=[visit.param("q")] required accesskey="/"
                        aria-label="Search" placeholder="Search name, number or e-mail";
                }
                @if visit.app.store.mode == Mode::Test { (badge("warn", "Test ledger")) }
                div.user {
                    a href=(links::to("account", &[])) { (visit.actor.name) " " span.muted { (words(visit.actor.role.as_str())) } }
                    (visit.form::<SignOut>("Sign out").open())
                }
            }
            main #content {
                @if let Some(flash) = &visit.flash { p.banner.good role="status" { (flash) } }
                @if let Some(warning) = visit.app.unfinished() { p.banner.warn role="status" { (warning) } }
                // The refused form is no longer on the page, as when someone else got there first.
                @if let Some(refusal) = visit.refusal.take() { p.banner.bad role="alert" { (sentence(&refusal.to_string())) } }
                div.heading {
                    div { h1 { (self.title) } p.lead { (self.lead) } }
                    div.tools { (self.tools) }
                }
                (self.body)
                footer { span.printed { "Printed from riverledger on " (day(visit.today())) ". " } "Times are in " (visit.zone().iana_name().unwrap_or("UTC")) "." }
            }
        };
        document(&self.title, "framed", body)
    }
}

/// For someone who is not signed in.
pub fn bare(title: &str, body: Markup) -> Markup {
    document(title, "bare", html! { header.brand { (brand()) } main.card { (body) } })
}

pub fn failure(visit: Option<&Visit<'_>>, error: &Error) -> Reply {
    let told = visit.and_then(|visit| visit.refusal.take()).unwrap_or_else(|| error.for_caller());
    let title = match told.kind {
        ErrorKind::NotFound => "Not found",
        ErrorKind::Forbidden => "Not allowed",
        _ if told.status_code() >= StatusCode::INTERNAL_SERVER_ERROR => "Something went wrong",
        _ => "That did not work",
    };
    let section = visit.and_then(|visit| (visit.place_of)(&visit.page)).map_or("", |(section, _)| section);
    let mut sections =
        SECTIONS.into_iter().flat_map(|(_, entries)| entries).filter(|_| told.kind != ErrorKind::Forbidden);
    let (page, label) = sections.find(|(page, _)| *page == section).unwrap_or(&("", "Overview"));
    let (why, back) =
        (sentence(&told.to_string()), html! { p { a.button href=(links::to(page, &[])) { "Back to " (label) } } });
    let page = match visit {
        Some(visit) => Page::new(title, why, back).framed(visit),
        None => bare(title, html! { h1 { (title) } p { (why) } (back) }),
    };
    Reply::Html(told.status_code(), page)
}

fn brand() -> Markup {
    html! { img src=(address("icon.svg")) alt="" width="24" height="24"; "riverledger" }
}

fn document(title: &str, class: &str, body: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) " · riverledger" }
                link rel="icon" href=(address("icon.svg"));
                link rel="stylesheet" href=(address("console.css"));
                script src=(address("copy.js")) defer {}
            }
            body class=(class) { (body) }
        }
    }
}

/// The navigation: groups of pages, with their labels.
pub const SECTIONS: [(&str, &[(&str, &str)]); 5] = [
    ("", &[("", "Overview"), ("lines", "Customers and lines")]),
    ("To do", &[("discrepancies", "Discrepancies"), ("approvals", "Approvals"), ("follow-up", "Follow-up")]),
    (
        "Books",
        &[
            ("report", "Reports"),
            ("exports", "Exports"),
            ("compare", "Compare a statement"),
            ("import", "Import credits"),
            ("closings", "Closings"),
        ],
    ),
    ("Records", &[("entries", "Journal"), ("events", "Event log"), ("activity", "Staff activity")]),
    ("Admin", &[("set-up", "Set-up and health"), ("users", "Users"), ("tokens", "API tokens"), ("limits", "Limits")]),
];
