//! Keeps the lesson in the editor as a draft, and gives the address bar its link to the lesson on show.

use std::rc::Rc;

use js_sys::Date;
use yew::prelude::*;

use super::drafts::{self, Draft};
use crate::formats::draft::LESSON_KEY_PREFIX;
use crate::formats::lesson::{self, Lesson};
use crate::state::{Action, PlayedLesson, Shared, State};
use crate::text::msg;
use crate::ui::store::Dispatch;

pub struct LessonDraft {
    pub id: String,
    /// In milliseconds since 1970.
    pub saved: i64,
    /// `None` if it is damaged.
    pub lesson: Option<Shared<Lesson>>,
}

/// Newest first.
pub fn list() -> Vec<LessonDraft> {
    let mut listed: Vec<LessonDraft> = Vec::new();
    for id in drafts::ids(LESSON_KEY_PREFIX) {
        let text = drafts::stored(LESSON_KEY_PREFIX, &id).unwrap_or_default();
        let (time, file) = text.split_once('\n').unwrap_or_default();
        let saved = time.parse().unwrap_or(0);
        let place = listed.iter().filter(|other| other.saved > saved).count();
        listed.insert(place, LessonDraft { id, saved, lesson: lesson::read_own(file).ok().map(Shared::new) });
    }
    listed
}

pub fn delete(id: &str) {
    drafts::remove(LESSON_KEY_PREFIX, id);
}

/// The lesson in the editor, as far as saving is concerned.
#[derive(PartialEq)]
struct Unsaved {
    id: String,
    lesson: Shared<Lesson>,
}

/// Its draft may have moved to another id, to make way for another tab's.
struct Saved {
    first_id: String,
    draft: Draft,
}

#[hook]
pub fn use_lesson_draft(state: &State, dispatch: &Dispatch) {
    let saved = use_mut_ref(|| None::<Saved>);
    let own = state.own_lesson.as_ref();
    let unsaved = own.map(|own| Unsaved { id: own.draft().to_owned(), lesson: own.lesson().clone() });
    let dispatch = dispatch.clone();
    use_effect_with(unsaved, move |unsaved| {
        let Some(Unsaved { id, lesson }) = unsaved else { return };
        let mut draft = match saved.take() {
            Some(saved) if saved.first_id == *id => saved.draft,
            _ => Draft::under(LESSON_KEY_PREFIX, id),
        };
        let is_stored = draft.store(&format!("{}\n{}", Date::now() as i64, lesson::write(lesson)));
        saved.replace(Some(Saved { first_id: id.clone(), draft }));
        if !is_stored {
            dispatch.send(Action::ShowError(msg!("lessons.unsaved")));
        }
    });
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
