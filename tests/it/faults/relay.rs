//! A loopback relay to PostgreSQL that breaks the link at a chosen moment.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// The server never sees the COMMIT.
    CutBeforeCommit,
    /// The server commits, and its answer is lost.
    CutAfterCommit,
    /// From the COMMIT on, the links stay open and carry nothing, as through a proxy that hangs.
    Silence,
}

#[derive(Default)]
struct State {
    armed: Option<Fault>,
    /// New links are refused.
    is_down: bool,
    /// Links from before the last fault carry nothing, even after the repair.
    faults: usize,
    sockets: Vec<TcpStream>,
}

pub struct Relay {
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl Relay {
    pub fn to(url: &str) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mut url = url::Url::parse(url).unwrap();
        let target = url.socket_addrs(|| Some(5432)).unwrap();
        url.set_ip_host([127, 0, 0, 1].into()).unwrap();
        url.set_port(Some(listener.local_addr().unwrap().port())).unwrap();
        url.set_query(Some("sslmode=disable"));
        let state = Arc::new(Mutex::new(State::default()));
        let shared = Arc::clone(&state);
        std::thread::spawn(move || {
            for client in listener.incoming().flatten().filter(|_| !shared.lock().unwrap().is_down) {
                Link::start(client, TcpStream::connect(&target[..]).unwrap(), &shared);
            }
        });
        Self { url: url.into(), state }
    }

    /// It strikes the next transaction that has `MARKED` in it.
    pub fn arm(&self, fault: Fault) {
        self.state.lock().unwrap().armed = Some(fault);
    }

    pub fn repair(&self) {
        let mut state = self.state.lock().unwrap();
        assert!(state.is_down, "the fault never struck");
        state.is_down = false;
    }
}

struct Link {
    state: Arc<Mutex<State>>,
    faults_before: usize,
    phase: Mutex<Phase>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Passing,
    /// The marked order is in this transaction.
    Marked,
    Committing,
}

/// The id of the order whose commit is struck.
pub const MARKED: &str = "the-marked-order";

impl Link {
    fn start(client: TcpStream, server: TcpStream, state: &Arc<Mutex<State>>) {
        let copy = |socket: &TcpStream| socket.try_clone().unwrap();
        let mut shared = state.lock().unwrap();
        shared.sockets.extend([copy(&client), copy(&server)]);
        let link =
            Arc::new(Self { state: Arc::clone(state), faults_before: shared.faults, phase: Phase::Passing.into() });
        for (from, to) in [(copy(&client), copy(&server)), (server, client)] {
            let link = Arc::clone(&link);
            std::thread::spawn(move || link.carry(from, to));
        }
    }

    fn carry(&self, mut from: TcpStream, mut to: TcpStream) {
        to.set_nodelay(true).unwrap();
        let mut buffer = vec![0; 1 << 16];
        while let Ok(length @ 1..) = from.read(&mut buffer) {
            if self.passes(&buffer[..length]) && to.write_all(&buffer[..length]).is_err() {
                break;
            }
        }
        if self.passes(b"") {
            // The other side may have closed first.
            to.shutdown(Shutdown::Both).ok();
        }
    }

    fn passes(&self, bytes: &[u8]) -> bool {
        let has = |text: &str| bytes.windows(text.len()).any(|window| window == text.as_bytes());
        let (mut state, mut phase) = (self.state.lock().unwrap(), self.phase.lock().unwrap());
        match (state.armed, *phase) {
            (Some(_), Phase::Passing) if has(MARKED) => *phase = Phase::Marked,
            (Some(Fault::CutAfterCommit), Phase::Marked) if has("COMMIT\0") => *phase = Phase::Committing,
            // The server's answer has the same word.
            (Some(fault), Phase::Marked | Phase::Committing) if has("COMMIT\0") => {
                (state.armed, state.is_down, state.faults) = (None, true, state.faults + 1);
                for socket in state.sockets.iter().filter(|_| fault != Fault::Silence) {
                    socket.shutdown(Shutdown::Both).ok();
                }
            }
            _ => {}
        }
        state.faults == self.faults_before
    }
}
