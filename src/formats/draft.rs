//! A draft in the browser's storage: a line about it, then its instance file.
//!
//! The first line is `{"version":1,"saved":<milliseconds since 1970>,"title":…,"tasks":<count>}`,
//! so that drafts can be listed without reading them whole.

use serde::{Deserialize, Serialize};

use super::json;
use crate::model::Document;

/// A draft's storage key is this followed by its id.
pub const KEY_PREFIX: &str = "garey-johnson.draft.";

/// The same for a lesson, whose first line is the time alone, and whose file follows.
pub const LESSON_KEY_PREFIX: &str = "garey-johnson.lesson.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    version: u32,
    pub saved: i64,
    pub title: String,
    pub tasks: usize,
}

pub fn write(document: &Document, saved: i64) -> String {
    let heading = Heading { version: 1, saved, title: document.title.clone(), tasks: document.positions.len() };
    format!("{}\n{}", serde_json::to_string(&heading).unwrap_or_default(), json::write(document))
}

/// The heading, unless it is damaged, and the instance file.
pub fn split(draft: &str) -> (Option<Heading>, &str) {
    let (first, file) = draft.split_once('\n').unwrap_or(("", draft));
    (serde_json::from_str(first).ok(), file)
}
