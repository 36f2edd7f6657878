//! The follow-up record of an order that waits for a delayed payment.

use super::boleto::BoletoLine;
use super::evidence::Stage;
use super::instructions::{Instructions, PaymentDetails};
use super::money::{Currency, Minor, Money};
use super::order::{Dated, OrderFacts};
use super::string_enum::string_enum;
use super::time::Time;

string_enum! {
    NoticeStatus { Awaiting, Paid, Expired, Cancelled }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Notice {
    pub order_id: String,
    pub status: NoticeStatus,
    pub method: Option<String>,
    pub currency: Option<Currency>,
    /// `due`, or else the order's total.
    pub amount: Option<Minor>,
    /// What the delayed method has to pay. Only the order's own events say.
    pub due: Option<Minor>,
    pub order_total: Option<Minor>,
    pub placed_at: Option<Time>,
    /// `Time::NEVER` when no event gave one, so that it sorts last.
    pub due_at: Time,
    pub name: Option<String>,
    pub email: Option<String>,
    pub locale: Option<String>,
    pub products: Vec<String>,
    pub instructions: Option<Instructions>,
    /// Whether the order's own events come. Only they tell of its payment.
    pub is_followed: bool,
}

impl NoticeStatus {
    /// What the customer can be told now. A paid or cancelled order calls for nothing.
    pub fn stage(self) -> Option<Stage> {
        match self {
            Self::Awaiting => Some(Stage::Reminder),
            Self::Expired => Some(Stage::Expiry),
            Self::Paid | Self::Cancelled => None,
        }
    }
}

impl Notice {
    pub fn money(&self) -> Option<Money> {
        Some(self.currency?.of(self.amount?))
    }

    /// What the customer can be asked for. An order's total may be partly paid with credit, unless its Boleto agrees.
    pub fn to_pay(&self) -> Option<Money> {
        let line = match &self.instructions {
            Some(Instructions::Boleto(boleto)) => boleto.document_code.as_deref().and_then(BoletoLine::parse),
            _ => None,
        };
        let agrees = line.is_some_and(|line| line.warnings(self.money(), None).is_empty());
        self.money().filter(|_| self.due.is_some() || agrees)
    }

    pub fn deadline(&self) -> Option<Time> {
        Some(self.due_at).filter(|due| *due != Time::NEVER)
    }

    /// The clock can make a notice overdue, but it never changes the status or returns credit.
    pub fn is_overdue(&self, now: Time) -> bool {
        self.status == NoticeStatus::Awaiting && self.due_at < now
    }
}

impl OrderFacts {
    pub fn notice(&self, order_id: &str) -> Option<Notice> {
        if !self.delayed {
            return None;
        }
        let currency = self.particular(|told| told.currency);
        let in_currency = |amount: fn(&PaymentDetails) -> Option<Minor>| {
            self.particular(|told| amount(told).filter(|_| told.currency == currency))
        };
        let (due, order_total) = (in_currency(|told| told.due), in_currency(|told| told.order_total));
        Some(Notice {
            order_id: order_id.to_owned(),
            status: self.notice_status(),
            method: self.particular(|told| told.method.clone()),
            currency,
            amount: due.or(order_total),
            due,
            order_total,
            placed_at: self.particular(|told| told.placed).or(self.placed.map(Dated::time)),
            due_at: self.deadline().unwrap_or(Time::NEVER),
            name: self.particular(|told| told.name.clone()).or_else(|| self.name.clone()),
            email: self.particular(|told| told.email.clone()).or_else(|| self.email.clone()),
            locale: self.particular(|told| told.locale.clone()),
            products: self
                .particular(|told| Some(told.products.clone()).filter(|all| !all.is_empty()))
                .unwrap_or_default(),
            instructions: self.as_last_asked(|told| told.instructions.clone()),
            is_followed: self.placed.is_some(),
        })
    }

    pub(super) fn deadline(&self) -> Option<Time> {
        self.as_last_asked(|told| told.deadline)
    }

    pub fn await_payment(&mut self, told: PaymentDetails) {
        self.delayed = true;
        self.payment_details.insert(told);
    }

    /// When its delayed payment expired, unless it has been asked for again since.
    pub fn expired_at(&self) -> Option<Dated> {
        let lapse = self.lapses.range(self.last_asked().unwrap_or(Time::DAWN)..).next().filter(|_| self.delayed);
        self.expired.into_iter().chain(lapse.copied().map(Dated::Stated)).min()
    }

    /// Whether this is the latest request, and tells the shopper something that the one before it did not.
    pub fn is_renewed_by(&self, request: &PaymentDetails) -> bool {
        let earlier = self.payment_details.iter().rfind(|told| told.asked.is_some() && told.asked < request.asked);
        let differs = |old: &PaymentDetails| {
            (old.deadline, old.due, &old.instructions) != (request.deadline, request.due, &request.instructions)
        };
        request.asked == self.last_asked() && earlier.is_some_and(differs)
    }

    fn last_asked(&self) -> Option<Time> {
        self.payment_details.last()?.asked
    }

    /// An earlier voucher's deadline and digits are void, even if the latest request has none.
    fn as_last_asked<T>(&self, field: impl Fn(&PaymentDetails) -> Option<T>) -> Option<T> {
        self.particular(|told| field(told).filter(|_| told.asked == self.last_asked()))
    }

    fn particular<T>(&self, field: impl Fn(&PaymentDetails) -> Option<T>) -> Option<T> {
        self.payment_details.iter().rev().find_map(field)
    }

    fn notice_status(&self) -> NoticeStatus {
        match (self.is_paid(), self.expired_at().is_some(), self.cancelled_at().is_some()) {
            (true, _, false) => NoticeStatus::Paid,
            (false, true, _) => NoticeStatus::Expired,
            (_, _, true) => NoticeStatus::Cancelled,
            (false, false, false) => NoticeStatus::Awaiting,
        }
    }
}
