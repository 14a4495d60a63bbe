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
    text.chars().all(|sign| matches!(sign, '-' | '–' | '—' | '−' | '_'))
}

/// Whether it is a piece of a ruled line, or the dots that stand for rows left out.
#[cfg(feature = "tables")]
pub fn is_rule(text: &str) -> bool {
    let is_stroke =
        |sign| matches!(sign, '-' | '–' | '—' | '−' | '_' | '=' | '.' | '…' | '⋮' | '⋯' | '\u{2500}'..='\u{257F}');
    let is_joint = |sign| matches!(sign, ':' | '+' | '|' | ' ');
    text.contains(is_stroke) && text.chars().all(|sign| is_stroke(sign) || is_joint(sign))
}

pub fn means_none(text: &str) -> bool {
    is_dash(text) || is_among(&NONE, text)
}

pub fn means_total(text: &str) -> bool {
    is_among(&TOTALS, text)
}

pub fn quote(name: &str) -> String {
    let mut written = String::from('\'');
    for sign in name.chars() {
        match sign {
            '\'' | '\\' => written.extend(['\\', sign]),
            '\n' => written.push_str("\\n"),
            // Where the separator is a semicolon, a spreadsheet would start a new cell here.
            _ if sign == ';' || sign.is_control() => written.extend(sign.escape_unicode()),
            _ => written.push(sign),
        }
    }
    written + "'"
}

/// The name itself where that is safe, and otherwise in quotes.
pub fn protect(name: &str) -> String {
    let is_count = name.parse::<u32>().is_ok_and(|number| number.to_string() == name);
    let starts_well = name.starts_with(|sign: char| sign.is_alphabetic() || sign >= '\u{1F000}');
    let is_word = starts_well
        && !name.ends_with(|sign: char| sign.is_whitespace() || matches!(sign, '\u{FEFF}' | '\u{200B}'))
        && !name.contains(|sign: char| sign.is_control() || matches!(sign, ',' | ';' | '|' | '\''));
    if is_count || (is_word && !means_none(name) && !means_total(name)) { name.to_owned() } else { quote(name) }
}

/// The quoted name at the start of `text`, and what follows it.
#[cfg(feature = "tables")]
pub fn take(text: &str) -> Option<(String, &str)> {
    let mut signs = text.strip_prefix('\'')?.chars();
    let mut name = String::new();
    loop {
        name.push(match signs.next()? {
            '\'' => return Some((name, signs.as_str())),
            '\\' => match signs.next()? {
                'n' => '\n',
                'u' => {
                    let (digits, rest) = signs.as_str().strip_prefix('{')?.split_once('}')?;
                    signs = rest.chars();
                    char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
                }
                sign @ ('\'' | '\\') => sign,
                _ => return None,
            },
            sign => sign,
        });
    }
}

/// The name that a whole cell stands for.
#[cfg(feature = "tables")]
pub fn name_in(cell: &str) -> String {
    take(cell).filter(|(_, rest)| rest.is_empty()).map_or_else(|| cell.to_owned(), |(name, _)| name)
}
