//! Clicking or pointing at a task or a formula, wherever it stands. The graph handles its own pointers.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::state::{Action, Dialog, Select};
use crate::ui::browser::dom::{closest, is_within, task_of};
use crate::ui::store::Dispatch;

pub fn on_click(dispatch: &Dispatch) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |event: MouseEvent| {
        release_button(&event);
        if let Some(action) = click_action(&event) {
            dispatch.send(action);
        }
    })
}

pub fn on_hover(dispatch: &Dispatch) -> Callback<PointerEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |event: PointerEvent| {
        let task = if event.pointer_type() == "touch" { None } else { task_under(&event) };
        if task != dispatch.latest().hovered && !is_within(&event, "[data-view=graph]") {
            dispatch.send(Action::Hover(task));
        }
    })
}

/// Removes the focus from a clicked button, so that Space starts playback instead of pressing the button again.
fn release_button(event: &MouseEvent) {
    let is_from_keyboard = event.detail() <= 0;
    // Tidy's menu needs the focus to hear Escape.
    if is_from_keyboard || is_within(event, "dialog, .tidy :is([aria-expanded], .switch)") {
        return;
    }
    if let Some(button) = closest(event, "button, summary") {
        let _ = button.unchecked_ref::<HtmlElement>().blur();
    }
}

fn click_action(event: &MouseEvent) -> Option<Action> {
    if is_within(event, "button, summary, label, input, [data-view=graph]") {
        return None;
    }
    if let Some(task) = task_under(event) {
        let select = if event.shift_key() { Select::Toggle(task) } else { Select::task(task) };
        return Some(select.into());
    }
    let letters = closest(event, "[data-symbols]")?.get_attribute("data-symbols")?;
    Some(Action::ShowDialog(Dialog::Symbols(letters)))
}

fn task_under(event: &Event) -> Option<usize> {
    task_of(&closest(event, "[data-index]")?)
}
