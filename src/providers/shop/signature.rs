//! Standard Webhooks: `webhook-signature: v1,<base64 of HMAC-SHA256(key, id + "." + timestamp + "." + body)>`

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};

use crate::ledger::{Time, hash_of};
use crate::providers::signature::{Headers, Scheme, SignatureError, SignatureHeader, Signer, header};

const ID: &str = "webhook-id";
const TIMESTAMP: &str = "webhook-timestamp";
const HEADER: &str = "webhook-signature";

#[derive(Debug)]
pub struct Signature;

fn decoded(text: &str) -> Option<Vec<u8>> {
    STANDARD_NO_PAD.decode(text.trim_end_matches('=')).ok()
}

impl Scheme for Signature {
    fn header(&self) -> &'static str {
        HEADER
    }

    fn key(&self, secret: &str) -> Result<Vec<u8>, &'static str> {
        let key = decoded(secret.strip_prefix("whsec_").unwrap_or(secret)).filter(|key| !key.is_empty());
        key.ok_or("a secret is whsec_ and then base64, such as `openssl rand -base64 32` prints")
    }

    fn parse_header(&self, value: &str, headers: Headers<'_>) -> Result<SignatureHeader, SignatureError> {
        let (id, stamp) = (header(headers, ID)?, header(headers, TIMESTAMP)?);
        let signed = stamp.parse().ok().and_then(Time::of_seconds);
        let offered = || value.split_whitespace().filter_map(|one| one.strip_prefix("v1,"));
        offered().next().ok_or(SignatureError::Malformed(HEADER, "has no signature that begins with v1,"))?;
        Ok(SignatureHeader {
            signed: signed.ok_or(SignatureError::Malformed(TIMESTAMP, "is not a time in seconds"))?,
            prefix: format!("{id}.{stamp}."),
            signatures: offered().filter_map(decoded).collect(),
        })
    }

    fn sign(&self, body: &[u8], seconds: i64, signer: Signer<'_>) -> Vec<(&'static str, String)> {
        let id = format!("msg_{}", hex::encode(&hash_of([body])[..12]));
        let signature = format!("v1,{}", STANDARD.encode(signer(&format!("{id}.{seconds}."))));
        vec![(ID, id), (TIMESTAMP, seconds.to_string()), (HEADER, signature)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::providers::testing::verify;

    const SECRET: &str = "whsec_dGhpcnR5LXR3byBieXRlcyBvZiBhIHRlc3QncyBrZXk=";
    /// Made by the Python library `standardwebhooks`, for the id `m1` and the body `{}`.
    const SIGNED: &str = "v1,lkP56Y1weX6LPJw2qfy1+upOAzo+jK36lXu0Z+RFMZg=";

    fn checked(secrets: &str, [id, stamp, signature]: [&str; 3]) -> Result<(), String> {
        verify(&Signature, secrets, &[(ID, id), (TIMESTAMP, stamp), (HEADER, signature)])
    }

    #[test]
    fn one_good_signature_passes_with_any_spelling_of_its_secret() {
        for secrets in [SECRET, &SECRET[6..], SECRET.trim_end_matches('='), &format!("whsec_AAAA, {SECRET}")] {
            for signatures in [SIGNED, &format!("v1a,AAAA v1,!  {SIGNED} v1,AAAA")] {
                assert_eq!(checked(secrets, ["m1", "1800000000", signatures]), Ok(()), "{secrets} {signatures}");
            }
        }
    }

    #[test]
    fn a_bad_header_or_secret_is_refused_with_its_cause() {
        for (headers, cause) in [
            (["", "1800000000", SIGNED], "webhook-id header is missing"),
            (["m1", "2027-01-15", SIGNED], "not a time in seconds"),
            (["m1", "1800000301", SIGNED], "tolerance"),
            (["m1", "1800000000", &SIGNED[3..]], "begins with v1,"),
            (["m2", "1800000000", SIGNED], "no signature matches"),
            (["m1", "1800000001", SIGNED], "no signature matches"),
        ] {
            assert!(checked(SECRET, headers).unwrap_err().contains(cause), "{headers:?}");
        }
        for secret in ["whsec_", "whsec_not base64", "whsec_==="] {
            assert!(Signature.key(secret).is_err(), "{secret}");
        }
    }
}
