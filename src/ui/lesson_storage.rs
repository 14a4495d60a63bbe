//! Saves the lesson in the editor, and gives the address bar its link to the lesson on screen.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::lesson::{self, Lesson};
use crate::state::{Action, LessonAction, OwnLesson, PlayedLesson, Shared, State};
use crate::text::{Message, msg};
use crate::ui::autosave::collection::{Collection, StoredItem, Summary, Writer};

/// Returns `None` if the stored lesson is damaged.
pub fn read(item: &StoredItem) -> Option<Lesson> {
    lesson::read_draft(&item.file).ok()
}

pub fn title(lesson: &Lesson) -> Message {
    if lesson.title.is_empty() { msg!("lessons.untitled") } else { Message::verbatim(&lesson.title) }
}

#[derive(Default)]
pub struct LessonSaver(Option<LastSave>);

struct LastSave {
    writer: Writer,
    lesson: Shared<Lesson>,
}

impl LessonSaver {
    /// Saves the lesson if it is new or has changed. Returns the action that tells the state where it was saved.
    pub fn follow(&mut self, own: &OwnLesson) -> Option<Action> {
        let is_known = |saved: &LastSave| saved.writer.version().as_ref() == own.saved_as();
        let saved = self.0.take().filter(is_known).unwrap_or_else(|| LastSave {
            writer: Collection::Lessons.writer(own.saved_as()),
            lesson: own.lesson().clone(),
        });
        let saved = self.0.insert(saved);
        if own.saved_as().is_some() && saved.lesson == *own.lesson() {
            return None;
        }
        saved.lesson = own.lesson().clone();
        let summary = Summary { title: &saved.lesson.title, ..Summary::default() };
        saved.writer.save_edit(&summary, &lesson::write(&saved.lesson));
        Some(LessonAction::SavedAs(saved.writer.version()?).into())
    }
}

/// The part after `#` of the link to the lesson's page on screen.
#[hook]
pub fn use_lesson_link(state: &State) -> Option<Rc<str>> {
    let lesson = state.lesson.page().map(|page| page.lesson().clone());
    let packed = use_memo(lesson, |lesson| lesson.as_ref().map(PlayedLesson::fragment));
    let page = state.lesson.page()?;
    let fragment = packed.as_deref()?;
    Some(format!("{fragment}&page={}{}", page.index(), page.lesson().link_view().parameters()).into())
}
