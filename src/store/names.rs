//! The index that finds a name by any part of it. A part begins an ending, which leads to words, and those to names.
//!
//! A known name costs an order one look-up, and a new one a row for each word. Only a new word adds endings.

use std::collections::{BTreeSet, HashSet};

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::connection::Connection;
use super::fold::fold;
use super::load::among;
use super::people::{Name, NameWord, WordEnding};
use super::planner::WHOLE_WORD;
use super::prefetch::{Prefetch, prefetched};
use super::record::Writes;
use super::schema::{name_words, names, word_endings};
use crate::error::Result;

pub fn of_holders(conn: &mut Connection, holders: &[String]) -> Result<Vec<Name>> {
    Ok(among!(conn, names::holder, holders))
}

/// Those of the names that the index lacks, each once.
pub fn missing(conn: &mut Connection, given: Vec<Name>) -> Result<Vec<Name>> {
    not_indexed(conn, &Prefetch::default(), given)
}

fn not_indexed(conn: &mut Connection, prefetch: &Prefetch, mut given: Vec<Name>) -> Result<Vec<Name>> {
    let holders: Vec<String> = given.iter().map(|name| name.holder.clone()).collect();
    let known: Vec<Name> = prefetched!(prefetch, conn, names::holder, &holders);
    let mut known: HashSet<_> = known.iter().map(Name::key).collect();
    given.retain(|name| known.insert(name.key()));
    Ok(given)
}

pub(super) fn add(conn: &mut Connection, prefetch: &Prefetch, writes: &mut Writes, given: Vec<Name>) -> Result<()> {
    let new = not_indexed(conn, prefetch, given)?;
    let rows: BTreeSet<NameWord> = new.iter().flat_map(Name::words).collect();
    let mut words: BTreeSet<&String> = rows.iter().map(|row| &row.word).collect();
    let asked = Vec::from_iter(words.iter().copied());
    let known: Vec<WordEnding> =
        prefetched!(prefetch, conn, word_endings::ending, &asked, filter(sql::<Bool>(WHOLE_WORD)));
    known.iter().for_each(|known| _ = words.remove(&known.word));
    writes.insert(&words.into_iter().flat_map(|word| WordEnding::all_of(word)).collect::<BTreeSet<_>>())?;
    writes.insert(&rows)?;
    writes.insert(&new)
}

/// Also the words that no other name has.
pub(super) fn remove(conn: &mut Connection, name: &Name) -> Result<()> {
    diesel::delete(names::table.find(name.key())).execute(conn)?;
    for NameWord { word, folded, holder } in name.words() {
        diesel::delete(name_words::table.find((&word, folded, holder))).execute(conn)?;
        let others = name_words::table.filter(name_words::word.eq(&word));
        if others.first::<NameWord>(conn).optional()?.is_none() {
            for WordEnding { ending, word } in WordEnding::all_of(&word) {
                diesel::delete(word_endings::table.find((ending, word))).execute(conn)?;
            }
        }
    }
    Ok(())
}

/// Names that have every word of the text somewhere in them. Those with a word that begins so come first.
pub fn matching(conn: &mut Connection, text: &str, limit: i64) -> Result<Vec<Name>> {
    use name_words::{folded, holder, word};
    let text = fold(text);
    let Some(longest) = text.split_whitespace().max_by_key(|term| term.len()) else { return Ok(Vec::new()) };
    let last = format!("{longest}{}", char::MAX);
    let with_every_term = || {
        // A folded term has no character that LIKE gives a meaning.
        let all = name_words::table.select((holder, folded)).limit(limit).into_boxed();
        text.split(' ').fold(all, |query, term| query.filter(folded.like(format!("%{term}%"))))
    };
    let beginning = with_every_term().filter(word.between(longest, &last)).order((word, folded, holder));
    let mut keys: Vec<(String, String)> = beginning.load(conn)?;
    if (keys.len() as i64) < limit {
        let words = word_endings::table.filter(word_endings::ending.between(longest, &last));
        keys.extend(with_every_term().filter(word.eq_any(words.select(word_endings::word))).load(conn)?);
    }
    let mut found = of_holders(conn, &keys.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>())?;
    let place = |name: &Name| keys.iter().position(|(key, text)| (key, text) == (&name.holder, &name.folded));
    found.retain(|name| place(name).is_some());
    found.sort_by_cached_key(place);
    Ok(found)
}
