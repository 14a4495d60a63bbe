//! Brings receipts into the marking dialog, from the clipboard or from files.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::FileList;

use crate::formats::check_size;
use crate::homework::Submission;
use crate::state::{Action, Homework};
use crate::ui::store::Dispatch;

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
            submissions.push(Submission { name: file.name(), text: read_text(&file).await });
        }
        dispatch.send(Homework::AddReceiptFiles(submissions).into());
    });
}

/// Lets the browser decode the file as UTF-8, or as its byte-order mark says. An unreadable file gives no text.
async fn read_text(file: &web_sys::File) -> String {
    // The reader is kept alive, because dropping it would cancel the reading.
    let mut _reader = None;
    let promise = js_sys::Promise::new(&mut |resolve, _| {
        _reader = Some(gloo::file::callbacks::read_as_text(&file.clone().into(), move |text| {
            let _ = resolve.call1(&resolve, &text.unwrap_or_default().into());
        }));
    });
    JsFuture::from(promise).await.ok().and_then(|text| text.as_string()).unwrap_or_default()
}
