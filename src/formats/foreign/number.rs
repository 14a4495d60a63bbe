//! Numbers as people and spreadsheets write them: `3,00`, `−2`, `(2)`, `1 200`, `1.2E+03`.

use crate::formats::input::shown_table::{DecimalMark, ImportError, Setting};
use crate::formats::{excerpt, read_error};
use crate::model::Time;
use crate::text::Message;

#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    NotANumber,
    /// The value depends on the decimal mark. For example, `3,000` is either three or three thousand.
    Ambiguous,
}

const MAX_LENGTH: usize = 100;

fn to_ascii(ch: char) -> char {
    match ch {
        '−' | '–' | '‐' | '‑' | '‒' => '-',
        '\u{A0}' | '\u{202F}' | '\u{2009}' | '\'' | '’' => ' ',
        // The full-width forms of East Asian keyboards.
        '！'..='～' => char::from_u32(ch as u32 - 0xFEE0).unwrap_or(ch),
        _ => ch,
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn without_grouping(whole_part: &str, separator: char) -> Option<String> {
    let groups: Vec<&str> = whole_part.split([separator, ' ']).collect();
    let (first, rest) = groups.split_first()?;
    let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let is_regular = rest.is_empty() || (starts_well && rest.iter().all(|group| group.len() == 3));
    Some(groups.concat()).filter(|digits| is_regular && is_digits(digits))
}

fn unsigned(text: &str, mark: DecimalMark) -> Option<f64> {
    let (point, separator) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole_part, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    // Thousands are never grouped before an exponent.
    let digits = without_grouping(whole_part, if mantissa == text { separator } else { ' ' })?;
    format!("{digits}.{fraction}e{exponent}").parse().ok()
}

pub fn parse(text: &str, mark: Option<DecimalMark>) -> Result<f64, Fault> {
    if text.len() > MAX_LENGTH || !text.contains(char::is_numeric) {
        return Err(Fault::NotANumber);
    }
    let ascii: String = text.trim().chars().map(to_ascii).collect();
    let in_brackets = || ascii.strip_prefix('(')?.strip_suffix(')');
    let (sign, size) = match ascii.strip_prefix('-').or_else(|| ascii.strip_suffix('-')).or_else(in_brackets) {
        Some(size) => (-1.0, size.trim()),
        None => (1.0, ascii.strip_prefix('+').unwrap_or(&ascii)),
    };
    let read = |tried| mark.is_none_or(|mark| mark == tried).then(|| unsigned(size, tried)).flatten();
    match (read(DecimalMark::Point), read(DecimalMark::Comma)) {
        (Some(one), Some(other)) if one != other => Err(Fault::Ambiguous),
        (Some(size), _) | (_, Some(size)) => Ok(sign * size),
        (None, None) => Err(Fault::NotANumber),
    }
}

pub fn is_number(text: &str) -> bool {
    parse(text, None) != Err(Fault::NotANumber)
}

/// Whether a duration is 1, with or without a unit. `1`, `1.0` and `1 day?` are, but `1.5` and `1h 30m` are not.
pub fn is_one_unit(duration: &str) -> bool {
    let amount = duration.trim_end_matches(|ch: char| ch.is_alphabetic() || matches!(ch, ' ' | '?' | '.'));
    parse(amount, None) == Ok(1.0)
}

/// Parses a real number. `field` names the value in an error message.
pub fn real(text: &str, mark: Option<DecimalMark>, field: impl Fn() -> Message) -> Result<f64, ImportError> {
    parse(text, mark).map_err(|fault| match fault {
        Fault::NotANumber => read_error!("import.number", field = field(), found = excerpt(text)).into(),
        Fault::Ambiguous => read_error!("import.decimal", found = excerpt(text)).settled_by(Setting::Decimal),
    })
}

pub fn whole(text: &str, mark: Option<DecimalMark>, field: impl Fn() -> Message) -> Result<Time, ImportError> {
    match real(text, mark, &field)? {
        value if value.abs() > 1e15 => Err(read_error!("error.huge", field = field(), found = excerpt(text)).into()),
        value if value.fract() != 0.0 => Err(read_error!("error.whole", field = field(), found = excerpt(text)).into()),
        value => Ok(value as Time),
    }
}
