//! The fields of the selected tasks, under the graph and in place on it.

use yew::prelude::*;

use crate::state::sketchpad::Field;
use crate::state::{Action, Date, Edit};
use crate::text::plain;
use crate::ui::store::Store;
use crate::ui::widgets::{Button, Icon, NumberField, TextField};

/// One date of some tasks. It is blank where they differ, and the buttons then shift each one.
pub fn date_field(
    store: &Store,
    tasks: &[usize],
    date: Date,
    label: String,
    has_buttons: bool,
    autofocus: bool,
) -> Html {
    let mut values = tasks.iter().map(|&task| date.of(&store.document().instance.tasks()[task]));
    let value = values.next().filter(|&first| values.all(|value| value == first));
    let (for_change, for_step) = (tasks.to_vec(), tasks.to_vec());
    let on_change =
        store.on(move |(value, gesture)| Action::Gesture(Edit::SetDate(for_change.clone(), date, value), gesture));
    let on_step = has_buttons.then(|| store.on(move |by| Edit::ShiftDate(for_step.clone(), date, by)));
    html! { <NumberField {label} {value} {on_change} {on_step} {autofocus} on_error={store.on(Action::Fail)} placeholder="…" /> }
}

pub fn name_field(store: &Store, task: usize, label: String, autofocus: bool) -> Html {
    let value = store.document().instance.tasks()[task].id.clone();
    html! { <TextField class="task-name" {label} {value} {autofocus} on_commit={store.on(move |name: String| Edit::Rename(task, name.trim().to_owned()))} /> }
}

pub fn task_fields(store: &Store, tasks: &[usize], focus: Option<Field>) -> Html {
    let date = |date: Date, key: &str, field: Field| {
        html! {
            <span class="labelled">
                <span>{ say!(&format!("{key}-short")) }</span>
                { date_field(store, tasks, date, plain!(key), true, focus == Some(field)) }
            </span>
        }
    };
    html! {<>
        if let [task] = tasks {
            { name_field(store, *task, plain!("editor.task-name"), focus == Some(Field::Name)) }
        } else {
            <strong>{ plain!("editor.selected", count = tasks.len()) }</strong>
        }
        { date(Date::Release, "editor.release", Field::Release) }
        { date(Date::Due, "editor.due", Field::Due) }
    </>}
}

#[derive(PartialEq, Properties)]
pub struct InspectorProps {
    pub store: Store,
    pub shows_table: bool,
}

#[function_component]
pub fn Inspector(InspectorProps { store, shows_table }: &InspectorProps) -> Html {
    let (selection, instance) = (&store.selection, &store.document().instance);
    let delete = Button::new("editor.delete", store.does(Action::DeleteSelection));
    let content = match (selection.arc, selection.tasks.as_slice()) {
        (Some((from, to)), _) => html! {<>
            <strong>{ plain!("editor.arc", from = &instance.tasks()[from].id, to = &instance.tasks()[to].id) }</strong>
            <span class="gap" />{ delete.icon(Icon::Trash) }
        </>},
        (None, []) if *shows_table => html! { <p class="hint">{ say!("editor.table-hint") }</p> },
        (None, []) => html! {<>
            <p class="hint for-mouse">{ say!("editor.mouse-hint") }</p>
            <p class="hint for-touch">{ say!("editor.touch-hint") }</p>
        </>},
        (None, tasks) => html! {<>
            { task_fields(store, tasks, None) }
            // On a small screen the results are out of sight while the graph is edited.
            if let Some(solution) = store.lecture.as_ref().map(|lecture| lecture.story.solution()) {
                <span class="echo">{ say!("editor.results", lmax = solution.lmax, delta = solution.delta) }</span>
            }
            <span class="gap" />
            if let [task] = tasks { { Button::new("editor.sets-from", store.does(Action::StartSetsFrom(Some(*task)))).class("roomy") } }
            { delete.only(Icon::Trash) }
        </>},
    };
    html! { <div class={classes!("inspector", (*selection == Default::default()).then_some("idle"))} data-view="inspector" role="group" aria-label={plain!("editor.selection")}>{ content }</div> }
}
