//! How each kind of value looks, wherever it is shown.

use jiff::tz::TimeZone;
use maud::{Markup, html};

use super::blocks::words;
use crate::input::Day;
use crate::ledger::{Currency, EventStatus, GrantStatus, Money, NoticeStatus, ReservationStatus, Time};
use crate::render::{Cell, readable};
use crate::store::MessageStatus;

pub trait Show {
    /// Figures are set to the right.
    const IS_FIGURE: bool = false;

    fn show(&self, zone: &TimeZone) -> Markup;
}

/// A figure that is drawn already, such as one that is a link.
pub struct Figure(pub Markup);

/// An amount without its currency, for where that is said once.
pub fn amount(money: Money) -> Markup {
    let text = readable(&Cell::Money(money), &TimeZone::UTC).replace('-', "−");
    html! { span.amount.zero[money.minor == 0] { (text) } }
}

/// `tone` is `good`, `warn`, `bad` or `plain`.
pub fn badge(tone: &str, text: &str) -> Markup {
    html! { span class={ "badge " (tone) } { (text) } }
}

pub fn day(Day(day): Day) -> String {
    day.strftime("%-d %b %Y").to_string()
}

/// Such as "3 hours".
pub fn span(from: Time, to: Time) -> String {
    match to.0.abs_diff(from.0) / 60_000_000 {
        0 => "under a minute".to_owned(),
        minutes @ 1..60 => crate::render::counted(minutes, "minute", "minutes"),
        minutes @ 60..2880 => crate::render::counted(minutes / 60, "hour", "hours"),
        minutes => format!("{} days", minutes / 1440),
    }
}

macro_rules! shown {
    (is_figure: $is_figure:literal; $($($type:ty),+ => |$value:pat_param, $zone:pat_param| $markup:expr;)+) => {$($(
        impl Show for $type {
            const IS_FIGURE: bool = $is_figure;

            fn show(&self, $zone: &TimeZone) -> Markup {
                let $value = self;
                $markup
            }
        }
    )+)+};
}

shown! {
    is_figure: true;
    Figure => |figure, _| figure.0.clone();
    i64, u64 => |count, _| html! { (count) };
    Money => |money, _| html! { span.money { (amount(*money)) " " span.unit { (money.currency) } } };
}

shown! {
    is_figure: false;
    Markup => |markup, _| markup.clone();
    String, &str, Currency => |text, _| html! { (text) };
    Day => |date, _| html! { time datetime=(date) { (day(*date)) } };
    Time => |time, zone| html! {
        time datetime=(time) { (day(Day(time.day(zone)))) " " span.clock { (time.in_zone(zone).strftime("%H:%M")) } }
    };
}

macro_rules! badges {
    ($($type:ident { $($variant:ident: $tone:literal),+ })+) => {$(
        impl Show for $type {
            fn show(&self, _: &TimeZone) -> Markup {
                badge(match self { $(Self::$variant => $tone),+ }, &words(self.as_str()))
            }
        }
    )+};
}

badges! {
    MessageStatus { Held: "plain", Queued: "warn", Sent: "good", Skipped: "plain", Failed: "bad" }
    EventStatus { Applied: "good", Ignored: "plain", Unreadable: "bad" }
    GrantStatus { Pending: "warn", Active: "good", Cancelled: "plain", Undone: "plain" }
    NoticeStatus { Awaiting: "warn", Paid: "good", Expired: "plain", Cancelled: "plain" }
    ReservationStatus {
        Reserved: "warn", Collected: "good", Skipped: "plain", Cancelled: "plain", Declined: "bad", Voided: "plain",
        Replaced: "good", Lapsed: "plain"
    }
}

impl<T: Show> Show for Option<T> {
    const IS_FIGURE: bool = T::IS_FIGURE;

    fn show(&self, zone: &TimeZone) -> Markup {
        self.as_ref().map(|value| value.show(zone)).unwrap_or_default()
    }
}
