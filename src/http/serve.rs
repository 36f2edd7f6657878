//! Listening, routing and stopping.

use std::net::TcpListener;
use std::sync::Arc;
use std::time::Duration;

use actix_web::dev::Service;
use actix_web::web::{self, Data};
use actix_web::{HttpResponse, HttpServer};
use tokio::sync::Semaphore;

use super::metrics::Metrics;
use super::server::{Lane, PERMITS, Server, resource};
use super::{api, body, checkout, health, webhook};
use crate::app::App;
use crate::error::{Error, Result};
use crate::follow_up::mail_worker::MailWorker;
use crate::intake::queue::Queue;
use crate::providers::Basic;

const CONNECTIONS: usize = 2048;
/// For each worker. More than `PERMITS` are in use only while some wait for jobs, or for a database that has stalled.
const BLOCKING_THREADS: usize = 64;
const HEADER_TIME: Duration = Duration::from_secs(5);
const DRAIN_SECONDS: u64 = 25;
/// So a flood of refusals costs one write in this time.
const REFUSALS_EVERY: Duration = Duration::from_secs(10);
const HOUSEKEEPING_EVERY: Duration = Duration::from_secs(60);
/// So that a run that waits on an unresponsive database does not block the later runs.
const BACKGROUND_TIMEOUT: Duration = Duration::from_secs(10 * 60);
const WATCH_EVERY: Duration = Duration::from_secs(1);

/// Serves until SIGTERM or SIGINT, then finishes the requests in hand.
pub fn serve(
    app: App,
    callout_auth: Option<Basic>,
    listener: TcpListener,
    console: impl Fn(&mut web::ServiceConfig) + Clone + Send + 'static,
) -> Result<()> {
    let (app, metrics) = (Arc::new(app), Arc::new(Metrics::new()));
    let observer = Arc::clone(&metrics);
    let queue = Queue::start(Arc::clone(&app), move |submissions| observer.batches.observe(submissions as f64))?;
    let _mail_worker = MailWorker::start(Arc::clone(&app))?;
    let server = Data::new(Server {
        app,
        callout_auth,
        queue,
        metrics,
        body_budget: Arc::new(Semaphore::new(body::BUDGET)),
        lanes: PERMITS.map(|permits| Arc::new(Semaphore::new(permits))),
        last_probe: Default::default(),
        refusals: Arc::default(),
    });
    let api = api::Api::new()?;
    let workers = std::thread::available_parallelism().map_or(1, usize::from).min(8);

    actix_web::rt::System::new().block_on(async {
        actix_web::rt::spawn(housekeeping(server.clone()));
        actix_web::rt::spawn(watch(server.clone()));
        actix_web::rt::spawn(count_refusals(server.clone()));
        let stopping = server.clone();
        let address = listener.local_addr()?;
        let running = HttpServer::new(move || {
            actix_web::App::new()
                .app_data(server.clone())
                .wrap_fn(|mut request, service| {
                    body::hold_if_chunked(&mut request);
                    service.call(request)
                })
                .configure(webhook::mount)
                .service(resource("/checkouts/store-credits").post(checkout::authorize))
                .service(resource("/checkouts/store-credits/{upstreamId:.+}").delete(checkout::remove))
                .service(resource("/healthz").get(health::alive))
                .service(resource("/readyz").get(health::ready))
                .service(resource("/metrics").get(health::scrape))
                .configure(|config| api.mount(config))
                .configure(&console)
                .default_service(web::to(no_route))
        })
        .on_connect(|_, connection| drop(connection.insert(body::Unfinished::default())))
        .workers(workers)
        .max_connections(CONNECTIONS / workers)
        .worker_max_blocking_threads(BLOCKING_THREADS)
        .client_request_timeout(HEADER_TIME)
        .tcp_nodelay(true)
        .shutdown_signal(stop_signal()?)
        .shutdown_timeout(DRAIN_SECONDS)
        .listen(listener)?
        .run();
        tracing::info!(%address, "listening");
        running.await?;
        stopping.store_refusals().await;
        tracing::info!("stopped");
        Ok(())
    })
}

async fn no_route() -> Result<HttpResponse> {
    Err(Error::not_found("such route; /openapi.json describes the API"))
}

fn stop_signal() -> Result<impl Future<Output = ()> + Send + 'static> {
    #[cfg(unix)]
    let mut terminate = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate())?;
    #[cfg(not(unix))]
    let mut terminate = tokio::signal::windows::ctrl_shutdown()?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            Ok(()) = tokio::signal::ctrl_c() => {}
        }
        tracing::info!("draining");
    })
}

async fn housekeeping(server: Data<Server>) {
    loop {
        if let Err(error) = server.with_timeout(Lane::Background, BACKGROUND_TIMEOUT, App::housekeeping).await {
            tracing::warn!(error = error.to_string(), "housekeeping failed, and will run again");
        }
        tokio::time::sleep(HOUSEKEEPING_EVERY).await;
    }
}

/// Resumes jobs whose process died, and probes a database that has failed until it recovers.
async fn watch(server: Data<Server>) {
    let (mut seen, mut was_failing) = (None, false);
    loop {
        tokio::time::sleep(WATCH_EVERY).await;
        let failure = server.app.store.failure.lock().clone();
        if let Some(error) = failure.as_ref().filter(|_| !was_failing) {
            tracing::error!(error = error.to_string(), "the database is failing writes");
        }
        was_failing = failure.is_some();
        let round = move |app: &App| if was_failing { app.probe().map(|()| None) } else { app.adopt_jobs(seen) };
        let result = server.with_timeout(Lane::Background, BACKGROUND_TIMEOUT, round).await;
        seen = result.inspect_err(|error| tracing::debug!(%error, "trying again in a second")).unwrap_or_default();
    }
}

async fn count_refusals(server: Data<Server>) {
    loop {
        tokio::time::sleep(REFUSALS_EVERY).await;
        server.store_refusals().await;
    }
}
