//! The small form that opens on a task of the graph.

use yew::prelude::*;

use super::controller::Controller;
use super::fields::task_fields;
use super::props::DocumentProps;
use crate::draw::svg::decimal;
use crate::draw::{Size, Vec2};
use crate::state::camera::Camera;
use crate::state::sketchpad::{InPlaceEdit, Sketchpad};
use crate::text::plain;
use crate::ui::dom::{PIXELS_PER_REM, is_typing};

/// As the style sheet makes it.
const FORM: Size = Size { width: 216.0, height: 124.0 };
/// From the task's centre to the form's nearer edge.
const GAP_BELOW_TASK: f64 = 28.0;
const GAP_ABOVE_TASK: f64 = 32.0;
const SIDE_MARGIN: f64 = 4.0;

pub fn in_place_form(edited: &DocumentProps, controller: &Controller, pad: &Sketchpad, camera: Camera) -> Option<Html> {
    let InPlaceEdit { task, focus } = pad.in_place()?;
    if edited.selection.single() != Some(task) {
        return None;
    }
    let centre = camera.to_view(edited.graph_context().geometry().centre(task));
    Some(html! {
        <div
            class="in-place"
            key={task}
            style={placement(centre, camera.size)}
            onkeydown={controller.callback(close_on_key)}
            role="group"
            aria-label={plain!("editor.in-place")}
        >
            { task_fields(edited, &[task], Some(focus)) }
        </div>
    })
}

/// Under the task if there is room, and otherwise over it.
fn placement(task: Vec2, view: Size) -> String {
    let below = task.y + GAP_BELOW_TASK;
    let top = if below + FORM.height > view.height { task.y - GAP_ABOVE_TASK - FORM.height } else { below };
    let left = (task.x - FORM.width / 2.0).min(view.width - FORM.width - SIDE_MARGIN).max(SIDE_MARGIN);
    format!("left:{}rem;top:{}rem", decimal(left / PIXELS_PER_REM), decimal(top.max(0.0) / PIXELS_PER_REM))
}

fn close_on_key(controller: &Controller, event: KeyboardEvent) {
    if matches!(event.key().as_str(), "Enter" | "Escape") && is_typing(&event) {
        event.prevent_default();
        controller.focus();
        controller.adjust(&|pad, _| pad.set_in_place(None));
    }
}
