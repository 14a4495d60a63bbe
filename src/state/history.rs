//! Undo and redo, as snapshots that share whatever an edit left alone.

use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;

use super::shared::Shared;
use crate::model::{Document, Instance};

/// The oldest snapshots go once the rest hold this many tasks and arcs.
const MOST_WEIGHT_REMEMBERED: usize = 4_000_000;

/// How a document came to be open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OpenedFrom {
    /// Nothing has been opened yet.
    Nowhere,
    /// The address bar, which therefore shows it already.
    Address,
    Draft {
        id: String,
        /// Whether the user picked it, rather than reloading or going back to it.
        is_chosen: bool,
    },
    Example(&'static str),
    /// With its name, which is empty for pasted text.
    File(String),
    /// Made in the page, such as a blank document or a generated instance.
    Page,
    /// The tightness tool, whose sliders replace it until the user edits it.
    TightnessTool,
    /// A student's paper. Its address is this link, since one to the instance would show the solution.
    Exercise {
        fragment: String,
        is_navigation: bool,
    },
}

impl OpenedFrom {
    pub fn is_file(&self) -> bool {
        matches!(self, Self::File(_))
    }

    /// Whether loading the page, or going back or forward, has opened it.
    pub fn is_navigation(&self) -> bool {
        matches!(
            self,
            Self::Address | Self::Draft { is_chosen: false, .. } | Self::Exercise { is_navigation: true, .. }
        )
    }
}

/// New at each opening and kept by edits, so the snapshots that share it are one piece of work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DocumentId(u32);

/// Edits that follow each other in one group are one step for undo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UndoGroup(pub u32);

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub document: Document,
    pub id: DocumentId,
    pub opened_from: OpenedFrom,
    pub is_edited: bool,
}

impl Snapshot {
    /// Whether the page has yet to get a document, by opening or by drawing.
    pub fn is_blank_start(&self) -> bool {
        self.opened_from == OpenedFrom::Nowhere && !self.is_edited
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
    /// The group of the edit that made the present.
    open_group: Option<UndoGroup>,
}

impl Default for History {
    fn default() -> Self {
        let start = Snapshot {
            document: Instance::empty().into(),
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

    pub(super) fn edit(&mut self, document: Document, group: Option<UndoGroup>) {
        let opened_from = self.present.opened_from.clone();
        let previous = self.replace_present(Snapshot { document, id: self.present.id, opened_from, is_edited: true });
        let continues_group = group.is_some() && group == self.open_group;
        if !continues_group {
            self.remember(previous);
        }
        self.open_group = group;
    }

    pub(super) fn open(&mut self, document: Document, opened_from: OpenedFrom) {
        // Sliding through a family is one step for undo.
        let is_sliding = opened_from == OpenedFrom::TightnessTool
            && self.present.opened_from == OpenedFrom::TightnessTool
            && !self.present.is_edited;
        self.documents_opened += 1;
        let id = if is_sliding && !self.can_redo() { self.present.id } else { DocumentId(self.documents_opened) };
        let previous = self.replace_present(Snapshot { document, id, opened_from, is_edited: false });
        // Undo would bring an exercise back solved. Its link brings it back as it was.
        let was_exercise = matches!(previous.opened_from, OpenedFrom::Exercise { .. }) && !previous.is_edited;
        if !is_sliding && !previous.is_blank_start() && !was_exercise {
            self.remember(previous);
        }
        self.open_group = None;
    }

    pub(super) fn undo(&mut self) {
        if let Some(previous) = Rc::make_mut(&mut self.past).pop_back() {
            self.past_weight -= previous.weight();
            let undone = mem::replace(&mut self.present, previous);
            Rc::make_mut(&mut self.future).push(undone);
        }
        self.open_group = None;
    }

    pub(super) fn redo(&mut self) {
        if let Some(next) = Rc::make_mut(&mut self.future).pop() {
            let previous = mem::replace(&mut self.present, next);
            self.remember(previous);
        }
        self.open_group = None;
    }

    /// Returns the old present. Nothing can be redone after this.
    fn replace_present(&mut self, next: Snapshot) -> Shared<Snapshot> {
        self.future = Rc::default();
        mem::replace(&mut self.present, Shared::new(next))
    }

    fn remember(&mut self, snapshot: Shared<Snapshot>) {
        let past = Rc::make_mut(&mut self.past);
        self.past_weight += snapshot.weight();
        past.push_back(snapshot);
        while self.past_weight > MOST_WEIGHT_REMEMBERED && past.len() > 1 {
            if let Some(oldest) = past.pop_front() {
                self.past_weight -= oldest.weight();
            }
        }
    }
}
