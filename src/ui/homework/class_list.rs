//! The box for a class's students, which can be filled from a column of a table.

use wasm_bindgen_futures::spawn_local;
use web_sys::{FileList, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::homework::class_list::ClassList;
use crate::state::{Action, Homework, StudentList};
use crate::text::{Message, msg, plain};
use crate::ui::files;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down};

pub fn view(students: &StudentList, dispatch: &Dispatch) -> Html {
    let oninput = dispatch.on(|event: InputEvent| {
        Homework::SetStudents(event.target_unchecked_into::<HtmlTextAreaElement>().value()).into()
    });
    let on_pick = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            open_first(input.files(), &dispatch);
            input.set_value("");
        }
    };
    html! {
        <div class="class-list" data-view="class-list">
            <textarea
                class="field"
                rows="3"
                spellcheck="false"
                aria-label={plain!("setting.students")}
                placeholder={plain!("setting.students")}
                value={students.text().to_owned()}
                {oninput}
            />
            <div class="row">
                <label class="button">
                    { plain!("class-list.open") }
                    <input type="file" class="spoken" onchange={on_pick} />
                </label>
                <span class="muted">{ plain!("class-list.formats") }</span>
            </div>
            <div class="class-list" role="status">
                if let Some(table) = students.table() {
                    { column_question(table, students, dispatch) }
                }
                if !students.warnings().is_empty() {
                    <p class="error-message">{ Message::Sentences(students.warnings().to_vec()).to_string() }</p>
                }
            </div>
        </div>
    }
}

fn column_question(table: &ClassList, students: &StudentList, dispatch: &Dispatch) -> Html {
    let columns = table.columns();
    // The first option is a prompt, so that no column is chosen for the lecturer.
    let prompt = students.needs_column().then(|| msg!("class-list.choose"));
    let first_column = usize::from(prompt.is_some());
    let options = prompt.into_iter().chain(columns.iter().map(|&column| table.describe(column))).collect();
    let chosen = columns.iter().position(|&column| Some(column) == students.column()).unwrap_or(0);
    let on_choose = dispatch.on(move |index: usize| {
        Homework::ChooseColumn(index.checked_sub(first_column).and_then(|index| columns.get(index).copied())).into()
    });
    let keep_lines = Button::new(msg!("class-list.whole-lines"), dispatch.on_click(Homework::ChooseColumn(None)));
    html! {
        <div class="row">
            <strong>{ plain!("class-list.question") }</strong>
            { drop_down(msg!("class-list.question"), options, chosen, on_choose) }
            if students.needs_column() && !students.is_from_file() {
                { keep_lines.class("link") }
            }
        </div>
    }
}

pub fn open_first(list: Option<FileList>, dispatch: &Dispatch) {
    let Some(file) = list.and_then(|list| list.get(0)) else { return };
    let dispatch = dispatch.clone();
    spawn_local(async move {
        let bytes = files::read(&file.into()).await;
        dispatch.send(bytes.map_or_else(Action::ShowError, |bytes| Homework::OpenClassList(bytes).into()));
    });
}
