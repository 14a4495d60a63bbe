//! Marking a class: receipts in, a table and a CSV out.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::homework::Marks;
use crate::state::{Action, Homework, Lane, State};
use crate::text::{Message, msg, plain};
use crate::ui::files;
use crate::ui::receipts::{add_files, add_text, paste_area};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, typeset};

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let marking = &state.marking;
    let pasted = marking.submissions().iter().find(|submission| submission.name.is_empty());
    let file_count = marking.submissions().len() - usize::from(pasted.is_some());
    let on_mark = dispatch.on(|_| add_text(paste_area().map(|area| area.value()).unwrap_or_default()));
    let on_clear = dispatch.on(|_| {
        if let Some(area) = paste_area() {
            area.set_value("");
        }
        Action::Homework(Homework::ClearReceipts)
    });
    let on_pick = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            add_files(input.files(), &dispatch);
            input.set_value("");
        }
    };
    html! {<>
        <p>
            { plain!("marking.text") }
            if !marking.has_exercise() {
                { " " }
                { plain!("marking.which") }
            }
        </p>
        <textarea
            id="receipts"
            class="field"
            rows="4"
            wrap="off"
            spellcheck="false"
            aria-label={plain!("marking.receipts")}
            defaultvalue={pasted.map(|pasted| pasted.text.clone())}
        />
        <div class="row">
            { Button::new(msg!("marking.mark"), on_mark).class("primary") }
            <label class="button">
                { plain!("marking.files") }
                <input type="file" class="spoken" multiple=true onchange={on_pick} />
            </label>
            { Button::new(msg!("marking.clear"), on_clear).disabled(marking.submissions().is_empty()) }
            if file_count > 0 {
                <span class="muted">{ plain!("marking.file-count", count = file_count) }</span>
            }
            if state.jobs.is_running(Lane::Mark) {
                <progress aria-label={plain!("marking.busy")} />
            }
        </div>
        <p class="total" role="status">{ marking.marks().map(|marks| headline(marks).to_string()) }</p>
        <>{ marking.marks().map(results) }</>
        <p class="muted">{ say!("setting.not-exams") }</p>
    </>}
}

fn headline(marks: &Marks) -> Message {
    let count = marks.rows.len();
    if marks.title.is_empty() {
        msg!("marking.count", count)
    } else {
        msg!("marking.count-of", count, title = &marks.title)
    }
}

fn results(marks: &Marks) -> Html {
    let save = Callback::from({
        let name = files::file_name(&marks.title, "-marks.csv");
        let csv = marks.csv.clone();
        move |_| files::download_text(&name, &csv)
    });
    let headings = marks.headings.iter().map(|heading| html! { <th scope="col">{ typeset(heading) }</th> });
    html! {<>
        if !marks.problems.is_empty() {
            <ul class="refusal" role="list" data-view="problems">{ items(&marks.problems) }</ul>
        }
        if !marks.rows.is_empty() {
            <div class="preview" tabindex="0" role="group" aria-label={plain!("marking.table")}>
                <table data-view="marks">
                    <thead><tr>{ for headings }</tr></thead>
                    <tbody>{ for marks.rows.iter().map(|cells| row(cells)) }</tbody>
                </table>
            </div>
            <div class="row">{ Button::new(msg!("marking.csv"), save) }</div>
        }
        if !marks.missed.is_empty() {
            <h3>{ plain!("marking.most-missed") }</h3>
            <ul data-view="missed">{ items(&marks.missed) }</ul>
        }
    </>}
}

fn items(sentences: &[Message]) -> Html {
    sentences.iter().map(|sentence| html! { <li>{ typeset(sentence) }</li> }).collect()
}

fn row(cells: &[Message]) -> Html {
    html! { <tr>{ for cells.iter().map(|cell| html! { <td>{ cell.to_string() }</td> }) }</tr> }
}
