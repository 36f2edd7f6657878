//! Help for the arguments that many commands share, written once.

use clap::{Arg, Command};

/// By field: the name of its value, and its help where the command has none of its own.
const SHARED: [(&str, Option<&str>, &str); 11] = [
    ("from", Some("DATE"), "The first day, such as 2026-03-01"),
    ("to", Some("DATE"), "The last day, which is included"),
    ("upstream_id", Some("LINE"), "The line's id, which events name"),
    ("customer_id", Some("CUSTOMER"), "The customer's id"),
    ("order_id", Some("ORDER"), "The order's id"),
    ("currency", Some("CODE"), "An ISO 4217 code, such as USD"),
    ("amount", None, "In the line's currency, such as 12.50"),
    ("reason", Some("TEXT"), "Why, for the record"),
    ("expires", Some("TIME"), "A date means the end of that day"),
    ("newest_first", None, "Lists the latest first"),
    ("format", None, "How to write the result"),
];

pub fn filled_in(command: Command) -> Command {
    command.mut_args(described).mut_subcommands(filled_in)
}

fn described(arg: Arg) -> Arg {
    let Some(&(field, value, help)) = SHARED.iter().find(|(field, ..)| arg.get_id() == field) else { return arg };
    let is_unnamed = arg.get_value_names().is_some_and(|names| names.iter().all(|name| *name == *field.to_uppercase()));
    let arg = if let Some(value) = value.filter(|_| is_unnamed) { arg.value_name(value) } else { arg };
    if arg.get_help().is_none() { arg.help(help) } else { arg }
}
