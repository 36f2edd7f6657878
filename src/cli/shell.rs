//! Running an operation from the command line, by its kind.

use std::io::{BufWriter, Write};

use super::output::{Output, say};
use super::progress;
use super::settings::Settings;
use crate::app::{Action, App, Listing, Query, Task, WithActionId};
use crate::error::Result;
use crate::render::{self, Format, Present};

// No doc comment here: the request's own describes the command.
#[derive(clap::Args)]
pub struct WithFormat<T: clap::Args> {
    #[command(flatten)]
    pub request: T,
    #[arg(long, default_value = "text")]
    pub format: Format,
}

/// A group of subcommands.
pub trait Run: clap::Subcommand {
    fn run(self, shell: &mut Shell) -> Result<()>;
}

/// Declares groups of subcommands, each command with its arguments and the function that runs it.
macro_rules! commands {
    ($($name:ident { $($(#[$($attribute:tt)*])* $variant:ident($arguments:ty) => $run:expr,)+ })+) => {$(
        #[derive(clap::Subcommand)]
        pub enum $name { $($(#[$($attribute)*])* $variant($arguments)),+ }

        impl super::shell::Run for $name {
            fn run(self, shell: &mut Shell) -> Result<()> {
                match self {
                    $(Self::$variant(arguments) => ($run as fn(&mut Shell, $arguments) -> Result<()>)(shell, arguments)),+
                }
            }
        }
    )+};
}
pub(super) use commands;

#[derive(clap::Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct ListOr<L: clap::Args, C: clap::Subcommand> {
    #[command(flatten)]
    list: WithFormat<L>,
    #[command(subcommand)]
    command: Option<C>,
}

pub struct Shell {
    pub settings: Settings,
    pub out: BufWriter<Output>,
}

impl Shell {
    pub fn show(&mut self, app: &App, result: &impl Present, format: Format) -> Result<()> {
        render::present(result, format, &app.settings.zone, &mut self.out)
    }

    /// Shows the result of a command that acted, with the id of its action.
    pub fn show_done(&mut self, app: &App, result: &impl Present, format: Format) -> Result<()> {
        let action_id = app.store.take_last_action();
        self.settings.remember_zone(app, false)?;
        if format == Format::Json {
            return self.json(&WithActionId { result, action_id });
        }
        self.show(app, result, format)?;
        match action_id.map(|id| format!("Recorded as action {id}.")) {
            Some(recorded) if format == Format::Text => writeln!(self.out, "{recorded}")?,
            recorded => recorded.into_iter().for_each(say),
        }
        Ok(())
    }

    pub fn json(&mut self, result: &impl serde::Serialize) -> Result<()> {
        render::json(result, &mut self.out)
    }

    pub fn list(&mut self, WithFormat { request, format }: WithFormat<impl Listing + clap::Args>) -> Result<()> {
        self.settings.open()?.view(|view| crate::app::write_all(&request, view, format, &mut self.out))
    }

    pub fn run(&mut self, command: impl Run) -> Result<()> {
        command.run(self)
    }

    pub fn list_or(&mut self, ListOr { list, command }: ListOr<impl Listing + clap::Args, impl Run>) -> Result<()> {
        if let Some(command) = command { command.run(self) } else { self.list(list) }
    }

    pub fn ask(&mut self, shown: WithFormat<impl Query<Output: Present> + clap::Args>) -> Result<()> {
        let app = self.settings.open()?;
        self.show(&app, &app.ask(shown.request)?, shown.format)
    }

    pub fn act(&mut self, shown: WithFormat<impl Action<Output: Present> + clap::Args>) -> Result<()> {
        self.act_on(&self.settings.open()?, shown)
    }

    pub fn perform(&mut self, shown: WithFormat<impl Task<Input = (), Output: Present> + clap::Args>) -> Result<()> {
        let app = self.settings.open()?;
        let result = progress::spinning("Working", || app.perform(&self.settings.actor(), shown.request, ()))?;
        self.show_done(&app, &result, shown.format)
    }

    /// Like `act`, but creates the ledger if there is none.
    pub fn create_and_act(&mut self, shown: WithFormat<impl Action<Output: Present> + clap::Args>) -> Result<()> {
        self.act_on(&self.settings.open_or_create()?, shown)
    }

    fn act_on(&mut self, app: &App, shown: WithFormat<impl Action<Output: Present> + clap::Args>) -> Result<()> {
        self.show_done(app, &app.act(&self.settings.actor(), shown.request)?, shown.format)
    }
}
