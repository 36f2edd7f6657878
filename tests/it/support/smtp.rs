//! Debian's aiosmtpd, run by `smtp.py`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

use super::Ledger;

pub struct MailServer {
    process: Child,
    folder: TempDir,
    pub url: String,
}

impl MailServer {
    /// Starts one, and turns the ledger's sending on.
    pub fn of(ledger: &mut Ledger) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut python = Command::new("/usr/bin/python3");
        python.args(["-W", "ignore", "-c", include_str!("smtp.py")]).current_dir(folder.path());
        let log = std::fs::File::create(folder.path().join("log")).unwrap();
        let mut process = python.stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let port = BufReader::new(process.stdout.take().unwrap()).lines().next();
        let url = format!("smtp://shop:p%40ss-of-mail@127.0.0.1:{}", port.expect("aiosmtpd did not start").unwrap());
        ledger.set("SMTP_URL", &url);
        ledger.set("MAIL_FROM", "Tea Shop <help@example.com>");
        Self { process, folder, url }
    }

    /// `down` or `strict`.
    pub fn switch(&self, name: &str, is_on: bool) {
        let path = self.folder.path().join(name);
        if is_on { std::fs::write(path, "") } else { std::fs::remove_file(path) }.unwrap();
    }

    /// Each message's headers in lower case, with `recipients` and `body`.
    pub fn inbox(&self) -> Value {
        let kept = std::fs::read_to_string(self.folder.path().join("inbox.jsonl")).unwrap_or_default();
        kept.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect()
    }
}

impl Drop for MailServer {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
    }
}
