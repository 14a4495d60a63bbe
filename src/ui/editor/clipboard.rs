//! Copying, cutting and pasting tasks. Text in a field or selected on the page is left to the browser.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::formats::link::Mode;
use crate::state::{Action, CopiedTasks, Edit};
use crate::ui::browser::dom::is_typing;
use crate::ui::store::Dispatch;

pub fn on_copy(event: &Event, dispatch: &Dispatch) {
    let state = dispatch.latest();
    if state.dialog.is_some() || state.selection.tasks().is_empty() || is_typing(event) || means_selected_text() {
        return;
    }
    let Some(transfer) = event.unchecked_ref::<ClipboardEvent>().clipboard_data() else { return };
    let Some(text) = copy(dispatch) else { return };
    let is_written = transfer.set_data("text/plain", &text).is_ok();
    event.prevent_default();
    if is_written && event.type_() == "cut" && state.mode != Mode::Embed {
        dispatch.send(Action::DeleteSelection);
    }
}

/// Returns whether Copy should copy selected text. A click in the graph does not clear a text selection, so tasks take
/// priority while the graph has the focus.
fn means_selected_text() -> bool {
    let focused = document().active_element();
    if focused.is_some_and(|element| element.matches("[data-view=graph]") == Ok(true)) {
        return false;
    }
    matches!(window().get_selection(), Ok(Some(selection)) if !selection.is_collapsed())
}

/// Returns the Copy button's handler. It copies within the page, and to the system's clipboard if the browser allows
/// that.
pub fn on_copy_button(dispatch: &Dispatch) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        let clipboard = window().navigator().clipboard();
        if let Some(text) = copy(&dispatch)
            && !clipboard.is_undefined()
        {
            let writing = JsFuture::from(clipboard.write_text(&text));
            spawn_local(async { drop(writing.await) });
        }
    })
}

fn copy(dispatch: &Dispatch) -> Option<String> {
    dispatch.send(Action::CopySelection);
    dispatch.latest().copied.as_ref().map(CopiedTasks::to_text)
}

/// Returns the action for pasting this text, or `None` if the text does not contain copied tasks.
pub fn paste_action(text: &str) -> Option<Action> {
    match CopiedTasks::from_text(text) {
        Ok(copied) => Some(Edit::AddCopies(copied?).into()),
        Err(error) => Some(Action::ShowError(error.0)),
    }
}
