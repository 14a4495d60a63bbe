//! Files into and out of the page: picked, dropped, pasted and downloaded.

use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, FileList, HtmlAnchorElement};
use yew::prelude::*;

use super::dom::{is_typing, is_within, listen_actively, read_bytes};
use super::editor::clipboard;
use super::receipts;
use super::store::Dispatch;
use crate::formats::{check_size, json};
use crate::model::Document;
use crate::state::{Action, Dialog, OpenedFrom};
use crate::text::msg;
use crate::work::Source;

const MOST_CHARACTERS_OF_FILE_STEM: usize = 60;
/// Safari reads a download's address only after the click has returned.
const MILLISECONDS_TO_KEEP_DOWNLOAD: u32 = 60_000;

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
        take_files(transfer.files(), dispatch);
    }
}

fn is_marking(dispatch: &Dispatch) -> bool {
    dispatch.latest().dialog == Some(Dialog::Marking)
}

fn take_files(files: Option<FileList>, dispatch: &Dispatch) {
    if is_marking(dispatch) { receipts::add_files(files, dispatch) } else { open_first(files, dispatch) }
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
    // Nothing is added unseen behind a dialog, which opens copied tasks like any file.
    if dispatch.latest().dialog.is_none()
        && let Some(action) = clipboard::paste_action(&text)
    {
        return dispatch.send(action);
    }
    let has_files = transfer.files().is_some_and(|files| files.length() > 0);
    // A spreadsheet offers its cells both as text and as a picture of them.
    let is_cells = text.contains(['\n', '\t']);
    if text.trim().is_empty() || (has_files && !is_cells) {
        take_files(transfer.files(), dispatch);
    } else if is_marking(dispatch) {
        receipts::paste(&text, dispatch);
    } else {
        dispatch.send(open_text(text));
    }
}

pub fn open_text(text: String) -> Action {
    Action::Open { source: Source::text(text), from: OpenedFrom::File(String::new()) }
}

pub fn open_first(files: Option<FileList>, dispatch: &Dispatch) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    let dispatch = dispatch.clone();
    spawn_local(async move { dispatch.send(open_file(file.into()).await) });
}

async fn open_file(file: File) -> Action {
    let name = file.name();
    if let Err(error) = check_size(file.size()) {
        return Action::ShowError(msg!("error.in-file", name, cause = error.0));
    }
    match read_bytes(file.as_ref()).await {
        Ok(bytes) => Action::Open { source: Source::bytes(bytes), from: OpenedFrom::File(name) },
        Err(_) => Action::ShowError(msg!("error.file-unread", name)),
    }
}

/// A file name from a title, with nothing in it that a file system could refuse.
pub fn file_name(title: &str, ending: &str) -> String {
    let words: Vec<&str> = title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").to_lowercase().chars().take(MOST_CHARACTERS_OF_FILE_STEM).collect();
    let stem = if stem.is_empty() { "instance" } else { &stem };
    format!("{stem}{ending}")
}

pub fn download(name: &str, content: Blob) {
    let url = ObjectUrl::from(content);
    if let Ok(element) = document().create_element("a") {
        let anchor: HtmlAnchorElement = element.unchecked_into();
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
    }
    Timeout::new(MILLISECONDS_TO_KEEP_DOWNLOAD, move || drop(url)).forget();
}

pub fn download_text(name: &str, text: &str) {
    download(name, Blob::new_with_options(text, Some("application/octet-stream")));
}

/// A click handler that downloads the document as JSON. It needs no worker, so it works even when none will.
pub fn on_save(document: &Document) -> Callback<MouseEvent> {
    let document = document.clone();
    Callback::from(move |_| download_text(&file_name(&document.title, ".json"), &json::write(&document)))
}
