use crate::support::Ledger;
use crate::support::events::{delayed, order, spend};

#[test]
fn metrics_have_every_series_that_the_alerts_use_and_no_personal_data() {
    let ledger = Ledger::with(&["line-x,customer-x,USD,10,2026-01-01"]);
    let (server, token) = (ledger.serve(), ledger.token("staff-x", "view"));
    let spent = order("order-x").with("customerId", "customer-x").credit("line-x", "1").created();
    for event in
        [&spent, &spent, &spend("other-x", "unknown-x", "1"), &delayed("reminder", "late-x", "2099-01-01T00:00:00Z")]
    {
        server.deliver(event).ok();
    }
    server.try_deliver(b"junk-x").unwrap().refused(400, "");
    server.call("POST", "/webhooks/digital-river", &[], b"{}").refused(401, "");
    assert_eq!(
        [server.authorize("line-x", "1", "session-x"), server.authorize("no-x", "1", "s")],
        ["1.00", "declined"]
    );
    server.api(&token, "GET /api/v1/customers/customer-x", serde_json::Value::Null).ok();
    server.get("/path-x").refused(404, "");

    let metrics = server.get("/metrics").text();
    for series in [
        r#"requests_total{door="webhook",outcome="applied"} 3"#,
        r#"requests_total{door="webhook",outcome="duplicate"} 1"#,
        r#"requests_total{door="webhook",outcome="bad_request"} 1"#,
        r#"requests_total{door="webhook",outcome="unauthorized"} 1"#,
        // At 0 from the start, so that an alert sees the first one as an increase.
        r#"requests_total{door="webhook",outcome="service_unavailable"} 0"#,
        r#"requests_total{door="callout",outcome="approved"} 1"#,
        r#"requests_total{door="callout",outcome="declined"} 1"#,
        r#"requests_total{door="api",outcome="ok"} 1"#,
        r#"request_duration_seconds_count{door="webhook"} 6"#,
        r#"open_discrepancies{kind="unknown_line"} 1"#,
        r#"open_discrepancies{kind="unreadable_event"} 1"#,
        r#"open_discrepancies{kind="overdrawn"} 0"#,
        "commit_size_sum 7.0",
        "queue_depth 0",
        "database_up 1",
    ] {
        assert!(metrics.contains(&format!("\nriverledger_{series}\n")), "no {series} in {metrics}");
    }
    let names = regex_lite::Regex::new(r"riverledger_\w+").unwrap();
    let used: Vec<&str> =
        names.find_iter(include_str!("../../../deploy/alerts.yml")).map(|name| name.as_str()).collect();
    assert!(used.contains(&"riverledger_last_event_age_seconds"));
    for name in used {
        assert!(metrics.lines().any(|line| line.split(['{', ' ']).next() == Some(name)), "no {name} in {metrics}");
    }
    assert!(!["-x", "@", "Robin"].iter().any(|personal| metrics.contains(personal)), "{metrics}");
}
