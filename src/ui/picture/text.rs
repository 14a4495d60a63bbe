//! The content of a figure's text, in as few elements as possible, since each element costs time in every frame.
//!
//! A symbol needs no element of its own, because www/styles/base/theme.css maps its code points to the mathematics
//! font.

use web_sys::{Element, Text};

use super::element::{SvgAttributes, svg_element, text_node};
use crate::draw::svg::decimal;
use crate::draw::{Level, TextRun};
use crate::text::SYMBOLS;

/// The class of a bold text, or of a bold part of one.
pub const BOLD: &str = "bold";

#[derive(Default)]
pub struct LiveText {
    pieces: Vec<TextPiece>,
    /// One for each piece.
    nodes: Vec<Text>,
}

/// A piece of text. It becomes a `<tspan>` if it has attributes, and a plain text node otherwise.
struct TextPiece {
    text: String,
    attributes: SvgAttributes,
}

/// Consecutive runs with the same level and weight, merged into one.
struct MergedRun {
    text: String,
    level: Level,
    /// `None` while the text has only symbols, which are never bold.
    is_bold: Option<bool>,
    /// The vertical offset from the preceding text.
    shift: f64,
}

impl LiveText {
    pub fn show(&mut self, element: &Element, runs: &[TextRun], size: f64) {
        let pieces = pieces(runs, size);
        let has_same_form = pieces.len() == self.pieces.len()
            && pieces.iter().zip(&self.pieces).all(|(new, old)| new.attributes == old.attributes);
        if has_same_form {
            self.reword(&pieces);
        } else {
            self.rebuild(element, &pieces);
        }
        self.pieces = pieces;
    }

    fn reword(&self, pieces: &[TextPiece]) {
        for ((new, old), node) in pieces.iter().zip(&self.pieces).zip(&self.nodes) {
            if new.text != old.text {
                node.set_data(&new.text);
            }
        }
    }

    fn rebuild(&mut self, element: &Element, pieces: &[TextPiece]) {
        if !self.nodes.is_empty() {
            element.set_text_content(None);
        }
        self.nodes = pieces.iter().map(|piece| piece.append_to(element)).collect();
    }
}

impl TextPiece {
    fn append_to(&self, element: &Element) -> Text {
        let node = text_node(&self.text);
        if self.attributes.is_empty() {
            let _ = element.append_child(&node);
        } else {
            let span = svg_element("tspan");
            self.attributes.write_to(&span);
            let _ = span.append_child(&node);
            let _ = element.append_child(&span);
        }
        node
    }
}

pub fn is_all_bold(runs: &[TextRun]) -> bool {
    runs.iter().all(|run| run.is_bold || run.is_symbol)
}

fn pieces(runs: &[TextRun], size: f64) -> Vec<TextPiece> {
    let is_all_bold = is_all_bold(runs);
    let piece = |merged: MergedRun| {
        let mut attributes = SvgAttributes::default();
        if !is_all_bold && merged.is_bold == Some(true) {
            attributes.set("class", BOLD.to_owned());
        }
        if merged.shift != 0.0 {
            attributes.set("dy", decimal(merged.shift));
        }
        if merged.level != Level::Base {
            attributes.set("font-size", decimal(merged.level.size(size)));
        }
        TextPiece { text: merged.text, attributes }
    };
    merged_runs(runs, size).into_iter().map(piece).collect()
}

fn merged_runs(runs: &[TextRun], size: f64) -> Vec<MergedRun> {
    let mut merged_runs: Vec<MergedRun> = Vec::new();
    for (run, shift) in TextRun::with_shifts(runs, size) {
        let text = if run.is_symbol { run.text.chars().map(italic).collect() } else { run.text.clone() };
        let next = MergedRun { text, level: run.level, is_bold: (!run.is_symbol).then_some(run.is_bold), shift };
        match merged_runs.last_mut() {
            Some(last) if last.can_take(&next) => {
                last.text += &next.text;
                last.is_bold = last.is_bold.or(next.is_bold);
            }
            _ => merged_runs.push(next),
        }
    }
    merged_runs
}

impl MergedRun {
    fn can_take(&self, next: &Self) -> bool {
        self.level == next.level && self.is_bold.zip(next.is_bold).is_none_or(|(own, other)| own == other)
    }
}

/// The mathematics font keeps its italics at code points of their own.
fn italic(letter: char) -> char {
    let (plain_first, italic_first) = match letter {
        // Unicode's italic h is outside the block, as the symbol for Planck's constant.
        'h' => return 'ℎ',
        'A'..='Z' => ('A', '𝐴'),
        'a'..='z' => ('a', '𝑎'),
        'α'..='ω' => ('α', '𝛼'),
        _ => return letter,
    };
    char::from_u32(letter as u32 - plain_first as u32 + italic_first as u32).unwrap_or(letter)
}

/// Returns the symbol that a character of a figure's label stands for, if it is one.
pub fn upright(ch: char) -> Option<char> {
    SYMBOLS.chars().find(|&symbol| italic(symbol) == ch)
}
