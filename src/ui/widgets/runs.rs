//! The inside of a figure's text, in as few elements as it can have, since each costs the browser time in every frame.
//!
//! A symbol needs none: www/theme.css gives its code points to the mathematics font.

use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::draw::{Level, Run};

pub struct Content {
    /// The weight of the whole text.
    pub class: Option<&'static str>,
    pub nodes: Html,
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

pub fn content(runs: &[Run], size: f64) -> Content {
    let is_bold = runs.iter().all(|run| run.is_bold || run.is_symbol);
    let node = |stretch: Stretch| {
        let class = class_of(!is_bold && stretch.is_bold == Some(true));
        let dy = (stretch.shift != 0.0).then(|| decimal(stretch.shift));
        let font_size = (stretch.level != Level::Base).then(|| decimal(stretch.level.size(size)));
        if class.is_none() && dy.is_none() && font_size.is_none() {
            return Html::from(stretch.text);
        }
        html! { <tspan {class} {dy} font-size={font_size}>{ stretch.text }</tspan> }
    };
    Content { class: class_of(is_bold), nodes: stretches(runs, size).into_iter().map(node).collect() }
}

fn class_of(is_bold: bool) -> Option<&'static str> {
    is_bold.then_some("bold")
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
