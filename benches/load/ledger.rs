//! A ledger to measure, driven through the binary.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::TempDir;

use crate::client::{CALLOUT_AUTH, Measured};
use crate::orders::{LINES, line_id};
use crate::providers::Provider;

pub fn postgres_server() -> Option<String> {
    std::env::var("RIVERLEDGER_TEST_POSTGRES").ok()
}

/// Through `psql`, which `.ci/with-postgres` has.
fn psql(url: &str, sql: &str) -> String {
    let output = Command::new("psql").args([url, "--no-psqlrc", "-Atc", sql]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

pub const THIS_BINARY: &str = env!("CARGO_BIN_EXE_riverledger");

pub struct Ledger {
    binary: String,
    folder: TempDir,
    pub url: String,
}

impl Ledger {
    /// Under `target`, because the temporary folder may be in memory, where commits cost nothing.
    pub fn of(binary: &str) -> Self {
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let url = postgres_server().map_or(folder.path().join("ledger.db").display().to_string(), |server| {
            // A checkpoint now keeps the last run's writes out of this one.
            for sql in ["DROP DATABASE IF EXISTS bench WITH (FORCE)", "CREATE DATABASE bench", "CHECKPOINT"] {
                psql(&format!("{server}/postgres"), sql);
            }
            format!("{server}/bench")
        });
        Self { binary: binary.to_owned(), folder, url }
    }

    pub fn with_lines() -> Self {
        Self::of(THIS_BINARY).import_lines()
    }

    /// Every other line's grant has an expiry.
    pub fn import_lines(self) -> Self {
        let row = |line: u64| {
            format!("{},{line},USD,90000000,2024-01-01,{}\n", line_id(line), ["2099-12-31", ""][line as usize % 2])
        };
        let rows: String = (0..LINES).map(row).collect();
        std::fs::write(
            self.path("lines.csv"),
            format!("upstream_id,customer_id,currency,amount,issued,expires\n{rows}"),
        )
        .unwrap();
        self.time(&["import", "lines.csv"], |_| {});
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(&self.binary);
        command.args(args).current_dir(self.folder.path()).env("RIVERLEDGER_DATABASE_URL", &self.url);
        command
    }

    /// Runs a command, with `feed` writing its input, and says how long it took and its peak memory.
    pub fn time(&self, args: &[&str], feed: impl FnOnce(&mut dyn Write) + Send) -> String {
        let (started, errors) = (Instant::now(), std::fs::File::create(self.path("errors")).unwrap());
        let mut child = self.command(args).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(errors).spawn().unwrap();
        let (stdin, mut peak) = (child.stdin.take().unwrap(), 0);
        std::thread::scope(|scope| {
            scope.spawn(move || feed(&mut BufWriter::with_capacity(1 << 16, stdin)));
            while child.try_wait().unwrap().is_none() {
                peak = peak_megabytes(&child).max(peak);
                std::thread::sleep(Duration::from_millis(5));
            }
        });
        assert!(child.wait().unwrap().success(), "{args:?}: {}", std::fs::read_to_string(self.path("errors")).unwrap());
        format!("{:.2} s, peak {peak} MB", started.elapsed().as_secs_f64())
    }

    pub fn serve(&self) -> Server {
        let mut command = self.command(&["serve", "--listen", "127.0.0.1:0"]);
        Server::start(
            command.envs(Provider::ALL.map(Provider::setting)).env("RIVERLEDGER_CALLOUT_BASIC_AUTH", CALLOUT_AUTH),
        )
    }

    /// Cents, for each line that the load spends from.
    pub fn balances(&self) -> BTreeMap<String, i64> {
        let listed: Vec<Value> =
            serde_json::from_slice(&self.command(&["balances", "--format", "json"]).output().unwrap().stdout).unwrap();
        let pair = |row: &Value| {
            (
                row["upstreamId"].as_str().unwrap().to_owned(),
                row["balance"].as_str().unwrap().replace('.', "").parse().unwrap(),
            )
        };
        listed.iter().map(pair).filter(|(id, _)| id.starts_with("SC-")).collect()
    }

    pub fn expect_spent(&self, mut balances: BTreeMap<String, i64>, measured: &Measured) {
        measured.spent.iter().for_each(|(line, cents)| *balances.get_mut(line).unwrap() -= cents);
        assert!(self.balances() == balances, "the balances are not what the acknowledged events leave");
    }

    /// Without the write-ahead log, which is bounded. On SQLite, any command that ran alone has emptied it.
    pub fn bytes(&self) -> u64 {
        match postgres_server() {
            Some(_) => psql(&self.url, "SELECT pg_database_size(current_database())").parse().unwrap(),
            None => std::fs::metadata(&self.url).unwrap().len(),
        }
    }
}

pub struct Server {
    child: Child,
    pub address: String,
}

impl Server {
    /// The first line of its log must end with its address.
    pub fn start(command: &mut Command) -> Self {
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
        let first = log.next().unwrap();
        std::thread::spawn(move || log.take(20).for_each(|line| eprintln!("{line}")));
        Self { child, address: first.rsplit_once("address=").expect(&first).1.to_owned() }
    }

    pub fn peak_megabytes(&self) -> u64 {
        peak_megabytes(&self.child)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).unwrap();
    }
}

/// The peak resident set, or 0 where Linux's /proc is missing.
fn peak_megabytes(child: &Child) -> u64 {
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse().ok());
    kilobytes.map_or(0, |kilobytes: u64| kilobytes.div_ceil(1024))
}
