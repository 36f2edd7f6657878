//! Messages to customers: their wording, and their way out by SMTP. Nothing here knows SQL.

mod language;
mod relay;
pub mod smtp;
pub mod templates;
#[cfg(test)]
mod tests;
mod variables;
mod write;

pub use self::language::Language;
pub use self::templates::Letter;
pub use self::variables::Variables;
pub use self::write::Mail;
