//! `/metrics`, for Prometheus. Every label is a fixed word, so none can hold personal data.

use std::time::Instant;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};

use crate::error::{Error, ErrorKind, Result};

const SECONDS: [f64; 11] = [0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 3.0];

pub type Labels<const N: usize> = [(&'static str, &'static str); N];

pub struct Metrics {
    pub requests: Family<Labels<2>, Counter>,
    pub latency: Family<Labels<1>, Histogram>,
    pub batches: Histogram,
}

impl Metrics {
    pub fn new() -> Self {
        let requests = Family::<Labels<2>, Counter>::default();
        // Prometheus sees no increase in a series that begins at 1, so those that alerts watch begin at 0.
        for interface in ["webhook", "callout"] {
            for kind in [ErrorKind::BadRequest, ErrorKind::Unauthorized, ErrorKind::ServiceUnavailable] {
                requests.get_or_create(&[("door", interface), ("outcome", kind.as_str())]).inc_by(0);
            }
        }
        Self {
            requests,
            latency: Family::new_with_constructor(|| Histogram::new(SECONDS)),
            batches: Histogram::new(exponential_buckets(1.0, 2.0, 9)),
        }
    }

    pub fn answered(&self, interface: &'static str, outcome: Result<&'static str, &Error>, started: Instant) {
        let outcome = outcome.unwrap_or_else(|error| error.kind.as_str());
        self.requests.get_or_create(&[("door", interface), ("outcome", outcome)]).inc();
        self.latency.get_or_create(&[("door", interface)]).observe(started.elapsed().as_secs_f64());
    }
}
