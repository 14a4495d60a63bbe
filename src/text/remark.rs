//! A lecturer's own words, with the catalogue's `*emphasis*` and `$formulas$` and no other markup.
//!
//! Anyone may have written them, so whatever is not well formed is shown as it was typed.

use super::formula;
use super::markup::{Atom, Span};

/// Each of these signs nests a formula one level deeper, and the page and TeX both recurse.
const NESTING_SIGNS: [char; 4] = ['_', '^', '÷', '‹'];
const MAX_NESTING_SIGNS: usize = 40;

enum Piece<'a> {
    Words(&'a str),
    Formula(Vec<Atom>),
    Star,
}

pub fn spans(remark: &str) -> Vec<Span> {
    let pieces = pieces(remark);
    let mut stars_left = pieces.iter().filter(|piece| matches!(piece, Piece::Star)).count();
    let mut is_strong = false;
    let mut spans = Vec::new();
    for piece in pieces {
        match piece {
            Piece::Words("") => {}
            Piece::Words(words) if is_strong => spans.push(Span::Strong(words.to_owned())),
            Piece::Words(words) => spans.push(Span::Words(words.to_owned())),
            Piece::Formula(atoms) => spans.push(Span::Math(atoms)),
            Piece::Star if !is_strong && stars_left == 1 => spans.push(Span::Words("*".to_owned())),
            Piece::Star => {
                stars_left -= 1;
                is_strong = !is_strong;
            }
        }
    }
    spans
}

fn pieces(remark: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut rest = remark;
    while let Some(start) = rest.find(['$', '*']) {
        let (before, from_sign) = rest.split_at(start);
        pieces.push(Piece::Words(before));
        let mut length = 1;
        if let Some(after) = from_sign.strip_prefix('*') {
            pieces.push(if is_literal_star(before, after) { Piece::Words("*") } else { Piece::Star });
        } else if let Some((source, _)) = from_sign[1..].split_once('$') {
            length = source.len() + 2;
            pieces.push(parse_formula(source).map_or(Piece::Words(&from_sign[..length]), Piece::Formula));
        } else {
            pieces.push(Piece::Words("$"));
        }
        rest = &from_sign[length..];
    }
    pieces.push(Piece::Words(rest));
    pieces
}

/// As in "2 * 3", or in "Δ*", which lecturers write without dollar signs.
fn is_literal_star(before: &str, after: &str) -> bool {
    (before.ends_with(' ') && after.starts_with(' ')) || before.ends_with('Δ')
}

/// `None` if it is blank, nests too deeply, or its groups do not match.
fn parse_formula(source: &str) -> Option<Vec<Atom>> {
    if source.trim().is_empty() {
        return None;
    }
    let mut prepared = String::new();
    // For each open group, the sign that closes it.
    let mut closers = Vec::new();
    for sign in source.chars() {
        match sign {
            '‹' => {
                closers.push('›');
                prepared.push('‹');
            }
            // An index may be grouped as in TeX.
            '{' if prepared.ends_with(['_', '^']) => {
                closers.push('}');
                prepared.push('‹');
            }
            _ if closers.last() == Some(&sign) => {
                closers.pop();
                prepared.push('›');
            }
            '›' => return None,
            // The parser takes this for a value, and the value is the bracket itself.
            '{' => prepared.push_str("{}"),
            '-' => prepared.push('−'),
            _ if sign.is_whitespace() => prepared.push(' '),
            _ => prepared.push(sign),
        }
    }
    if !closers.is_empty() || prepared.matches(NESTING_SIGNS).count() > MAX_NESTING_SIGNS {
        return None;
    }
    Some(formula::parse(&prepared, &|_| Atom::Operator('{')))
}

/// The remark that reads as these spans do. Their words must have no `*` or `$` of their own.
pub fn source(spans: &[Span]) -> String {
    let mut remark = String::new();
    for span in spans {
        match span {
            Span::Words(words) => remark += words,
            Span::Strong(words) | Span::Task { name: words, .. } => remark += &format!("*{words}*"),
            Span::Math(atoms) => remark += &format!("${}$", row_source(atoms)),
        }
    }
    remark
}

fn row_source(atoms: &[Atom]) -> String {
    atoms.iter().map(atom_source).collect()
}

fn atom_source(atom: &Atom) -> String {
    let joined = |left: &Atom, sign: char, right: &Atom| format!("{}{sign}{}", atom_source(left), atom_source(right));
    match atom {
        Atom::Fraction(above, below) => joined(above, '÷', below),
        Atom::Subscript(base, index) => joined(base, '_', index),
        Atom::Superscript(base, index) => joined(base, '^', index),
        Atom::Row(atoms) => format!("‹{}›", row_source(atoms)),
        _ => atom.to_string(),
    }
}
