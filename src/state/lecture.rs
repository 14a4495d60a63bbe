//! The last result of solving, and whether it still describes the document.

use super::shared::Shared;
use crate::model::RuleChoice;
use crate::story::{Scene, Story};

/// A solved story and the scene of it that is on screen.
#[derive(Clone, Debug, PartialEq)]
pub struct Lecture {
    pub story: Shared<Story>,
    pub scene: Shared<Scene>,
}

/// The latest lecture. It stays on screen while the next lecture is being computed, so that nothing flickers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LatestLecture {
    shown: Option<Lecture>,
    is_stale: bool,
    is_of_another_document: bool,
    sets_origin: Option<usize>,
    rules: RuleChoice,
}

impl LatestLecture {
    /// Returns the lecture on screen. The lecture may be stale, in which case its tasks may differ from the document's.
    pub fn shown(&self) -> Option<&Lecture> {
        self.shown.as_ref()
    }

    /// Returns the lecture, unless it is stale.
    pub fn current(&self) -> Option<&Lecture> {
        if self.is_stale { None } else { self.shown() }
    }

    /// Whether the document has changed since it was last solved.
    pub fn is_stale(&self) -> bool {
        self.is_stale
    }

    /// Returns whether another document has been opened since the lecture was computed.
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

    /// The rules that the user has chosen. A stale lecture may still follow other rules.
    pub fn rules(&self) -> RuleChoice {
        self.rules
    }

    pub(super) fn set_rules(&mut self, rules: RuleChoice) {
        self.rules = rules;
    }

    pub(super) fn mark_stale(&mut self) {
        self.is_stale = true;
    }

    /// Removes and returns the old lecture, and clears the flags that mark it as stale.
    pub(super) fn take_outdated(&mut self) -> Option<Lecture> {
        self.is_stale = false;
        self.is_of_another_document = false;
        self.shown.take()
    }

    pub(super) fn show(&mut self, lecture: Lecture) {
        self.shown = Some(lecture);
    }
}
