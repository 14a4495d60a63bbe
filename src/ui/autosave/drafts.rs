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
    /// The start of its key, which says what kind of draft it is.
    prefix: &'static str,
    id: String,
    /// Of what this tab last read or wrote there.
    checksum: Option<u32>,
}

impl Draft {
    pub fn fresh() -> Self {
        Self { prefix: KEY_PREFIX, id: fresh_id(), checksum: None }
    }

    pub fn existing(id: &str) -> Self {
        Self::under(KEY_PREFIX, id)
    }

    pub(super) fn under(prefix: &'static str, id: &str) -> Self {
        Self { prefix, id: id.to_owned(), checksum: stored_checksum(prefix, id) }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    /// Whether it was saved.
    pub fn save(&mut self, snapshot: &Snapshot) -> bool {
        if snapshot.tasks_and_arcs() > MOST_TASKS_AND_ARCS {
            return false;
        }
        self.store(&draft::write(&snapshot.document, Date::now() as i64))
    }

    /// Whether it was stored. If another tab has changed the draft meanwhile, both versions are kept.
    pub(super) fn store(&mut self, text: &str) -> bool {
        let present = stored_checksum(self.prefix, &self.id);
        if present.is_some() && present != self.checksum {
            self.id = fresh_id();
        }
        let Some(storage) = storage() else { return false };
        let is_saved = storage.set_item(&key(self.prefix, &self.id), text).is_ok();
        if is_saved {
            self.checksum = Some(crc32(text.as_bytes()));
        }
        is_saved
    }
}

pub fn fresh_id() -> String {
    let time = Date::now() as u64;
    let random = (Math::random() * RANDOM_IDS) as u32;
    format!("{time:x}{random:06x}")
}

pub fn is_available() -> bool {
    storage().is_some()
}

/// Newest first. Damaged drafts come last.
pub fn list() -> Vec<Listing> {
    let mut drafts = Vec::new();
    for id in ids(KEY_PREFIX) {
        if let Some(text) = stored(KEY_PREFIX, &id) {
            let (heading, _) = draft::split(&text);
            drafts.push(Listing { id, heading });
        }
    }
    sort_by_key(&mut drafts, |draft| Reverse(draft.heading.as_ref().map(|heading| heading.saved)));
    drafts
}

/// The draft's instance file.
pub fn file(id: &str) -> Option<String> {
    let text = stored(KEY_PREFIX, id)?;
    let (_, file) = draft::split(&text);
    Some(file.to_owned())
}

pub fn delete(id: &str) {
    remove(KEY_PREFIX, id);
}

pub(super) fn ids(prefix: &str) -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let mut ids = Vec::new();
    for index in 0..storage.length().unwrap_or(0) {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(id) = key.strip_prefix(prefix)
        {
            ids.push(id.to_owned());
        }
    }
    ids
}

pub(super) fn remove(prefix: &str, id: &str) {
    if let Some(storage) = storage() {
        // A draft that cannot be removed stays in the list, which tells the user as much.
        let _ = storage.remove_item(&key(prefix, id));
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn key(prefix: &str, id: &str) -> String {
    format!("{prefix}{id}")
}

pub(super) fn stored(prefix: &str, id: &str) -> Option<String> {
    storage()?.get_item(&key(prefix, id)).ok()?
}

fn stored_checksum(prefix: &str, id: &str) -> Option<u32> {
    Some(crc32(stored(prefix, id)?.as_bytes()))
}
