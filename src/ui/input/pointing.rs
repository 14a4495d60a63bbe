//! Handles clicking and pointing at a task or a term, anywhere on the page. The graph handles its own pointers.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::state::{Action, Select};
use crate::text::SYMBOLS;
use crate::ui::browser::dom::{closest, is_within, task_of};
use crate::ui::picture::upright;
use crate::ui::store::Dispatch;

pub fn on_click(dispatch: &Dispatch) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |event: MouseEvent| {
        release_button(&event);
        if is_for_another_state(&event, &dispatch) {
            return;
        }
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
        if is_for_another_state(&event, &dispatch) {
            return;
        }
        let task = if event.pointer_type() == "touch" { None } else { task_under(&event) };
        if task != dispatch.latest().hovered && !is_within(&event, ".canvas") {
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

/// A page of an article has a state of its own. A dialog's symbols are not about the page behind it.
fn is_for_another_state(event: &Event, dispatch: &Dispatch) -> bool {
    dispatch.is_for_page() && is_within(event, ".article-page, dialog .formula, dialog .phrase, dialog svg")
}

/// Removes the focus from a clicked button, so that Space starts playback instead of pressing the button again.
fn release_button(event: &MouseEvent) {
    let is_from_keyboard = event.detail() <= 0;
    // Tidy's menu needs the focus to hear Escape.
    if is_from_keyboard || is_within(event, "dialog, .article-page, .tidy :is([aria-expanded], .switch)") {
        return;
    }
    if let Some(button) = closest(event, "button, summary") {
        let _ = button.unchecked_ref::<HtmlElement>().blur();
    }
}

fn selection_action(event: &MouseEvent) -> Option<Action> {
    if is_within(event, "button, summary, label, input, select, .canvas") {
        return None;
    }
    let task = task_under(event)?;
    Some(if event.shift_key() { Select::Toggle(task) } else { Select::task(task) }.into())
}

/// Returns the phrase or the symbol at the event's target. A phrase wins over the symbols inside it.
pub fn term_under(event: &Event) -> Option<String> {
    if is_within(event, "button, summary, label, input, select") {
        return None;
    }
    match closest(event, ".phrase").or_else(|| closest(event, "[data-term]")) {
        Some(element) => element.get_attribute("data-term"),
        None => symbol_in_lesson(event).or_else(|| symbol_in_label(&closest(event, "svg text")?.text_content()?)),
    }
}

/// Returns the symbol at the event's target in a lesson's formula, with its index.
fn symbol_in_lesson(event: &Event) -> Option<String> {
    let indexed = closest(event, ".prose :is(msub, msup, msubsup)");
    let symbol = match &indexed {
        Some(indexed) => indexed.first_element_child()?,
        None => closest(event, ".prose mi")?,
    };
    let letter: char = symbol.text_content()?.parse().ok()?;
    let index = indexed.and(symbol.next_element_sibling()).and_then(|index| index.text_content());
    let index = index.map(|index| format!("_{}", index.trim_matches(|ch: char| !ch.is_alphanumeric())));
    SYMBOLS.contains(letter).then(|| format!("{letter}{}", index.unwrap_or_default()))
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
