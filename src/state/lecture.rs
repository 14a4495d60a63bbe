//! The last result of solving, and whether it still describes the document.

use super::shared::Shared;
use crate::story::{Scene, Story};

/// A solved story and the scene of it that is on show.
#[derive(Clone, Debug, PartialEq)]
pub struct Lecture {
    pub story: Shared<Story>,
    pub scene: Shared<Scene>,
}

/// A lecture stays on show while the next is on its way, so that nothing flickers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LatestLecture {
    shown: Option<Lecture>,
    is_stale: bool,
    is_of_another_document: bool,
    sets_origin: Option<usize>,
}

impl LatestLecture {
    /// It may be stale, and so about other tasks than the document's.
    pub fn shown(&self) -> Option<&Lecture> {
        self.shown.as_ref()
    }

    /// The lecture, unless it is stale.
    pub fn current(&self) -> Option<&Lecture> {
        if self.is_stale { None } else { self.shown() }
    }

    /// Whether the document has changed since it was last solved.
    pub fn is_stale(&self) -> bool {
        self.is_stale
    }

    /// Whether another document has been opened since it was solved.
    pub fn is_of_another_document(&self) -> bool {
        self.is_of_another_document
    }

    pub(super) fn leave_document(&mut self) {
        self.is_of_another_document = true;
    }

    /// The task of the document that the user chose to start the sets from.
    pub fn sets_origin(&self) -> Option<usize> {
        self.sets_origin
    }

    pub(super) fn set_sets_origin(&mut self, task: Option<usize>) {
        self.sets_origin = task;
    }

    pub(super) fn mark_stale(&mut self) {
        self.is_stale = true;
    }

    /// Makes way for a new result, and returns the old one.
    pub(super) fn take_outdated(&mut self) -> Option<Lecture> {
        self.is_stale = false;
        self.is_of_another_document = false;
        self.shown.take()
    }

    pub(super) fn show(&mut self, lecture: Lecture) {
        self.shown = Some(lecture);
    }
}
