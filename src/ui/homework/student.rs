//! Asks whose variant of an exercise to open.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::storage;
use crate::formats::homework::exercise;
use crate::formats::link::Parameters;
use crate::homework::Assignment;
use crate::model::exercise::tidy_student;
use crate::state::{Action, ExerciseOrigin, Homework, OpenedFrom, Shared, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::{Collection, use_listing};
use crate::ui::browser::dom::find;
use crate::ui::platform;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;
use crate::work::Source;

pub fn view(assignment: &Shared<Assignment>, state: &State, dispatch: &Dispatch) -> Html {
    let begin = dispatch.on({
        let assignment = assignment.clone();
        move |()| match tidy_student(&typed_name()) {
            Ok(student) => open_exercise(&assignment.file, &student),
            Err(cause) => Action::ShowError(cause),
        }
    });
    let on_begin = begin.reform(|_| ());
    // Enter is handled here rather than by a `<form>`, since a sandboxed frame never submits forms.
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            begin.emit(());
        }
    };
    html! {<>
        { platform::status::view(state, dispatch) }
        <label for="student">{ plain!("student.name") }</label>
        <div class="row">
            <input id="student" type="text" class="field gap" autofocus=true spellcheck="false" {onkeydown} />
            { Button::new(msg!("student.begin"), on_begin).class("primary").single_click() }
        </div>
        <p>{ plain!("student.text") }</p>
        <EarlierNames assignment={assignment.clone()} dispatch={dispatch.clone()} />
        <p class="muted">{ plain!("student.rules") }</p>
        // Students get the link, and the link must not lead to a key.
        if assignment.is_from_file {
            <p>{ Button::new(msg!("student.lecturer"), on_open_form(assignment, dispatch)).class("link") }</p>
        }
    </>}
}

#[derive(PartialEq, Properties)]
struct EarlierNamesProps {
    assignment: Shared<Assignment>,
    dispatch: Dispatch,
}

/// Offers the names that have begun this exercise in this browser, because another spelling may give another variant.
#[function_component]
fn EarlierNames(EarlierNamesProps { assignment, dispatch }: &EarlierNamesProps) -> Html {
    let listing = use_listing(Collection::Answers).unwrap_or_default();
    let exercise_link = exercise::fragment(&assignment.file, "");
    let links =
        listing.iter().filter(|listed| !listed.is_deleted).filter_map(|listed| listed.item.heading.link.as_ref());
    let name_in = |link: &String| exercise::student_in(&Parameters::of(link.strip_prefix(&exercise_link)?));
    let button = |name: String| {
        let onclick = dispatch.on_click(open_exercise(&assignment.file, &name));
        Html::from(Button::new(Message::verbatim(name), onclick))
    };
    let buttons: Vec<Html> = links.filter_map(name_in).map(button).collect();
    html! {
        if !buttons.is_empty() {
            <div class="row" role="group" aria-label={plain!("student.earlier")} data-view="earlier-names">
                <span>{ plain!("student.earlier") }</span>
                <>{ for buttons }</>
            </div>
        }
    }
}

/// A click handler that opens the lecturer's form for the exercise, which then joins the saved ones.
fn on_open_form(assignment: &Shared<Assignment>, dispatch: &Dispatch) -> Callback<MouseEvent> {
    let (assignment, dispatch) = (assignment.clone(), dispatch.clone());
    Callback::from(move |_| {
        let Ok(exercise) = exercise::read(&assignment.file, &mut Vec::new()) else { return };
        let dispatch = dispatch.clone();
        spawn_local(async move {
            let saved = Collection::Exercises.items().await;
            let is_saved = saved.iter().filter_map(storage::read).any(|saved| saved == exercise);
            let origin = if is_saved { ExerciseOrigin::Saved(exercise) } else { ExerciseOrigin::File(exercise) };
            dispatch.send(Homework::OpenForm(origin).into());
        });
    })
}

fn typed_name() -> String {
    find("#student").map(|input| input.unchecked_into::<HtmlInputElement>().value()).unwrap_or_default()
}

pub fn open_exercise(file: &str, student: &str) -> Action {
    Action::Open { source: Source::text(format!("#{}", exercise::fragment(file, student))), from: OpenedFrom::Page }
}
