//! The secrets that events carry: Digital River's `clientSecret`, Stripe's `client_secret`, and their like.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex_lite::Regex;

#[inline(always)]
fn ends_in(name: &str, end: &str) -> bool {
    let start = name.len().checked_sub(end.len());
    start.is_some_and(|start| name.as_bytes()[start..].eq_ignore_ascii_case(end.as_bytes()))
}

pub fn is_camel_secret(name: &str) -> bool {
    ends_in(name, "clientSecret")
}

pub fn is_secret(name: &str) -> bool {
    is_camel_secret(name) || ends_in(name, "client_secret")
}

/// Stripe also puts the secret in the addresses that it sends a shopper to.
pub fn without_secret_parameters(text: &str) -> Cow<'_, str> {
    if text.contains("client_secret=") { blank_secrets(text).into() } else { text.into() }
}

/// For text that is not JSON, or not known to be.
pub fn blank_secrets(text: &str) -> String {
    #[expect(clippy::expect_used, reason = "the pattern is a constant, and tested")]
    static SECRET: LazyLock<Regex> = LazyLock::new(|| {
        // The name, then a value in double quotes, or one in other quotes or none.
        let pattern = r#"(?i)(client_?Secret[\\"']*\s*[:=]?\s*)(?:(")(?:[^"\\\n]|\\.)*|(\\+"|')?[^"'\\,}\]\s&]*)"#;
        Regex::new(pattern).expect("a valid pattern")
    });
    // In UTF-16 a NUL stands between the letters, and would hide the name.
    SECRET.replace_all(&text.replace('\0', ""), "$1$2$3").into_owned()
}
