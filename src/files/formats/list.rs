//! A JSON list of objects as a table: items are rows, and keys are headings, such as `balance.amount` for a nested one.

use std::collections::{BTreeMap, BTreeSet};
use std::{io, iter};

use encoding_rs::Encoding;
use serde_json::{Map, Value};

use super::grid::{Cell, Grid, Kind, Record, Records};
use crate::files::encoding;
use crate::files::fault::ImportError;
use crate::files::json::{Nested, Pieces};
use crate::files::source::Source;
use crate::ledger::money::{excerpt, parse_decimal};

const MOST_KEYS: usize = 1_000;
const MOST_LISTS: usize = 16;
const DEEPEST_KEY: usize = 4;

/// An empty list has no keys to show, and is still a table of any kind.
const KEYS_OF_NOTHING: [&str; 4] = ["order_id", "customer_id", "amount", "currency"];

type Item = Map<String, Value>;
type Items = Box<dyn Iterator<Item = Result<(u64, Item), ImportError>> + Send>;

/// The file's own objects, and each list within them.
pub fn grids(source: &Source, encoding: &'static Encoding, asked: Option<&str>) -> io::Result<Vec<Grid>> {
    let (mut nested, mut paths) = (Nested::new(encoding::decode(source.open()?, encoding)), BTreeSet::new());
    // What cannot be read is reported with its row, by the grid that is chosen.
    while let Ok(Some(item)) = nested.read() {
        paths.extend((paths.len() < MOST_LISTS).then_some(item.path));
    }
    let paths: Vec<String> = match asked {
        Some(path) if paths.contains(path) => vec![path.to_owned()],
        Some(path) if !paths.is_empty() => {
            return Err(io::Error::other(format!("--sheet {:?} is not among the lists {paths:?}", excerpt(path))));
        }
        _ => iter::once(String::new()).chain(paths).collect(),
    };
    let is_alone = paths.len() == 1;
    let grid = |path: String| {
        let (source, kind) = (source.clone(), Kind::List(path.clone()));
        let mut keys = keys(items(&source, encoding, &path)?)?;
        if keys.is_empty() && is_alone {
            keys.extend(KEYS_OF_NOTHING.map(str::to_owned));
        }
        let records = move || -> io::Result<Records> {
            let header = Record { number: 1, cells: keys.iter().map(|key| Cell::text(key)).collect() };
            let keys = keys.clone();
            let record = move |(number, item): (u64, Item)| {
                let mut cells = BTreeMap::new();
                flatten(&item, "", 0, false, &mut |key, cell, _| drop(cells.insert(key, cell)));
                Record { number, cells: keys.iter().map(|key| cells.remove(key).unwrap_or(Cell::Empty)).collect() }
            };
            let rows = items(&source, encoding, &path)?.map(move |item| item.map(&record));
            Ok(Box::new(iter::once(Ok(header)).chain(rows)))
        };
        Ok(Grid { kind, records: Box::new(records), is_cut_short: nested.has_more })
    };
    paths.into_iter().map(grid).collect()
}

/// A key that only ever holds other keys is no heading itself.
fn keys(items: Items) -> io::Result<Vec<String>> {
    let (mut keys, mut own_keys) = (BTreeMap::<String, (bool, bool)>::new(), BTreeSet::new());
    // An item that cannot be read is reported when the rows are.
    for (_, item) in items.flatten() {
        own_keys.extend(item.keys().cloned());
        if own_keys.len() > MOST_KEYS {
            return Err(io::Error::other(format!("the list has more than the {MOST_KEYS} keys allowed")));
        }
        flatten(&item, "", 0, false, &mut |key, cell, is_parent| {
            if keys.len() < MOST_KEYS || keys.contains_key(&key) || item.contains_key(&key) {
                let (has_children, has_value) = keys.entry(key).or_default();
                *has_children |= is_parent;
                *has_value |= !is_parent && cell != Cell::Empty;
            }
        });
    }
    let keys = keys.into_iter().filter(|(_, (has_children, has_value))| *has_value || !has_children);
    Ok(keys.map(|(key, _)| key).collect())
}

/// Gives each key with its cell, and whether it holds other keys. A list of one object is taken for that object.
fn flatten(item: &Item, prefix: &str, depth: usize, is_one_of_many: bool, give: &mut dyn FnMut(String, Cell, bool)) {
    for (key, value) in item {
        let (inner, count) = match value {
            Value::Array(list) => (list.first().and_then(Value::as_object), list.len()),
            _ => (value.as_object(), 1),
        };
        let key = format!("{prefix}{key}");
        let inner = inner.filter(|_| depth < DEEPEST_KEY && key.len() < 200);
        if let Some(inner) = inner {
            flatten(inner, &format!("{key}."), depth + 1, is_one_of_many || count > 1, give);
        }
        let cell = match value {
            _ if is_one_of_many => Cell::Unusable("several values".to_owned()),
            Value::Null => Cell::Empty,
            Value::String(text) => Cell::text(text),
            Value::Bool(yes) => Cell::Unusable(yes.to_string()),
            Value::Number(number) => parse_decimal(number.as_str())
                .map_or_else(|_| Cell::Unusable(number.to_string()), |n| Cell::Number(n, 0)),
            Value::Array(_) if count == 0 => Cell::Empty,
            Value::Array(_) => Cell::Unusable("[…]".to_owned()),
            Value::Object(_) => Cell::Unusable("{…}".to_owned()),
        };
        give(key, cell, inner.is_some());
    }
}

fn items(source: &Source, encoding: &'static Encoding, path: &str) -> io::Result<Items> {
    let (file, path, input) = (source.name().to_owned(), path.to_owned(), encoding::decode(source.open()?, encoding));
    let bodies: Box<dyn Iterator<Item = Result<Vec<u8>, String>> + Send> = if path.is_empty() {
        Box::new(Pieces::new(input).map(|piece| piece.body))
    } else {
        let mut nested = Some(Nested::new(input));
        let all = iter::from_fn(move || nested.as_mut()?.read().inspect_err(|_| nested = None).transpose());
        let wanted = all.filter(move |item| !item.as_ref().is_ok_and(|item| item.path != path));
        Box::new(wanted.map(|item| item.map(|item| item.body).map_err(|error| error.to_string())))
    };
    Ok(Box::new(bodies.zip(1..).map(move |(body, number)| {
        let item = body.and_then(|body| {
            serde_json::from_slice(&body).map_err(|error| format!("it is not a JSON object: {error}"))
        });
        item.map(|item| (number, item)).map_err(|problem| ImportError::row(&file, number, problem))
    })))
}
