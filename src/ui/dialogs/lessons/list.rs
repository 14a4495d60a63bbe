//! The built-in lessons, and under them the user's own.

use yew::prelude::*;

use super::adding::add_to_a_lesson;
use super::shelf;
use crate::state::{Action, Dialog, LessonAction, LessonOrigin, OwnLesson, Shared, State};
use crate::story::lessons::{LESSONS, Lesson};
use crate::text::{msg, plain};
use crate::ui::autosave::lesson_drafts::{self, LessonDraft};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, typeset};
use crate::ui::{classroom, language};
use crate::work;

pub fn list(state: &State, dispatch: &Dispatch) -> Html {
    let opened = state.lesson.page().map(|page| page.lesson()).filter(|lesson| lesson.origin == LessonOrigin::Opened);
    let edit_opened = opened.map(|lesson| {
        let content = lesson.content.clone();
        let label = msg!("lessons.edit-opened", title = shelf::title(&content));
        html! { <div class="row">{ Button::new(label, on_edit(dispatch, move || shelf::write_copy(&content))) }</div> }
    });
    html! {<>
        <p>{ say!("lessons.text") }</p>
        <ul class="tiles lesson-tiles">
            { for LESSONS.iter().enumerate().map(|(index, lesson)| built_in(index, lesson, dispatch)) }
        </ul>
        <h3>{ plain!("lessons.own") }</h3>
        { add_to_a_lesson(state, dispatch) }
        <>{ edit_opened }</>
        <Drafts own={state.own_lesson.clone()} dispatch={dispatch.clone()} />
        { classroom::setting::offer(dispatch) }
    </>}
}

/// A click handler that takes a lesson into the editor, and opens that.
fn on_edit(dispatch: &Dispatch, write: impl Fn() -> LessonAction + 'static) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        dispatch.send(write().into());
        dispatch.send(Action::ShowDialog(Dialog::LessonEditor));
    })
}

fn built_in(index: usize, lesson: &'static Lesson, dispatch: &Dispatch) -> Html {
    let on_copy = on_edit(dispatch, || shelf::write_copy(&Shared::new(work::lessons::built_in(lesson))));
    html! {
        <li>
            <button type="button" class="tile" onclick={dispatch.on_click(LessonAction::PlayBuiltIn(index))}>
                <strong>{ index + 1 }{ ". " }{ typeset(&lesson.title) }</strong>
                <span>{ typeset(&lesson.summary) }</span>
            </button>
            { Button::new(msg!("lessons.copy", title = &lesson.title), on_copy).icon_only(Icon::Copy).class("quiet") }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct DraftsProps {
    own: Option<OwnLesson>,
    dispatch: Dispatch,
}

/// The id of the draft whose Delete has been pressed once. Deleting cannot be undone, so it takes two presses.
type DraftToDelete = UseStateHandle<Option<String>>;

#[function_component]
fn Drafts(DraftsProps { own, dispatch }: &DraftsProps) -> Html {
    let to_delete: DraftToDelete = use_state(|| None);
    let drafts = shelf::own_lessons(own.as_ref());
    html! { <ul class="drafts">{ for drafts.into_iter().map(|draft| draft_row(draft, &to_delete, dispatch)) }</ul> }
}

fn draft_row(LessonDraft { id, saved, lesson }: LessonDraft, to_delete: &DraftToDelete, dispatch: &Dispatch) -> Html {
    let title = lesson.as_deref().map_or_else(|| msg!("open.damaged"), shelf::title);
    let details = lesson.as_ref().filter(|_| saved > 0).map(|lesson| {
        let saved = language::date_and_time(saved as f64);
        plain!("lessons.draft", count = lesson.pages.len(), saved)
    });
    let onclick = lesson.map(|lesson| {
        let write = LessonAction::Write { draft: id.clone(), lesson };
        on_edit(dispatch, move || write.clone())
    });
    let delete = if to_delete.as_ref() == Some(&id) {
        Button::new(msg!("open.confirm"), on_delete(id.clone(), to_delete.setter(), dispatch.clone())).class("danger")
    } else {
        let setter = to_delete.setter();
        let id = id.clone();
        let ask = Callback::from(move |_| setter.set(Some(id.clone())));
        Button::new(msg!("open.delete", title = &title), ask).icon_only(Icon::Trash)
    };
    html! {
        <li key={id}>
            <button type="button" class="tile" disabled={onclick.is_none()} {onclick}>
                <strong dir="auto">{ title.to_string() }</strong>
                <span>{ details }</span>
            </button>
            { delete }
        </li>
    }
}

fn on_delete(id: String, to_delete: UseStateSetter<Option<String>>, dispatch: Dispatch) -> Callback<MouseEvent> {
    Callback::from(move |_| {
        lesson_drafts::delete(&id);
        if dispatch.latest().own_lesson.as_ref().is_some_and(|own| own.draft() == id) {
            dispatch.send(LessonAction::Forget.into());
        }
        to_delete.set(None);
    })
}
