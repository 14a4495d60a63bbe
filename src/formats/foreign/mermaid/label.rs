//! Reads a node's label: a name, and perhaps dates on a last line such as `r=0, d=3`.

use crate::formats::foreign::labels::{shortened, without_tags};
use crate::formats::foreign::vocabulary::{Meaning, meaning, suggests_durations};
use crate::formats::foreign::{entities, markup};
use crate::formats::input::shown_table::ColumnRole;
use crate::model::limits;

/// An escaped name may be nine times as long as the name.
const MAX_LABEL_LENGTH: usize = 4000;
const LINE_BREAKS: [&str; 5] = ["<br>", "<br/>", "<br />", "<BR>", "\\n"];
const ICON_PREFIXES: [&str; 5] = ["fa:fa-", "fab:fa-", "fas:fa-", "far:fa-", "fal:fa-"];

#[derive(Default)]
pub struct Label {
    /// The task's name, or `None` if the label shows no text.
    pub name: Option<String>,
    /// The dates and the duration are kept as they are written.
    pub release: Option<String>,
    pub due: Option<String>,
    pub duration: Option<String>,
}

impl Label {
    pub fn of(source: &str) -> Self {
        let source = shortened(source.trim(), MAX_LABEL_LENGTH);
        let text = source.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or(&source);
        let text = match text.strip_prefix('`').and_then(|text| text.strip_suffix('`')) {
            Some(markdown) => markup::plain(markdown),
            None => text.to_owned(),
        };
        let text = LINE_BREAKS.iter().fold(text, |text, line_break| text.replace(line_break, "\n"));
        let mut label = Self::default();
        let mut name = text.trim();
        while let Some((before, last)) = split_last_part(name)
            && label.adopt_dates(last)
        {
            name = before.trim_end();
        }
        label.name = shown(name);
        label
    }

    /// Takes the dates from `text` if it holds only dates and a duration, as in `r=0, d=3`. Returns whether it did so.
    fn adopt_dates(&mut self, text: &str) -> bool {
        let spaced = without_tags(text).replace(['=', ':', ',', ';'], " ");
        let words: Vec<&str> = spaced.split_whitespace().collect();
        let (mut release, mut due, mut duration) = (None, None, None);
        for pair in words.chunks(2) {
            let &[key, value] = pair else { return false };
            let is_number = value.trim_start_matches(['-', '−']).starts_with(|ch: char| ch.is_ascii_digit());
            match meaning(key) {
                _ if !is_number || key == "D" => return false,
                Some(Meaning::Is(ColumnRole::Release)) => release = Some(value.to_owned()),
                Some(Meaning::Is(ColumnRole::Due)) => due = Some(value.to_owned()),
                _ if suggests_durations(key) => duration = Some(value.to_owned()),
                _ => return false,
            }
        }
        // "Release 2" and "release: 1.0" may well be parts of a name.
        let is_dated = text.contains(['=', ':']) && (due.is_some() || (release.is_some() && text.contains('=')));
        let is_dated = is_dated || ((release.is_some() || duration.is_some()) && self.due.is_some());
        if is_dated {
            self.release = self.release.take().or(release);
            self.due = self.due.take().or(due);
            self.duration = self.duration.take().or(duration);
        }
        is_dated
    }
}

/// Splits off the part that may hold dates: the text in round brackets at the end, or else the last line.
fn split_last_part(text: &str) -> Option<(&str, &str)> {
    let bracketed = || text.strip_suffix(')')?.rsplit_once('(');
    bracketed().filter(|(_, inside)| !inside.contains('\n')).or_else(|| text.rsplit_once('\n'))
}

fn shown(text: &str) -> Option<String> {
    let has_tags = text.split('<').skip(1).all(|piece| piece.contains('>'));
    let text = if has_tags { without_tags(text) } else { text.to_owned() };
    let is_icon = |word: &&str| ICON_PREFIXES.iter().any(|prefix| word.starts_with(prefix));
    let line = text.split_whitespace().filter(|word| !is_icon(word)).collect::<Vec<_>>().join(" ");
    let name = without_codes(&line);
    (!name.trim().is_empty()).then(|| shortened(&name, limits::NAME_CHARACTERS))
}

/// Decodes Mermaid's entities, such as `#quot;` and `#35;`, and HTML's named entities, which Mermaid accepts too.
fn without_codes(text: &str) -> String {
    const MAX_CODE_LENGTH: usize = 12;
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['#', '&']) {
        let (opener, after) = rest[at..].split_at(1);
        let body = after.split_once(';').filter(|(body, _)| body.len() <= MAX_CODE_LENGTH);
        let entity = body.and_then(|(body, after)| {
            let ch = if opener == "#" { body.parse().ok().and_then(char::from_u32) } else { None };
            Some((ch.or_else(|| entities::named(body))?, after))
        });
        plain.push_str(&rest[..at]);
        match entity {
            Some((ch, _)) => plain.push(ch),
            None => plain.push_str(opener),
        }
        rest = entity.map_or(after, |(_, after)| after);
    }
    plain + rest
}
