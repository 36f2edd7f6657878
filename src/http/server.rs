//! What every handler shares.

use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

use actix_web::{HttpRequest, HttpResponse, Resource, web};
use tokio::sync::{Mutex, Semaphore};
use tokio::time::timeout;

use super::metrics::Metrics;
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::intake::queue::Queue;
use crate::providers::Basic;
use crate::store::{READERS, STALLED, STATEMENTS};
use crate::upkeep::refusals::RefusalCounter;

/// How long a write waits for another writer: short enough to answer 503 within Digital River's 3000 ms.
pub const LOCK_TIMEOUT: Duration = Duration::from_secs(2);

/// Marks a delivery from `replay --to`, which like any replay sends no message to a customer.
pub const REPLAY_HEADER: &str = "Riverledger-Replay";

/// Each lane has its own permits for database work, so that slow reports cannot crowd out checkouts or monitors.
/// A checkout may also take a general permit. Webhooks and callouts need none: they go through the queue.
#[derive(Debug, Clone, Copy)]
pub enum Lane {
    General,
    Checkout,
    Monitor,
    Background,
}

/// For each lane, in that order.
pub const PERMITS: [usize; 4] = [8, 3, 2, 2];
const _: () = assert!(PERMITS[0] + PERMITS[1] + PERMITS[2] + PERMITS[3] < READERS as usize);

pub const PERMIT_WAIT: Duration = Duration::from_secs(5);

pub const MONITOR_WAIT: Duration = Duration::from_secs(3);

pub struct Server {
    pub app: Arc<App>,
    /// For the checkout callouts. Each webhook's secrets are in its `WebhookEndpoint`.
    pub callout_auth: Option<Basic>,
    pub queue: Queue,
    pub metrics: Arc<Metrics>,
    /// Bytes that large request bodies may take up, together.
    pub body_budget: Arc<Semaphore>,
    pub lanes: [Arc<Semaphore>; 4],
    /// The last readiness probe: when it ended, and its result.
    pub last_probe: Mutex<Option<(Instant, Result<()>)>>,
    pub refusals: Arc<RefusalCounter>,
}

impl Server {
    /// Runs database work off the threads that serve connections.
    pub async fn in_lane<T: Send + 'static>(
        &self,
        lane: Lane,
        work: impl FnOnce(&App) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let busy = |_| Error::overloaded("too many requests at once; try again");
        let [own, general] = [lane, Lane::General].map(|lane| Arc::clone(&self.lanes[lane as usize]));
        let acquired = async {
            tokio::select! {
                biased;
                permit = own.acquire_owned() => permit,
                permit = general.acquire_owned(), if matches!(lane, Lane::Checkout) => permit,
            }
        };
        let permit = Arc::new(parking_lot::Mutex::new(timeout(PERMIT_WAIT, acquired).await.map_err(busy)?.ok()));
        let (app, started) = (self.app.for_request(Arc::clone(&permit)), Instant::now());
        // In a task of its own, the permit lasts as long as the work, even if the client hangs up.
        let task = actix_web::rt::spawn(async move {
            let mut running = pin!(web::block(move || work(&app)));
            loop {
                if let Ok(result) = timeout(Duration::from_secs(1), &mut running).await {
                    return result;
                }
                // Work on a stalled connection may never end, so free its permit. The store has reconnected by now.
                permit.lock().take_if(|_| STATEMENTS.longest(Some(started)) > STALLED);
            }
        });
        task.await.map_err(Error::internal)?.map_err(Error::internal)?
    }

    /// A failure is only logged: the counts stay in memory for the next time.
    pub async fn store_refusals(&self) {
        let tally = Arc::clone(&self.refusals);
        if !tally.is_empty()
            && let Err(error) = self.with_timeout(Lane::Monitor, MONITOR_WAIT, move |app| tally.store(app)).await
        {
            tracing::debug!(error = error.to_string(), "the counts of refusals were not stored");
        }
    }

    /// Like `in_lane`, for a caller that needs an answer even when the database gives none.
    pub async fn with_timeout<T: Send + 'static>(
        &self,
        lane: Lane,
        limit: Duration,
        work: impl FnOnce(&App) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        timeout(limit, self.in_lane(lane, work)).await.map_err(|_| Error::unavailable("database: no answer"))?
    }
}

/// A path that refuses other methods in the usual error shape.
pub fn resource(path: &str) -> Resource {
    web::resource(path).default_service(web::to(async |request: HttpRequest| -> Result<HttpResponse> {
        Err(Error::new(ErrorKind::MethodNotAllowed, format!("this route does not take {}", request.method())))
    }))
}
