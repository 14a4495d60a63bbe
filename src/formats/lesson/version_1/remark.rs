//! Rewrites a remark as Markdown that looks the same, even where the remark's own text would read as Markdown.

use crate::formats::lesson::editing::escape;
use crate::formats::lesson::formula::Formula;
use crate::text::{Atom, Span, remark};

pub fn to_markdown(text: &str) -> String {
    let mut lines = vec![Vec::new()];
    for span in remark::spans(&text.replace("\r\n", "\n")) {
        let is_strong = matches!(span, Span::Strong(_));
        let words = match span {
            Span::Math(atoms) => match latex_of(&atoms) {
                Some(latex) => {
                    add(&mut lines, Version1Piece::Formula(latex));
                    continue;
                }
                None => Span::Math(atoms).to_string(),
            },
            other => other.to_string(),
        };
        for (index, part) in words.split('\n').enumerate() {
            if index > 0 {
                lines.push(Vec::new());
            }
            add_words(&mut lines, &part.replace(char::is_control, " "), is_strong);
        }
    }
    let lines: Vec<String> = lines.iter().map(|pieces| write_line(pieces)).collect();
    // A backslash at the end of a line is a line break.
    lines.join("\\\n").trim_start_matches("\\\n").trim_end_matches("\\\n").to_owned()
}

enum Version1Piece {
    Words(String),
    /// It neither starts nor ends with a space.
    Strong(String),
    Formula(String),
}

fn add_words(lines: &mut [Vec<Version1Piece>], words: &str, is_strong: bool) {
    let core = if is_strong { words.trim() } else { "" };
    let (before, after) = if core.is_empty() { (words, "") } else { words.split_once(core).unwrap_or_default() };
    add(lines, Version1Piece::Words(before.to_owned()));
    add(lines, Version1Piece::Strong(core.to_owned()));
    add(lines, Version1Piece::Words(after.to_owned()));
}

/// Adds a piece to the last line. Two neighbours of one kind are merged, because their markers would run together.
fn add(lines: &mut [Vec<Version1Piece>], piece: Version1Piece) {
    let Some(line) = lines.last_mut() else { return };
    match (line.last_mut(), piece) {
        (_, Version1Piece::Words(text) | Version1Piece::Strong(text)) if text.is_empty() => {}
        (Some(Version1Piece::Words(last)), Version1Piece::Words(text))
        | (Some(Version1Piece::Strong(last)), Version1Piece::Strong(text)) => {
            *last += &text;
        }
        (Some(Version1Piece::Formula(last)), Version1Piece::Formula(latex)) => *last += &format!(" {latex}"),
        (_, piece) => line.push(piece),
    }
}

fn write_line(pieces: &[Version1Piece]) -> String {
    let mut line = String::new();
    let mut follows_strong_punctuation = false;
    for piece in pieces {
        match piece {
            Version1Piece::Words(words) if follows_strong_punctuation => {
                let mut rest = words.chars();
                line.extend(rest.next().map(as_punctuation));
                line += &escape(rest.as_str());
            }
            Version1Piece::Words(words) => line += &escape(words),
            Version1Piece::Strong(words) => {
                if !words.starts_with(char::is_alphanumeric)
                    && let Some(last) = line.pop()
                {
                    line += &if last.is_ascii_punctuation() { last.to_string() } else { as_punctuation(last) };
                }
                line += &format!("**{}**", escape(words));
            }
            Version1Piece::Formula(latex) => line += &format!("${latex}$"),
        }
        follows_strong_punctuation =
            matches!(piece, Version1Piece::Strong(words) if !words.ends_with(char::is_alphanumeric));
    }
    without_block_marker(line.trim())
}

/// Emphasis that starts or ends with punctuation needs a space or more punctuation beside it. A character that is
/// written as an entity counts as punctuation.
fn as_punctuation(ch: char) -> String {
    if ch == ' ' || ch.is_ascii_punctuation() { escape(&ch.to_string()) } else { format!("&#{};", u32::from(ch)) }
}

/// Escapes the start of a line that would begin a list, a heading's underline or a table's rule.
fn without_block_marker(line: &str) -> String {
    let (digits, rest) = line.split_at(line.find(|ch: char| !ch.is_ascii_digit()).unwrap_or(line.len()));
    let markers: &[char] = if digits.is_empty() { &['-', '+', '=', ':'] } else { &['.', ')'] };
    if rest.starts_with(markers) { format!("{digits}\\{rest}") } else { line.to_owned() }
}

/// Returns `None` if the formula library does not accept the result.
fn latex_of(atoms: &[Atom]) -> Option<String> {
    let latex = row(atoms).trim().to_owned();
    (!latex.is_empty() && Formula::new(&latex, false).is_ok()).then_some(latex)
}

fn row(atoms: &[Atom]) -> String {
    atoms.iter().map(atom).collect()
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Word(word) if matches!(word.as_str(), "max" | "min" | "log") => format!("\\{word} "),
        Atom::Word(word) => format!("\\mathrm{{{word}}}"),
        Atom::Number(digits) => digits.replace('−', "-"),
        Atom::Letter(ch) | Atom::Operator(ch) => character(*ch),
        Atom::Space => " ".to_owned(),
        Atom::Fraction(above, below) => format!("\\frac{{{}}}{{{}}}", self::atom(above), self::atom(below)),
        Atom::Subscript(base, index) => with_index(base, '_', index),
        Atom::Superscript(base, index) => with_index(base, '^', index),
        Atom::Row(atoms) => row(atoms),
    }
}

fn with_index(base: &Atom, marker: char, index: &Atom) -> String {
    let is_simple =
        |atom: &Atom| matches!(atom, Atom::Letter(_)) || atom.to_string().parse::<u8>().is_ok_and(|n| n < 10);
    let grouped = |part: &Atom| if is_simple(part) { atom(part) } else { format!("{{{}}}", atom(part)) };
    format!("{}{marker}{}", grouped(base), grouped(index))
}

fn character(ch: char) -> String {
    match ch {
        '−' => "-".to_owned(),
        '{' => "\\lbrace ".to_owned(),
        '}' => "\\rbrace ".to_owned(),
        '\\' => "\\backslash ".to_owned(),
        '~' => "\\sim ".to_owned(),
        '%' | '#' | '&' | '_' => format!("\\{ch}"),
        _ => ch.to_string(),
    }
}
