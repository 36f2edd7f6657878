//! The command line. Results go to standard output; logs and progress to standard error.

mod backfill;
mod commands;
mod copies;
mod demo;
mod events;
mod help;
mod import;
mod mail;
mod month_end;
mod output;
mod progress;
mod provider_settings;
mod replay;
mod run;
mod send;
mod serve;
mod settings;
mod shell;
mod sign_in;
mod users;

pub use self::run::main;
