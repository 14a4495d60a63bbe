//! The same tasks as rows, in the order that breaks ties. Only the rows in view exist.

use yew::prelude::*;

use super::inspector::{date_field, name_field};
use crate::draw::Region;
use crate::figure::layout;
use crate::state::{Action, Date, Edit, Select};
use crate::story::Mark;
use crate::text::{msg, number, plain};
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, Icon, TextField, reveal, use_measure};

const ROW_HEIGHT: f64 = 36.0;

fn row(store: &Store, task: usize) -> Html {
    let instance = &store.document().instance;
    let (id, count) = (&instance.tasks()[task].id, instance.tasks().len());
    let label = |key: &str| plain!(key, task = id);
    let button = |key: &str, icon: Icon, edit: Edit| {
        Button::labelled(msg!(key, task = id), store.does(edit)).only(icon).class("quiet")
    };
    let before: Vec<&str> =
        instance.graph().predecessors(task).iter().map(|&other| instance.tasks()[other].id.as_str()).collect();
    let lecture = store.current();
    let due = lecture.and_then(|lecture| lecture.scene.known.due.as_ref()).map(|due| number(due[task]));
    let placed = lecture.filter(|lecture| lecture.scene.is_placed(&lecture.story, task));
    let is_marked = lecture.is_some_and(|lecture| lecture.scene.marks.tasks[task] != Mark::None);
    let is_selected = store.attention().is_selected(task);
    let onfocusin = store.on(move |_| Action::Select(Select::Tasks(vec![task])));
    html! {
        <tr key={id.clone()} data-index={task.to_string()} data-row={id.clone()} aria-rowindex={(task + 2).to_string()} {onfocusin}
            class={classes!(is_selected.then_some("selected"), is_marked.then_some("marked"), store.cycle.contains(&task).then_some("in-cycle"))}>
            <td class="order">
                { button("table.up", Icon::Up, Edit::Reorder { task, to: task.saturating_sub(1) }).disabled(task == 0) }
                { button("table.down", Icon::Down, Edit::Reorder { task, to: task + 1 }).disabled(task + 1 == count) }
            </td>
            <td>{ name_field(store, task, label("table.name-of"), false) }</td>
            <td>{ date_field(store, &[task], Date::Release, label("table.release-of"), false, false) }</td>
            <td>{ date_field(store, &[task], Date::Due, label("table.due-of"), false, false) }</td>
            <td class="wide">
                <TextField label={label("table.predecessors-of")} value={before.join(", ")} on_commit={store.on(move |names| Edit::SetPredecessors(task, names))} />
            </td>
            <td class="figure">{ due }</td>
            <td class="figure">{ placed.map(|lecture| number(lecture.story.solution().completion(task))) }</td>
            <td>{ button("table.delete", Icon::Trash, Edit::DeleteTasks(vec![task])) }</td>
        </tr>
    }
}

#[function_component]
pub fn Table(Props { store }: &Props) -> Html {
    let node = use_node_ref();
    let measure = use_measure(&node);
    let count = store.document().positions.len();
    let scroller = node.clone();
    use_effect_with(store.selection.single(), move |task| {
        if let Some(task) = task {
            reveal(&scroller, Region::new(0.0, ROW_HEIGHT * *task as f64, 0.0, 2.0 * ROW_HEIGHT), measure.zoom);
        }
    });
    // Small tables are whole, so that searching the page and screen readers find every row.
    let rows = if count <= 100 { 0..count } else { measure.rows(count, ROW_HEIGHT) };
    let spacer = |rows: usize| html! { <tbody aria-hidden="true"><tr style={format!("height:{}px", (rows as f64 * ROW_HEIGHT * measure.zoom) as u32)} /></tbody> };
    let columns = ["order", "name", "release", "due", "predecessors", "modified", "slot"];
    let document = store.document().clone();
    let add =
        store.on(move |_| Edit::AddTask(layout::free_spot(&document, document.position(count.saturating_sub(1)))));
    html! {
        <div class="table" data-view="table">
            <div class="scroller" ref={node}>
                <table aria-rowcount={(count + 1).to_string()} aria-label={plain!("table.name")}>
                    <thead><tr>
                        { for columns.map(|column| html! { <th scope="col">{ say!(&format!("table.column.{column}")) }</th> }) }
                        <th scope="col"><span class="spoken">{ plain!("editor.delete") }</span></th>
                    </tr></thead>
                    { spacer(rows.start) }
                    <tbody>{ for rows.clone().map(|task| row(store, task)) }</tbody>
                    { spacer(count - rows.end) }
                </table>
            </div>
            <div class="row">{ Button::new("table.add", add).icon(Icon::Plus) }</div>
        </div>
    }
}
