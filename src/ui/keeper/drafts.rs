//! Drafts in local storage, each under a key of its own so that tabs do not overwrite each other.

use js_sys::{Date, Math};
use web_sys::Storage;

use crate::formats::crc32;
use crate::formats::draft::{self, Heading, KEY_PREFIX};
use crate::model::Document;

/// Browsers store about 5 MB in all, so writing out a larger document would only stall the page.
const MOST_TASKS_AND_ARCS: usize = 250_000;

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

pub fn is_available() -> bool {
    storage().is_some()
}

pub fn stored(id: &str) -> Option<String> {
    storage()?.get_item(&format!("{KEY_PREFIX}{id}")).ok().flatten()
}

/// The draft's instance file.
pub fn file(id: &str) -> Option<String> {
    Some(draft::split(&stored(id)?).1.to_owned())
}

pub fn delete(id: &str) {
    // A draft that cannot be removed stays in the list, which tells the user as much.
    let _ = storage().map(|storage| storage.remove_item(&format!("{KEY_PREFIX}{id}")));
}

/// Ids and headings, newest first. A damaged draft has no heading and comes last.
pub fn list() -> Vec<(String, Option<Heading>)> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok().flatten());
    let entry = |key: String| {
        let id = key.strip_prefix(KEY_PREFIX)?;
        Some((id.to_owned(), draft::split(&stored(id)?).0))
    };
    let mut drafts: Vec<_> = keys.filter_map(entry).collect();
    drafts.sort_by_key(|(_, heading)| std::cmp::Reverse(heading.as_ref().map(|heading| heading.saved)));
    drafts
}

/// One piece of work's place in storage.
#[derive(Clone, Debug)]
pub struct Draft {
    pub id: String,
    /// The checksum of what this tab last read or wrote there.
    known: Option<u32>,
}

fn checksum(id: &str) -> Option<u32> {
    stored(id).map(|text| crc32(text.as_bytes()))
}

impl Draft {
    pub fn fresh() -> Self {
        Self { id: format!("{:x}{:06x}", Date::now() as u64, (Math::random() * 16e6) as u32), known: None }
    }

    pub fn existing(id: &str) -> Self {
        Self { id: id.to_owned(), known: checksum(id) }
    }

    /// Whether it was saved. If another tab has changed the draft meanwhile, both versions are kept.
    pub fn save(&mut self, document: &Document) -> bool {
        if document.positions.len() + document.instance.graph().arc_count() > MOST_TASKS_AND_ARCS {
            return false;
        }
        if checksum(&self.id).is_some_and(|present| Some(present) != self.known) {
            *self = Self::fresh();
        }
        let text = draft::write(document, Date::now() as i64);
        let is_saved =
            storage().is_some_and(|storage| storage.set_item(&format!("{KEY_PREFIX}{}", self.id), &text).is_ok());
        if is_saved {
            self.known = Some(crc32(text.as_bytes()));
        }
        is_saved
    }
}
