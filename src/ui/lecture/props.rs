//! The properties that all views of a lecture share.

use yew::prelude::*;

use crate::figure::Attention;
use crate::state::{Selection, Shared, State};
use crate::story::{Scene, Story};
use crate::ui::store::Dispatch;

/// The document is not a property, so an edit causes no render until its result arrives. Until then the lecture is
/// stale, and the selection may contain tasks that the lecture lacks.
#[derive(Clone, PartialEq, Properties)]
pub struct LectureProps {
    pub story: Shared<Story>,
    pub scene: Shared<Scene>,
    pub selection: Selection,
    pub hovered: Option<usize>,
    pub dispatch: Dispatch,
}

impl LectureProps {
    /// `None` while no lecture is on screen.
    pub fn of(state: &State, dispatch: &Dispatch) -> Option<Self> {
        let lecture = state.lecture.shown()?;
        Some(Self {
            story: lecture.story.clone(),
            scene: lecture.scene.clone(),
            selection: state.selection.clone(),
            hovered: state.hovered,
            dispatch: dispatch.clone(),
        })
    }

    pub fn attention(&self) -> Attention<'_> {
        self.selection.attention(self.hovered)
    }

    /// The selected task, if there is exactly one and the lecture has it.
    pub fn selected_task(&self) -> Option<usize> {
        let task = self.selection.single()?;
        (task < self.story.instance.tasks().len()).then_some(task)
    }
}
