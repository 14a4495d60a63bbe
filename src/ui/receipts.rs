//! Brings receipts into the marking dialog, from the clipboard or from files.

use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;

use super::dom::read_bytes;
use super::store::Dispatch;
use crate::formats::{check_size, lenient_text_of};
use crate::homework::Submission;
use crate::state::{Action, Homework};

/// Adds text that was pasted outside the box for receipts to the text in that box, and marks it all.
pub fn paste(text: &str, dispatch: &Dispatch) {
    let joined = format!("{}\n{text}", dispatch.latest().marking.pasted().trim_end());
    dispatch.send(Homework::SetPastedReceipts(joined.trim_start().to_owned()).into());
    dispatch.send(Homework::Mark.into());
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
            // A file that cannot be read is later reported as having no receipt in it.
            let bytes = read_bytes(&file).await.unwrap_or_default();
            submissions.push(Submission { name: file.name(), text: lenient_text_of(&bytes) });
        }
        dispatch.send(Homework::AddReceiptFiles(submissions).into());
    });
}
