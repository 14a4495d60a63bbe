//! Handles clicking and pointing at a task or a term, anywhere on the page. The graph handles its own pointers.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::state::{Action, Select};
use crate::ui::browser::dom::{closest, is_within, task_of};
use crate::ui::picture::upright;
use crate::ui::store::Dispatch;

pub fn on_click(dispatch: &Dispatch) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |event: MouseEvent| {
        release_button(&event);
        if let Some(action) = selection_action(&event) {
            return dispatch.send(action);
        }
        let term = term_under(&event);
        let is_in_definition = is_within(&event, "[data-view=definition]");
        if term.as_deref() != dispatch.latest().terms.opened() && (term.is_some() || !is_in_definition) {
            dispatch.send(Action::OpenTerm(term));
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
        // Lighting up a figure's own symbol would redraw the figure under the pointer.
        let is_hovering = event.pointer_type() != "touch" && !is_within(&event, "svg");
        let term = term_under(&event).filter(|_| is_hovering);
        if term.as_deref() != dispatch.latest().terms.pointed() {
            dispatch.send(Action::PointAt(term));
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

fn selection_action(event: &MouseEvent) -> Option<Action> {
    if is_within(event, "button, summary, label, input, [data-view=graph]") {
        return None;
    }
    let task = task_under(event)?;
    Some(if event.shift_key() { Select::Toggle(task) } else { Select::task(task) }.into())
}

/// Returns the phrase or the symbol at the event's target. A phrase wins over the symbols inside it.
pub fn term_under(event: &Event) -> Option<String> {
    if is_within(event, "button, summary, label, input, dialog") {
        return None;
    }
    match closest(event, ".phrase").or_else(|| closest(event, "[data-term]")) {
        Some(element) => element.get_attribute("data-term"),
        None => symbol_in_label(&closest(event, "svg text")?.text_content()?),
    }
}

/// Returns the first symbol of a figure's label, with its index. For example, "𝑀2" gives `M_2`.
fn symbol_in_label(label: &str) -> Option<String> {
    let mut characters = label.chars().skip_while(|&ch| upright(ch).is_none());
    let letter = upright(characters.next()?)?;
    let index: String = characters.map_while(|ch| upright(ch).or(ch.is_ascii_digit().then_some(ch))).collect();
    Some(if index.is_empty() { letter.to_string() } else { format!("{letter}_{index}") })
}

fn task_under(event: &Event) -> Option<usize> {
    task_of(&closest(event, "[data-index]")?)
}
