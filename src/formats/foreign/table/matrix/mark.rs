//! What a cell of a matrix says about an arc.

use crate::formats::foreign::number;
use crate::formats::quoting;

const TICKS: [&str; 12] = ["x", "×", "✓", "✔", "✗", "•", "●", "*", "true", "vrai", "yes", "oui"];
const BLANKS: [&str; 5] = [".", "·", "false", "faux", "non"];

#[derive(Clone, Copy, PartialEq)]
pub enum MatrixMark {
    Blank,
    Tick,
    Weight,
}

/// Classifies a cell. Returns `None` for a value that is not a mark, such as −1, whose meaning varies between matrices.
pub fn mark(cell: &str) -> Option<MatrixMark> {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    match cell {
        "" | "0" => Some(MatrixMark::Blank),
        "1" => Some(MatrixMark::Tick),
        _ if is_among(&TICKS) => Some(MatrixMark::Tick),
        _ if is_among(&BLANKS) || quoting::means_none(cell) => Some(MatrixMark::Blank),
        _ => match number::parse(cell, None).ok()? {
            0.0 => Some(MatrixMark::Blank),
            1.0 => Some(MatrixMark::Tick),
            value => (value > 0.0).then_some(MatrixMark::Weight),
        },
    }
}
