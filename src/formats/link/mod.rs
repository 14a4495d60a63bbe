//! Links: parameters after `#` or `?` that carry an instance and say how to show it.

mod packed;

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use super::view::PARAMETER_NAMES;
pub use super::view::{Mode, StepChoice, Until, View};
use super::{Import, ReadError, Reading, examples, excerpt, json, refusal};
use crate::model::Document;
use crate::text::{Language, Message, msg};

const SOURCES: [&str; 4] = ["g", "gj", "json", "example"];

/// The name and still-encoded value of each parameter, those of the fragment first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters(Vec<(String, String)>);

fn decode(text: &str) -> Cow<'_, str> {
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

    fn source(&self) -> Option<&(String, String)> {
        self.0.iter().find(|(name, _)| SOURCES.contains(&name.as_str()))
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
fn without_punctuation(value: &str) -> &str {
    value.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '>', ' '])
}

pub fn recognise(text: &str) -> bool {
    let text = text.trim();
    let is_address =
        !text.contains('\n') && ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    is_address || (text.contains('=') && Parameters::of(text).has_instance())
}

fn read_json(value: &str) -> Result<Reading, ReadError> {
    // An encoder that escapes ':' also escapes a real '+', so a bare one is a form's space.
    let value = if value.contains(':') { value.to_owned() } else { value.replace('+', " ") };
    let bytes: Vec<u8> = percent_decode_str(without_punctuation(&value)).collect();
    let decoded = super::encoding::decode(&bytes);
    let complete_escapes = decoded.text.rsplit_once('%').filter(|(_, tail)| tail.len() < 2).map(|(head, _)| head);
    json::inspect(decoded.exact().unwrap_or_default()).map_err(|error| {
        if json::is_unfinished(&decoded.text) || complete_escapes.is_some_and(json::is_unfinished) {
            refusal!("error.link-short")
        } else {
            decoded.exact().err().unwrap_or(error)
        }
    })
}

/// The link's instance. A file for a class is refused.
pub fn read(link: &str) -> Result<Import, ReadError> {
    inspect(link)?.outcome().map_err(|error| error.cause)
}

pub(super) fn inspect(link: &str) -> Result<Reading, ReadError> {
    let parameters = Parameters::of(link);
    let (name, value) = parameters.source().ok_or_else(|| refusal!("error.link-empty"))?;
    let digits = || without_punctuation(&decode(value)).replace(' ', "");
    let mut reading = match name.as_str() {
        "g" => Reading::Ready(packed::read(&digits())?.into()),
        "gj" => json::inspect(&packed::read_text(&digits())?)?,
        "json" => read_json(value)?,
        _ => Reading::Ready(examples::open(without_punctuation(&decode(value)))?.into()),
    };
    match &mut reading {
        Reading::Ready(import) => import.view = parameters.view(&mut import.notes),
        Reading::Class(file) => file.parameters = parameters,
        Reading::Table(_) => {}
    }
    Ok(reading)
}

/// The part after `#` of the link that Share makes.
pub fn fragment(document: &Document, view: &View) -> String {
    format!("g={}{}", packed::write(document), view.parameters())
}

/// The part after `#` of a link that carries a JSON file of any kind. More parameters may follow it.
pub fn file_fragment(json: &str) -> String {
    format!("gj={}", packed::seal(json.as_bytes()))
}

const LABEL: &str = "garey-johnson link: ";
/// Joins the pieces of a link that is too long for one line of TeX.
pub const CONTINUATION: &str = "\n%+";

/// The text by which an exported figure carries its link.
pub fn label(link: &str) -> String {
    format!("{LABEL}{link}")
}

/// The link in an exported SVG, PNG, TikZ picture, deck or worksheet.
pub fn carried_by(file: &[u8]) -> Option<String> {
    let starts: [&[u8]; 5] = [b"<svg", b"<?xml", b"<!doctype", b"\x89PNG", b"% "];
    let file = file.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(file);
    starts.iter().any(|start| file.starts_with(start)).then_some(())?;
    let text = String::from_utf8_lossy(file).replace('\r', "").replace(CONTINUATION, "");
    text.split_once(LABEL)?.1.split(['\n', '<', '"']).next().map(str::to_owned)
}
