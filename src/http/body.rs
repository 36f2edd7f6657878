//! Reading a request's body within limits of size, time and memory.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use actix_web::dev::{self, ServiceRequest};
use actix_web::http::header;
use actix_web::web::Payload;
use actix_web::{HttpMessage, HttpRequest};
use futures_util::StreamExt;
use tokio::sync::OwnedSemaphorePermit;

use super::server::Server;
use crate::error::{Error, ErrorKind, Result};

/// Bytes for all bodies together, not counting the first `FREE` bytes of each.
pub const BUDGET: usize = 32 * 1024 * 1024;
/// Usual events fit in this, so large bodies can never crowd them out.
const FREE: usize = 32 * 1024;

#[derive(Debug, Clone, Copy)]
pub struct Limit {
    pub bytes: usize,
    pub time: Duration,
}

impl Limit {
    pub const EVENT: Self = Self { bytes: crate::providers::LARGEST_BODY, time: Duration::from_secs(5) };
    pub const REQUEST: Self = Self { bytes: 256 * 1024, ..Self::EVENT };
    pub const UPLOAD: Self = Self { bytes: 16 * 1024 * 1024, time: Duration::from_secs(120) };
}

/// Its bytes count against `BUDGET` until `permits` is dropped.
#[derive(Default)]
pub struct Body {
    pub bytes: Vec<u8>,
    pub permits: Vec<OwnedSemaphorePermit>,
}

/// The body of a connection's latest chunked request.
#[derive(Default)]
pub struct Unfinished(Cell<Option<Rc<RefCell<dev::Payload>>>>);

/// When a chunked body is dropped unread, actix reads on to its end, however long or slow it is. While it is still
/// held, actix closes the connection after the reply instead. So the connection holds it too.
pub fn hold_if_chunked(request: &mut ServiceRequest) {
    if request.headers().contains_key(header::TRANSFER_ENCODING) {
        let payload = Rc::new(RefCell::new(request.take_payload()));
        if let Some(Unfinished(held)) = request.conn_data() {
            held.set(Some(Rc::clone(&payload)));
        }
        let shared = futures_util::stream::poll_fn(move |context| payload.borrow_mut().poll_next_unpin(context));
        request.set_payload(shared.boxed_local().into());
    }
}

impl Server {
    pub async fn body(&self, request: &HttpRequest, mut payload: Payload, limit: Limit) -> Result<Body> {
        let too_large =
            || Error::new(ErrorKind::PayloadTooLarge, format!("the body is over the limit of {} bytes", limit.bytes));
        let declared =
            request.headers().get(header::CONTENT_LENGTH).and_then(|value| value.to_str().ok()?.parse().ok());
        if declared.is_some_and(|length: usize| length > limit.bytes) {
            return Err(too_large());
        }
        let read = async {
            let mut body = Body { bytes: Vec::with_capacity(declared.unwrap_or(0).min(FREE)), permits: Vec::new() };
            while let Some(chunk) = payload.next().await {
                let chunk = chunk.map_err(|error| Error::bad_request(format!("the body broke off: {error}")))?;
                let length = body.bytes.len() + chunk.len();
                if length > limit.bytes {
                    return Err(too_large());
                }
                if length > FREE {
                    let permit = Arc::clone(&self.body_budget).try_acquire_many_owned(chunk.len() as u32);
                    body.permits
                        .push(permit.map_err(|_| Error::overloaded("too many large requests at once; try again"))?);
                }
                body.bytes.extend_from_slice(&chunk);
            }
            Ok(body)
        };
        let slow =
            |_| Error::new(ErrorKind::RequestTimeout, format!("the body took over {} seconds", limit.time.as_secs()));
        tokio::time::timeout(limit.time, read).await.map_err(slow)?
    }
}
