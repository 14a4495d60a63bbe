//! The formulas between dollar signs in the catalogue, parsed for MathML and for figures.

use std::fmt;
use std::iter::Peekable;
use std::str::Chars;

use num_rational::Rational64;

use super::rich::{Span, Value, lookup, number};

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
            Atom::Fraction(above, below) => [above, below].iter().for_each(|part| part.collect_symbols(found)),
            Atom::Row(atoms) => atoms.iter().for_each(|atom| atom.collect_symbols(found)),
            _ => {}
        }
    }

    /// A whole or mixed number, such as 5½.
    pub(super) fn from_number(value: Rational64) -> Self {
        if value.is_integer() {
            return Self::Number(number(value.to_integer()));
        }
        let whole = match value.to_integer() {
            0 if *value.numer() < 0 => "−".to_owned(),
            0 => String::new(),
            whole => number(whole),
        };
        let part = |digits: i64| Box::new(Self::Number(number(digits.abs())));
        let fraction = Self::Fraction(part(*value.fract().numer()), part(*value.denom()));
        match whole.as_str() {
            "" => fraction,
            "−" => Self::Row(vec![Self::Number(whole), fraction]),
            _ => Self::Row(vec![Self::Number(whole), Self::Space, fraction]),
        }
    }
}

type Join = fn(Box<Atom>, Box<Atom>) -> Atom;

struct Parser<'a> {
    source: Peekable<Chars<'a>>,
    values: &'a [(&'a str, Value)],
}

pub(super) fn parse(source: &str, values: &[(&str, Value)]) -> Vec<Atom> {
    Parser { source: source.chars().peekable(), values }.row()
}

impl Parser<'_> {
    fn row(&mut self) -> Vec<Atom> {
        let mut atoms = Vec::new();
        while let Some(next) = self.source.next().filter(|&next| next != '›') {
            let join: Option<Join> = match next {
                '_' => Some(Atom::Subscript),
                '^' => Some(Atom::Superscript),
                '÷' => Some(Atom::Fraction),
                _ => None,
            };
            let atom = match join {
                Some(join) => {
                    let left = atoms.pop().unwrap_or(Atom::Space);
                    let right = self.source.next().map_or(Atom::Space, |first| self.atom(first));
                    join(Box::new(left), Box::new(right))
                }
                None => self.atom(next),
            };
            atoms.push(atom);
        }
        atoms
    }

    fn run(&mut self, first: char, belongs: fn(&char) -> bool) -> String {
        let rest = std::iter::from_fn(|| self.source.next_if(belongs));
        std::iter::once(first).chain(rest).collect()
    }

    fn atom(&mut self, first: char) -> Atom {
        match first {
            ' ' => Atom::Space,
            '‹' => Atom::Row(self.row()),
            '{' => {
                let name: String = self.source.by_ref().take_while(|&next| next != '}').collect();
                self.value(&name)
            }
            '−' if self.source.peek().is_some_and(char::is_ascii_digit) => {
                Atom::Number(self.run(first, char::is_ascii_digit))
            }
            '0'..='9' => Atom::Number(self.run(first, char::is_ascii_digit)),
            _ if first.is_ascii_alphabetic() && self.source.peek().is_some_and(char::is_ascii_alphabetic) => {
                Atom::Word(self.run(first, char::is_ascii_alphabetic))
            }
            _ if first.is_alphabetic() => Atom::Letter(first),
            _ => Atom::Operator(first),
        }
    }

    fn value(&self, name: &str) -> Atom {
        // `{(x)}` puts brackets round a negative number, for use after an operator.
        let bare = name.trim_matches(['(', ')']);
        match lookup(self.values, bare) {
            Some(Value::Number(value)) if bare != name && *value.numer() < 0 => {
                Atom::Row(vec![Atom::Operator('('), Atom::from_number(*value), Atom::Operator(')')])
            }
            Some(Value::Number(value)) => Atom::from_number(*value),
            Some(Value::Text(text)) => match text.0.as_slice() {
                [Span::Math(atoms)] => Atom::Row(atoms.clone()),
                _ => Atom::Word(text.to_string()),
            },
            None => Atom::Space,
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
            Atom::Letter(sign) | Atom::Operator(sign) => write!(out, "{sign}"),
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
