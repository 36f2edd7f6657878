//! `/healthz` says that the process runs, `/readyz` that it can commit, and `/metrics` reports its metrics.

use std::time::Instant;

use actix_web::HttpResponse;
use actix_web::web::Data;
use clap::ValueEnum;
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::registry::Registry;
use serde_json::json;

use super::metrics::Labels;
use super::server::{Lane, MONITOR_WAIT, Server};
use crate::app::{App, View};
use crate::error::{Error, Result};
use crate::ledger::DiscrepancyKind;
use crate::store;

/// Always 200, because a restart does not mend a disk.
pub async fn alive(server: Data<Server>) -> HttpResponse {
    HttpResponse::Ok().json(match *server.app.store.failure.lock() {
        Some(_) => json!({ "status": "alive", "writes": "failing" }),
        None => json!({ "status": "alive" }),
    })
}

pub async fn ready(server: Data<Server>) -> Result<HttpResponse> {
    let asked = Instant::now();
    let mut last = server.last_probe.lock().await;
    // Callers that waited for a probe share its result, so a flood of them costs one.
    let result = match last.as_ref().filter(|(ended, _)| *ended > asked) {
        Some((_, result)) => result.clone(),
        None => {
            let result = server.with_timeout(Lane::Monitor, MONITOR_WAIT, App::probe).await;
            last.insert((Instant::now(), result)).1.clone()
        }
    };
    result.map(|()| HttpResponse::Ok().json(json!({ "status": "ready" }))).map_err(Error::unavailable)
}

pub async fn scrape(server: Data<Server>) -> Result<HttpResponse> {
    let (metrics, mut registry) = (&server.metrics, Registry::with_prefix("riverledger"));
    registry.register("requests", "Requests, by door and outcome", metrics.requests.clone());
    registry.register("request_duration_seconds", "Time to answer a request", metrics.latency.clone());
    registry.register("commit_size", "Events and callouts in one commit", metrics.batches.clone());
    let depth = ConstGauge::new(server.queue.depth() as i64);
    registry.register("queue_depth", "Events and callouts waiting for the writer", depth);
    let is_failing = ConstGauge::new(i64::from(server.app.store.failure.lock().is_some()));
    registry.register("writes_failing", "1 from a write that the database failed until it recovers", is_failing);

    // The counters matter most when the database is down, so that must not fail the scrape.
    let books = server.with_timeout(Lane::Monitor, MONITOR_WAIT, |app| {
        app.store.read(|conn| {
            let mut view = View::new(conn, &app.settings, store::now());
            Ok((view.open_discrepancies()?, view.last_event_at()?))
        })
    });
    let books = books.await.inspect_err(|error| tracing::warn!(error = error.to_string(), "no metrics of the books"));
    registry.register("database_up", "1 if the ledger could be read", ConstGauge::new(i64::from(books.is_ok())));
    if let Ok((counts, last_event)) = books {
        let open = Family::<Labels<1>, Gauge>::default();
        for kind in DiscrepancyKind::value_variants().iter().map(|kind| kind.as_str()) {
            let count = counts.iter().find(|(name, _)| name == kind).map_or(0, |(_, count)| *count);
            open.get_or_create(&[("kind", kind)]).set(count);
        }
        registry.register("open_discrepancies", "Open discrepancies, by kind", open);
        if let Some(at) = last_event {
            let age = ConstGauge::new((store::now().0 - at.0) / 1_000_000);
            registry.register("last_event_age_seconds", "Time since the last new event was received", age);
        }
    }
    let mut text = String::new();
    encode(&mut text, &registry).map_err(Error::internal)?;
    Ok(HttpResponse::Ok().content_type("application/openmetrics-text; version=1.0.0; charset=utf-8").body(text))
}
