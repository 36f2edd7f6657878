//! Digital River's store credit callouts.

use std::time::Instant;

use actix_web::web::{Data, Path, Payload};
use actix_web::{HttpRequest, HttpResponse};

use super::auth;
use super::body::Limit;
use super::server::Server;
use crate::error::{Error, Result};
use crate::intake::{Answer, Submission};
use crate::ledger::check_id;
use crate::providers::bad_credentials;
use crate::providers::digital_river::callout;
use crate::upkeep::refusals::{ACCEPTED, CALLOUT};

pub async fn authorize(server: Data<Server>, request: HttpRequest, payload: Payload) -> Result<HttpResponse> {
    let started = Instant::now();
    let result = async {
        admit(&server, &request)?;
        let asked = callout::read(&server.body(&request, payload, Limit::REQUEST).await?.bytes)?;
        let line_id = asked.upstream_id.clone();
        match server.queue.submit(Submission::Authorize(asked)).await? {
            Answer::Callout(approved) => Ok((line_id, approved)),
            Answer::Event(..) => Err(Error::internal("a callout got an event's answer")),
        }
    };
    let result = counted(&server, result.await);
    let outcome = result.as_ref().map(|(_, approved)| if approved.is_some() { "approved" } else { "declined" });
    server.metrics.answered("callout", outcome, started);
    result.map(|(line_id, approved)| HttpResponse::Ok().json(callout::reply(&line_id, approved)))
}

pub async fn remove(server: Data<Server>, request: HttpRequest, line_id: Path<String>) -> Result<HttpResponse> {
    let started = Instant::now();
    let result = async {
        admit(&server, &request)?;
        check_id(&line_id).map_err(|error| Error::invalid("upstreamId", error))?;
        server.queue.submit(Submission::Remove(line_id.into_inner())).await
    };
    let result = counted(&server, result.await);
    server.metrics.answered("callout", result.as_ref().map(|_| "removed"), started);
    result.map(|_| HttpResponse::NoContent().finish())
}

fn counted<T>(server: &Server, result: Result<T>) -> Result<T> {
    let cause = match &result {
        Ok(_) => ACCEPTED,
        Err(_) if server.callout_auth.is_none() => "no_secret",
        Err(error) => error.code,
    };
    server.refusals.note(CALLOUT, cause);
    result
}

fn admit(server: &Server, request: &HttpRequest) -> Result<()> {
    server.callout_auth.as_ref().ok_or_else(bad_credentials)?.check(auth::authorization(request))
}
