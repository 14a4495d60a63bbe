//! On a small screen, the top bar's buttons collapse into a menu. The menu's only state is its button's `aria-expanded`
//! attribute, which the style sheet reads.

use web_sys::Element;
use yew::prelude::*;

use crate::text::plain;
use crate::ui::browser::dom::{find, focus, is_within};
use crate::ui::widgets::Icon;

pub fn fold_button() -> Html {
    let onclick = |_| set_unfolded(unfolded_button().is_none());
    html! {
        <button
            type="button"
            class="button square fold"
            aria-expanded="false"
            aria-label={plain!("header.fold")}
            {onclick}
        >
            { Icon::Menu.view() }
        </button>
    }
}

pub fn fold_after_choice(event: MouseEvent) {
    if is_within(&event, "button:not(.fold)") {
        fold();
    }
}

pub fn fold_on_escape(event: KeyboardEvent) {
    if event.key() == "Escape" && unfolded_button().is_some() {
        event.prevent_default();
        fold();
    }
}

/// Returns the element to focus for `control`. A control in the collapsed menu cannot take the focus, so the menu's
/// button does.
pub fn in_place_of_folded(control: Element) -> Element {
    match find(".header .fold") {
        Some(button) if control.client_width() == 0 && matches!(control.closest(".header"), Ok(Some(_))) => button,
        _ => control,
    }
}

fn fold() {
    let Some(button) = unfolded_button() else { return };
    let has_focus_inside = find(".header :focus").is_some();
    set_unfolded(false);
    // If the chosen item opens a dialog, the dialog later returns the focus to this button.
    if has_focus_inside {
        focus(&button);
    }
}

fn unfolded_button() -> Option<Element> {
    find(".header .fold[aria-expanded=true]")
}

fn set_unfolded(is_unfolded: bool) {
    if let Some(button) = find(".header .fold") {
        let _ = button.set_attribute("aria-expanded", if is_unfolded { "true" } else { "false" });
    }
}
