//! The links of planning tools: `3FS+2 days`, `3FD+2 jours`, `3SS`, `A1010: FS 2`, GanttProject's `3-FS=P2D`.

/// The codes for a finish-to-start link in English, French, German, Spanish and Italian.
const FINISH_TO_START: [&str; 5] = ["FS", "FD", "EA", "FC", "FI"];
const OTHER_KINDS: [&str; 12] = ["SS", "FF", "SF", "DD", "DF", "AA", "EE", "AE", "CC", "CF", "II", "IF"];
const MAX_LAG_LENGTH: usize = 30;
const MAX_ITEM_LENGTH: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub enum DependencyKind {
    FinishToStart {
        has_lag: bool,
    },
    /// Any other kind of link, such as start-to-start. Such a link is not a precedence constraint.
    Other,
}

/// Returns whether `text` is a lag other than 0, such as `+2 days`. An empty text gives `Some(false)`, and a text that
/// is not a lag gives `None`.
fn has_lag(text: &str) -> Option<bool> {
    let text = text.trim_matches([' ', ')', ']']);
    let amount = text.trim_start_matches(['=', '>', 'P', 'T', '+', '-', '−', ' ', ':']);
    let unit = amount.trim_start_matches(|ch: char| ch.is_ascii_digit() || matches!(ch, '.' | ','));
    let is_unit = unit.chars().all(|ch| ch.is_alphabetic() || matches!(ch, ' ' | '%' | '?' | '.'));
    let digits = &amount[..amount.len() - unit.len()];
    // `3FS 4` is two tasks.
    let is_marked = amount.len() < text.len() || !unit.is_empty();
    let is_lag = text.len() <= MAX_LAG_LENGTH && !digits.is_empty() && is_unit && is_marked && kind(unit).is_none();
    (text.is_empty() || is_lag).then(|| digits.contains(|ch| matches!(ch, '1'..='9')))
}

fn kind(code: &str) -> Option<DependencyKind> {
    let is_among = |codes: &[&str]| codes.iter().any(|known| known.eq_ignore_ascii_case(code));
    is_among(&FINISH_TO_START)
        .then_some(DependencyKind::FinishToStart { has_lag: false })
        .or(is_among(&OTHER_KINDS).then_some(DependencyKind::Other))
}

/// Returns each way to split `item` into a task's name and a link.
pub fn readings(item: &str) -> impl Iterator<Item = (&str, DependencyKind)> {
    (1..item.len().min(MAX_ITEM_LENGTH)).filter_map(move |at| {
        let code = item.get(at..at + 2)?;
        let link = kind(code)?;
        let (before, after) = (&item[..at], &item[at + 2..]);
        let name = before.trim_end_matches([' ', '-', ':', '(', '[']);
        // `AFF` and `ADD` may be lists of one-letter names.
        let is_set_off = !before.ends_with(char::is_alphabetic) || code == "FS" || after.contains(char::is_numeric);
        let has_lag =
            if before.ends_with(": ") && after.trim().parse::<f64>().is_ok() { true } else { has_lag(after)? };
        is_set_off.then_some((
            name,
            if link == DependencyKind::Other { link } else { DependencyKind::FinishToStart { has_lag } },
        ))
    })
}

/// Returns the length of a list's first item. The comma in `3FD+0,5 jour` does not end it.
pub fn item_length(list: &str, separators: &[char]) -> usize {
    let length = |text: &str| text.find(separators).unwrap_or(text.len());
    let first = length(list);
    let Some(rest) =
        list[first..].strip_prefix(',').filter(|_| list[..first].ends_with(|ch: char| ch.is_ascii_digit()))
    else {
        return first;
    };
    let longer = first + 1 + length(rest);
    let is_one_lag = list[..longer].ends_with(char::is_alphabetic)
        && rest.starts_with(|ch: char| ch.is_ascii_digit())
        && readings(&list[..first]).next().is_some()
        && readings(&list[..longer]).next().is_some();
    if is_one_lag { longer } else { first }
}
