//! Decides when the document goes into its draft and into the address bar.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::address::{self, Entry};
use super::drafts::{self, Draft};
use crate::formats::link::Mode;
use crate::state::{DocumentId, OpenedFrom, Shared, Snapshot};

const MILLISECONDS_BETWEEN_SAVES: u32 = 400;

#[derive(Clone)]
pub struct Saver(Rc<RefCell<Record>>);

/// What is on show, and how much of it has been saved.
#[derive(Default)]
struct Record {
    shown: Option<Shared<Snapshot>>,
    mode: Mode,
    /// In a lesson, the address is this link to its page, rather than one to the document.
    lesson_link: Option<Rc<str>>,
    is_saved: bool,
    /// Whether the history entry is still that of `shown`.
    owns_address: bool,
    /// Every document that this tab has had open.
    documents: Vec<KnownDocument>,
    /// Runs after each save, and holds back the next.
    pause: Option<Timeout>,
    /// Told after each save whether the work is safe.
    on_saved: Callback<bool>,
}

struct KnownDocument {
    id: DocumentId,
    draft: Option<Draft>,
}

impl Saver {
    pub fn new(on_saved: Callback<bool>) -> Self {
        Self(Rc::new(RefCell::new(Record { on_saved, ..Record::default() })))
    }

    /// Takes in a new snapshot or mode. Returns whether a newly opened document has displaced an edited one.
    pub fn follow(
        &self,
        snapshot: &Shared<Snapshot>,
        mode: Mode,
        lesson_link: Option<Rc<str>>,
        is_opening: bool,
    ) -> bool {
        let mut record = self.0.borrow_mut();
        // Navigation sets the mode first, while the address already belongs to what is being opened.
        if is_opening && record.shown.as_ref() == Some(snapshot) {
            record.mode = mode;
            return false;
        }
        let displaced = record.shown.clone().filter(|shown| shown.id != snapshot.id);
        if displaced.is_some() {
            record.save(Entry::Present);
        }
        record.show(snapshot.clone(), mode);
        record.lesson_link = lesson_link;

        let known = record.documents.iter().find(|known| known.id == snapshot.id);
        if known.is_none() && !snapshot.is_edited {
            record.add_opened(snapshot);
            return displaced.is_some_and(|displaced| displaced.is_edited);
        }
        // The first edit cannot wait: a reload finds the draft through the history entry.
        let has_draft = known.is_some_and(|known| known.draft.is_some());
        if snapshot.is_edited && !has_draft {
            record.pause = None;
        }
        drop(record);
        self.save_soon();
        false
    }

    /// Leaves the address alone: rewriting it while the page reloads would lose its draft's id.
    pub fn save_draft_now(&self) {
        let mut record = self.0.borrow_mut();
        if !record.is_saved {
            record.save_draft();
        }
    }

    /// The user has gone back or forward, so the address is no longer that of the document on show.
    pub fn leave_history_entry(&self) {
        let mut record = self.0.borrow_mut();
        record.owns_address = false;
        record.save(Entry::Present);
    }

    /// Saves at once after a quiet spell, and otherwise when the pause is over.
    fn save_soon(&self) {
        let mut record = self.0.borrow_mut();
        if record.is_saved || record.pause.is_some() {
            return;
        }
        let saver = self.clone();
        record.pause = Some(Timeout::new(MILLISECONDS_BETWEEN_SAVES, move || {
            saver.0.borrow_mut().pause = None;
            saver.save_soon();
        }));
        record.save(Entry::Present);
    }
}

impl Record {
    fn show(&mut self, snapshot: Shared<Snapshot>, mode: Mode) {
        self.shown = Some(snapshot);
        self.mode = mode;
        self.is_saved = false;
        self.owns_address = true;
    }

    fn add_opened(&mut self, snapshot: &Snapshot) {
        let from = &snapshot.opened_from;
        if let OpenedFrom::Draft { id, .. } = from {
            *self.draft_of(snapshot.id) = Some(Draft::existing(id));
        } else {
            *self.draft_of(snapshot.id) = None;
        }
        let has_history_entry = from.is_navigation() || *from == OpenedFrom::Nowhere;
        if has_history_entry {
            self.is_saved = true;
        } else {
            self.save(Entry::New);
        }
    }

    /// Adds the document to the known ones if need be.
    fn draft_of(&mut self, id: DocumentId) -> &mut Option<Draft> {
        let place = self.documents.iter().position(|known| known.id == id).unwrap_or(self.documents.len());
        if place == self.documents.len() {
            self.documents.push(KnownDocument { id, draft: None });
        }
        &mut self.documents[place].draft
    }

    fn save(&mut self, entry: Entry) {
        let Some(snapshot) = self.shown.clone() else { return };
        if self.is_saved {
            return;
        }
        self.is_saved = true;
        let draft_id = self.save_draft();
        if !self.owns_address {
            return;
        }
        match &self.lesson_link {
            Some(link) => address::show_lesson(link, self.mode, entry),
            None => address::show(&snapshot, self.mode, draft_id.as_deref(), entry),
        }
    }

    /// Returns the draft's id, if one was written.
    fn save_draft(&mut self) -> Option<String> {
        let snapshot = self.shown.clone()?;
        let draft = self.draft_of(snapshot.id);
        // A link or an example can be had again, so it gets a draft only once it has been changed.
        if snapshot.is_edited || snapshot.opened_from.is_file() {
            draft.get_or_insert_with(Draft::fresh);
        }
        let Some(draft) = draft else {
            self.on_saved.emit(drafts::is_available());
            return None;
        };
        let is_stored = draft.save(&snapshot);
        let id = draft.id().to_owned();
        self.on_saved.emit(is_stored);
        is_stored.then_some(id)
    }
}
