//! Files into and out of the page: picked, dropped, pasted and downloaded.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, FileList, HtmlAnchorElement};
use yew::prelude::*;

use super::keys::is_typing;
use crate::formats::{check_size, json};
use crate::model::Document;
use crate::state::{Action, Provenance};
use crate::text::plain;
use crate::work::Source;

pub fn open_first(files: Option<FileList>, send: Callback<Action>) {
    let Some(file) = files.and_then(|files| files.get(0)).map(File::from) else { return };
    wasm_bindgen_futures::spawn_local(async move {
        let name = file.name();
        if let Err(error) = check_size(file.size()) {
            return send.emit(Action::Fail(plain!("error.in-file", name = name, cause = error.0)));
        }
        let buffer = wasm_bindgen_futures::JsFuture::from(AsRef::<web_sys::Blob>::as_ref(&file).array_buffer()).await;
        send.emit(match buffer {
            Ok(buffer) => {
                Action::Open(Source::bytes(js_sys::Uint8Array::new(&buffer).to_vec()), Provenance::File(name))
            }
            Err(_) => Action::Fail(plain!("error.file-unread", name = name)),
        });
    });
}

pub fn open_text(text: String) -> Action {
    Action::Open(Source::text(text), Provenance::File(String::new()))
}

fn open_transfer(transfer: Option<DataTransfer>, send: &Callback<Action>) {
    let Some(transfer) = transfer else { return };
    // A spreadsheet offers its cells both as text and as a picture of them.
    match transfer.get_data("text/plain").ok().filter(|text| !text.trim().is_empty()) {
        Some(text) if text.contains(['\n', '\t']) || transfer.files().is_none_or(|files| files.length() == 0) => {
            send.emit(open_text(text))
        }
        _ => open_first(transfer.files(), send.clone()),
    }
}

/// Opens whatever is dropped on the page, or pasted outside a field.
#[hook]
pub fn use_drop_and_paste(send: Callback<Action>) {
    use_effect_with((), move |()| {
        let listen = |name: &'static str, handle: fn(&Event, &Callback<Action>)| {
            let send = send.clone();
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let has_files = event
                        .dyn_ref::<DragEvent>()
                        .and_then(DragEvent::data_transfer)
                        .is_some_and(|data| data.types().includes(&"Files".into(), 0));
                    if has_files || (name == "paste" && !is_typing(event)) {
                        event.prevent_default();
                        handle(event, &send);
                    }
                },
            )
        };
        let listeners = [
            listen("dragover", |_, _| {}),
            listen("drop", |event, send| {
                open_first(
                    event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()),
                    send.clone(),
                )
            }),
            listen("paste", |event, send| {
                open_transfer(event.unchecked_ref::<ClipboardEvent>().clipboard_data(), send)
            }),
        ];
        move || drop(listeners)
    });
}

/// A file name from a title, with nothing in it that a file system could refuse.
pub fn file_name(title: &str, ending: &str) -> String {
    let words: Vec<&str> = title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").to_lowercase().chars().take(60).collect();
    format!("{}{ending}", if stem.is_empty() { "instance" } else { &stem })
}

pub fn download(name: &str, content: Blob) {
    let url = ObjectUrl::from(content);
    if let Ok(anchor) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
    }
    // Safari reads the address only after the click has returned.
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn download_text(name: &str, text: &str) {
    download(name, Blob::new_with_options(text, Some("application/octet-stream")));
}

pub fn save(document: &Document) {
    download_text(&file_name(&document.title, ".json"), &json::write(document));
}
