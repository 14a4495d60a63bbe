//! The keys of a slide show, as reveal.js and PowerPoint have them.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::channel::open_speakers_window;
use crate::formats::link::Mode;
use crate::state::{Action, Control, Dialog};
use crate::ui::browser::dom::{is_typing, is_within, letter, listen_actively};
use crate::ui::screen::full_screen;
use crate::ui::store::Dispatch;

/// Listens on the document, so that these keys come before the page's own, which are heard on the window.
#[hook]
pub fn use_presenter_keys(mode: Mode, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with(mode == Mode::Present, move |&is_presenting| {
        let on_key = move |event: &Event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| handle(key, &dispatch)) {
                event.prevent_default();
            }
        };
        let listener = is_presenting.then(|| listen_actively(&document(), "keydown", Box::new(on_key)));
        move || drop(listener)
    });
}

/// Returns whether the key has been handled.
fn handle(event: &KeyboardEvent, dispatch: &Dispatch) -> bool {
    let state = dispatch.latest();
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return false;
    }
    // A clicker's start button sends F5, which would reload the page and leave the full screen.
    if event.key() == "F5" {
        full_screen::enter();
        return true;
    }
    if state.dialog == Some(Dialog::Overview) && letter(event) == Some('o') {
        dispatch.send(Action::CloseDialog);
        return true;
    }
    if !state.shows_slide() || state.dialog.is_some() || is_typing(event) {
        return false;
    }
    let is_on_control = is_within(event, "button, a, summary, .phrase");
    let action = match (letter(event), event.key().as_str()) {
        (Some('s'), _) => {
            open_speakers_window(dispatch);
            return true;
        }
        (Some('b' | '.'), _) => Action::SetBlank(!state.screen.is_blank()),
        (_, "Escape") if state.screen.is_blank() => Action::SetBlank(false),
        (Some('o'), _) => Action::ShowDialog(Dialog::Overview),
        (Some('e'), _) => Action::SetEditingSlide(true),
        (_, " " | "Enter") if !is_on_control => Control::Forward.into(),
        (_, "ArrowDown") => Control::Forward.into(),
        (_, "ArrowUp" | "Backspace") => Control::Back.into(),
        _ => return false,
    };
    dispatch.send(action);
    true
}
