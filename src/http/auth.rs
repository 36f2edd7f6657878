//! Reading who a caller says they are.

use actix_web::HttpRequest;
use actix_web::http::header;

pub fn authorization(request: &HttpRequest) -> Option<&str> {
    request.headers().get(header::AUTHORIZATION)?.to_str().ok()
}

/// The `Authorization` header's value, if it is of this scheme.
pub fn credentials<'a>(request: &'a HttpRequest, scheme: &str) -> Option<&'a str> {
    let (named, value) = authorization(request)?.split_once(' ')?;
    named.eq_ignore_ascii_case(scheme).then(|| value.trim())
}
