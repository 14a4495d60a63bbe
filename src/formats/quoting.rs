//! Names in single quotes with backslash escapes, such as `'=1+1'` and `' a,\nb'`.
//!
//! The quotes keep a name whole in a list, and keep a spreadsheet from running or converting it.

/// What people write for "no predecessors", in lower case.
const NONE: [&str; 21] = [
    "na", "n/a", "n.a.", "nan", "none", "null", "nil", "no", "aucun", "aucune", "néant", "rien", "kein", "keine",
    "keiner", "ninguno", "ninguna", "nada", "∅", "ø", "/",
];

/// What stands in the id column of a row of sums, in lower case.
const TOTALS: [&str; 9] = ["total", "totals", "grand total", "sum", "somme", "totaux", "summe", "gesamt", "suma"];

fn is_among(words: &[&str], text: &str) -> bool {
    text.len() < 20 && words.contains(&text.to_lowercase().trim_end_matches(':'))
}

pub fn is_dash(text: &str) -> bool {
    text.chars().all(|ch| matches!(ch, '-' | '–' | '—' | '−' | '_'))
}

/// Whether the text is a piece of a ruled line, or dots that stand for omitted rows.
#[cfg(feature = "tables")]
pub fn is_rule(text: &str) -> bool {
    let is_stroke =
        |ch| matches!(ch, '-' | '–' | '—' | '−' | '_' | '=' | '.' | '…' | '⋮' | '⋯' | '\u{2500}'..='\u{257F}');
    let is_joint = |ch| matches!(ch, ':' | '+' | '|' | ' ');
    text.contains(is_stroke) && text.chars().all(|ch| is_stroke(ch) || is_joint(ch))
}

pub fn means_none(text: &str) -> bool {
    is_dash(text) || is_among(&NONE, text)
}

pub fn means_total(text: &str) -> bool {
    is_among(&TOTALS, text)
}

pub fn quote(name: &str) -> String {
    let mut written = String::from('\'');
    for ch in name.chars() {
        match ch {
            '\'' | '\\' => written.extend(['\\', ch]),
            '\n' => written.push_str("\\n"),
            // Where the separator is a semicolon, a spreadsheet would start a new cell here.
            _ if ch == ';' || ch.is_control() => written.extend(ch.escape_unicode()),
            _ => written.push(ch),
        }
    }
    written + "'"
}

/// Returns the name unchanged if it is safe in a cell or a list, and otherwise in quotes.
pub fn protect(name: &str) -> String {
    let is_count = name.parse::<u32>().is_ok_and(|number| number.to_string() == name);
    let starts_well = name.starts_with(|ch: char| ch.is_alphabetic() || ch >= '\u{1F000}');
    let is_word = starts_well
        && !name.ends_with(|ch: char| ch.is_whitespace() || matches!(ch, '\u{FEFF}' | '\u{200B}'))
        && !name.contains(|ch: char| ch.is_control() || matches!(ch, ',' | ';' | '|' | '\''));
    if is_count || (is_word && !means_none(name) && !means_total(name)) { name.to_owned() } else { quote(name) }
}

/// Returns the quoted name at the start of `text`, and what follows it.
#[cfg(feature = "tables")]
pub fn take(text: &str) -> Option<(String, &str)> {
    let mut chars = text.strip_prefix('\'')?.chars();
    let mut name = String::new();
    loop {
        name.push(match chars.next()? {
            '\'' => return Some((name, chars.as_str())),
            '\\' => match chars.next()? {
                'n' => '\n',
                'u' => {
                    let (digits, rest) = chars.as_str().strip_prefix('{')?.split_once('}')?;
                    chars = rest.chars();
                    char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
                }
                ch @ ('\'' | '\\') => ch,
                _ => return None,
            },
            ch => ch,
        });
    }
}

/// Returns the name in a cell, without its quotes if the whole cell is a quoted name.
#[cfg(feature = "tables")]
pub fn name_in(cell: &str) -> String {
    take(cell).filter(|(_, rest)| rest.is_empty()).map_or_else(|| cell.to_owned(), |(name, _)| name)
}
