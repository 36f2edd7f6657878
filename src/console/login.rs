//! `/console/login`

use std::time::Duration;

use actix_web::http::{Method, StatusCode};
use actix_web::web::Payload;
use actix_web::{HttpRequest, ResponseError};
use maud::html;
use tokio::sync::{Semaphore, SemaphorePermit};

use super::links;
use super::parts::{layout, sentence};
use super::posted::{Posted, value};
use super::reply::{self, Reply};
use crate::access::sign_in::SignIn;
use crate::error::{Error, ErrorKind, Result};
use crate::http::body::Limit;
use crate::http::input::Pairs;
use crate::http::{Lane, Server};
use crate::upkeep::refusals;

const BODY: Limit = Limit { bytes: 8 * 1024, ..Limit::REQUEST };
const LONGEST_WAIT: Duration = Duration::from_secs(5);

/// One hash at a time: each takes 19 MB and a core. It also spaces out the writes that a flood of logins makes.
pub async fn hash_permit() -> Result<SemaphorePermit<'static>> {
    static HASHING: Semaphore = Semaphore::const_new(1);
    acquire(&HASHING).await
}

/// Waits briefly for a permit to do a costly step of signing in.
pub async fn acquire(permits: &Semaphore) -> Result<SemaphorePermit<'_>> {
    let busy = |_| Error::new(ErrorKind::TooManyRequests, "too many people are signing in at once; try again");
    tokio::time::timeout(LONGEST_WAIT, permits.acquire()).await.map_err(busy)?.map_err(Error::internal)
}

pub async fn answer(
    server: &Server,
    methods: &SignIn,
    request: &HttpRequest,
    payload: Payload,
    query: &Pairs,
) -> Result<Reply> {
    let page = |name, flash, refusal| page(methods, query, name, flash, refusal);
    if request.method() != Method::POST {
        return Ok(page("", reply::flash(request), None));
    }
    let posted = Posted::read(server, request, payload, BODY).await?;
    let (name, password) = (posted.get("name").trim().to_owned(), posted.get("password").to_owned());
    let signing_in = async {
        methods.require_passwords()?;
        let (permit, name) = (hash_permit().await?, name.clone());
        // The closure holds the permit, because the hashing goes on even if the client hangs up.
        let work = server.in_lane(Lane::General, move |app| {
            let _permit = permit;
            app.sign_in(&name, &password)
        });
        work.await
    };
    Ok(match signing_in.await {
        Ok(secret) => {
            tracing::info!(user = name, "signed in");
            let to = value(query, "next").and_then(links::own).unwrap_or(links::HOME).to_owned();
            Reply::Redirect { to, flash: None, session: Some(secret) }
        }
        Err(error) => {
            server.refusals.note(refusals::CONSOLE, error.kind.as_str());
            page(&name, None, Some(error.for_caller()))
        }
    })
}

pub fn page(methods: &SignIn, query: &Pairs, name: &str, flash: Option<String>, refusal: Option<Error>) -> Reply {
    let to = |page| links::to(page, &[("next", value(query, "next").unwrap_or_default())]);
    let is_only_way = methods.company.is_none();
    let body = html! {
        h1 { "Sign in" }
        @if let Some(flash) = flash { p.banner.good role="status" { (flash) } }
        @if let Some(refusal) = &refusal { p.banner.bad role="alert" { (sentence(&refusal.message)) } }
        @if methods.company.is_some() { a.button.primary href=(to("company")) { "Sign in with your company account" } }
        @if !methods.refuses_passwords {
            form method="post" action=(to("login")) {
                label.field {
                    span { "Name" }
                    input name="name" value=(name) required autofocus[is_only_way && name.is_empty()]
                        autocomplete="username"
                        autocapitalize="none" spellcheck="false";
                }
                label.field {
                    span { "Password" }
                    input name="password" type="password" required autofocus[!name.is_empty()]
                        autocomplete="current-password";
                }
                button.primary[is_only_way] { "Sign in" }
            }
        }
        p.hint { "No account? Ask an admin, or run " code { "riverledger user add" } "." }
    };
    Reply::Html(refusal.map_or(StatusCode::OK, |error| error.status_code()), layout::bare("Sign in", body))
}
