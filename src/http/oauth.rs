//! Reading and checking an OAuth 1.0a request, by RFC 5849.
//!
//! Rust's crates for it sign requests, and do not check them.

use actix_web::HttpRequest;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use sha1::{Digest, Sha1};
use sha2::Sha256;
use subtle::ConstantTimeEq;

use super::auth;
use super::input::Pairs;
use crate::access::oauth::{Signed, refused};
use crate::error::Result;
use crate::ledger::{Time, excerpt};

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub struct Oauth {
    pub signed: Signed,
    sign: fn(&str, &str) -> Option<String>,
    signature: String,
    /// What was signed. Behind a TLS proxy the client's scheme is not ours, so there is one for http and one for https.
    base_strings: [String; 2],
    body_hash: Option<String>,
}

impl Oauth {
    /// Takes OAuth's own parameters out of the query's. None if the request has none, there or in its header.
    pub fn of(request: &HttpRequest, query: &mut Pairs) -> Result<Option<Self>> {
        let host = request.connection_info().host().to_ascii_lowercase();
        let header = auth::credentials(request, "OAuth");
        Self::of_parts(request.method().as_str(), &host, request.uri().path(), header, query)
    }

    pub fn of_parts(
        method: &str,
        host: &str,
        path: &str,
        header: Option<&str>,
        query: &mut Pairs,
    ) -> Result<Option<Self>> {
        let mut all = header.map(of_header).transpose()?.unwrap_or_default();
        all.extend(query.iter().cloned());
        let is_oauths = |(name, _): &(String, String)| name.starts_with("oauth_");
        if !all.iter().any(is_oauths) {
            return Ok(None);
        }
        query.retain(|pair| !is_oauths(pair));
        let one = |name: &str| match &all.iter().filter(|(given, _)| given == name).collect::<Vec<_>>()[..] {
            [(_, value)] => Ok(value.clone()),
            _ => Err(refused(format!("give {name} once"))),
        };
        let sign: fn(&str, &str) -> _ = match one("oauth_signature_method")?.as_str() {
            "HMAC-SHA1" => hmac::<Hmac<Sha1>>,
            "HMAC-SHA256" => hmac::<Hmac<Sha256>>,
            "PLAINTEXT" => |key, _| Some(key.to_owned()),
            other => {
                let method = excerpt(other);
                return Err(refused(format!("sign with HMAC-SHA1, HMAC-SHA256 or PLAINTEXT, not {method:?}")));
            }
        };
        let at = one("oauth_timestamp")?.parse().ok().and_then(Time::of_seconds);
        let at = at.ok_or_else(|| refused("oauth_timestamp is not a time in seconds"))?;
        let (consumer_key, token, nonce) = (one("oauth_consumer_key")?, one("oauth_token")?, one("oauth_nonce")?);
        Ok(Some(Self {
            signed: Signed { consumer_key, token, at, nonce },
            sign,
            signature: one("oauth_signature")?,
            base_strings: [("http", ":80"), ("https", ":443")].map(|(scheme, port)| {
                let address = format!("{scheme}://{}{path}", host.strip_suffix(port).unwrap_or(host));
                base_string(method, &address, &all)
            }),
            body_hash: one("oauth_body_hash").ok(),
        }))
    }

    pub fn fits(&self, key: &str) -> bool {
        let mut expected = self.base_strings.iter().filter_map(|base| (self.sign)(key, base));
        expected.any(|expected| expected.as_bytes().ct_eq(self.signature.as_bytes()).into())
    }

    /// The signature covers a JSON body only if the client gave its hash.
    pub fn check_body(&self, body: &[u8]) -> Result<()> {
        let hashes = || [STANDARD.encode(Sha1::digest(body)), STANDARD.encode(Sha256::digest(body))];
        match &self.body_hash {
            Some(given) if !hashes().contains(given) => Err(refused("oauth_body_hash is not this body's")),
            _ => Ok(()),
        }
    }
}

fn of_header(list: &str) -> Result<Pairs> {
    let decoded = |text: &str| percent_decode_str(text).decode_utf8().ok().map(String::from);
    let pair = |item: &str| {
        let (name, value) = item.split_once('=')?;
        Some((decoded(name.trim())?, decoded(value.trim().trim_matches('"'))?))
    };
    let items = list.split(',').map(str::trim).filter(|item| !item.is_empty() && !item.starts_with("realm="));
    items.map(pair).collect::<Option<_>>().ok_or_else(|| refused("the OAuth header is not a list of name=\"value\""))
}

fn base_string(method: &str, address: &str, parameters: &Pairs) -> String {
    let encoded = |text: &str| utf8_percent_encode(text, RESERVED).to_string();
    let signed = parameters.iter().filter(|(name, _)| name != "oauth_signature");
    let mut pairs: Pairs = signed.map(|(name, value)| (encoded(name), encoded(value))).collect();
    pairs.sort();
    let joined = pairs.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&");
    format!("{method}&{}&{}", encoded(address), encoded(&joined))
}

fn hmac<M: Mac + KeyInit>(key: &str, text: &str) -> Option<String> {
    Some(STANDARD.encode(M::new_from_slice(key.as_bytes()).ok()?.chain_update(text).finalize().into_bytes()))
}
