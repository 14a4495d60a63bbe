//! The buttons above the graph.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controller::Controller;
use super::props::DocumentProps;
use super::tidy;
use crate::figure::graph::CLOSE_UP;
use crate::state::camera::Camera;
use crate::state::sketchpad::{GraphContext, PointerMode, Sketchpad};
use crate::state::{Action, Select};
use crate::text::{Message, msg, plain};
use crate::ui::widgets::{Button, Icon, memo};

const ZOOM_FACTOR: f64 = 1.4;
const MAX_TASKS_WITHOUT_FIND: usize = 30;
/// The minimum scale after Find. It is well above the scale at which dates are drawn.
const MIN_SCALE_AFTER_FIND: f64 = 1.5 * CLOSE_UP;

pub fn toolbar(edited: &DocumentProps, controller: &Controller, pad: &Sketchpad) -> Html {
    html! {
        <div class="tools">
            { memo((controller.clone(), pad.mode()), |(controller, mode)| mode_buttons(controller, *mode)) }
            <span class="gap" />
            if edited.instance().tasks().len() > MAX_TASKS_WITHOUT_FIND {
                { memo(controller.clone(), find_field) }
            }
            { tidy::buttons(edited, controller, pad) }
            { memo(controller.clone(), zoom_buttons) }
        </div>
    }
}

fn mode_buttons(controller: &Controller, current: PointerMode) -> Html {
    let button = |label: Message, mode: PointerMode| {
        let onclick = controller.callback(move |controller, _| {
            // A second press returns to the default mode.
            controller.adjust(&|pad, _| pad.set_mode(if pad.mode() == mode { PointerMode::Move } else { mode }));
        });
        Button::new(label, onclick).pressed(mode == current)
    };
    let add_task = button(msg!("pointer-mode.task"), PointerMode::AddTask).hint(msg!("pointer-mode.task.hint"));
    let add_arc = button(msg!("pointer-mode.arc"), PointerMode::AddArc).hint(msg!("pointer-mode.arc.hint"));
    html! {
        <span class="group" role="group" aria-label={plain!("pointer-mode.all")}>
            { button(msg!("pointer-mode.move"), PointerMode::Move).icon_only(Icon::Pointer) }
            { add_task.icon(Icon::Task) }
            { add_arc.icon(Icon::Arc) }
            { button(msg!("pointer-mode.several"), PointerMode::SelectSeveral).icon_only(Icon::Several) }
        </span>
    }
}

fn find_field(controller: &Controller) -> Html {
    let onchange = controller.callback(|controller, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        go_to_task(controller, input.value());
        input.set_value("");
    });
    html! {
        <label class="find">
            { Icon::Search.view() }
            <input
                type="text"
                class="field"
                aria-label={plain!("editor.find")}
                autocomplete="off"
                spellcheck="false"
                placeholder={plain!("editor.find-short")}
                {onchange}
            />
        </label>
    }
}

fn zoom_buttons(controller: &Controller) -> Html {
    let on_zoom = |factor: f64| {
        controller.callback(move |controller, _| {
            controller.adjust(&|pad, camera| pad.set_camera(camera.zoomed_on_middle(factor)));
        })
    };
    let on_fit = controller.callback(|controller, _| controller.adjust(&|pad, _| pad.fit_camera()));
    html! {
        <span class="group">
            { Button::new(msg!("editor.zoom-out"), on_zoom(1.0 / ZOOM_FACTOR)).icon_only(Icon::Minus) }
            { Button::new(msg!("editor.fit"), on_fit).icon_only(Icon::Fit) }
            { Button::new(msg!("editor.zoom-in"), on_zoom(ZOOM_FACTOR)).icon_only(Icon::Plus) }
        </span>
    }
}

/// Selects the task with this name and zooms in on it.
fn go_to_task(controller: &Controller, name: String) {
    if name.trim().is_empty() {
        return;
    }
    controller.change(&|pad, context, camera| {
        let Some(task) = find_task(context, name.trim()) else {
            return Some(Action::ShowError(msg!("error.no-such-task", id = &name)));
        };
        let centre = context.geometry().centre(task);
        pad.set_camera(Camera { centre, scale: camera.scale.max(MIN_SCALE_AFTER_FIND), ..camera });
        Some(Select::task(task).into())
    });
}

/// Returns the task with this name. Failing that, returns the next task after the selection whose name contains the
/// text.
fn find_task(context: GraphContext, name: &str) -> Option<usize> {
    let instance = &context.document.instance;
    if let Some(task) = instance.find(name) {
        return Some(task);
    }
    let tasks = instance.tasks();
    let part = name.to_lowercase();
    let start = context.selection.single().map_or(0, |task| task + 1);
    (start..tasks.len()).chain(0..start).find(|&task| tasks[task].id.to_lowercase().contains(&part))
}
