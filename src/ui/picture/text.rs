//! The inside of a figure's text, in as few elements as it can have, since each costs the browser time in every frame.
//!
//! A symbol needs none: www/styles/base/theme.css gives its code points to the mathematics font.

use web_sys::{Element, Text};

use super::element::{Attributes, svg_element, text_node};
use crate::draw::svg::decimal;
use crate::draw::{Level, Run};

/// The class of a bold text, or of a bold part of one.
pub const BOLD: &str = "bold";

#[derive(Default)]
pub struct LiveText {
    pieces: Vec<Piece>,
    /// One for each piece.
    nodes: Vec<Text>,
}

/// With attributes it is a `<tspan>`.
struct Piece {
    text: String,
    attributes: Attributes,
}

/// Runs that follow each other on one level and in one weight.
struct Stretch {
    text: String,
    level: Level,
    /// `None` while it has only symbols, which have one weight.
    is_bold: Option<bool>,
    /// How far below the one before it stands.
    shift: f64,
}

impl LiveText {
    pub fn show(&mut self, element: &Element, runs: &[Run], size: f64) {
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

    fn reword(&self, pieces: &[Piece]) {
        for ((new, old), node) in pieces.iter().zip(&self.pieces).zip(&self.nodes) {
            if new.text != old.text {
                node.set_data(&new.text);
            }
        }
    }

    fn rebuild(&mut self, element: &Element, pieces: &[Piece]) {
        if !self.nodes.is_empty() {
            element.set_text_content(None);
        }
        self.nodes = pieces.iter().map(|piece| piece.append_to(element)).collect();
    }
}

impl Piece {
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

pub fn is_all_bold(runs: &[Run]) -> bool {
    runs.iter().all(|run| run.is_bold || run.is_symbol)
}

fn pieces(runs: &[Run], size: f64) -> Vec<Piece> {
    let is_all_bold = is_all_bold(runs);
    let piece = |stretch: Stretch| {
        let mut attributes = Attributes::default();
        if !is_all_bold && stretch.is_bold == Some(true) {
            attributes.set("class", BOLD.to_owned());
        }
        if stretch.shift != 0.0 {
            attributes.set("dy", decimal(stretch.shift));
        }
        if stretch.level != Level::Base {
            attributes.set("font-size", decimal(stretch.level.size(size)));
        }
        Piece { text: stretch.text, attributes }
    };
    stretches(runs, size).into_iter().map(piece).collect()
}

fn stretches(runs: &[Run], size: f64) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    for (run, shift) in Run::with_shifts(runs, size) {
        let text = if run.is_symbol { run.text.chars().map(italic).collect() } else { run.text.clone() };
        let next = Stretch { text, level: run.level, is_bold: (!run.is_symbol).then_some(run.is_bold), shift };
        match stretches.last_mut() {
            Some(last) if last.can_take(&next) => {
                last.text += &next.text;
                last.is_bold = last.is_bold.or(next.is_bold);
            }
            _ => stretches.push(next),
        }
    }
    stretches
}

impl Stretch {
    fn can_take(&self, next: &Self) -> bool {
        self.level == next.level && self.is_bold.zip(next.is_bold).is_none_or(|(own, other)| own == other)
    }
}

/// The mathematics font keeps its italics at code points of their own.
fn italic(letter: char) -> char {
    let (plain_first, italic_first) = match letter {
        // Unicode has this one out of line, as Planck's constant.
        'h' => return 'ℎ',
        'A'..='Z' => ('A', '𝐴'),
        'a'..='z' => ('a', '𝑎'),
        'α'..='ω' => ('α', '𝛼'),
        _ => return letter,
    };
    char::from_u32(letter as u32 - plain_first as u32 + italic_first as u32).unwrap_or(letter)
}
