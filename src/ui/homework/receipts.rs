//! Brings receipts into the marking dialog, from the clipboard, from files or from folders.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DataTransfer, File, FileList};

use crate::formats::check_size;
use crate::formats::homework::submission::{HandedInFile, MAX_FILES, is_system_file};
use crate::state::{Action, Homework};
use crate::text::{Message, msg};
use crate::ui::browser::dom::read_bytes;
use crate::ui::store::Dispatch;

// These are defined by www/folders.js. Both functions promise an array of `ListedFile`.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = gjFolders, js_name = choose)]
    fn files_of_chosen_folder() -> Promise;

    #[wasm_bindgen(js_namespace = gjFolders, js_name = dropped)]
    fn dropped_files(transfer: &DataTransfer, limit: usize) -> Promise;

    type ListedFile;

    #[wasm_bindgen(method, getter)]
    fn path(this: &ListedFile) -> String;

    #[wasm_bindgen(method, getter)]
    fn file(this: &ListedFile) -> File;
}

struct ChosenFile {
    path: String,
    file: File,
}

/// Adds text that was pasted outside the box for receipts to the text in that box, and marks it all.
pub fn paste(text: &str, dispatch: &Dispatch) {
    let joined = format!("{}\n{text}", dispatch.latest().marking.pasted().trim_end());
    dispatch.send(Homework::SetPastedReceipts(joined.trim_start().to_owned()).into());
    dispatch.send(Homework::Mark.into());
}

pub fn add_files(list: Option<FileList>, dispatch: &Dispatch) {
    let Some(list) = list else { return };
    let files = (0..list.length()).filter_map(|index| list.get(index));
    spawn_local(add(files.map(|file| ChosenFile { path: file.name(), file }).collect(), dispatch.clone()));
}

pub fn add_folder(dispatch: &Dispatch) {
    spawn_local(add_listed(files_of_chosen_folder(), dispatch.clone()));
}

/// Adds the files and folders that have been dropped or pasted.
pub fn add_dropped(transfer: &DataTransfer, dispatch: &Dispatch) {
    spawn_local(add_listed(dropped_files(transfer, MAX_FILES), dispatch.clone()));
}

async fn add_listed(listing: Promise, dispatch: Dispatch) {
    let Ok(listed) = JsFuture::from(listing).await else {
        return dispatch.send(Action::ShowError(msg!("marking.folder-unread")));
    };
    let listed = listed.unchecked_into::<Array>().into_iter().map(JsCast::unchecked_into::<ListedFile>);
    add(listed.map(|listed| ChosenFile { path: listed.path(), file: listed.file() }).collect(), dispatch).await;
}

async fn add(chosen: Vec<ChosenFile>, dispatch: Dispatch) {
    dispatch.send(read(chosen).await.map_or_else(Action::ShowError, |files| Homework::AddReceiptFiles(files).into()));
}

async fn read(chosen: Vec<ChosenFile>) -> Result<Vec<HandedInFile>, Message> {
    if chosen.len() > MAX_FILES {
        return Err(msg!("handed-in.too-many", most = MAX_FILES));
    }
    check_size(chosen.iter().map(|chosen| chosen.file.size() as u64).sum()).map_err(|error| error.0)?;
    let mut files = Vec::new();
    for ChosenFile { path, file } in chosen.into_iter().filter(|chosen| !is_system_file(&chosen.path)) {
        // A file that cannot be read is later reported as having no receipt in it.
        files.push(HandedInFile::new(path, read_bytes(&file).await.unwrap_or_default()));
    }
    Ok(files)
}
