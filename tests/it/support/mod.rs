pub mod database;
pub mod dice;
pub mod events;
pub mod issuer;
mod ledger;
pub mod providers;
pub mod python;
mod server;
pub mod smtp;
pub mod staff;
pub mod webdriver;

pub use ledger::{Ledger, Run};
use serde_json::Value;
pub use server::{CALLOUT, Reply, SECRET, Server, basic, signature};

pub const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures");

/// Some fields of each row of a list, joined by spaces, for short assertions.
pub fn rows(list: &Value, fields: &str) -> Vec<String> {
    list.as_array().unwrap_or_else(|| panic!("not a list: {list}")).iter().map(|one| row(one, fields)).collect()
}

pub fn row(object: &Value, fields: &str) -> String {
    let text = |name: &str| match object.get(name).unwrap_or_else(|| panic!("no {name} in {object}")) {
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    fields.split(' ').map(text).collect::<Vec<_>>().join(" ")
}

/// Polls until the condition holds. The limit only keeps a failure from hanging.
pub fn eventually(what: &str, mut condition: impl FnMut() -> bool) {
    let started = std::time::Instant::now();
    while !condition() {
        assert!(started.elapsed().as_secs() < 90, "gave up waiting until {what}");
        std::thread::sleep(std::time::Duration::from_millis(25));
    }
}

/// For a released interface, which must not change unnoticed. `path` is from the repository's root.
pub fn assert_snapshot(path: &str, actual: &str) {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        std::fs::write(&path, actual).unwrap();
    }
    let saved = std::fs::read_to_string(path).unwrap();
    let difference = similar::TextDiff::from_lines(saved.as_str(), actual).unified_diff().to_string();
    assert!(saved == actual, "if this breaks no caller, run again with UPDATE_SNAPSHOTS=1:\n{difference}");
}
