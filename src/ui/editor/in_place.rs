//! The fields that open on a task of the graph. They lie over its name and its dates, and hide nothing else.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::controller::Controller;
use super::fields::{DateField, name_field};
use super::props::DocumentProps;
use crate::draw::svg::decimal;
use crate::draw::{Size, Vec2};
use crate::state::camera::Camera;
use crate::state::sketchpad::{Field, InPlaceEdit, Sketchpad};
use crate::state::{Action, DateKind};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::{PIXELS_PER_REM, is_within, letter};
use crate::ui::widgets::labelled;

/// The size that the style sheet gives the form when the dates are short.
const FORM: Size = Size { width: 124.0, height: 70.0 };
/// The distance from the form's top to the middle of the name.
const NAME_DROP: f64 = 14.0;

pub fn in_place_form(edited: &DocumentProps, controller: &Controller, pad: &Sketchpad, camera: Camera) -> Option<Html> {
    let InPlaceEdit { task, focus } = pad.in_place()?;
    if edited.selection.single() != Some(task) {
        return None;
    }
    let centre = camera.to_view(edited.graph_context().geometry().centre(task));
    let date_field = |date: DateKind, label: Message, field: Field| {
        DateField { tasks: &[task], date, label, has_buttons: false, autofocus: focus == field }.view(edited)
    };
    let release = date_field(DateKind::Release, msg!("editor.release"), Field::Release);
    let due = date_field(DateKind::Due, msg!("editor.due"), Field::Due);
    let name = edited.instance().tasks()[task].id.clone();
    Some(html! {
        <div
            class="in-place"
            key={format!("{} {task}", edited.snapshot.id.key())}
            style={placement(centre, camera.size)}
            onkeydown={controller.callback(move |controller, event| on_key(controller, &event, &name))}
            onfocusout={controller.callback(close_on_leaving)}
            role="group"
            aria-label={plain!("editor.in-place")}
        >
            { name_field(edited, task, msg!("editor.task-name"), focus == Field::Name) }
            <div class="dates">
                { labelled(&msg!("table.column.release"), release) }
                { labelled(&msg!("table.column.due"), due) }
            </div>
        </div>
    })
}

/// Returns the CSS position of the middle of the form's top edge, moved if necessary to keep the form in view.
fn placement(task: Vec2, view: Size) -> String {
    let middle = task.x.min(view.width - FORM.width / 2.0).max(FORM.width / 2.0);
    let top = (task.y - NAME_DROP).min(view.height - FORM.height).max(0.0);
    format!("left:{}rem;top:{}rem", decimal(middle / PIXELS_PER_REM), decimal(top / PIXELS_PER_REM))
}

fn on_key(controller: &Controller, event: &KeyboardEvent, name: &str) {
    let is_last_field = is_within(event, ".dates > :last-child");
    let is_done = match event.key().as_str() {
        "Enter" | "Escape" => true,
        "Tab" => is_last_field && !event.shift_key(),
        _ => false,
    };
    let command = command(event, name);
    if is_done || command.is_some() {
        event.prevent_default();
        controller.focus();
        controller.change(&|pad, _, _| {
            pad.set_in_place(None);
            command.clone()
        });
    }
}

/// Returns the action for the undo or duplicate shortcut. The form opens by itself on a new task, so it must let these
/// shortcuts through.
fn command(event: &KeyboardEvent, name: &str) -> Option<Action> {
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || event.shift_key() {
        return None;
    }
    let field: HtmlInputElement = event.target_unchecked_into();
    let has_typing_to_undo = is_within(event, ".task-name") && field.value() != name;
    match letter(event)? {
        'z' if !has_typing_to_undo => Some(Action::Undo),
        'd' => Some(Action::DuplicateSelection),
        _ => None,
    }
}

/// Closes the form when the focus moves elsewhere on the page. The form stays open if another window takes the focus.
fn close_on_leaving(controller: &Controller, event: FocusEvent) {
    if let Some(next) = event.related_target()
        && let Some(next) = next.dyn_ref::<Element>()
        && next.closest(".in-place") == Ok(None)
    {
        controller.adjust(&|pad, _| pad.set_in_place(None));
    }
}
