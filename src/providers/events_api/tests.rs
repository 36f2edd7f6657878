use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::mpsc::{Receiver, channel};

use super::*;
use crate::providers::digital_river::EVENTS_API;

const KEY: &str = "sk_hush";
/// The server takes the request and never answers.
const SILENCE: &str = "";

fn reply(status: &str, body: &str) -> String {
    format!("HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len())
}

fn page(has_more: bool, ids: &[&str]) -> String {
    let events: Vec<String> = ids.iter().map(|id| event(id)).collect();
    reply("200 OK", &format!(r#"{{"hasMore":{has_more},"data":[{}]}}"#, events.join(",")))
}

fn event(id: &str) -> String {
    format!(r#"{{"id": "{id}", "amount": 1.50}}"#)
}

/// A client of a loopback server that gives these replies in turn, and the requests that it gets.
fn serving(replies: Vec<String>) -> (Client, Receiver<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let client =
        Client::new(&EVENTS_API, &format!("http://{}/v/", listener.local_addr().unwrap()), KEY.into()).unwrap();
    let (seen, requests) = channel();
    std::thread::spawn(move || {
        let mut unanswered = Vec::new();
        for reply in replies {
            let (mut stream, _) = listener.accept().unwrap();
            let head = BufReader::new(&stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty());
            seen.send(head.collect::<Vec<_>>().join("\n")).unwrap();
            stream.write_all(reply.as_bytes()).unwrap();
            unanswered.extend((reply == SILENCE).then_some(stream));
        }
    });
    (Client { first_wait: Duration::from_millis(1), ..client }, requests)
}

fn all(client: &Client) -> Vec<Result<Vec<String>, ApiError>> {
    let texts = |events: Vec<Vec<u8>>| events.into_iter().map(|event| String::from_utf8(event).unwrap()).collect();
    client.pages(Time(0), Some(Time(1_000_000))).map(|page| page.map(texts)).collect()
}

#[test]
fn pages_follow_the_cursor_and_keep_each_events_text() {
    let (client, requests) = serving(vec![page(true, &["c", "b&"]), page(false, &["a"])]);
    assert_eq!(all(&client), [Ok(vec![event("c"), event("b&")]), Ok(vec![event("a")])]);
    let query = "limit=100&createdTime%5Bgte%5D=1970-01-01T00%3A00%3A00Z&createdTime%5Blt%5D=1970-01-01T00%3A00%3A01Z";
    for cursor in ["", "&startingAfter=b%26"] {
        let request = requests.recv().unwrap();
        assert!(request.starts_with(&format!("GET /v/events?{query}{cursor} ")), "{request}");
        assert!(request.contains("Bearer sk_hush"), "{request}");
    }
}

#[test]
fn an_empty_page_is_the_end_even_if_it_promises_more() {
    let (client, _requests) = serving(vec![page(true, &["a"]), page(true, &[])]);
    assert_eq!(all(&client), [Ok(vec![event("a")])]);
}

#[test]
fn a_cursor_that_does_not_advance_is_an_error_after_the_events() {
    for ends in [&["a", "a"][..], &["a", "b", "a"], &[""]] {
        let (client, _requests) = serving(ends.iter().map(|id| page(true, &[id])).collect());
        let pages = all(&client);
        assert!(matches!(pages[ends.len()..], [Err(ApiError::Stuck(_))]), "{pages:?}");
    }
}

#[test]
fn passing_failures_are_retried() {
    let cut_short = page(false, &["a"]).replace("]}", "");
    let limited = reply("429 Too Many Requests\r\nRetry-After: 0", "");
    let (client, _requests) =
        serving(vec![limited, reply("503 Busy", ""), SILENCE.into(), cut_short, page(false, &["a"])]);
    assert_eq!(all(&client.with_timeout(Duration::from_secs(1))), [Ok(vec![event("a")])]);
}

#[test]
fn retries_are_bounded() {
    let (client, requests) = serving(vec![reply("500 Oops", ""); 6]);
    assert_eq!(all(&client), [Err(ApiError::Unavailable("HTTP 500".into()))]);
    assert_eq!(requests.try_iter().count(), 6);
}

#[test]
fn the_wait_doubles_unless_retry_after_sets_it_and_is_never_cut() {
    let (client, _requests) = serving(vec![reply("429 Too Many Requests\r\nRetry-After: 120", "")]);
    let Ok(Attempt::Again { retry_after, .. }) = client.attempt(&client.events) else { panic!("not retried") };
    assert_eq!(client.wait(1, retry_after), Ok(Duration::from_secs(120)));
    assert_eq!(client.wait(1, Some(Duration::MAX)), Err(ApiError::Throttled(Duration::MAX)));
    assert_eq!(parse_retry_after("Wed, 21 Oct 2015 07:28:00 GMT"), Some(Duration::ZERO));
    assert!(parse_retry_after("Fri, 01 Jan 2100 00:00:00 GMT") > Some(LONGEST_WAIT));
    assert_eq!([1, 2, 3].map(|attempts| client.wait(attempts, None).unwrap().as_millis()), [1, 2, 4]);
}

#[test]
fn a_refusal_is_final_and_never_shows_the_key() {
    let echo = r#"{"errors":[{"message":"sk_hush is wrong"}]}"#;
    for (reply, wanted) in [
        (reply("401 Unauthorized", echo), "refused the API key (HTTP 401)"),
        (reply("400 Bad Request", echo), "HTTP 400: [the key] is wrong"),
        (reply("302 Found\r\nLocation: /elsewhere", ""), "not followed"),
        (reply("200 OK", "<html>"), "cannot be read"),
        (reply("200 OK", r#"{"hasMore":"sk_hush"}"#), "cannot be read"),
    ] {
        let (client, _requests) = serving(vec![reply]);
        let [Err(error)] = &all(&client)[..] else { panic!("{wanted}") };
        assert!(error.to_string().contains(wanted) && !error.to_string().contains(KEY), "{error}");
    }
}

#[test]
fn https_begins_a_tls_handshake() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let client = Client::new(&EVENTS_API, &format!("https://{}", listener.local_addr().unwrap()), KEY.into()).unwrap();
    let server = std::thread::spawn(move || BufReader::new(listener.accept().unwrap().0).fill_buf().unwrap()[0]);
    assert!(client.attempt(&client.events).is_err());
    assert_eq!(server.join().unwrap(), 0x16);
}

/// Making a client connects to nothing.
#[test]
fn the_address_and_the_key_are_checked_first() {
    for url in ["http://api.invalid", "http://localhost.invalid", "ftp://localhost", "localhost"] {
        assert!(matches!(Client::new(&EVENTS_API, url, KEY.into()), Err(ApiError::BadUrl(_))), "{url}");
    }
    for url in ["https://api.invalid", "http://localhost", "http://[::1]"] {
        assert!(Client::new(&EVENTS_API, url, KEY.into()).is_ok(), "{url}");
    }
    for key in ["", "two\nlines"] {
        assert_eq!(Client::new(&EVENTS_API, "https://api.invalid", key.into()).err(), Some(ApiError::MalformedKey));
    }
}
