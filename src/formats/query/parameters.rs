//! Parses the parameters of a link, even if a mail or chat program has altered the link.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use super::view::{PARAMETER_NAMES, View, whole_number};
use crate::formats::input::error::excerpt;
use crate::text::{Language, Message, msg};

const SOURCES: [&str; 5] = ["g", "gj", "json", "example", "lesson"];
/// The parameters that only a lesson or an exercise uses.
const CLASS_NAMES: [&str; 3] = ["page", "section", "student"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters {
    /// The name and still-encoded value of each parameter, those of the fragment first.
    pairs: Vec<(String, String)>,
    in_fragment: usize,
}

pub(in crate::formats) fn decode(text: &str) -> Cow<'_, str> {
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
    let link = bare.unwrap_or(text).replace(['\r', '\n', '\t'], "").replace("&amp;", "&");
    let starts_with_parameter = |rest: &str| {
        let mut after_names = SOURCES.iter().chain(&PARAMETER_NAMES).filter_map(|name| rest.strip_prefix(name));
        after_names.any(|next| next.starts_with('=') || next.starts_with("%3D") || next.starts_with("%3d"))
    };
    match link.split_once("%23") {
        Some((head, rest)) if !head.contains('#') && starts_with_parameter(rest) => format!("{head}#{rest}"),
        _ => link,
    }
}

/// Decodes a parameter whose `=` has been escaped as `%3D`. The text after it, including any `&`, is then escaped too.
fn unescape(parameter: &str) -> Cow<'_, str> {
    let after_name = parameter.trim_start_matches(|ch: char| ch.is_ascii_lowercase());
    if !after_name.starts_with("%3D") && !after_name.starts_with("%3d") {
        return parameter.into();
    }
    // JSON that was escaped only once is left escaped, because its strings may contain any character, such as `&`.
    let last_brace = parameter.rfind("%7D").max(parameter.rfind("%7d"));
    match last_brace {
        Some(brace) if parameter.starts_with("json%") && !after_name["%3D".len()..].starts_with("%25") => {
            format!("json={}{}", &parameter["json%3D".len()..brace], decode(&parameter[brace..])).into()
        }
        _ => decode(parameter),
    }
}

fn split_into(pairs: &mut Vec<(String, String)>, parameters: &str) {
    for escaped in parameters.split('&') {
        for parameter in unescape(escaped).split('&') {
            let (name, value) = parameter.split_once('=').unwrap_or((parameter, ""));
            pairs.push((name.to_owned(), value.to_owned()));
        }
    }
}

impl Parameters {
    pub fn of(link: &str) -> Self {
        let link = unmangle(link);
        let (head, fragment) = link.split_once('#').unwrap_or((&link, ""));
        let query = head.split_once('?').map_or(head, |(_, query)| query);
        let mut pairs = Vec::new();
        split_into(&mut pairs, fragment);
        let in_fragment = pairs.len();
        split_into(&mut pairs, query);
        Self { pairs, in_fragment }
    }

    pub fn get(&self, wanted: &str) -> Option<&str> {
        self.pairs.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
    }

    /// Returns the percent-decoded value of a parameter.
    pub fn text(&self, wanted: &str) -> Option<String> {
        Some(decode(self.get(wanted)?).into_owned())
    }

    pub(in crate::formats) fn source(&self) -> Option<&(String, String)> {
        self.pairs.iter().find(|(name, _)| SOURCES.contains(&name.as_str()))
    }

    /// Returns the parameter that carries the instance, as `name=value`.
    pub(in crate::formats) fn source_parameter(&self) -> Option<String> {
        let (name, value) = self.source()?;
        Some(format!("{name}={}", without_punctuation(value)))
    }

    /// Returns the name of the built-in lesson that the link opens, if any.
    pub fn built_in_lesson(&self) -> Option<&str> {
        let (name, value) = self.source()?;
        (name == "lesson").then(|| without_punctuation(value))
    }

    /// Returns a parameter as a count or an index. An invalid value adds a note and gives `None`.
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

    /// Whether the link has an instance, or an unknown parameter that may have been meant as an instance.
    pub fn asks_for_instance(&self) -> bool {
        self.has_instance() || self.unknown_part().is_some()
    }

    /// Whether the link asks for nothing, or only for a language.
    pub fn is_bare(&self) -> bool {
        let mut notes = Vec::new();
        !self.asks_for_instance() && self.view(&mut notes) == View::default() && notes.is_empty()
    }

    /// Returns the first unknown parameter of the fragment. The query is not checked, because a host may add parameters
    /// there.
    pub(in crate::formats) fn unknown_part(&self) -> Option<String> {
        let is_known = |name: &str| {
            let is_for_class = CLASS_NAMES.contains(&name) && self.has_instance();
            name.is_empty() || SOURCES.contains(&name) || PARAMETER_NAMES.contains(&name) || is_for_class
        };
        let (name, value) =
            self.pairs[..self.in_fragment].iter().find(|(name, _)| !is_known(without_punctuation(name)))?;
        let equals = if value.is_empty() { "" } else { "=" };
        Some(excerpt(&decode(&format!("{name}{equals}{value}"))))
    }

    /// Like [`Self::view`], but also adds a note about an unknown parameter. This suits a link that is opened directly.
    pub fn view_of_whole_link(&self, notes: &mut Vec<Message>) -> View {
        notes.extend(self.unknown_part().map(|part| msg!("note.link-part", part)));
        self.view(notes)
    }

    /// Returns the view's parameters as they were written, valid or not, each with a leading `&`.
    pub fn view_as_written(&self) -> String {
        let mut written = String::new();
        for name in PARAMETER_NAMES {
            if let Some(value) = self.get(name) {
                written += &format!("&{name}={value}");
            }
        }
        written
    }

    pub fn language(&self) -> Option<Language> {
        Language::from_code(without_punctuation(self.get("lang")?))
    }

    /// Returns the view that the link asks for. An invalid value is ignored and adds a note.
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

/// Removes trailing punctuation, which a link picks up when it ends a sentence.
pub(in crate::formats) fn without_punctuation(value: &str) -> &str {
    value.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '>', ' '])
}
