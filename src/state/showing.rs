//! What a presentation has on screen, in a form that can be sent to the speaker's window and shown there again.

use serde::{Deserialize, Serialize};

use super::editing::edit::Edit;
use super::root::State;
use crate::formats::link::{self, Mode, View};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Showing {
    /// The link to the slide.
    link: String,
    /// The link to the instance on screen, if that is no longer the lesson's own.
    edited_instance: Option<String>,
    is_blank: bool,
}

impl Showing {
    /// `lesson_link` is the part after `#` of the link to the lesson's page, if a lesson is on screen.
    pub fn of(state: &State, lesson_link: Option<&str>) -> Self {
        let on_screen = state.link_view();
        let view = View { at: Some(on_screen.first_position()), mode: Mode::Present, ..on_screen };
        let instance = || format!("#{}", link::fragment(state.document(), &View::default()));
        let is_edited = lesson_link.is_some() && !state.lesson.describes(state.document());
        let link = match lesson_link {
            Some(lesson) => {
                let View { at, proofs, mode, .. } = view;
                let position = View { at, proofs, mode, slide: Some(state.lesson.part()), ..View::default() };
                format!("#{lesson}{}", position.parameters())
            }
            None => instance() + &View { practice: false, ..view }.parameters(),
        };
        Self { link, edited_instance: is_edited.then(instance), is_blank: state.screen.is_blank() }
    }

    pub fn is_blank(&self) -> bool {
        self.is_blank
    }

    /// Builds a state that shows the same slide.
    pub fn to_state(&self) -> State {
        let mut state = State::showing_link(&self.link);
        if let Some(Ok(import)) = self.edited_instance.as_deref().map(link::read) {
            state.apply_and_settle(Edit::Replace(import.document).into());
        }
        state
    }
}
