//! A random half year of a shop: its lines with their grants, and the history of each order.

use super::facts::{Charge, Currency, DAY, Facts, Line, Reversal, START, Snapshot, Source, Step, Time, Told};
use crate::support::dice::Dice;

const CURRENCIES: [Currency; 5] = ["USD", "USD", "EUR", "JPY", "KWD"];
pub const FAR_OFF: Time = START + 70 * 365 * DAY;

pub fn shop(dice: &mut Dice, lines: usize, orders: i64) -> Facts {
    let mut facts = Facts { now: jiff::Timestamp::now().as_second(), ..Facts::default() };
    facts.lines = (0..lines).map(|number| (format!("L{number}"), line(dice, number))).collect();
    let ids: Vec<String> = facts.lines.keys().cloned().collect();
    for number in 0..orders {
        let line = dice.pick(&ids);
        let currency = if dice.one_in(12) { dice.pick(&CURRENCIES) } else { facts.lines[&line].currency };
        let prefix = dice.pick(&["", "", "stripe:", "shop:"]);
        let history = History { id: format!("{prefix}O{number}"), line, ids: &ids, currency, second: number + 1, dice };
        facts
            .orders
            .insert(history.id.clone(), if prefix.is_empty() { history.tell() } else { history.tell_elsewhere() });
    }
    facts
}

fn line(dice: &mut Dice, number: usize) -> Line {
    let cut_over = dice.one_in(5).then_some(START + dice.pick(&[40, 59]) * DAY);
    let grants = dice.roll(1..5);
    let grant = |index| {
        let issued = cut_over.filter(|_| index == 0).unwrap_or(START + dice.roll(0..20 + 40 * index) * DAY);
        // The last second of a day, which the table gives as a date.
        let expires = dice.pick(&[None, Some(FAR_OFF), Some(issued), Some(issued), Some(issued)]);
        let expires = expires.map(|from| from + dice.roll(1..80) * DAY - 1);
        (issued, Step::Issue { grant: format!("L{number}-{index}"), amount: dice.roll(0..12_000), expires })
    };
    Line { steps: (0..grants).map(grant).collect(), currency: dice.pick(&CURRENCIES), cut_over }
}

struct History<'a> {
    id: String,
    line: String,
    ids: &'a [String],
    currency: Currency,
    /// Of the hour. Each order has its own, because the rules do not say which of two orders at one instant is first.
    second: Time,
    dice: &'a mut Dice,
}

impl History<'_> {
    /// Mostly after `time`.
    fn around(&mut self, time: Time) -> Time {
        time + self.dice.roll(-48..1000) * 3600
    }

    fn tell(mut self) -> Vec<Told> {
        let placed = START + self.dice.roll(0..130 * 24) * 3600 + self.second;
        let sources = (0..self.dice.pick(&[0, 1, 1, 1, 1, 1, 2, 3])).map(|index| self.source(index, placed)).collect();
        let by_wire = self.dice.one_in(3);
        let state = if by_wire || self.dice.one_in(8) { "pending_payment" } else { "accepted" };
        let first = Snapshot { placed, currency: self.currency, state, since: placed, by_wire, sources };
        let mut news = vec![Told::Order(first.clone())];

        let deadline = self.around(placed);
        news.extend((by_wire && self.dice.one_in(2)).then_some(Told::Reminder { deadline }));
        news.extend((by_wire && self.dice.one_in(2)).then_some(Told::Expired { deadline }));
        let charges: Vec<Charge> = first.sources.iter().map(|source| self.charge(source.amount, placed)).collect();
        let cancelled = self.around(placed);
        for _ in 0..self.dice.roll(0..4) {
            let mut later = first.clone();
            later.state = self.dice.pick(&[
                "pending_payment",
                "pending_payment",
                "pending_payment",
                "a_new_state",
                "a_new_state",
                "in_review",
                "accepted",
                "fulfilled",
                "complete",
                "returned",
                "dispute",
                "cancelled",
                "blocked",
            ]);
            later.since = cancelled;
            for (index, (source, charge)) in later.sources.iter_mut().zip(&charges).enumerate() {
                self.see_again(source, news.len() + index, cancelled);
                source.charge = self.glimpse(charge);
            }
            news.push(Told::Order(later));
        }
        for (source, charge) in first.sources.iter().zip(&charges) {
            for _ in 0..self.dice.roll(0..3) {
                news.push(Told::Charge {
                    source: source.id.clone(),
                    charge: self.glimpse(charge),
                    currency: self.currency,
                });
            }
        }
        // Some are never delivered.
        news.retain(|_| !self.dice.one_in(10));
        news
    }

    /// What Stripe's or a shop's events can say. Stripe's have one source, and a shop's always name a line.
    fn tell_elsewhere(mut self) -> Vec<Told> {
        let (placed, currency) = (START + self.dice.roll(0..130 * 24) * 3600 + self.second, self.currency);
        let (is_stripe, mut news) = (self.id.starts_with("stripe:"), Vec::new());
        let by_wire = self.dice.one_in(3);
        for index in 0..if is_stripe { 1 } else { self.dice.roll(1..3) } {
            let source = self.source(index, placed);
            let id = if is_stripe { self.id.clone() } else { format!("{}/{index}", self.id) };
            let line = source.line.clone().or_else(|| (!is_stripe).then(|| self.line.clone()));
            for number in 0..self.dice.pick(&[0, 0, 1, 2, 3]) {
                let (at, amount) = (self.around(placed), self.dice.roll(1..source.amount * 2 / 3 + 2));
                news.push(Told::Returned { source: id.clone(), id: number, at, amount, currency });
                news.extend((is_stripe && self.dice.one_in(3)).then_some(Told::ReturnFailed(number)));
            }
            news.extend(
                (!is_stripe && self.dice.one_in(10))
                    .then(|| Told::Voided { source: id.clone(), at: self.around(placed) }),
            );
            let sources = vec![Source { id, line, currency: Some(currency), created: Some(placed), ..source }];
            let state =
                [["redeemed"; 2], ["accepted", "pending_payment"]][usize::from(is_stripe)][usize::from(by_wire)];
            news.push(Told::Order(Snapshot { placed, currency, state, since: placed, by_wire, sources }));
        }
        let mut at = placed;
        for _ in 0..if by_wire { self.dice.roll(1..4) } else { 0 } {
            news.push(Told::Asked(at));
            at += self.dice.roll(0..200) * 3600;
            news.extend(self.dice.one_in(2).then_some(Told::Expired { deadline: at }));
            at += self.dice.roll(0..2) * 3600;
        }
        news.extend(self.dice.one_in(if by_wire { 3 } else { 1 }).then_some(Told::Paid));
        news.extend(self.dice.one_in(6).then(|| Told::Cancelled(self.around(placed))));
        news.retain(|_| !self.dice.one_in(10));
        news
    }

    fn source(&mut self, index: i64, placed: Time) -> Source {
        let line = match self.dice.roll(0..20) {
            0 => None,
            1 => Some("nowhere".to_owned()),
            2 => Some(self.dice.pick(self.ids)),
            _ => Some(self.line.clone()),
        };
        Source {
            id: format!("{}-{index}", self.id),
            line,
            amount: self.dice.roll(1..4000),
            currency: Some(self.another_currency(15)),
            created: Some(placed + self.dice.pick(&[-30, 0, 0, 5]) * 3600),
            failed: None,
            charge: Charge::default(),
        }
    }

    /// Now and then, one with the same decimals as the order's.
    fn another_currency(&mut self, odds: i64) -> Currency {
        if self.currency == "USD" && self.dice.one_in(odds) { "EUR" } else { self.currency }
    }

    /// Only an order's creation gives a source's currency and time. Each `turn` disagrees by its own amount.
    fn see_again(&mut self, source: &mut Source, turn: usize, at: Time) {
        (source.currency, source.created) = (None, None);
        let change = turn as i64 * self.dice.pick(&[-7, 101]);
        match self.dice.roll(0..40) {
            0 | 1 => source.line = None,
            2 => source.failed = Some(at),
            3..6 if source.amount + change > 0 => {
                source.amount += change;
                source.currency = Some(self.another_currency(2));
                source.line = Some(if self.dice.one_in(2) { self.dice.pick(self.ids) } else { self.line.clone() });
            }
            _ => {}
        }
    }

    /// All that ever happens to a credit charge.
    fn charge(&mut self, amount: i64, placed: Time) -> Charge {
        let mut list = |counts: &[i64]| {
            let count = self.dice.pick(counts);
            // The low bits make the total of each choice of entries different.
            let entry = |index| Reversal {
                at: self.around(placed),
                amount: self.dice.roll(0..amount / 12 + 1) * 8 + (1_i64 << index),
                state: "complete",
            };
            (0..count).map(entry).collect()
        };
        let (cancels, refunds) = (list(&[0, 0, 0, 1, 2]), list(&[0, 0, 1, 2, 3]));
        Charge { cancels, refunds, failed: self.dice.one_in(12).then(|| self.around(placed)) }
    }

    /// What one snapshot shows of it.
    fn glimpse(&mut self, charge: &Charge) -> Charge {
        let mut some = |list: &[Reversal]| {
            let states = ["complete", "complete", "complete", "complete", "pending", "failed", ""];
            let shown = list.iter().map(|entry| Reversal { state: self.dice.pick(&states), ..*entry });
            shown.filter(|entry| !entry.state.is_empty()).collect()
        };
        let (cancels, refunds) = (some(&charge.cancels), some(&charge.refunds));
        Charge { cancels, refunds, failed: charge.failed.filter(|_| self.dice.one_in(2)) }
    }
}
