//! Finished homework, while Practice is switched off.

use crate::model::Instance;
use crate::state::practice::Practice;
use crate::story::Story;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct HomeworkSetAside {
    practice: Practice,
    instance: Instance,
    list: Vec<usize>,
}

impl HomeworkSetAside {
    pub fn new(practice: Practice, story: &Story) -> Self {
        Self { practice, instance: story.instance.clone(), list: story.solution().list.clone() }
    }

    /// Returns the homework if its questions are about this story.
    pub fn practice_for(&self, story: &Story) -> Option<Practice> {
        let is_same_story =
            story.instance == self.instance && story.solution().list == self.list && story.origin.is_none();
        is_same_story.then(|| self.practice.clone())
    }
}
