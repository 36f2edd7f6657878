//! One value that stands for the whole journal up to an entry.

use std::fmt;
use std::str::FromStr;

use super::journal::hash_of;
use super::money::excerpt;
use super::string_enum::serde_as_text;

/// Written as the last entry's number and a hash, such as `17-9f86…`. The default is that of an empty journal.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Digest {
    pub last_entry: i64,
    hash: [u8; 32],
}

impl Digest {
    /// Takes in the journal's next entry. How it does so is a stored format.
    pub fn fold(&mut self, entry: i64, entry_hash: &[u8]) {
        let folded = hash_of([self.hash.as_slice(), entry_hash]);
        self.hash.copy_from_slice(&folded);
        self.last_entry = entry;
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.last_entry, hex::encode(self.hash))
    }
}

impl FromStr for Digest {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parsed = text.trim().split_once('-').and_then(|(number, hash)| {
            Some(Self { last_entry: number.parse().ok()?, hash: hex::decode(hash).ok()?.try_into().ok()? })
        });
        parsed
            .ok_or_else(|| format!("{:?} is not a digest: an entry's number, a dash and 64 hex digits", excerpt(text)))
    }
}

serde_as_text!(Digest);
