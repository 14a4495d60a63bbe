//! Class files: lessons, exercises and receipts. The key `"kind"` distinguishes them from instances and from each
//! other.
//!
//! Every build recognises class files. Each kind has a reader of its own.

use super::json::Node;
use super::query::parameters::Parameters;
use super::{ReadError, excerpt, read_error};
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Lesson,
    Exercise,
    Receipt,
}

impl ClassKind {
    const NAMED: &[(&str, ClassKind)] =
        &[("lesson", ClassKind::Lesson), ("exercise", ClassKind::Exercise), ("receipt", ClassKind::Receipt)];

    /// Returns the error for a file of this kind that was given where an instance is needed.
    pub fn not_an_instance(self) -> Message {
        match self {
            ClassKind::Lesson => msg!("error.lesson-not-instance"),
            ClassKind::Exercise => msg!("exercise.not-instance"),
            ClassKind::Receipt => msg!("receipt.not-instance"),
        }
    }
}

/// Whether the text starts with front matter that has the line `kind: lesson`.
pub(super) fn is_markdown_lesson(text: &str) -> bool {
    let mut lines = text.trim_start_matches('\u{FEFF}').trim_start().split(['\n', '\r']).map(str::trim);
    let is_marker = |line: &str| {
        line.split_once(':')
            .is_some_and(|(key, value)| key.trim() == "kind" && value.trim().trim_matches(['"', '\'']) == "lesson")
    };
    lines.next() == Some("---") && lines.take_while(|&line| line != "---").any(is_marker)
}

/// A file of a known kind, not yet read.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassFile {
    pub kind: ClassKind,
    /// The file's text, which is JSON or a lesson's Markdown. It is empty for a link that names a built-in lesson.
    pub json: String,
    /// The parameters of the link that carried the file, such as `page`. They are empty if there was no link.
    pub parameters: Parameters,
}

impl ClassFile {
    /// Returns the class file, or `None` if the JSON should be read as an instance.
    pub(super) fn recognise(json: &str) -> Result<Option<Self>, ReadError> {
        if is_markdown_lesson(json) {
            return Ok(Some(Self {
                kind: ClassKind::Lesson,
                json: json.to_owned(),
                parameters: Parameters::default(),
            }));
        }
        // This quick test avoids parsing most instance files twice.
        if !json.contains("\"kind\"") || json.trim_start().starts_with('[') {
            return Ok(None);
        }
        let [Some(kind), tasks] = Node::parse(json)?.fields(["kind", "tasks"], |_| {})? else { return Ok(None) };
        let name = kind.name(Message::default()).unwrap_or_default();
        match ClassKind::NAMED.iter().find(|(known, _)| *known == name) {
            Some(&(_, kind)) => Ok(Some(Self { kind, json: json.to_owned(), parameters: Parameters::default() })),
            // A file with tasks is an instance, in which "kind" is just an unknown key.
            None if tasks.is_some() => Ok(None),
            None => Err(kind.locate(read_error!("error.kind", found = excerpt(kind.source())))),
        }
    }
}
