//! The exports of other systems, known by their headings. Each lists only what the usual headings get wrong or miss.

use super::heading::{Heading, Trust};
use super::headings::Meaning::{self, FromCurrency, Harmless, Is, Off, On, Original, Rate, Status};
use crate::files::options::Column::{
    Amount, Balance, Currency, CustomerId, Direction, Expires, OrderId, UpstreamId, WebsiteId,
};
use crate::ledger::provider;

#[derive(Debug)]
pub struct System {
    pub name: &'static str,
    /// It has all of these headings, or one of those with `|` between.
    marks: &'static str,
    headings: &'static [(&'static str, Meaning)],
    /// No other heading matters.
    is_complete: bool,
    /// A balance below zero is an overdrawn line.
    pub overdraws: bool,
    /// Only a row's direction gives its sign.
    pub is_unsigned: bool,
    /// It has only this provider's orders.
    pub provider: Option<&'static str>,
}

const fn system(name: &'static str, marks: &'static str, headings: &'static [(&'static str, Meaning)]) -> System {
    System { name, marks, headings, is_complete: false, overdraws: false, is_unsigned: false, provider: None }
}

static SYSTEMS: [System; 13] = [
    System {
        overdraws: true,
        ..system(
            "riverledger's balances",
            "upstreamid|line customerid|customer currency balance held available",
            &[("line", Is(UpstreamId)), ("customer", Is(CustomerId)), ("available", Harmless), ("frozen", Harmless)],
        )
    },
    System {
        is_complete: true,
        is_unsigned: true,
        provider: Some(provider::DIGITAL_RIVER),
        ..system(
            "Digital River's sales transactions",
            "orderid type payoutamountscurrency|payoutamountsstorecredit",
            &[
                ("orderid", Is(OrderId)),
                ("type", Is(Direction)),
                ("payoutamountsstorecredit", Is(Amount)),
                ("payoutamountscurrency", Is(Currency)),
                ("payoutamountsexchangerate", Rate),
                ("currency", FromCurrency),
            ],
        )
    },
    system("Shopify's gift cards", "id lastcharacters|maskedcode", &[("id", Is(UpstreamId))]),
    system(
        "Shopify's store credit",
        "id storecreditcurrency storecreditamount|storecreditbalance",
        &[
            ("id", Is(CustomerId)),
            ("storecreditcurrency", Is(Currency)),
            ("storecreditamount", Is(Balance)),
            ("note", Harmless),
            ("state", Harmless),
        ],
    ),
    system(
        "BigCommerce's gift certificates",
        "code amount balance toname|toemail|fromname|purchasedate",
        // Its customer is the buyer, not the holder.
        &[("code", Is(UpstreamId)), ("amount", Original), ("customerid", Harmless)],
    ),
    system(
        "BigCommerce's customers",
        "storecredit|storecreditamountsamount customergroup|customergroupid",
        &[("id", Is(CustomerId)), ("notes", Harmless)],
    ),
    system(
        "WooCommerce's gift cards",
        "code balance remaining isactive|recipient",
        &[("code", Is(UpstreamId)), ("balance", Original)],
    ),
    system(
        "WooCommerce's coupons",
        "code|posttitle|couponcode discounttype couponamount|amount",
        &[("posttitle", Is(UpstreamId)), ("couponamount", Is(Balance)), ("discounttype", Status)],
    ),
    system("PW WooCommerce Gift Cards", "pimwickgiftcardid number", &[("number", Is(UpstreamId))]),
    system(
        "Magento's gift card accounts",
        "giftcardaccountid code",
        &[("code", Is(UpstreamId)), ("status", On), ("state", Off), ("isredeemable", Harmless)],
    ),
    system(
        "Magento's gift card accounts",
        "code website active balance",
        &[("code", Is(UpstreamId)), ("end", Is(Expires))],
    ),
    system(
        "Magento's customer finances",
        "email financewebsite storecredit",
        &[("email", Is(CustomerId)), ("financewebsite", Is(WebsiteId))],
    ),
    system("Magento's or Magecredit's balances", "balanceid customerid amount", &[("amount", Is(Balance))]),
];

impl System {
    /// Gives the headings their meanings in the system that wrote them, if it is known.
    pub fn recognise(headings: &mut [Heading]) -> Option<&'static Self> {
        let has = |mark: &str| mark.split('|').any(|one| headings.iter().any(|heading| heading.folded == one));
        let system = SYSTEMS.iter().find(|system| system.marks.split(' ').all(has))?;
        for heading in headings {
            match system.headings.iter().find(|(name, _)| *name == heading.folded) {
                Some((_, meaning)) => (heading.meaning, heading.trust) = (*meaning, Trust::System),
                None if system.is_complete => heading.meaning = Harmless,
                None => {}
            }
        }
        Some(system)
    }
}
