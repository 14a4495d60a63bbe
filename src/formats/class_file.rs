//! Files for a class, which are told from an instance and from each other by their `"kind"`.
//!
//! Every build recognises them. Each kind has a reader of its own, which only the larger worker and `gj` have.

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

    /// For whoever wanted an instance and was given this.
    pub fn not_an_instance(self) -> Message {
        match self {
            ClassKind::Lesson => msg!("error.lesson-not-instance"),
            ClassKind::Exercise => msg!("exercise.not-instance"),
            ClassKind::Receipt => msg!("receipt.not-instance"),
        }
    }
}

/// Well-formed JSON of a known kind, not yet read.
#[derive(Clone, Debug, PartialEq)]
pub struct ClassFile {
    pub kind: ClassKind,
    /// Empty for a link that names a built-in lesson.
    pub json: String,
    /// Those of the link that carried it, such as `page`. A file has none.
    pub parameters: Parameters,
}

impl ClassFile {
    /// `None` for what should be an instance.
    pub(super) fn recognise(json: &str) -> Result<Option<Self>, ReadError> {
        // Most files are spared a second parse.
        if !json.contains("\"kind\"") || json.trim_start().starts_with('[') {
            return Ok(None);
        }
        let [Some(kind), tasks] = Node::parse(json)?.fields(["kind", "tasks"], |_| {})? else { return Ok(None) };
        let name = kind.name(Message::default()).unwrap_or_default();
        match ClassKind::NAMED.iter().find(|(known, _)| *known == name) {
            Some(&(_, kind)) => Ok(Some(Self { kind, json: json.to_owned(), parameters: Parameters::default() })),
            // In an instance it is one more unknown key.
            None if tasks.is_some() => Ok(None),
            None => Err(kind.locate(read_error!("error.kind", found = excerpt(kind.source())))),
        }
    }
}
