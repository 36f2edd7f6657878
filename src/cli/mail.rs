//! A message as text to copy.

use std::io::Write;

use super::shell::{Shell, WithFormat};
use crate::error::Result;
use crate::follow_up::DraftMessage;
use crate::render::{Format, printable};

pub fn draft(shell: &mut Shell, shown: WithFormat<DraftMessage>) -> Result<()> {
    if shown.format != Format::Text {
        return shell.ask(shown);
    }
    let draft = shell.settings.open()?.ask(shown.request)?;
    let head = draft.to.map(|to| format!("To: {to}")).into_iter().chain([format!("Subject: {}", draft.subject)]);
    let mut lines = head.chain([String::new()]).chain(draft.body.lines().map(str::to_owned));
    Ok(lines.try_for_each(|line| writeln!(shell.out, "{}", printable(&line)))?)
}
