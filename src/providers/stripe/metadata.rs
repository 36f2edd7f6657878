//! What a shop says of credit in an object's `metadata`. Stripe knows nothing of it, and it is never guessed from cash.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;

use super::object::Object;
use crate::ledger::{Problem, Reservation, SourceSnapshot};
use crate::providers::json::Json;

const LINE: &str = "riverledger_line";
const CREDIT: &str = "riverledger_credit";
const RESERVATION: &str = "riverledger_reservation";

/// Ready to be the `metadata` of a Stripe PaymentIntent or Checkout Session.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Metadata {
    pub riverledger_line: String,
    pub riverledger_credit: String,
    pub riverledger_reservation: String,
}

impl Metadata {
    pub fn of(reservation: &Reservation) -> Self {
        Self {
            riverledger_line: reservation.line_id.clone(),
            riverledger_credit: reservation.currency.of(reservation.amount).decimal().to_string(),
            riverledger_reservation: reservation.id.to_string(),
        }
    }
}

impl<'a> Object<'a> {
    fn metadata_field(&self, key: &str) -> Result<Option<Json<'a>>, Problem> {
        // PHP saves an empty map as an empty list.
        let metadata = self.json.get("metadata").filter(|metadata| metadata.raw() != "[]");
        Ok(metadata.map(Json::object).transpose()?.and_then(|metadata| metadata.given(key)))
    }

    pub fn credit(&self) -> Result<Option<Decimal>, Problem> {
        if let Some(credit) = self.metadata_field(CREDIT)? {
            return credit.amount(Some(self.required_currency()?)).map(Some);
        }
        // Any other key of ours means that credit was meant, and is missing or misspelt.
        let is_ours = |key: &str| key.trim().to_lowercase().starts_with("riverledger");
        let has_ours = |all: &Json| all.fields().any(|(key, _)| is_ours(&key) && all.given(&key).is_some());
        match self.json.get("metadata").filter(has_ours) {
            Some(metadata) => Err(metadata.missing(CREDIT, "other riverledger keys need this one, such as \"12.50\"")),
            None => Ok(None),
        }
    }

    pub fn claim(&self) -> Result<Option<SourceSnapshot>, Problem> {
        let Some(amount) = self.credit()? else { return Ok(None) };
        Ok(Some(SourceSnapshot { amount, line_id: self.line_id()?, currency: self.currency }))
    }

    pub fn line_id(&self) -> Result<Option<String>, Problem> {
        self.metadata_field(LINE)?.map(Json::id).transpose()
    }

    pub fn reservation(&self) -> Result<Option<i64>, Problem> {
        self.metadata_field(RESERVATION)?.map(Json::reservation).transpose()
    }
}
