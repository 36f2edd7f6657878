//! `/metrics`, for Prometheus. Every label is a fixed word, so none can hold personal data.

use std::time::Instant;

use actix_web::HttpResponse;
use actix_web::web::Data;
use clap::ValueEnum;
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::Registry;

use super::Server;
use crate::error::{Error, ErrorKind, Result};
use crate::ledger::discrepancy::DiscrepancyKind;
use crate::report::View;
use crate::store;

const SECONDS: [f64; 11] = [0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 3.0];

type Labels<const N: usize> = [(&'static str, &'static str); N];

pub struct Metrics {
    requests: Family<Labels<2>, Counter>,
    latency: Family<Labels<1>, Histogram>,
    batches: Histogram,
}

impl Metrics {
    pub fn new() -> Self {
        let requests = Family::<Labels<2>, Counter>::default();
        // Prometheus sees no increase in a series that begins at 1, so those that alerts watch begin at 0.
        for door in ["webhook", "callout"] {
            for kind in [ErrorKind::BadRequest, ErrorKind::Unauthorized, ErrorKind::ServiceUnavailable] {
                requests.get_or_create(&[("door", door), ("outcome", kind.word())]).inc_by(0);
            }
        }
        Self {
            requests,
            latency: Family::new_with_constructor(|| Histogram::new(SECONDS)),
            batches: Histogram::new(exponential_buckets(1.0, 2.0, 9)),
        }
    }

    pub fn answered(&self, door: &'static str, outcome: Result<&'static str, &Error>, started: Instant) {
        self.requests
            .get_or_create(&[("door", door), ("outcome", outcome.unwrap_or_else(|error| error.kind.word()))])
            .inc();
        self.latency.get_or_create(&[("door", door)]).observe(started.elapsed().as_secs_f64());
    }

    pub fn committed(&self, jobs: usize) {
        self.batches.observe(jobs as f64);
    }
}

pub async fn scrape(server: Data<Server>) -> Result<HttpResponse> {
    let (metrics, mut registry) = (&server.metrics, Registry::with_prefix("riverledger"));
    registry.register("requests", "Requests, by door and outcome", metrics.requests.clone());
    registry.register("request_duration_seconds", "Time to answer a request", metrics.latency.clone());
    registry.register("commit_size", "Events and callouts in one commit", metrics.batches.clone());
    registry.register("queue_depth", "Jobs waiting for the writer", ConstGauge::new(server.queue.depth() as i64));

    // The counters matter most when the database is down, so that must not fail the scrape.
    let books = server.promptly(|app| {
        app.store.read(|conn| {
            let mut view = View::new(conn, &app.settings, store::now());
            Ok((view.open_discrepancies()?, view.last_event_at()?))
        })
    });
    let books = books.await.inspect_err(|error| tracing::warn!(error = error.to_string(), "no metrics of the books"));
    registry.register("database_up", "1 if the ledger could be read", ConstGauge::new(i64::from(books.is_ok())));
    if let Ok((counts, last_event)) = books {
        let open = Family::<Labels<1>, Gauge>::default();
        for kind in DiscrepancyKind::value_variants().iter().map(|kind| kind.word()) {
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
