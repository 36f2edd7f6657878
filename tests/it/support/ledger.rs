//! A ledger of a test's own, driven through the binary. It is verified when the test ends.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

use super::{FIXTURES, database, row, rows};

pub struct Ledger {
    folder: TempDir,
    pub url: String,
    /// Without the `RIVERLEDGER_` prefix.
    pub settings: BTreeMap<String, String>,
    /// Unset by tests that damage the books on purpose.
    pub should_hold: bool,
}

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Ledger {
    pub fn new() -> Self {
        Self::at(database::create)
    }

    /// `url` is given the test's folder.
    pub fn at(url: impl FnOnce(&Path) -> String) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { url: url(folder.path()), folder, settings: BTreeMap::new(), should_hold: true }
    }

    /// Rows of `upstream_id,customer_id,currency,amount[,issued[,expires]]`.
    pub fn with(credits: &[&str]) -> Self {
        let ledger = Self::new();
        ledger.import(credits);
        ledger
    }

    pub fn with_fixtures() -> Self {
        let ledger = Self::new();
        ledger.ok(&["replay", "--credits", &format!("{FIXTURES}/credits.csv"), &format!("{FIXTURES}/events")]);
        ledger
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.settings.insert(name.to_owned(), value.to_owned());
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes a file in the folder that commands run in, and gives its name back.
    pub fn file<'a>(&self, name: &'a str, content: impl AsRef<[u8]>) -> &'a str {
        std::fs::write(self.path(name), content).unwrap();
        name
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_riverledger"));
        command.args(args).current_dir(self.folder.path());
        for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("RIVERLEDGER_")) {
            command.env_remove(name);
        }
        command.env("RIVERLEDGER_DATABASE_URL", &self.url).env("USER", "tester");
        command.envs(self.settings.iter().map(|(name, value)| (format!("RIVERLEDGER_{name}"), value)));
        command
    }

    pub fn run_with_input(&self, args: &[&str], input: &[u8]) -> Run {
        let mut command = self.command(args);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // A command that fails early closes its input, and its status tells.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run { code: output.status.code().unwrap_or(-1), out, err }
    }

    pub fn run(&self, args: &[&str]) -> Run {
        self.run_with_input(args, b"")
    }

    /// Its standard output.
    #[track_caller]
    pub fn ok(&self, args: &[&str]) -> String {
        let run = self.run(args);
        assert_eq!(run.code, 0, "{args:?}: {}", run.err);
        run.out
    }

    /// It must exit 1, and say why.
    #[track_caller]
    pub fn refuses(&self, args: &[&str], why: &str) -> Run {
        let run = self.run(args);
        assert!(run.code == 1 && run.err.contains(why), "{args:?} should fail with {why:?}: {run:?}");
        run
    }

    #[track_caller]
    pub fn json(&self, args: &[&str]) -> Value {
        serde_json::from_str(&self.ok(&[args, &["--format", "json"]].concat())).unwrap()
    }

    #[track_caller]
    pub fn rows(&self, args: &[&str], fields: &str) -> Vec<String> {
        rows(&self.json(args), fields)
    }

    /// A table of credits, as `with` takes them.
    pub fn credits_file(&self, credits: &[&str]) -> &'static str {
        let padded = credits.iter().map(|row| format!("{row}{}\n", ",".repeat(5 - row.matches(',').count())));
        self.file(
            "credits.csv",
            format!("upstream_id,customer_id,currency,amount,issued,expires\n{}", padded.collect::<String>()),
        )
    }

    #[track_caller]
    pub fn import(&self, credits: &[&str]) -> Value {
        self.json(&["import", self.credits_file(credits)])
    }

    pub fn events_file(&self, events: &[Value]) -> &'static str {
        self.file("events.jsonl", events.iter().map(|event| format!("{event}\n")).collect::<String>())
    }

    #[track_caller]
    pub fn replay(&self, events: &[Value]) {
        self.ok(&["replay", self.events_file(events)]);
    }

    /// Such as `["A 88.60"]`.
    pub fn balances(&self) -> Vec<String> {
        self.rows(&["balances"], "upstreamId balance")
    }

    /// `opening issued redeemed returned expired adjusted closing` of the report's first currency.
    pub fn totals(&self, flags: &[&str]) -> String {
        let report = self.json(&[&["report"], flags].concat());
        row(&report["currencies"][0], "opening issued redeemed returned expired adjusted closing")
    }

    pub fn token(&self, name: &str, role: &str) -> String {
        self.ok(&["token", "create", name, "--role", role]).trim().to_owned()
    }
}

impl Drop for Ledger {
    fn drop(&mut self) {
        if self.should_hold && !std::thread::panicking() {
            let run = self.run(&["verify"]);
            assert!(run.code == 0 || run.err.contains("does not exist"), "verify: {}{}", run.out, run.err);
        }
    }
}
