//! The properties that all views of a lecture share.

use yew::prelude::*;

use crate::figure::Attention;
use crate::state::{Selection, Shared, State};
use crate::story::{Scene, Story};
use crate::ui::store::Dispatch;

/// The document is not a property, so an edit causes no render until its result arrives. Until then the lecture is
/// stale. The selected and hovered tasks are always those of the lecture.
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
            selection: state.selection_in_lecture(),
            hovered: state.hovered_in_lecture(),
            dispatch: dispatch.clone(),
        })
    }

    pub fn attention(&self) -> Attention<'_> {
        self.selection.attention(self.hovered)
    }

    /// The selected task, if there is exactly one.
    pub fn selected_task(&self) -> Option<usize> {
        self.selection.single()
    }
}
