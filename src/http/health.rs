//! `/healthz` says that the process runs; `/readyz` that it can commit.

use std::sync::atomic::Ordering;
use std::time::Instant;

use actix_web::HttpResponse;
use actix_web::web::Data;
use serde_json::json;
use tokio::sync::Mutex;

use super::Server;
use crate::error::{Error, Result};

/// The last probe: when it ended, and how.
#[derive(Default)]
pub struct Readiness(Mutex<Option<(Instant, Result<()>)>>);

pub async fn alive() -> HttpResponse {
    HttpResponse::Ok().json(json!({ "status": "alive" }))
}

pub async fn ready(server: Data<Server>) -> Result<HttpResponse> {
    let asked = Instant::now();
    let mut last = server.readiness.0.lock().await;
    // Callers that waited for a probe share its result, so a flood of them costs one.
    let result = match last.as_ref().filter(|(ended, _)| *ended > asked) {
        Some((_, result)) => result.clone(),
        None => {
            let was_failing = server.queue.failing().load(Ordering::Relaxed);
            let result = server.promptly(move |app| app.probe(was_failing)).await;
            if was_failing && result.is_ok() {
                server.queue.failing().store(false, Ordering::Relaxed);
            }
            last.insert((Instant::now(), result)).1.clone()
        }
    };
    result.map(|()| HttpResponse::Ok().json(json!({ "status": "ready" }))).map_err(Error::unavailable)
}
