//! The dialog for marking a class. It takes receipts, and produces a table and a CSV file.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::receipts::{add_files, add_folder};
use super::storage;
use crate::homework::{MarkSheet, MarkedRow, MarkingProgress};
use crate::model::exercise::Exercise;
use crate::state::{Action, Homework, JobKind, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::{Collection, address, use_listing};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down, label_around, typeset};
use crate::ui::{files, language};

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let marking = &state.marking;
    let oninput = dispatch.on(|event: InputEvent| {
        Homework::SetPastedReceipts(event.target_unchecked_into::<HtmlTextAreaElement>().value()).into()
    });
    let clear = Button::new(msg!("marking.clear"), dispatch.on_click(Homework::ClearReceipts)).single_click();
    let on_pick = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            add_files(input.files(), &dispatch);
            input.set_value("");
        }
    };
    let on_folder = Callback::from({
        let dispatch = dispatch.clone();
        move |_| add_folder(&dispatch)
    });
    html! {<>
        <ExerciseChoice chosen={marking.exercise().cloned()} dispatch={dispatch.clone()} />
        <p>{ plain!("marking.text") }</p>
        <textarea
            class="field"
            rows="4"
            wrap="off"
            spellcheck="false"
            aria-label={plain!("marking.receipts")}
            value={marking.pasted().to_owned()}
            {oninput}
        />
        <div class="row">
            { Button::new(msg!("marking.mark"), dispatch.on_click(Homework::Mark)).class("primary") }
            <label class="button">
                { plain!("marking.files") }
                <input type="file" class="spoken" multiple=true onchange={on_pick} />
            </label>
            { Button::new(msg!("marking.folder"), on_folder) }
            { clear.disabled(marking.is_empty()) }
            if marking.file_count() > 0 {
                <span class="muted">{ plain!("marking.file-count", count = marking.file_count()) }</span>
            }
            if state.jobs.is_running(JobKind::Mark) {
                { progress(marking.progress(), dispatch) }
            }
        </div>
        <p class="total" role="status">{ marking.marks().map(|marks| headline(marks).to_string()) }</p>
        <>{ marking.marks().map(results) }</>
        <p class="muted">{ say!("setting.not-exams") }</p>
    </>}
}

/// Renders the progress bar, which has no value while the files are being unpacked, and the button that stops.
fn progress(progress: Option<MarkingProgress>, dispatch: &Dispatch) -> Html {
    html! {<>
        { Button::new(msg!("marking.stop"), dispatch.on_click(Action::Cancel(JobKind::Mark))) }
        if let Some(MarkingProgress { done, total }) = progress {
            <progress aria-label={plain!("marking.busy")} max={total.to_string()} value={done.to_string()} />
            <span class="muted">{ plain!("marking.progress", done, total) }</span>
        } else {
            <progress aria-label={plain!("marking.busy")} />
        }
    </>}
}

#[derive(PartialEq, Properties)]
struct ExerciseChoiceProps {
    chosen: Option<Exercise>,
    dispatch: Dispatch,
}

/// Offers the saved exercises, or leaves the choice to the receipts.
#[function_component]
fn ExerciseChoice(ExerciseChoiceProps { chosen, dispatch }: &ExerciseChoiceProps) -> Html {
    let listing = use_listing(Collection::Exercises).unwrap_or_default();
    let saved = listing.iter().filter(|listed| !listed.is_deleted).filter_map(|listed| storage::read(&listed.item));
    let mut choices: Vec<Option<Exercise>> = std::iter::once(None).chain(saved.map(Some)).collect();
    let chosen_index = choices.iter().position(|choice| choice == chosen).unwrap_or_else(|| {
        choices.push(chosen.clone());
        choices.len() - 1
    });
    let name = |choice: &Option<Exercise>| match choice {
        Some(exercise) => msg!("marking.choice", title = exercise.title_or_default(), settings = exercise.settings()),
        None => msg!("marking.most-answered"),
    };
    let names = choices.iter().map(name).collect();
    let on_choose =
        dispatch.on(move |index: usize| Homework::MarkAgainst(choices.get(index).cloned().flatten()).into());
    label_around(&msg!("marking.exercise"), drop_down(msg!("marking.exercise"), names, chosen_index, on_choose))
}

fn headline(marks: &MarkSheet) -> Message {
    let count = marks.rows.len();
    if marks.title.is_empty() {
        msg!("marking.count", count)
    } else {
        msg!("marking.count-of", count, title = &marks.title)
    }
}

fn results(marks: &MarkSheet) -> Html {
    let save = Callback::from({
        let name = files::file_name(&marks.title, "-marks.csv");
        let csv = marks.csv.clone();
        move |_| files::download_text(&name, &csv)
    });
    let headings = marks.headings.iter().map(|heading| html! { <th scope="col">{ typeset(heading) }</th> });
    html! {<>
        if let Some(exercise) = &marks.exercise {
            <p data-view="marked-against">{ exercise.to_string() }</p>
        }
        if !marks.problems.is_empty() {
            <ul class="error-message" role="list" data-view="problems">{ items(&marks.problems) }</ul>
        }
        if !marks.rows.is_empty() {
            <div class="preview" tabindex="0" role="group" aria-label={plain!("marking.table")}>
                <table data-view="marks">
                    <thead><tr>{ for headings }</tr></thead>
                    <tbody>{ for marks.rows.iter().map(row) }</tbody>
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

fn row(MarkedRow { student, receipt, scores, source }: &MarkedRow) -> Html {
    let href = language::carried_on(format!("{}#{receipt}", address::base()));
    html! {
        <tr>
            <td><a {href} target="_blank" rel="noopener" title={plain!("marking.open")}>{ student }</a></td>
            { for scores.iter().map(|score| html! { <td>{ score.to_string() }</td> }) }
            <td class="source" translate="no">{ source.to_string() }</td>
        </tr>
    }
}
