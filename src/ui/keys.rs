//! The keys that work anywhere on the page. Each also has a button.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::store::Store;
use crate::formats::link::Mode;
use crate::state::{Action, Control, Dialog, Position, Select, State};

pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn is_typing(event: &Event) -> bool {
    closest(event, "textarea, input:not([type=checkbox], [type=range], [type=file])").is_some()
}

/// The Latin letter that a key types, or for other alphabets the one that stands in its place.
pub fn letter(event: &KeyboardEvent) -> Option<char> {
    let single = |text: &str| text.parse::<char>().ok();
    match single(&event.key())? {
        typed if typed.is_ascii() => Some(typed.to_ascii_lowercase()),
        _ => single(event.code().strip_prefix("Key")?).map(|placed| placed.to_ascii_lowercase()),
    }
}

fn command(event: &KeyboardEvent, state: &State) -> Option<Action> {
    match (letter(event)?, event.shift_key()) {
        ('z', false) => Some(Action::Undo),
        ('z', true) | ('y', _) => Some(Action::Redo),
        ('a', false) => Some(Action::Select(Select::Tasks((0..state.document().positions.len()).collect()))),
        _ => None,
    }
}

fn action(event: &KeyboardEvent, state: &State) -> Option<Action> {
    let has_command_key = event.ctrl_key() || event.meta_key();
    let uses_arrows = closest(event, "select, [type=range], [data-scrolls]").is_some();
    let key = event.key();
    Some(match key.as_str() {
        _ if state.dialog.is_some() || event.default_prevented() => return None,
        // A clicker must work even while a field has the focus.
        "PageDown" if !has_command_key => Control::Forward.into(),
        "PageUp" if !has_command_key => Control::Back.into(),
        _ if is_typing(event) => return None,
        "?" => Action::Show(Some(Dialog::Keys)),
        _ if event.alt_key() => return None,
        _ if has_command_key => return command(event, state),
        " " if closest(event, "button, a, select, summary, input").is_none() => Control::Toggle.into(),
        "ArrowRight" if !uses_arrows => Control::Forward.into(),
        "ArrowLeft" if !uses_arrows => Control::Back.into(),
        "Home" if !uses_arrows => Control::GoTo(Position::Step(0)).into(),
        "End" if !uses_arrows => Control::GoTo(Position::End).into(),
        "Delete" | "Backspace" if state.mode != Mode::Embed => Action::DeleteSelection,
        "Escape" if state.error.is_some() || !state.notes.is_empty() => Action::Dismiss,
        "Escape" if state.mode == Mode::Present && state.selection == Default::default() => {
            Action::SetMode(Mode::Normal)
        }
        "Escape" => Action::Select(Select::Tasks(Vec::new())),
        _ => return None,
    })
}

#[hook]
pub fn use_keys(store: &Store) {
    let store = store.clone();
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
            let store = store.latest();
            if let Some(action) = event.dyn_ref().and_then(|event| action(event, &store)) {
                event.prevent_default();
                store.send(action);
            }
        });
        move || drop(listener)
    });
}
