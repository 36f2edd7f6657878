//! The pure core: facts in, books out. Time is a parameter; nothing here knows SQL, HTTP or a provider's JSON.

/// An enum with one snake_case name for each variant, the same in JSON, flags and storage.
macro_rules! words {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
        #[derive(strum::Display, strum::EnumString, strum::IntoStaticStr)]
        #[serde(rename_all = "snake_case")]
        #[strum(serialize_all = "snake_case")]
        #[value(rename_all = "snake_case")]
        pub enum $name { $($(#[$doc])* $variant),+ }

        impl $name {
            pub fn word(self) -> &'static str {
                self.into()
            }
        }
    };
}
pub(crate) use words;

/// Serialises as it displays, and reads back as it parses.
macro_rules! serde_as_text {
    ($($type:ty),+) => {$(
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <String as serde::Deserialize>::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    )+};
}

pub mod boleto;
pub mod digest;
pub mod discrepancy;
pub mod evidence;
pub mod grant;
pub mod hold;
pub mod id;
pub mod instructions;
pub mod journal;
pub mod line;
pub mod money;
pub mod notice;
pub mod order;
pub mod reconcile;
pub mod redemption;
pub mod reservation;
pub mod time;
pub mod timeline;

use money::{Money, MoneyError};

/// Why the rules do not allow something that staff or a caller asked for.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("{requested} was requested, but only {available} is available")]
    BeyondAvailable { requested: Money, available: Money },
    #[error("{requested} of credit is more than the total of {total}")]
    BeyondTotal { requested: Money, total: Money },
    #[error("you requested grant {0}, so someone else has to decide it")]
    OwnRequest(i64),
    #[error("{0}")]
    WrongState(String),
    #[error(transparent)]
    Money(#[from] MoneyError),
}
