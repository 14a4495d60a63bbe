//! What a cell in Markdown shows: its text without emphasis, code marks, links, tags and formulas.

use super::tex;
use crate::formats::entities;

const EMPHASIS: [&str; 7] = ["***", "___", "**", "__", "~~", "*", "_"];
const INLINE_TAGS: [&str; 13] = ["b", "i", "u", "s", "em", "strong", "code", "sub", "sup", "span", "a", "kbd", "font"];
/// Marks are paired only this far apart, which keeps a long cell of unpaired ones quick.
const LONGEST_SPAN: usize = 1000;
const DEEPEST_NESTING: usize = 4;

pub fn plain(text: &str) -> String {
    entities::decoded(&without_emphasis(text))
}

pub fn without_emphasis(text: &str) -> String {
    let mut shown = String::new();
    write(text, 0, &mut shown);
    shown
}

fn write(mut rest: &str, depth: usize, shown: &mut String) {
    let mut previous = ' ';
    while let Some(sign) = rest.chars().next() {
        let window = &rest[..(0..=rest.len().min(LONGEST_SPAN)).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0)];
        let taken = match sign {
            '\\' if rest.starts_with("\\(") => formula(window, "\\(", "\\)", shown),
            '\\' => escape(window, shown),
            '`' => code(window, shown),
            '$' => formula(window, "$", "$", shown),
            '<' => tag(window, shown),
            '[' if depth < DEEPEST_NESTING => link(window, depth, shown),
            // `snake_case` has no emphasis.
            '_' if previous.is_alphanumeric() => None,
            '*' | '_' | '~' if depth < DEEPEST_NESTING => emphasis(window, depth, shown),
            _ => None,
        };
        if taken.is_none() {
            shown.push(sign);
        }
        rest = &rest[taken.unwrap_or(sign.len_utf8())..];
        previous = sign;
    }
}

// Each of these writes what its markup at the start of `text` shows, and returns that markup's length.

fn escape(text: &str, shown: &mut String) -> Option<usize> {
    shown.push(text.chars().nth(1).filter(char::is_ascii_punctuation)?);
    Some(2)
}

fn code(text: &str, shown: &mut String) -> Option<usize> {
    let inside = text.trim_start_matches('`');
    let ticks = &text[..text.len() - inside.len()];
    let (code, _) = inside.split_once(ticks)?;
    shown.push_str(code.trim());
    Some(code.len() + 2 * ticks.len())
}

/// `$5 or $6` is no formula.
fn formula(text: &str, opener: &str, closer: &str, shown: &mut String) -> Option<usize> {
    let (formula, after) = text[opener.len()..].split_once(closer)?;
    if formula.is_empty() || after.starts_with(|sign: char| sign.is_ascii_digit()) {
        return None;
    }
    shown.push_str(&tex::plain(formula.trim_matches('`')));
    Some(opener.len() + formula.len() + closer.len())
}

fn tag(text: &str, shown: &mut String) -> Option<usize> {
    let (inside, _) = text[1..].split_once('>')?;
    let name = inside.trim_matches('/').split(' ').next()?.to_ascii_lowercase();
    if name == "br" {
        shown.push('\n');
    }
    (name == "br" || INLINE_TAGS.contains(&name.as_str())).then_some(inside.len() + 2)
}

fn link(text: &str, depth: usize, shown: &mut String) -> Option<usize> {
    let (label, after) = text[1..].split_once(']')?;
    let (address, _) = after.strip_prefix('(')?.split_once(')')?;
    write(label, depth + 1, shown);
    Some(label.len() + address.len() + "[]()".len())
}

fn emphasis(text: &str, depth: usize, shown: &mut String) -> Option<usize> {
    let mark = EMPHASIS.iter().find(|mark| text.starts_with(**mark))?;
    let (inside, after) = text[mark.len()..].split_once(mark)?;
    let is_tight = !inside.is_empty() && inside.trim().len() == inside.len();
    if !is_tight || (mark.starts_with('_') && after.starts_with(char::is_alphanumeric)) {
        return None;
    }
    write(inside, depth + 1, shown);
    Some(inside.len() + 2 * mark.len())
}
