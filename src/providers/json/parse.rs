//! JSON's grammar (RFC 8259).

/// How deep arrays and objects may nest. It bounds the stack of everything that walks a document.
const DEEPEST: usize = 64;

/// What is wrong at the parser's position.
type Fault = std::borrow::Cow<'static, str>;

pub(super) fn nodes(text: &str) -> Result<Vec<Node>, String> {
    if text.len() >= u32::MAX as usize {
        return Err("the body is too large to read".to_owned());
    }
    // Digital River's events have a key or a value for every ten bytes or so.
    let mut parser = Parser { bytes: text.as_bytes(), at: 0, nodes: Vec::with_capacity(text.len().min(1 << 16) / 8) };
    match parser.document() {
        Ok(()) => Ok(parser.nodes),
        Err(fault) => {
            let before = &text[..text.floor_char_boundary(parser.at)];
            let line = before.matches('\n').count() + 1;
            let column = before.chars().rev().take_while(|character| *character != '\n').count() + 1;
            let ending = if parser.at >= text.len() { ", where the body ends" } else { "" };
            Err(format!("cannot read the JSON: {fault} at line {line} column {column}{ending}"))
        }
    }
}

struct Parser<'a> {
    bytes: &'a [u8],
    at: usize,
    nodes: Vec<Node>,
}

impl Parser<'_> {
    fn document(&mut self) -> Result<(), Fault> {
        self.value(0)?;
        if self.at < self.bytes.len() { Err("more text after the value".into()) } else { Ok(()) }
    }

    /// One value, with the white space around it.
    #[inline(always)]
    fn value(&mut self, depth: usize) -> Result<(), Fault> {
        self.skip_space();
        let (index, start) = (self.nodes.len(), self.at as u32);
        self.nodes.push(Node { kind: Kind::Null, has_escapes: false, start, end: start, next: 0 });
        let mut has_escapes = false;
        let kind = match self.peek() {
            Some(b'"') => {
                has_escapes = self.string()?;
                Kind::String
            }
            Some(b'{') => self.container(Kind::Object, b'}', depth + 1)?,
            Some(b'[') => self.container(Kind::Array, b']', depth + 1)?,
            Some(b'-' | b'0'..=b'9') => self.number()?,
            _ if self.eat(b"true") || self.eat(b"false") => Kind::Bool,
            _ if self.eat(b"null") => Kind::Null,
            _ => return Err("expected a value".into()),
        };
        self.nodes[index] = Node { kind, has_escapes, start, end: self.at as u32, next: self.nodes.len() as u32 };
        self.skip_space();
        Ok(())
    }

    #[inline(never)]
    fn container(&mut self, kind: Kind, close: u8, depth: usize) -> Result<Kind, Fault> {
        if depth > DEEPEST {
            return Err(format!("nesting deeper than the limit of {DEEPEST} levels").into());
        }
        self.at += 1;
        self.skip_space();
        if self.eat(&[close]) {
            return Ok(kind);
        }
        loop {
            if kind == Kind::Object {
                self.key(depth)?;
            }
            self.value(depth)?;
            if self.eat(&[close]) {
                return Ok(kind);
            } else if !self.eat(b",") {
                return Err(format!("expected `,` or `{}`", char::from(close)).into());
            }
        }
    }

    #[inline(always)]
    fn key(&mut self, depth: usize) -> Result<(), Fault> {
        self.skip_space();
        if self.peek() != Some(b'"') {
            return Err("expected a field name in double quotes".into());
        }
        self.value(depth)?;
        if self.eat(b":") { Ok(()) } else { Err("expected `:`".into()) }
    }

    /// Whether the string has escapes.
    #[inline(always)]
    fn string(&mut self) -> Result<bool, Fault> {
        self.at += 1;
        let mut has_escapes = false;
        loop {
            self.skip_plain();
            self.at += match &self.bytes[self.at..] {
                [b'"', ..] => break,
                [b'\\', b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 2,
                [b'\\', b'u', a, b, c, d, ..] if [a, b, c, d].into_iter().all(u8::is_ascii_hexdigit) => 6,
                [b'\\', ..] => return Err("a bad escape in a string".into()),
                [] => return Err("expected a closing quote".into()),
                _ => return Err("a line break or control character in a string".into()),
            };
            has_escapes = true;
        }
        self.at += 1;
        Ok(has_escapes)
    }

    /// Up to a quote, a backslash or a control character, eight bytes at a time.
    #[inline(always)]
    fn skip_plain(&mut self) {
        const ONES: u64 = u64::from_le_bytes([1; 8]);
        // The lowest bit that is set marks the first byte below `limit`.
        let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word & (ONES << 7);
        while let Some(word) = self.bytes[self.at..].first_chunk().copied().map(u64::from_le_bytes) {
            let equal = |byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
            let marks = equal(b'"') | equal(b'\\') | below(word, b' ');
            if marks != 0 {
                self.at += marks.trailing_zeros() as usize / 8;
                return;
            }
            self.at += 8;
        }
        self.skip(|byte| byte != b'"' && byte != b'\\' && byte >= b' ');
    }

    fn number(&mut self) -> Result<Kind, Fault> {
        self.eat(b"-");
        if !self.eat(b"0") {
            self.digits()?;
        }
        if self.eat(b".") {
            self.digits()?;
        }
        if self.eat(b"e") || self.eat(b"E") {
            self.at += usize::from(matches!(self.peek(), Some(b'+' | b'-')));
            self.digits()?;
        }
        Ok(Kind::Number)
    }

    fn digits(&mut self) -> Result<(), Fault> {
        if self.skip(|byte| byte.is_ascii_digit()) > 0 { Ok(()) } else { Err("expected a digit".into()) }
    }

    fn peek(&self) -> Option<u8> {
        self.bytes.get(self.at).copied()
    }

    fn eat<const N: usize>(&mut self, expected: &[u8; N]) -> bool {
        let found = self.bytes[self.at..].first_chunk() == Some(expected);
        self.at += if found { N } else { 0 };
        found
    }

    fn skip(&mut self, wanted: impl Fn(u8) -> bool) -> usize {
        let rest = &self.bytes[self.at..];
        let length = rest.iter().position(|byte| !wanted(*byte)).unwrap_or(rest.len());
        self.at += length;
        length
    }

    #[inline(always)]
    fn skip_space(&mut self) {
        while matches!(self.peek(), Some(b' ' | b'\n' | b'\r' | b'\t')) {
            self.at += 1;
        }
    }
}

/// Decodes the content of a string that the parser has checked. Half a surrogate pair becomes U+FFFD.
pub(super) fn unescape(content: &str) -> String {
    let mut units = Vec::with_capacity(content.len());
    let mut rest = content;
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let (unit, length) = match escaped.as_bytes()[0] {
            b'u' => (u16::from_str_radix(&escaped[1..5], 16).unwrap_or(0xfffd), 5),
            b'b' => (0x08, 1),
            b't' => (0x09, 1),
            b'n' => (0x0a, 1),
            b'f' => (0x0c, 1),
            b'r' => (0x0d, 1),
            itself => (itself.into(), 1),
        };
        units.extend(plain.encode_utf16().chain([unit]));
        rest = &escaped[length..];
    }
    String::from_utf16_lossy(&units) + rest
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Null,
    Bool,
    Number,
    String,
    Array,
    Object,
}

/// A container is followed by its contents; an object's alternate between key and value.
pub struct Node {
    pub kind: Kind,
    pub has_escapes: bool,
    pub start: u32,
    pub end: u32,
    /// The index of the first node that is not part of this one.
    pub next: u32,
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde::de::IgnoredAny;

    use super::super::Document;
    use crate::providers::testing::mutations;

    #[test]
    fn a_syntax_error_names_its_line_and_column() {
        for (body, wanted) in [
            ("", "expected a value at line 1 column 1, where the body ends"),
            ("{\n \"é\": \"1\"\",\n}", "expected `,` or `}` at line 2 column 10"),
            ("{\"a\": 1,,}", "expected a field name in double quotes at line 1 column 9"),
            ("[1.]", "expected a digit at line 1 column 4"),
            ("[\"\\x\"]", "a bad escape in a string at line 1 column 3"),
            ("{} {}", "more text after the value at line 1 column 4"),
            (&"[".repeat(100_000), "nesting deeper than the limit of 64 levels at line 1 column 65"),
        ] {
            let message = Document::parse(body.as_bytes()).err().unwrap().message;
            assert!(message.ends_with(wanted), "{message}");
        }
        assert!(Document::parse(("[".repeat(64) + &"]".repeat(64)).as_bytes()).is_ok());
    }

    #[test]
    fn escapes_are_decoded_and_half_an_emoji_is_replaced() {
        let document = Document::parse(br#""a\"\\\/\b\f\n\r\t\u00e9\ud83d\ude00 \ud83dz""#).unwrap();
        assert_eq!(document.root().string().unwrap(), "a\"\\/\u{8}\u{c}\n\r\té😀 \u{fffd}z");
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn it_accepts_what_serde_json_accepts(body in mutations(r#"{"a":[0,-1.5e+3,true,false,null,{}],"é\n":"\u00e9","longer than a word":"é, and so is this"}"#)) {
            let theirs = serde_json::from_str::<IgnoredAny>(&String::from_utf8_lossy(&body));
            prop_assert_eq!(Document::parse(&body).is_ok(), theirs.is_ok());
        }
    }
}
