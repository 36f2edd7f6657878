//! From a request to its page.

use std::time::Instant;

use actix_web::http::Method;
use actix_web::web::{Data, Payload, ServiceConfig};
use actix_web::{HttpRequest, HttpResponse};

use super::parts::layout;
use super::posted::{self, Posted};
use super::reply::{self, Reply};
use super::visit::Visit;
use super::{assets, company, links, login, pages};
use crate::access::sign_in::SignIn;
use crate::access::tokens::new_secret;
use crate::error::{Error, Result};
use crate::http::body::Limit;
use crate::http::server::resource;
use crate::http::{Lane, Server, input};
use crate::upkeep::refusals;

pub fn mount(methods: SignIn) -> impl Fn(&mut ServiceConfig) + Clone + Send {
    let methods = Data::new(methods);
    move |config| routes(config.app_data(methods.clone()))
}

fn routes(config: &mut ServiceConfig) {
    let home = async |request: HttpRequest| Reply::to(links::HOME).respond(&request);
    config.service(resource("/").get(home)).service(resource("/console").get(home));
    config.service(resource("/console/assets/{name}").get(assets::serve));
    config.service(resource("/console/{page:.*}").get(handle).post(handle));
}

async fn handle(server: Data<Server>, methods: Data<SignIn>, request: HttpRequest, payload: Payload) -> HttpResponse {
    let started = Instant::now();
    let result = answer(&server, methods, &request, payload).await;
    server.metrics.answered("console", result.as_ref().map(|_| "ok"), started);
    result.unwrap_or_else(|error| layout::failure(None, &error)).respond(&request)
}

async fn answer(server: &Server, methods: Data<SignIn>, request: &HttpRequest, payload: Payload) -> Result<Reply> {
    let (page, is_post) = (request.match_info().query("page").to_owned(), request.method() == Method::POST);
    let query = input::pairs(request.query_string().as_bytes())?;
    if is_post {
        posted::refuse_other_sites(request)?;
    }
    let refused = |error: Error| {
        server.refusals.note(refusals::CONSOLE, error.kind.as_str());
        Ok(login::page(&methods, &query, "", None, Some(error.for_caller())))
    };
    match page.as_str() {
        "login" => return login::answer(server, &methods, request, payload, &query).await,
        "company" => return company::begin(&methods, request, &query).await.or_else(refused),
        "callback" => return company::finish(server, &methods, request, &query).await.or_else(refused),
        _ => {}
    }
    let secret = reply::session(request).unwrap_or_default();
    let looked_up = secret.clone();
    let Some(actor) = server.in_lane(Lane::General, move |app| app.signed_in(&looked_up)).await? else {
        return Ok(Reply::to(links::to("login", &[("next", &request.uri().to_string())])));
    };
    let route = pages::find(&page);
    if page == pages::SET_UP {
        server.store_refusals().await;
    }
    let posted = if is_post {
        // Only a user who may upload gets to send a large body.
        let may_upload = route.is_some_and(|route| route.takes_file && actor.require(route.role).is_ok());
        Posted::read(server, request, payload, if may_upload { Limit::UPLOAD } else { Limit::REQUEST }).await?
    } else {
        Posted::default()
    };
    let permit = if posted.has("password") { Some(login::hash_permit().await?) } else { None };
    let (flash, origin, takes_callouts) =
        (reply::flash(request), reply::origin(request), server.callout_auth.is_some());
    server
        .in_lane(Lane::General, move |app| {
            let _permit = permit;
            let place_of = |page: &str| pages::find(page).map(|route| (route.section, route.role));
            let (once, refusal) = (new_secret()?, Default::default());
            let query = pages::with_defaults(app, route, query)?;
            let visit = Visit {
                app,
                methods: &methods,
                origin,
                takes_callouts,
                flash,
                actor,
                secret,
                page,
                query,
                posted: &posted,
                once,
                refusal,
                place_of,
            };
            let shown = if is_post { pages::post(&visit, route) } else { pages::show(&visit, route) };
            Ok(shown.unwrap_or_else(|error| layout::failure(Some(&visit), &error)))
        })
        .await
}
