//! The "Add to a lesson" button, with a drop-down for choosing the lesson.

use yew::prelude::*;

use super::saved::{edit_new, use_saved_lessons};
use crate::formats::lesson::editing;
use crate::state::{Action, LessonAction, OwnLesson, Shared, State};
use crate::text::msg;
use crate::ui::lesson_storage;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down};

pub fn add_to_a_lesson(state: &State, dispatch: &Dispatch) -> Html {
    let has_view = state.lecture.current().is_some() && !state.player.has_open_homework();
    html! { <Adding own={state.own_lesson.clone()} {has_view} dispatch={dispatch.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct AddingProps {
    own: Option<OwnLesson>,
    has_view: bool,
    dispatch: Dispatch,
}

#[function_component]
fn Adding(AddingProps { own, has_view, dispatch }: &AddingProps) -> Html {
    let chosen = use_state_eq(|| 0);
    let saved = use_saved_lessons();
    let mut names = Vec::new();
    let mut targets = Vec::new();
    // The lesson in the editor comes first, even if it could not be saved.
    if let Some(own) = own {
        names.push(lesson_storage::title(own.lesson()));
        targets.push(LessonAction::Write { saved_as: own.saved_as().cloned(), lesson: own.lesson().clone() });
    }
    let in_editor = own.as_ref().and_then(OwnLesson::saved_as);
    for saved in saved.iter().flat_map(|saved| saved.iter()) {
        if let (Some(lesson), Some(edit)) = (&saved.lesson, saved.edit())
            && in_editor != Some(&saved.listed.item.heading.version())
        {
            names.push(lesson_storage::title(lesson));
            targets.push(edit);
        }
    }
    let has_choice = !targets.is_empty();
    names.push(msg!("lessons.new"));
    let index = (*chosen).min(targets.len());

    let dispatch = dispatch.clone();
    let on_add = Callback::from(move |_| {
        let target = targets.get(index).cloned().unwrap_or_else(|| edit_new(Shared::new(editing::blank())));
        dispatch.send(Action::Lesson(target));
        dispatch.send(LessonAction::AddView.into());
    });
    let on_choose = Callback::from(move |index| chosen.set(index));
    html! {
        <div class="row">
            { Button::new(msg!("lessons.add"), on_add).disabled(!has_view || saved.is_none()) }
            if has_choice {
                { drop_down(msg!("lessons.which"), names, index, on_choose) }
            }
            <span class="muted">{ say!("lessons.add-text") }</span>
        </div>
    }
}
