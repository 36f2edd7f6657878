//! Random traffic, judged by a simple model of the rules that shares no code with the product.

mod books;
mod delivery;
mod elsewhere;
mod facts;
mod pool;
mod shop;
mod slips;
mod staff;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use serde_json::Value;

use self::books::Books;
use self::facts::{Currency, DAY, Facts, START, Time, instant, money};
use crate::support::dice::cases;
use crate::support::{Ledger, row, rows};

#[test]
fn any_events_in_any_order_any_number_of_times_give_the_books_of_the_model() {
    cases(2, |dice| {
        let (ledger, facts) = (Ledger::new(), shop::shop(dice, 30, 200));
        delivery::deliver(dice, &ledger, &facts);
        assert_agrees(&ledger, &facts);
    });
}

#[test]
fn staff_actions_among_late_events_give_the_books_of_the_same_history_without_what_was_undone() {
    cases(3, |dice| {
        let ledger = Ledger::new().with_every_provider();
        assert_agrees(&ledger, &staff::work(dice, &ledger, 300));
    });
}

fn assert_agrees(ledger: &Ledger, facts: &Facts) {
    let books = Books::of(facts);
    let balances = books.pools.iter().map(|(id, pool)| {
        let figures = [pool.balance(), books.held(facts, id), books.available(facts, id)];
        format!("{id} {}", listed(figures, facts.lines[id].currency))
    });
    assert_same("entries", entries(ledger), model_entries(facts, &books));
    assert_same("balances", ledger.rows(&["balances"], "upstreamId balance held available"), balances);
    let notices = books.notices.iter().map(|(order, status)| format!("{order} {status}"));
    assert_same("notices", ledger.rows(&["notices"], "orderId status"), notices);
    let described = |found: &Value| match found["kind"].as_str().unwrap() {
        "paid_after_expiry" | "conflicting_events" | "over_returned" | "order_never_seen" | "mark_contradicted" => {
            row(found, "kind orderId")
        }
        _ => row(found, "kind orderId upstreamId amount currency"),
    };
    let found = ledger.json(&["discrepancies"]);
    assert_same("discrepancies", found.as_array().unwrap().iter().map(described), books.discrepancies.clone());

    assert_nothing_is_spent_and_expired(ledger);

    let day = instant(START + 75 * DAY)[..10].to_owned();
    let owed = |list: &Value, figure: &str| {
        rows(list, &format!("currency {figure}")).into_iter().filter(|row| has_figures(row))
    };
    let (liability, report) = (ledger.json(&["liability", "--as-of", &day]), ledger.json(&["report", "--to", &day]));
    assert_same("the liability", owed(&liability["totals"], "liability"), owed(&report["currencies"], "closing"));

    let mut starts = [-31, 0, 31, 59, 90, 120, 151, 100 * 365].map(|day| START + day * DAY).to_vec();
    if let Some((first_open, report)) = &facts.closed {
        assert_eq!(ledger.ok(&["report", "--to", &instant(first_open - 1)[..10], "--format", "json"]), *report);
        // Late news has moved from closed months to an open one.
        starts.retain(|start| !(START..=*first_open).contains(start));
    }
    for month in starts.windows(2) {
        let [from, to] = [month[0], month[1] - 1].map(|at| instant(at)[..10].to_owned());
        let report = ledger.json(&["report", "--from", &from, "--to", &to]);
        let shown = rows(&report["currencies"], "currency opening issued redeemed returned expired adjusted closing");
        assert_same(&from, shown, roll_forward(facts, &books, month[0]..month[1]));
        let shown = rows(&report["tieOut"], "currency posted unmatched beforeCutOver reported unexplained");
        assert_same(&from, shown.into_iter().filter(|row| has_figures(row)), tie_out(&books, month[0]..month[1]));
    }
}

/// Had credit that expired also been spent, its line would be below 0 at the expiry.
fn assert_nothing_is_spent_and_expired(ledger: &Ledger) {
    let mut moves: BTreeMap<(String, jiff::Timestamp, bool), i64> = BTreeMap::new();
    for entry in ledger.json(&["history"]).as_array().unwrap() {
        let at = row(entry, "happenedAt");
        let is_lapse = entry["kind"] == "expiry" && at.ends_with("23:59:59.999999Z");
        let amount: i64 = row(entry, "amount").replace('.', "").parse().unwrap();
        *moves.entry((row(entry, "upstreamId"), at.parse().unwrap(), is_lapse)).or_default() += amount;
    }
    // A row that was imported after its expiry was spent before it was posted.
    let lapsed = ledger.json(&["credit", "list"]);
    let lapsed = lapsed.as_array().unwrap().iter().filter(|grant| row(grant, "expiresAt") < row(grant, "issuedAt"));
    let excused: BTreeSet<String> = lapsed.map(|grant| row(grant, "upstreamId")).collect();
    let mut balances: BTreeMap<String, i64> = BTreeMap::new();
    for ((line, at, is_lapse), amount) in moves.into_iter().filter(|((line, ..), _)| !excused.contains(line)) {
        let balance = balances.entry(line.clone()).or_default();
        *balance += amount;
        assert!(!is_lapse || amount == 0 || *balance >= 0, "{line} is at {balance} after its expiry at {at}");
    }
}

/// Shows only the rows that differ.
#[track_caller]
fn assert_same(what: &str, product: impl IntoIterator<Item = String>, model: impl IntoIterator<Item = String>) {
    let mut surplus: BTreeMap<String, i64> = BTreeMap::new();
    for (row, count) in product.into_iter().map(|row| (row, 1)).chain(model.into_iter().map(|row| (row, -1))) {
        *surplus.entry(row).or_default() += count;
    }
    surplus.retain(|_, count| *count != 0);
    assert!(surplus.is_empty(), "{what}: the product has these rows more often than the model: {surplus:#?}");
}

/// The net of each line, day and kind, in minor units, so that corrections cancel.
fn entries(ledger: &Ledger) -> Vec<String> {
    let history = ledger.json(&["history"]);
    net(history.as_array().unwrap().iter().map(|entry| {
        let at = row(entry, "happenedAt").parse::<jiff::Timestamp>().unwrap().as_second();
        (row(entry, "upstreamId"), at, row(entry, "kind"), row(entry, "amount").replace('.', "").parse().unwrap())
    }))
}

fn model_entries(facts: &Facts, books: &Books) -> Vec<String> {
    let own = |id: &'_ String| {
        books.pools[id]
            .entries
            .iter()
            .map(|(at, kind, amount)| (id.clone(), *at, (*kind).to_owned(), *amount))
            .collect::<Vec<_>>()
    };
    net(facts.lines.keys().flat_map(own))
}

fn net(entries: impl Iterator<Item = (String, Time, String, i64)>) -> Vec<String> {
    let mut sums: BTreeMap<String, i64> = BTreeMap::new();
    for (line, at, kind, amount) in entries {
        // The model cannot know the very instant of a staff action.
        let day = if at > START + 300 * DAY { "now".to_owned() } else { instant(at)[..10].to_owned() };
        *sums.entry(format!("{line} {day} {kind}")).or_default() += amount;
    }
    sums.into_iter().filter(|(_, sum)| *sum != 0).map(|(what, sum)| format!("{what} {sum}")).collect()
}

fn roll_forward(facts: &Facts, books: &Books, period: Range<Time>) -> Vec<String> {
    let of_currency = |currency: Currency| {
        let pools = books.pools.iter().filter(|(id, _)| facts.lines[*id].currency == currency);
        let entries = pools.flat_map(|(_, pool)| &pool.entries);
        let before = |end: Time| entries.clone().filter(|entry| entry.0 < end).map(|entry| entry.2).sum();
        let moved = |kind: &str| -> i64 {
            entries.clone().filter(|entry| entry.1 == kind && period.contains(&entry.0)).map(|entry| entry.2).sum()
        };
        let [issued, redeemed, returned, expired, adjusted] =
            ["issue", "redemption", "return", "expiry", "adjustment"].map(moved);
        let figures = [before(period.start), issued, -redeemed, returned, -expired, adjusted, before(period.end)];
        format!("{currency} {}", listed(figures, currency))
    };
    let currencies: BTreeSet<Currency> = facts.lines.values().map(|line| line.currency).collect();
    currencies.into_iter().map(of_currency).filter(|row| has_figures(row)).collect()
}

fn tie_out(books: &Books, period: Range<Time>) -> Vec<String> {
    let of_currency = |currency: Currency| {
        let moves = books.tie_out.iter().filter(|told| told.1 == currency && period.contains(&told.0));
        let sum = |place: &str| moves.clone().filter(|told| told.2 == place).map(|told| told.3).sum::<i64>();
        let [posted, unmatched, before] = ["posted", "unmatched", "beforeCutOver"].map(sum);
        format!("{currency} {}", listed([posted, unmatched, before, posted + unmatched + before, 0], currency))
    };
    let currencies: BTreeSet<Currency> = books.tie_out.iter().map(|told| told.1).collect();
    currencies.into_iter().map(of_currency).filter(|row| has_figures(row)).collect()
}

fn listed<const N: usize>(figures: [i64; N], currency: Currency) -> String {
    figures.map(|minor| money(minor, currency)).join(" ")
}

fn has_figures(row: &str) -> bool {
    row.contains(|digit| ('1'..='9').contains(&digit))
}
