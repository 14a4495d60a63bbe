//! Finds where Mermaid's ids and statements end.

use super::link;

/// Returns the id at the start of `text`, which may be empty, and what follows it.
pub fn split_id(text: &str) -> (&str, &str) {
    let ends = |&(at, ch): &(usize, char)| {
        ch.is_whitespace()
            || "[](){}<>|;,\"@~=→←≺⟶⇒".contains(ch)
            || link::starts_at(&text[at..])
            || [":::", ": ", "%%"].iter().any(|mark| text[at..].starts_with(mark))
    };
    text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at))
}

pub fn without_indent(text: &str) -> &str {
    text.trim_start_matches(|ch: char| ch.is_whitespace() && ch != '\n')
}

pub fn ends_statement(text: &str) -> bool {
    text.is_empty() || text.starts_with(['\n', ';']) || text.starts_with("%%")
}

/// Splits at the first of `ends` that is not within quotation marks.
pub fn split_unquoted<'a>(text: &'a str, ends: &[char]) -> (&'a str, &'a str) {
    let mut is_quoted = false;
    let is_end = |ch: char| {
        is_quoted ^= ch == '"';
        !is_quoted && ends.contains(&ch)
    };
    text.split_at(text.find(is_end).unwrap_or(text.len()))
}
