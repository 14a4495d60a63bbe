//! A message in words, with its emphasis, task names and formulas kept apart for typesetting.

use std::fmt;

use num_rational::Rational64;

use super::number::number;

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Words(String),
    Strong(String),
    Task { index: usize, name: String, is_notation: bool },
    Math(Vec<Atom>),
}

/// A span, or one end of a phrase that refers to the picture.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Span(Span),
    /// Starts a phrase, and names the term that the phrase stands for.
    PhraseStart(&'static str),
    PhraseEnd,
}

impl Piece {
    pub fn into_span(self) -> Option<Span> {
        match self {
            Piece::Span(span) => Some(span),
            Piece::PhraseStart(_) | Piece::PhraseEnd => None,
        }
    }
}

/// A piece of a formula.
#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    /// One italic letter.
    Letter(char),
    /// Upright text: `max`, or a task's name.
    Word(String),
    Number(String),
    Operator(char),
    /// A space in the source. Typesetting ignores it; plain text keeps it.
    Space,
    Fraction(Box<Atom>, Box<Atom>),
    Subscript(Box<Atom>, Box<Atom>),
    Superscript(Box<Atom>, Box<Atom>),
    Row(Vec<Atom>),
}

impl Atom {
    /// Adds the letters that need explaining. An index such as the j of r_j does not.
    pub fn collect_symbols(&self, found: &mut Vec<char>) {
        match self {
            Atom::Letter(letter) if !found.contains(letter) => found.push(*letter),
            Atom::Subscript(base, index) | Atom::Superscript(base, index) => {
                base.collect_symbols(found);
                if matches!(**index, Atom::Row(_) | Atom::Letter('g')) {
                    index.collect_symbols(found);
                }
            }
            Atom::Fraction(above, below) => {
                above.collect_symbols(found);
                below.collect_symbols(found);
            }
            Atom::Row(atoms) => atoms.iter().for_each(|atom| atom.collect_symbols(found)),
            _ => {}
        }
    }

    /// A whole or mixed number, such as 5½.
    pub(super) fn from_number(value: Rational64) -> Self {
        let whole = value.to_integer();
        if value.is_integer() {
            return Self::Number(number(whole));
        }
        let part = |digits: i64| Box::new(Self::Number(number(digits.abs())));
        let fraction = Self::Fraction(part(*value.fract().numer()), part(*value.denom()));
        if whole != 0 {
            Self::Row(vec![Self::Number(number(whole)), Self::Space, fraction])
        } else if *value.numer() < 0 {
            Self::Row(vec![Self::Number("−".into()), fraction])
        } else {
            fraction
        }
    }
}

impl fmt::Display for Span {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Span::Words(text) | Span::Strong(text) | Span::Task { name: text, .. } => out.write_str(text),
            Span::Math(atoms) => atoms.iter().try_for_each(|atom| atom.fmt(out)),
        }
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let grouped = |atom: &Atom| match atom {
            Atom::Row(_) => format!("({atom})"),
            _ => atom.to_string(),
        };
        match self {
            Atom::Letter(ch) | Atom::Operator(ch) => write!(out, "{ch}"),
            Atom::Word(text) | Atom::Number(text) => out.write_str(text),
            Atom::Space => out.write_str(" "),
            Atom::Fraction(above, below) => write!(out, "{}/{}", grouped(above), grouped(below)),
            Atom::Subscript(base, index) => write!(out, "{base}_{}", grouped(index)),
            Atom::Superscript(base, star) if **star == Atom::Operator('*') => write!(out, "{base}*"),
            Atom::Superscript(base, index) => write!(out, "{base}^{}", grouped(index)),
            Atom::Row(atoms) => atoms.iter().try_for_each(|atom| atom.fmt(out)),
        }
    }
}
