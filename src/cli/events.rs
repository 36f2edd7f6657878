//! `events show` and `events reprocess`

use super::output::say;
use super::shell::{Run, Shell};
use crate::app::{App, Listing};
use crate::error::{Error, Result};
use crate::input::Id;
use crate::intake::{EventRow, Events, GetEvent, NO_BODY, Reprocess};
use crate::ledger::EventStatus;
use crate::render::Format;

#[derive(clap::Subcommand)]
pub enum EventCommand {
    /// Prints a stored event as JSON, with its secrets removed.
    Show {
        /// Its number in `events`, or its provider's id for it.
        event: Id,
    },
    /// Reads stored events again, as after an upgrade. Exit 1 if any is still unreadable.
    Reprocess {
        /// Numbers or ids [default: every unreadable event].
        events: Vec<Id>,
        #[arg(long, default_value = "text")]
        format: Format,
    },
}

impl Run for EventCommand {
    fn run(self, shell: &mut Shell) -> Result<()> {
        let app = shell.settings.open()?;
        let (events, format) = match self {
            Self::Show { event } => return shell.json(&app.ask(GetEvent { number: number_of(&app, event)? })?),
            Self::Reprocess { events, format } => (events, format),
        };
        let is_all = events.is_empty();
        let numbers = if is_all {
            numbers(&app, &Events { status: Some(EventStatus::Unreadable), ..Events::default() })?
        } else {
            events.into_iter().map(|event| number_of(&app, event)).collect::<Result<_>>()?
        };
        let mut rows: Vec<EventRow> = Vec::new();
        for number in numbers {
            match app.act(&shell.settings.actor(), Reprocess { number }) {
                Err(error) if is_all && error.code == NO_BODY => say(format!("skipped: {error}")),
                read => rows.push(read?),
            }
        }
        shell.show(&app, &rows, format)?;
        match rows.iter().filter(|row| row.status == EventStatus::Unreadable).count() {
            0 => Ok(()),
            left => Err(Error::bad_request(format!("still unreadable: {left}"))),
        }
    }
}

fn numbers(app: &App, events: &Events) -> Result<Vec<i64>> {
    Ok(app.view(|view| events.all(view))?.iter().map(|row| row.number).collect())
}

fn number_of(app: &App, event: Id) -> Result<i64> {
    if let Ok(number) = event.parse() {
        return Ok(number);
    }
    match numbers(app, &Events { event_id: Some(event.clone()), ..Events::default() })?.as_slice() {
        [] => Err(Error::not_found(format!("event {:?}", &*event))),
        [number] => Ok(*number),
        several => Err(Error::conflict(format!("the events {several:?} all have that id; give one's number"))),
    }
}
