//! What an id from outside may be.

use super::money::excerpt;

/// In bytes. It keeps every id within what both databases can index.
pub const LONGEST_ID: usize = 255;

/// Ids are exact text: nothing is trimmed or folded.
pub fn check_id(id: &str) -> Result<(), String> {
    if id.trim().is_empty() {
        Err("an id cannot be empty".to_owned())
    } else if id.len() > LONGEST_ID {
        Err(format!("{:?} is longer than the {LONGEST_ID} bytes an id may have", excerpt(id)))
    } else if id.chars().any(char::is_control) {
        Err(format!("{:?} has a control character, which an id may not have", excerpt(id)))
    } else {
        Ok(())
    }
}
