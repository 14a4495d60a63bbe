//! Keeps the lesson in the editor as a draft, and gives the address bar its link to the lesson on show.

use std::rc::Rc;

use yew::prelude::*;

use super::lesson_drafts::Place;
use crate::formats::lesson::Lesson;
use crate::state::{OwnLesson, PlayedLesson, Shared, State};

/// What was last saved of the lesson in the editor.
#[derive(Default)]
pub struct LessonSaver(Option<Saved>);

struct Saved {
    place: Place,
    lesson: Shared<Lesson>,
}

impl LessonSaver {
    /// Saves the lesson if it has changed. Returns whether that has failed.
    pub fn follow(&mut self, own: &OwnLesson) -> bool {
        let saved = self.0.take().filter(|saved| saved.place.began_at(own.draft()));
        let has_changed = saved.as_ref().is_none_or(|saved| saved.lesson != *own.lesson());
        let mut place = saved.map_or_else(|| Place::at(own.draft()), |saved| saved.place);
        let has_failed = has_changed && !place.store(own.lesson());
        self.0 = Some(Saved { place, lesson: own.lesson().clone() });
        has_failed
    }
}

/// The part after `#` of the link to the lesson's page on show.
#[hook]
pub fn use_lesson_link(state: &State) -> Option<Rc<str>> {
    let lesson = state.lesson.page().map(|page| page.lesson().clone());
    let packed = use_memo(lesson, |lesson| lesson.as_ref().map(PlayedLesson::fragment));
    let page = state.lesson.page()?;
    let fragment = packed.as_deref()?;
    Some(format!("{fragment}&page={}{}", page.index(), page.lesson().link_view().parameters()).into())
}
