//! Opens the files that the user picks, and downloads the files that the page writes.

use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{FileList, HtmlAnchorElement};
use yew::prelude::*;

use super::browser::dom::read_bytes;
use super::store::Dispatch;
use crate::formats::{check_size, json};
use crate::model::Document;
use crate::state::{Action, OpenedFrom};
use crate::text::{Message, msg};
use crate::work::Source;

const MAX_CHARACTERS_OF_FILE_STEM: usize = 60;
/// Safari reads a download's address only after the click has returned.
const MILLISECONDS_TO_KEEP_DOWNLOAD: u32 = 60_000;

pub fn open_text(text: String) -> Action {
    Action::Open { source: Source::text(text), from: OpenedFrom::File(String::new()) }
}

pub fn open_first(files: Option<FileList>, dispatch: &Dispatch) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    let dispatch = dispatch.clone();
    spawn_local(async move { dispatch.send(open_file(file.into()).await) });
}

async fn open_file(file: File) -> Action {
    match read(&file).await {
        Ok(bytes) => Action::Open { source: Source::bytes(bytes), from: OpenedFrom::File(file.name()) },
        Err(error) => Action::ShowError(error),
    }
}

/// Returns the file's bytes, or an error that names the file.
pub async fn read(file: &File) -> Result<Vec<u8>, Message> {
    let name = &file.name();
    check_size(file.size()).map_err(|error| msg!("error.in-file", name, cause = error.0))?;
    read_bytes(file.as_ref()).await.map_err(|_| msg!("error.file-unread", name))
}

/// Builds a safe file name from a title. For example, "My graph!" with the suffix ".json" gives "my-graph.json".
pub fn file_name(title: &str, suffix: &str) -> String {
    let words: Vec<&str> = title.split(|ch: char| !ch.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").to_lowercase().chars().take(MAX_CHARACTERS_OF_FILE_STEM).collect();
    let stem = if stem.is_empty() { "instance" } else { &stem };
    format!("{stem}{suffix}")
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
