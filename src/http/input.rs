//! Reading an operation's request from a path, a query string, a form or JSON.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::error::{Error, Result};
use crate::ledger::excerpt;

pub type Pairs = Vec<(String, String)>;

/// A type that a request can be read into.
pub trait Request: DeserializeOwned + JsonSchema {}

impl<T: DeserializeOwned + JsonSchema> Request for T {}

pub fn pairs(urlencoded: &[u8]) -> Result<Pairs> {
    serde_urlencoded::from_bytes(urlencoded).map_err(Error::bad_request)
}

/// An empty body is an empty object.
pub fn object(json: &[u8]) -> Result<Map<String, Value>> {
    if json.is_empty() {
        return Ok(Map::new());
    }
    let invalid = |error| Error::bad_request(format!("the body must be a JSON object: {error}")).coded("invalid_json");
    serde_json::from_slice(json).map_err(invalid)
}

pub fn schema_of<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft2020_12()
        .with(|settings| (settings.inline_subschemas, settings.meta_schema) = (true, None));
    settings.into_generator().into_root_schema_for::<T>().to_value()
}

/// Adds text pairs to JSON fields, each as the type that `T` has for it.
pub fn read<T: Request>(pairs: Pairs, mut fields: Map<String, Value>) -> Result<T> {
    let schema = if pairs.is_empty() { Value::Null } else { schema_of::<T>() };
    for (name, text) in pairs {
        let invalid = |why: &str| Error::invalid(&excerpt(&name), why);
        let property = schema["properties"].get(&name).ok_or_else(|| invalid("there is no such parameter"))?;
        let is = |kind: &str| property["type"] == kind || property["type"][0] == kind;
        let value = if is("integer") {
            text.parse::<i64>().map_err(|_| invalid("it must be a whole number"))?.into()
        } else if is("boolean") {
            text.parse::<bool>().map_err(|_| invalid("it must be true or false"))?.into()
        } else if is("array") {
            let earlier = fields.remove(&name).and_then(|list| list.as_array().cloned());
            earlier.into_iter().flatten().chain([text.into()]).collect()
        } else {
            Value::String(text)
        };
        if fields.insert(name.clone(), value.clone()).is_some_and(|other| other != value) {
            return Err(invalid("it is given twice, with different values"));
        }
    }
    serde_path_to_error::deserialize(Value::Object(fields)).map_err(|error| match error.path().to_string().as_str() {
        "." => Error::bad_request(error.inner()).coded("invalid_parameter"),
        path => Error::invalid(path, error.inner()),
    })
}
