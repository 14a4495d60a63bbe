//! DOT's words, strings and comments, split as Graphviz splits them.

use std::borrow::Cow;

use crate::formats::{ReadError, excerpt, read_error};

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Strict,
    Digraph,
    Graph,
    Subgraph,
    Node,
    Edge,
}

const KEYWORDS: [(&str, Keyword); 6] = [
    ("strict", Keyword::Strict),
    ("digraph", Keyword::Digraph),
    ("graph", Keyword::Graph),
    ("subgraph", Keyword::Subgraph),
    ("node", Keyword::Node),
    ("edge", Keyword::Edge),
];

#[derive(PartialEq)]
pub enum DotToken<'a> {
    Id { text: Cow<'a, str>, is_html: bool },
    Keyword(Keyword),
    Arrow,
    UndirectedEdge,
    Punctuation(char),
    End,
}

pub struct Lexer<'a> {
    rest: &'a str,
    current_line: usize,
    /// The line on which the latest token starts. `start` is the text from that token on.
    pub line: usize,
    pub start: &'a str,
}

fn is_letter(ch: char) -> bool {
    ch.is_ascii_alphabetic() || ch == '_' || !(ch.is_ascii() || ch.is_whitespace())
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, current_line: 1, line: 1, start: text }
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        self.current_line += passed.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        passed
    }

    fn unclosed(&self, error: ReadError) -> ReadError {
        error.on_line(self.current_line)
    }

    fn skip_blanks(&mut self) -> Result<(), ReadError> {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            if let Some(inside) = self.rest.strip_prefix("/*") {
                self.advance(inside.find("*/").ok_or_else(|| self.unclosed(read_error!("dot.open-comment")))? + 4);
            } else if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else {
                return Ok(());
            }
        }
    }

    /// Appends a quoted string to `text`. Only `\"` and a continued line are escapes here. `label` handles the others.
    fn quoted(&mut self, text: &mut String) -> Result<(), ReadError> {
        let mut chars = self.rest.char_indices().skip(1);
        while let Some((at, ch)) = chars.next() {
            match ch {
                '"' => {
                    self.advance(at + 1);
                    return Ok(());
                }
                '\\' => match chars.next() {
                    Some((_, '"')) => text.push('"'),
                    Some((_, '\n')) | None => {}
                    Some((_, other)) => text.extend(['\\', other]),
                },
                _ => text.push(ch),
            }
        }
        Err(self.unclosed(read_error!("import.open-quote")))
    }

    fn concatenation(&mut self) -> Result<String, ReadError> {
        let mut text = String::new();
        loop {
            self.quoted(&mut text)?;
            self.skip_blanks()?;
            if !self.rest.starts_with('+') {
                return Ok(text);
            }
            self.advance(1);
            self.skip_blanks()?;
            if !self.rest.starts_with('"') {
                return Err(read_error!("dot.plus").on_line(self.current_line));
            }
        }
    }

    fn html(&mut self) -> Result<&'a str, ReadError> {
        let mut depth = 0;
        let end = self.rest.bytes().position(|byte| {
            depth += i32::from(byte == b'<') - i32::from(byte == b'>');
            depth == 0
        });
        let end = end.ok_or_else(|| self.unclosed(read_error!("dot.open-html")))?;
        Ok(&self.advance(end + 1)[1..end])
    }

    /// Reads a name, a numeral or a keyword. Graphviz splits `2a` and `a-1` into two nodes each, which is never
    /// intended, so such words are errors here.
    fn word(&mut self) -> Result<DotToken<'a>, ReadError> {
        let unsigned = self.rest.strip_prefix('-').unwrap_or(self.rest);
        let after = unsigned.trim_start_matches(|ch: char| is_letter(ch) || ch.is_ascii_digit() || ch == '.');
        let word = self.advance(self.rest.len() - after.len());
        let is_name = word.starts_with(is_letter) && !word.contains('.');
        let is_numeral = is_numeral(word);
        let runs_on = after.strip_prefix('-').is_some_and(|next| !next.starts_with(['>', '-']));
        if runs_on || !(is_name || is_numeral) {
            let found = self.start.split_whitespace().next().unwrap_or_default();
            return Err(read_error!("dot.word", found = excerpt(found)).on_line(self.line));
        }
        let keyword = KEYWORDS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        Ok(keyword
            .map_or(DotToken::Id { text: word.into(), is_html: false }, |&(_, keyword)| DotToken::Keyword(keyword)))
    }

    pub fn take(&mut self) -> Result<DotToken<'a>, ReadError> {
        self.skip_blanks()?;
        (self.line, self.start) = (self.current_line, self.rest);
        let (token, length) = match self.rest.as_bytes() {
            [] => (DotToken::End, 0),
            [b'-', b'>', ..] => (DotToken::Arrow, 2),
            [b'-', b'-', ..] => (DotToken::UndirectedEdge, 2),
            [ch @ (b'{' | b'}' | b'[' | b']' | b'=' | b';' | b',' | b':'), ..] => {
                (DotToken::Punctuation(char::from(*ch)), 1)
            }
            [b'"', ..] => return Ok(DotToken::Id { text: self.concatenation()?.into(), is_html: false }),
            [b'<', ..] => return Ok(DotToken::Id { text: self.html()?.into(), is_html: true }),
            _ => return self.word(),
        };
        self.advance(length);
        Ok(token)
    }
}

/// Whether the word is a decimal numeral. Parsing the word as a float would add a table of ten kilobytes to the page.
fn is_numeral(word: &str) -> bool {
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word).replacen('.', "", 1);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
