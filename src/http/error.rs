//! Errors as replies, in Digital River's shape on every route.

use actix_web::http::{StatusCode, header};
use actix_web::{HttpResponse, ResponseError};
use schemars::JsonSchema;
use serde::Serialize;

use crate::error::{Error, ErrorKind, Question};

#[derive(Serialize, JsonSchema)]
pub struct ErrorReply {
    #[serde(rename = "type")]
    kind: ErrorKind,
    errors: [Fault; 1],
}

#[derive(Serialize, JsonSchema)]
struct Fault {
    code: &'static str,
    parameter: Option<String>,
    message: String,
    /// For a file that can be read in more than one way.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    questions: Vec<Question>,
}

impl Error {
    /// What a caller may be told. The cause of our own failures is for the log alone.
    pub fn for_caller(&self) -> Self {
        let message = match self.kind {
            ErrorKind::InternalServerError => "something went wrong here; the server's log has the cause",
            ErrorKind::ServiceUnavailable if !["overloaded", "unfinished"].contains(&self.code) => {
                "the ledger cannot be reached now; try again"
            }
            _ => return self.clone(),
        };
        tracing::error!(error = self.to_string(), "a request failed");
        Self::new(self.kind, message)
    }
}

impl ResponseError for Error {
    fn status_code(&self) -> StatusCode {
        match self.kind {
            ErrorKind::BadRequest => StatusCode::BAD_REQUEST,
            ErrorKind::Unauthorized => StatusCode::UNAUTHORIZED,
            ErrorKind::Forbidden => StatusCode::FORBIDDEN,
            ErrorKind::NotFound => StatusCode::NOT_FOUND,
            ErrorKind::MethodNotAllowed => StatusCode::METHOD_NOT_ALLOWED,
            ErrorKind::RequestTimeout => StatusCode::REQUEST_TIMEOUT,
            ErrorKind::Conflict => StatusCode::CONFLICT,
            ErrorKind::PayloadTooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            ErrorKind::TooManyRequests => StatusCode::TOO_MANY_REQUESTS,
            ErrorKind::InternalServerError => StatusCode::INTERNAL_SERVER_ERROR,
            ErrorKind::ServiceUnavailable => StatusCode::SERVICE_UNAVAILABLE,
        }
    }

    fn error_response(&self) -> HttpResponse {
        let Self { kind, code, parameter, message, questions } = self.for_caller();
        let mut response = HttpResponse::build(self.status_code());
        match (kind, code) {
            (ErrorKind::ServiceUnavailable, _) => response.insert_header((header::RETRY_AFTER, "1")),
            (ErrorKind::Unauthorized, "bad_credentials") => {
                response.insert_header((header::WWW_AUTHENTICATE, r#"Basic realm="riverledger""#))
            }
            (ErrorKind::Unauthorized, "unauthorized") => response.insert_header((header::WWW_AUTHENTICATE, "Bearer")),
            (ErrorKind::RequestTimeout | ErrorKind::PayloadTooLarge, _) => response.force_close(),
            _ => &mut response,
        };
        response.json(ErrorReply { kind, errors: [Fault { code, parameter, message, questions }] })
    }
}
