//! Asks whose variant of an exercise to open.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::exercise;
use crate::homework::Assignment;
use crate::model::exercise::tidy_student;
use crate::state::{Action, Dialog, OpenedFrom, Shared};
use crate::text::{msg, plain};
use crate::ui::dom::find;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;
use crate::work::Source;

pub fn view(assignment: &Shared<Assignment>, dispatch: &Dispatch) -> Html {
    let begin = dispatch.on({
        let assignment = assignment.clone();
        move |()| match tidy_student(&typed_name()) {
            Ok(student) => open_exercise(&assignment.file, &student),
            Err(cause) => Action::ShowError(cause),
        }
    });
    let on_begin = begin.reform(|_| ());
    // Not a form, since a sandboxed frame never submits one.
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            begin.emit(());
        }
    };
    let for_lecturer = Action::ShowDialog(Dialog::SetExercise(Some(assignment.clone())));
    html! {<>
        <label for="student">{ plain!("student.name") }</label>
        <div class="row">
            <input id="student" type="text" class="field gap" autofocus=true spellcheck="false" {onkeydown} />
            { Button::new(msg!("student.begin"), on_begin).class("primary") }
        </div>
        <p>{ plain!("student.text") }</p>
        <p class="muted">{ plain!("student.rules") }</p>
        <p>{ Button::new(msg!("student.lecturer"), dispatch.on_click(for_lecturer)).class("link") }</p>
    </>}
}

fn typed_name() -> String {
    find("#student").map(|input| input.unchecked_into::<HtmlInputElement>().value()).unwrap_or_default()
}

pub fn open_exercise(file: &str, student: &str) -> Action {
    Action::Open { source: Source::text(format!("#{}", exercise::fragment(file, student))), from: OpenedFrom::Page }
}
