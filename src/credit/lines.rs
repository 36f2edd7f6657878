//! Making lines, and finding the one that a caller means.

use super::balances::Balance;
use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::{Id, Note, request};
use crate::ledger::{Currency, Effect, Holds, Line, check_id};
use crate::store::{ActionKind, Connection, Role, load};

request! {
    /// Makes an empty line. Orders that already named it are posted.
    CreateLine {
        /// The id that orders name it by.
        upstream_id: Id;
        currency: Currency,
        #[arg(long = "customer")]
        customer_id: Option<Id>,
        reason: Option<Note>,
    }
}

impl Action for CreateLine {
    const ROLE: Role = Role::Process;
    type Output = Balance;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<Balance> {
        let selector = LineSelector { customer_id: self.customer_id.as_deref(), ..LineSelector::default() };
        cx.tx.add_effect(&self.upstream_id, Effect::MadeLine);
        let line = cx.create_line(&self.upstream_id, self.currency, selector, self.reason.as_deref())?;
        cx.tx.line_mut(&line.id)?.auto_created = false;
        Ok(Balance::of(&line, &Holds::default()))
    }
}

/// What a caller said about the line they mean.
#[derive(Debug, Clone, Copy, Default)]
pub struct LineSelector<'a> {
    pub line_id: Option<&'a str>,
    pub customer_id: Option<&'a str>,
    pub currency: Option<Currency>,
    pub website_id: Option<&'a str>,
}

impl LineSelector<'_> {
    /// The one line that fits, if any does.
    pub fn find(self, conn: &mut Connection) -> Result<Option<Line>> {
        match (self.line_id, self.customer_id) {
            (Some(id), _) => load::lines(conn, &[id.to_owned()])?.pop().map(|line| self.check(line)).transpose(),
            (None, Some(id)) => Ok(self.among(&load::lines_of_customers(conn, &[id.to_owned()])?)?.cloned()),
            (None, None) => Err(Error::invalid("upstreamId", "name a line or a customer")),
        }
    }

    pub fn existing(self, conn: &mut Connection) -> Result<Line> {
        self.find(conn)?.ok_or_else(|| match self.line_id {
            Some(id) => load::no_line(id),
            None => Error::not_found(format!("such line of customer {:?}", self.customer_id.unwrap_or_default())),
        })
    }

    /// Refuses a line that is in another currency, or is another customer's.
    pub fn check(self, line: Line) -> Result<Line> {
        if let Some(currency) = self.currency.filter(|currency| *currency != line.currency) {
            return Err(Error::conflict(format!("line {:?} is in {}, not {currency}", line.id, line.currency)));
        }
        match (self.customer_id, line.customer_id.as_deref()) {
            (Some(named), Some(owner)) if named != owner => {
                Err(Error::conflict(format!("line {:?} belongs to customer {owner:?}, not {named:?}", line.id)))
            }
            _ => Ok(line),
        }
    }

    /// Of one customer's lines. A line with no website serves every website that has none of its own.
    pub fn among(self, lines: &[Line]) -> Result<Option<&Line>> {
        let mut fitting: Vec<&Line> =
            lines.iter().filter(|line| self.currency.is_none_or(|c| c == line.currency)).collect();
        if self.website_id.is_some() {
            let wanted =
                self.website_id.filter(|_| fitting.iter().any(|line| line.website_id.as_deref() == self.website_id));
            fitting.retain(|line| line.website_id.as_deref() == wanted);
        }
        // An auto-created line with no entries is chosen only if there is no other.
        let is_real = |line: &&Line| !line.auto_created || !line.head.is_empty();
        if fitting.iter().any(is_real) {
            fitting.retain(is_real);
        }
        if fitting.len() < 2 {
            return Ok(fitting.pop());
        }
        let listed: Vec<String> =
            fitting.iter().take(10).map(|line| format!("{:?} ({})", line.id, line.currency)).collect();
        let customer = self.customer_id.unwrap_or_default();
        let message =
            format!("customer {customer:?} has several lines: {}; name the line or a currency", listed.join(", "));
        Err(Error::conflict(message).coded("several_lines"))
    }

    /// What a read shows for a line that no write has made yet.
    pub fn blank(self, default_currency: Currency) -> Line {
        let (customer_id, website_id) = (self.customer_id.map(str::to_owned), self.website_id.map(str::to_owned));
        Line { customer_id, website_id, ..Line::new(String::new(), 0, self.currency.unwrap_or(default_currency)) }
    }

    /// The id for a customer's line that nobody named, such as `127-USD`.
    pub fn made_up_id(self, currency: Currency) -> Result<String> {
        let website = self.website_id.filter(|id| *id != DEFAULT_WEBSITE);
        let parts: Vec<&str> = [self.customer_id, Some(currency.code()), website].into_iter().flatten().collect();
        let id = parts.join("-");
        check_id(&id).map(|()| id).map_err(|error| Error::invalid("customerId", error))
    }
}

/// Magento's first website.
pub const DEFAULT_WEBSITE: &str = "1";

impl ActionContext<'_, '_> {
    /// The line as it stands in this transaction.
    pub fn existing_line(&mut self, selector: LineSelector<'_>) -> Result<Line> {
        let line = selector.existing(self.tx.db()?)?;
        self.tx.line(&line.id)
    }

    /// Refuses a line in another currency.
    pub fn line_in(&mut self, id: &str, currency: Currency) -> Result<Line> {
        self.existing_line(LineSelector { line_id: Some(id), currency: Some(currency), ..LineSelector::default() })
    }

    pub fn line_or_new(&mut self, selector: LineSelector<'_>) -> Result<Line> {
        if let Some(line) = selector.find(self.tx.db()?)? {
            return self.tx.line(&line.id);
        }
        match (selector.line_id, selector.currency) {
            (Some(id), None) => Err(Error {
                message: format!("there is no line {id:?}; give a currency to make it"),
                ..load::no_line(id)
            }),
            (Some(id), Some(currency)) => {
                // A request may not claim an id that orders could come for.
                self.actor.require(Role::Process).map_err(|error| error.context("making a line"))?;
                self.create_line(id, currency, selector, None)
            }
            (None, currency) => {
                let currency = currency.unwrap_or(self.settings.default_currency);
                self.create_line(&selector.made_up_id(currency)?, currency, selector, None)
            }
        }
    }

    fn create_line(&mut self, id: &str, currency: Currency, owner: LineSelector, reason: Option<&str>) -> Result<Line> {
        if self.tx.has_line(id)? {
            return Err(Error::conflict(format!("line {id:?} already exists")));
        }
        if !load::orders_waiting_for(self.tx.db()?, &[id.to_owned()], 1)?.is_empty() {
            self.actor.require(Role::Process).map_err(|error| error.context("making a line that orders wait for"))?;
        }
        let line = self.tx.create_line(id, currency)?;
        (line.customer_id, line.website_id) =
            (owner.customer_id.map(str::to_owned), owner.website_id.map(str::to_owned));
        self.record(ActionKind::CreateLine, About::line(id), format!("a line in {currency}"), reason)?;
        self.tx.line(id)
    }
}
