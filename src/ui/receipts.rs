//! Receipts on their way into the marking dialog: pasted, picked or dropped.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{FileList, HtmlTextAreaElement};

use super::dom::{find, read_bytes};
use super::store::Dispatch;
use crate::formats::{check_size, lenient_text_of};
use crate::homework::Submission;
use crate::state::{Action, Homework};

pub fn paste_area() -> Option<HtmlTextAreaElement> {
    Some(find("#receipts")?.unchecked_into())
}

pub fn add_text(text: String) -> Action {
    Action::Homework(Homework::AddReceipts(vec![Submission { name: String::new(), text }]))
}

/// Text pasted outside the field joins what is in it.
pub fn paste(text: &str, dispatch: &Dispatch) {
    let Some(area) = paste_area() else { return };
    let joined = format!("{}\n{text}", area.value().trim_end()).trim_start().to_owned();
    area.set_value(&joined);
    dispatch.send(add_text(joined));
}

pub fn add_files(list: Option<FileList>, dispatch: &Dispatch) {
    let Some(list) = list else { return };
    let chosen: Vec<web_sys::File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    let dispatch = dispatch.clone();
    spawn_local(async move {
        if let Err(error) = check_size(chosen.iter().map(|file| file.size() as u64).sum()) {
            return dispatch.send(Action::ShowError(error.0));
        }
        let mut submissions = Vec::new();
        for file in chosen {
            // One that cannot be read is named, as having no receipt in it.
            let bytes = read_bytes(&file).await.unwrap_or_default();
            submissions.push(Submission { name: file.name(), text: lenient_text_of(&bytes) });
        }
        dispatch.send(Action::Homework(Homework::AddReceipts(submissions)));
    });
}
