//! Decides when the document goes into its draft and into the address bar.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;

use gloo::timers::callback::Timeout;

use super::address::{self, HistoryEntry};
use super::collection::{Collection, Writer};
use super::drafts;
use crate::formats::link::{Mode, View};
use crate::state::{DocumentId, OpenedFrom, SavedVersion, Shared, Snapshot};

const MILLISECONDS_BETWEEN_SAVES: u32 = 400;
/// Browsers limit how often a page may rewrite its address, and each rewrite slows a step down.
const MILLISECONDS_BETWEEN_VIEWS: u32 = 1000;
/// The largest instances take longer to write, so they are written less often.
const TASKS_AND_ARCS_PER_MILLISECOND_OF_PAUSE: usize = 500;
/// If the page is still open this long after `beforeunload`, the user has chosen to stay.
const MILLISECONDS_TO_LEAVE: u32 = 30_000;

#[derive(Clone, Default)]
pub struct Saver(Rc<RefCell<SaverState>>);

/// The displayed document, and how much of it has been saved.
#[derive(Default)]
struct SaverState {
    shown: Option<Shared<Snapshot>>,
    mode: Mode,
    /// In a lesson, the address is this link to its page, rather than one to the document.
    lesson_link: Option<Rc<str>>,
    /// The step and the panels on screen. This is `None` until the document or the lesson's page has been shown.
    view: Option<View>,
    /// Whether the address has yet to be given the latest view.
    is_view_pending: bool,
    /// A timer that starts when the address is given a view, and delays the next one.
    view_pause: Option<Timeout>,
    /// Whether both the draft and the address are up to date.
    is_saved: bool,
    /// Whether the draft is up to date.
    is_drafted: bool,
    /// Whether the history entry is still that of `shown`.
    owns_address: bool,
    /// Every document that this tab has had open.
    documents: Vec<KnownDocument>,
    /// A timer that starts after each save and delays the next save.
    pause: Option<Timeout>,
    /// Whether the pause is for leaving the page. An edit shows that the user has stayed.
    is_leaving: bool,
}

struct KnownDocument {
    id: DocumentId,
    writer: Writer,
}

impl Saver {
    /// Takes in a new snapshot or mode. If a newly opened document has displaced an edited one, this returns the draft
    /// of the edited one.
    pub fn follow(
        &self,
        snapshot: &Shared<Snapshot>,
        mode: Mode,
        lesson_link: Option<Rc<str>>,
        is_opening: bool,
    ) -> Option<SavedVersion> {
        let mut record = self.0.borrow_mut();
        // Navigation sets the mode first, while the address already belongs to what is being opened.
        if is_opening && record.shown.as_ref() == Some(snapshot) {
            record.mode = mode;
            return None;
        }
        let mut displaced_draft = None;
        if let Some(displaced) = record.shown.clone().filter(|shown| shown.id != snapshot.id) {
            record.save(HistoryEntry::Present);
            displaced_draft = record.writer().and_then(Writer::version).filter(|_| displaced.is_edited);
        }
        if record.lesson_link != lesson_link || record.shown.as_ref().is_none_or(|shown| shown.id != snapshot.id) {
            record.view = None;
            record.is_view_pending = false;
        }
        record.show(snapshot.clone(), mode);
        record.lesson_link = lesson_link;

        let is_new = record.writer().is_none();
        if is_new {
            record.add_document(snapshot);
        }
        if is_new && !snapshot.is_edited {
            record.save_opened(snapshot);
            return displaced_draft;
        }
        // The first edit cannot wait: a reload finds the draft through the history entry.
        if snapshot.is_edited && !record.writer().is_some_and(Writer::has_edits) {
            record.pause = None;
        }
        drop(record);
        self.save_soon();
        None
    }

    /// Takes in the view on screen. The address stays as it was opened until the view changes.
    pub fn follow_view(&self, view: View) {
        let mut record = self.0.borrow_mut();
        let previous = record.view.replace(view);
        record.is_view_pending |= previous.is_some() && previous != record.view;
        drop(record);
        self.write_view_soon();
    }

    fn write_view_soon(&self) {
        let mut record = self.0.borrow_mut();
        if !record.is_view_pending || record.view_pause.is_some() {
            return;
        }
        record.is_view_pending = false;
        record.write_address(HistoryEntry::Present);
        let saver = self.clone();
        record.view_pause = Some(Timeout::new(MILLISECONDS_BETWEEN_VIEWS, move || {
            saver.0.borrow_mut().view_pause = None;
            saver.write_view_soon();
        }));
    }

    /// Returns whether this tab has had the snapshot's document open before.
    pub fn knows(&self, snapshot: &Snapshot) -> bool {
        self.0.borrow().documents.iter().any(|known| known.id == snapshot.id)
    }

    pub fn is_showing(&self, snapshot: &Shared<Snapshot>) -> bool {
        self.0.borrow().shown.as_ref() == Some(snapshot)
    }

    /// Takes in a change to the document on screen, ahead of [`Self::follow`].
    pub fn follow_edit(&self, snapshot: &Shared<Snapshot>) {
        let mut record = self.0.borrow_mut();
        let is_changed = record.shown.as_ref().is_some_and(|shown| shown.id == snapshot.id && shown != snapshot);
        if is_changed && (snapshot.is_edited || record.writer().is_some_and(Writer::has_edits)) {
            if mem::take(&mut record.is_leaving) {
                record.pause = None;
            }
            let (mode, lesson_link) = (record.mode, record.lesson_link.clone());
            drop(record);
            self.follow(snapshot, mode, lesson_link, false);
        }
    }

    pub fn save_draft_now(&self) {
        self.0.borrow_mut().save_draft();
    }

    /// Saves the draft and stops updating the address. Rewriting the address during a reload would lose the draft's id.
    pub fn prepare_to_leave(&self) {
        self.save_draft_now();
        let mut record = self.0.borrow_mut();
        if let Some(view) = record.view.as_ref().filter(|_| record.is_view_pending) {
            address::leave_view_note(view);
        }
        record.view_pause = None;
        record.is_view_pending = false;
        if Collection::Drafts.is_saving() {
            record.pause = Some(self.pause(MILLISECONDS_TO_LEAVE));
            record.is_leaving = true;
        }
    }

    /// Rewrites the address after saving has failed or recovered, so that a reload uses the newer of the link and the
    /// draft.
    pub fn correct_address(&self) {
        let record = self.0.borrow();
        if record.writer().and_then(Writer::version).is_some() {
            record.write_address(HistoryEntry::Present);
        }
    }

    /// The user has gone back or forward, so the address is no longer that of the document on screen.
    pub fn leave_history_entry(&self) {
        let mut record = self.0.borrow_mut();
        record.owns_address = false;
        record.save(HistoryEntry::Present);
    }

    /// Saves at once if there has been no recent save, and otherwise when the pause ends.
    fn save_soon(&self) {
        let mut record = self.0.borrow_mut();
        if record.is_saved || record.pause.is_some() {
            return;
        }
        let size = record.shown.as_ref().map_or(0, |shown| shown.tasks_and_arcs());
        let milliseconds = MILLISECONDS_BETWEEN_SAVES.max((size / TASKS_AND_ARCS_PER_MILLISECOND_OF_PAUSE) as u32);
        record.pause = Some(self.pause(milliseconds));
        record.save(HistoryEntry::Present);
    }

    fn pause(&self, milliseconds: u32) -> Timeout {
        let saver = self.clone();
        Timeout::new(milliseconds, move || {
            saver.0.borrow_mut().pause = None;
            saver.save_soon();
        })
    }
}

impl SaverState {
    fn show(&mut self, snapshot: Shared<Snapshot>, mode: Mode) {
        self.is_drafted &= self.shown.as_ref() == Some(&snapshot);
        self.shown = Some(snapshot);
        self.mode = mode;
        self.is_saved = false;
        self.owns_address = true;
    }

    /// Returns the writer for the displayed document, if the document is known.
    fn writer(&self) -> Option<&Writer> {
        let id = self.shown.as_ref()?.id;
        Some(&self.documents.iter().find(|known| known.id == id)?.writer)
    }

    fn add_document(&mut self, snapshot: &Snapshot) {
        let draft = match &snapshot.opened_from {
            OpenedFrom::Draft { version, .. } => Some(version),
            _ => None,
        };
        self.documents.push(KnownDocument { id: snapshot.id, writer: Collection::Drafts.writer(draft) });
    }

    fn save_opened(&mut self, snapshot: &Snapshot) {
        let from = &snapshot.opened_from;
        let has_history_entry = from.is_navigation() || *from == OpenedFrom::Nowhere;
        if has_history_entry {
            self.is_saved = true;
        } else {
            self.save(HistoryEntry::New);
        }
    }

    fn save(&mut self, entry: HistoryEntry) {
        if !self.is_saved {
            self.is_saved = true;
            self.save_draft();
            self.write_address(entry);
        }
    }

    fn save_draft(&mut self) {
        if mem::replace(&mut self.is_drafted, true) {
            return;
        }
        let (Some(snapshot), Some(writer)) = (&self.shown, self.writer()) else { return };
        // A link or an example can be opened again, so it gets a draft only once it has been edited.
        if snapshot.is_edited || writer.has_edits() {
            drafts::save_edit(writer, snapshot);
        } else if snapshot.opened_from.is_file() {
            drafts::save_unedited(writer, snapshot);
        }
    }

    fn write_address(&self, entry: HistoryEntry) {
        let Some(snapshot) = self.shown.as_ref().filter(|_| self.owns_address) else { return };
        // After a failed save the draft is older than the link.
        let draft = self.writer().and_then(Writer::version).filter(|_| Collection::Drafts.is_saving());
        let view = View { mode: self.mode, ..self.view.clone().unwrap_or_default() };
        match &self.lesson_link {
            Some(link) => address::show_lesson(link, view, entry),
            None => address::show(snapshot, view, draft.as_ref().map(|draft| draft.id.as_str()), entry),
        }
    }
}
