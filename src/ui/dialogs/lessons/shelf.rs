//! The user's own lessons: the one in the editor, and the drafts.

use crate::formats::lesson::Lesson;
use crate::state::{LessonAction, OwnLesson, Shared};
use crate::text::{Message, msg};
use crate::ui::autosave::lesson_drafts::{self, LessonDraft};

/// The editor's comes first, even if it could not be saved.
pub fn own_lessons(in_editor: Option<&OwnLesson>) -> Vec<LessonDraft> {
    let mut listed = lesson_drafts::list();
    if let Some(own) = in_editor {
        let saved = listed.iter().find(|draft| draft.id == own.draft()).map_or(0, |draft| draft.saved);
        listed.retain(|draft| draft.id != own.draft());
        listed.insert(0, LessonDraft { id: own.draft().to_owned(), saved, lesson: Some(own.lesson().clone()) });
    }
    listed
}

pub fn title(lesson: &Lesson) -> Message {
    if lesson.title.is_empty() { msg!("lessons.untitled") } else { Message::verbatim(&lesson.title) }
}

pub fn write_new(lesson: Shared<Lesson>) -> LessonAction {
    LessonAction::Write { draft: lesson_drafts::fresh_id(), lesson }
}

/// Goes on with the draft that has the same content, if there is one.
pub fn write_copy(lesson: &Shared<Lesson>) -> LessonAction {
    match lesson_drafts::list().into_iter().find(|draft| draft.lesson.as_deref() == Some(&**lesson)) {
        Some(draft) => LessonAction::Write { draft: draft.id, lesson: lesson.clone() },
        None => write_new(lesson.clone()),
    }
}
