//! "Add to a lesson", with the choice of which.

use yew::prelude::*;

use super::shelf;
use crate::state::{Action, LessonAction, OwnLesson, Shared, State};
use crate::text::msg;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down};

pub fn add_to_a_lesson(state: &State, dispatch: &Dispatch) -> Html {
    let is_homework = state.player.practice().is_some_and(|practice| practice.is_homework() && !practice.is_finished());
    let has_view = state.lecture.current().is_some() && !is_homework;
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
    let mut names = Vec::new();
    let mut targets = Vec::new();
    for draft in shelf::own_lessons(own.as_ref()) {
        if let Some(lesson) = draft.lesson {
            names.push(shelf::title(&lesson));
            targets.push(LessonAction::Write { draft: draft.id, lesson });
        }
    }
    let has_choice = !targets.is_empty();
    names.push(msg!("lessons.new"));
    let index = (*chosen).min(targets.len());

    let dispatch = dispatch.clone();
    let on_add = Callback::from(move |_| {
        let target = targets.get(index).cloned().unwrap_or_else(|| shelf::write_new(Shared::default()));
        dispatch.send(Action::Lesson(target));
        dispatch.send(LessonAction::AddView.into());
    });
    let on_choose = Callback::from(move |index| chosen.set(index));
    html! {
        <div class="row">
            { Button::new(msg!("lessons.add"), on_add).disabled(!has_view) }
            if has_choice {
                { drop_down(msg!("lessons.which"), names, index, on_choose) }
            }
            <span class="muted">{ say!("lessons.add-text") }</span>
        </div>
    }
}
