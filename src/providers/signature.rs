//! What every provider's signature comes to: HMAC-SHA256 of a dated prefix and the body.

use std::time::Duration;

use hmac::{Hmac, KeyInit, Mac};
use secrecy::{ExposeSecret, SecretString};
use sha2::Sha256;
use subtle::{Choice, ConstantTimeEq};

use crate::ledger::Time;

/// A request's header, by its name.
pub type Headers<'a> = &'a dyn Fn(&str) -> Option<&'a str>;
/// The signature of the body after a given prefix.
pub type Signer<'a> = &'a dyn Fn(&str) -> [u8; 32];

/// How one provider spells its signatures.
pub trait Scheme: Sync + std::fmt::Debug {
    /// The header that holds them.
    fn header(&self) -> &'static str;

    fn key(&self, secret: &str) -> Result<Vec<u8>, &'static str> {
        Ok(secret.into())
    }

    /// Takes the value of `header`.
    fn parse_header(&self, value: &str, headers: Headers<'_>) -> Result<SignatureHeader, SignatureError>;

    /// The headers that the provider would send.
    fn sign(&self, body: &[u8], seconds: i64, signer: Signer<'_>) -> Vec<(&'static str, String)>;
}

/// What a delivery's headers claim.
pub struct SignatureHeader {
    pub signed: Time,
    /// What was signed before the body.
    pub prefix: String,
    pub signatures: Vec<Vec<u8>>,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SignatureError {
    #[error("the {0} header is missing or empty")]
    Missing(&'static str),
    #[error("the {0} header {1}")]
    Malformed(&'static str, &'static str),
    #[error("the signature is dated {signed}, more than the tolerance of {tolerance:?} from this server's time, {now}")]
    OutsideTolerance { signed: Time, now: Time, tolerance: Duration },
    #[error("no signature matches the body with any of the configured secrets")]
    Mismatch,
}

pub fn header<'a>(headers: Headers<'a>, name: &'static str) -> Result<&'a str, SignatureError> {
    headers(name).map(str::trim).filter(|value| !value.is_empty()).ok_or(SignatureError::Missing(name))
}

#[derive(Clone)]
pub struct Keys {
    scheme: &'static dyn Scheme,
    keys: Vec<Hmac<Sha256>>,
    tolerance: Duration,
}

impl Keys {
    /// Takes comma-separated secrets. An empty one is left out, because anyone could sign with it.
    pub fn new(
        scheme: &'static dyn Scheme,
        secrets: &SecretString,
        tolerance: Duration,
    ) -> Result<Option<Self>, &'static str> {
        let secrets = secrets.expose_secret().split(',').map(str::trim).filter(|secret| !secret.is_empty());
        let key = |secret| Hmac::new_from_slice(&scheme.key(secret)?).map_err(|_| "a secret cannot be a key");
        let keys: Vec<_> = secrets.map(key).collect::<Result<_, _>>()?;
        Ok((!keys.is_empty()).then_some(Self { scheme, keys, tolerance }))
    }

    /// The body is hashed once for each secret, however many signatures are offered.
    pub fn verify(&self, headers: Headers<'_>, body: &[u8], now: Time) -> Result<(), SignatureError> {
        let SignatureHeader { signed, prefix, signatures } =
            self.scheme.parse_header(header(headers, self.scheme.header())?, headers)?;
        if !(now.before(self.tolerance)..=now.after(self.tolerance)).contains(&signed) {
            return Err(SignatureError::OutsideTolerance { signed, now, tolerance: self.tolerance });
        }
        let mut matched = Choice::from(0);
        for key in &self.keys {
            let expected = digest(key, &prefix, body);
            signatures.iter().for_each(|signature| matched |= signature.as_slice().ct_eq(&expected));
        }
        if matched.into() { Ok(()) } else { Err(SignatureError::Mismatch) }
    }

    /// With the first secret.
    pub fn sign(&self, body: &[u8], now: Time) -> Vec<(&'static str, String)> {
        let sign = |key| self.scheme.sign(body, now.seconds(), &|prefix| digest(key, prefix, body));
        self.keys.first().map(sign).unwrap_or_default()
    }
}

impl std::fmt::Debug for Keys {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} keys", self.keys.len())
    }
}

fn digest(key: &Hmac<Sha256>, prefix: &str, body: &[u8]) -> [u8; 32] {
    key.clone().chain_update(prefix).chain_update(body).finalize().into_bytes().into()
}
