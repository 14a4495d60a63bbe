//! The parameters of a link, however it has been mangled on its way.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use super::excerpt;
use super::view::{PARAMETER_NAMES, View, whole_number};
use crate::text::{Language, Message, msg};

const SOURCES: [&str; 5] = ["g", "gj", "json", "example", "lesson"];

/// The name and still-encoded value of each parameter, those of the fragment first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters(Vec<(String, String)>);

pub(super) fn decode(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

/// Undoes what mail and chat programs do to a link: brackets round it, `&amp;`, and `%23` for `#`.
fn unmangle(text: &str) -> String {
    let text = text.trim();
    let inner = |opener: &str, closer: char| Some(text.split_once(opener)?.1.rsplit_once(closer)?.0);
    let bare = match text.chars().next() {
        Some('[') => inner("](", ')'),
        Some('<') => inner("<", '>'),
        _ => None,
    };
    let link = bare.unwrap_or(text).replace(['\n', '\t'], "").replace("&amp;", "&");
    let starts_with = |rest: &str, sign: &str| {
        let mut names = SOURCES.iter().chain(&PARAMETER_NAMES);
        names.any(|name| {
            rest.strip_prefix(name)
                .and_then(|rest| rest.get(..sign.len()))
                .is_some_and(|next| next.eq_ignore_ascii_case(sign))
        })
    };
    match link.split_once("%23").filter(|(head, _)| !head.contains('#')) {
        Some((head, rest)) if starts_with(rest, "=") => format!("{head}#{rest}"),
        Some((head, rest)) if starts_with(rest, "%3D") => format!("{head}#{}", decode(rest)),
        _ => link,
    }
}

impl Parameters {
    pub fn of(link: &str) -> Self {
        let link = unmangle(link);
        let (head, fragment) = link.split_once('#').unwrap_or((&link, ""));
        let query = head.split_once('?').map_or(head, |(_, query)| query);
        let pairs = fragment.split('&').chain(query.split('&')).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Self(pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect())
    }

    pub fn get(&self, wanted: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
    }

    /// The value with its escapes undone.
    pub fn text(&self, wanted: &str) -> Option<String> {
        Some(decode(self.get(wanted)?).into_owned())
    }

    pub(super) fn source(&self) -> Option<&(String, String)> {
        self.0.iter().find(|(name, _)| SOURCES.contains(&name.as_str()))
    }

    /// The parameter that carries the instance, as `name=value`.
    pub(super) fn source_parameter(&self) -> Option<String> {
        let (name, value) = self.source()?;
        Some(format!("{name}={}", without_punctuation(value)))
    }

    /// The name of the built-in lesson that the link is to.
    pub fn built_in_lesson(&self) -> Option<&str> {
        let (name, value) = self.source()?;
        (name == "lesson").then(|| without_punctuation(value))
    }

    /// A count or an index. A value that is neither costs a note.
    pub fn number(&self, name: &str, notes: &mut Vec<Message>) -> Option<usize> {
        let value = without_punctuation(self.get(name)?);
        let number = whole_number(value);
        if number.is_none() {
            notes.push(msg!("note.parameter", name, value = excerpt(value)));
        }
        number
    }

    pub fn has_instance(&self) -> bool {
        self.source().is_some()
    }

    pub fn language(&self) -> Option<Language> {
        Language::from_code(without_punctuation(self.get("lang")?))
    }

    /// A value that makes no sense costs a note, not the instance.
    pub fn view(&self, notes: &mut Vec<Message>) -> View {
        let mut view = View::default();
        for name in PARAMETER_NAMES {
            let Some(value) = self.text(name) else { continue };
            let value = without_punctuation(&value);
            if view.set(name, value).is_none() {
                notes.push(msg!("note.parameter", name, value = excerpt(value)));
            }
        }
        view
    }
}

/// A sentence that ends in a link may leave its full stop on it.
pub(super) fn without_punctuation(value: &str) -> &str {
    value.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '>', ' '])
}
