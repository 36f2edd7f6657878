//! What every handler shares.

use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

use actix_web::web::{self};
use actix_web::{HttpRequest, HttpResponse, Resource};
use tokio::sync::{Mutex, Semaphore};
use tokio::time::timeout;

use super::auth::Guards;
use super::metrics::Metrics;
use crate::app::App;
use crate::error::{Error, ErrorKind, Result};
use crate::intake::queue::Queue;
use crate::store::STALLED;
use crate::upkeep::refusals::RefusalCounter;

/// The last probe: when it ended, and how.
#[derive(Default)]
pub struct Readiness(pub Mutex<Option<(Instant, Result<()>)>>);

/// How long a write waits for another writer: short enough to answer 503 within Digital River's 3000 ms.
pub const LOCK_TIMEOUT: Duration = Duration::from_secs(2);

/// Marks a delivery from `replay --to`, which like any replay sends no message to a customer.
pub const REPLAY_HEADER: &str = "Riverledger-Replay";

/// Calls of the API and the console that run at once. Webhooks and callouts need no turn.
pub const PERMITS: usize = 8;

pub const PERMIT_WAIT: Duration = Duration::from_secs(5);

pub const MONITOR_WAIT: Duration = Duration::from_secs(3);

/// What every handler shares.
pub struct Server {
    pub app: Arc<App>,
    pub guards: Guards,
    pub queue: Queue,
    pub metrics: Arc<Metrics>,
    /// Bytes that large request bodies may take up, together.
    pub body_budget: Arc<Semaphore>,
    pub permits: Semaphore,
    pub readiness: Readiness,
    pub refusals: Arc<RefusalCounter>,
}

impl Server {
    /// Runs database work off the threads that serve connections.
    pub async fn blocking<T: Send + 'static>(
        &self,
        work: impl FnOnce(&App) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let permit = timeout(PERMIT_WAIT, self.permits.acquire()).await;
        let permit = permit.map_err(|_| Error::overloaded("too many requests at once; try again"))?;
        let app = Arc::clone(&self.app);
        let mut running = pin!(web::block(move || work(&app)));
        let early = timeout(STALLED, &mut running).await;
        drop(permit);
        if let Ok(result) = early { result } else { running.await }.map_err(Error::internal)?
    }

    /// A failure is only logged: the counts stay in memory for the next time.
    pub async fn store_refusals(&self) {
        let tally = Arc::clone(&self.refusals);
        if !tally.is_empty()
            && let Err(error) = self.promptly(move |app| tally.store(app)).await
        {
            tracing::debug!(error = error.to_string(), "the counts of refusals were not stored");
        }
    }

    /// For a monitor, which needs an answer even when the database gives none.
    pub async fn promptly<T: Send + 'static>(
        &self,
        work: impl FnOnce(&App) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        timeout(MONITOR_WAIT, self.blocking(work)).await.map_err(|_| Error::unavailable("database: no answer"))?
    }
}

/// A path that refuses other methods in the usual error shape.
pub fn resource(path: &str) -> Resource {
    web::resource(path).default_service(web::to(async |request: HttpRequest| -> Result<HttpResponse> {
        Err(Error::new(ErrorKind::MethodNotAllowed, format!("this route does not take {}", request.method())))
    }))
}
