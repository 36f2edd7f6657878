//! A running `serve` on a loopback port of its own.

use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};
use ureq::http::{HeaderMap, Request};

use super::events::number;
use super::{Ledger, eventually};

pub const SECRET: &str = "signing-secret-of-tests";
pub const CALLOUT: &str = "checkout:a:password";

pub struct Server {
    process: Child,
    /// Such as `127.0.0.1:40123`.
    pub address: String,
    log: PathBuf,
    agent: ureq::Agent,
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub bytes: Vec<u8>,
    /// Null if it is not JSON.
    pub json: Value,
}

impl Reply {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into_owned()
    }

    #[track_caller]
    pub fn ok(self) -> Value {
        assert_eq!(self.status, 200, "{}", self.text());
        self.json
    }

    /// It must be an error in the one shape, and say why.
    #[track_caller]
    pub fn refused(self, status: u16, why: &str) {
        let fault = &self.json["errors"][0];
        assert!(self.json["type"].is_string() && fault["code"].is_string(), "{} {}", self.status, self.text());
        let said =
            format!("{}: {}", fault["parameter"].as_str().unwrap_or_default(), fault["message"].as_str().unwrap());
        assert!(self.status == status && said.contains(why), "wanted {status} {why:?}, got {} {said:?}", self.status);
    }
}

/// Written apart from the product's own signing, from Digital River's description.
pub fn signature(secret: &str, seconds_ago: i64, body: &[u8]) -> String {
    let stamp = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs() as i64 - seconds_ago;
    let mac = Hmac::<sha2::Sha256>::new_from_slice(secret.as_bytes()).unwrap();
    let digest = mac.chain_update(format!("{stamp}.")).chain_update(body).finalize().into_bytes();
    format!("{stamp}, {}", STANDARD.encode(digest))
}

pub fn basic(credentials: &str) -> String {
    format!("Basic {}", STANDARD.encode(credentials))
}

impl Ledger {
    pub fn serve(&self) -> Server {
        self.serve_by(self.command(&["serve"]))
    }

    /// Starts a command that ends up serving, with the usual secrets unless the ledger's settings have others.
    pub fn serve_by(&self, mut command: Command) -> Server {
        static STARTED: AtomicUsize = AtomicUsize::new(0);
        let log = self.path(&format!("serve-{}.log", STARTED.fetch_add(1, Ordering::Relaxed)));
        for (name, usual) in [("LISTEN", "127.0.0.1:0"), ("WEBHOOK_SECRETS", SECRET), ("CALLOUT_BASIC_AUTH", CALLOUT)] {
            command.env(format!("RIVERLEDGER_{name}"), self.settings.get(name).map_or(usual, String::as_str));
        }
        let file = std::fs::File::create(&log).unwrap();
        let process = command.stdout(file.try_clone().unwrap()).stderr(file).spawn().unwrap();
        let config = ureq::Agent::config_builder().http_status_as_error(false).max_redirects(0).proxy(None);
        let agent = config.timeout_global(Some(Duration::from_secs(60))).max_idle_connections(0).build().new_agent();
        let mut server = Server { process, address: String::new(), log, agent };
        let address = regex_lite::Regex::new(r#"listening.*?(127\.0\.0\.1:\d+)[\s"]"#).unwrap();
        eventually("the server listens", || {
            assert!(server.process.try_wait().unwrap().is_none(), "serve ended: {}", server.log());
            server.address = address.captures(&server.log()).map_or(String::new(), |found| found[1].to_owned());
            !server.address.is_empty()
        });
        server
    }
}

impl Server {
    pub fn url(&self, path: &str) -> String {
        format!("http://{}{path}", self.address)
    }

    pub fn log(&self) -> String {
        String::from_utf8_lossy(&std::fs::read(&self.log).unwrap()).into_owned()
    }

    pub fn try_call(
        &self,
        method: &str,
        path: &str,
        headers: &[(&str, &str)],
        body: &[u8],
    ) -> Result<Reply, ureq::Error> {
        let request = Request::builder().method(method).uri(self.url(path));
        let request = headers.iter().fold(request, |request, (name, value)| request.header(*name, *value));
        let mut response = match method {
            "GET" | "DELETE" => self.agent.run(request.body(()).unwrap())?,
            _ => self.agent.run(request.body(body).unwrap())?,
        };
        let bytes = response.body_mut().read_to_vec()?;
        let json = serde_json::from_slice(&bytes).unwrap_or_default();
        Ok(Reply { status: response.status().as_u16(), headers: response.headers().clone(), bytes, json })
    }

    pub fn call(&self, method: &str, path: &str, headers: &[(&str, &str)], body: &[u8]) -> Reply {
        self.try_call(method, path, headers, body).unwrap()
    }

    pub fn get(&self, path: &str) -> Reply {
        self.call("GET", path, &[], b"")
    }

    /// `route` is such as `POST /api/v1/grants`. A null body is left out.
    pub fn api(&self, token: &str, route: &str, body: Value) -> Reply {
        let (method, path) = route.split_once(' ').unwrap();
        let body = if body.is_null() { String::new() } else { body.to_string() };
        self.call(method, path, &[("Authorization", &format!("Bearer {token}"))], body.as_bytes())
    }

    pub fn try_deliver(&self, body: &[u8]) -> Result<Reply, ureq::Error> {
        self.try_call(
            "POST",
            "/webhooks/digital-river",
            &[("DigitalRiver-Signature", &signature(SECRET, 0, body))],
            body,
        )
    }

    pub fn deliver(&self, event: &Value) -> Reply {
        self.try_deliver(event.to_string().as_bytes()).unwrap()
    }

    pub fn callout(&self, line: &str, amount: &str, session: &str) -> Reply {
        let asked = json!({ "upstreamId": line, "amount": number(amount), "sessionId": session }).to_string();
        self.call("POST", "/checkouts/store-credits", &[("Authorization", &basic(CALLOUT))], asked.as_bytes())
    }

    /// The approved amount, or `declined`.
    #[track_caller]
    pub fn authorize(&self, line: &str, amount: &str, session: &str) -> String {
        let reply = self.callout(line, amount, session).ok();
        assert_eq!((&reply["upstreamId"], reply["approval"] == true), (&json!(line), reply["amount"].is_number()));
        reply.get("amount").map_or("declined".to_owned(), Value::to_string)
    }

    pub fn remove(&self, line: &str) {
        let reply = self.call(
            "DELETE",
            &format!("/checkouts/store-credits/{line}"),
            &[("Authorization", &basic(CALLOUT))],
            b"",
        );
        assert_eq!((reply.status, reply.text()), (204, String::new()));
    }

    pub fn pid(&self) -> u32 {
        self.process.id()
    }

    /// Such as `TERM` or `KILL`.
    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -{name} {}", self.process.id())]).status().unwrap().success()
        );
    }

    pub fn wait(&mut self) -> ExitStatus {
        self.process.wait().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
        if std::thread::panicking() {
            eprintln!(
                "The server's log ended with:\n{}",
                self.log().lines().rev().take(15).collect::<Vec<_>>().join("\n")
            );
        }
    }
}
