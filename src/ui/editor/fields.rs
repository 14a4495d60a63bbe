//! The fields for a task's name and dates, as the inspector, the table and the form on the graph have them.

use yew::prelude::*;

use super::props::DocumentProps;
use crate::state::{DateKind, Edit};
use crate::text::{Message, msg, plain};
use crate::ui::widgets::{NumberField, TextField, labelled};

pub struct DateField<'a> {
    pub tasks: &'a [usize],
    pub date: DateKind,
    pub label: Message,
    pub has_buttons: bool,
    pub autofocus: bool,
}

impl DateField<'_> {
    /// Renders the field. If the tasks have different dates, the field is blank and its buttons shift each task's date.
    pub fn view(self, edited: &DocumentProps) -> Html {
        let Self { tasks, date, label, has_buttons, autofocus } = self;
        let dispatch = &edited.dispatch;
        let date_of = |task: usize| date.of(&edited.instance().tasks()[task]);
        let first = tasks.first().map(|&task| date_of(task));
        let is_common = tasks.iter().all(|&task| Some(date_of(task)) == first);
        let value = if is_common { first } else { None };

        let binding = dispatch.bind_edit(edited.snapshot.id, {
            let tasks = tasks.to_vec();
            move |value| Edit::SetDate { tasks: tasks.clone(), date, value }
        });
        let on_step = has_buttons.then(|| {
            let tasks = tasks.to_vec();
            dispatch.on(move |by| Edit::ShiftDate { tasks: tasks.clone(), date, by }.into())
        });
        html! { <NumberField {label} {value} {binding} {on_step} {autofocus} placeholder="…" /> }
    }
}

pub fn name_field(edited: &DocumentProps, task: usize, label: Message, autofocus: bool) -> Html {
    let value = edited.instance().tasks()[task].id.clone();
    let rename = move |name: String| Edit::Rename { task, name: name.trim().to_owned() };
    let binding = edited.dispatch.bind_edit(edited.snapshot.id, rename);
    html! { <TextField class="task-name" {label} {value} {autofocus} {binding} /> }
}

/// The name, or the count of several tasks, and both dates.
pub fn task_fields(edited: &DocumentProps, tasks: &[usize]) -> Html {
    let date_field = |date: DateKind, label: Message| {
        DateField { tasks, date, label, has_buttons: true, autofocus: false }.view(edited)
    };
    let release = date_field(DateKind::Release, msg!("editor.release"));
    let due = date_field(DateKind::Due, msg!("editor.due"));
    // Text that was typed for one selection must not stay in the fields of the next.
    let key = format!("{} {:?} {}", edited.snapshot.id.key(), tasks.first(), tasks.len());
    html! {<key={key}>
        if let [task] = tasks {
            { name_field(edited, *task, msg!("editor.task-name"), false) }
        } else {
            <strong>{ plain!("editor.selected", count = tasks.len()) }</strong>
        }
        { labelled(&msg!("table.column.release"), release) }
        { labelled(&msg!("table.column.due"), due) }
    </>}
}
