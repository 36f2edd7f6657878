//! One request of a signed-in user.

use std::cell::RefCell;

use jiff::tz::TimeZone;
use serde_json::Map;

use super::links;
use super::posted::{Posted, value};
use crate::access::sign_in::SignIn;
use crate::access::tokens::hash_secret;
use crate::app::{Actor, App, Listing, Page, Slice, Summed};
use crate::error::{Error, Result};
use crate::http::input::{self, Pairs, Request};
use crate::input::{Day, Note};
use crate::store::Role;
use crate::store::sums::Sums;

const PAGE_ROWS: i64 = 50;

#[derive(Clone)]
pub struct Visit<'a> {
    pub app: &'a App,
    pub methods: &'a SignIn,
    /// Where the server is reached, such as `https://credit.example.com`.
    pub origin: String,
    /// Whether the checkout callouts have credentials.
    pub takes_callouts: bool,
    pub actor: Actor,
    /// The session's secret.
    pub secret: String,
    /// What follows `/console/`.
    pub page: String,
    pub query: Pairs,
    pub posted: &'a Posted,
    /// The idempotency key of the forms on this page, so that each can be posted only once.
    pub once: String,
    /// What the form before this page did.
    pub flash: Option<String>,
    /// Why the posted form was refused, until a part of the page takes it to show.
    pub refusal: RefCell<Option<Error>>,
    /// The section that a page belongs under, and the role that may open it.
    pub place_of: fn(&str) -> Option<(&'static str, Role)>,
}

impl Visit<'_> {
    pub fn zone(&self) -> &TimeZone {
        &self.app.settings.zone
    }

    pub fn today(&self) -> Day {
        Day(crate::store::now().day(self.zone()))
    }

    pub fn may(&self, role: Role) -> bool {
        self.actor.require(role).is_ok()
    }

    /// Only a page of this session can know it, and the stored hash does not give it away.
    pub fn csrf_token(&self) -> String {
        hash_secret(&format!("csrf {}", self.secret))
    }

    pub fn param(&self, name: &str) -> Option<&str> {
        value(&self.query, name)
    }

    /// The query string, as an operation's request.
    pub fn asked<T: Request>(&self) -> Result<T> {
        input::read(filled(&self.query), Map::new())
    }

    /// The page of rows that `_cursor` names.
    pub fn rows<L: Listing>(&self, listing: &L) -> Result<Page<L::Row>> {
        self.actor.require(L::ROLE)?;
        let cursor: Option<Note> =
            self.param("_cursor").map(str::parse).transpose().map_err(|error| Error::invalid("cursor", error))?;
        self.app.view(|view| listing.page(view, Slice { after: cursor.as_deref(), limit: PAGE_ROWS }))
    }

    pub fn sums(&self, listing: &impl Summed) -> Result<Sums> {
        self.app.view(|view| listing.sums(view))
    }

    /// The same visit, as if it had not had these parameters.
    pub fn without(&self, names: &[&str]) -> Self {
        let mut visit = self.clone();
        visit.query.retain(|(name, _)| !names.contains(&name.as_str()));
        visit
    }

    /// This page's address.
    pub fn here(&self) -> String {
        self.here_with(&[])
    }

    /// The same with some parameters changed. An empty value removes one.
    pub fn here_with(&self, changes: &[(&str, &str)]) -> String {
        let kept = self.query.iter().filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
        let kept = kept.map(|(name, value)| (name.as_str(), value.as_str()));
        links::to(&self.page, &kept.chain(changes.iter().copied()).collect::<Vec<_>>())
    }
}

/// Without the fields left empty, and without the console's own, which begin with `_`.
pub fn filled(pairs: &Pairs) -> Pairs {
    pairs.iter().filter(|(name, value)| !name.starts_with('_') && !value.is_empty()).cloned().collect()
}
