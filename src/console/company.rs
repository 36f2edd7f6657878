//! `/console/company` sends a browser to the company's sign-in, and `/console/callback` takes it back.

use actix_web::HttpRequest;
use actix_web::web::{self, Data};
use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;
use tokio::sync::Semaphore;

use super::posted::value;
use super::reply::{self, Reply};
use super::{links, login};
use crate::access::oidc::Attempt;
use crate::access::sign_in::{Company, SignIn};
use crate::error::{Error, ErrorKind, Result};
use crate::http::{Lane, Server, input::Pairs};
use crate::ledger::excerpt;

/// What a cookie has room for.
const LONGEST_ADDRESS: usize = 1000;

#[derive(Serialize, Deserialize)]
struct Pending {
    attempt: Attempt,
    next: String,
}

pub fn callback(origin: &str) -> String {
    format!("{origin}{}", links::to("callback", &[]))
}

/// Anyone can start this, so a slow identity provider may hold only a few threads, and no database permit.
async fn call_provider<T: Send + 'static>(
    methods: &Data<SignIn>,
    work: impl FnOnce(&Company) -> Result<T> + Send + 'static,
) -> Result<T> {
    static CALLS: Semaphore = Semaphore::const_new(4);
    let permit = login::acquire(&CALLS).await?;
    let methods = methods.clone();
    let asking = web::block(move || {
        let _permit = permit;
        work(methods.company()?)
    });
    asking.await.map_err(Error::internal)?
}

pub async fn begin(methods: &Data<SignIn>, request: &HttpRequest, query: &Pairs) -> Result<Reply> {
    let callback = callback(&reply::origin(request));
    let (address, attempt) = call_provider(methods, move |company| company.begin(&callback)).await?;
    let next = value(query, "next").filter(|next| next.len() <= LONGEST_ADDRESS).unwrap_or_default().to_owned();
    Ok(Reply::Away { to: address.into(), pending: serde_json::to_string(&Pending { attempt, next })? })
}

pub async fn finish(server: &Server, methods: &Data<SignIn>, request: &HttpRequest, query: &Pairs) -> Result<Reply> {
    let refuse = |why: String| Error::new(ErrorKind::Unauthorized, why);
    let state = value(query, "state").unwrap_or_default();
    let pending = reply::pending(request).and_then(|json| serde_json::from_str::<Pending>(&json).ok());
    let Some(code) = value(query, "code").map(str::to_owned) else {
        let why = excerpt(value(query, "error").unwrap_or("no code"));
        return Err(refuse(format!("the company's sign-in did not let you in ({why})")));
    };
    let Pending { attempt, next } = pending
        .filter(|pending| pending.attempt.state.as_bytes().ct_eq(state.as_bytes()).into())
        .ok_or_else(|| refuse("this sign-in has lapsed, or began in another browser; try again".to_owned()))?;
    let callback = callback(&reply::origin(request));
    let claims = call_provider(methods, move |company| company.finish(&callback, attempt, &code)).await?;
    let methods = methods.clone();
    let (name, secret) = server.in_lane(Lane::General, move |app| app.sign_in_as(methods.company()?, &claims)).await?;
    tracing::info!(user = name, "signed in");
    Ok(Reply::Redirect { to: links::own(&next).unwrap_or(links::HOME).to_owned(), flash: None, session: Some(secret) })
}
