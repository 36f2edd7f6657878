//! `Stripe-Signature: t=<seconds>,v1=<hex of HMAC-SHA256(secret, t + "." + body)>`

use crate::ledger::Time;
use crate::providers::signature::{Headers, Scheme, SignatureError, SignatureHeader, Signer};

const HEADER: &str = "Stripe-Signature";

#[derive(Debug)]
pub struct Signature;

impl Scheme for Signature {
    fn header(&self) -> &'static str {
        HEADER
    }

    /// Only `v1` counts, so that no one can fall back to a weaker scheme.
    fn parse_header(&self, value: &str, _: Headers<'_>) -> Result<SignatureHeader, SignatureError> {
        let all = |name: &'static str| value.split(',').filter_map(move |pair| pair.trim().strip_prefix(name));
        let undated = SignatureError::Malformed(HEADER, "has no t= with a time in seconds");
        let (stamp, signed) =
            all("t=").next().and_then(|t| Some((t, Time::of_seconds(t.parse().ok()?)?))).ok_or(undated)?;
        all("v1=").next().ok_or(SignatureError::Malformed(HEADER, "has no v1= signature"))?;
        let signatures = all("v1=").filter_map(|text| hex::decode(text).ok()).collect();
        Ok(SignatureHeader { signed, prefix: format!("{stamp}."), signatures })
    }

    fn sign(&self, _: &[u8], seconds: i64, signer: Signer<'_>) -> Vec<(&'static str, String)> {
        vec![(HEADER, format!("t={seconds},v1={}", hex::encode(signer(&format!("{seconds}.")))))]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::providers::testing::{SIGNED_AT, keys, verify};

    /// Made by Stripe's Python library, for the secret `whsec_new` and the body `{}`.
    const SIGNED: &str = "t=1800000000,v1=1986deab7895a14a054fddb484fae2a14b005d2d05f7c0337957417e34d10bfe";

    #[test]
    fn signing_matches_stripes_library() {
        assert_eq!(keys(&Signature, "whsec_new").sign(b"{}", SIGNED_AT), [(HEADER, SIGNED.to_owned())]);
    }

    #[test]
    fn one_good_v1_among_any_others_is_enough() {
        let checked = |header: &str| verify(&Signature, "whsec_old, whsec_new", &[(HEADER, header)]);
        for between in [",", ", ", ",v0=00,", ",v1=zz,future=1,", &format!("{},", ",v1=00".repeat(40))] {
            assert_eq!(checked(&SIGNED.replace(',', between)), Ok(()), "{between}");
        }
        for (header, cause) in [
            (String::new(), "missing"),
            (SIGNED.replace("v1", "v0"), "no v1="),
            (SIGNED.replace("t=", "time="), "no t="),
            (SIGNED.replace("1800000000", "1800000000000"), "no t="),
            (SIGNED.replace("1800000000", "1799999699"), "tolerance"),
            (SIGNED.replace("1800000000", "1800000001"), "no signature matches"),
            (format!("t=1800000001,{SIGNED}"), "no signature matches"),
            (SIGNED[..SIGNED.len() - 2].to_owned(), "no signature matches"),
        ] {
            assert!(checked(&header).unwrap_err().contains(cause), "{header}");
        }
    }
}
