//! The parser for what stands between dollar signs in the catalogue.

use std::iter::Peekable;
use std::str::Chars;

use super::markup::Atom;

/// Gives the atom for whatever stands between curly brackets.
type Placeholder<'a> = &'a dyn Fn(&str) -> Atom;

/// Combines the atoms on the two sides of `_`, `^` or `÷` into one atom.
type Join = fn(Box<Atom>, Box<Atom>) -> Atom;

struct FormulaParser<'a> {
    source: Peekable<Chars<'a>>,
    placeholder: Placeholder<'a>,
}

pub fn parse(source: &str, placeholder: Placeholder) -> Vec<Atom> {
    FormulaParser { source: source.chars().peekable(), placeholder }.row()
}

fn join_for(ch: char) -> Option<Join> {
    match ch {
        '_' => Some(Atom::Subscript),
        '^' => Some(Atom::Superscript),
        '÷' => Some(Atom::Fraction),
        _ => None,
    }
}

impl FormulaParser<'_> {
    /// The atoms up to the end of the group or of the formula.
    fn row(&mut self) -> Vec<Atom> {
        let mut atoms = Vec::new();
        while let Some(ch) = self.source.next() {
            if ch == '›' {
                break;
            }
            let atom = match join_for(ch) {
                Some(join) => {
                    let left = atoms.pop().unwrap_or(Atom::Space);
                    let right = self.source.next().map_or(Atom::Space, |first| self.atom(first));
                    join(Box::new(left), Box::new(right))
                }
                None => self.atom(ch),
            };
            atoms.push(atom);
        }
        atoms
    }

    fn atom(&mut self, first: char) -> Atom {
        match first {
            ' ' => Atom::Space,
            '‹' => Atom::Row(self.row()),
            '{' => {
                let inside: String = self.source.by_ref().take_while(|&next| next != '}').collect();
                (self.placeholder)(&inside)
            }
            '−' if self.next_is(char::is_ascii_digit) => Atom::Number(self.run(first, char::is_ascii_digit)),
            '0'..='9' => Atom::Number(self.run(first, char::is_ascii_digit)),
            _ if first.is_ascii_alphabetic() && self.next_is(char::is_ascii_alphabetic) => {
                Atom::Word(self.run(first, char::is_ascii_alphabetic))
            }
            _ if first.is_alphabetic() => Atom::Letter(first),
            _ => Atom::Operator(first),
        }
    }

    fn next_is(&mut self, kind: fn(&char) -> bool) -> bool {
        self.source.peek().is_some_and(kind)
    }

    /// Reads `first` and all the following characters that satisfy `kind`.
    fn run(&mut self, first: char, kind: fn(&char) -> bool) -> String {
        let mut run = String::from(first);
        while let Some(ch) = self.source.next_if(kind) {
            run.push(ch);
        }
        run
    }
}
