//! `DigitalRiver-Signature: <timestamp>, <base64 of HMAC-SHA256(secret, timestamp + "." + body)>`

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};

use crate::ledger::Time;
use crate::providers::signature::{Headers, Scheme, SignatureError, SignatureHeader, Signer};

const HEADER: &str = "DigitalRiver-Signature";

/// A webhook has up to five secrets at once, and a signature for each.
const MOST_SIGNATURES: usize = 16;
/// As seconds this is in the year 5138, and as milliseconds in 1973.
const FIRST_MILLISECOND: i64 = 100_000_000_000;

#[derive(Debug)]
pub struct Signature;

impl Scheme for Signature {
    fn header(&self) -> &'static str {
        HEADER
    }

    fn parse_header(&self, value: &str, _: Headers<'_>) -> Result<SignatureHeader, SignatureError> {
        let malformed = |why| SignatureError::Malformed(HEADER, why);
        let (timestamp, signatures) =
            value.split_once(',').ok_or(malformed("is not a timestamp, a comma and a signature"))?;
        if signatures.split(',').nth(MOST_SIGNATURES).is_some() {
            return Err(malformed("has more than 16 signatures"));
        }
        let timestamp = timestamp.trim();
        let undated = malformed("has a timestamp that is not seconds, milliseconds or an RFC 3339 time");
        let decoded = |text: &str| STANDARD_NO_PAD.decode(text.trim().trim_end_matches('=')).ok();
        Ok(SignatureHeader {
            signed: time_of(timestamp).ok_or(undated)?,
            prefix: format!("{timestamp}."),
            signatures: signatures.split(',').filter_map(decoded).collect(),
        })
    }

    fn sign(&self, _: &[u8], seconds: i64, signer: Signer<'_>) -> Vec<(&'static str, String)> {
        vec![(HEADER, format!("{seconds}, {}", STANDARD.encode(signer(&format!("{seconds}.")))))]
    }
}

/// Digital River does not say which unit it uses.
fn time_of(timestamp: &str) -> Option<Time> {
    match timestamp.parse::<i64>() {
        Ok(count) => count.checked_mul(if count < FIRST_MILLISECOND { 1_000_000 } else { 1_000 }).map(Time),
        Err(_) => timestamp.parse().ok(),
    }
}

#[cfg(test)]
mod tests {
    use hmac::{Hmac, KeyInit, Mac};
    use proptest::prelude::*;

    use super::*;
    use crate::providers::testing::{self, SIGNED_AT, mutations};

    /// Worked out with Python's `hmac`, for the secret `new` and the body `{}`.
    const SIGNED: &str = "1800000000, xxKCs3ptTw8x43Nn5g9xWKCD2p2zo5T71YQtnEcl7c4=";

    fn verify(header: &str) -> Result<(), String> {
        testing::verify(&Signature, "old,, new", &[(HEADER, header)])
    }

    fn header(secret: &str, timestamp: &str) -> String {
        let mac = Hmac::<sha2::Sha256>::new_from_slice(secret.as_bytes()).unwrap();
        format!(
            "{timestamp}, {}",
            STANDARD.encode(mac.chain_update(format!("{timestamp}.{{}}")).finalize().into_bytes())
        )
    }

    fn sign(secret: &str, body: &[u8]) -> String {
        testing::keys(&Signature, secret).sign(body, SIGNED_AT).remove(0).1
    }

    #[test]
    fn signing_matches_another_implementation() {
        assert_eq!(sign("new", b"{}"), SIGNED);
    }

    #[test]
    fn every_form_of_a_good_header_is_accepted() {
        let times = ["1799999700", "1800000300", "1800000000123", "2027-01-15T09:00:00+01:00"];
        let lists = [",", ", AAAA, ", ",not base64,"].map(|between| SIGNED.replace(", ", between));
        for header in times.map(|time| header("old", time)).into_iter().chain(lists) {
            assert_eq!(verify(&header), Ok(()), "{header}");
        }
    }

    #[test]
    fn a_bad_header_is_refused_with_its_cause() {
        for (header, cause) in [
            (String::new(), "missing"),
            ("1800000000".to_owned(), "a comma"),
            ("t=1800000000,v1=abc".to_owned(), "not seconds"),
            (header("new", "1799999699"), "tolerance of 300s"),
            (header("new", "1800000301"), "tolerance of 300s"),
            (header("new", "9223372036854775807"), "not seconds"),
            (header("other", "1800000000"), "no signature matches"),
            (header("", "1800000000"), "no signature matches"),
            (sign("new", b"{} "), "no signature matches"),
            (SIGNED.replace("1800000000", "1800000001"), "no signature matches"),
            (SIGNED[..20].to_owned(), "no signature matches"),
            ("1800000000,".to_owned(), "no signature matches"),
            (SIGNED.to_owned() + &",AAAA".repeat(16), "more than 16"),
        ] {
            let message = verify(&header).unwrap_err();
            assert!(message.contains(cause), "{header}: {message}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn a_damaged_header_passes_only_with_its_timestamp_and_signature_whole(bytes in mutations(SIGNED)) {
            let header = String::from_utf8_lossy(&bytes);
            let is_whole = SIGNED.trim_end_matches('=').split(", ").all(|part| header.contains(part));
            prop_assert!(verify(&header).is_err() || is_whole);
        }
    }
}
