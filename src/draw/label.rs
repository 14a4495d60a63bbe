//! Making labels fit, by an estimate of their width that needs no font.

use super::font;
use super::geometry::{Region, Vec2};
use super::ink::Ink;
use super::run::TextRun;
use super::shape::{Align, Shape};
use crate::text::{Message, NARROW_SPACE, Notation};

pub const BADGE_HEIGHT: f64 = 15.0;

/// Estimates the width of a character at font size 1.
fn advance(ch: char) -> f64 {
    match ch {
        NARROW_SPACE => 0.2,
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '·' | '\'' | '|' => 0.3,
        'f' | 'r' | 't' | '1' | '(' | ')' | '[' | ']' | '-' => 0.44,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '→' | '…' => 0.95,
        // East Asian scripts and emoji.
        '\u{2E80}'.. => 1.1,
        _ if ch.is_uppercase() => 0.7,
        _ => 0.61,
    }
}

pub fn text_width(text: &str, size: f64) -> f64 {
    size * text.chars().map(advance).sum::<f64>()
}

pub fn message_width(text: &Message, size: f64) -> f64 {
    TextRun::all(text).iter().map(|run| text_width(&run.text, run.size(size))).sum()
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    /// Whether to typeset the name in the paper's notation, if it has a form such as `a3_1`.
    pub is_notation: bool,
}

impl<'a> From<&'a str> for Name<'a> {
    fn from(text: &'a str) -> Self {
        Self { text, is_notation: false }
    }
}

/// A name that has been shrunk or shortened to fit the available width.
pub struct Fitted {
    pub text: Message,
    pub size: f64,
}

impl Fitted {
    pub fn shape(&self, at: Vec2, align: Align) -> Shape {
        Shape::text(at, self.size, align, &self.text).bold()
    }
}

/// Fits a name into `width`: first by smaller type, then by cutting it short.
pub fn fit(name: Name, size: f64, width: f64) -> Fitted {
    let smallest = font::SMALLEST_NAME.min(size);
    cut(name, (width / text_width(name.text, 1.0)).clamp(smallest, size), width)
}

/// Fits a name into `width` without changing its size.
pub fn cut(Name { text: name, is_notation }: Name, size: f64, width: f64) -> Fitted {
    const ROUNDING_ERROR: f64 = 0.01;
    // A name in the paper's notation is not shortened: its small indices make it narrower than the typed name.
    if is_notation && let Some(notation) = Notation::parse(name) {
        return Fitted { text: notation.formula(), size };
    }
    let fits = text_width(name, size) <= width + ROUNDING_ERROR;
    let text = if fits { name.to_owned() } else { shorten(name, width / size) };
    Fitted { text: Message::verbatim(text), size }
}

/// Replaces the middle of a name with an ellipsis, because similar names tend to differ at their ends. `width` is
/// measured at font size 1.
fn shorten(name: &str, width: f64) -> String {
    // Trailing digits are kept first, because part of a number could be read as the name of another task.
    let digits = name.chars().rev().take_while(char::is_ascii_digit).count();
    let mut spare = width - advance('…');
    let mut characters = name.chars();
    let mut head = String::new();
    let mut tail = String::new();
    for kept in 0usize.. {
        let is_for_head = kept >= digits && (kept - digits).is_multiple_of(2);
        let next = if is_for_head { characters.next() } else { characters.next_back() };
        let Some(ch) = next else { break };
        if advance(ch) > spare {
            break;
        }
        spare -= advance(ch);
        if is_for_head {
            head.push(ch);
        } else {
            tail.insert(0, ch);
        }
    }
    format!("{head}…{tail}")
}

/// A label's preferred centre along a line, and the length that the label takes up.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub centre: f64,
    pub length: f64,
}

pub fn total_length(labels: &[Extent]) -> f64 {
    labels.iter().map(|label| label.length).sum()
}

/// New centres that keep the labels apart, in order, and between `start` and `end`.
pub fn spread(labels: &[Extent], start: f64, end: f64) -> Vec<f64> {
    let mut order: Vec<usize> = (0..labels.len()).collect();
    order.sort_by(|&a, &b| labels[a].centre.total_cmp(&labels[b].centre));
    let mut centres: Vec<f64> = labels.iter().map(|label| label.centre).collect();
    let mut edge = start;
    for &index in &order {
        let half = labels[index].length / 2.0;
        centres[index] = centres[index].max(edge + half);
        edge = centres[index] + half;
    }
    edge = end;
    for &index in order.iter().rev() {
        let half = labels[index].length / 2.0;
        centres[index] = centres[index].min(edge - half);
        edge = centres[index] - half;
    }
    centres
}

/// The centre nearest to `wanted` that keeps a label between 0 and `right`, or failing that starts it at 0.
pub fn keep_inside(wanted: f64, width: f64, right: f64) -> f64 {
    wanted.min(right - width / 2.0).max(width / 2.0)
}

pub fn badge_width(text: &Message) -> f64 {
    /// Bold type is as wide as plain type of this size.
    const AS_PLAIN: f64 = font::TINY + 0.5;
    const PADDING: f64 = 9.0;
    message_width(text, AS_PLAIN) + PADDING
}

/// Draws a warning badge: text on a red pill.
pub fn badge(right_end: Vec2, text: &Message) -> [Shape; 2] {
    let width = badge_width(text);
    let pill = Region::new(right_end.x - width, right_end.y - BADGE_HEIGHT / 2.0, width, BADGE_HEIGHT);
    [
        Shape::rounded(pill, BADGE_HEIGHT / 2.0).filled(Ink::Late),
        Shape::text(pill.centre(), font::TINY, Align::Middle, text).bold().filled(Ink::Paper),
    ]
    .map(|shape| shape.role("warning"))
}
