//! Undo and redo, as snapshots that share whatever an edit left alone.

use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;

use crate::model::{Document, Instance, Time};
use crate::state::explore::own_schedule::OwnSchedule;
use crate::state::saved::SavedVersion;
use crate::state::shared::Shared;

/// The oldest snapshots are dropped when the undo history holds more tasks and arcs than this in total.
const MAX_WEIGHT_REMEMBERED: usize = 4_000_000;

/// How a document came to be open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OpenedFrom {
    /// Nothing has been opened yet.
    Nowhere,
    /// The address bar, which therefore needs no update.
    Address,
    Draft {
        version: SavedVersion,
        /// Whether the user picked the draft, rather than reaching it by a reload or Back.
        is_chosen: bool,
    },
    Example(&'static str),
    /// A file with this name. The name is empty for pasted text.
    File(String),
    /// Made in the page, such as a blank document or a generated instance.
    Page,
    /// The tightness tool. Its sliders replace the document until the user edits the document.
    TightnessTool,
    /// A student's exercise. The address bar shows `fragment`, because a link to the instance would reveal the
    /// solution.
    Exercise {
        fragment: String,
        is_navigation: bool,
    },
}

impl OpenedFrom {
    pub fn is_file(&self) -> bool {
        matches!(self, Self::File(_))
    }

    /// Returns whether the document was opened by loading the page, or by Back or Forward.
    pub fn is_navigation(&self) -> bool {
        matches!(
            self,
            Self::Address | Self::Draft { is_chosen: false, .. } | Self::Exercise { is_navigation: true, .. }
        )
    }
}

/// Identifies a document across its edits. Opening a document creates a new id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DocumentId(u32);

impl DocumentId {
    /// A key for a component that must start afresh for each document.
    pub fn key(self) -> u32 {
        self.0
    }
}

/// Identifies a group of edits. Consecutive edits in the same group are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UndoGroup(pub u32);

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub document: Document,
    /// `None` until the user has moved a task under "Your own".
    pub own_schedule: Option<Shared<OwnSchedule>>,
    pub id: DocumentId,
    pub opened_from: OpenedFrom,
    pub is_edited: bool,
}

impl Snapshot {
    /// Returns whether the page has just started, and no document has been opened or drawn yet.
    pub fn is_blank_start(&self) -> bool {
        self.opened_from == OpenedFrom::Nowhere && !self.is_edited
    }

    pub fn own_slots(&self) -> Option<&[Time]> {
        self.own_schedule.as_deref().map(OwnSchedule::slots)
    }

    pub fn tasks_and_arcs(&self) -> usize {
        let instance = &self.document.instance;
        instance.tasks().len() + instance.graph().arc_count()
    }

    fn weight(&self) -> usize {
        1 + self.tasks_and_arcs()
    }
}

#[derive(Clone, Debug)]
pub struct History {
    present: Shared<Snapshot>,
    past: Rc<VecDeque<Shared<Snapshot>>>,
    future: Rc<Vec<Shared<Snapshot>>>,
    past_weight: usize,
    documents_opened: u32,
    open_group: Option<OpenGroup>,
}

/// The undo group of the latest edit.
#[derive(Clone, Debug)]
struct OpenGroup {
    group: UndoGroup,
    /// The redo stack as it was before the group's first edit.
    future: Rc<Vec<Shared<Snapshot>>>,
}

impl Default for History {
    fn default() -> Self {
        let start = Snapshot {
            document: Instance::empty().into(),
            own_schedule: None,
            id: DocumentId(0),
            opened_from: OpenedFrom::Nowhere,
            is_edited: false,
        };
        Self {
            present: Shared::new(start),
            past: Rc::default(),
            future: Rc::default(),
            past_weight: 0,
            documents_opened: 0,
            open_group: None,
        }
    }
}

impl History {
    pub fn present(&self) -> &Shared<Snapshot> {
        &self.present
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(in crate::state) fn edit(&mut self, document: Document, group: Option<UndoGroup>) {
        let old = &self.present.document.instance;
        let own_schedule = self.present.own_schedule.as_ref().map(|own| own.after_edit(old, &document.instance));
        self.change(document, own_schedule, group);
    }

    pub(in crate::state) fn set_own_schedule(&mut self, own_schedule: Option<OwnSchedule>) {
        if own_schedule.as_ref() != self.present.own_schedule.as_deref() {
            self.change(self.present.document.clone(), own_schedule, None);
        }
    }

    fn change(&mut self, document: Document, own_schedule: Option<OwnSchedule>, group: Option<UndoGroup>) {
        let future = self.future.clone();
        let previous = self.replace_present(Snapshot {
            document,
            own_schedule: own_schedule.map(Shared::new),
            id: self.present.id,
            opened_from: self.present.opened_from.clone(),
            is_edited: true,
        });
        if !group.is_some_and(|group| self.is_open(group)) {
            self.remember(previous);
            self.open_group = group.map(|group| OpenGroup { group, future });
        }
    }

    /// Returns whether the latest edit belongs to this group.
    pub(in crate::state) fn is_open(&self, group: UndoGroup) -> bool {
        self.open_group.as_ref().is_some_and(|open| open.group == group)
    }

    /// The document as it was before this group's first edit, if the latest edit belongs to the group.
    pub(in crate::state) fn document_before(&self, group: UndoGroup) -> Option<&Document> {
        Some(&self.past.back().filter(|_| self.is_open(group))?.document)
    }

    /// Takes back the open group's edits as if they had never been made.
    pub(in crate::state) fn cancel_open_group(&mut self) {
        if let Some(OpenGroup { future, .. }) = self.open_group.take() {
            self.undo();
            self.future = future;
        }
    }

    pub(in crate::state) fn open(
        &mut self,
        document: Document,
        own_schedule: Option<OwnSchedule>,
        opened_from: OpenedFrom,
    ) {
        // Consecutive moves of the tightness tool's sliders are undone together.
        let is_sliding = opened_from == OpenedFrom::TightnessTool
            && self.present.opened_from == OpenedFrom::TightnessTool
            && !self.present.is_edited;
        self.documents_opened += 1;
        let id = if is_sliding && !self.can_redo() { self.present.id } else { DocumentId(self.documents_opened) };
        let own_schedule = own_schedule.map(Shared::new);
        let previous = self.replace_present(Snapshot { document, own_schedule, id, opened_from, is_edited: false });
        // An exercise is left out of the history, because undo would bring it back solved. Its link reopens it
        // properly.
        let was_exercise = matches!(previous.opened_from, OpenedFrom::Exercise { .. }) && !previous.is_edited;
        if !is_sliding && !previous.is_blank_start() && !was_exercise {
            self.remember(previous);
        }
        self.open_group = None;
    }

    pub(in crate::state) fn undo(&mut self) {
        if let Some(previous) = Rc::make_mut(&mut self.past).pop_back() {
            self.past_weight -= previous.weight();
            let undone = mem::replace(&mut self.present, previous);
            Rc::make_mut(&mut self.future).push(undone);
        }
        self.open_group = None;
    }

    pub(in crate::state) fn redo(&mut self) {
        if let Some(next) = Rc::make_mut(&mut self.future).pop() {
            let previous = mem::replace(&mut self.present, next);
            self.remember(previous);
        }
        self.open_group = None;
    }

    /// Replaces the current snapshot, clears the redo stack and returns the old snapshot.
    fn replace_present(&mut self, next: Snapshot) -> Shared<Snapshot> {
        self.future = Rc::default();
        mem::replace(&mut self.present, Shared::new(next))
    }

    fn remember(&mut self, snapshot: Shared<Snapshot>) {
        let past = Rc::make_mut(&mut self.past);
        self.past_weight += snapshot.weight();
        past.push_back(snapshot);
        while self.past_weight > MAX_WEIGHT_REMEMBERED && past.len() > 1 {
            if let Some(oldest) = past.pop_front() {
                self.past_weight -= oldest.weight();
            }
        }
    }
}
