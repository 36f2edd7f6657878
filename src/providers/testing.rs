//! What this folder's tests share.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::export::{export_line, imported, redact};
use super::signature::{Keys, Scheme};
use crate::ledger::{Evidence, Mode, OrderFacts, Reading, Time};

pub const ORDER: &str = r#"{"id":"ev-1","type":"order.accepted","liveMode":true,"createdTime":"2026-05-03T00:00:00Z",
"data":{"object":{"id":"501","createdTime":"2026-05-02T00:00:00Z","currency":"EUR","state":"accepted",
"checkoutSessionId":"cs-1","customerId":88,"email":"ines@example.org","totalAmount":40.0,"locale":"pt_PT",
"billTo":{"name":"Inês Prado"},"items":[{"productDetails":{"name":"Tide table"}},{"skuId":"chart-2"}],
"stateTransitions":{"cancelled":"2026-05-04T00:00:00Z","blocked":"2026-05-05T00:00:00Z"},"payment":{
"sources":[{"id":"gift","type":"customerCredit","amount":12.5,"upstreamId":"0042","clientSecret":"hush"},
{"id":"bank","type":"wireTransfer","amount":27.5,"wireTransfer":{"referenceId":"R-9"}}],
"charges":[{"id":"ch-gift","sourceId":"gift","state":"capturable"},{"id":"ch-bank","sourceId":"bank"}]}}}}"#;

pub fn received() -> Time {
    "2026-06-01T00:00:00Z".parse().unwrap()
}

pub fn evidence(body: impl AsRef<[u8]>) -> Evidence {
    super::read_any(body.as_ref(), Mode::Live, received())
}

/// Why the body is unreadable.
#[track_caller]
pub fn problem(body: &str) -> String {
    match evidence(body).reading {
        Reading::Unreadable(problem) => problem.to_string(),
        other => panic!("{body} was read as {other:?}"),
    }
}

/// The facts of one order's events, which must be the same from every starting point, in both directions.
#[track_caller]
pub fn merged(bodies: &[String]) -> OrderFacts {
    let told = |body: &String| match evidence(body).reading {
        Reading::Order { order_id, facts, .. } => Some((order_id, *facts)),
        Reading::Irrelevant => None,
        other => panic!("{body} was read as {other:?}"),
    };
    let (ids, mut all): (std::collections::BTreeSet<_>, Vec<_>) = bodies.iter().filter_map(told).unzip();
    assert!(ids.len() <= 1, "{ids:?}");
    let sum = |all: &[OrderFacts]| {
        let mut sum = OrderFacts::default();
        all.iter().for_each(|facts| sum.merge(facts.clone()));
        sum
    };
    let first = sum(&all);
    for turn in 0..2 * all.len() {
        if turn == all.len() {
            all.reverse()
        } else {
            all.rotate_left(1)
        }
        assert_eq!(sum(&all), first);
    }
    first
}

/// Whatever a body holds, what is read of it can be stored, and its export reads the same and has no secret.
pub fn assert_survives(body: &[u8]) {
    let first = evidence(body);
    assert!(![&first.event_id, &first.event_type].into_iter().flatten().any(|text| text.contains('\0')));
    let (back, time) = imported(export_line(body, received()).into_bytes());
    assert_eq!(time, Some(received()));
    match &first.reading {
        Reading::Order { facts, .. } => {
            let stored = serde_json::to_string(facts).unwrap();
            assert!(!stored.replace("\\\\", "").contains("\\u0000"));
            assert_eq!(&serde_json::from_str::<OrderFacts>(&stored).unwrap(), &**facts);
            assert_eq!(format!("{:?}", evidence(back)), format!("{first:?}"));
        }
        Reading::Unreadable(problem) => assert!(!problem.to_string().contains('\0')),
        Reading::Irrelevant | Reading::Ignored(_) | Reading::OtherMode(_) => {}
    }
    let text = String::from_utf8_lossy(body);
    if text.contains(r#""clientSecret":"hush""#) || text.contains(r#""client_secret":"hush""#) {
        assert!(!redact(body).contains("hush"));
    }
}

/// The text with a few stretches replaced by stray bytes or by pieces of JSON.
pub fn mutations(text: &str) -> impl Strategy<Value = Vec<u8>> + use<> {
    const PIECES: &[&str] = &[
        "", "\"", "\\", ",", ":", "{", "}", "[", "]", "-", ".", "0", "9", " ", "e99", "null", "\\u0000", "\\ud800", "é",
    ];
    let piece = prop_oneof![4 => select(PIECES).prop_map(Vec::from), 1 => any::<u8>().prop_map(|byte| vec![byte])];
    let original = text.as_bytes().to_vec();
    prop::collection::vec((any::<Index>(), 0..3_usize, piece), 1..4).prop_map(move |edits| {
        let mut bytes = original.clone();
        for (place, length, piece) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + length), piece);
        }
        bytes
    })
}

/// Checks these headers and the body `{}` at 1,800,000,000 seconds, with a tolerance of five minutes.
pub fn verify(scheme: &'static dyn Scheme, secrets: &str, headers: &[(&str, &str)]) -> Result<(), String> {
    let find = |name: &str| headers.iter().find(|(given, _)| *given == name).map(|(_, value)| *value);
    keys(scheme, secrets).verify(&find, b"{}", SIGNED_AT).map_err(|error| error.to_string())
}

pub const SIGNED_AT: Time = Time(1_800_000_000_000_000);

pub fn keys(scheme: &'static dyn Scheme, secrets: &str) -> Keys {
    Keys::new(scheme, &secrets.into(), std::time::Duration::from_secs(300)).unwrap().unwrap()
}
