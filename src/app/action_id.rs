//! A result with the id of the action that it came of.

use serde::ser::Error as _;
use serde::{Serialize, Serializer};

/// Its JSON is the result's own, with `actionId` added if that is an object.
pub struct WithActionId<'a, T> {
    pub result: &'a T,
    pub action_id: Option<i64>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Beside<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    action_id: i64,
}

impl<T: Serialize> Serialize for WithActionId<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (result, json) = (self.result, serde_json::to_value(self.result).map_err(S::Error::custom)?);
        match self.action_id.filter(|_| json.is_object() && json.get("actionId").is_none()) {
            Some(action_id) => Beside { result, action_id }.serialize(serializer),
            None => result.serialize(serializer),
        }
    }
}
