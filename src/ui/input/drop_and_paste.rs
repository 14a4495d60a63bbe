//! Handles files and text that are dropped or pasted on the page.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent};
use yew::prelude::*;

use crate::state::Dialog;
use crate::ui::browser::dom::{is_typing, is_within, listen_actively};
use crate::ui::editor::clipboard;
use crate::ui::files::{open_first, open_text};
use crate::ui::homework::{class_list, receipts};
use crate::ui::store::Dispatch;

/// Opens whatever is dropped on the page, or pasted outside a field. Copied tasks are added instead.
#[hook]
pub fn use_drop_and_paste(dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with((), move |()| {
        let listen = |name: &'static str, handle: fn(&Event, &Dispatch)| {
            let dispatch = dispatch.clone();
            listen_actively(&window(), name, Box::new(move |event| handle(event, &dispatch)))
        };
        let listeners = [
            listen("dragover", on_drag_over),
            listen("drop", on_drop),
            listen("paste", on_paste),
            listen("copy", clipboard::on_copy),
            listen("cut", clipboard::on_copy),
        ];
        move || drop(listeners)
    });
}

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    let transfer = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    transfer.types().includes(&"Files".into(), 0).then_some(transfer)
}

fn on_drag_over(event: &Event, _: &Dispatch) {
    // This is how a page says that it accepts the drop.
    if dragged_files(event).is_some() {
        event.prevent_default();
    }
}

fn on_drop(event: &Event, dispatch: &Dispatch) {
    if let Some(transfer) = dragged_files(event) {
        event.prevent_default();
        take_files(&transfer, dispatch);
    }
}

fn is_marking(dispatch: &Dispatch) -> bool {
    dispatch.latest().dialog == Some(Dialog::Marking)
}

fn take_files(transfer: &DataTransfer, dispatch: &Dispatch) {
    let is_json = transfer.files().and_then(|files| files.get(0)).is_some_and(|file| file.name().ends_with(".json"));
    match dispatch.latest().dialog {
        Some(Dialog::Marking) => receipts::add_dropped(transfer, dispatch),
        Some(Dialog::SetExercise) if !is_json => class_list::open_first(transfer.files(), dispatch),
        _ => open_first(transfer.files(), dispatch),
    }
}

fn on_paste(event: &Event, dispatch: &Dispatch) {
    let Some(transfer) = event.unchecked_ref::<ClipboardEvent>().clipboard_data() else { return };
    let text = transfer.get_data("text/plain").unwrap_or_default();
    // A field of the editor holds one cell, so several cells are a table to import wherever they are pasted.
    let is_table_for_editor = is_within(event, ".editor") && text.trim().contains(['\n', '\t']);
    if is_typing(event) && !is_table_for_editor {
        return;
    }
    event.prevent_default();
    // While a dialog is open, added tasks would be hidden, so copied tasks are opened as a file instead.
    if dispatch.latest().dialog.is_none()
        && let Some(action) = clipboard::paste_action(&text)
    {
        return dispatch.send(action);
    }
    let has_files = transfer.files().is_some_and(|files| files.length() > 0);
    // A spreadsheet offers its cells both as text and as a picture of them.
    let is_cells = text.contains(['\n', '\t']);
    if text.trim().is_empty() || (has_files && !is_cells) {
        take_files(&transfer, dispatch);
    } else if is_marking(dispatch) {
        receipts::paste(&text, dispatch);
    } else {
        dispatch.send(open_text(text));
    }
}
