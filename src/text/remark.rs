//! The remarks of version 1 lessons. They have the catalogue's `*emphasis*` and `$formulas$`, and no other markup.
//!
//! Anyone may have written them, so whatever is not well formed is shown as it was typed.

use super::formula;
use super::markup::{Atom, Span};

/// Each of these characters can nest a formula one level deeper. Their number is limited, because both the page and TeX
/// recurse on nested formulas.
const NESTING_CHARACTERS: [char; 4] = ['_', '^', '÷', '‹'];
const MAX_NESTING_CHARACTERS: usize = 40;

enum RemarkPiece<'a> {
    Words(&'a str),
    Formula(Vec<Atom>),
    Star,
}

pub fn spans(remark: &str) -> Vec<Span> {
    let pieces = pieces(remark);
    let mut stars_left = pieces.iter().filter(|piece| matches!(piece, RemarkPiece::Star)).count();
    let mut is_strong = false;
    let mut spans = Vec::new();
    for piece in pieces {
        match piece {
            RemarkPiece::Words("") => {}
            RemarkPiece::Words(words) if is_strong => spans.push(Span::Strong(words.to_owned())),
            RemarkPiece::Words(words) => spans.push(Span::Words(words.to_owned())),
            RemarkPiece::Formula(atoms) => spans.push(Span::Math(atoms)),
            RemarkPiece::Star if !is_strong && stars_left == 1 => spans.push(Span::Words("*".to_owned())),
            RemarkPiece::Star => {
                stars_left -= 1;
                is_strong = !is_strong;
            }
        }
    }
    spans
}

fn pieces(remark: &str) -> Vec<RemarkPiece<'_>> {
    let mut pieces = Vec::new();
    let mut rest = remark;
    while let Some(start) = rest.find(['$', '*']) {
        let (before, from_marker) = rest.split_at(start);
        pieces.push(RemarkPiece::Words(before));
        let mut length = 1;
        if let Some(after) = from_marker.strip_prefix('*') {
            pieces.push(if is_literal_star(before, after) { RemarkPiece::Words("*") } else { RemarkPiece::Star });
        } else if let Some((source, _)) = from_marker[1..].split_once('$') {
            length = source.len() + 2;
            pieces.push(parse_formula(source).map_or(RemarkPiece::Words(&from_marker[..length]), RemarkPiece::Formula));
        } else {
            pieces.push(RemarkPiece::Words("$"));
        }
        rest = &from_marker[length..];
    }
    pieces.push(RemarkPiece::Words(rest));
    pieces
}

/// Whether a star is an ordinary character, as in "2 * 3" or in "Δ*", which lecturers write without dollar signs.
fn is_literal_star(before: &str, after: &str) -> bool {
    (before.ends_with(' ') && after.starts_with(' ')) || before.ends_with('Δ')
}

/// Parses a formula. Returns `None` if it is blank, nests too deeply or has unmatched brackets.
fn parse_formula(source: &str) -> Option<Vec<Atom>> {
    if source.trim().is_empty() {
        return None;
    }
    let mut prepared = String::new();
    // The character that closes each open group.
    let mut closers = Vec::new();
    for ch in source.chars() {
        match ch {
            '‹' => {
                closers.push('›');
                prepared.push('‹');
            }
            // An index may be grouped as in TeX.
            '{' if prepared.ends_with(['_', '^']) => {
                closers.push('}');
                prepared.push('‹');
            }
            _ if closers.last() == Some(&ch) => {
                closers.pop();
                prepared.push('›');
            }
            '›' => return None,
            // The parser reads `{}` as a placeholder, and the callback below turns that placeholder into a literal `{`.
            '{' => prepared.push_str("{}"),
            '-' => prepared.push('−'),
            _ if ch.is_whitespace() => prepared.push(' '),
            _ => prepared.push(ch),
        }
    }
    if !closers.is_empty() || prepared.matches(NESTING_CHARACTERS).count() > MAX_NESTING_CHARACTERS {
        return None;
    }
    Some(formula::parse(&prepared, &|_| Atom::Operator('{')))
}
