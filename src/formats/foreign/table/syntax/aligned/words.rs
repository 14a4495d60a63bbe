//! The words of a line, and which of them belong together.

use crate::formats::foreign::table::grid::MAX_WIDTH;
use crate::formats::foreign::vocabulary::meaning;

/// The second words of two-word headings, such as "date" in "Due date".
const SECOND_WORDS: [&str; 8] = ["time", "times", "date", "dates", "name", "id", "on", "by"];

#[derive(Clone, Copy)]
pub struct NumberedLine<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// Splits a line at spaces, except inside quotes or brackets, or after a comma or a semicolon.
pub fn words(line: &str) -> Vec<&str> {
    let (mut depth, mut is_quoted, mut previous) = (0usize, false, ' ');
    let divides = |ch: char| {
        match ch {
            '"' => is_quoted = !is_quoted,
            '[' | '{' | '(' if !is_quoted => depth += 1,
            ']' | '}' | ')' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        let follows_comma = matches!(std::mem::replace(&mut previous, ch), ',' | ';');
        ch.is_whitespace() && depth == 0 && !is_quoted && !follows_comma
    };
    line.split(divides).filter(|word| !word.is_empty()).take(MAX_WIDTH + 1).collect()
}

/// Returns the part of `line` from the start of one of its words to the end of another.
pub fn spanning<'a>(line: &'a str, first: &str, last: &str) -> &'a str {
    let offset = |word: &str| word.as_ptr().addr() - line.as_ptr().addr();
    &line[offset(first)..offset(last) + last.len()]
}

/// Whether the trimmed text contains a tab or two consecutive spaces.
pub fn has_gap(text: &str) -> bool {
    text.trim().contains("  ") || text.trim().contains('\t')
}

/// Like [`words`], but a heading such as "Due date" or "Immediate predecessors" stays whole.
pub fn headings(line: &str) -> Vec<&str> {
    let mut found: Vec<&str> = Vec::new();
    for word in words(line) {
        match found.last_mut() {
            Some(last) if continues_heading(line, last, word) => *last = spanning(line, last, word),
            _ => found.push(word),
        }
    }
    found
}

fn continues_heading(line: &str, start: &str, word: &str) -> bool {
    let is_one_phrase = SECOND_WORDS.contains(&word.to_lowercase().as_str())
        || start.eq_ignore_ascii_case("immediate")
        || word.starts_with('(');
    let joined = spanning(line, start, word);
    is_one_phrase && meaning(joined).is_some() && !has_gap(joined) && start.len() > 1
}
