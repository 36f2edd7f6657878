//! Stored events as JSON Lines.

use std::io::Write;

use super::event_log::{EventRow, Events, each_body};
use crate::app::{Export, Listing, View, file_name};
use crate::error::Result;
use crate::input::{Day, request};
use crate::providers::export_line;
use crate::render::FileKind;

const JSON_LINES: FileKind = FileKind { extension: "jsonl", media_type: "application/x-ndjson" };

request! {
    /// Gives the stored events as JSON Lines that `replay` reads, without their secrets.
    #[derive(Default)]
    ExportEvents {
        /// The first day of receipt.
        from: Option<Day>,
        to: Option<Day>,
    }
}

impl Export for ExportEvents {
    const KINDS: &'static [FileKind] = &[JSON_LINES];

    fn file(&self) -> (String, FileKind) {
        (file_name("events", self.from, self.to), JSON_LINES)
    }

    fn write(&self, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
        let mut erased = 0;
        Events { from: self.from, to: self.to, ..Events::default() }.each_with(view, |view, events| {
            erased += events.len();
            let write = |event: &EventRow, body: Vec<u8>| {
                erased -= 1;
                Ok(writeln!(out, "{}", export_line(&body, event.received_at))?)
            };
            each_body(view.conn, &events, |event| event.number, write)
        })?;
        Ok((erased > 0).then(|| format!("events left out because their bodies were erased: {erased}")))
    }
}
