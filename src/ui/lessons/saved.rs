//! The user's own lessons, as they are stored.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::lesson::Lesson;
use crate::state::{LessonAction, Shared};
use crate::ui::autosave::{Collection, Listed, use_listing};
use crate::ui::lesson_storage;

pub struct SavedLesson {
    pub listed: Listed,
    /// `None` if the stored lesson is damaged.
    pub lesson: Option<Shared<Lesson>>,
}

impl SavedLesson {
    /// The action that takes this lesson into the editor. `None` if the lesson is damaged or deleted.
    pub fn edit(&self) -> Option<LessonAction> {
        let lesson = self.lesson.clone().filter(|_| !self.listed.is_deleted)?;
        Some(LessonAction::Write { saved_as: Some(self.listed.item.heading.version()), lesson })
    }
}

/// Returns the saved lessons, newest first, or `None` until storage has answered.
#[hook]
pub fn use_saved_lessons() -> Option<Rc<Vec<SavedLesson>>> {
    let listing = use_listing(Collection::Lessons);
    let read = |listed: &Listed| SavedLesson {
        listed: listed.clone(),
        lesson: lesson_storage::read(&listed.item).map(Shared::new),
    };
    let saved =
        use_memo(listing.clone(), |listing| listing.iter().flat_map(|listing| listing.iter().map(read)).collect());
    listing.map(|_| saved)
}

pub fn edit_new(lesson: Shared<Lesson>) -> LessonAction {
    LessonAction::Write { saved_as: None, lesson }
}

/// Returns the action that edits a copy of the lesson. A saved lesson with the same content is reused.
pub fn edit_copy(lesson: &Shared<Lesson>, saved: &[SavedLesson]) -> LessonAction {
    let mut same = saved.iter().filter(|saved| saved.lesson.as_deref() == Some(&**lesson));
    same.find_map(SavedLesson::edit).unwrap_or_else(|| edit_new(lesson.clone()))
}
