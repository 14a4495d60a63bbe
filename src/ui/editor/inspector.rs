//! The bar under the graph or the table: what is selected, or a hint if nothing is.

use yew::prelude::*;

use super::clipboard::on_copy_button;
use super::fields::task_fields;
use super::props::DocumentProps;
use crate::model::Rule;
use crate::proof::blocks::has_family_names;
use crate::state::Action;
use crate::text::{Message, msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, memo, typeset};

pub fn inspector(edited: &DocumentProps, shows_table: bool) -> Html {
    let selection = &edited.selection;
    let content = if let Some((from, to)) = selection.arc() {
        selected_arc(edited, from, to)
    } else if selection.is_empty() {
        html! {<>
            { memo((shows_table, legend(edited)), |(shows_table, legend)| hint(*shows_table, legend)) }
            <>{ edited.can_paste.then(|| paste_button(&edited.dispatch)) }</>
        </>}
    } else {
        selected_tasks(edited)
    };
    html! {
        <div
            class={classes!("inspector", selection.is_empty().then_some("idle"))}
            data-view="inspector"
            role="group"
            aria-label={plain!("editor.selection")}
        >
            { content }
        </div>
    }
}

/// Explains the letters under the tasks. D is explained only while it is on show, and another rule than Garey and
/// Johnson's shows only the dates that matter.
fn legend(edited: &DocumentProps) -> Message {
    let Some(lecture) = edited.lecture.shown() else { return msg!("editor.legend-given") };
    if lecture.story.is_garey_johnson() {
        return if lecture.scene.known.due.is_some() { msg!("editor.legend") } else { msg!("editor.legend-given") };
    }
    let used = lecture.story.uses_dates;
    match (used.release, used.due) {
        (true, true) => msg!("editor.legend-given"),
        (true, false) => msg!("editor.legend-release"),
        (false, true) => msg!("editor.legend-due"),
        (false, false) => Message::default(),
    }
}

fn hint(shows_table: bool, legend: &Message) -> Html {
    if shows_table {
        return html! { <p class="hint">{ say!("editor.table-hint") }</p> };
    }
    html! {<>
        <p class="hint for-mouse">{ typeset(&legend.clone().then(msg!("editor.mouse-hint"))) }</p>
        <p class="hint for-touch">{ typeset(&legend.clone().then(msg!("editor.touch-hint"))) }</p>
    </>}
}

fn selected_arc(edited: &DocumentProps, from: usize, to: usize) -> Html {
    let tasks = edited.instance().tasks();
    let name = |task: usize| Message::task(task, &tasks[task].id, has_family_names(edited.instance()));
    html! {<>
        <strong>{ say!("editor.arc", from = name(from), to = name(to)) }</strong>
        <span class="gap" />
        { delete_button(&edited.dispatch).icon(Icon::Trash) }
    </>}
}

fn selected_tasks(edited: &DocumentProps) -> Html {
    let DocumentProps { selection, lecture, dispatch, .. } = edited;
    let solution = lecture.shown().map(|lecture| lecture.story.solution());
    html! {<>
        { task_fields(edited, selection.tasks()) }
        // On a small screen the results are out of sight while the graph is edited.
        if let Some(solution) = solution {
            <span class="echo">{ say!("editor.results", lmax = solution.lmax, delta = solution.delta) }</span>
        }
        <span class="gap" />
        if let Some(task) = selection.single().filter(|_| lecture.rules().rule == Rule::GareyJohnson) {
            { sets_button(task, dispatch) }
        }
        { memo((edited.can_paste, dispatch.clone()), |(can_paste, dispatch)| selection_buttons(*can_paste, dispatch)) }
    </>}
}

fn selection_buttons(can_paste: bool, dispatch: &Dispatch) -> Html {
    let copy = Button::new(msg!("editor.copy"), on_copy_button(dispatch));
    let duplicate = Button::new(msg!("editor.duplicate"), dispatch.on_click(Action::DuplicateSelection));
    html! {
        <span class="group">
            { copy.icon_only(Icon::Copy) }
            <>{ can_paste.then(|| paste_button(dispatch)) }</>
            { duplicate.icon_only(Icon::Duplicate) }
            { delete_button(dispatch).icon_only(Icon::Trash) }
        </span>
    }
}

fn paste_button(dispatch: &Dispatch) -> Html {
    Button::new(msg!("editor.paste"), dispatch.on_click(Action::Paste)).icon_only(Icon::Paste).into()
}

fn sets_button(task: usize, dispatch: &Dispatch) -> Button {
    Button::new(msg!("editor.sets-from"), dispatch.on_click(Action::StartSetsFrom(Some(task))))
        .hint(msg!("editor.sets-from.hint"))
        .class("roomy")
}

fn delete_button(dispatch: &Dispatch) -> Button {
    Button::new(msg!("editor.delete"), dispatch.on_click(Action::DeleteSelection)).single_click()
}
