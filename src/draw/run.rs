//! A message as runs of one style each, which is all the typesetting that SVG and TikZ text need.

use crate::text::{Atom, Message, Span};

// These four constants are fractions of the font size.
const INDEX_SIZE: f64 = 0.75;
/// Symbols are set larger, since their serif face looks smaller. www/styles/base/theme.css has the same figure.
const SYMBOL_SIZE: f64 = 1.12;
const SUBSCRIPT_DROP: f64 = 0.22;
const SUPERSCRIPT_RISE: f64 = 0.36;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Base,
    Sub,
    Super,
}

impl Level {
    /// Returns the font size at this level, in a text of size `base`.
    pub fn size(self, base: f64) -> f64 {
        if self == Level::Base { base } else { base * INDEX_SIZE }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextRun {
    pub text: String,
    /// An italic letter of the paper's notation.
    pub is_symbol: bool,
    pub is_bold: bool,
    pub level: Level,
}

impl TextRun {
    pub fn all(text: &Message) -> Vec<TextRun> {
        let mut runs = Vec::new();
        for span in text.spans() {
            match span {
                Span::Math(atoms) => append_row(&mut runs, &atoms, Level::Base),
                Span::Words(text) => append(&mut runs, TextRun { text, ..TextRun::default() }),
                Span::Strong(text) | Span::Task { name: text, .. } => {
                    append(&mut runs, TextRun { text, is_bold: true, ..TextRun::default() });
                }
            }
        }
        runs
    }

    /// Returns the run's font size in a text of size `base`.
    pub fn size(&self, base: f64) -> f64 {
        let for_face = if self.is_symbol { SYMBOL_SIZE } else { 1.0 };
        self.level.size(base) * for_face
    }

    /// Pairs each run with its downward shift from the baseline of the previous run.
    pub fn with_shifts(runs: &[TextRun], base: f64) -> impl Iterator<Item = (&TextRun, f64)> {
        let mut previous = 0.0;
        runs.iter().map(move |run| {
            let depth = run.depth_below_baseline(base);
            let shift = depth - previous;
            previous = depth;
            (run, shift)
        })
    }

    fn depth_below_baseline(&self, base: f64) -> f64 {
        match self.level {
            Level::Base => 0.0,
            Level::Sub => SUBSCRIPT_DROP * base,
            Level::Super => -SUPERSCRIPT_RISE * base,
        }
    }

    fn has_style_of(&self, other: &TextRun) -> bool {
        self.is_symbol == other.is_symbol && self.is_bold == other.is_bold && self.level == other.level
    }
}

fn append(runs: &mut Vec<TextRun>, run: TextRun) {
    match runs.last_mut() {
        Some(last) if last.has_style_of(&run) => last.text += &run.text,
        _ => runs.push(run),
    }
}

fn append_row(runs: &mut Vec<TextRun>, atoms: &[Atom], level: Level) {
    for atom in atoms {
        append_atom(runs, atom, level);
    }
}

fn append_atom(runs: &mut Vec<TextRun>, atom: &Atom, level: Level) {
    match atom {
        Atom::Subscript(base, index) => {
            append_atom(runs, base, level);
            append_atom(runs, index, Level::Sub);
        }
        Atom::Superscript(base, index) => {
            append_atom(runs, base, level);
            // An asterisk stands high by itself.
            let is_asterisk = **index == Atom::Operator('*');
            append_atom(runs, index, if is_asterisk { level } else { Level::Super });
        }
        Atom::Fraction(above, below) => {
            append_atom(runs, above, Level::Super);
            append_atom(runs, &Atom::Operator('/'), level);
            append_atom(runs, below, Level::Sub);
        }
        Atom::Row(atoms) => match &atoms[..] {
            // The raised numerator of a mixed number needs no space before it.
            [whole @ Atom::Number(_), Atom::Space, fraction @ Atom::Fraction(..)] => {
                append_atom(runs, whole, level);
                append_atom(runs, fraction, level);
            }
            atoms => append_row(runs, atoms, level),
        },
        _ => {
            let is_symbol = matches!(atom, Atom::Letter(_));
            append(runs, TextRun { text: atom.to_string(), is_symbol, is_bold: false, level });
        }
    }
}
