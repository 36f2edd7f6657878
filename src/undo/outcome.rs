//! What an undo's steps did, added up. It is stored, because any process may run a step.

use serde::{Deserialize, Serialize};

use crate::app::Moved;
use crate::error::Result;
use crate::ledger::{Currency, Minor};
use crate::store::rows::UndoRow;
use crate::store::{compress, decompress};

const LINES_SHOWN: usize = 1000;
const WARNINGS_SHOWN: usize = 20;

/// Its JSON is a stored format.
#[derive(Default, Serialize, Deserialize)]
pub struct Outcome {
    pub lines_changed: u64,
    /// Each with its balance before and after.
    lines: Vec<(String, Currency, [Option<Minor>; 2])>,
    pub warnings: Vec<String>,
}

impl Outcome {
    pub fn of(undo: &UndoRow) -> Result<Self> {
        Ok(if undo.outcome.is_empty() { Self::default() } else { serde_json::from_slice(&decompress(&undo.outcome)?)? })
    }

    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        compress(&serde_json::to_vec(self)?)
    }

    pub fn add(&mut self, moved: Vec<Moved>, warnings: Vec<String>) {
        self.lines_changed += moved.len() as u64;
        for Moved { upstream_id: id, before, after, currency } in moved {
            if let Some(balance) = after.filter(|balance| balance.minor < 0 && before != after) {
                let short = currency.of(-balance.minor);
                self.warnings.push(format!("line {id:?} is overdrawn by {short}, which was spent meanwhile"));
            }
            self.lines.push((id, currency, [before, after].map(|balance| Some(balance?.minor))));
        }
        self.warnings.extend(warnings);
        self.warnings.truncate(WARNINGS_SHOWN);
        self.lines.truncate(LINES_SHOWN);
    }

    pub fn lines(&self) -> Vec<Moved> {
        let moved = |(upstream_id, currency, balances): (String, Currency, [Option<Minor>; 2])| {
            let [before, after] = balances.map(|minor| Some(currency.of(minor?)));
            Moved { upstream_id, before, after, currency }
        };
        self.lines.iter().cloned().map(moved).collect()
    }
}
