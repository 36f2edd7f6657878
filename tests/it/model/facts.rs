//! Everything that the model is told. Times are seconds since 1970, and amounts are minor units.

use std::collections::BTreeMap;

pub type Time = i64;
pub type Currency = &'static str;

pub const DAY: Time = 86_400;
/// The start of 2026.
pub const START: Time = 1_767_225_600;

#[derive(Debug, Clone, Default)]
pub struct Facts {
    pub lines: BTreeMap<String, Line>,
    pub orders: BTreeMap<String, Vec<Told>>,
    /// By checkout: its line and what was approved.
    pub holds: BTreeMap<String, (String, i64)>,
    /// The first open day, and the report of the days before it as it was at their closing.
    pub closed: Option<(Time, String)>,
    pub now: Time,
}

#[derive(Debug, Clone)]
pub struct Line {
    pub currency: Currency,
    pub cut_over: Option<Time>,
    pub steps: Vec<(Time, Step)>,
}

/// Something that happens to a line. Each name is that of a grant, a source, a debit or a reservation.
#[derive(Debug, Clone)]
pub enum Step {
    Issue {
        grant: String,
        amount: i64,
        expires: Option<Time>,
    },
    /// A row with a past expiry and no date of issue. It was there all along, and is posted from `imported`.
    Lapsed {
        grant: String,
        amount: i64,
        expires: Time,
        imported: Time,
    },
    /// From a transfer, or a shortfall that was recovered.
    Receive {
        grant: String,
        amount: i64,
        expires: Option<Time>,
    },
    WriteOff {
        grant: String,
        amount: i64,
    },
    /// What is `withheld` was spent, and comes off when it comes back.
    Edit {
        grant: String,
        change: i64,
        expires: Option<Time>,
        withheld: i64,
    },
    Redeem(String, i64),
    Return(String, i64),
    /// A return that waits for the others of its instant.
    Refund(String, i64),
    Debit(String, i64),
    Reserve(String, i64),
    Collect(i64),
    Release(String, i64),
}

/// One piece of news about an order.
#[derive(Debug, Clone)]
pub enum Told {
    Order(Snapshot),
    Charge {
        source: String,
        charge: Charge,
        currency: Currency,
    },
    Reminder {
        deadline: Time,
    },
    Expired {
        deadline: Time,
    },
    /// The payment is asked for, perhaps again. This and the next five come only from Stripe and from shops.
    Asked(Time),
    Paid,
    Cancelled(Time),
    Returned {
        source: String,
        id: i64,
        at: Time,
        amount: i64,
        currency: Currency,
    },
    ReturnFailed(i64),
    Voided {
        source: String,
        at: Time,
    },
    MarkedPaid,
    MarkedCancelled(Time),
    Assigned {
        source: String,
        line: String,
    },
    /// In the place of what staff took back.
    Nothing,
}

#[derive(Debug, Clone)]
pub struct Snapshot {
    pub placed: Time,
    pub currency: Currency,
    pub state: &'static str,
    pub since: Time,
    pub by_wire: bool,
    pub sources: Vec<Source>,
}

#[derive(Debug, Clone)]
pub struct Source {
    pub id: String,
    pub line: Option<String>,
    pub amount: i64,
    pub currency: Option<Currency>,
    pub created: Option<Time>,
    pub failed: Option<Time>,
    pub charge: Charge,
}

#[derive(Debug, Clone, Default)]
pub struct Charge {
    pub cancels: Vec<Reversal>,
    pub refunds: Vec<Reversal>,
    pub failed: Option<Time>,
}

#[derive(Debug, Clone, Copy)]
pub struct Reversal {
    pub at: Time,
    pub amount: i64,
    pub state: &'static str,
}

pub fn instant(at: Time) -> String {
    jiff::Timestamp::from_second(at).unwrap().to_string()
}

/// How many minor units make a whole one.
pub fn unit(currency: Currency) -> i64 {
    match currency {
        "JPY" => 1,
        "KWD" => 1000,
        _ => 100,
    }
}

pub fn money(minor: i64, currency: Currency) -> String {
    let (sign, unit) = (if minor < 0 { "-" } else { "" }, unit(currency));
    match unit.ilog10() as usize {
        0 => minor.to_string(),
        decimals => format!("{sign}{}.{:0decimals$}", minor.abs() / unit, minor.abs() % unit),
    }
}
