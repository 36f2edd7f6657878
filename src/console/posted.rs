//! Reading a form's body.

use actix_multipart::Multipart;
use actix_web::http::header;
use actix_web::web::{Bytes, Payload};
use actix_web::{HttpMessage, HttpRequest};
use futures_util::{TryStreamExt, stream};
use tokio::sync::OwnedSemaphorePermit;

use crate::error::{Error, Result};
use crate::http::Server;
use crate::http::body::{Body, Limit};
use crate::http::input::{self, Pairs};

/// The multipart reader buffers what it is given, up to a limit of its own.
const SLICE: usize = 16 * 1024;
const LONGEST_FILE_NAME: usize = 200;

#[derive(Default)]
pub struct Posted {
    pub fields: Pairs,
    /// Its name and content.
    pub file: Option<(String, Vec<u8>)>,
    _permits: Vec<OwnedSemaphorePermit>,
}

impl Posted {
    pub async fn read(server: &Server, request: &HttpRequest, payload: Payload, limit: Limit) -> Result<Self> {
        let Body { bytes, permits } = server.body(request, payload, limit).await?;
        let mut posted = Self { _permits: permits, ..Self::default() };
        if request.content_type() != "multipart/form-data" {
            return Ok(Self { fields: input::pairs(&bytes)?, ..posted });
        }
        let bytes = Bytes::from(bytes);
        let slices = (0..bytes.len()).step_by(SLICE).map(move |at| Ok(bytes.slice(at..bytes.len().min(at + SLICE))));
        let mut parts = Multipart::new(request.headers(), stream::iter(slices));
        let broken = |error| Error::bad_request(format!("the form cannot be read: {error}"));
        while let Some(mut part) = parts.try_next().await.map_err(broken)? {
            let mut content = Vec::new();
            while let Some(chunk) = part.try_next().await.map_err(broken)? {
                content.extend_from_slice(&chunk);
            }
            match part.content_disposition().and_then(|said| said.get_filename()) {
                // A browser sends a file with no name when none was chosen.
                Some("") => {}
                Some(name) => {
                    let name = name.chars().filter(|c| !c.is_control()).take(LONGEST_FILE_NAME).collect();
                    posted.file = Some((name, content));
                }
                None => {
                    let text = String::from_utf8(content).map_err(Error::bad_request)?;
                    posted.fields.push((part.name().unwrap_or_default().to_owned(), text));
                }
            }
        }
        Ok(posted)
    }

    pub fn has(&self, name: &str) -> bool {
        self.fields.iter().any(|(own, _)| own == name)
    }

    /// Empty if it was not sent.
    pub fn get(&self, name: &str) -> &str {
        value(&self.fields, name).unwrap_or_default()
    }
}

/// An empty value is no value.
pub fn value<'a>(pairs: &'a Pairs, name: &str) -> Option<&'a str> {
    pairs.iter().find(|(own, value)| own == name && !value.is_empty()).map(|(_, value)| value.as_str())
}

/// Checks the browser's origin headers. This is the login's only CSRF check, as it has no session for a token yet.
pub fn refuse_other_sites(request: &HttpRequest) -> Result<()> {
    let text = |name: &str| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
    let is_own = match (text("sec-fetch-site"), text(header::ORIGIN.as_str())) {
        (Some(site), _) => matches!(site, "same-origin" | "none"),
        (None, Some(origin)) => {
            origin.split_once("://").is_some_and(|(_, host)| host == request.connection_info().host())
        }
        (None, None) => true,
    };
    if is_own { Ok(()) } else { Err(Error::forbidden("this form was sent from another site")) }
}
