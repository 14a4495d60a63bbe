//! The drafts of lessons. They are small, so each has a key in local storage: a line with the time, and then its file.

use js_sys::{Date, Math};
use web_sys::Storage;

use super::drafts;
use crate::formats::crc32;
use crate::formats::lesson::{self, Lesson};
use crate::state::Shared;

const KEY_PREFIX: &str = "garey-johnson.lesson.";
/// The random part of an id fits in six hexadecimal digits.
const RANDOM_IDS: f64 = 16e6;

pub struct LessonDraft {
    pub id: String,
    /// In milliseconds since 1970.
    pub saved: i64,
    /// `None` if it is damaged.
    pub lesson: Option<Shared<Lesson>>,
}

/// Newest first.
pub fn list() -> Vec<LessonDraft> {
    let mut listed: Vec<LessonDraft> = Vec::new();
    for id in ids() {
        let text = stored(&id).unwrap_or_default();
        let (time, file) = text.split_once('\n').unwrap_or_default();
        let saved = time.parse().unwrap_or(0);
        let place = listed.iter().filter(|other| other.saved > saved).count();
        listed.insert(place, LessonDraft { id, saved, lesson: lesson::read_own(file).ok().map(Shared::new) });
    }
    listed
}

/// The lesson's file as it is stored, even if it is damaged.
pub fn file(id: &str) -> String {
    let text = stored(id).unwrap_or_default();
    text.split_once('\n').map_or(&*text, |(_, file)| file).to_owned()
}

pub fn delete(id: &str) {
    drafts::note_lesson(id, true);
    if let Some(storage) = storage() {
        // A draft that cannot be removed stays in the list, which tells the user as much.
        let _ = storage.remove_item(&key(id));
    }
}

pub fn fresh_id() -> String {
    let time = Date::now() as u64;
    let random = (Math::random() * RANDOM_IDS) as u32;
    format!("{time:x}{random:06x}")
}

/// One lesson's place in storage.
pub(super) struct Place {
    /// The id that the editor knows it by.
    first_id: String,
    /// Another, once it has moved to make way for another tab's version.
    id: String,
    /// Of what this tab last read or wrote there.
    checksum: Option<u32>,
}

impl Place {
    pub fn at(id: &str) -> Self {
        Self { first_id: id.to_owned(), id: id.to_owned(), checksum: stored_checksum(id) }
    }

    pub fn began_at(&self, id: &str) -> bool {
        self.first_id == id
    }

    /// Whether it was stored. If another tab has changed the draft meanwhile, both versions are kept.
    pub fn store(&mut self, lesson: &Lesson) -> bool {
        let present = stored_checksum(&self.id);
        if present.is_some() && present != self.checksum {
            self.id = fresh_id();
        }
        let text = format!("{}\n{}", Date::now() as i64, lesson::write(lesson));
        let is_stored = storage().is_some_and(|storage| storage.set_item(&key(&self.id), &text).is_ok());
        if is_stored {
            self.checksum = Some(crc32(text.as_bytes()));
        }
        drafts::note_lesson(&self.first_id, is_stored);
        is_stored
    }
}

fn ids() -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    keys.filter_map(|key| Some(key.strip_prefix(KEY_PREFIX)?.to_owned())).collect()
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
