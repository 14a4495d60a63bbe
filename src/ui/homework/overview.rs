//! Homework in the Lessons dialog: the exercises that a lecturer has set, and the homework that a student has begun.

use yew::prelude::*;

use super::setting::new_exercise;
use super::storage;
use crate::state::{Action, Dialog, ExerciseOrigin, Homework, OpenedFrom, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::saved_list::SavedRow;
use crate::ui::autosave::{Collection, Listed, use_listing};
use crate::ui::practice::storage::StoredAnswers;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::Button;
use crate::work::Source;

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let on_set = match state.exercise_form {
        Some(_) => dispatch.on_click(Action::ShowDialog(Dialog::SetExercise)),
        None => dispatch.on(|_| new_exercise()),
    };
    html! {<>
        <h3>{ plain!("homework.title") }</h3>
        <div class="row">
            { Button::new(msg!("homework.set"), on_set).disabled(state.player.has_open_homework()) }
            { Button::new(msg!("homework.mark"), dispatch.on_click(Action::ShowDialog(Dialog::Marking))) }
        </div>
        <SavedHomework dispatch={dispatch.clone()} />
    </>}
}

#[function_component]
fn SavedHomework(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let exercises = use_listing(Collection::Exercises).unwrap_or_default();
    let answers = use_listing(Collection::Answers).unwrap_or_default();
    let begun: Vec<Html> = answers.iter().filter_map(|listed| answers_row(listed, dispatch)).collect();
    html! {<>
        <ul class="drafts" data-view="exercises">
            { for exercises.iter().map(|listed| exercise_row(listed, dispatch)) }
        </ul>
        if !begun.is_empty() {
            <h3>{ plain!("homework.answered") }</h3>
            <ul class="drafts" data-view="homework">{ for begun }</ul>
        }
    </>}
}

fn exercise_row(listed: &Listed, dispatch: &Dispatch) -> Html {
    let exercise = storage::read(&listed.item);
    let row =
        SavedRow {
            collection: Collection::Exercises,
            listed,
            title: exercise.as_ref().map_or(msg!("open.damaged"), |exercise| exercise.title_or_default()),
            details: exercise.as_ref().map(|exercise| exercise.settings()),
            on_open: exercise
                .clone()
                .map(|exercise| dispatch.on_click(Homework::OpenForm(ExerciseOrigin::Saved(exercise)))),
            buttons: Html::default(),
            on_delete: Some(exercise.map_or_else(Callback::noop, |exercise| {
                dispatch.on(move |()| Homework::Deleted(exercise.clone()).into())
            })),
        };
    row.view()
}

/// Renders the row for a student's homework, or `None` for practice. The row has no delete button, because only the
/// first answer to a question counts.
fn answers_row(listed: &Listed, dispatch: &Dispatch) -> Option<Html> {
    let heading = &listed.item.heading;
    let open = Action::Open { source: Source::text(format!("#{}", heading.link.as_ref()?)), from: OpenedFrom::Page };
    let row = SavedRow {
        collection: Collection::Answers,
        listed,
        title: Message::verbatim(heading.title.as_ref()?),
        details: Some(msg!("homework.answers", count = StoredAnswers::read(&listed.item)?.answers.len())),
        on_open: Some(dispatch.on_click(open)),
        buttons: Html::default(),
        on_delete: None,
    };
    Some(row.view())
}
