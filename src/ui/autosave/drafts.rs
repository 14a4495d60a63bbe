//! Drafts in local storage, each under a key of its own so that tabs do not overwrite each other.

use std::cmp::Reverse;

use js_sys::{Date, Math};
use web_sys::Storage;

use crate::formats::crc32;
use crate::formats::draft::{self, Heading, KEY_PREFIX};
use crate::sorting::sort_by_key;
use crate::state::Snapshot;

/// Browsers store about 5 MB in all, so writing out a larger document would only stall the page.
const MOST_TASKS_AND_ARCS: usize = 250_000;
/// The random part of an id fits in six hexadecimal digits.
const RANDOM_IDS: f64 = 16e6;

/// A draft in the list of recent ones.
pub struct Listing {
    pub id: String,
    /// `None` if the draft is damaged.
    pub heading: Option<Heading>,
}

/// One document's place in storage.
#[derive(Clone, Debug)]
pub struct Draft {
    id: String,
    /// Of what this tab last read or wrote there.
    checksum: Option<u32>,
}

impl Draft {
    pub fn fresh() -> Self {
        let time = Date::now() as u64;
        let random = (Math::random() * RANDOM_IDS) as u32;
        Self { id: format!("{time:x}{random:06x}"), checksum: None }
    }

    pub fn existing(id: &str) -> Self {
        Self { id: id.to_owned(), checksum: stored_checksum(id) }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    /// Whether it was saved. If another tab has changed the draft meanwhile, both versions are kept.
    pub fn save(&mut self, snapshot: &Snapshot) -> bool {
        if snapshot.tasks_and_arcs() > MOST_TASKS_AND_ARCS {
            return false;
        }
        let present = stored_checksum(&self.id);
        if present.is_some() && present != self.checksum {
            *self = Self::fresh();
        }
        let Some(storage) = storage() else { return false };
        let text = draft::write(&snapshot.document, Date::now() as i64);
        let is_saved = storage.set_item(&key(&self.id), &text).is_ok();
        if is_saved {
            self.checksum = Some(crc32(text.as_bytes()));
        }
        is_saved
    }
}

pub fn is_available() -> bool {
    storage().is_some()
}

/// Newest first. Damaged drafts come last.
pub fn list() -> Vec<Listing> {
    let Some(storage) = storage() else { return Vec::new() };
    let mut drafts = Vec::new();
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(id) = key.strip_prefix(KEY_PREFIX)
            && let Some(text) = stored(id)
        {
            let (heading, _) = draft::split(&text);
            drafts.push(Listing { id: id.to_owned(), heading });
        }
    }
    sort_by_key(&mut drafts, |draft| Reverse(draft.heading.as_ref().map(|heading| heading.saved)));
    drafts
}

/// The draft's instance file.
pub fn file(id: &str) -> Option<String> {
    let text = stored(id)?;
    let (_, file) = draft::split(&text);
    Some(file.to_owned())
}

pub fn delete(id: &str) {
    if let Some(storage) = storage() {
        // A draft that cannot be removed stays in the list, which tells the user as much.
        let _ = storage.remove_item(&key(id));
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn key(id: &str) -> String {
    format!("{KEY_PREFIX}{id}")
}

fn stored(id: &str) -> Option<String> {
    storage()?.get_item(&key(id)).ok()?
}

fn stored_checksum(id: &str) -> Option<u32> {
    Some(crc32(stored(id)?.as_bytes()))
}
