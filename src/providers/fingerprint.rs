//! What makes two deliveries the same event.
//!
//! Fingerprints are stored, so the canonical form here must never change.

use sha2::{Digest, Sha256};

use super::export::RECEIVED_AT;
use super::json::{Json, Kind};
use super::secrets::{is_camel_secret, is_secret, without_secret_parameters};

const LENGTH: usize = 16;

/// The first byte of a form keeps the kinds of fingerprint apart.
fn digest(tag: u8, form: &[u8]) -> Vec<u8> {
    Sha256::new().chain_update([tag]).chain_update(form).finalize()[..LENGTH].to_vec()
}

pub fn of_bytes(body: &[u8]) -> Vec<u8> {
    digest(b'B', body)
}

/// Which secrets a fingerprint leaves out, so that an exported event is a repeat of its original.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Without {
    /// As in the first fingerprints that were stored.
    CamelSecrets,
    AllSecrets,
}

/// `parts` are what tells the event from others. The last is its content.
pub fn of_event(envelope: Json, parts: &[Option<Json>], without: Without, is_other_mode: bool) -> Vec<u8> {
    let mut form = Vec::with_capacity(envelope.raw().len());
    if parts.last().is_some_and(Option::is_some) {
        for part in parts {
            match part {
                Some(part) => write(*part, without, &mut form),
                None => form.push(b'-'),
            }
        }
    } else if envelope.kind() == Kind::Object {
        // With no content to tell them apart, different bodies would be dropped as repeats of the first.
        write_object(envelope, Some(RECEIVED_AT), without, &mut form);
    } else {
        write(envelope, without, &mut form);
    }
    digest(if is_other_mode { b'O' } else { b'E' }, &form)
}

fn write(value: Json, without: Without, form: &mut Vec<u8>) {
    match value.kind() {
        Kind::Null | Kind::Bool => form.extend_from_slice(value.raw().as_bytes()),
        Kind::Number => write_number(value.raw(), form),
        Kind::String if without == Without::AllSecrets => {
            write_string(&without_secret_parameters(&value.string().unwrap_or_default()), form);
        }
        Kind::String => write_string(&value.string().unwrap_or_default(), form),
        Kind::Object => write_object(value, None, without, form),
        Kind::Array => {
            form.push(b'[');
            value.items().for_each(|item| write(item, without, form));
            form.push(b']');
        }
    }
}

fn write_object(object: Json, skipped: Option<&str>, without: Without, form: &mut Vec<u8>) {
    let is_left_out = |name: &str| if without == Without::AllSecrets { is_secret(name) } else { is_camel_secret(name) };
    let mut fields = Vec::with_capacity(16);
    fields.extend(object.fields().filter(|(name, _)| !is_left_out(name) && Some(name.as_ref()) != skipped));
    // Any fixed order will do, and lengths compare faster than text.
    fields.sort_by(|(a, _), (b, _)| a.len().cmp(&b.len()).then_with(|| a.cmp(b)));
    form.push(b'{');
    for (name, value) in fields {
        write_string(&name, form);
        write(value, without, form);
    }
    form.push(b'}');
}

#[inline(always)]
fn write_string(text: &str, form: &mut Vec<u8>) {
    form.push(b'"');
    form.extend_from_slice(text.as_bytes());
    // No UTF-8 text has this byte.
    form.push(0xff);
}

/// The significant digits and the place of the point, however many digits there are.
fn write_number(text: &str, form: &mut Vec<u8>) {
    form.push(b'#');
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = mantissa.trim_start_matches('-');
    let significant = unsigned.trim_matches(['0', '.']);
    match exponent.parse::<i32>() {
        _ if significant.is_empty() => {}
        Ok(exponent) => {
            let first = unsigned.len() - unsigned.trim_start_matches(['0', '.']).len();
            let point = unsigned.bytes().position(|byte| byte == b'.').unwrap_or(unsigned.len());
            let place = point as i64 - first as i64 + i64::from(first > point) + i64::from(exponent);
            form.push(if mantissa.starts_with('-') { b'-' } else { b'+' });
            form.extend(place.to_be_bytes());
            form.extend(significant.bytes().filter(|byte| *byte != b'.'));
        }
        Err(_) => form.extend(b"?".iter().chain(text.as_bytes())),
    }
    form.push(b';');
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::providers::testing::evidence;

    /// The bodies of a group are one event, and no two groups are.
    fn assert_groups(groups: &[&[&str]], body: impl Fn(&str) -> String) {
        let mut seen = BTreeSet::new();
        for group in groups {
            let prints: BTreeSet<_> = group.iter().map(|text| evidence(body(text)).fingerprint).collect();
            assert_eq!(prints.len(), 1, "{group:?} differ");
            assert!(seen.insert(prints), "{group:?} repeats an earlier group");
        }
    }

    #[test]
    fn spelling_does_not_matter_and_content_does() {
        let groups: &[&[&str]] = &[
            &["75", "75.0", "7.5e1", "7500E-2", "0.075e+3"],
            &["0", "-0", "0.00", "0e99999999999"],
            &["0.05", "5e-2", "0.50e-1"],
            &["100.5", "1005e-1"],
            &["750", "75e1"],
            &["7.5"],
            &["-75"],
            &["1e99999999999"],
            &[r#""75""#],
            &[r#""é/""#, r#""\u00e9\/""#],
            &[r#"["a","b"]"#, "[ \"a\",\n\"b\" ]"],
            &[r#"["b","a"]"#],
            &[r#"["a\"b"]"#],
            &[r#"{"a":1,"b":2}"#, r#"{"\u0062":2,"a":1}"#, r#"{"a":1,"b":2,"sourceCLIENTSecret":"x"}"#],
            &[r#"{"a":2,"b":1}"#],
        ];
        assert_groups(groups, |value| format!(r#"{{"type":"sku.created","data":{{"object":{{"x":{value}}}}}}}"#));
    }

    #[test]
    fn the_id_the_type_the_object_and_the_mode_decide() {
        let groups: &[&[&str]] = &[
            &[
                r#"{"id":"1","type":"a","data":{"object":{}}}"#,
                "\u{feff}{\"data\":{\"object\":{}},\"type\":\"a\",\"id\":\"1\",\"liveMode\":true,\"webhookIds\":[]}",
            ],
            &[r#"{"id":"1","type":"a","data":{"object":{}},"liveMode":false}"#],
            &[r#"{"id":"2","type":"a","data":{"object":{}}}"#],
            &[r#"{"id":"1","type":"b","data":{"object":{}}}"#],
            &[r#"{"type":"a","data":{"object":{}}}"#, r#"{"id":null,"type":"a","data":{"object":{}}}"#],
            &[r#"{"hello":1}"#, r#"{"hello":1,"riverledgerReceivedAt":"2026-01-01T00:00:00Z"}"#],
            &[r#"{"hello":2}"#],
            &["[1]"],
            &["{"],
            &["{ "],
        ];
        assert_groups(groups, str::to_owned);
    }

    #[test]
    fn stored_fingerprints_stay_valid() {
        let body = r#"{"id":"1","type":"a","data":{"object":{"bb":[true,null],"c":-7.50}}}"#;
        assert_eq!(hex::encode(evidence(body).fingerprint), "efadb7b84399edcb8a2a13d95108e3ad");
    }
}
