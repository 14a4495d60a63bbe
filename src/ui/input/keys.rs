//! The keys that work anywhere on the page. Each also has a button.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::pointing::term_under;
use crate::formats::link::Mode;
use crate::model::Position;
use crate::state::{Action, Control, Dialog, Select, State};
use crate::ui::browser::dom::{is_typing, is_within, letter, listen_actively};
use crate::ui::screen::enlarge;
use crate::ui::store::Dispatch;

/// The `keyCode` of a key that an input method has taken.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

#[hook]
pub fn use_keys(dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with((), move |()| {
        let on_key = move |event: &Event| {
            if let Some(event) = event.dyn_ref::<KeyboardEvent>()
                && let Some(action) = key_action(event, &dispatch.latest())
            {
                event.prevent_default();
                if event.repeat() {
                    dispatch.send_and_render_in_next_frame(action);
                } else {
                    dispatch.send(action);
                }
            }
        };
        let first_of_all = EventListenerOptions::run_in_capture_phase();
        let listeners = [
            EventListener::new_with_options(&window(), "keydown", first_of_all, hide_if_composing),
            listen_actively(&window(), "keydown", Box::new(on_key)),
        ];
        move || drop(listeners)
    });
}

/// Hides a key press from the page while an input method, such as for Japanese, is composing text. Safari ends the
/// composition before it sends the key, so the key code is checked too.
fn hide_if_composing(event: &Event) {
    if let Some(key) = event.dyn_ref::<KeyboardEvent>()
        && (key.is_composing() || (key.key_code() == TAKEN_BY_INPUT_METHOD && is_typing(event)))
    {
        event.stop_immediate_propagation();
    }
}

fn key_action(event: &KeyboardEvent, state: &State) -> Option<Action> {
    if event.default_prevented() {
        return None;
    }
    // In an article the keys scroll.
    if state.dialog.is_some() || state.article().is_some() {
        return None;
    }
    let has_command_key = event.ctrl_key() || event.meta_key();
    match event.key().as_str() {
        // A clicker must work even while a field has the focus.
        "PageDown" if !has_command_key => Some(Control::Forward.into()),
        "PageUp" if !has_command_key => Some(Control::Back.into()),
        _ if is_typing(event) => None,
        "Enter" | " " if is_within(event, ".phrase") => Some(Action::OpenTerm(term_under(event))),
        // Some keyboards need Alt to type a question mark.
        "?" => Some(Action::ShowDialog(Dialog::Keys)),
        _ if event.alt_key() => None,
        _ if has_command_key => command_action(event, state),
        "Delete" | "Backspace" if state.mode != Mode::Embed && !state.shows_slide() => Some(Action::DeleteSelection),
        "Escape" => Some(escape_action(state)),
        _ if letter(event) == Some('e') && !is_within(event, "select") => Some(enlarge::toggle(state)),
        _ => timeline_control(event).map(Action::Control),
    }
}

fn command_action(event: &KeyboardEvent, state: &State) -> Option<Action> {
    match letter(event)? {
        'z' if !event.shift_key() => Some(Action::Undo),
        'z' | 'y' => Some(Action::Redo),
        'a' if !event.shift_key() => Some(Select::Tasks((0..state.task_count()).collect()).into()),
        'd' if !event.shift_key() && !state.selection.tasks().is_empty() => Some(Action::DuplicateSelection),
        _ => None,
    }
}

fn escape_action(state: &State) -> Action {
    if state.terms.opened().is_some() {
        Action::OpenTerm(None)
    } else if !state.notices.is_empty() {
        Action::DismissNotices
    } else if state.enlarged_pane().is_some() && state.selection.is_empty() {
        Action::Enlarge(None)
    } else if state.mode == Mode::Present && state.selection.is_empty() && !state.shows_slide() {
        Action::SetEditingSlide(false)
    } else if state.mode == Mode::Present && state.selection.is_empty() {
        Action::SetMode(Mode::Normal)
    } else {
        Select::NOTHING.into()
    }
}

/// Returns the timeline control for a key, unless the focused element uses that key itself.
fn timeline_control(event: &KeyboardEvent) -> Option<Control> {
    match event.key().as_str() {
        " " if !is_within(event, "button, a, select, summary, input") => Some(Control::PlayOrPause),
        _ if is_within(event, "select, [type=range], [data-scrolls]") => None,
        "ArrowRight" => Some(Control::Forward),
        "ArrowLeft" => Some(Control::Back),
        "Home" => Some(Control::GoTo(Position::start())),
        "End" => Some(Control::GoTo(Position::End)),
        _ => None,
    }
}
