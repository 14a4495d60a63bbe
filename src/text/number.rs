//! Numbers as they are read.

use super::language::Language;

/// A year-sized number reads better without a separator.
const MAX_UNGROUPED_DIGITS: usize = 4;
const DIGITS_IN_A_GROUP: usize = 3;

/// With a true minus sign, and its digits in groups if it is long.
pub fn number(value: i64) -> String {
    let digits = value.unsigned_abs().to_string();
    let is_grouped = digits.len() > MAX_UNGROUPED_DIGITS;
    let mut written = String::from(if value < 0 { "−" } else { "" });
    for (place, digit) in digits.chars().enumerate() {
        if is_grouped && place > 0 && (digits.len() - place).is_multiple_of(DIGITS_IN_A_GROUP) {
            written.push(Language::current().group_separator());
        }
        written.push(digit);
    }
    written
}

/// With this many digits after the language's decimal mark.
pub fn rounded(value: f64, places: usize) -> String {
    format!("{value:.places$}").replace('.', Language::current().decimal_mark())
}
