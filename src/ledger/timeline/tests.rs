//! A line under a clock that the test moves.

use proptest::prelude::*;

use crate::ledger::grant::GrantStatus;

use super::*;
use crate::ledger::{Debit, Edit, Grant, Kind, Minor, Origin, Postings, Reservation, ReservationStatus, Subject, Time};
/// Each life or delay is in ticks, and each index picks among the latest grants, reservations or orders.
#[derive(Debug, Clone, Copy)]
enum Act {
    Wait(i64),
    Grant {
        amount: Minor,
        life: Option<i64>,
    },
    Edit {
        index: usize,
        amount: Minor,
        life: Option<i64>,
    },
    Debit(Minor),
    Reserve(Minor),
    End(usize, ReservationStatus),
    /// Gives a reservation a time to live.
    Limit(usize, i64),
    /// An order of this amount takes a reservation's place.
    Replace(usize, Minor),
    Order {
        amount: Minor,
        delay: i64,
        refund: Option<(i64, Minor)>,
    },
}

#[derive(Default)]
struct Story {
    facts: LineFacts,
    now: i64,
}

impl Story {
    fn books(&self) -> LineBooks {
        walk("A", &self.facts, Time(self.now))
    }

    fn balance(&self) -> Minor {
        self.books().postings.values().chain(self.facts.reported.values()).sum()
    }

    /// As staff would be allowed to: nothing beyond what is available.
    fn act(&mut self, act: Act) {
        self.now += 1;
        let (id, at, books) = (self.now, Time(self.now), self.books());
        let (line_id, currency, author) = ("A".to_owned(), "USD".parse().unwrap(), String::new());
        let (available, end_of) =
            (self.balance() - books.reserved, |life: Option<i64>| life.map(|life| Time(id + life)));
        match act {
            Act::Wait(ticks) => self.now += ticks,
            Act::Grant { amount, life } => self.facts.grants.push(Grant {
                id,
                line_id,
                currency,
                status: GrantStatus::Active,
                amount,
                issued_at: at,
                expires_at: end_of(life),
                edits: Vec::new(),
                note: None,
                requested_by: author,
                decided_by: None,
                import_key: None,
                origin: Origin::Grant,
                cut_over: None,
                void_from: None,
            }),
            Act::Edit { index, amount, life } => {
                let Some(grant) = self.facts.grants.iter_mut().nth_back(index) else { return };
                let lot = books.lots.iter().find(|lot| lot.grant == Some(grant.id)).unwrap();
                let change = grant.change_to(amount, lot.expired.unwrap_or(lot.left));
                grant.edits.push(Edit { at, change, expires_at: end_of(life), author, withheld: 0, void_from: None });
            }
            Act::Debit(amount) if amount <= available => {
                self.facts.debits.push(Debit {
                    import_key: None,
                    cut_over: None,
                    id,
                    line_id,
                    amount,
                    at,
                    note: None,
                    author,
                    origin: Origin::Debit,
                    void_from: None,
                });
            }
            Act::Reserve(amount) if amount <= available => self.facts.reservations.push(Reservation {
                id,
                line_id,
                currency,
                order_id: None,
                charge_id: String::new(),
                total: amount,
                amount,
                status: ReservationStatus::Reserved,
                reserved_at: at,
                collected_at: None,
                released_at: None,
                note: None,
                author,
                expires_at: None,
                replaced_by: None,
                replaced_source: None,
                replaced_at: None,
                dropped_at: None,
            }),
            Act::End(index, outcome) => {
                self.facts.reservations.iter_mut().nth_back(index).and_then(|one| one.end(outcome, at).ok());
            }
            Act::Limit(index, life) => {
                let open = self.facts.reservations.iter_mut().nth_back(index).filter(|one| one.expires_at.is_none());
                open.into_iter().for_each(|one| one.expires_at = end_of(Some(life)));
            }
            Act::Replace(index, amount) => {
                let Some(one) =
                    self.facts.reservations.iter_mut().nth_back(index).filter(|one| one.replaced_by.is_none())
                else {
                    return;
                };
                let source = (id + 1).to_string();
                (one.replaced_by, one.replaced_source, one.replaced_at) =
                    (Some(String::new()), Some(source), Some(Time(id + 1)));
                self.act(Act::Order { amount, delay: 0, refund: None });
            }
            Act::Order { amount, delay, refund } => {
                let subject = |time: i64, kind, origin| Subject {
                    happened_at: Time(time.min(id)),
                    kind,
                    origin,
                    line_id: line_id.clone(),
                    order_id: None,
                    reference: id.to_string(),
                };
                self.facts.reported.insert(subject(id - delay, Kind::Redemption, Origin::Order), -amount);
                let back = |(after, back): (i64, Minor)| {
                    (subject(id - delay + after, Kind::Return, Origin::Refund), back.min(amount))
                };
                self.facts.reported.extend(refund.map(back));
            }
            Act::Debit(_) | Act::Reserve(_) => {}
        }
    }
}

fn acts() -> impl Strategy<Value = Vec<Act>> {
    use ReservationStatus::{Collected, Skipped, Voided};
    let life = || prop::option::weighted(0.8, 1..15_i64);
    let act = prop_oneof![
        2 => (0..8_i64).prop_map(Act::Wait),
        3 => (1..100_i64, life()).prop_map(|(amount, life)| Act::Grant { amount, life }),
        2 => (0..3_usize, 0..100_i64, life()).prop_map(|(index, amount, life)| Act::Edit { index, amount, life }),
        1 => (1..40_i64).prop_map(Act::Debit),
        2 => (1..60_i64).prop_map(Act::Reserve),
        3 => (0..3_usize, prop::sample::select(&[Collected, Skipped, Voided][..])).prop_map(|(index, to)| Act::End(index, to)),
        1 => (0..3_usize, 1..15_i64).prop_map(|(index, life)| Act::Limit(index, life)),
        2 => (0..3_usize, 1..60_i64).prop_map(|(index, amount)| Act::Replace(index, amount)),
        2 => (1..60_i64, 0..20_i64, prop::option::of((0..15_i64, 1..70_i64)))
            .prop_map(|(amount, delay, refund)| Act::Order { amount, delay, refund }),
    ];
    prop::collection::vec(act, 1..30)
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn lots_add_up_to_the_balance_and_only_a_late_order_changes_the_past(acts in acts()) {
        let mut story = Story::default();
        for act in acts {
            let (before, then) = (story.books(), Time(story.now));
            story.act(act);
            let (books, now) = (story.books(), Time(story.now));
            let unreserved = story.balance() - books.reserved;
            prop_assert_eq!(books.lots.iter().map(|lot| lot.left).sum::<Minor>(), unreserved.max(0));
            prop_assert!(unreserved >= 0 || !story.facts.reported.is_empty(), "staff alone overdrew the line");
            prop_assert!(books.lots.iter().all(|lot| lot.left == 0 || lot.expires_at.is_none_or(|at| at > now)));

            let own = walk("A", &LineFacts { reported: Postings::new(), ..story.facts.clone() }, now);
            let returns = story.facts.reported.keys().filter(|subject| subject.kind == Kind::Return);
            if let Some(without_orders) = own.at_balance(story.balance(), returns.map(|one| one.happened_at).max()) {
                let left = |books: &LineBooks| -> Vec<_> {
                    books.lots.iter().map(|lot| (lot.grant, lot.issued_at, lot.expires_at, lot.left)).collect()
                };
                prop_assert_eq!(left(&without_orders), left(&books));
            }

            // The write path relies on both of these to leave a line's history unread.
            let is_late = matches!(act, Act::Order { delay, .. } if books.last_expiry >= Some(Time(now.0 - delay)));
            // An order that takes a reservation's place also takes its collection back, and nothing else.
            let stays = |(subject, _): &(&Subject, &Minor)| {
                subject.happened_at <= then && !(matches!(act, Act::Replace(..)) && subject.origin == Origin::Reservation)
            };
            prop_assert!(is_late || books.postings.iter().filter(stays).eq(before.postings.iter().filter(stays)));
            let until_due = books.next_due.map_or(Time::NEVER, |due| Time(due.0 - 1));
            prop_assert_eq!(walk("A", &story.facts, until_due).postings, books.postings);
        }
    }
}

/// What is posted for the line's own facts after a grant of 100 at tick 1 that expires at tick 11.
fn posted(acts: &[Act]) -> String {
    let mut story = Story::default();
    [Act::Grant { amount: 100, life: Some(10) }].iter().chain(acts).for_each(|act| story.act(*act));
    let told = |(subject, amount): (Subject, Minor)| format!("{amount} {} at {}", subject.kind, subject.happened_at.0);
    story.books().postings.into_iter().skip(1).map(told).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_reservation_survives_its_grants_expiry_until_it_ends() {
    use ReservationStatus::{Collected, Skipped, Voided};
    let after = |ends: &[Act]| posted(&[&[Act::Reserve(30), Act::Wait(16)], ends].concat());
    assert_eq!(after(&[]), "-70 expiry at 11");
    assert_eq!(after(&[Act::End(0, Skipped)]), "-70 expiry at 11, -30 expiry at 20");
    assert_eq!(
        after(&[Act::End(0, Collected), Act::End(0, Voided)]),
        "-70 expiry at 11, -30 redemption at 20, 30 return at 21, -30 expiry at 21"
    );
}

#[test]
fn an_edit_moves_an_expiry_either_way_or_revives_what_was_written_off() {
    let life = |ticks| Act::Edit { index: 0, amount: 100, life: Some(ticks) };
    assert_eq!(posted(&[life(3), Act::Wait(30)]), "0 adjustment at 2, -100 expiry at 5");
    assert_eq!(posted(&[life(20), Act::Wait(30)]), "0 adjustment at 2, -100 expiry at 22");
    assert_eq!(
        posted(&[Act::Wait(17), life(5), Act::Wait(9), Act::Order { amount: 40, delay: 25, refund: None }]),
        "-60 expiry at 11, 60 adjustment at 20, -60 expiry at 25"
    );
}

#[test]
fn an_order_inherits_what_its_reservation_drew_unless_that_has_lapsed() {
    let after = |life, amount| posted(&[Act::Reserve(30), Act::Limit(0, life), Act::Wait(15), Act::Replace(0, amount)]);
    assert_eq!(after(99, 30), "-70 expiry at 11");
    assert_eq!(after(99, 20), "-70 expiry at 11, -10 expiry at 21");
    assert_eq!(after(12, 30), "-70 expiry at 11, -30 expiry at 15");
    assert_eq!(after(2, 30), "-100 expiry at 11");
}

#[test]
fn before_its_order_a_replaced_reservation_was_still_reserved() {
    let mut story = Story::default();
    let grant = Act::Grant { amount: 100, life: None };
    for act in [grant, Act::Reserve(30), Act::End(0, ReservationStatus::Collected), Act::Wait(9), Act::Replace(0, 20)] {
        story.act(act);
    }
    let reserved_before = |end| walk("A", &story.facts.clone().before(Time(end), &[]), Time(end - 1)).reserved;
    assert_eq!([2, 3, 15, 16].map(reserved_before), [0, 30, 30, 0]);
}

#[test]
fn within_one_instant_a_cancel_comes_before_a_refund() {
    // Source "a" takes the whole grant, "b" overdraws the line, and "c" waits behind it.
    let expired = |of_a: Origin, of_b: Origin| {
        let mut story = Story::default();
        story.act(Act::Grant { amount: 100, life: Some(10) });
        story.act(Act::Grant { amount: 50, life: None });
        for (at, kind, origin, source, amount) in [
            (3, Kind::Redemption, Origin::Order, "a", -100),
            (4, Kind::Redemption, Origin::Order, "b", -80),
            (5, Kind::Redemption, Origin::Order, "c", -60),
            (6, Kind::Return, of_a, "a", 40),
            (6, Kind::Return, of_b, "b", 50),
            (20, Kind::Return, Origin::Refund, "c", 20),
        ] {
            let (line_id, order_id, reference) = ("A".to_owned(), Some("1".to_owned()), source.to_owned());
            let subject = Subject { happened_at: Time(at), kind, origin, line_id, order_id, reference };
            story.facts.reported.insert(subject, amount);
        }
        story.act(Act::Wait(30));
        let postings = story.books().postings.into_iter();
        postings.filter(|(subject, _)| subject.kind == Kind::Expiry).map(|(_, amount)| amount).sum::<Minor>()
    };
    // Both returns pay for "c". Its own refund goes to the grant that came last: the undated one, or the expired one.
    assert_eq!(expired(Origin::Cancel, Origin::Refund), 0);
    assert_eq!(expired(Origin::Refund, Origin::Cancel), -20);
}
