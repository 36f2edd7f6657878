//! How each type is kept in a column: as an integer, text or bytes.

use diesel::deserialize::Result;
use diesel::sql_types::{BigInt, Binary, Nullable, Text};

use super::rows::{ActionKind, JobKind, Measure, MessageStatus, Role, Via};
use crate::ledger::{
    Account, Currency, Digest, DiscrepancyKind, Edit, Effect, EventStatus, GrantStatus, Instructions, Kind, Mode,
    NoticeStatus, OrderFacts, Origin, Placement, ReservationStatus, Time, Topic,
};

#[derive(Clone)]
pub enum Value {
    Int(Option<i64>),
    Text(Option<String>),
    Bytes(Option<Vec<u8>>),
}

/// A column's SQL type.
pub trait Sql {
    type Raw;

    const NULL: Value;

    fn value(raw: Self::Raw) -> Value;

    fn raw(value: Value) -> Option<Self::Raw>;
}

pub trait Field: Sized {
    type Raw;

    fn store(&self) -> Result<Self::Raw>;

    fn restore(raw: Self::Raw) -> Result<Self>;
}

macro_rules! fields {
    ($($type:ty),+ as $raw:ty: $store:expr, $restore:expr) => {$(
        impl Field for $type {
            type Raw = $raw;

            fn store(&self) -> Result<$raw> {
                let store: fn(&Self) -> Result<$raw> = $store;
                store(self)
            }

            fn restore(raw: $raw) -> Result<Self> {
                let restore: fn($raw) -> Result<Self> = $restore;
                restore(raw)
            }
        }
    )+};
}

macro_rules! column_types {
    ($($sql:ty: $raw:ty => $variant:ident),+) => {$(
        fields!($raw as $raw: |value| Ok(value.to_owned()), Ok);

        impl Sql for $sql {
            type Raw = $raw;

            const NULL: Value = Value::$variant(None);

            fn value(raw: $raw) -> Value {
                Value::$variant(Some(raw))
            }

            fn raw(value: Value) -> Option<$raw> {
                Nullable::<$sql>::raw(value).flatten()
            }
        }

        impl Sql for Nullable<$sql> {
            type Raw = Option<$raw>;

            const NULL: Value = Value::$variant(None);

            fn value(raw: Option<$raw>) -> Value {
                Value::$variant(raw)
            }

            fn raw(value: Value) -> Option<Option<$raw>> {
                if let Value::$variant(raw) = value { Some(raw) } else { None }
            }
        }
    )+};
}

column_types!(BigInt: i64 => Int, Text: String => Text, Binary: Vec<u8> => Bytes);

fields!(bool as i64: |yes| Ok(i64::from(*yes)), |number| Ok(number != 0));
fields!(Time as i64: |time| Ok(time.0), |micros| Ok(Time(micros)));

fields!(
    Currency, Digest, Mode, EventStatus, Via, Kind, Origin, Account, Placement, Measure, GrantStatus, ReservationStatus,
    NoticeStatus, DiscrepancyKind, Role, Topic, MessageStatus, JobKind, ActionKind
    as String: |value| Ok(value.to_string()), |text| Ok(text.parse().map_err(|error| format!("{text:?}: {error}"))?)
);

fields!(
    OrderFacts, Effect, Instructions, Vec<Edit>, Vec<String>
    as String: |value| Ok(serde_json::to_string(value)?), |json| Ok(serde_json::from_str(&json)?)
);

impl<T: Field> Field for Option<T> {
    type Raw = Option<T::Raw>;

    fn store(&self) -> Result<Self::Raw> {
        self.as_ref().map(T::store).transpose()
    }

    fn restore(raw: Self::Raw) -> Result<Self> {
        raw.map(T::restore).transpose()
    }
}

pub struct Insert {
    pub table: &'static str,
    pub into: String,
    pub rows: Vec<Vec<Value>>,
    pub on_conflict: String,
}

/// Rows whose text column is among some keys.
pub struct Delete {
    pub table: &'static str,
    pub column: &'static str,
    pub keys: Vec<String>,
}

/// Rows to read, and then those that were found.
#[cfg_attr(not(feature = "postgres"), expect(dead_code))]
pub struct Select {
    pub table: &'static str,
    pub columns: &'static [&'static str],
    pub nulls: &'static [Value],
    pub condition: &'static str,
    /// A text column and its keys, sorted.
    pub among: Option<(&'static str, Vec<String>)>,
    pub rows: Vec<Vec<Value>>,
}
