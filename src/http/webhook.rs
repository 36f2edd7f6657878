//! `POST /webhooks/NAME`, for each provider.

use std::time::Instant;

use actix_web::web::{Data, Payload, ServiceConfig};
use actix_web::{HttpRequest, HttpResponse};
use serde_json::json;

use super::body::Limit;
use super::server::{REPLAY_HEADER, Server, resource};
use crate::error::{Error, Result};
use crate::intake::{Answer, Delivery, Submission};
use crate::ledger::Outcome;
use crate::providers::{PROVIDERS, Provider, Rejection, WebhookEndpoint};
use crate::store::{self, Via};

pub fn mount(config: &mut ServiceConfig) {
    for &provider in PROVIDERS {
        let handler = move |server, request, payload| receive(provider, server, request, payload);
        config.service(resource(&provider.route()).post(handler));
    }
}

async fn receive(
    provider: &'static Provider,
    server: Data<Server>,
    request: HttpRequest,
    payload: Payload,
) -> Result<HttpResponse> {
    let started = Instant::now();
    let result = authenticate_and_submit(server.app.settings.webhooks.of(provider), &server, &request, payload).await;
    let result = result.map_err(|Rejection { cause, error }| {
        tracing::debug!(door = provider.name, cause, "a delivery was turned away");
        server.refusals.note(provider.name, cause);
        error
    });
    server.metrics.answered("webhook", result.as_ref().map(|outcome| outcome.as_str()), started);
    Ok(HttpResponse::Ok().json(json!({ "outcome": result? })))
}

async fn authenticate_and_submit(
    endpoint: &WebhookEndpoint,
    server: &Server,
    request: &HttpRequest,
    payload: Payload,
) -> Result<Outcome, Rejection> {
    let headers = |name: &str| request.headers().get(name)?.to_str().ok();
    let needs_signature = endpoint.needs_signature(&headers)?;
    let (body, now) = (server.body(request, payload, Limit::EVENT).await?, store::now());
    if needs_signature {
        endpoint.verify(&headers, &body.bytes, now)?;
    }
    let via = if request.headers().contains_key(REPLAY_HEADER) { Via::Replay } else { Via::Webhook };
    let delivery = Delivery::read(Some(endpoint.provider), &body.bytes, server.app.store.mode, now, via)?;
    drop(body.bytes);
    match server.queue.submit(Submission::Event(delivery)).await? {
        Answer::Event(outcome, None) => Ok(outcome),
        Answer::Event(_, Some(problem)) => Err(Error::from(problem).into()),
        Answer::Callout(_) => Err(Error::internal("an event got a callout's answer").into()),
    }
}
