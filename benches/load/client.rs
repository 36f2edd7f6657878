//! The load: 64 connections that each send the next event as soon as the last is answered.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use base64::Engine;
use futures_util::future::{join, join_all};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

use crate::orders::{line_id, scramble};
use crate::providers::Provider;

const CONNECTIONS: usize = 64;
const MOST_EVENTS: u64 = 1_000_000;
const CALLOUT_EVERY: Duration = Duration::from_millis(10);
pub const CALLOUT_AUTH: &str = "checkout:benchmark";

#[derive(Clone, Copy)]
pub struct Load {
    pub provider: Provider,
    pub lines: u64,
    /// The number of the first event.
    pub first: u64,
    pub time: Duration,
}

#[derive(Default)]
pub struct Measured {
    elapsed: Duration,
    bytes: usize,
    webhooks: Vec<Duration>,
    callouts: Vec<Duration>,
    refused: u64,
    /// Cents, by line.
    pub spent: BTreeMap<String, i64>,
}

impl Measured {
    pub fn events(&self) -> u64 {
        self.webhooks.len() as u64
    }

    pub fn rate(&self) -> f64 {
        self.events() as f64 / self.elapsed.as_secs_f64()
    }
}

impl fmt::Display for Measured {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:.0} events/s ({} of {} bytes), {} refusals",
            self.rate(),
            self.events(),
            self.bytes,
            self.refused
        )?;
        for (name, sorted) in
            [("webhook", &self.webhooks), ("callout", &self.callouts)].iter().filter(|(_, all)| !all.is_empty())
        {
            let [p50, p99, most] =
                [50, 99, 100].map(|percent| sorted[(sorted.len() - 1) * percent / 100].as_secs_f64() * 1e3);
            write!(f, "; {name} p50 {p50:.1} p99 {p99:.1} max {most:.0} ms")?;
        }
        Ok(())
    }
}

struct Link(BufReader<TcpStream>);

impl Link {
    async fn to(address: &str) -> Self {
        let stream = TcpStream::connect(address).await.unwrap();
        stream.set_nodelay(true).unwrap();
        Self(BufReader::new(stream))
    }

    /// Gives the status.
    async fn post(&mut self, path: &str, header: &str, body: &str) -> u16 {
        let request =
            format!("POST {path} HTTP/1.1\r\nHost: bench\r\n{header}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        self.0.write_all(request.as_bytes()).await.unwrap();
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            assert!(self.0.read_line(&mut head).await.unwrap() > 0, "the server closed the connection");
        }
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")).unwrap();
        self.0.read_exact(&mut vec![0; length.parse().unwrap()]).await.unwrap();
        head[9..12].parse().unwrap()
    }
}

/// Runs until the load's time or count is reached, or `done` is set. One more connection sends callouts.
pub fn run(address: &str, load: Load, done: &AtomicBool) -> Measured {
    let (started, next, measured) = (Instant::now(), Cell::new(0), RefCell::new(Measured::default()));
    let goes_on = || started.elapsed() < load.time && next.get() < MOST_EVENTS && !done.load(Ordering::Relaxed);
    let deliver = async |_| {
        let mut link = Link::to(address).await;
        while goes_on() {
            let now = jiff::Timestamp::now();
            let order = load.provider.order(load.first + next.replace(next.get() + 1), load.lines, now);
            let header = load.provider.signature(now.as_second(), order.json.as_bytes());
            // Like Digital River, it sends again until acknowledged. All of that counts as its latency.
            let sent = Instant::now();
            while link.post(load.provider.path(), &header, &order.json).await != 200 {
                assert!(sent.elapsed().as_secs() < 60, "an event is refused again and again");
                measured.borrow_mut().refused += 1;
            }
            let mut measured = measured.borrow_mut();
            measured.webhooks.push(sent.elapsed());
            measured.bytes = order.json.len();
            *measured.spent.entry(line_id(order.line)).or_default() += order.cents;
        }
    };
    let call_out = async {
        let mut link = Link::to(address).await;
        let header = format!("Authorization: Basic {}", base64::engine::general_purpose::STANDARD.encode(CALLOUT_AUTH));
        while goes_on() {
            let (session, sent) = (next.get(), Instant::now());
            let body = format!(
                r#"{{"upstreamId":"{}","amount":5,"sessionId":"{}"}}"#,
                line_id(scramble(session) % load.lines),
                session % 50
            );
            match link.post("/checkouts/store-credits", &header, &body).await {
                200 => measured.borrow_mut().callouts.push(sent.elapsed()),
                _ => measured.borrow_mut().refused += 1,
            }
            tokio::time::sleep(CALLOUT_EVERY).await;
        }
    };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(join(join_all((0..CONNECTIONS).map(deliver)), call_out));
    let mut measured = Measured { elapsed: started.elapsed(), ..measured.into_inner() };
    measured.webhooks.sort();
    measured.callouts.sort();
    measured
}
