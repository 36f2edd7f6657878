//! Things that finance has to look at.

use super::journal::hash_of;
use super::money::{Currency, Minor, Money};
use super::string_enum::string_enum;
use super::time::Time;

string_enum! {
    DiscrepancyKind {
        UnknownLine, MissingUpstreamId, CurrencyMismatch, Overdrawn, PaidAfterExpiry, ConflictingEvents, OverReturned,
        UnreadableEvent, OrderNeverSeen, ImportConflict, MissingInLedger, MissingInStatement, AmountDiffers,
        MarkContradicted, NearCutOver, ReservationMismatch, JobFailed,
    }
}

impl DiscrepancyKind {
    /// These follow from an order's facts, and come and go with them.
    pub fn follows_order(self) -> bool {
        use DiscrepancyKind::{
            ConflictingEvents, MarkContradicted, NearCutOver, OrderNeverSeen, OverReturned, PaidAfterExpiry,
        };
        self.is_unmatched()
            || self == Self::ReservationMismatch
            || matches!(
                self,
                PaidAfterExpiry | ConflictingEvents | OverReturned | OrderNeverSeen | MarkContradicted | NearCutOver
            )
    }

    /// These follow from the ledger's own facts; the rest record what a comparison or an import found.
    pub fn is_derived(self) -> bool {
        self.follows_order() || matches!(self, Self::Overdrawn | Self::UnreadableEvent)
    }

    /// The redemption is not posted until it has a line.
    pub fn is_unmatched(self) -> bool {
        matches!(self, Self::UnknownLine | Self::MissingUpstreamId | Self::CurrencyMismatch)
    }

    /// What happened, and what to do about it.
    pub fn explanation(self) -> (&'static str, &'static str) {
        match self {
            Self::UnknownLine => (
                "An order spent credit from a line that is not in the ledger.",
                "Import or create the line, or assign the redemption to the right one.",
            ),
            Self::MissingUpstreamId => (
                "An order spent credit without naming a line.",
                "Find the customer's line and assign the redemption to it.",
            ),
            Self::CurrencyMismatch => (
                "An order spent credit in another currency than its line's.",
                "Assign the redemption to a line in the order's currency.",
            ),
            Self::Overdrawn => (
                "Orders spent more than the line held.",
                "Add the credit that is missing. Otherwise write the shortfall off, as recovered if the customer paid it.",
            ),
            Self::PaidAfterExpiry => (
                "A delayed payment expired and the order was also paid, so its credit stays spent.",
                "Check that the order was fulfilled, then resolve this with a note.",
            ),
            Self::ConflictingEvents => (
                "Events disagree on a credit source's amount, line, currency or order. The largest amount stands.",
                "Check the order with its provider, adjust the line if needed, then resolve this with a note.",
            ),
            Self::OverReturned => (
                "Cancels and refunds add up to more than the order spent. The excess was not credited.",
                "Check the refunds with their provider, then resolve this with a note.",
            ),
            Self::MarkContradicted => (
                "Staff marked an order as paid or cancelled, and its provider says the opposite. The provider's word stands.",
                "Undo the mark. If the mark is right, correct the order with its provider.",
            ),
            Self::NearCutOver => (
                "Credit was used or returned so close to a line's cut-over that the imported balance may or may not reflect it.",
                "Resolve this with a note if the books have it right. If not, undo the import and import again with the exact time.",
            ),
            Self::ReservationMismatch => (
                "An order names a reservation that is on another line. The order counts, and the reservation is left as it was.",
                "If the order's line is wrong, assign its credit to the right one. Otherwise end the reservation that was meant, and resolve this with a note.",
            ),
            Self::UnreadableEvent => (
                "An event could not be read, and changed no balance.",
                "Reprocess it after an upgrade, or replay a corrected copy and resolve this with a note.",
            ),
            Self::OrderNeverSeen => (
                "A cancel or refund came for an order that the ledger never saw, so credit may have been missed.",
                "Backfill or replay the order's events, or resolve this with a note if it used no credit.",
            ),
            Self::ImportConflict => (
                "A line changed while a large import ran, so one of its rows could not be added.",
                "Add that credit to the right line, then resolve this with a note.",
            ),
            Self::JobFailed => (
                "An import, an undo or the update of a line keeps failing, and is set aside half done. Such a line offers no credit.",
                "Mend the cause, and it finishes by itself; or undo the import, or what made the line. Resolving this drops the rest of an import, and allows a closing without the work.",
            ),
            Self::MissingInLedger => (
                "A statement shows credit that the ledger does not have.",
                "Backfill or replay what is missing, then compare again or resolve this with a note.",
            ),
            Self::MissingInStatement => (
                "The ledger shows credit that a statement does not have.",
                "Check the statement's period and the order, then compare again or resolve this with a note.",
            ),
            Self::AmountDiffers => (
                "A statement and the ledger show different amounts.",
                "Look for a missed refund or adjustment, then compare again or resolve this with a note.",
            ),
        }
    }
}

/// The JSON of this type is a stored format.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Discrepancy {
    /// Derived from what it is about, so it is the same in every ledger with the same facts.
    pub id: String,
    pub kind: DiscrepancyKind,
    pub order_id: Option<String>,
    pub line_id: Option<String>,
    /// The source's id, or whatever else tells it from others of its kind.
    pub reference: Option<String>,
    pub currency: Option<Currency>,
    pub amount: Option<Minor>,
    pub detail: Option<String>,
    /// The stored event that could not be read.
    pub event: Option<i64>,
    /// It counts as open from this time on.
    pub opens_at: Time,
    pub resolved_at: Option<Time>,
    pub resolved_by: Option<String>,
    pub resolution: Option<String>,
}

impl Discrepancy {
    pub fn new(kind: DiscrepancyKind, order_id: Option<&str>, line_id: Option<&str>, reference: Option<&str>) -> Self {
        let about = [Some(kind.as_str()), order_id, line_id, reference].map(|part| part.unwrap_or_default().as_bytes());
        Self {
            id: hex::encode(&hash_of(about)[..8]),
            kind,
            order_id: order_id.map(str::to_owned),
            line_id: line_id.map(str::to_owned),
            reference: reference.map(str::to_owned),
            currency: None,
            amount: None,
            detail: None,
            event: None,
            opens_at: Time::DAWN,
            resolved_at: None,
            resolved_by: None,
            resolution: None,
        }
    }

    pub fn of(self, money: Money) -> Self {
        Self { currency: Some(money.currency), amount: Some(money.minor), ..self }
    }

    pub fn money(&self) -> Option<Money> {
        Some(self.currency?.of(self.amount?))
    }

    /// A resolution stands unless the amount has grown since.
    pub fn keeping_resolution(self, earlier: &Self) -> Self {
        if self.amount.map(Minor::unsigned_abs) > earlier.amount.map(Minor::unsigned_abs) {
            return self;
        }
        let Self { resolved_at, resolved_by, resolution, .. } = earlier.clone();
        Self { resolved_at, resolved_by, resolution, ..self }
    }
}
