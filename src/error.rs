//! The one error that every interface reports: the CLI as a message, the API as JSON.

use std::fmt::Display;

use schemars::JsonSchema;
use serde::Serialize;

use crate::ledger::{MoneyError, Problem, Refusal, string_enum};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The code of a statement that the database could not carry out, as on a full disk or a lost connection.
pub const DATABASE: &str = "database";

string_enum! {
    ErrorKind {
        BadRequest, Unauthorized, Forbidden, NotFound, MethodNotAllowed, RequestTimeout, Conflict, PayloadTooLarge,
        TooManyRequests, InternalServerError, ServiceUnavailable,
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", parameter.as_ref().map(|name| format!("{name}: ")).unwrap_or_default())]
pub struct Error {
    pub kind: ErrorKind,
    /// For programs: finer than `kind`, and stable.
    pub code: &'static str,
    pub parameter: Option<String>,
    pub message: String,
    /// The ambiguities that a file was refused for. The message also lists them.
    pub questions: Vec<Question>,
}

impl Error {
    pub fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self { kind, code: kind.as_str(), parameter: None, message: message.to_string(), questions: Vec::new() }
    }

    pub fn bad_request(message: impl Display) -> Self {
        Self::new(ErrorKind::BadRequest, message)
    }

    pub fn invalid(parameter: &str, message: impl Display) -> Self {
        Self { parameter: Some(parameter.to_owned()), ..Self::bad_request(message).coded("invalid_parameter") }
    }

    pub fn not_found(what: impl Display) -> Self {
        Self::new(ErrorKind::NotFound, format!("there is no {what}"))
    }

    pub fn conflict(message: impl Display) -> Self {
        Self::new(ErrorKind::Conflict, message)
    }

    pub fn forbidden(message: impl Display) -> Self {
        Self::new(ErrorKind::Forbidden, message)
    }

    /// Trying again later may work.
    pub fn unavailable(message: impl Display) -> Self {
        Self::new(ErrorKind::ServiceUnavailable, message)
    }

    /// Counted, not logged: a line for each would add to the load.
    pub fn overloaded(message: &str) -> Self {
        Self::unavailable(message).coded("overloaded")
    }

    pub fn internal(message: impl Display) -> Self {
        Self::new(ErrorKind::InternalServerError, message)
    }

    pub fn coded(self, code: &'static str) -> Self {
        Self { code, ..self }
    }

    /// For an interface that knows a parameter by another name.
    pub fn renaming(self, ours: &str, theirs: &str) -> Self {
        Self { parameter: self.parameter.map(|name| if name == ours { theirs.to_owned() } else { name }), ..self }
    }

    /// Puts what was being done, such as a file's name, before the message.
    pub fn context(self, context: impl Display) -> Self {
        Self { parameter: None, message: format!("{context}: {self}"), ..self }
    }
}

impl From<MoneyError> for Error {
    fn from(error: MoneyError) -> Self {
        Self::invalid("amount", error)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::BeyondAvailable { .. } => Self::conflict(refusal).coded("beyond_available"),
            Refusal::BeyondTotal { .. } => Self::conflict(refusal).coded("beyond_total"),
            Refusal::OwnRequest(_) => Self::forbidden(refusal).coded("own_request"),
            Refusal::WrongState(_) => Self::conflict(refusal).coded("wrong_state"),
            Refusal::Money(error) => error.into(),
        }
    }
}

impl From<Problem> for Error {
    fn from(Problem { parameter, message }: Problem) -> Self {
        let code = if parameter.is_some() { "invalid_parameter" } else { "invalid_json" };
        Self { code, parameter, ..Self::bad_request(message) }
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        let code = if error.kind() == std::io::ErrorKind::BrokenPipe { "broken_pipe" } else { "io" };
        Self::internal(error).coded(code)
    }
}

impl From<serde_json::Error> for Error {
    /// For JSON of our own making. Outside JSON is a bad request, and is reported where it is read.
    fn from(error: serde_json::Error) -> Self {
        if error.is_io() { std::io::Error::from(error).into() } else { Self::internal(error) }
    }
}

/// What a file leaves open, and the ways to settle it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Question {
    pub row: Option<u64>,
    /// The heading, as the file spells it.
    pub column: Option<String>,
    pub text: String,
    pub choices: Vec<Choice>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Choice {
    pub label: String,
    /// What to add to the request.
    pub options: Vec<Setting>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Setting {
    /// The parameter's name in the API.
    pub option: &'static str,
    pub value: String,
}

impl Choice {
    pub fn new(label: impl Display, option: &'static str, value: impl Display) -> Self {
        Self::all(label, option, [value])
    }

    /// For a repeatable option.
    pub fn all(label: impl Display, option: &'static str, values: impl IntoIterator<Item = impl Display>) -> Self {
        let options = values.into_iter().map(|value| Setting { option, value: value.to_string() }).collect();
        Self { label: label.to_string(), options }
    }
}

/// As flags that can be pasted into a shell, and then what they mean.
impl Display for Choice {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        for Setting { option, value } in &self.options {
            let flag = option.replace("columns", "column").replace("notTotal", "not-total");
            let space = if value.starts_with('-') { '=' } else { ' ' };
            if value.chars().all(|c| c.is_alphanumeric() || "=_.-".contains(c)) {
                write!(f, "--{flag}{space}{value} ")?;
            } else {
                write!(f, "--{flag}{space}'{}' ", value.replace('\'', r"'\''"))?;
            }
        }
        write!(f, " ({})", self.label)
    }
}
