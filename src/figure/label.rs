//! Text for figures: runs of one style each, and an estimate of their width that needs no font.

use crate::text::{Atom, Message, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Base,
    Sub,
    Super,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Run {
    pub text: String,
    /// An italic letter of the paper's notation.
    pub is_symbol: bool,
    pub is_bold: bool,
    pub level: Level,
}

impl Run {
    /// Its size in a text of size `base`. Symbols are set larger, since their serif face looks smaller.
    pub fn size(&self, base: f64) -> f64 {
        base * if self.level == Level::Base { 1.0 } else { 0.75 } * if self.is_symbol { 1.12 } else { 1.0 }
    }

    pub fn all(text: &Message) -> Vec<Run> {
        runs(text)
    }

    /// Each run with how far below the one before it stands.
    pub fn with_shifts(runs: &[Run], base: f64) -> impl Iterator<Item = (&Run, f64)> {
        runs.iter().scan(0.0, move |last, run| Some((run, run.drop(base) - std::mem::replace(last, run.drop(base)))))
    }

    fn drop(&self, base: f64) -> f64 {
        match self.level {
            Level::Base => 0.0,
            Level::Sub => 0.22 * base,
            Level::Super => -0.36 * base,
        }
    }
}

fn flatten(atom: &Atom, level: Level, runs: &mut Vec<Run>) {
    match atom {
        Atom::Subscript(base, index) | Atom::Superscript(base, index) => {
            flatten(base, level, runs);
            let raised = if **index == Atom::Operator('*') { level } else { Level::Super };
            flatten(index, if matches!(atom, Atom::Subscript(..)) { Level::Sub } else { raised }, runs);
        }
        Atom::Row(mixed) if matches!(mixed[..], [Atom::Number(_), Atom::Space, Atom::Fraction(..)]) => {
            [&mixed[0], &mixed[2]].into_iter().for_each(|atom| flatten(atom, level, runs));
        }
        Atom::Fraction(above, below) => {
            flatten(above, Level::Super, runs);
            flatten(&Atom::Operator('/'), level, runs);
            flatten(below, Level::Sub, runs);
        }
        Atom::Row(atoms) => atoms.iter().for_each(|atom| flatten(atom, level, runs)),
        _ => {
            runs.push(Run { text: atom.to_string(), is_symbol: matches!(atom, Atom::Letter(_)), is_bold: false, level })
        }
    }
}

pub fn runs(text: &Message) -> Vec<Run> {
    let mut runs = Vec::new();
    for span in &text.spans() {
        match span {
            Span::Math(atoms) => atoms.iter().for_each(|atom| flatten(atom, Level::Base, &mut runs)),
            Span::Words(text) => runs.push(Run { text: text.clone(), ..Run::default() }),
            Span::Strong(text) | Span::Task { name: text, .. } => {
                runs.push(Run { text: text.clone(), is_bold: true, ..Run::default() });
            }
        }
    }
    runs.dedup_by(|next, run| {
        let is_alike = (run.is_symbol, run.is_bold, run.level) == (next.is_symbol, next.is_bold, next.level);
        if is_alike {
            run.text += &next.text;
        }
        is_alike
    });
    runs
}

fn advance(sign: char) -> f64 {
    match sign {
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '·' | '\'' | '|' => 0.3,
        'f' | 'r' | 't' | '1' | '(' | ')' | '[' | ']' | '-' => 0.44,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '→' | '…' => 0.95,
        '\u{2E80}'.. => 1.1,
        _ if sign.is_uppercase() => 0.7,
        _ => 0.61,
    }
}

pub fn width(text: &str, size: f64) -> f64 {
    size * text.chars().map(advance).sum::<f64>()
}

pub fn rich_width(text: &Message, size: f64) -> f64 {
    runs(text).iter().map(|run| width(&run.text, run.size(size))).sum()
}

/// Names shrink to this size before they are cut short.
pub const SMALLEST: f64 = 11.5;

/// A name that fits in `room`: first in slightly smaller type, then cut short. Returns it with its size.
pub fn fit(name: &str, size: f64, room: f64) -> (Message, f64) {
    let size = (room / width(name, 1.0)).clamp(SMALLEST.min(size * 0.8), size);
    if width(name, size) <= room + 0.01 {
        return (Message::verbatim(name), size);
    }
    // Like names tend to differ at their ends, so the middle goes. Part of a number would name another task.
    let digits = name.chars().rev().take_while(char::is_ascii_digit).count();
    let mut left = room / size - advance('…');
    let (mut signs, mut head, mut tail) = (name.chars(), String::new(), String::new());
    for from_start in std::iter::repeat_n(false, digits).chain([true, false].into_iter().cycle()) {
        let Some(sign) =
            (if from_start { signs.next() } else { signs.next_back() }).filter(|&sign| advance(sign) <= left)
        else {
            break;
        };
        left -= advance(sign);
        if from_start { head.push(sign) } else { tail.insert(0, sign) }
    }
    (Message::verbatim(format!("{head}…{tail}")), size)
}

/// Moves labels of these (centre, width) apart, keeping them in order and between the edges.
pub fn spread(labels: &[(f64, f64)], left: f64, right: f64) -> Vec<f64> {
    let mut order: Vec<usize> = (0..labels.len()).collect();
    order.sort_by(|&a, &b| labels[a].0.total_cmp(&labels[b].0));
    let mut centres: Vec<f64> = labels.iter().map(|label| label.0).collect();
    let mut edge = left;
    for &index in &order {
        centres[index] = centres[index].max(edge + labels[index].1 / 2.0);
        edge = centres[index] + labels[index].1 / 2.0;
    }
    edge = right;
    for &index in order.iter().rev() {
        centres[index] = centres[index].min(edge - labels[index].1 / 2.0);
        edge = centres[index] - labels[index].1 / 2.0;
    }
    centres
}
