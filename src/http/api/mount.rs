//! From a request to its endpoint.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Instant;

use actix_web::http::header::{self, ContentType};
use actix_web::web::{self, Bytes, Data, Payload, ServiceConfig};
use actix_web::{HttpRequest, HttpResponse};

use super::{openapi, v1};
use crate::access::idempotency::Key;
use crate::error::{Error, ErrorKind, Result};
use crate::http::body::Body;
use crate::http::oauth::Oauth;
use crate::http::routes::{Call, Endpoint, Reply, Routes};
use crate::http::server::{Server, resource};
use crate::http::{auth, compat, download, input};
use crate::ledger::LONGEST_ID;
use crate::upkeep::refusals;

#[derive(Clone)]
pub struct Api {
    by_path: BTreeMap<&'static str, Vec<Arc<Endpoint>>>,
    openapi: Bytes,
}

impl Api {
    pub fn new() -> Result<Self> {
        let mut routes = Routes::new();
        v1::add(&mut routes);
        compat::add(&mut routes);
        let openapi = serde_json::to_vec_pretty(&openapi::document(&mut routes)?)?.into();
        let mut by_path: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for endpoint in routes.endpoints {
            by_path.entry(endpoint.path).or_default().push(Arc::new(endpoint));
        }
        Ok(Self { by_path, openapi })
    }

    pub fn mount(&self, config: &mut ServiceConfig) {
        let openapi = self.openapi.clone();
        let describe =
            move || std::future::ready(HttpResponse::Ok().content_type(ContentType::json()).body(openapi.clone()));
        config.service(resource("/openapi.json").get(describe));
        // `{` sorts after letters, so a fixed segment is tried before a parameter.
        for (path, endpoints) in &self.by_path {
            let also = compat::is_magentos(path).then(|| format!("{}{path}", compat::MAGENTO_PREFIX));
            for path in also.as_deref().into_iter().chain([*path]) {
                let routes = endpoints.iter().cloned().map(|endpoint| {
                    web::method(endpoint.method.clone())
                        .to(move |server, request, payload| handle(server, Arc::clone(&endpoint), request, payload))
                });
                config.service(routes.fold(resource(path), |resource, route| resource.route(route)));
            }
        }
    }
}

async fn handle(
    server: Data<Server>,
    endpoint: Arc<Endpoint>,
    request: HttpRequest,
    payload: Payload,
) -> Result<HttpResponse> {
    let started = Instant::now();
    let result = answer(&server, endpoint, &request, payload).await;
    server.metrics.answered("api", result.as_ref().map(|_| "ok"), started);
    if let Err(Error { kind: kind @ (ErrorKind::Unauthorized | ErrorKind::Forbidden), .. }) = &result {
        server.refusals.note(refusals::API, kind.as_str());
    }
    Ok(match result? {
        (Reply::Json(json), warning) => {
            let mut response = HttpResponse::Ok();
            download::warn(&mut response, warning);
            response
                .content_type(ContentType::json())
                .insert_header((header::CACHE_CONTROL, "no-store"))
                .body(String::from(Box::<str>::from(json)))
        }
        (Reply::File(download), _) => download.into_response(),
    })
}

/// Also returns a warning if unfinished jobs may still change the reply's figures.
async fn answer(
    server: &Server,
    endpoint: Arc<Endpoint>,
    request: &HttpRequest,
    payload: Payload,
) -> Result<(Reply, Option<String>)> {
    let mut pairs = input::pairs(request.query_string().as_bytes())?;
    let oauth = if compat::is_magentos(endpoint.path) { Oauth::of(request, &mut pairs)?.map(Arc::new) } else { None };
    let actor = if let Some(oauth) = oauth.clone() {
        server.in_lane(endpoint.lane, move |app| app.oauth(&oauth.signed, |key| oauth.fits(key))).await?
    } else {
        let missing = || Error::new(ErrorKind::Unauthorized, "send the header Authorization: Bearer TOKEN");
        let secret = auth::credentials(request, "Bearer").ok_or_else(missing)?.to_owned();
        server.in_lane(endpoint.lane, move |app| app.bearer(&secret)).await?
    };
    actor.require(endpoint.role)?;

    // Only `load` decodes every escape in a path.
    let in_path: Vec<String> = request.match_info().load().map_err(Error::bad_request)?;
    pairs.extend(request.match_info().iter().map(|(name, _)| name.to_owned()).zip(in_path));
    let Body { bytes: body, permits: _permits } = match endpoint.body {
        Some(limit) => server.body(request, payload, limit).await?,
        None => Body::default(),
    };
    oauth.iter().try_for_each(|oauth| oauth.check_body(&body))?;
    let key = request.headers().get("Idempotency-Key").filter(|_| endpoint.body.is_some());
    if key.is_some_and(|key| key.is_empty() || key.len() > LONGEST_ID) {
        return Err(Error::invalid("Idempotency-Key", format!("it must have from 1 to {LONGEST_ID} bytes")));
    }
    let asked =
        [request.method().as_str().as_bytes(), request.path().as_bytes(), request.query_string().as_bytes(), &body];
    let key = key.map(|key| Key::new(&actor, key.as_bytes(), &asked));
    let (lane, call) = (endpoint.lane, Call { actor, pairs, body, key });
    server.in_lane(lane, move |app| Ok(((endpoint.run)(app, call)?, app.unfinished().map(str::to_owned)))).await
}
