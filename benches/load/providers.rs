//! The same orders at each webhook endpoint, as their provider would spell and sign them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::orders::{Order, SECRET, digest, line_id, mac, order, order_id, scramble, spending};

#[derive(Debug, Clone, Copy)]
pub enum Provider {
    DigitalRiver,
    Stripe,
    AnyShop,
}

impl Provider {
    pub const ALL: [Self; 3] = [Self::DigitalRiver, Self::Stripe, Self::AnyShop];

    pub fn path(self) -> &'static str {
        match self {
            Self::DigitalRiver => "/webhooks/digital-river",
            Self::Stripe => "/webhooks/stripe",
            Self::AnyShop => "/webhooks/events",
        }
    }

    /// The variable that opens it, and its value. All three have the same key.
    pub fn setting(self) -> (&'static str, String) {
        match self {
            Self::DigitalRiver => ("RIVERLEDGER_WEBHOOK_SECRETS", SECRET.to_owned()),
            Self::Stripe => ("RIVERLEDGER_STRIPE_WEBHOOK_SECRETS", SECRET.to_owned()),
            Self::AnyShop => ("RIVERLEDGER_EVENTS_SECRETS", format!("whsec_{}", STANDARD.encode(SECRET))),
        }
    }

    /// Header lines, without the last line break.
    pub fn signature(self, stamp: i64, body: &[u8]) -> String {
        match self {
            Self::DigitalRiver => format!("DigitalRiver-Signature: {stamp}, {}", digest(&stamp.to_string(), body)),
            Self::Stripe => format!("Stripe-Signature: t={stamp},v1={}", hex::encode(mac(&stamp.to_string(), body))),
            Self::AnyShop => format!(
                "webhook-id: msg\r\nwebhook-timestamp: {stamp}\r\nwebhook-signature: v1,{}",
                digest(&format!("msg.{stamp}"), body)
            ),
        }
    }

    pub fn order(self, number: u64, lines: u64, at: jiff::Timestamp) -> Order {
        let (line, cents, shopper) = spending(number, lines);
        let random = |part: u64| format!("{:016x}{:08x}", scramble(number * 64 + part), scramble(!number ^ part) >> 32);
        let (line_id, amount, event) = (line_id(line), format!("{}.{:02}", cents / 100, cents % 100), random(1));
        let json = match self {
            Self::DigitalRiver => return order(number, lines, &at.to_string()),
            // Stripe's ids are random, and it sends every field, indented.
            Self::Stripe => {
                let ([id, charge, method, secret, request], at) = ([2, 3, 4, 5, 6].map(random), at.as_second());
                let compact = format!(
                    r#"{{"id":"evt_{event}","object":"event","api_version":"2025-03-31.basil","created":{at},"data":{{"object":{{"id":"pi_{id}","object":"payment_intent","amount":6501,"amount_capturable":0,"amount_details":{{"tip":{{}}}},"amount_received":6501,"application":null,"application_fee_amount":null,"automatic_payment_methods":{{"allow_redirects":"always","enabled":true}},"canceled_at":null,"cancellation_reason":null,"capture_method":"automatic_async","client_secret":"pi_{id}_secret_{secret}","confirmation_method":"automatic","created":{at},"currency":"usd","customer":"cus_{shopper}","description":"Loose leaf tea","last_payment_error":null,"latest_charge":"ch_{charge}","livemode":true,"metadata":{{"riverledger_line":"{line_id}","riverledger_credit":"{amount}"}},"next_action":null,"on_behalf_of":null,"payment_method":"pm_{method}","payment_method_configuration_details":null,"payment_method_options":{{"card":{{"installments":null,"mandate_options":null,"network":null,"request_three_d_secure":"automatic"}},"link":{{"persistent_token":null}}}},"payment_method_types":["card","link"],"processing":null,"receipt_email":"shopper{shopper}@example.com","review":null,"setup_future_usage":null,"shipping":{{"address":{{"city":"Duluth","country":"US","line1":"{shopper} Orchard Lane","line2":"Second floor","postal_code":"55802","state":"MN"}},"carrier":null,"name":"Robin Sample","phone":"555-01{shopper}","tracking_number":null}},"source":null,"statement_descriptor":null,"statement_descriptor_suffix":null,"status":"succeeded","transfer_data":null,"transfer_group":null}}}},"livemode":true,"pending_webhooks":1,"request":{{"id":"req_{request}","idempotency_key":"{secret}"}},"type":"payment_intent.succeeded"}}"#
                );
                compact.replace(",\"", ",\n      \"").replace("\":", "\": ")
            }
            Self::AnyShop => format!(
                r#"{{"id":"{event}","type":"credit.redeemed","timestamp":"{at}","provider":"shop","mode":"live","data":{{"orderId":"{}","creditId":"1","lineId":"{line_id}","amount":"{amount}","currency":"USD","customerId":"{shopper}","name":"Robin Sample","email":"shopper{shopper}@example.com"}}}}"#,
                order_id(number)
            ),
        };
        Order { line, cents, json }
    }
}
