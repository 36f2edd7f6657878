//! Stored events as JSON Lines.

use std::io::Write;

use super::{Export, FileKind, file_name};
use crate::digital_river::export_line;
use crate::error::Result;
use crate::input::{Day, request};
use crate::report::events::{Events, body_of};
use crate::report::{Listing, View};

const JSON_LINES: FileKind = FileKind { extension: "jsonl", media_type: "application/x-ndjson" };

request! {
    /// Gives the stored events as JSON Lines that `replay` reads, without their secrets.
    #[derive(Default)]
    ExportEvents {
        /// The first day of receipt.
        #[arg(long)]
        from: Option<Day>,
        #[arg(long)]
        to: Option<Day>,
    }
}

impl Export for ExportEvents {
    const KINDS: &'static [FileKind] = &[JSON_LINES];

    fn file(&self) -> (String, FileKind) {
        (file_name("events", self.from, self.to), JSON_LINES)
    }

    fn write(&self, view: &mut View<'_>, out: &mut dyn Write) -> Result<Option<String>> {
        let mut erased = 0_u64;
        Events { from: self.from, to: self.to, ..Events::default() }.each_with(view, |view, events| {
            for event in events {
                match body_of(view.conn, event.number)? {
                    Some(body) => writeln!(out, "{}", export_line(&body, event.received_at))?,
                    None => erased += 1,
                }
            }
            Ok(())
        })?;
        Ok((erased > 0).then(|| format!("events left out because their bodies were erased: {erased}")))
    }
}
