//! Numbers as they are read.

use super::language::Language;

/// Numbers with up to this many digits, such as years, read better without a separator.
const MAX_UNGROUPED_DIGITS: usize = 4;
const DIGITS_IN_A_GROUP: usize = 3;

/// Formats an integer with a true minus sign, and groups its digits if it is long.
pub fn number(value: i64) -> String {
    let digits = value.unsigned_abs().to_string();
    let is_grouped = digits.len() > MAX_UNGROUPED_DIGITS;
    let mut written = String::from(if value < 0 { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if is_grouped && index > 0 && (digits.len() - index).is_multiple_of(DIGITS_IN_A_GROUP) {
            written.push(Language::current().group_separator());
        }
        written.push(digit);
    }
    written
}

/// Formats a number with `decimals` digits after the current language's decimal mark.
pub fn rounded(value: f64, decimals: usize) -> String {
    format!("{value:.decimals$}").replace('.', Language::current().decimal_mark())
}
