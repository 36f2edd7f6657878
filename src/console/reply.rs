//! What the console answers with, and the headers and cookies that go with it.

use actix_web::cookie::time::Duration;
use actix_web::cookie::{Cookie, SameSite};
use actix_web::http::StatusCode;
use actix_web::http::header::{self, ContentType};
use actix_web::web::Data;
use actix_web::{HttpRequest, HttpResponse};
use maud::Markup;

use crate::access::sessions::SESSION_LIFE;
use crate::access::sign_in::SignIn;
use crate::http::download::Download;

const SESSION: &str = "riverledger_session";
/// What a form did, for the page that it redirects to.
const FLASH: &str = "riverledger_news";
/// The secrets of a company sign-in that has begun.
const PENDING: &str = "riverledger_pending";
const PENDING_LIFE: i64 = 10 * 60;
const FLASH_LIFE: i64 = 30;
const LONGEST_FLASH: usize = 400;

const HEADERS: [(&str, &str); 6] = [
    (
        "content-security-policy",
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self'; \
         base-uri 'none'; frame-ancestors 'none'",
    ),
    ("cache-control", "no-store"),
    ("referrer-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    ("cross-origin-opener-policy", "same-origin"),
];

pub enum Reply {
    Html(StatusCode, Markup),
    /// An empty `session` clears the session cookie.
    Redirect {
        to: String,
        flash: Option<String>,
        session: Option<String>,
    },
    /// To the company's sign-in.
    Away {
        to: String,
        pending: String,
    },
    File(Download),
}

impl Reply {
    pub fn to(address: impl Into<String>) -> Self {
        Self::Redirect { to: address.into(), flash: None, session: None }
    }

    pub fn respond(self, request: &HttpRequest) -> HttpResponse {
        let mut response = HttpResponse::Ok();
        HEADERS.into_iter().for_each(|header| _ = response.insert_header(header));
        match self {
            Self::Html(status, page) => {
                if request.cookie(FLASH).is_some() {
                    response.cookie(cookie(request, FLASH, String::new(), 0));
                }
                if matches!(status, StatusCode::PAYLOAD_TOO_LARGE | StatusCode::REQUEST_TIMEOUT) {
                    response.force_close();
                }
                response.status(status).content_type(ContentType::html()).body(page.into_string())
            }
            Self::Redirect { to, flash, session } => {
                if let Some(flash) = flash {
                    let short: String = flash.chars().take(LONGEST_FLASH).collect();
                    response.cookie(cookie(request, FLASH, hex::encode(short), FLASH_LIFE));
                }
                if let Some(secret) = session {
                    let life = if secret.is_empty() { 0 } else { SESSION_LIFE.as_secs() as i64 };
                    response.cookie(cookie(request, SESSION, secret, life));
                    if request.cookie(PENDING).is_some() {
                        response.cookie(cookie(request, PENDING, String::new(), 0));
                    }
                }
                response.status(StatusCode::SEE_OTHER).insert_header((header::LOCATION, to)).finish()
            }
            Self::Away { to, pending } => {
                response.cookie(cookie(request, PENDING, hex::encode(pending), PENDING_LIFE));
                response.status(StatusCode::SEE_OTHER).insert_header((header::LOCATION, to)).finish()
            }
            Self::File(download) => download.into_response(),
        }
    }
}

pub fn session(request: &HttpRequest) -> Option<String> {
    Some(request.cookie(SESSION)?.value().to_owned())
}

pub fn flash(request: &HttpRequest) -> Option<String> {
    text(request, FLASH)
}

pub fn pending(request: &HttpRequest) -> Option<String> {
    text(request, PENDING)
}

fn text(request: &HttpRequest, cookie: &str) -> Option<String> {
    String::from_utf8(hex::decode(request.cookie(cookie)?.value()).ok()?).ok().filter(|text| !text.is_empty())
}

/// Where the server is reached, such as `https://credit.example.com`.
pub fn origin(request: &HttpRequest) -> String {
    let set = request.app_data::<Data<SignIn>>().and_then(|methods| methods.public_url.as_ref());
    let seen = request.connection_info();
    set.map_or_else(|| format!("{}://{}", seen.scheme(), seen.host()), |url| url.origin().ascii_serialization())
}

fn cookie(request: &HttpRequest, name: &'static str, value: String, seconds: i64) -> Cookie<'static> {
    // The browser's `Origin` header shows https even if a proxy does not forward the scheme.
    let header_origin = request.headers().get(header::ORIGIN);
    let is_https = origin(request).starts_with("https://")
        || header_origin.is_some_and(|value| value.as_bytes().starts_with(b"https://"));
    let cookie = Cookie::build(name, value).path("/console").max_age(Duration::seconds(seconds));
    cookie.http_only(true).same_site(SameSite::Lax).secure(is_https).finish()
}
