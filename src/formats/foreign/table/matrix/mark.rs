//! What a cell of a matrix says about an arc.

use crate::formats::foreign::number;
use crate::formats::quoting;

const TICKS: [&str; 12] = ["x", "×", "✓", "✔", "✗", "•", "●", "*", "true", "vrai", "yes", "oui"];
const BLANKS: [&str; 5] = [".", "·", "false", "faux", "non"];

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Blank,
    Tick,
    Weight,
}

/// `None` for what has no place in a matrix, such as −1, which stands for different things in different ones.
pub fn mark(cell: &str) -> Option<Mark> {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    match cell {
        "" | "0" => Some(Mark::Blank),
        "1" => Some(Mark::Tick),
        _ if is_among(&TICKS) => Some(Mark::Tick),
        _ if is_among(&BLANKS) || quoting::means_none(cell) => Some(Mark::Blank),
        _ => match number::parse(cell, None).ok()? {
            0.0 => Some(Mark::Blank),
            1.0 => Some(Mark::Tick),
            value => (value > 0.0).then_some(Mark::Weight),
        },
    }
}
