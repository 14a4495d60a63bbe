//! The table of tasks. The order of its rows is the order that breaks ties.

use yew::prelude::*;

use super::fields::{DateField, name_field};
use super::props::DocumentProps;
use super::row_keys::RowKeys;
use crate::draw::Region;
use crate::figure::layout;
use crate::state::{DateKind, Edit, Lecture, Select};
use crate::story::Mark;
use crate::text::{Message, msg, number, plain};
use crate::ui::widgets::{Button, Icon, TextField, scroll_to, typeset, use_measure};

const ROW_HEIGHT: f64 = 36.0;
/// A table with at most this many rows is rendered in full, so that page search and screen readers find every row. A
/// larger table renders only the visible rows.
const MAX_ROWS_DRAWN_WHOLE: usize = 100;
const HEADING_ROWS: usize = 1;

#[function_component]
pub fn Table(edited: &DocumentProps) -> Html {
    let scroller = use_node_ref();
    let measure = use_measure(&scroller);
    use_effect_with(edited.selection.single(), {
        let scroller = scroller.clone();
        move |selected| {
            if let Some(task) = *selected {
                // Include one more row, because the headings cover the top row.
                let rows = Region::new(0.0, ROW_HEIGHT * task as f64, 0.0, 2.0 * ROW_HEIGHT);
                scroll_to(&scroller, rows, measure.zoom);
            }
        }
    });
    let keys = use_mut_ref(RowKeys::default);
    keys.borrow_mut().catch_up(edited.instance());
    // The task that the button has just added, until its name has taken the focus.
    let to_name = use_state_eq(|| None::<usize>);
    let onfocusin = {
        let to_name = to_name.setter();
        move |_| to_name.set(None)
    };
    let row = |task: usize| row(edited, task, keys.borrow().of(task), *to_name == Some(task));
    let count = edited.instance().tasks().len();
    let drawn = if count <= MAX_ROWS_DRAWN_WHOLE { 0..count } else { measure.visible_rows(count, ROW_HEIGHT) };
    html! {
        <div class="table" data-view="table" {onfocusin}>
            <div class="scroller" ref={scroller}>
                <table aria-rowcount={(HEADING_ROWS + count).to_string()} aria-label={plain!("table.name")}>
                    <thead>{ headings() }</thead>
                    { spacer(drawn.start, measure.zoom) }
                    <tbody>{ for drawn.clone().map(row) }</tbody>
                    { spacer(count - drawn.end, measure.zoom) }
                </table>
            </div>
            <div class="row">{ add_button(edited, to_name.setter()) }</div>
        </div>
    }
}

fn headings() -> Html {
    let headings = [
        msg!("table.column.order"),
        msg!("table.column.name"),
        msg!("table.column.release"),
        msg!("table.column.due"),
        msg!("table.column.predecessors"),
        msg!("table.column.modified"),
        msg!("table.column.slot"),
    ];
    html! {
        <tr>
            { for headings.iter().map(|heading| html! { <th scope="col">{ typeset(heading) }</th> }) }
            <th scope="col"><span class="spoken">{ plain!("editor.delete") }</span></th>
        </tr>
    }
}

/// Renders an empty row with the height of the rows that are out of view.
fn spacer(rows: usize, zoom: f64) -> Html {
    let pixels = (rows as f64 * ROW_HEIGHT * zoom) as u32;
    html! { <tbody aria-hidden="true"><tr style={format!("height:{pixels}px")} /></tbody> }
}

fn add_button(edited: &DocumentProps, to_name: UseStateSetter<Option<usize>>) -> Button {
    let snapshot = edited.snapshot.clone();
    let onclick = edited.dispatch.on(move |_| {
        let document = &snapshot.document;
        to_name.set(Some(document.instance.tasks().len()));
        let last_task = document.instance.tasks().len().saturating_sub(1);
        Edit::AddTask(layout::free_spot(document, document.position(last_task))).into()
    });
    Button::new(msg!("table.add"), onclick).icon(Icon::Plus)
}

fn row(edited: &DocumentProps, task: usize, key: usize, is_being_named: bool) -> Html {
    let DocumentProps { selection, cycle, dispatch, .. } = edited;
    let tasks = edited.instance().tasks();
    let name = &tasks[task].id;

    let button = |label: Message, icon: Icon, edit: Edit| {
        Button::new(label, dispatch.on_click(edit)).icon_only(icon).class("quiet")
    };
    let up = button(msg!("table.up", task = name), Icon::Up, Edit::Reorder { task, to: task.saturating_sub(1) });
    let down = button(msg!("table.down", task = name), Icon::Down, Edit::Reorder { task, to: task + 1 });
    let delete = button(msg!("table.delete", task = name), Icon::Trash, Edit::DeleteTasks(vec![task]));
    let date_field = |date: DateKind, label: Message| {
        DateField { tasks: &[task], date, label, has_buttons: false, autofocus: false }.view(edited)
    };

    let lecture = edited.lecture.current();
    let is_marked = lecture.is_some_and(|lecture| lecture.scene.marks.tasks[task] != Mark::None);
    let class = classes!(
        selection.contains(task).then_some("selected"),
        is_marked.then_some("marked"),
        cycle.contains(&task).then_some("in-cycle"),
    );
    html! {
        <tr
            {key}
            data-index={task.to_string()}
            data-row={name.clone()}
            aria-rowindex={(HEADING_ROWS + task + 1).to_string()}
            onfocusin={dispatch.on(move |_| Select::task(task).into())}
            {class}
        >
            <td class="order">
                { up.disabled(task == 0) }
                { down.disabled(task + 1 == tasks.len()) }
            </td>
            <td>{ name_field(edited, task, msg!("table.name-of", task = name), is_being_named) }</td>
            <td>{ date_field(DateKind::Release, msg!("table.release-of", task = name)) }</td>
            <td>{ date_field(DateKind::Due, msg!("table.due-of", task = name)) }</td>
            <td class="wide">{ predecessors_field(edited, task) }</td>
            <td class="figure">{ lecture.and_then(|lecture| modified_due(lecture, task)) }</td>
            <td class="figure">{ lecture.and_then(|lecture| slot(lecture, task)) }</td>
            <td>{ delete.single_click() }</td>
        </tr>
    }
}

fn predecessors_field(edited: &DocumentProps, task: usize) -> Html {
    let tasks = edited.instance().tasks();
    let predecessors = edited.instance().graph().predecessors(task);
    let names: Vec<&str> = predecessors.iter().map(|&before| tasks[before].id.as_str()).collect();
    html! {
        <TextField
            label={msg!("table.predecessors-of", task = &tasks[task].id)}
            value={names.join(", ")}
            binding={edited.dispatch.bind_edit(edited.snapshot.id, move |names| Edit::SetPredecessors { task, names })}
        />
    }
}

fn modified_due(lecture: &Lecture, task: usize) -> Option<String> {
    Some(number(lecture.scene.known.due.as_ref()?[task]))
}

fn slot(Lecture { story, scene }: &Lecture, task: usize) -> Option<String> {
    scene.is_placed(story, task).then(|| number(story.solution().completion(task)))
}
