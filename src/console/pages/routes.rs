//! Each page's address, and who may open it.

use actix_web::ResponseError;

use self::Content::{Listed, Other, Shown};
use super::{
    activity, closing, credit, discrepancies, documents, downloads, entries, events, exports, follow_up, grants,
    limits, lines, order, overview, payment, period, reading, report, review, search, set_up, tokens, undo, uploads,
    users,
};
use crate::access::actions::Actions;
use crate::accounting::discrepancies::Discrepancies;
use crate::accounting::memos::Memos;
use crate::app::App;
use crate::console::submit::{self, Sent};
use crate::console::{parts::Page, reply::Reply, visit::Visit};
use crate::credit::{Balances, History, Reservations};
use crate::error::{Error, Result};
use crate::http::input::Pairs;
use crate::store::Role;

pub const SET_UP: &str = "set-up";

pub struct Route {
    name: &'static str,
    /// The page of `SECTIONS` that it belongs under.
    pub section: &'static str,
    pub role: Role,
    pub takes_file: bool,
    is_by_month: bool,
    content: Content,
}

enum Content {
    Shown(fn(&Visit<'_>) -> Result<Page>),
    /// It may be a file or a redirect instead.
    Other(fn(&Visit<'_>) -> Result<Reply>),
    /// A page of a list, and the whole list as a file if one was asked for.
    Listed(fn(&Visit<'_>) -> Result<Page>, fn(&Visit<'_>) -> Result<Option<Reply>>),
}

const fn route(name: &'static str, section: &'static str, content: Content) -> Route {
    Route { name, section, role: Role::View, takes_file: false, is_by_month: false, content }
}

const ROUTES: &[Route] = &[
    route("", "", Shown(overview::page)),
    route("search", "lines", Other(search::page)),
    route("discrepancies", "discrepancies", Listed(discrepancies::queue, downloads::of_asked::<Discrepancies>)),
    route("discrepancy", "discrepancies", Shown(discrepancies::one)),
    route("approvals", "approvals", Shown(grants::approvals)),
    route("follow-up", "follow-up", Listed(follow_up::queue, follow_up::file)),
    route("payment", "follow-up", Shown(payment::page)),
    route("messages", "follow-up", Shown(follow_up::outbox)),
    Route { is_by_month: true, ..route("report", "report", Shown(report::page)) },
    route("report-file", "report", Other(report::file)),
    route("entries", "entries", Listed(entries::journal, downloads::of_asked::<History>)),
    route("reported", "report", Listed(entries::reported, downloads::of_asked::<Memos>)),
    route("liability", "report", Other(documents::liability)),
    route("delayed-payments", "report", Other(documents::delayed_payments)),
    route("statement", "lines", Other(documents::statement)),
    Route { takes_file: true, ..route("compare", "compare", Other(uploads::compare)) },
    Route { takes_file: true, role: Role::Process, ..route("import", "import", Other(uploads::import)) },
    Route { is_by_month: true, ..route("exports", "exports", Other(exports::page)) },
    Route { role: Role::Admin, ..route(SET_UP, SET_UP, Shown(set_up::page)) },
    route("closings", "closings", Shown(closing::page)),
    route("lines", "lines", Listed(lines::page, downloads::of_asked::<Balances>)),
    route("line", "lines", Shown(credit::line)),
    route("customer", "lines", Shown(credit::customer)),
    route("grants", "lines", Shown(grants::of_line)),
    route("reservations", "lines", Listed(grants::reservations, downloads::of_asked::<Reservations>)),
    route("order", "lines", Shown(order::page)),
    route("events", "events", Shown(events::log)),
    route("event", "events", Shown(events::one)),
    route("activity", "activity", Listed(activity::page, downloads::of_asked::<Actions>)),
    Route { role: Role::Process, ..route("undo", "activity", Shown(undo::page)) },
    Route { role: Role::Admin, ..route("limits", "limits", Shown(limits::page)) },
    Route { role: Role::Admin, ..route("users", "users", Shown(users::page)) },
    Route { role: Role::Admin, ..route("user", "users", Shown(users::one)) },
    Route { role: Role::Admin, ..route("tokens", "tokens", Shown(tokens::page)) },
    route("account", "account", Shown(users::account)),
];

pub fn find(name: &str) -> Option<&'static Route> {
    ROUTES.iter().find(|route| route.name == name)
}

pub fn with_defaults(app: &App, route: Option<&Route>, query: Pairs) -> Result<Pairs> {
    if route.is_some_and(|route| route.is_by_month) { period::or_latest_month(app, query) } else { Ok(query) }
}

pub fn show(visit: &Visit<'_>, route: Option<&Route>) -> Result<Reply> {
    let route = route.ok_or_else(|| Error::not_found("such page"))?;
    visit.actor.require(route.role)?;
    let refusal = visit.refusal.borrow().clone();
    let reply = match route.content {
        Shown(page) => page(visit)?.reply(visit),
        Other(reply) if route.takes_file => reading::with_changed_columns(visit).map_or_else(|| reply(visit), Ok)?,
        Other(reply) => reply(visit)?,
        Listed(page, file) => match file(visit)? {
            Some(file) => file,
            None => {
                let page = page(visit)?;
                let tools = maud::html! { (page.tools) (downloads::buttons(visit)) };
                page.with_tools(tools).reply(visit)
            }
        },
    };
    match (downloads::with_warning_first(visit, reply), refusal) {
        (reply, None) => Ok(reply),
        (Reply::Html(_, page), Some(refusal)) => Ok(Reply::Html(refusal.status_code(), page)),
        (_, Some(refusal)) => Err(refusal),
    }
}

pub fn post(visit: &Visit<'_>, route: Option<&Route>) -> Result<Reply> {
    submit::check_token(visit)?;
    match submit::run(visit) {
        Ok(Sent::Done(reply)) => Ok(reply),
        Ok(Sent::Token(secret)) => Ok(tokens::made(&secret).reply(visit)),
        Ok(Sent::Review(review)) => Ok(review::page(visit, &review).reply(visit)),
        Ok(Sent::ReviewClosing(through)) => Ok(closing::review(visit, through)?.reply(visit)),
        Ok(Sent::Back) => show(visit, route),
        Err(refusal) => {
            visit.refusal.replace(Some(refusal.for_caller()));
            show(visit, route)
        }
    }
}
