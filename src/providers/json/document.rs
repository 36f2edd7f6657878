//! Finding values in a parsed document.

use std::borrow::Cow;

use super::parse::{self, Kind, Node};
use crate::ledger::Problem;

pub struct Document<'a> {
    text: Cow<'a, str>,
    nodes: Vec<Node>,
}

impl<'a> Document<'a> {
    /// A byte that is not UTF-8 becomes U+FFFD, so that it spoils only its own field.
    pub fn parse(body: &'a [u8]) -> Result<Self, Problem> {
        let body = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
        // `from_utf8` is several times faster than the lossy reader on valid text.
        let text = str::from_utf8(body).map_or_else(|_| String::from_utf8_lossy(body), Cow::Borrowed);
        let nodes = parse::nodes(&text).map_err(|message| Problem { parameter: None, message })?;
        Ok(Self { text, nodes })
    }

    pub fn root(&self) -> Json<'_> {
        Json { document: self, index: 0 }
    }
}

/// One value in a document.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    document: &'a Document<'a>,
    index: u32,
}

impl<'a> Json<'a> {
    fn node(self) -> &'a Node {
        &self.document.nodes[self.index as usize]
    }

    pub fn kind(self) -> Kind {
        self.node().kind
    }

    /// The value as it was written.
    pub fn raw(self) -> &'a str {
        &self.document.text[self.node().start as usize..self.node().end as usize]
    }

    #[inline]
    pub fn string(self) -> Option<Cow<'a, str>> {
        (self.kind() == Kind::String).then(|| self.unquoted())
    }

    /// A string's content, or a number's own text.
    pub fn scalar(self) -> Option<Cow<'a, str>> {
        if self.kind() == Kind::Number { Some(self.raw().into()) } else { self.string() }
    }

    #[inline(always)]
    fn unquoted(self) -> Cow<'a, str> {
        let node = self.node();
        let content = &self.document.text[node.start as usize + 1..node.end as usize - 1];
        if node.has_escapes { parse::unescape(content).into() } else { content.into() }
    }

    /// Most names are told apart by their length, without a look at the text.
    #[inline(always)]
    fn spells(self, name: &str) -> bool {
        let node = self.node();
        (node.has_escapes || (node.end - node.start) as usize == name.len() + 2) && self.unquoted() == name
    }

    pub fn items(self) -> impl Iterator<Item = Self> {
        let end = if self.kind() == Kind::Array { self.node().next } else { 0 };
        let at = move |index: u32| (index < end).then_some(Self { index, ..self });
        std::iter::successors(at(self.index + 1), move |child| at(child.node().next))
    }

    fn pairs(self) -> impl Iterator<Item = (Self, Self)> {
        let (mut key, end) = (self.index + 1, if self.kind() == Kind::Object { self.node().next } else { 0 });
        std::iter::from_fn(move || {
            let pair = (key < end).then(|| (Self { index: key, ..self }, Self { index: key + 1, ..self }))?;
            key = pair.1.node().next;
            Some(pair)
        })
    }

    pub fn fields(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> {
        self.pairs().map(|(key, value)| (key.unquoted(), value))
    }

    /// A null field is an absent one. Of repeated names the last counts, as in most readers.
    pub fn get(self, name: &str) -> Option<Self> {
        let (_, value) = self.pairs().filter(|(key, _)| key.spells(name)).last()?;
        (value.kind() != Kind::Null).then_some(value)
    }

    /// Such as `data.object.payment.sources[1]`; empty for the root.
    pub fn path(self) -> String {
        let holds = |outer: &Self| (outer.index..outer.node().next).contains(&self.index);
        let (mut path, mut outer) = (String::new(), self.document.root());
        loop {
            if let Some((name, inner)) = outer.fields().find(|(_, inner)| holds(inner)) {
                path += &format!(".{name}");
                outer = inner;
            } else if let Some((position, inner)) = outer.items().enumerate().find(|(_, inner)| holds(inner)) {
                path += &format!("[{position}]");
                outer = inner;
            } else {
                return path.trim_start_matches('.').to_owned();
            }
        }
    }
}
